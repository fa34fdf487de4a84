/* Note [Threading]
 *
 * As in Spitbol, an object's header becomes the head of a list through all the slots that point to
 * it, and the real header ends the list. Once the object's new address is known, one walk of the
 * list updates every slot and restores the header. So no table of addresses is needed.
 *
 * The old space is cut into regions, and the objects of each slide down within it, so one thread
 * can do a region by itself. Only pointers between regions need more. Barriers divide four phases:
 *
 *   1. Going up a region, update the slots threaded so far, which are at lower addresses, and
 *      thread each object's pointers into the region. Note the blocks with pointers out of it.
 *   2. Thread those pointers, and the roots. Each is one atomic swap of the target's header.
 *   3. Update the lists that now pass through another region's objects, before those move.
 *   4. Going up a region, update the slots that are left, and move each object.
 *
 * Phases 2 and 3 visit only the blocks that were noted, and a heap of one region has none. */
#include "gc/compact.h"

#include "gc/bitmap.h"
#include "gc/blocks.h"
#include "gc/crew.h"
#include "gc/remembered.h"
#include "gc/threading.h"

/* A block with this much alive gains too little from sliding. */
#define DENSE_BLOCK_WORDS (GC_BLOCK_WORDS - GC_BLOCK_WORDS / 16)

/* Where the next object of a region goes. It passes through used blocks only. */
typedef struct Top {
    KerrWord *next;
    KerrWord *end;
} Top;

static Top top_at(KerrWord *next) {
    return (Top){next, (KerrWord *)gc_round_up((KerrWord)next + 1, GC_BLOCK_BYTES)};
}

/* There is one, since no object goes above its own block. */
static Top next_used_block(const KerrHeap *heap, KerrWord *start) {
    while (gc_block_at(heap, (KerrWord)start)->state != GC_BLOCK_USED)
        start += GC_BLOCK_WORDS;
    return top_at(start);
}

/* Gives an object its new address, `top->next`: restores its header, and updates its list. */
GC_INLINE GcShape place(const KerrHeap *heap, KerrWord *object, Top *top) {
    GcShape shape = gc_threaded_shape(object);
    if (GC_UNLIKELY(top->next + shape.words > top->end))
        *top = next_used_block(heap, top->end);
    KERR_ASSERT(top->next <= object, "objects only slide down");
    gc_unthread(object, top->next);
    return shape;
}

static GcBitWalk walk_block(const KerrHeap *heap, size_t index) {
    return gc_bit_walk(gc_marks(heap), gc_old_block_range(heap, index));
}

static bool is_dense(const KerrHeap *heap, size_t index) {
    size_t words = 0;
    GcBitWalk walk = walk_block(heap, index);
    for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk))
        words += gc_shape_of(object).words;
    return words >= DENSE_BLOCK_WORDS;
}

/* The first block of a region that will slide, or the region's end. */
static size_t first_to_slide(const KerrHeap *heap, GcRegion region) {
    size_t index = region.first;
    while (index < region.end && (heap->old.blocks[index].state != GC_BLOCK_USED ||
                                  (heap->old.spares_dense_blocks && is_dense(heap, index))))
        index++;
    return index;
}

/* The addresses that phase 1 tells apart. */
typedef struct Bounds {
    GcRange old;
    GcRange region;
    GcRange sliding;
} Bounds;

/* Returns whether any of the fields points to another region. */
GC_INLINE bool thread_fields_within(const Bounds *bounds, KerrWord *object, GcShape shape) {
    bool points_out = false;
    for (size_t i = shape.first; i < shape.first + shape.pointers; i++) {
        KerrWord pointer = object[i];
        if (gc_contains(bounds->sliding, pointer))
            gc_thread_slot(object + i, pointer);
        else if (gc_contains(bounds->old, pointer))
            points_out |= !gc_contains(bounds->region, pointer);
    }
    return points_out;
}

