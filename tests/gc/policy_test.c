/* The rules that choose sizes and collections. generations_test.c has those for the limit. */
#include "tests/gc/rig.h"

#include <criterion/criterion.h>

TestSuite(gc_policy, .timeout = 300);

static Rig rig;

static uint64_t full_collections(void) {
    return kerr_gc_stats(rig.heap)->full_collections;
}

static void grow_list(KerrWord *root, size_t bytes) {
    for (size_t i = 0; i < bytes / (3 * GC_WORD_BYTES); i++)
        *root = rig_object(&rig, &rig_pair_info, root);
}

Test(gc_policy, full_collection_waits_for_growth_in_proportion) {
    rig_open(&rig, (KerrGcOptions){.nursery_bytes = 256 * GC_KIB});
    grow_list(rig.roots, 10 * GC_MIB);
    rig_collect(&rig, KERR_GC_FULL);
    uint64_t before = full_collections();
    grow_list(rig.roots, 5 * GC_MIB);
    cr_assert_eq(full_collections(), before);
    grow_list(rig.roots, 2 * GC_MIB);
    cr_assert_eq(full_collections(), before + 1);
    rig_close(&rig);
}

Test(gc_policy, outside_memory_counts_once_and_starts_few_full_collections) {
    const size_t limit = 64 * GC_MIB;
    rig_open(&rig, (KerrGcOptions){.max_heap_bytes = limit});
    size_t charged = 0;
    for (; !rig.exhausted; charged += GC_KIB) {
        rig.mutators[0].outside_bytes += (intptr_t)GC_KIB;
        if (kerr_owes_collection(rig.mutators))
            rig_collect(&rig, KERR_GC_AS_NEEDED);
    }
    cr_assert(charged > limit / 8 * 7 && charged <= limit, "%zu bytes", charged);
    cr_assert_leq(full_collections(), 12);
    rig.mutators[0].outside_bytes -= (intptr_t)charged;
    cr_assert_eq(kerr_gc_collect(rig.mutators, KERR_GC_AS_NEEDED), KERR_GC_OK);
    rig_close(&rig);
}

Test(gc_policy, borrowed_memory_is_not_there_for_objects) {
    rig_open(&rig, (KerrGcOptions){.max_heap_bytes = 16 * GC_MIB});
    size_t lent = kerr_gc_lendable(rig.heap) - GC_MIB;
    cr_assert_eq(kerr_gc_borrow(rig.heap, lent), lent);
    cr_assert_null(kerr_allocate_large(rig.mutators, 2 * GC_MIB / GC_WORD_BYTES));
    kerr_gc_repay(rig.heap, lent);
    rig_array(&rig, 2 * GC_MIB / GC_WORD_BYTES);
    cr_assert_eq(full_collections(), 0);
    rig_close(&rig);
}

/* Each round hangs 300 KiB on an old cell that is dead by the time of the collection. */
Test(gc_policy, full_collection_replaces_young_ones_that_copy_only_garbage) {
    rig_open(&rig, (KerrGcOptions){.nursery_bytes = 8 * GC_MIB});
    for (int round = 0; round < 2; round++) {
        rig.roots[0] = rig_object(&rig, &kerr_cell_info, NULL);
        rig_collect(&rig, KERR_GC_FULL);
        rig_collect(&rig, KERR_GC_FULL);
        grow_list(rig.roots + 1, 300 * GC_KIB);
        kerr_write_field(rig.mutators, rig.roots[0], rig_fields(rig.roots[0]), rig.roots[1]);
        rig.roots[0] = rig.roots[1] = 0;
        uint64_t before = kerr_gc_stats(rig.heap)->copied_bytes;
        rig_collect(&rig, KERR_GC_AS_NEEDED);
        cr_assert_eq(kerr_gc_stats(rig.heap)->copied_bytes - before, round == 0 ? 300 * GC_KIB : 0);
    }
    rig_close(&rig);
}

static size_t nursery_after_garbage_from(unsigned busy_workers) {
    rig_open(&rig, (KerrGcOptions){.workers = 4});
    for (int round = 0; round < 8; round++) {
        for (unsigned i = 0; i < busy_workers; i++)
            rig.mutators[i].nursery_top = rig.mutators[i].nursery_end;
        rig_collect(&rig, KERR_GC_AS_NEEDED);
    }
    size_t bytes = rig.heap->policy.nursery;
    cr_assert_geq(bytes, rig.heap->policy.min_nursery);
    rig_close(&rig);
    return bytes;
}

Test(gc_policy, nurseries_grow_until_stopping_the_workers_is_cheap) {
    cr_assert_geq(nursery_after_garbage_from(4), 3 * GC_MIB / 2);
    cr_assert_leq(nursery_after_garbage_from(1), 2 * GC_MIB);
}

Test(gc_policy, nursery_stays_small_beside_the_heap_and_the_limit) {
    const size_t limits[] = {1024 * GC_MIB, 32 * GC_MIB};
    for (size_t i = 0; i < 2; i++) {
        rig_open(&rig, (KerrGcOptions){.max_heap_bytes = limits[i]});
        grow_list(rig.roots, 24 * GC_MIB);
        cr_assert_leq(rig.heap->policy.nursery, gc_min(8 * GC_MIB, limits[i] / 16));
        cr_assert_not(rig.exhausted);
        rig_close(&rig);
    }
}
