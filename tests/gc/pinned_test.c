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
            kerr_vector_payload(rig.roots[0])[i / 200] = bytes;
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
