/* The runtime's services to generated code and to primitives. See Note [Blocks].
 *
 * Generated code includes this file, so it stays small and plain enough for tcc. */
#ifndef KERR_ABI_H
#define KERR_ABI_H

#include "kerr/worker.h"

/* Evaluates the untagged r0 and returns its value to the top frame. A thunk's code is entered
 * with r0 = the thunk, already claimed, its update frame pushed and both checks passed. It must
 * read its payload before any safe point. */
KerrBlock kerr_eval;

/* The same for an r0 that may be tagged. */
KerrBlock kerr_force;

/* Collects, yields or grows the stack until both checks pass with r0 more words of heap to spare,
 * at most 2 * KERR_MAX_SMALL_WORDS or the program's `largest_allocation`. Then returns no value to
 * the top frame, perhaps on another worker: only the stack survives. */
KerrBlock kerr_safepoint;

/* Returns an `sp` with the same frames, below which `words` can be pushed and the stack check will
 * still pass. It never collects. */
KerrWord *kerr_stack_reserve(KerrWorker *w, KerrWord *sp, size_t words);

/* Apply r0, which may be unevaluated, to r1, r2, w->args[0...]: all pointers or 0. A function's
 * code is entered with r0 = its tagged closure, its arguments likewise, and no check made. */
KerrBlock kerr_apply1;
KerrBlock kerr_apply2;
KerrBlock kerr_apply3;
KerrBlock kerr_apply4;
KerrBlock kerr_apply_many; /* to w->arg_count arguments */

typedef struct KerrProgram {
    KerrWord main;                 /* a static IO action */
    const char *rts_options;       /* read before those of the command line; or NULL */
    size_t largest_allocation;     /* the most words that it asks of kerr_safepoint */
    const struct KerrCalls *calls; /* how its blocks call each other, or NULL; see kerr/calls.h */
} KerrProgram;

/* Runs a program, and returns the exit status of the process. */
int kerr_main(int argc, char **argv, const KerrProgram *program);

/* Note [Block primitives]
 *
 * One that allocates does so before any effect, and starts again if there is no room:
 *
 *   KERR_BLOCK(kerr_prim_new_cell) {
 *       KerrWord *cell = kerr_allocate(w, &hp, 2);
 *       if (!cell)
 *           return kerr_restart(kerr_prim_new_cell, KERR_POINTER(0), w, sp, hp, r0, r1, r2);
 *       ...
 *       KERR_RETURN(w, sp, hp, (KerrWord)cell + KERR_TAG_VALUE, r1, r2);
 *   } */
static inline KerrWord *kerr_allocate(KerrWorker *w, KerrWord **hp, size_t words) {
    KerrWord *object = *hp;
    KerrWord limit = (KerrWord)KERR_LOAD(&w->hp_limit, RELAXED);
    if (KERR_UNLIKELY(words > KERR_MAX_SMALL_WORDS))
        object = kerr_allocate_large(&w->mutator, words);
    else if (KERR_UNLIKELY((KerrWord)(object + words) > limit + KERR_HEAP_SLOP * sizeof(KerrWord)))
        object = NULL;
    else
        *hp += words;
    if (!object)
        w->wanted_words = words;
    return object;
}

#define KERR_POINTER(argument) (1u << (argument))

/* Makes the room that kerr_allocate refused, then calls `block` with the same first six arguments.
 * `pointers` says which of them are pointers. */
KerrNext kerr_restart(KerrBlock *block, unsigned pointers, KerrWorker *w, KerrWord *sp,
                      KerrWord *hp, KerrWord r0, KerrWord r1, KerrWord r2);

/* A system call that may block. Other tasks and collections go on meanwhile, so it must not touch
 * the heap. It gives -errno on failure. After -EINTR it is called again, unless an exception is due
 * in the task. */
typedef int64_t KerrBlockingCall(int64_t a, int64_t b, int64_t c);

