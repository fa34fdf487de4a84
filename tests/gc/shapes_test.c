/* Shapes that break a collector which recurses, or which takes quadratic time. */
#include "tests/gc/rig.h"

#include <criterion/criterion.h>

/* Enough to overflow any C stack at one frame a link. */
#define LENGTH 300000

TestSuite(gc_shapes, .timeout = 300);

static const KerrInfo first_info = {KERR_LAYOUT(KERR_SELECTOR, 1, 0), .index = 0};
static const KerrInfo second_info = {KERR_LAYOUT(KERR_SELECTOR, 1, 0), .index = 1};
static const KerrInfo thunk_info = {KERR_LAYOUT(KERR_THUNK, 0, 0)};

static Rig rig;

/* The nursery holds all that these tests build, so each chooses its own collections. */
static void open_roomy(unsigned workers, KerrCopyOrder order) {
    rig_open(&rig, (KerrGcOptions){
                       .workers = workers, .copy_order = order, .nursery_bytes = 24 * GC_MIB});
}

static void check_spine(unsigned workers, KerrCopyOrder order, int side) {
    open_roomy(workers, order);
    for (KerrWord i = 1; i <= LENGTH; i++) {
        rig.roots[1 - side] = rig_box(&rig, i);
        rig.roots[side] = rig_object(&rig, &rig_pair_info, rig.roots);
    }
    rig_tenure(&rig);
    rig_collect(&rig, KERR_GC_COMPACT);
    cr_assert_eq(rig_live_words(&rig), (size_t)LENGTH * 5);
    KerrWord expected = LENGTH;
    KerrWord pair = rig.roots[side];
    for (; pair && rig_fields(rig_fields(pair)[1 - side])[0] == expected; expected--)
        pair = rig_fields(pair)[side];
    cr_assert(pair == 0 && expected == 0);
    rig_close(&rig);
}

Test(gc_shapes, long_spines) {
    for (int side = 0; side < 2; side++) {
        check_spine(1, KERR_COPY_CLARK, side);
        check_spine(2, KERR_COPY_CLARK, side);
        check_spine(2, KERR_COPY_CHENEY, side);
    }
}

static bool first_child_follows_parent(KerrCopyOrder order) {
    open_roomy(1, order);
    rig_build_tree(&rig, 3);
    rig_collect(&rig, KERR_GC_AS_NEEDED);
    KerrWord child = rig_fields(rig.roots[0])[0];
    bool follows = rig_fields(child)[0] == child + rig_pair_info.words * sizeof(KerrWord);
    rig_close(&rig);
    return follows;
}

Test(gc_shapes, only_clark_copies_depth_first) {
    cr_assert(first_child_follows_parent(KERR_COPY_CLARK));
    cr_assert_not(first_child_follows_parent(KERR_COPY_CHENEY));
}

/* roots[0] becomes first(first(... first(t) ...)), and roots[1] the thunk t. */
static void build_nested_selectors(void) {
    rig.roots[0] = rig.roots[1] = rig_object(&rig, &thunk_info, NULL);
    for (int i = 0; i < LENGTH; i++)
        rig.roots[0] = rig_object(&rig, &first_info, rig.roots);
}

/* Gives t the value ((... (42, 0) ...), 0). */
static void supply_nested_records(void) {
    rig.roots[2] = rig_box(&rig, 42);
    for (int i = 0; i < LENGTH; i++)
        rig.roots[2] = rig_object(&rig, &rig_pair_info, rig.roots + 2);
    rig_update(&rig, rig.roots[1], rig.roots[2]);
    rig.roots[1] = rig.roots[2] = 0;
}

static void expect_answer(void) {
    cr_assert_eq(kerr_value_info(rig.roots[0]), &rig_box_info);
    cr_assert_eq(rig_fields(rig.roots[0])[0], 42);
}

Test(gc_shapes, young_selectors_reduce_to_any_depth) {
    open_roomy(1, KERR_COPY_CLARK);
    build_nested_selectors();
    supply_nested_records();
    rig_collect(&rig, KERR_GC_AS_NEEDED);
    expect_answer();
    cr_assert_eq(kerr_gc_stats(rig.heap)->copied_bytes, 2 * sizeof(KerrWord));
    rig_close(&rig);
}

