/* Primitives on memory outside the heap, or pinned in it. An index counts elements. */
#ifndef KERR_PRIMS_ADDRESSES_H
#define KERR_PRIMS_ADDRESSES_H

#include "kerr/worker.h"

KerrBlock kerr_prim_keep_alive;

#define kerr_prim_null_address() 0

static inline int64_t kerr_prim_byte_array_contents(KerrWord bytes) {
    return (int64_t)kerr_vector_payload(bytes);
}

/* Defines the peek and the poke of one element type, at any alignment. */
#define KERR_ADDRESS_ACCESS(name, element, scalar)                                                 \
    typedef element KerrLoose_##name __attribute__((aligned(1)));                                  \
    static inline scalar kerr_prim_peek_##name(int64_t address, int64_t index) {                   \
        return (scalar)((const KerrLoose_##name *)address)[index];                                 \
    }                                                                                              \
    static inline void kerr_prim_poke_##name(int64_t address, int64_t index, scalar value) {       \
        ((KerrLoose_##name *)address)[index] = (element)value;                                     \
    }

KERR_ADDRESS_ACCESS(int8, int8_t, int64_t)
KERR_ADDRESS_ACCESS(int16, int16_t, int64_t)
KERR_ADDRESS_ACCESS(int32, int32_t, int64_t)
KERR_ADDRESS_ACCESS(int64, int64_t, int64_t)
KERR_ADDRESS_ACCESS(word8, uint8_t, int64_t)
KERR_ADDRESS_ACCESS(word16, uint16_t, int64_t)
KERR_ADDRESS_ACCESS(word32, uint32_t, int64_t)
KERR_ADDRESS_ACCESS(float, float, double)
KERR_ADDRESS_ACCESS(double, double, double)

#endif
