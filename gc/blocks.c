#include "gc/blocks.h"

#include "gc/bitmap.h"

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

static void free_block(GcOldSpace *old, size_t index) {
    old->blocks[index].state = GC_BLOCK_FREE;
    old->used--;
    old->rover = gc_min(old->rover, index);
}

void gc_take_old_block(GcThread *thread, GcCursor *cursor) {
    GcOldSpace *old = &thread->heap->old;
    lock_if_shared(thread);
    while (old->rover < old->high && old->blocks[old->rover].state == GC_BLOCK_USED)
        old->rover++;
    size_t index = old->rover++;
    /* The space is bigger than the limit by more than one collection can promote. */
    if (index >= old->range.bytes / GC_BLOCK_BYTES)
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

void gc_sweep_blocks(KerrHeap *heap) {
    for (size_t index = 0; index < heap->old.high; index++) {
        if (heap->old.blocks[index].state != GC_BLOCK_USED)
            continue;
        GcBitWalk walk = gc_bit_walk(gc_marks(heap), gc_old_block_range(heap, index));
        if (!gc_bit_next(&walk))
            free_block(&heap->old, index);
    }
    for (unsigned i = 0; i < heap->options.workers; i++) {
        GcCursor *cursor = &heap->threads[i].old;
        if (cursor->end && gc_block_at(heap, (KerrWord)(cursor->end - 1))->state != GC_BLOCK_USED)
            *cursor = cursor_at(NULL, NULL);
    }
}

void gc_truncate_blocks(KerrHeap *heap, KerrWord *top) {
    GcOldSpace *old = &heap->old;
    KerrWord end = gc_round_up((KerrWord)top, GC_BLOCK_BYTES);
    size_t count = (end - old->range.start) / GC_BLOCK_BYTES;
    for (size_t index = 0; index < old->high; index++) {
        if (index < count)
            use_block(old, index);
        else if (old->blocks[index].state == GC_BLOCK_USED)
            free_block(old, index);
    }
    old->rover = count;
    for (unsigned i = 0; i < heap->options.workers; i++)
        heap->threads[i].old = cursor_at(NULL, NULL);
    if ((KerrWord)top != end)
        heap->threads[0].old = cursor_at(top, (KerrWord *)end);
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
