/* Moves one young object. This is the inner step of both copying orders.
 *
 * A nursery object goes to the survivor space. It goes to the old space instead if it has survived
 * before, if an old object points to it, or if the survivor space is full. */
#ifndef KERR_GC_EVACUATE_H
#define KERR_GC_EVACUATE_H

#include "gc/layout.h"
#include "gc/lock.h"
#include "gc/pinned.h"
#include "gc/remembered.h"
#include "gc/selector.h"

/* The address ranges that the loops test, held apart from the heap so that they stay in registers
 * across stores. */
typedef struct GcSpaces {
    GcRange from;
    GcRange young;
    GcRange nurseries;
} GcSpaces;

GC_INLINE GcSpaces gc_spaces(const KerrHeap *heap) {
    return (GcSpaces){heap->condemned, heap->young, heap->nurseries};
}

typedef struct GcMove {
    KerrWord pointer; /* what the slot should now hold */
    /* If this call made the copy: the original, and the copy's pointers, still to be traced. */
    KerrWord *original;
    KerrWord *fields;
    size_t count;
} GcMove;

/* Returns a cursor with room for a small object: `cursor` itself, or else the old space's. */
GcCursor *gc_refill(GcThread *thread, GcCursor *cursor, size_t words);

/* Most objects have two to four words, for which a call or a loop costs more than the moves. */
GC_INLINE void gc_copy_payload(KerrWord *to, const KerrWord *from, size_t words) {
    if (GC_UNLIKELY(words < 2))
        return;
    to[1] = gc_load(from + 1);
    to[words - 1] = gc_load(from + words - 1);
    for (size_t i = 2; i < words - 1; i++)
        to[i] = gc_load(from + i);
}

/* `pointer` must be in `from_space`. Objects in `may_age` go to the survivor space. */
GC_INLINE GcMove gc_evacuate(GcThread *thread, GcRange from_space, GcRange may_age,
                             KerrWord pointer) {
    for (;;) {
        KerrWord *from = kerr_untag(pointer);
        KerrWord header = gc_load_header(from);
        KerrWord new_header = header;
        GcShape shape;
        if (GC_LIKELY(gc_is_info(header))) {
            const KerrInfo *info = (const KerrInfo *)header;
            shape = (GcShape){info->words, 1, info->pointers};
            if (GC_UNLIKELY(info->kind >= KERR_SELECTOR)) {
                if (info->kind == KERR_SELECTOR) {
                    gc_reduce_selector(thread, from);
                    continue;
                }
                shape = gc_shape(from, info);
            }
        } else if (gc_is_indirection(header)) {
            pointer = kerr_tag(header) ? header : gc_follow(thread->heap, pointer);
            if (!gc_contains(from_space, pointer))
                return (GcMove){.pointer = pointer};
            continue;
        } else if (gc_state(header) == KERR_FORWARDED) {
            return (GcMove){.pointer = kerr_header_payload(header) | kerr_tag(pointer)};
        } else if (gc_state(header) == KERR_BLACKHOLE) {
            shape = GC_BLACKHOLE_SHAPE;
        } else if (gc_state(header) == KERR_STUCK) {
            new_header = kerr_header_payload(header);
            shape = gc_shape(from, (const KerrInfo *)new_header);
        } else {
            gc_await_selector(from, header);
            continue;
        }

        if (!gc_owns_block(thread, pointer)) {
            gc_lock_block(thread, pointer);
            continue;
        }
        GcCursor *cursor = gc_contains(may_age, pointer) ? &thread->survivor : &thread->old;
        if (GC_UNLIKELY((KerrWord)cursor->top + shape.words * GC_WORD_BYTES >
                        (KerrWord)cursor->end))
            cursor = gc_refill(thread, cursor, shape.words);
        KerrWord *to = cursor->top;
        to[0] = new_header;
        gc_copy_payload(to, from, shape.words);
        gc_store(from, KERR_FORWARDED | (KerrWord)to);
        cursor->top = to + shape.words;
        thread->object_words += shape.words;
        return (GcMove){(KerrWord)to | kerr_tag(pointer), from, to + shape.first, shape.pointers};
    }
}

/* Moves the from-space object `pointer` that a heap field holds, and updates the field. */
GC_INLINE GcMove gc_move_field(GcThread *thread, GcSpaces spaces, KerrWord *field,
                               KerrWord pointer) {
    bool is_old = !gc_contains(spaces.young, (KerrWord)field);
    GcRange may_age = {spaces.nurseries.start, is_old ? 0 : spaces.nurseries.bytes};
    GcMove move = gc_evacuate(thread, spaces.from, may_age, pointer);
    gc_store(field, move.pointer);
    if (GC_UNLIKELY(is_old && gc_contains(spaces.young, move.pointer)))
        gc_remember(thread, field);
    return move;
}

#endif