static void thread_within_region(GcThread *thread, size_t number) {
    const KerrHeap *heap = thread->heap;
    GcRegion region = gc_region(heap, number);
    GcRegion sliding = {first_to_slide(heap, region), region.end};
    const Bounds bounds = {gc_old_extent(heap), gc_region_range(heap, region),
                           gc_region_range(heap, sliding)};
    Top top = top_at((KerrWord *)bounds.sliding.start);
    for (size_t index = region.first; index < region.end; index++) {
        GcBlock *block = &heap->old.blocks[index];
        const bool slides = index >= sliding.first;
        block->plan = (GcBlockPlan){
            .slides = slides && block->state == GC_BLOCK_USED, .top = top.next, .top_end = top.end};
        if (block->state != GC_BLOCK_USED)
            continue;
        bool points_out = false;
        GcBitWalk walk = walk_block(heap, index);
        for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk)) {
            GcShape shape = slides ? place(heap, object, &top) : gc_shape_of(object);
            points_out |= thread_fields_within(&bounds, object, shape);
            top.next += slides ? shape.words : 0;
        }
        block->plan.points_out = points_out;
    }
}

static void thread_out_of_region(GcThread *thread, size_t number) {
    const KerrHeap *heap = thread->heap;
    GcRegion region = gc_region(heap, number);
    for (size_t index = region.first; index < region.end; index++) {
        if (heap->old.blocks[index].plan.points_out)
            gc_thread_objects(thread, gc_old_block_range(heap, index),
                              gc_region_range(heap, region));
    }
}

static void update_other_regions(GcThread *thread, size_t number) {
    const KerrHeap *heap = thread->heap;
    GcRegion region = gc_region(heap, number);
    for (size_t index = region.first; index < region.end; index++) {
        const GcBlockPlan *plan = &heap->old.blocks[index].plan;
        if (!plan->is_pointed_into)
            continue;
        Top top = {plan->top, plan->top_end};
        GcBitWalk walk = walk_block(heap, index);
        for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk)) {
            GcShape shape = place(heap, object, &top);
            top.next += shape.words;
        }
    }
}

GC_INLINE Top slide_block(GcThread *thread, size_t index, Top top) {
    const KerrHeap *heap = thread->heap;
    const GcRange young = heap->young;
    GcBitWalk walk = walk_block(heap, index);
    for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk)) {
        GcShape shape = place(heap, object, &top);
        for (size_t i = 0; i < shape.words; i++)
            top.next[i] = object[i];
        for (size_t i = shape.first; i < shape.first + shape.pointers; i++) {
            if (gc_contains(young, top.next[i]))
                gc_remember(thread, top.next + i);
        }
        top.next += shape.words;
    }
    return top;
}

static void slide_region(GcThread *thread, size_t number) {
    KerrHeap *heap = thread->heap;
    GcRegion region = gc_region(heap, number);
    Top top = {0};
    for (size_t index = region.first; index < region.end; index++) {
        const GcBlockPlan *plan = &heap->old.blocks[index].plan;
        if (plan->slides)
            top = slide_block(thread, index, (Top){plan->top, plan->top_end});
    }
    gc_unmark_region(thread, number);
    if (top.next)
        gc_truncate_region(thread, region, top.next);
}

static bool slides(const KerrHeap *heap, const KerrWord *slot) {
    return gc_contains(heap->old.range, (KerrWord)slot) &&
           gc_block_at(heap, (KerrWord)slot)->plan.slides;
}

void gc_compact(GcThread *leader, GcCompaction compaction) {
    KerrHeap *heap = leader->heap;
    size_t regions = gc_region_count(heap);
    heap->old.spares_dense_blocks = compaction == GC_COMPACT_SPARSE;
    gc_for_each_item(leader, thread_within_region, regions);
    gc_forget_slots(heap, slides);
    gc_for_each_worker(leader, gc_thread_roots);
    gc_for_each_item(leader, thread_out_of_region, regions);
    gc_for_each_item(leader, update_other_regions, regions);
    for (unsigned i = 0; i < heap->options.workers; i++)
        heap->threads[i].old = (GcCursor){0};
    gc_for_each_item(leader, slide_region, regions);
    gc_count_blocks(&heap->old);
    gc_restore_cafs(heap);
}