/* Suspends the task for the call, then returns the result to the top frame. */
KerrNext kerr_blocking_call(KerrBlockingCall *call, KerrWorker *w, KerrWord *sp, KerrWord *hp,
                            int64_t a, int64_t b, int64_t c);

/* A foreign call, which reads its arguments as words and gives its result as one. */
typedef KerrWord KerrForeignCall(const KerrWord *args);

/* Likewise for that, with w->args[0...count) and the task's own errno. It may call back. An
 * exception waits for it, but sends a signal to one that is `interruptible`. It is never repeated.
 */
KerrNext kerr_safe_call(KerrForeignCall *stub, size_t count, int interruptible, KerrWorker *w,
                        KerrWord *sp, KerrWord *hp);

/* The control primitives. lib/Kerr/Prim/Control.hs gives their types and meanings. */
void kerr_spark_slow(KerrWorker *w, KerrWord thunk);

static inline int64_t kerr_prim_spark(KerrWorker *w, KerrWord thunk) {
    KerrWord bottom = w->spark_bottom;
    if (kerr_tag(thunk)) {
        w->dud_sparks++;
    } else if (KERR_UNLIKELY(bottom >= KERR_LOAD(&w->spark_limit, RELAXED))) {
        kerr_spark_slow(w, thunk);
    } else {
        /* The releases pair with the loads in kerr_deque_steal. */
        KERR_STORE(&w->spark_slots[bottom & w->spark_mask], thunk, RELEASE);
        KERR_STORE(&w->spark_bottom, bottom + 1, RELEASE);
    }
    return 1;
}

KerrBlock kerr_prim_evaluate;
KerrBlock kerr_prim_raise;
KerrBlock kerr_prim_catch;
KerrBlock kerr_prim_catch_synchronous;
KerrBlock kerr_prim_with_mask;
KerrBlock kerr_prim_fork;
KerrBlock kerr_prim_fork_on;
KerrBlock kerr_prim_await_descriptor;
KerrBlock kerr_prim_yield;
KerrBlock kerr_prim_delay;
KerrBlock kerr_prim_my_thread;
KerrBlock kerr_prim_throw_to;
KerrBlock kerr_prim_new_mvar;
KerrBlock kerr_prim_take_mvar;
KerrBlock kerr_prim_read_mvar;
KerrBlock kerr_prim_put_mvar;
KerrBlock kerr_prim_try_take_mvar;
KerrBlock kerr_prim_try_read_mvar;
KerrBlock kerr_prim_try_put_mvar;
KerrBlock kerr_prim_collect;
KerrBlock kerr_prim_exit;
int64_t kerr_prim_mask_state(KerrWorker *w);
int64_t kerr_prim_thread_number(KerrWord thread);
int64_t kerr_prim_same_mvar(KerrWord a, KerrWord b);
void kerr_prim_set_wait_place(KerrWorker *w, int64_t place);
int64_t kerr_prim_thread_capability(KerrWorker *w, KerrWord thread);
int64_t kerr_prim_thread_status(KerrWorker *w, KerrWord thread);
int64_t kerr_prim_is_bound(KerrWorker *w);
void kerr_prim_set_bound(KerrWorker *w, int64_t is_bound);
int64_t kerr_prim_capability_count(KerrWorker *w);
void kerr_prim_set_capability_count(KerrWorker *w, int64_t count);
int64_t kerr_prim_processor_count(void);
int64_t kerr_prim_argument_count(KerrWorker *w);
int64_t kerr_prim_argument(KerrWorker *w, int64_t index);
void kerr_prim_set_fault_maker(KerrWorker *w, KerrWord maker);
int64_t kerr_prim_fault_kind(KerrWord fault);
void kerr_prim_report_fault(KerrWorker *w, int64_t kind);

/* Prints where the running task's latest exception first left the user's code, if it did. */
void kerr_prim_report_failed_site(KerrWorker *w);

#endif
