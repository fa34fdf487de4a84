/* Making and copying arrays, bytes and mutable variables. */
#include "kerr/prims.h"
#include "prims/bytes.h"

#include <stdbool.h>
#include <string.h>

/* r0 = the length, r1 = every element. */
KERR_BLOCK(kerr_prim_new_array) {
    size_t length = kerr_limit_length(r0);
    KerrWord *array = kerr_allocate(w, &hp, kerr_array_words(length));
    if (!array)
        return kerr_restart(kerr_prim_new_array, KERR_POINTER(1), w, sp, hp, r0, r1, r2);
    array[0] = (KerrWord)&kerr_array_info;
    array[1] = length;
    for (size_t i = 0; i < length; i++)
        array[KERR_VECTOR_HEADER_WORDS + i] = r1;
    KERR_RETURN(w, sp, hp, (KerrWord)array + KERR_TAG_VALUE, r1, r2);
}

KERR_BLOCK(kerr_prim_new_array_of_arrays) {
    KERR_JUMP(kerr_prim_new_array, w, sp, hp, r0, 0, 0);
}

/* r0 = an array, r1 = the start of a slice, r2 = its length. */
KERR_BLOCK(kerr_prim_clone_array) {
    size_t length = kerr_limit_length(r2);
    KerrWord *array = kerr_allocate(w, &hp, kerr_array_words(length));
    if (!array)
        return kerr_restart(kerr_prim_clone_array, KERR_POINTER(0), w, sp, hp, r0, r1, r2);
    array[0] = (KerrWord)&kerr_array_info;
    array[1] = length;
    memcpy(array + KERR_VECTOR_HEADER_WORDS, kerr_vector_payload(r0) + r1, length * sizeof *array);
    KERR_RETURN(w, sp, hp, (KerrWord)array + KERR_TAG_VALUE, r1, r2);
}

/* r0 = the length. */
KERR_BLOCK(kerr_prim_new_byte_array) {
    KerrWord bytes = kerr_allocate_bytes(w, &hp, r0);
    if (!bytes)
        return kerr_restart(kerr_prim_new_byte_array, 0, w, sp, hp, r0, r1, r2);
    KERR_RETURN(w, sp, hp, bytes, r1, r2);
}

/* r0 = the length. */
KERR_BLOCK(kerr_prim_new_pinned_bytes) {
    KerrWord bytes = kerr_allocate_pinned_bytes(w, r0, KERR_PINNED_ALIGNMENT);
    if (!bytes)
        return kerr_restart(kerr_prim_new_pinned_bytes, 0, w, sp, hp, r0, r1, r2);
    KERR_RETURN(w, sp, hp, bytes, r1, r2);
}

/* r0 = the length, r1 = the alignment, which is rounded up to a power of two. */
KERR_BLOCK(kerr_prim_new_aligned_bytes) {
    size_t alignment = KERR_PINNED_ALIGNMENT;
    while (alignment < kerr_limit_length(r1))
        alignment *= 2;
    KerrWord bytes = kerr_allocate_pinned_bytes(w, r0, alignment);
    if (!bytes)
        return kerr_restart(kerr_prim_new_aligned_bytes, 0, w, sp, hp, r0, r1, r2);
    KERR_RETURN(w, sp, hp, bytes, r1, r2);
}

int64_t kerr_prim_is_pinned(KerrWorker *w, KerrWord bytes) {
    return kerr_is_pinned(&w->mutator, bytes);
}

/* r0 = the first value. */
KERR_BLOCK(kerr_prim_new_mut_var) {
    KerrWord *cell = kerr_allocate(w, &hp, 2);
    if (!cell)
        return kerr_restart(kerr_prim_new_mut_var, KERR_POINTER(0), w, sp, hp, r0, r1, r2);
    cell[0] = (KerrWord)&kerr_cell_info;
    cell[1] = r0;
    KERR_RETURN(w, sp, hp, (KerrWord)cell + KERR_TAG_VALUE, r1, r2);
}

/* The two ranges may overlap. A young array needs no barrier. */
void kerr_prim_copy_array(KerrWorker *w, KerrWord from, int64_t from_index, KerrWord to,
                          int64_t to_index, int64_t count) {
    if (kerr_is_young(&w->mutator, to)) {
        memmove(kerr_vector_payload(to) + to_index, kerr_vector_payload(from) + from_index,
                (size_t)count * sizeof(KerrWord));
        return;
    }
    bool backwards = from == to && from_index < to_index;
    for (int64_t done = 0; done < count; done++) {
        int64_t i = backwards ? count - 1 - done : done;
        kerr_prim_write_array(w, to, to_index + i, kerr_prim_read_array(from, from_index + i));
    }
}

static char *byte_at(KerrWord bytes, int64_t index) {
    return (char *)kerr_vector_payload(bytes) + index;
}

void kerr_prim_copy_bytes(KerrWord from, int64_t from_index, KerrWord to, int64_t to_index,
                          int64_t count) {
    memmove(byte_at(to, to_index), byte_at(from, from_index), (size_t)count);
}

/* With a count of 0, the address of these two may be null. */
void kerr_prim_copy_bytes_in(int64_t from, KerrWord to, int64_t to_index, int64_t count) {
    if (count > 0)
        memmove(byte_at(to, to_index), (const char *)from, (size_t)count);
}

void kerr_prim_copy_bytes_out(KerrWord from, int64_t from_index, int64_t to, int64_t count) {
    if (count > 0)
        memmove((char *)to, byte_at(from, from_index), (size_t)count);
}

int64_t kerr_prim_compare_bytes(KerrWord a, int64_t a_index, KerrWord b, int64_t b_index,
                                int64_t count) {
    return memcmp(byte_at(a, a_index), byte_at(b, b_index), (size_t)count);
}

void kerr_prim_set_bytes(KerrWord bytes, int64_t index, int64_t count, int64_t value) {
    memset(byte_at(bytes, index), (int)value, (size_t)count);
}
