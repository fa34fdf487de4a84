/* The part of a worker that compiled code uses, and the calling convention.
 *
 * Generated code includes this file, so it stays small and plain enough for tcc. */
#ifndef KERR_WORKER_H
#define KERR_WORKER_H

#include "kerr/heap.h"

/* Note [Blocks]
 *
 * All code is a KerrBlock. `sp` points at the newest frame of the task's stack, and `hp` at the
 * next free word of the worker's nursery. Arguments and results travel in r0, r1, r2 and then
 * w->args[0...]. A block never returns to its caller: it ends in KERR_JUMP or KERR_RETURN. The
 * block that a frame names is entered with `sp` still pointing at that frame, and pops it.
 *
 * While kerr_heap_full() is false, KERR_HEAP_SLOP words are free at `hp`. Another thread asks for
 * a safe point by lowering the limit, so the same test is the poll, and every loop must make it.
 * While kerr_stack_full() is false, KERR_STACK_SLOP words are free below `sp`. The last
 * KERR_STACK_RESERVE of them belong to the runtime's blocks.
 *
 * This is `f x y = case x of I# n -> Just (g n y)`, with the failed checks left out:
 *
 *   KERR_BLOCK(f) {                                  // r0 = x, r1 = y
 *       if (kerr_stack_full(w, sp)) ...              // push x and y, jump to kerr_safepoint
 *       sp -= 2; sp[0] = (KerrWord)&f_frame; sp[1] = r1;
 *       if (!kerr_tag(r0)) KERR_JUMP(kerr_eval, w, sp, hp, r0, r1, r2);
 *       KERR_JUMP(f_resume, w, sp, hp, r0, r1, r2);
 *   }
 *   KERR_BLOCK(f_resume) {                           // the code of f_frame; r0 = I# n
 *       if (kerr_heap_full(w, hp)) ...
 *       hp[0] = (KerrWord)&g_thunk; hp[1] = sp[1]; hp[2] = kerr_untag(r0)[1];
 *       hp[3] = (KerrWord)&just; hp[4] = (KerrWord)hp;
 *       KERR_RETURN(w, sp + 2, hp + 5, (KerrWord)(hp + 3) + 2, r1, r2);
 *   } */
#define KERR_HEAP_SLOP 256
#define KERR_STACK_SLOP 64
#define KERR_STACK_RESERVE 16
#define KERR_MAX_ARGS 80

/* What a block hands to the driver loop: the block to call next, or NULL to leave the loop. */
typedef struct KerrNext {
    KerrBlock *block;
} KerrNext;

/* Unless a field says otherwise, only the worker's own thread touches it, and the thread that has
 * stopped the world. */
typedef struct KerrWorker {
    KerrWord *hp_limit; /* any thread may lower it to NULL */
    KerrWord *sp_limit;
    KerrWord signature;  /* the header of a blackhole that the running task owns */
    KerrWord bias_start; /* see Note [Biased claims] */
    KerrWord bias_bytes;

    /* The owner's end of the spark deque. */
    KerrWord spark_bottom; /* thieves read it */
    KerrWord spark_limit;  /* pushes from here on are slow; an idle worker lowers it to 0 */
    KerrWord spark_mask;
    KerrWord *spark_slots;
    KerrWord dud_sparks;

    /* The registers, between a block and the driver loop. */
    KerrWord *sp;
    KerrWord *hp;
    KerrWord r[3];

    KerrWord c_stack_limit; /* for blocks that never return; see kerr/calls.h */
    KerrWord arg_count;     /* for kerr_apply_many */
    KerrWord wanted_words;  /* what kerr_allocate last refused */
    KerrMutator mutator;

    /* For generated code: the block to retry after a failed check, and the frames of direct C
     * functions while they unwind. */
    const void *retry;
    struct {
        KerrWord *words;
        size_t count;
        size_t capacity;
    } unwound;

    KerrWord args[KERR_MAX_ARGS];
} KerrWorker;

