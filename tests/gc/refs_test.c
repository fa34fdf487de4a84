/* Weak pointers, stable pointers and stable names, through every kind of collection. */
#include "tests/gc/rig.h"

#include <criterion/criterion.h>
#include <criterion/parameterized.h>

#define CHAIN 300

static Rig rig;
static char calls[8];
static size_t call_count;

static void open_rig(void) {
    rig_open(&rig, (KerrGcOptions){.workers = 2, .verify = true, .always_parallel = true});
}

static void close_rig(void) {
    rig_close(&rig);
}

TestSuite(gc_refs, .init = open_rig, .fini = close_rig, .timeout = 300);

static KerrRef *refer(KerrWord key, KerrWord value, KerrWord finalizer, KerrWord handle) {
    KerrRef *ref = kerr_ref_create(&rig.mutators[1], (KerrWord[]){key, value, finalizer, handle});
    if (handle)
        rig_fields(handle)[0] = (KerrWord)ref;
    return ref;
}

static void note_call(void *letter) {
    calls[call_count++] = *(const char *)letter;
}

static bool add_call(KerrRef *ref, const char *letter) {
    return kerr_ref_add_cleanup(
        ref, (KerrCleanup){.function = (void (*)(void))note_call, .argument = (void *)letter});
}

static struct criterion_test_params every_request(void) {
    static KerrGcRequest requests[] = {KERR_GC_AS_NEEDED, KERR_GC_FULL, KERR_GC_COMPACT};
    return cr_make_param_array(KerrGcRequest, requests, 3);
}

ParameterizedTestParameters(gc_refs, a_value_does_not_keep_its_own_key) {
    return every_request();
}

ParameterizedTest(const KerrGcRequest *request, gc_refs, a_value_does_not_keep_its_own_key) {
    KerrWord key = rig_box(&rig, 1);
    KerrWord handle = rig_box(&rig, 0);
    KerrWord holder = rig_object(&rig, &rig_pair_info, (KerrWord[]){key, handle});
    refer(key, 0, 0, handle);
    rig.roots[0] = rig_box(&rig, 0);
    KerrRef *ref = refer(key, holder, holder, rig.roots[0]);
    cr_assert(add_call(ref, "a") && add_call(ref, "b"));
    rig_collect(&rig, *request);
    cr_assert_eq(rig_fields(rig.roots[0])[0], 0);

    KerrDue due = kerr_gc_take_due(rig.heap);
    kerr_run_cleanups(due.cleanups);
    cr_assert_str_eq(calls, "ba");
    rig_tenure(&rig);
    rig_collect(&rig, KERR_GC_COMPACT);
    KerrWord finalizer = due.finalizers->slots[KERR_REF_VALUE];
    cr_assert_eq(rig_fields(rig_fields(finalizer)[0])[0], 1, "the finalizer brings the key back");
    cr_assert_eq(rig_fields(rig_fields(finalizer)[1])[0], 0, "but a weak pointer to it stays dead");
    cr_assert_null(due.finalizers->link);
    cr_assert_null(kerr_gc_take_due(rig.heap).finalizers);
}

ParameterizedTestParameters(gc_refs, a_value_keeps_the_next_key) {
    return every_request();
}

ParameterizedTest(const KerrGcRequest *request, gc_refs, a_value_keeps_the_next_key) {
    KerrWord keys[CHAIN + 1];
    KerrRef *refs[CHAIN];
    for (size_t i = 0; i <= CHAIN; i++)
        keys[i] = rig_box(&rig, i);
    for (size_t turn = 0; turn < CHAIN; turn++) {
        size_t i = turn * 7 % CHAIN;
        refs[i] = refer(keys[i], keys[i + 1], 0, 0);
    }
    rig.roots[0] = keys[0];
    for (int round = 0; round < 3; round++)
        rig_collect(&rig, *request);
    for (size_t i = 0; i < CHAIN; i++)
        cr_assert_eq(rig_fields(refs[i]->slots[KERR_REF_VALUE])[0], i + 1);
    rig.roots[0] = 0;
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(rig_live_words(&rig), 0);
    cr_assert_eq(rig.heap->policy.outside_bytes, 0);
}

Test(gc_refs, a_key_that_is_evaluated_lives_with_its_value) {
    static const KerrInfo thunk_info = {KERR_LAYOUT(KERR_THUNK, 0, 0)};
    KerrWord thunk = rig_object(&rig, &thunk_info, NULL);
    KerrRef *ref = refer(thunk, 0, 0, 0);
    rig.roots[0] = rig_box(&rig, 5);
    rig_update(&rig, thunk, rig.roots[0]);
    rig_collect(&rig, KERR_GC_AS_NEEDED);
    cr_assert_eq(ref->slots[KERR_REF_KEY], rig.roots[0]);
}

Test(gc_refs, a_stable_pointer_is_a_root_until_it_ends) {
    RigTask task;
    rig_add_task(&rig, &task, KERR_HOLD_WAITING);
    static const KerrInfo handle_info = {KERR_LAYOUT(KERR_TASK_HANDLE, 0, 1)};
    KerrWord handle = rig_object(&rig, &handle_info, NULL);
    rig_fields(handle)[0] = (KerrWord)&task.roots;
    KerrRef *ref = refer(0, handle, 0, 0);
    rig_collect(&rig, KERR_GC_COMPACT);
    cr_assert_not(task.stuck);
    cr_assert(add_call(ref, "a") && kerr_ref_end(ref));
    cr_assert_not(add_call(ref, "b") || kerr_ref_end(ref));
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert(task.stuck);
    cr_assert_str_eq(calls, "a");
    kerr_gc_remove_task(rig.heap, &task.roots);
}

Test(gc_refs, a_stuck_task_keeps_its_keys) {
    RigTask task;
    rig_add_task(&rig, &task, KERR_HOLD_WAITING);
    task.roots.slots[0] = rig_box(&rig, 1);
    rig.roots[0] = rig_box(&rig, 0);
    refer(task.roots.slots[0], 0, 0, rig.roots[0]);
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert(task.stuck && rig_fields(rig.roots[0])[0]);
    kerr_gc_remove_task(rig.heap, &task.roots);
}

Test(gc_refs, names_follow_their_objects) {
    rig.roots[0] = rig_array(&rig, CHAIN);
    for (size_t i = 0; i < CHAIN; i++)
        kerr_vector_payload(rig.roots[0])[i] = rig_box(&rig, 0);
    static const KerrGcRequest requests[] = {KERR_GC_AS_NEEDED, KERR_GC_FULL, KERR_GC_AS_NEEDED,
                                             KERR_GC_COMPACT, KERR_GC_AS_NEEDED};
    for (size_t round = 0; round < sizeof requests / sizeof *requests; round++) {
        KerrWord *objects = kerr_vector_payload(rig.roots[0]);
        for (size_t i = round; i < CHAIN; i++) {
            KerrWord fresh = rig_box(&rig, round * CHAIN + i);
            cr_assert_eq(rig_fields(kerr_name_of(&rig.mutators[0], objects[i], fresh))[0], i);
        }
        objects[round] = 0;
        rig_collect(&rig, requests[round]);
    }
    rig.roots[0] = 0;
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(rig.heap->refs.names.count, 0);
}
