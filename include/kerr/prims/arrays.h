/* Primitives on arrays, bytes and mutable variables. None checks an index. */
#ifndef KERR_PRIMS_ARRAYS_H
#define KERR_PRIMS_ARRAYS_H

#include "kerr/worker.h"

KerrBlock kerr_prim_new_array;
KerrBlock kerr_prim_new_byte_array;
KerrBlock kerr_prim_new_pinned_bytes;
KerrBlock kerr_prim_new_aligned_bytes;
KerrBlock kerr_prim_new_mut_var;
int64_t kerr_prim_is_pinned(KerrWorker *w, KerrWord bytes);
void kerr_prim_copy_array(KerrWorker *w, KerrWord from, int64_t from_index, KerrWord to,
                          int64_t to_index, int64_t count);
void kerr_prim_copy_bytes(KerrWord from, int64_t from_index, KerrWord to, int64_t to_index,
                          int64_t count);
void kerr_prim_set_bytes(KerrWord bytes, int64_t index, int64_t count, int64_t value);
int64_t kerr_prim_swap_mut_var_if(KerrWorker *w, KerrWord cell, KerrWord expected, KerrWord value);

static inline KerrWord kerr_prim_same_object(KerrWord object) {
    return object;
}

static inline int64_t kerr_prim_is_same_object(KerrWord a, KerrWord b) {
    return a == b;
}

static inline int64_t kerr_prim_array_size(KerrWord array) {
    return (int64_t)kerr_vector_length(array);
}

static inline int64_t kerr_prim_byte_array_size(KerrWord bytes) {
    return (int64_t)kerr_vector_length(bytes);
}

static inline void kerr_prim_shrink_vector(KerrWord vector, int64_t length) {
    kerr_untag(vector)[1] = (KerrWord)length;
}

/* Each acquire pairs with the release in kerr_write_field. */
static inline KerrWord kerr_prim_read_array(KerrWord array, int64_t index) {
    return KERR_LOAD(kerr_vector_payload(array) + index, ACQUIRE);
}

static inline KerrWord kerr_prim_read_mut_var(KerrWord cell) {
    return KERR_LOAD(kerr_untag(cell) + 1, ACQUIRE);
}

static inline void kerr_prim_write_array(KerrWorker *w, KerrWord array, int64_t index,
                                         KerrWord value) {
    kerr_write_field(&w->mutator, array, kerr_vector_payload(array) + index, value);
}

static inline void kerr_prim_write_mut_var(KerrWorker *w, KerrWord cell, KerrWord value) {
    kerr_write_field(&w->mutator, cell, kerr_untag(cell) + 1, value);
}

/* Defines the read and the write of one element type. */
#define KERR_BYTE_ACCESS(name, element, scalar)                                                    \
    static inline scalar kerr_prim_read_##name(KerrWord bytes, int64_t index) {                    \
        return (scalar)((const element *)kerr_vector_payload(bytes))[index];                       \
    }                                                                                              \
    static inline void kerr_prim_write_##name(KerrWord bytes, int64_t index, scalar value) {       \
        ((element *)kerr_vector_payload(bytes))[index] = (element)value;                           \
    }

KERR_BYTE_ACCESS(int8, int8_t, int64_t)
KERR_BYTE_ACCESS(int16, int16_t, int64_t)
KERR_BYTE_ACCESS(int32, int32_t, int64_t)
KERR_BYTE_ACCESS(int64, int64_t, int64_t)
KERR_BYTE_ACCESS(word8, uint8_t, int64_t)
KERR_BYTE_ACCESS(word16, uint16_t, int64_t)
KERR_BYTE_ACCESS(word32, uint32_t, int64_t)
KERR_BYTE_ACCESS(float, float, double)
KERR_BYTE_ACCESS(double, double, double)

#endif
