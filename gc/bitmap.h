/* Bitmaps with one bit for each word of the heap.
 *
 * During a full collection, a bit of `heap->marks` says that a live object starts at that word.
 * Between collections it says that the word is a field in a remembered set.
 *
 * A bit publishes nothing, so every access is relaxed. See Note [Block locks] for who may set one.
 */
#ifndef KERR_GC_BITMAP_H
#define KERR_GC_BITMAP_H

#include "gc/state.h"

#include <string.h>

#define GC_CELL_BITS 64
#define GC_CELL_SPAN (GC_CELL_BITS * GC_WORD_BYTES) /* heap bytes for each cell of a bitmap */

typedef struct GcBitmap {
    uint64_t *cells;
    KerrWord base;
} GcBitmap;

GC_INLINE size_t gc_bitmap_bytes(size_t heap_bytes) {
    return heap_bytes / GC_CELL_BITS;
}

GC_INLINE GcBitmap gc_marks(const KerrHeap *heap) {
    return (GcBitmap){heap->marks, heap->all.start};
}

/* An address may carry a tag. */
GC_INLINE uint64_t *gc_bit_cell(GcBitmap bitmap, KerrWord address) {
    return bitmap.cells + (address - bitmap.base) / GC_CELL_SPAN;
}

GC_INLINE uint64_t gc_bit_mask(KerrWord address) {
    return (uint64_t)1 << (address / GC_WORD_BYTES % GC_CELL_BITS);
}

GC_INLINE bool gc_bit_test(GcBitmap bitmap, KerrWord address) {
    return __atomic_load_n(gc_bit_cell(bitmap, address), __ATOMIC_RELAXED) & gc_bit_mask(address);
}

/* Not a read-modify-write: of two threads that change one cell at once, one may lose its bit. */
GC_INLINE void gc_bit_set(GcBitmap bitmap, KerrWord address) {
    uint64_t *cell = gc_bit_cell(bitmap, address);
    uint64_t bits = __atomic_load_n(cell, __ATOMIC_RELAXED) | gc_bit_mask(address);
    __atomic_store_n(cell, bits, __ATOMIC_RELAXED);
}

/* Returns whether this call was the one that set the bit. See Note [Racing reads]. */
GC_INLINE bool gc_bit_win(GcBitmap bitmap, KerrWord address) {
    uint64_t mask = gc_bit_mask(address);
    return !(__atomic_fetch_or(gc_bit_cell(bitmap, address), mask, __ATOMIC_RELAXED) & mask);
}

/* Clears whole cells, so the range must start on a cell's boundary. */
GC_INLINE void gc_bits_clear(GcBitmap bitmap, GcRange range) {
    memset(gc_bit_cell(bitmap, range.start), 0,
           gc_bitmap_bytes(gc_round_up(range.bytes, GC_CELL_SPAN)));
}

/* Visits set bits in address order. The range must start on a cell's boundary. */
typedef struct GcBitWalk {
    const uint64_t *cell;
    uint64_t bits;
    KerrWord address; /* of the current cell's first word */
    KerrWord end;
} GcBitWalk;

GC_INLINE GcBitWalk gc_bit_walk(GcBitmap bitmap, GcRange range) {
    const uint64_t *cell = gc_bit_cell(bitmap, range.start);
    return (GcBitWalk){cell, range.bytes ? *cell : 0, range.start, range.start + range.bytes};
}

/* Returns NULL at the end. */
GC_INLINE KerrWord *gc_bit_next(GcBitWalk *walk) {
    while (!walk->bits) {
        walk->address += GC_CELL_SPAN;
        if (walk->address >= walk->end)
            return NULL;
        walk->bits = *++walk->cell;
    }
    KerrWord *word = (KerrWord *)walk->address + __builtin_ctzll(walk->bits);
    walk->bits &= walk->bits - 1;
    return word;
}

#endif
