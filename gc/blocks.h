/* The blocks of the old and survivor spaces. */
#ifndef KERR_GC_BLOCKS_H
#define KERR_GC_BLOCKS_H

#include "gc/state.h"

/* Points the cursor at an empty block, lowest addresses first. */
void gc_take_old_block(GcThread *thread, GcCursor *cursor);

/* Returns false, and leaves the cursor alone, when the survivor space is full. */
bool gc_take_survivor_block(GcThread *thread, GcCursor *cursor);

/* A run of old blocks, which one thread sweeps or compacts. */
typedef struct GcRegion {
    size_t first;
    size_t end;
} GcRegion;

/* Cuts the old space into regions, and frees every block that has no mark. */
void gc_sweep_blocks(GcThread *leader);
size_t gc_region_count(const KerrHeap *heap);

/* Readies some blocks for the next marking. The second is a GcItemJob. */
void gc_unmark(const KerrHeap *heap, GcRange range);
void gc_unmark_region(GcThread *thread, size_t number);

/* Records that compaction has packed a region up to `top`. The thread may go on filling it. */
void gc_truncate_region(GcThread *thread, GcRegion region, KerrWord *top);

/* Call this after a phase that frees blocks. */
void gc_count_blocks(GcOldSpace *old);

/* Gives back to the system all free blocks but the lowest `keep_bytes` of them. */
void gc_release_blocks(KerrHeap *heap, size_t keep_bytes);

GC_INLINE GcBlock *gc_block_at(const KerrHeap *heap, KerrWord address) {
    return &heap->blocks[(address - heap->all.start) / GC_BLOCK_BYTES];
}

GC_INLINE GcRange gc_old_block_range(const KerrHeap *heap, size_t index) {
    return (GcRange){heap->old.range.start + index * GC_BLOCK_BYTES, GC_BLOCK_BYTES};
}

GC_INLINE GcRegion gc_region(const KerrHeap *heap, size_t number) {
    size_t blocks = heap->old.region_blocks;
    return (GcRegion){number * blocks, gc_min((number + 1) * blocks, heap->old.high)};
}

GC_INLINE GcRange gc_region_range(const KerrHeap *heap, GcRegion region) {
    return (GcRange){gc_old_block_range(heap, region.first).start,
                     (region.end - region.first) * GC_BLOCK_BYTES};
}

/* Covers every used block. */
GC_INLINE GcRange gc_old_extent(const KerrHeap *heap) {
    return (GcRange){heap->old.range.start, heap->old.high * GC_BLOCK_BYTES};
}

#endif