Test(gc_shapes, old_selectors_stay_stuck_and_then_reduce) {
    open_roomy(2, KERR_COPY_CLARK);
    build_nested_selectors();
    rig_tenure(&rig);
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(rig_live_words(&rig), (size_t)LENGTH * 2 + 1);
    supply_nested_records();
    rig_collect(&rig, KERR_GC_FULL);
    expect_answer();
    cr_assert_eq(rig_live_words(&rig), 2);
    rig_close(&rig);
}

/* The leak in `break`: each pair's second field selects the second field of the next pair. */
Test(gc_shapes, selectors_that_yield_selectors) {
    for (KerrGcRequest request = KERR_GC_AS_NEEDED; request <= KERR_GC_FULL; request++) {
        open_roomy(1, KERR_COPY_CLARK);
        rig.roots[1] = rig_box(&rig, 42);
        for (int i = 0; i < LENGTH; i++) {
            rig.roots[2] = rig_object(&rig, &rig_pair_info, rig.roots);
            rig.roots[1] = rig_object(&rig, &second_info, rig.roots + 2);
        }
        rig.roots[0] = rig.roots[1];
        rig.roots[2] = 0;
        rig_collect(&rig, request);
        expect_answer();
        cr_assert_eq(kerr_gc_stats(rig.heap)->copied_bytes, 2 * sizeof(KerrWord));
        rig_close(&rig);
    }
}

/* x = first (x, 0) must stay a thunk, for the runtime to report, and not become its own alias. */
Test(gc_shapes, selector_that_yields_itself) {
    open_roomy(1, KERR_COPY_CLARK);
    rig.roots[0] = rig_object(&rig, &first_info, NULL);
    rig_fields(rig.roots[0])[0] = rig_object(&rig, &rig_pair_info, rig.roots);
    for (KerrGcRequest request = KERR_GC_AS_NEEDED; request <= KERR_GC_COMPACT; request++) {
        rig_collect(&rig, request);
        cr_assert_eq(*(KerrWord *)rig.roots[0], (KerrWord)&first_info);
        cr_assert_eq(rig_fields(rig_fields(rig.roots[0])[0])[0], rig.roots[0]);
    }
    rig_close(&rig);
}

Test(gc_shapes, many_pointers_into_one_chain_of_aliases) {
    open_roomy(1, KERR_COPY_CLARK);
    rig.roots[1] = rig_array(&rig, LENGTH);
    KerrWord *elements = kerr_vector_payload(rig.roots[1]);
    KerrWord target = rig_box(&rig, 42);
    for (int i = LENGTH - 1; i >= 0; i--) {
        elements[i] = rig_object(&rig, &thunk_info, NULL);
        rig_update(&rig, elements[i], target);
        target = elements[i];
    }
    rig_collect(&rig, KERR_GC_FULL);
    rig.roots[0] = elements[0];
    expect_answer();
    cr_assert_eq(rig_live_words(&rig), kerr_array_words(LENGTH) + 2);
    rig_close(&rig);
}

Test(gc_shapes, biggest_objects_in_the_smallest_nursery) {
    enum {
        FIELDS = KERR_MAX_OBJECT_WORDS - 1,
        LINKS = 40
    };
    static const KerrInfo wide_info = {KERR_LAYOUT(KERR_FUNCTION, FIELDS, 0)};
    rig_open(&rig,
             (KerrGcOptions){.stress = true, .verify = true, .largest_allocation = FIELDS + 1});
    for (int i = 0; i < LINKS; i++) {
        rig.roots[1] = rig_box(&rig, i);
        KerrWord wide = rig_object(&rig, &wide_info, NULL);
        rig_fields(wide)[FIELDS - 2] = rig.roots[0];
        rig_fields(wide)[FIELDS - 1] = rig.roots[1];
        rig.roots[0] = wide;
    }
    rig_collect(&rig, KERR_GC_COMPACT);
    cr_assert_eq(rig_live_words(&rig), (size_t)LINKS * (KERR_MAX_OBJECT_WORDS + 2));
    rig_close(&rig);
}
