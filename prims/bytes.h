/* Making byte arrays inside a block primitive; see Note [Block primitives]. */
#ifndef REDUCER_PRIMS_BYTES_H
#define REDUCER_PRIMS_BYTES_H

#include "kerr/abi.h"

/* More elements than any heap can hold, yet few enough that no size in words overflows. */
#define KERR_ABSURD_LENGTH ((size_t)1 << 48)

/* Enough for any C type. */
#define KERR_PINNED_ALIGNMENT 16

static inline size_t kerr_limit_length(size_t length) {
    return length < KERR_ABSURD_LENGTH ? length : KERR_ABSURD_LENGTH;
}

/* A tagged byte array that never moves, or 0 if the primitive must restart. */
static inline KerrWord kerr_allocate_pinned_bytes(KerrWorker *w, size_t length, size_t alignment) {
    size_t words = kerr_bytes_words(kerr_limit_length(length));
    KerrWord *object = kerr_allocate_pinned(&w->mutator, words, alignment);
    if (!object) {
        w->wanted_words = KERR_MAX_SMALL_WORDS + words; /* the nursery is no help */
        return 0;
    }
    object[0] = (KerrWord)&kerr_bytes_info;
    object[1] = length;
    return (KerrWord)object + KERR_TAG_VALUE;
}

/* The same, but in the nursery if it is small. */
static inline KerrWord kerr_allocate_bytes(KerrWorker *w, KerrWord **hp, size_t length) {
    size_t words = kerr_bytes_words(kerr_limit_length(length));
    if (KERR_UNLIKELY(words > KERR_MAX_SMALL_WORDS))
        return kerr_allocate_pinned_bytes(w, length, KERR_PINNED_ALIGNMENT);
    KerrWord *object = kerr_allocate(w, hp, words);
    if (!object)
        return 0;
    object[0] = (KerrWord)&kerr_bytes_info;
    object[1] = length;
    return (KerrWord)object + KERR_TAG_VALUE;
}

/* Shortens the array that was just made, and gives the new heap pointer. */
static inline KerrWord *kerr_shrink_bytes(KerrWord bytes, KerrWord *hp, size_t length) {
    KerrWord *object = kerr_untag(bytes);
    size_t old_words = kerr_bytes_words(object[1]);
    object[1] = length;
    return old_words > KERR_MAX_SMALL_WORDS ? hp : object + kerr_bytes_words(length);
}

#endif
