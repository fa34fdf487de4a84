/* Atomic operations on variables, arrays and addresses. All are sequentially consistent, because
 * programs are promised that each is a barrier. So each pairs with any load or store of its word.
 */
#include "kerr/prims.h"

#include <stdbool.h>

static int64_t swap_field_if(KerrWorker *w, KerrWord object, KerrWord *slot, KerrWord expected,
                             KerrWord value) {
    if (!__atomic_compare_exchange_n(slot, &expected, value, false, __ATOMIC_SEQ_CST,
                                     __ATOMIC_RELAXED))
        return 0;
    kerr_field_barrier(&w->mutator, object, slot, value);
    return 1;
}

int64_t kerr_prim_swap_mut_var_if(KerrWorker *w, KerrWord cell, KerrWord expected, KerrWord value) {
    return swap_field_if(w, cell, kerr_untag(cell) + 1, expected, value);
}

int64_t kerr_prim_swap_element_if(KerrWorker *w, KerrWord array, int64_t index, KerrWord expected,
                                  KerrWord value) {
    return swap_field_if(w, array, kerr_vector_payload(array) + index, expected, value);
}

static int64_t *int_at(KerrWord bytes, int64_t index) {
    return (int64_t *)kerr_vector_payload(bytes) + index;
}

int64_t kerr_prim_atomic_read_int(KerrWord bytes, int64_t index) {
    return __atomic_load_n(int_at(bytes, index), __ATOMIC_SEQ_CST);
}

void kerr_prim_atomic_write_int(KerrWord bytes, int64_t index, int64_t value) {
    __atomic_store_n(int_at(bytes, index), value, __ATOMIC_SEQ_CST);
}

int64_t kerr_prim_swap_at_if(int64_t address, int64_t expected, int64_t value) {
    __atomic_compare_exchange_n((int64_t *)address, &expected, value, false, __ATOMIC_SEQ_CST,
                                __ATOMIC_SEQ_CST);
    return expected;
}

int64_t kerr_prim_swap_int_if(KerrWord bytes, int64_t index, int64_t expected, int64_t value) {
    return kerr_prim_swap_at_if((intptr_t)int_at(bytes, index), expected, value);
}

int64_t kerr_prim_exchange_at(int64_t address, int64_t value) {
    return __atomic_exchange_n((int64_t *)address, value, __ATOMIC_SEQ_CST);
}

#define FETCH(operation)                                                                           \
    int64_t kerr_prim_fetch_##operation(KerrWord bytes, int64_t index, int64_t value) {            \
        return __atomic_fetch_##operation(int_at(bytes, index), value, __ATOMIC_SEQ_CST);          \
    }

FETCH(add)
FETCH(sub)
FETCH(and)
FETCH(nand)
FETCH(or)
FETCH(xor)
