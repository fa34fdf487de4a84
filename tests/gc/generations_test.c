/* Ageing, barriers, what a young collection skips, and the limits on memory. */
#include "tests/gc/rig.h"

#include "gc/large.h"

#include <criterion/criterion.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

TestSuite(gc_generations, .timeout = 300);

static Rig rig;

static bool is_young(KerrWord pointer) {
    return kerr_is_young(&rig.mutators[0], pointer);
}

/* Tasks, cards and remembered slots that the last collection looked at, on one thread. */
static size_t scanned_words(void) {
    return rig.heap->threads[0].root_words - RIG_ROOTS;
}

static void grow_list(int root, size_t cells) {
    for (size_t i = 0; i < cells && !rig.exhausted; i++)
        rig.roots[root] = rig_object(&rig, &rig_pair_info, rig.roots + root);
}

Test(gc_generations, object_is_promoted_when_it_survives_twice) {
    rig_open(&rig, (KerrGcOptions){.verify = true});
    rig.roots[0] = rig_box(&rig, 5);
    rig_collect(&rig, KERR_GC_AS_NEEDED);
    cr_assert(is_young(rig.roots[0]));
    rig_collect(&rig, KERR_GC_AS_NEEDED);
    cr_assert_not(is_young(rig.roots[0]));
    rig_close(&rig);
}

Test(gc_generations, field_written_often_is_remembered_once) {
    rig_open(&rig, (KerrGcOptions){.verify = true});
    rig.roots[0] = rig_array(&rig, 2);
    rig_tenure(&rig);
    for (KerrWord round = 0; round < 2; round++) {
        KerrWord *elements = kerr_vector_payload(rig.roots[0]);
        for (int i = 0; i < 1000; i++)
            kerr_write_field(rig.mutators, rig.roots[0], elements + i % 2, rig_box(&rig, round));
        rig_collect(&rig, KERR_GC_AS_NEEDED);
        cr_assert_eq(scanned_words(), 2);
        cr_assert_eq(rig_fields(elements[1])[0], round);
    }
    rig_close(&rig);
}

Test(gc_generations, only_dirty_cards_are_scanned) {
    rig_open(&rig, (KerrGcOptions){.verify = true});
    rig.roots[0] = rig_array(&rig, 50000);
    rig_tenure(&rig);
    KerrWord *element = kerr_vector_payload(rig.roots[0]) + 12345;
    kerr_write_field(rig.mutators, rig.roots[0], element, rig_box(&rig, 9));
    rig_collect(&rig, KERR_GC_AS_NEEDED);
    cr_assert_eq(scanned_words(), GC_CARD_SLOTS);
    cr_assert_eq(rig_fields(*element)[0], 9);
    rig_close(&rig);
}

Test(gc_generations, clean_chunks_and_quiet_tasks_are_skipped) {
    rig_open(&rig, (KerrGcOptions){.verify = true});
    RigTask task;
    rig_add_task(&rig, &task, KERR_HOLD_ROOT);
    for (int i = 0; i < 100; i++)
        rig_push_chunk(&rig, &task, 8)[0] = rig_box(&rig, i);
    rig_tenure(&rig);
    rig_collect(&rig, KERR_GC_AS_NEEDED);
    cr_assert_eq(scanned_words(), 0);
    rig_pop_chunk(&rig, &task);
    rig_collect(&rig, KERR_GC_AS_NEEDED);
    cr_assert_eq(scanned_words(), KERR_TASK_SLOTS + kerr_array_words(8));
    rig_close(&rig);
    rig_free_stack(&task);
}

Test(gc_generations, nursery_follows_the_survival_rate) {
    rig_open(&rig, (KerrGcOptions){0});
    KerrWord *first_end = rig.mutators[0].nursery_end;
    grow_list(0, 200000);
    cr_assert_gt(rig.mutators[0].nursery_end, first_end);
    for (int i = 0; i < 200; i++)
        rig_collect(&rig, KERR_GC_AS_NEEDED);
    cr_assert_eq(rig.mutators[0].nursery_end, first_end);
    rig_close(&rig);
}

Test(gc_generations, small_job_asks_for_no_help) {
    rig_open(&rig, (KerrGcOptions){.workers = 8});
    rig_build_tree(&rig, 9);
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(rig.heap->crew.serial, 0);
    rig_close(&rig);
}

static size_t resident_bytes(GcRange range) {
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    unsigned char *pages = calloc(range.bytes / page, 1);
    cr_assert_eq(mincore((void *)range.start, range.bytes, pages), 0);
    size_t bytes = 0;
    for (size_t i = 0; i < range.bytes / page; i++)
        bytes += (pages[i] & 1) * page;
    free(pages);
    return bytes;
}

