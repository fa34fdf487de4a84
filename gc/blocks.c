#include "gc/blocks.h"

#include "gc/bitmap.h"
#include "gc/crew.h"

/* Several regions for each thread even out their work. More would only add pointers between them,
 * and each can end in a block that is nearly empty. */
#define REGIONS_PER_THREAD 8
#define LEAST_REGION_BLOCKS 32
#define LEAST_EAGER_REGION_BLOCKS 2

static void lock_if_shared(GcThread *thread) {
    if (thread->shared)
        pthread_mutex_lock(&thread->heap->space_lock);
}

static void unlock_if_shared(GcThread *thread) {
    if (thread->shared)
        pthread_mutex_unlock(&thread->heap->space_lock);
}

static GcCursor cursor_at(KerrWord *top, KerrWord *end) {
    return (GcCursor){.top = top, .end = end, .scan = top};
}

static void use_block(GcOldSpace *old, size_t index) {
    GcBlock *block = &old->blocks[index];
    old->resident += block->state == GC_BLOCK_RELEASED;
    old->used += block->state != GC_BLOCK_USED;
    old->high = gc_max(old->high, index + 1);
    block->state = GC_BLOCK_USED;
}

void gc_take_old_block(GcThread *thread, GcCursor *cursor) {
    GcOldSpace *old = &thread->heap->old;
    lock_if_shared(thread);
    while (old->rover < old->high && old->blocks[old->rover].state == GC_BLOCK_USED)
        old->rover++;
    size_t index = old->rover++;
    /* The space is bigger than the limit by more than one collection can promote. Its last
     * block stays empty, for gc_prefetch_ahead. */
    if (index + 1 >= old->range.bytes / GC_BLOCK_BYTES)
        kerr_panic(__func__, "the program went on allocating after the heap was exhausted");
    use_block(old, index);
    unlock_if_shared(thread);
    KerrWord *start = (KerrWord *)gc_old_block_range(thread->heap, index).start;
    *cursor = cursor_at(start, start + GC_BLOCK_WORDS);
}

bool gc_take_survivor_block(GcThread *thread, GcCursor *cursor) {
    KerrHeap *heap = thread->heap;
    lock_if_shared(thread);
    GcRange taken = gc_survivors(heap);
    bool has_room = taken.bytes < heap->policy.survivor_limit;
    if (has_room) {
        KerrWord *start = (KerrWord *)(taken.start + taken.bytes);
        *cursor = cursor_at(start, start + GC_BLOCK_WORDS);
        heap->survivor_bytes += GC_BLOCK_BYTES;
    }
    unlock_if_shared(thread);
    return has_room;
}

static size_t blocks_per_region(const KerrHeap *heap) {
    size_t regions = heap->crew.open ? heap->crew.capacity * REGIONS_PER_THREAD : 1;
    size_t least = heap->options.always_parallel ? LEAST_EAGER_REGION_BLOCKS : LEAST_REGION_BLOCKS;
    return gc_max(least, heap->old.high / regions + 1);
}

size_t gc_region_count(const KerrHeap *heap) {
    return gc_round_up(heap->old.high, heap->old.region_blocks) / heap->old.region_blocks;
}

static void sweep_region(GcThread *thread, size_t number) {
    const KerrHeap *heap = thread->heap;
    GcRegion region = gc_region(heap, number);
    for (size_t index = region.first; index < region.end; index++) {
        if (heap->old.blocks[index].state != GC_BLOCK_USED)
            continue;
        GcBitWalk walk = gc_bit_walk(gc_marks(heap), gc_old_block_range(heap, index));
        if (!gc_bit_next(&walk))
            heap->old.blocks[index].state = GC_BLOCK_FREE;
    }
}

void gc_sweep_blocks(GcThread *leader) {
    KerrHeap *heap = leader->heap;
    heap->old.region_blocks = blocks_per_region(heap);
    gc_for_each_item(leader, sweep_region, gc_region_count(heap));
    gc_count_blocks(&heap->old);
    for (unsigned i = 0; i < heap->options.workers; i++) {
        GcCursor *cursor = &heap->threads[i].old;
        if (cursor->end && gc_block_at(heap, (KerrWord)(cursor->end - 1))->state != GC_BLOCK_USED)
            *cursor = cursor_at(NULL, NULL);
    }
}

void gc_unmark(const KerrHeap *heap, GcRange range) {
    gc_bits_clear(gc_marks(heap), range);
    for (size_t offset = 0; offset < range.bytes; offset += GC_BLOCK_BYTES)
        gc_block_at(heap, range.start + offset)->lockings = 0;
}

void gc_unmark_region(GcThread *thread, size_t number) {
    const KerrHeap *heap = thread->heap;
    GcRegion region = gc_region(heap, number);
    for (size_t index = region.first; index < region.end; index++) {
        if (heap->old.blocks[index].state == GC_BLOCK_USED)
            gc_unmark(heap, gc_old_block_range(heap, index));
    }
}

void gc_truncate_region(GcThread *thread, GcRegion region, KerrWord *top) {
    GcOldSpace *old = &thread->heap->old;
    KerrWord end = gc_round_up((KerrWord)top, GC_BLOCK_BYTES);
    for (size_t index = (end - old->range.start) / GC_BLOCK_BYTES; index < region.end; index++) {
        if (old->blocks[index].state == GC_BLOCK_USED)
            old->blocks[index].state = GC_BLOCK_FREE;
    }
    if (end - (KerrWord)top > (KerrWord)thread->old.end - (KerrWord)thread->old.top)
        thread->old = cursor_at(top, (KerrWord *)end);
}

void gc_count_blocks(GcOldSpace *old) {
    old->used = 0;
    old->rover = 0;
    for (size_t index = 0; index < old->high; index++)
        old->used += old->blocks[index].state == GC_BLOCK_USED;
    KERR_ASSERT(old->used <= old->resident, "every used block is resident");
}

/* Releases the run of unused blocks that starts at `first`, and returns the index after it. */
static size_t release_run(KerrHeap *heap, size_t first) {
    GcOldSpace *old = &heap->old;
    size_t end = first;
    for (; end < old->high && old->blocks[end].state != GC_BLOCK_USED; end++) {
        old->resident -= old->blocks[end].state == GC_BLOCK_FREE;
        old->blocks[end].state = GC_BLOCK_RELEASED;
    }
    GcRange run = {gc_old_block_range(heap, first).start, (end - first) * GC_BLOCK_BYTES};
    if (end == old->high) /* the system may have backed the rest of a huge page */
        run.bytes = gc_round_up(run.start + run.bytes, HUGE_PAGE_BYTES) - run.start;
    gc_release(run);
    gc_release(
        (GcRange){(KerrWord)gc_bit_cell(gc_marks(heap), run.start), gc_bitmap_bytes(run.bytes)});
    return end;
}

void gc_release_blocks(KerrHeap *heap, size_t keep_bytes) {
    GcOldSpace *old = &heap->old;
    size_t keep = keep_bytes / GC_BLOCK_BYTES;
    if (old->resident - old->used <= keep)
        return;
    size_t index = 0;
    while (index < old->high) {
        if (old->blocks[index].state != GC_BLOCK_FREE) {
            index++;
        } else if (keep > 0) {
            keep--;
            index++;
        } else {
            index = release_run(heap, index);
        }
    }
    while (old->high > 0 && old->blocks[old->high - 1].state == GC_BLOCK_RELEASED)
        old->high--;
}
