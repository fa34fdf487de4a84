/* Primitives on arrays, bytes and mutable variables. None checks an index. */
#ifndef KERR_PRIMS_ARRAYS_H
#define KERR_PRIMS_ARRAYS_H

#include "kerr/worker.h"

KerrBlock kerr_prim_new_array;
KerrBlock kerr_prim_new_array_of_arrays;
KerrBlock kerr_prim_clone_array;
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
void kerr_prim_copy_bytes_in(int64_t from, KerrWord to, int64_t to_index, int64_t count);
void kerr_prim_copy_bytes_out(KerrWord from, int64_t from_index, int64_t to, int64_t count);
int64_t kerr_prim_compare_bytes(KerrWord a, int64_t a_index, KerrWord b, int64_t b_index,
                                int64_t count);

/* The atomic operations are not inline, since tcc has none. The first two give 1 if they swapped.
 */
int64_t kerr_prim_swap_mut_var_if(KerrWorker *w, KerrWord cell, KerrWord expected, KerrWord value);
int64_t kerr_prim_swap_element_if(KerrWorker *w, KerrWord array, int64_t index, KerrWord expected,
                                  KerrWord value);
int64_t kerr_prim_atomic_read_int(KerrWord bytes, int64_t index);
void kerr_prim_atomic_write_int(KerrWord bytes, int64_t index, int64_t value);
int64_t kerr_prim_swap_int_if(KerrWord bytes, int64_t index, int64_t expected, int64_t value);
int64_t kerr_prim_swap_at_if(int64_t address, int64_t expected, int64_t value);
int64_t kerr_prim_exchange_at(int64_t address, int64_t value);
int64_t kerr_prim_fetch_add(KerrWord bytes, int64_t index, int64_t value);
int64_t kerr_prim_fetch_sub(KerrWord bytes, int64_t index, int64_t value);
int64_t kerr_prim_fetch_and(KerrWord bytes, int64_t index, int64_t value);
int64_t kerr_prim_fetch_nand(KerrWord bytes, int64_t index, int64_t value);
int64_t kerr_prim_fetch_or(KerrWord bytes, int64_t index, int64_t value);
int64_t kerr_prim_fetch_xor(KerrWord bytes, int64_t index, int64_t value);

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

/* The same, at an offset in bytes. */
#define KERR_UNALIGNED_ACCESS(name, element, scalar)                                               \
    typedef struct __attribute__((packed)) {                                                       \
        element value;                                                                             \
    } kerr_unaligned_##name;                                                                       \
    static inline scalar kerr_prim_read_unaligned_##name(KerrWord bytes, int64_t offset) {         \
        return (scalar)((kerr_unaligned_##name *)((char *)kerr_vector_payload(bytes) + offset))    \
            ->value;                                                                               \
    }                                                                                              \
    static inline void kerr_prim_write_unaligned_##name(KerrWord bytes, int64_t offset,            \
                                                        scalar value) {                            \
        ((kerr_unaligned_##name *)((char *)kerr_vector_payload(bytes) + offset))->value =          \
            (element)value;                                                                        \
    }

KERR_UNALIGNED_ACCESS(int16, int16_t, int64_t)
KERR_UNALIGNED_ACCESS(int32, int32_t, int64_t)
KERR_UNALIGNED_ACCESS(int64, int64_t, int64_t)
KERR_UNALIGNED_ACCESS(word16, uint16_t, int64_t)
KERR_UNALIGNED_ACCESS(word32, uint32_t, int64_t)
KERR_UNALIGNED_ACCESS(float, float, double)
KERR_UNALIGNED_ACCESS(double, double, double)

#endif
