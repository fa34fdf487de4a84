#include "gc/census.h"

#include "gc/bitmap.h"
#include "gc/blocks.h"
#include "gc/layout.h"

static void count_marked(const KerrHeap *heap, GcRange range) {
    GcBitWalk walk = gc_bit_walk(gc_marks(heap), range);
    for (const KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk)) {
        const KerrInfo *info = gc_is_info(*object) ? (const KerrInfo *)*object : NULL;
        heap->client.live_object(heap->client.context, info,
                                 info ? kerr_object_words(object, info) : 1);
    }
}

void gc_take_census(KerrHeap *heap) {
    if (!heap->client.live_object)
        return;
    count_marked(heap, gc_old_extent(heap));
    count_marked(heap, gc_survivors(heap));
    count_marked(heap, (GcRange){heap->large.range.start, heap->large.high * GC_PAGE_BYTES});
    for (unsigned i = 0; i < heap->options.workers; i++)
        count_marked(heap, gc_nursery_in_use(heap, i));
}