#ifdef __TINYC__
/* tcc neither moves nor merges loads and stores, and x86 orders them. */
#define KERR_UNLIKELY(condition) (condition)
#define KERR_LOAD(place, order) (*(place))
#define KERR_STORE(place, value, order) (*(place) = (value))
#define KERR_UNUSED
#else
#define KERR_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define KERR_LOAD(place, order) __atomic_load_n(place, __ATOMIC_##order)
#define KERR_STORE(place, value, order) __atomic_store_n(place, value, __ATOMIC_##order)
#define KERR_UNUSED __attribute__((unused))
#endif

/* The head of a block's definition. */
#define KERR_BLOCK(name)                                                                           \
    KerrNext name(KerrWorker *w KERR_UNUSED, KerrWord *sp KERR_UNUSED, KerrWord *hp KERR_UNUSED,   \
                  KerrWord r0 KERR_UNUSED, KerrWord r1 KERR_UNUSED, KerrWord r2 KERR_UNUSED)

/* A jump by way of the driver loop. It is safe in any function and in any build. */
static inline KerrNext kerr_bounce(KerrBlock *block, KerrWorker *w, KerrWord *sp, KerrWord *hp,
                                   KerrWord r0, KerrWord r1, KerrWord r2) {
    KerrNext next;
    w->sp = sp;
    w->hp = hp;
    w->r[0] = r0;
    w->r[1] = r1;
    w->r[2] = r2;
    next.block = block;
    return next;
}

/* Define KERR_TAIL_CALLS only with -O2, or -O1 -foptimize-sibling-calls, and no sanitizer but
 * thread-jump. A block that uses KERR_JUMP must not let the address of a local escape, nor also
 * return the result of an inline function such as kerr_bounce: either makes gcc keep its C frame.
 */
#if !defined(KERR_TAIL_CALLS) || !defined(__OPTIMIZE__) || defined(__SANITIZE_ADDRESS__) ||        \
    (defined(__SANITIZE_THREAD__) && !defined(KERR_SANITIZED_JUMPS))
#define KERR_JUMP(block, w, sp, hp, r0, r1, r2) return kerr_bounce(block, w, sp, hp, r0, r1, r2)
#elif defined(__clang__)
#define KERR_JUMP(block, w, sp, hp, r0, r1, r2)                                                    \
    __attribute__((musttail)) return (block)(w, sp, hp, r0, r1, r2)
#else
#define KERR_JUMP(block, w, sp, hp, r0, r1, r2) return (block)(w, sp, hp, r0, r1, r2)
#endif

static inline const KerrInfo *kerr_frame_info(const KerrWord *frame) {
    return (const KerrInfo *)frame[0];
}

/* Returns to the frame at `sp`, which is evaluated twice. */
#define KERR_RETURN(w, sp, hp, r0, r1, r2)                                                         \
    KERR_JUMP(kerr_frame_info(sp)->code, w, sp, hp, r0, r1, r2)

/* The limit carries no data, so the load is relaxed: kerr_safepoint reads the requests. */
static inline int kerr_heap_full(KerrWorker *w, const KerrWord *hp) {
    return (int)KERR_UNLIKELY((KerrWord)hp > (KerrWord)KERR_LOAD(&w->hp_limit, RELAXED));
}

/* Counts memory from malloc against the heap's limit; `bytes` is negative when it is freed. */
static inline void kerr_charge(KerrWorker *w, intptr_t bytes) {
    w->mutator.outside_bytes += bytes;
    if (KERR_UNLIKELY(kerr_owes_collection(&w->mutator)))
        KERR_STORE(&w->hp_limit, NULL, RELAXED);
}

static inline int kerr_stack_full(const KerrWorker *w, const KerrWord *sp) {
    return (int)KERR_UNLIKELY(sp < w->sp_limit);
}

/* The acquire pairs with the release of a claim or an update. */
static inline KerrWord kerr_thunk_header(KerrWord thunk) {
    return KERR_LOAD((KerrWord *)thunk, ACQUIRE);
}

#endif
