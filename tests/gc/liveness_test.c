/* What keeps things alive, and what must not. */
#include "tests/gc/rig.h"

#include <criterion/criterion.h>

static Rig rig;

static void set_up(void) {
    rig_open(&rig, (KerrGcOptions){.verify = true});
}

static void tear_down(void) {
    rig_close(&rig);
}

TestSuite(gc_liveness, .init = set_up, .fini = tear_down, .timeout = 120);

static const KerrInfo thunk_info = {KERR_LAYOUT(KERR_THUNK, 1, 0)};
static const KerrInfo handle_info = {KERR_LAYOUT(KERR_TASK_HANDLE, 0, 1)};

static KerrWord blackhole_of(RigTask *owner) {
    KerrWord thunk = rig_object(&rig, &thunk_info, rig.roots);
    *(KerrWord *)thunk = KERR_BLACKHOLE | (KerrWord)owner;
    return thunk;
}

static KerrWord handle_for(RigTask *task) {
    KerrWord handle = rig_object(&rig, &handle_info, NULL);
    rig_fields(handle)[0] = (KerrWord)task;
    return handle;
}

Test(gc_liveness, blackhole_holds_nothing) {
    rig_build_tree(&rig, 6);
    rig.roots[0] = blackhole_of(NULL);
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(rig_live_words(&rig), 1);
}

Test(gc_liveness, kept_redex_holds_its_payload) {
    static const KerrInfo update_info = {KERR_LAYOUT(KERR_UPDATE_FRAME, 1, 1)};
    rig_close(&rig);
    rig_open(&rig, (KerrGcOptions){.verify = true, .keep_redexes = true});
    RigTask task;
    rig_add_task(&rig, &task, KERR_HOLD_ROOT);
    rig.roots[0] = rig_box(&rig, 7);
    KerrWord frame[] = {(KerrWord)&update_info, blackhole_of(&task), (KerrWord)&thunk_info};
    KerrChunk chunk = {.top = frame, .base = frame + update_info.words};
    task.roots.stack = &chunk;
    rig.roots[0] = 0;
    rig_tenure(&rig);
    rig_collect(&rig, KERR_GC_COMPACT);
    cr_assert_eq(rig_live_words(&rig), 3 + 2 + 2);
    cr_assert_eq(*(KerrWord *)frame[1], KERR_BLACKHOLE | (KerrWord)&task);
    cr_assert_eq(frame[2], (KerrWord)&thunk_info);
    cr_assert_eq(rig_fields(rig_fields(frame[1])[0])[0], 7);
}

Test(gc_liveness, sparks_are_weak) {
    for (KerrGcRequest request = KERR_GC_AS_NEEDED; request <= KERR_GC_COMPACT; request++) {
        for (int i = 0; i < 4; i++)
            rig.sparks[i] = rig.roots[i] = rig_object(&rig, &thunk_info, NULL);
        if (request != KERR_GC_AS_NEEDED)
            rig_tenure(&rig);
        rig.roots[0] = 0;
        rig_update(&rig, rig.roots[1], rig_box(&rig, 1));
        *(KerrWord *)rig.roots[2] = KERR_BLACKHOLE;
        rig_collect(&rig, request);
        cr_assert(rig.sparks[0] == 0 && rig.sparks[1] == 0 && rig.sparks[2] == 0);
        cr_assert_eq(rig.sparks[3], rig.roots[3]);
    }
}

Test(gc_liveness, speculative_task_lives_only_through_its_blackholes) {
    RigTask tasks[3];
    for (int i = 0; i < 3; i++)
        rig_add_task(&rig, &tasks[i], KERR_HOLD_SPECULATIVE);
    tasks[0].roots.slots[0] = blackhole_of(&tasks[1]);
    tasks[2].roots.slots[0] = blackhole_of(&tasks[2]);
    rig.roots[0] = blackhole_of(&tasks[0]);
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert(!tasks[0].dead && !tasks[1].dead && tasks[2].dead);
    rig.roots[0] = 0;
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert(tasks[0].dead && tasks[1].dead);
    cr_assert_eq(rig_live_words(&rig), 0);
}

Test(gc_liveness, unreachable_waiters_are_stuck_and_kept) {
    RigTask tasks[3];
    for (int i = 0; i < 3; i++)
        rig_add_task(&rig, &tasks[i], KERR_HOLD_WAITING);
    rig.roots[0] = handle_for(&tasks[0]);
    tasks[1].roots.slots[0] = handle_for(&tasks[2]);
    tasks[2].roots.slots[0] = handle_for(&tasks[1]);
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert(!tasks[0].stuck && tasks[1].stuck && tasks[2].stuck);
    cr_assert(!tasks[0].dead && !tasks[1].dead && !tasks[2].dead);
    cr_assert_eq(rig_fields(tasks[1].roots.slots[0])[0], (KerrWord)&tasks[2]);
}

/* A function and a static value reach `direct`. Its code reaches `inner`, through a set that
 * includes itself. */
static KerrCaf inner = KERR_CAF(&thunk_info);
static KerrWord inner_set[] = {KERR_CAF_SET(2), (KerrWord)&inner, KERR_SUBSET(inner_set)};
static const KerrInfo direct_info = {KERR_LAYOUT(KERR_THUNK, 0, 0), .cafs = inner_set};
static KerrCaf direct = KERR_CAF(&direct_info);
static KerrWord direct_set[] = {KERR_CAF_SET(1), (KerrWord)&direct};
static KerrWord outer_set[] = {KERR_CAF_SET(1), KERR_SUBSET(direct_set)};
static const KerrInfo function_info = {KERR_LAYOUT(KERR_FUNCTION, 0, 0), .cafs = outer_set};
static KerrWord static_pair[] = {(KerrWord)direct_set, (KerrWord)&rig_pair_info, (KerrWord)&direct,
                                 0};

Test(gc_liveness, caf_lives_while_code_or_data_reaches_it) {
    rig.roots[0] = rig_object(&rig, &function_info, NULL);
    rig_update(&rig, (KerrWord)&inner, rig_box(&rig, 1));
    rig_tenure(&rig);
    rig_collect(&rig, KERR_GC_COMPACT);
    cr_assert_eq(rig_fields(inner.header)[0], 1);

    rig_update(&rig, (KerrWord)&direct, rig_box(&rig, 2));
    rig.roots[0] = KERR_STATIC(static_pair, 1);
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(inner.header, (KerrWord)&thunk_info);
    cr_assert_eq(rig_fields(direct.header)[0], 2);

    rig.roots[0] = 0;
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(direct.header, (KerrWord)&direct_info);
    cr_assert_eq(rig_live_words(&rig), 0);
}

Test(gc_liveness, caf_that_is_an_alias_follows_its_thunk) {
    rig.roots[0] = rig_box(&rig, 0);
    rig.roots[1] = (KerrWord)&inner;
    rig_update(&rig, (KerrWord)&inner, rig_object(&rig, &thunk_info, NULL));
    rig_tenure(&rig);
    rig.roots[0] = 0;
    rig_collect(&rig, KERR_GC_COMPACT);
    cr_assert(kerr_header_is_alias(inner.header));
    rig_update(&rig, kerr_header_payload(inner.header), rig_box(&rig, 3));
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(rig_fields(inner.header)[0], 3);
}
