/* The four ways in which a generated block can call the next. docs/codegen.md compares them.
 *
 * The generated C is the same for all four. One of these macros chooses:
 *
 *   KERR_TAIL_CALLS    jump: the C compiler makes each call a jump
 *   none               trampoline: each block returns the next to a loop
 *   KERR_CALLS_APPEL   blocks call on and never return; a longjmp drops the C stack at a limit
 *   KERR_CALLS_MTA     likewise, with objects in the C frames, so that the limit means a collection
 *
 * Each scheme defines:
 *
 *   KERR_SCHEME        its KerrCalls, or 0 for the runtime's own loop
 *   KERR_BEGIN         the start of a block, which declares `at`
 *   KERR_TAKE(words)   points `at` to room for new objects, which a heap check has allowed
 *   KERR_FRAMES_FULL   whether there is no room in the C frames for more objects
 *   KERR_GO(...)       the end of a block
 *
 * The runtime's blocks jump or return to a loop, as libkerr was built, under every scheme. */
#ifndef KERR_CALLS_H
#define KERR_CALLS_H

#include "kerr/abi.h"

/* The runtime's half of a scheme. Each has a file in reducer/calls/. */
typedef struct KerrCalls {
    /* Calls `first` on the worker's saved registers, and goes on until a block names no other. */
    void (*run)(KerrWorker *w, KerrNext first);
    /* The least words in a nursery, if the program may take `largest` at once; or NULL. */
    size_t (*least_nursery)(size_t largest);
    /* How many of a nursery's `words`, from its start, `hp` may use; or NULL for all. */
    size_t (*heap_share)(size_t words);
} KerrCalls;

extern const KerrCalls kerr_calls_trampoline;
extern const KerrCalls kerr_calls_appel;
extern const KerrCalls kerr_calls_mta;

/* None of these four returns. They are not declared so, because gcc would take every block for an
 * error path. The first two go on from a block that has returned. The others go on to `next` when
 * the C stack has reached its limit. */
KerrNext kerr_appel_continue(KerrWorker *w, KerrNext next);
KerrNext kerr_mta_continue(KerrWorker *w, KerrNext next);
KerrNext kerr_appel_overflow(KerrWorker *w, KerrNext next);
KerrNext kerr_mta_overflow(KerrWorker *w, KerrNext next);

/* A call that cannot become a jump, since something follows it. `depth` is in the caller's frame.
 */
#define KERR_CALL_ON(scheme, depth, block, r0, r1, r2)                                             \
    {                                                                                              \
        if (KERR_UNLIKELY((KerrWord)(depth) < w->c_stack_limit))                                   \
            return kerr_##scheme##_overflow(w, kerr_bounce(block, w, sp, hp, r0, r1, r2));         \
        return kerr_##scheme##_continue(w, (block)(w, sp, hp, r0, r1, r2));                        \
    }

#ifdef KERR_CALLS_MTA

/* `at` is the lowest address that the block has taken, so it serves as the stack pointer. */
#define KERR_SCHEME (&kerr_calls_mta)
#define KERR_BEGIN KerrWord *at = __builtin_frame_address(0)
#define KERR_TAKE(words) (at = __builtin_alloca((words) * sizeof(KerrWord)))
#define KERR_FRAMES_FULL ((KerrWord)at < w->c_stack_limit)
#define KERR_GO(block, r0, r1, r2) KERR_CALL_ON(mta, at, block, r0, r1, r2)

#else

#define KERR_BEGIN KerrWord *at
#define KERR_TAKE(words) (at = hp, hp += (words))
#define KERR_FRAMES_FULL 0

#ifdef KERR_CALLS_APPEL
#define KERR_SCHEME (&kerr_calls_appel)
#define KERR_GO(block, r0, r1, r2)                                                                 \
    KERR_CALL_ON(appel, __builtin_frame_address(0), block, r0, r1, r2)
#else
#define KERR_SCHEME 0
/* The braces keep clang from taking musttail for an attribute of a label. */
#define KERR_GO(block, r0, r1, r2)                                                                 \
    { KERR_JUMP(block, w, sp, hp, r0, r1, r2); }
#endif

#endif

#endif
