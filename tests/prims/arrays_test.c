/* Arrays, bytes and mutable variables. Odd words stand for tagged values. */
#include "tests/prims/support.h"

#include <criterion/criterion.h>

Test(prims_arrays, an_overlapping_copy_works_in_both_directions) {
    KerrWorker *w = prims_worker();
    KerrWord array = prims_call(kerr_prim_new_array, 4, 1, 0);
    for (int64_t i = 1; i < 4; i++)
        kerr_prim_write_array(w, array, i, (KerrWord)(8 * i + 1));
    kerr_prim_copy_array(w, array, 0, array, 1, 3);
    cr_assert_arr_eq(kerr_vector_payload(array), ((KerrWord[]){1, 1, 9, 17}), sizeof(KerrWord[4]));
    kerr_prim_copy_array(w, array, 1, array, 0, 3);
    cr_assert_arr_eq(kerr_vector_payload(array), ((KerrWord[]){1, 9, 17, 17}), sizeof(KerrWord[4]));
}

Test(prims_arrays, narrow_reads_extend_by_their_type) {
    KerrWord bytes = prims_call(kerr_prim_new_byte_array, 6, 0, 0);
    kerr_prim_set_bytes(bytes, 0, 6, 0);
    kerr_prim_write_int16(bytes, 1, -2);
    cr_assert_eq(kerr_prim_byte_array_size(bytes), 6);
    cr_assert_eq(kerr_prim_read_int16(bytes, 1), -2);
    cr_assert_eq(kerr_prim_read_word16(bytes, 1), 65534);
    cr_assert_eq(kerr_prim_read_int16(bytes, 2), 0);
}

Test(prims_arrays, a_swap_needs_the_value_that_is_there) {
    KerrWord cell = prims_call(kerr_prim_new_mut_var, 9, 0, 0);
    cr_assert_not(kerr_prim_swap_mut_var_if(prims_worker(), cell, 17, 25));
    cr_assert_eq(kerr_prim_read_mut_var(cell), 9);
    cr_assert(kerr_prim_swap_mut_var_if(prims_worker(), cell, 9, 25));
    cr_assert_eq(kerr_prim_read_mut_var(cell), 25);
}
