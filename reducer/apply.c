/* Calls to unknown functions, by eval/apply. The caller does not know the arity, so it may bring
 * too few arguments, which makes a partial application, or too many, which wait in a frame. */
#include "reducer/eval.h"

/* Its `index` of 0 matches no call's argument count. */
static const KerrInfo pap_info = {.kind = KERR_PAP};

static inline bool takes(KerrWord function, unsigned count) {
    return kerr_tag(function) && kerr_value_info(function)->index == count;
}

/* The arguments of a call, wherever they are kept. */
static inline KerrWord argument(const KerrWorker *w, KerrWord r1, KerrWord r2, size_t index) {
    if (index < 2)
        return index == 0 ? r1 : r2;
    return w->args[index - 2];
}

/* [header][length][arguments...]: applies the function that is returned to it. */
static KERR_BLOCK(apply_waiting) {
    size_t count = sp[1];
    const KerrWord *arguments = sp + KERR_VECTOR_HEADER_WORDS;
    r1 = arguments[0];
    r2 = count > 1 ? arguments[1] : 0;
    for (size_t i = 2; i < count; i++)
        w->args[i - 2] = arguments[i];
    w->arg_count = count;
    KERR_JUMP(kerr_apply_many, w, sp + kerr_array_words(count), hp, r0, r1, r2);
}

static const KerrInfo arguments_frame = {.code = apply_waiting, .kind = KERR_VECTOR_FRAME};

/* Leaves the arguments from `first` on in a frame. */
static inline KerrWord *push_arguments(KerrWorker *w, KerrWord *sp, KerrWord r1, KerrWord r2,
                                       size_t first) {
    size_t count = w->arg_count - first;
    size_t words = kerr_array_words(count);
    if (kerr_stack_full(w, sp - words))
        sp = kerr_stack_reserve(w, sp, words);
    sp -= words;
    sp[0] = (KerrWord)&arguments_frame;
    sp[1] = count;
    for (size_t i = 0; i < count; i++)
        sp[KERR_VECTOR_HEADER_WORDS + i] = argument(w, r1, r2, first + i);
    return sp;
}

static SLOW_PATH KERR_BLOCK(apply_after_safepoint) {
    sp = push_arguments(w, sp, r1, r2, 0);
    sp = kerr_push(w, sp, &kerr_force_frame);
    sp[1] = r0;
    KERR_JUMP(kerr_safepoint, w, sp, hp, 0, 0, 0);
}

_Static_assert(KERR_MAX_ARGS + 5 <= KERR_HEAP_SLOP, "one heap check covers any PAP");

/* r0 is a function or a PAP, and still lacks arguments after these. */
static SLOW_PATH KERR_BLOCK(apply_partly) {
    if (kerr_heap_full(w, hp))
        KERR_JUMP(apply_after_safepoint, w, sp, hp, r0, r1, r2);
    KerrWord *pap = hp;
    hp += KERR_VECTOR_HEADER_WORDS;
    if (kerr_value_info(r0) == &pap_info) {
        for (size_t i = 0; i < kerr_vector_length(r0); i++)
            *hp++ = kerr_vector_payload(r0)[i];
    } else {
        *hp++ = r0;
    }
    for (size_t i = 0; i < w->arg_count; i++)
        *hp++ = argument(w, r1, r2, i);
    pap[0] = (KerrWord)&pap_info;
    pap[1] = (KerrWord)(hp - pap) - KERR_VECTOR_HEADER_WORDS;
    KERR_RETURN(w, sp, hp, (KerrWord)pap + KERR_TAG_VALUE, 0, 0);
}

/* Calls a PAP's function with its arguments, followed by as many of these as it still takes. */
static SLOW_PATH KERR_BLOCK(apply_pap) {
    const KerrWord *held = kerr_vector_payload(r0) + 1;
    size_t held_count = kerr_vector_length(r0) - 1;
    KerrWord function = held[-1];
    size_t arity = kerr_value_info(function)->index;
    size_t lacking = arity - held_count;
    if (w->arg_count < lacking)
        KERR_JUMP(apply_partly, w, sp, hp, r0, r1, r2);
    if (w->arg_count > lacking)
        sp = push_arguments(w, sp, r1, r2, lacking);
    for (size_t i = arity - 1; i >= 2; i--)
        w->args[i - 2] = i < held_count ? held[i] : argument(w, r1, r2, i - held_count);
    r2 = held_count > 1 ? held[1] : r1;
    KERR_JUMP(kerr_value_info(function)->code, w, sp, hp, function, held[0], r2);
}

static SLOW_PATH KERR_BLOCK(apply_surplus) {
    sp = push_arguments(w, sp, r1, r2, kerr_value_info(r0)->index);
    KERR_JUMP(kerr_value_info(r0)->code, w, sp, hp, r0, r1, r2);
}

static SLOW_PATH KERR_BLOCK(apply_thunk) {
    sp = push_arguments(w, sp, r1, r2, 0);
    KERR_JUMP(kerr_eval, w, sp, hp, r0, 0, 0);
}

KERR_BLOCK(kerr_apply_many) {
    if (!kerr_tag(r0)) {
        KerrWord header = kerr_thunk_header(r0);
        if (!kerr_header_is_value(header))
            KERR_JUMP(apply_thunk, w, sp, hp, r0, r1, r2);
        r0 = header;
    }
    const KerrInfo *info = kerr_value_info(r0);
    if (info->index == w->arg_count)
        KERR_JUMP(info->code, w, sp, hp, r0, r1, r2);
    if (info == &pap_info)
        KERR_JUMP(apply_pap, w, sp, hp, r0, r1, r2);
    if (info->index > w->arg_count)
        KERR_JUMP(apply_partly, w, sp, hp, r0, r1, r2);
    KERR_JUMP(apply_surplus, w, sp, hp, r0, r1, r2);
}

/* Each count has its own block, and so its own indirect branch to predict. */
#define DEFINE_APPLY(count)                                                                        \
    KERR_BLOCK(kerr_apply##count) {                                                                \
        if (KERR_UNLIKELY(!takes(r0, count))) {                                                    \
            w->arg_count = count;                                                                  \
            KERR_JUMP(kerr_apply_many, w, sp, hp, r0, r1, r2);                                     \
        }                                                                                          \
        KERR_JUMP(kerr_value_info(r0)->code, w, sp, hp, r0, r1, r2);                               \
    }

DEFINE_APPLY(1)
DEFINE_APPLY(2)
DEFINE_APPLY(3)
DEFINE_APPLY(4)
