/* What generated code is written in. compiler/emit/ is the only user.
 *
 * These are macros, which use the block's own `w`, `sp` and `hp`, because tcc inlines nothing and
 * gcc takes longer over an inline function. */
#ifndef KERR_CODEGEN_H
#define KERR_CODEGEN_H

#include "kerr/calls.h"
#include "kerr/prims.h"
#include "kerr/resume.h"

/* Fails to compile unless the runtime allows what the code generator assumed. A function with no
 * stack check may push a small frame on top of its caller's. */
#define KERR_ASSUME(arguments, heap_slop, small_frame, object_words)                               \
    typedef char kerr_assumed[(arguments) <= KERR_MAX_ARGS && (heap_slop) <= KERR_HEAP_SLOP &&     \
                                      2 * (small_frame) <= KERR_STACK_SLOP - KERR_STACK_RESERVE && \
                                      (object_words) <= KERR_MAX_OBJECT_WORDS                      \
                                  ? 1                                                              \
                                  : -1]

/* Data. */
#define KERR_INFO(kind, code, pointers, others, index, cafs, site)                                 \
    { code, pointers, 1 + (pointers) + (others), KERR_##kind, index, cafs, site }
#define KERR_CONSTANT(array, offset, tag)                                                          \
    ((KerrWord)(array) + ((offset) * sizeof(KerrWord) + (tag)))

/* Values. */
typedef union KerrBits {
    KerrWord word;
    double real;
} KerrBits;

#define KERR_BITS(value) ((KerrBits){.real = (value)}.word)
#define KERR_DOUBLE(bits) ((KerrBits){.word = (bits)}.real)
#define KERR_TAG(pointer) ((pointer)&KERR_TAG_MASK)
#define KERR_FIELD(pointer, tag, index) (((KerrWord *)((pointer) - (tag)))[1 + (index)])
#define KERR_NEW(offset, tag) ((KerrWord)at + ((offset) * sizeof(KerrWord) + (tag)))

/* Control. */
#ifdef __TINYC__
#define KERR_LIKELY(condition) (condition)
#else
#define KERR_LIKELY(condition) __builtin_expect(!!(condition), 1)
#endif

#define KERR_CODE(name)                                                                            \
    KerrNext name(KerrWorker *w, KerrWord *sp, KerrWord *hp, KerrWord r0, KerrWord r1, KerrWord r2)
#define KERR_CALLER (((const KerrInfo *)sp[0])->code)

/* Goes to `label` with `variable` tagged, unless it points to a thunk that has no value yet. The
 * acquire pairs with the release of the thunk's update. */
#define KERR_IF_VALUE(variable, label)                                                             \
    do {                                                                                           \
        if (KERR_TAG(variable))                                                                    \
            goto label;                                                                            \
        r1 = KERR_LOAD((KerrWord *)(variable), ACQUIRE);                                           \
        if (KERR_TAG(r1)) {                                                                        \
            (variable) = r1;                                                                       \
            goto label;                                                                            \
        }                                                                                          \
    } while (0)

/* Switches on which of `frames` is on top of the stack; see Note [Resuming]. */
#define KERR_RESUMING(frames) switch (sp[0] - (KerrWord)(frames))
#define KERR_IF_RESUMING(frames)                                                                   \
    if (sp[0] - (KerrWord)(frames) < sizeof(frames))                                               \
    KERR_RESUMING(frames)
#define KERR_FRAME_AT(index) ((index) * sizeof(KerrInfo))

/* Checks; see Note [Checks]. The limit carries no data, so its load is relaxed. */
#define KERR_LIMIT ((KerrWord)KERR_LOAD(&w->hp_limit, RELAXED))
#define KERR_HEAP_FULL KERR_UNLIKELY((KerrWord)hp > KERR_LIMIT || KERR_FRAMES_FULL)
#define KERR_HEAP_LACKS(words)                                                                     \
    KERR_UNLIKELY((KerrWord)(hp + (words)) > KERR_LIMIT || KERR_FRAMES_FULL)
#define KERR_STACK_FULL KERR_UNLIKELY(sp < w->sp_limit)
#define KERR_RETRY(plan, r0, r1, r2)                                                               \
    do {                                                                                           \
        w->retry = &(plan);                                                                        \
        KERR_GO(kerr_retry, r0, r1, r2);                                                           \
    } while (0)

/* Direct functions; see Note [Direct functions]. A `mark` starts this far below the heap limit, and
 * each call adds the words of C stack that it may use. So one comparison finds both a deep
 * recursion and a lowered limit. If the limit is already 0, the mark wraps round and is above it.
 */
#define KERR_DIRECT_STACK_WORDS 8192
#define KERR_FIRST_MARK (KERR_LIMIT - KERR_DIRECT_STACK_WORDS)
#define KERR_MUST_UNWIND KERR_UNLIKELY(mark > KERR_LIMIT)
#define KERR_UNWINDING KERR_UNLIKELY(w->unwound.count)

#endif
