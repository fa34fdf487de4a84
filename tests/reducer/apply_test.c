/* Every way of splitting a call's arguments, against every way of splitting a function's. */
#include "tests/reducer/graph_rig.h"

#include <criterion/criterion.h>

TestSuite(apply, .timeout = 120);

enum {
    TOTAL = 6 /* arguments: the digits from 1 */
};

/* Bit i of a split ends a group after argument i + 1. */
typedef struct Trial {
    KerrJob job; /* first */
    unsigned function_split;
    unsigned call_split;
    uint64_t result;
} Trial;

static unsigned group_size(unsigned split, unsigned done) {
    unsigned end = done + 1;
    while (end < TOTAL && !(split >> (end - 1) & 1))
        end++;
    return end - done;
}

static KerrBlock take_digits;

/* [header][split][arguments so far][their digits], by arity. */
#define FUNCTION(arity)                                                                            \
    { .code = take_digits, KERR_LAYOUT(KERR_FUNCTION, 0, 3), .index = (arity) }
static const KerrInfo functions[] = {FUNCTION(1), FUNCTION(2), FUNCTION(3),
                                     FUNCTION(4), FUNCTION(5), FUNCTION(6)};

static KerrWord make_function(KerrWord **hp, unsigned split, unsigned done, uint64_t digits) {
    KerrWord *closure = *hp;
    *hp += 4;
    closure[0] = (KerrWord)&functions[group_size(split, done) - 1];
    closure[1] = split;
    closure[2] = done;
    closure[3] = digits;
    return (KerrWord)closure + KERR_TAG_VALUE;
}

/* One trial allocates less than the slop, so these blocks make no heap check. */
static KERR_BLOCK(take_digits) {
    const KerrWord *closure = kerr_untag(r0);
    unsigned arity = kerr_value_info(r0)->index;
    uint64_t digits = closure[3];
    for (unsigned i = 0; i < arity; i++)
        digits = 10 * digits + kerr_untag(i == 0 ? r1 : i == 1 ? r2 : w->args[i - 2])[1];
    unsigned done = (unsigned)closure[2] + arity;
    KerrWord result = done == TOTAL ? graph_rig_box(&hp, digits)
                                    : make_function(&hp, (unsigned)closure[1], done, digits);
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, result, 0, 0);
}

/* The code of [header][split][arguments given]. r0 is the function so far. */
static KERR_BLOCK(give_group) {
    static KerrBlock *const by_count[] = {kerr_apply1, kerr_apply2, kerr_apply3, kerr_apply4};
    unsigned done = (unsigned)sp[2];
    if (done == TOTAL)
        return kerr_bounce(kerr_frame_info(sp + 3)->code, w, sp + 3, hp, r0, 0, 0);
    unsigned count = group_size((unsigned)sp[1], done);
    KerrWord boxes[TOTAL] = {0};
    for (unsigned i = 0; i < count; i++)
        boxes[i] = graph_rig_box(&hp, done + i + 1);
    for (unsigned i = 2; i < count; i++)
        w->args[i - 2] = boxes[i];
    sp[2] += count;
    w->arg_count = count > 4 ? count : 0;
    return kerr_bounce(count > 4 ? kerr_apply_many : by_count[count - 1], w, sp, hp, r0, boxes[0],
                       boxes[1]);
}

static KERR_BLOCK(yield_function) {
    KerrWord function = make_function(&hp, (unsigned)((const KerrWord *)r0)[1], 0, 0);
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, function, 0, 0);
}

/* The function starts out as a thunk. */
static KERR_BLOCK(start_trial) {
    static const KerrInfo frame = {.code = give_group, KERR_LAYOUT(KERR_FRAME, 0, 2)};
    static const KerrInfo thunk = {.code = yield_function, KERR_LAYOUT(KERR_THUNK, 0, 1)};
    const Trial *trial = (const Trial *)r0;
    sp = kerr_push(w, sp, &frame);
    sp[1] = trial->call_split;
    sp[2] = 0;
    hp[0] = (KerrWord)&thunk;
    hp[1] = trial->function_split;
    KERR_JUMP(give_group, w, sp, hp + 2, (KerrWord)hp, 0, 0);
}

static void record_digits(KerrJob *job, Worker *worker, KerrOutcome outcome, KerrWord result) {
    (void)worker;
    (void)outcome;
    ((Trial *)job)->result = kerr_untag(result)[1];
}

Test(apply, arguments_arrive_in_order_however_they_are_grouped) {
    KerrRuntime *runtime;
    KerrRuntimeOptions options = {.workers = 1, .collect_every = 1000};
    options.gc = (KerrGcOptions){.verify = true, .max_heap_bytes = 64 << 20};
    cr_assert_eq(kerr_runtime_start(&options, &runtime), 0);
    for (unsigned splits = 0; splits < 1 << 2 * (TOTAL - 1); splits++) {
        Trial trial = {.job = {.start = start_trial, .context = &trial, .finish = record_digits},
                       .function_split = splits >> (TOTAL - 1),
                       .call_split = splits % (1 << (TOTAL - 1))};
        kerr_runtime_run(runtime, &trial.job);
        if (trial.result != 123456)
            cr_assert_fail("splits %#x gave %llu", splits, (unsigned long long)trial.result);
    }
    kerr_runtime_destroy(runtime);
}
