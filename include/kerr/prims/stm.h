/* Primitives for transactions. lib/Kerr/STM/Prim.hs gives their types and meanings. */
#ifndef KERR_PRIMS_STM_H
#define KERR_PRIMS_STM_H

#include "kerr/worker.h"

KerrBlock kerr_prim_new_tvar;
KerrBlock kerr_prim_stm_begin;
KerrBlock kerr_prim_stm_read;
KerrBlock kerr_prim_stm_write;
KerrBlock kerr_prim_stm_sleep;
KerrWord kerr_prim_peek_tvar(KerrWord tvar);
int64_t kerr_prim_stm_checkpoint(KerrWord log);
void kerr_prim_stm_roll_back(KerrWorker *w, KerrWord log, int64_t checkpoint);
int64_t kerr_prim_stm_commit(KerrWorker *w, KerrWord log);
void kerr_prim_stm_release(KerrWord log);

#endif
