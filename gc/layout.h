/* How the collector reads objects and frames. */
#ifndef KERR_GC_LAYOUT_H
#define KERR_GC_LAYOUT_H

#include "gc/state.h"

/* Note [Racing reads]
 *
 * Collecting threads read headers and fields that others may be changing. A word is enough to
 * judge by itself: it is a valid pointer, old or new, or its top bits name a state. So these
 * accesses are relaxed, and compile to plain moves. The right to change an object comes from a
 * block's lock, a mark bit or a selector's lock, and work passes between threads under the crew's
 * lock. */
GC_INLINE KerrWord gc_load(const KerrWord *slot) {
    return __atomic_load_n(slot, __ATOMIC_RELAXED);
}

GC_INLINE void gc_store(KerrWord *slot, KerrWord word) {
    __atomic_store_n(slot, word, __ATOMIC_RELAXED);
}

/* Pairs with the release that ends a selection; see selector.c. */
GC_INLINE KerrWord gc_load_header(const KerrWord *object) {
    return __atomic_load_n(object, __ATOMIC_ACQUIRE);
}

/* A multiple of the size of nearly every object. */
#define GC_LOOKAHEAD_WORDS 60

/* Copying lays a structure out in the order of its traversal. So when a field points far away, the
 * word some way after it is likely to be a field that does the same, and is soon to be visited.
 * Returns that word if it points into `space`, and otherwise 0. */
GC_INLINE KerrWord gc_prefetch_ahead(GcRange space, const KerrWord *field) {
    KerrWord ahead = gc_load(field + GC_LOOKAHEAD_WORDS);
    if (!gc_contains(space, ahead))
        return 0;
    __builtin_prefetch((const void *)ahead);
    return ahead;
}

GC_INLINE KerrWord gc_state(KerrWord word) {
    return word & KERR_STATE_MASK;
}

GC_INLINE bool gc_is_info(KerrWord header) {
    return (header & (KERR_STATE_MASK | KERR_TAG_MASK)) == 0;
}

/* The header of a thunk that stands for `pointer`. */
GC_INLINE KerrWord gc_indirection_to(KerrWord pointer) {
    return kerr_tag(pointer) ? pointer : KERR_ALIAS | pointer;
}

GC_INLINE bool gc_is_indirection(KerrWord header) {
    return kerr_header_is_value(header) || kerr_header_is_alias(header);
}

/* A link of a path keeps a small number between its state and its address. */
#define GC_ADDRESS_BITS 48
#define GC_ADDRESS_MASK (((KerrWord)1 << GC_ADDRESS_BITS) - 1)

_Static_assert(((KerrWord)2 * KERR_MAX_OBJECT_WORDS - 1) << GC_ADDRESS_BITS < (KerrWord)1 << 60,
               "a link must have room for a field's index and a flag");

GC_INLINE KerrWord gc_link(KerrWord address, size_t number) {
    return KERR_PATH | (KerrWord)number << GC_ADDRESS_BITS | address;
}

GC_INLINE KerrWord gc_link_address(KerrWord link) {
    return link & GC_ADDRESS_MASK;
}

GC_INLINE size_t gc_link_number(KerrWord link) {
    return kerr_header_payload(link) >> GC_ADDRESS_BITS;
}

typedef struct GcShape {
    size_t words;
    size_t first; /* the index of the first pointer */
    size_t pointers;
} GcShape;

#define GC_BLACKHOLE_SHAPE ((GcShape){1, 1, 0})

GC_INLINE GcShape gc_shape(const KerrWord *object, const KerrInfo *info) {
    if (GC_LIKELY(info->kind < KERR_PAP))
        return (GcShape){info->words, 1, info->pointers};
    size_t length = gc_load(object + 1);
    if (info->kind == KERR_BYTES)
        return (GcShape){kerr_bytes_words(length), KERR_VECTOR_HEADER_WORDS, 0};
    return (GcShape){kerr_array_words(length), KERR_VECTOR_HEADER_WORDS, length};
}

/* `header` is an info or a blackhole. */
GC_INLINE GcShape gc_shape_by(const KerrWord *object, KerrWord header) {
    if (kerr_header_is_blackhole(header))
        return GC_BLACKHOLE_SHAPE;
    return gc_shape(object, (const KerrInfo *)header);
}

GC_INLINE GcShape gc_shape_of(const KerrWord *object) {
    return gc_shape_by(object, gc_load(object));
}

GC_INLINE KerrTaskRoots *gc_handle_task(const KerrWord *handle, const KerrInfo *info) {
    return (KerrTaskRoots *)handle[info->words - 1];
}

#endif
