/* Weak pointers, stable pointers and stable names. lib/Kerr/Prim/Weak.hs gives their meanings. */
#ifndef KERR_PRIMS_WEAK_H
#define KERR_PRIMS_WEAK_H

#include "kerr/worker.h"

KerrBlock kerr_prim_make_weak;
KerrBlock kerr_prim_make_plain_weak;
KerrBlock kerr_prim_deref_weak;
KerrBlock kerr_prim_finalize_weak;
KerrBlock kerr_prim_make_stable_name;
int64_t kerr_prim_add_c_finalizer(int64_t function, int64_t argument, int64_t has_environment,
                                  int64_t environment, KerrWord weak);

int64_t kerr_prim_make_stable_ptr(KerrWorker *w, KerrWord value);
KerrWord kerr_prim_deref_stable_ptr(int64_t pointer);

/* Any thread may call this, even during a collection. */
void kerr_prim_free_stable_ptr(int64_t pointer);

static inline int64_t kerr_prim_stable_name_number(KerrWord name) {
    return (int64_t)kerr_untag(name)[1];
}

static inline void kerr_prim_touch(KerrWord object) {
    (void)object;
}

#endif
