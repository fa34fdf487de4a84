/* The blocks of the old and survivor spaces. */
#ifndef KERR_GC_BLOCKS_H
#define KERR_GC_BLOCKS_H

#include "gc/state.h"

/* Points the cursor at an empty block, lowest addresses first. */
void gc_take_old_block(GcThread *thread, GcCursor *cursor);

/* Returns false, and leaves the cursor alone, when the survivor space is full. */
bool gc_take_survivor_block(GcThread *thread, GcCursor *cursor);

/* Frees every old block that has no mark. */
void gc_sweep_blocks(KerrHeap *heap);

/* Records that compaction has packed the old space up to `top`. */
void gc_truncate_blocks(KerrHeap *heap, KerrWord *top);

/* Gives back to the system all free blocks but the lowest `keep_bytes` of them. */
void gc_release_blocks(KerrHeap *heap, size_t keep_bytes);

GC_INLINE GcBlock *gc_block_at(const KerrHeap *heap, KerrWord address) {
    return &heap->blocks[(address - heap->all.start) / GC_BLOCK_BYTES];
}

GC_INLINE GcRange gc_old_block_range(const KerrHeap *heap, size_t index) {
    return (GcRange){heap->old.range.start + index * GC_BLOCK_BYTES, GC_BLOCK_BYTES};
}

/* Covers every used block. */
GC_INLINE GcRange gc_old_extent(const KerrHeap *heap) {
    return (GcRange){heap->old.range.start, heap->old.high * GC_BLOCK_BYTES};
}

#endif
