/* Weak pointers, stable pointers and stable names. See Note [References]. */
#include "gc/refs.h"
#include "kerr/abi.h"
#include "kerr/prims.h"

/* A weak pointer is [header][KerrRef * or 0], and a stable name is [header][its number]. */
static const KerrInfo word_info = {KERR_LAYOUT(KERR_CONSTRUCTOR, 0, 1)};

static KerrRef *ref_of(KerrWord weak) {
    return (KerrRef *)kerr_untag(weak)[1];
}

/* Out of line, since a block that lets a local's address escape cannot end in a tail call. */
static __attribute__((noinline)) KerrRef *create(KerrWorker *w, KerrWord key, KerrWord value,
                                                 KerrWord finalizer, KerrWord handle) {
    KerrRef *ref = kerr_ref_create(&w->mutator, (KerrWord[]){key, value, finalizer, handle});
    kerr_charge(w, 0);
    return ref;
}

/* r0 = the key, r1 = the value, r2 = the finalizer or 0. */
KERR_BLOCK(kerr_prim_make_weak) {
    KerrWord *object = kerr_allocate(w, &hp, word_info.words);
    if (!object) {
        unsigned pointers = KERR_POINTER(0) | KERR_POINTER(1) | KERR_POINTER(2);
        return kerr_restart(kerr_prim_make_weak, pointers, w, sp, hp, r0, r1, r2);
    }
    KerrWord weak = (KerrWord)object + KERR_TAG_VALUE;
    object[0] = (KerrWord)&word_info;
    object[1] = (KerrWord)create(w, r0, r1, r2, weak);
    KERR_RETURN(w, sp, hp, weak, 0, 0);
}

KERR_BLOCK(kerr_prim_make_plain_weak) {
    KERR_JUMP(kerr_prim_make_weak, w, sp, hp, r0, r1, 0);
}

KERR_BLOCK(kerr_prim_deref_weak) {
    const KerrRef *ref = ref_of(r0);
    bool is_alive = ref && !kerr_ref_has_ended(ref);
    KERR_RETURN(w, sp, hp, is_alive, is_alive ? ref->slots[KERR_REF_VALUE] : 0, 0);
}

KERR_BLOCK(kerr_prim_finalize_weak) {
    KerrRef *ref = ref_of(r0);
    KerrWord finalizer = ref && kerr_ref_end(ref) ? ref->slots[KERR_REF_FINALIZER] : 0;
    KERR_RETURN(w, sp, hp, finalizer != 0, finalizer, 0);
}

int64_t kerr_prim_add_c_finalizer(int64_t function, int64_t argument, int64_t has_environment,
                                  int64_t environment, KerrWord weak) {
    KerrCleanup cleanup = {.function = (void (*)(void))function,
                           .argument = (void *)argument,
                           .environment = (void *)environment,
                           .has_environment = has_environment != 0};
    return ref_of(weak) && kerr_ref_add_cleanup(ref_of(weak), cleanup);
}

/* r0 = the object. */
KERR_BLOCK(kerr_prim_make_stable_name) {
    static KerrWord last_number;
    KerrWord *fresh = kerr_allocate(w, &hp, word_info.words);
    if (!fresh)
        return kerr_restart(kerr_prim_make_stable_name, KERR_POINTER(0), w, sp, hp, r0, 0, 0);
    fresh[0] = (KerrWord)&word_info;
    fresh[1] = __atomic_add_fetch(&last_number, 1, __ATOMIC_RELAXED); /* it need only be unique */
    KERR_RETURN(w, sp, hp, kerr_name_of(&w->mutator, r0, (KerrWord)fresh + KERR_TAG_VALUE), 0, 0);
}

int64_t kerr_prim_make_stable_ptr(KerrWorker *w, KerrWord value) {
    return (intptr_t)create(w, 0, value, 0, 0);
}

KerrWord kerr_prim_deref_stable_ptr(int64_t pointer) {
    return ((const KerrRef *)pointer)->slots[KERR_REF_VALUE];
}

void kerr_prim_free_stable_ptr(int64_t pointer) {
    if (pointer)
        kerr_ref_end((KerrRef *)pointer);
}