Test(gc_generations, freed_memory_goes_back_to_the_system) {
    rig_open(&rig, (KerrGcOptions){0});
    rig.roots[2] = rig_array(&rig, 4 * GC_MIB);
    grow_list(0, 1500000);
    rig_tenure(&rig);
    cr_assert_gt(resident_bytes(rig.heap->old.range), 32 * GC_MIB);
    cr_assert_geq(resident_bytes(rig.heap->large.range), 32 * GC_MIB);
    rig.roots[0] = rig.roots[2] = 0;
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_lt(resident_bytes(rig.heap->old.range), 13 * GC_MIB);
    cr_assert_lt(resident_bytes(rig.heap->large.range), 13 * GC_MIB);
    rig_close(&rig);
}

Test(gc_generations, fragmented_heap_is_compacted) {
    rig_open(&rig, (KerrGcOptions){0});
    grow_list(0, 400000);
    rig_tenure(&rig);
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(kerr_gc_stats(rig.heap)->compactions, 0);
    for (KerrWord pair = rig.roots[0]; pair; pair = rig_fields(pair)[0])
        rig_fields(pair)[0] = rig_fields(rig_fields(pair)[0])[0];
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(kerr_gc_stats(rig.heap)->compactions, 1);
    cr_assert_eq(rig_live_words(&rig), (size_t)200000 * 3);
    cr_assert_leq(gc_tenured_bytes(rig.heap), rig_live_words(&rig) * 8 + 2 * GC_BLOCK_BYTES);
    rig_close(&rig);
}

Test(gc_generations, heap_is_exhausted_only_near_its_limit) {
    const size_t limit = 16 * GC_MIB;
    rig_open(&rig, (KerrGcOptions){.max_heap_bytes = limit});
    grow_list(0, limit);
    cr_assert(rig.exhausted);
    cr_assert_gt(kerr_gc_stats(rig.heap)->live_bytes, limit / 13 * 10);
    cr_assert_leq(kerr_gc_stats(rig.heap)->peak_heap_bytes, limit + limit / 16);
    rig.roots[0] = 0;
    cr_assert_eq(kerr_gc_collect(rig.mutators, KERR_GC_FULL), KERR_GC_OK);
    rig_close(&rig);
}

Test(gc_generations, exhausted_heap_grows_slowly_until_it_recovers) {
    const size_t limit = 8 * GC_MIB;
    rig_open(&rig, (KerrGcOptions){.max_heap_bytes = limit, .nursery_bytes = limit / 4});
    for (int exhaustions = 0; exhaustions < 10; exhaustions++) {
        rig.exhausted = false;
        grow_list(0, limit);
    }
    cr_assert_lt(gc_tenured_bytes(rig.heap), limit);
    rig.roots[0] = 0;
    cr_assert_eq(kerr_gc_collect(rig.mutators, KERR_GC_AS_NEEDED), KERR_GC_OK);
    cr_assert_eq(rig.mutators[0].nursery_end, rig.mutators[0].nursery_start + limit / 4 / 8);
    rig_close(&rig);
}

Test(gc_generations, impossible_large_object_exhausts_the_heap) {
    rig_open(&rig, (KerrGcOptions){.max_heap_bytes = 16 * GC_MIB});
    const size_t sizes[] = {2 * GC_MIB, SIZE_MAX / 8, SIZE_MAX};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        cr_assert_null(kerr_allocate_large(rig.mutators, sizes[i]));
        cr_assert_eq(kerr_gc_collect(rig.mutators, KERR_GC_AS_NEEDED), KERR_GC_EXHAUSTED);
    }
    for (size_t length = 1000; length < 700000; length += length / 4)
        rig.roots[0] = rig_array(&rig, length);
    rig_close(&rig);
}

static void open_with_old_cell(void) {
    cr_assert_not_null(freopen("/dev/null", "w", stderr));
    rig_open(&rig, (KerrGcOptions){.verify = true});
    rig.roots[0] = rig_object(&rig, &kerr_cell_info, NULL);
    rig_tenure(&rig);
}

Test(gc_generations, verifier_catches_a_missing_barrier, .signal = SIGABRT) {
    open_with_old_cell();
    rig_fields(rig.roots[0])[0] = rig_box(&rig, 1);
    rig_collect(&rig, KERR_GC_FULL);
}

Test(gc_generations, verifier_catches_a_wrong_tag, .signal = SIGABRT) {
    open_with_old_cell();
    rig.roots[0]++;
    rig_collect(&rig, KERR_GC_AS_NEEDED);
}
