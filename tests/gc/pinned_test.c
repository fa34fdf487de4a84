/* Bytes that never move. */
#include "tests/gc/rig.h"

#include <criterion/criterion.h>
#include <string.h>

#define KEPT 64

static Rig rig;

static KerrWord pin(size_t length, size_t alignment, int filler) {
    KerrWord *object;
    while (!(object = kerr_allocate_pinned(&rig.mutators[0], kerr_bytes_words(length), alignment)))
        rig_collect(&rig, KERR_GC_AS_NEEDED);
    object[0] = (KerrWord)&kerr_bytes_info;
    object[1] = length;
    cr_assert_eq((KerrWord)(object + KERR_VECTOR_HEADER_WORDS) % alignment, 0);
    memset(object + KERR_VECTOR_HEADER_WORDS, filler, length);
    return (KerrWord)object + KERR_TAG_VALUE;
}

Test(gc_pinned, stay_put_and_intact_while_their_neighbours_are_freed, .timeout = 300) {
    rig_open(&rig,
             (KerrGcOptions){.verify = true, .always_compact = true, .max_heap_bytes = 8 * GC_MIB});
    rig.roots[0] = rig_array(&rig, KEPT);
    KerrWord kept[KEPT];
    for (size_t i = 0; i < (size_t)KEPT * 200; i++) {
        KerrWord bytes = pin(i * i % 6000, (size_t)16 << i % 9, (int)(i / 200));
        if (i % 200 == 0) {
            kept[i / 200] = bytes;
            kerr_write_field(rig.mutators, rig.roots[0],
                             kerr_vector_payload(rig.roots[0]) + i / 200, bytes);
        }
    }
    cr_assert_not(rig.exhausted);
    for (size_t i = 0; i < KEPT; i++) {
        cr_assert_eq(kerr_vector_payload(rig.roots[0])[i], kept[i]);
        cr_assert(kerr_is_pinned(&rig.mutators[0], kept[i]));
        const unsigned char *bytes = (const unsigned char *)kerr_vector_payload(kept[i]);
        for (size_t k = 0; k < kerr_vector_length(kept[i]); k++)
            if (bytes[k] != i)
                cr_assert_fail("array %zu was overwritten", i);
    }
    rig.roots[0] = 0;
    rig_collect(&rig, KERR_GC_FULL);
    cr_assert_eq(rig.heap->large.used_bytes, 0);
    rig_close(&rig);
}

Test(gc_pinned, small_ones_share_a_block) {
    rig_open(&rig, (KerrGcOptions){0});
    for (int i = 0; i < 250; i++)
        pin(16, 16, 0);
    cr_assert_eq(rig.heap->large.used_bytes, 2 * GC_PAGE_BYTES);
    rig_close(&rig);
}

Test(gc_pinned, die_young_unless_something_points_to_them, .timeout = 300) {
    for (KerrCopyOrder order = KERR_COPY_CLARK; order <= KERR_COPY_CHENEY; order++) {
        rig_open(&rig, (KerrGcOptions){.verify = true, .copy_order = order});
        rig.roots[0] = rig_array(&rig, 1000);
        rig.roots[1] = rig_object(&rig, &kerr_cell_info, NULL);
        RigTask task;
        rig_add_task(&rig, &task, KERR_HOLD_ROOT);
        rig_tenure(&rig);
        size_t before = rig.heap->large.used_bytes;

        KerrWord *element = kerr_vector_payload(rig.roots[0]) + 700;
        kerr_write_field(rig.mutators, rig.roots[0], element, pin(5000, 16, 0));
        kerr_write_field(rig.mutators, rig.roots[1], rig_fields(rig.roots[1]), pin(5000, 16, 0));
        rig.roots[2] = rig_object(&rig, &rig_pair_info, (KerrWord[]){0, pin(5000, 16, 0)});
        rig.roots[3] = pin(10, 16, 0);
        KerrWord in_frame = pin(5000, 16, 0);
        rig_push_chunk(&rig, &task, 1)[0] = in_frame;
        size_t kept = rig.heap->large.used_bytes - before;
        for (size_t i = 0; i < 3000; i++)
            pin(i * i % 20000, 16, 0);
        rig_collect(&rig, KERR_GC_AS_NEEDED);
        cr_assert_eq(rig.heap->large.used_bytes - before, kept);
        cr_assert_eq(kerr_gc_stats(rig.heap)->full_collections, 0);
        cr_assert_leq(rig.heap->large.high * GC_PAGE_BYTES, 2 * rig.heap->policy.nursery);
        rig_close(&rig);
        rig_free_stack(&task);
    }
}
