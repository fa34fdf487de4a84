/* The data primitives. The lib/Kerr modules that import them give their types and meanings.
 *
 * Generated code includes this file, so it stays small and plain enough for tcc. */
#ifndef KERR_PRIMS_H
#define KERR_PRIMS_H

#include "kerr/prims/addresses.h"
#include "kerr/prims/arrays.h"
#include "kerr/prims/reals.h"
#include "kerr/prims/scalars.h"
#include "kerr/prims/stm.h"
#include "kerr/prims/weak.h"

/* Integer. The first argument of the first four is a KerrBigOp. */
KerrBlock kerr_prim_big_big;
KerrBlock kerr_prim_big_small;
KerrBlock kerr_prim_small_big;
KerrBlock kerr_prim_small_small;
KerrBlock kerr_prim_big_from_digits;
KerrBlock kerr_prim_big_to_digits;
int64_t kerr_prim_big_sign(KerrWord big);
int64_t kerr_prim_big_compare(KerrWord a, KerrWord b);
int64_t kerr_prim_big_bit_length(KerrWord big);
int64_t kerr_prim_big_pop_count(KerrWord big);
int64_t kerr_prim_big_is_small(KerrWord big);
int64_t kerr_prim_big_to_int(KerrWord big);
double kerr_prim_big_encode(KerrWord big, int64_t power);
int64_t kerr_prim_word_gcd(int64_t a, int64_t b);

/* The parts and the text of a double. */
double kerr_prim_int_encode(int64_t mantissa, int64_t power);
int64_t kerr_prim_double_mantissa(double number);
int64_t kerr_prim_double_exponent(double number);
KerrBlock kerr_prim_double_to_digits;

/* Unicode and C strings. */
int64_t kerr_prim_char_category(int64_t code);
int64_t kerr_prim_char_upper(int64_t code);
int64_t kerr_prim_char_lower(int64_t code);
int64_t kerr_prim_char_title(int64_t code);
int64_t kerr_wide_char(int64_t text);
int64_t kerr_after_wide_char(int64_t text);

static inline int64_t kerr_prim_byte_at(int64_t address) {
    return *(const unsigned char *)(intptr_t)address;
}

static inline int64_t kerr_prim_utf8_char(int64_t text) {
    int64_t first = kerr_prim_byte_at(text);
    return first < 0x80 ? first : kerr_wide_char(text);
}

static inline int64_t kerr_prim_utf8_next(int64_t text) {
    return kerr_prim_byte_at(text) < 0x80 ? text + 1 : kerr_after_wide_char(text);
}

/* Files; see prims/file.h. */
int64_t kerr_prim_standard_file(int64_t descriptor);
int64_t kerr_prim_new_file(KerrWord path, int64_t length);
void kerr_prim_own_file(KerrWorker *w, KerrWord owner, int64_t file);
int64_t kerr_prim_lacks_descriptors(int64_t status);
int64_t kerr_prim_file_put(int64_t file, KerrWord text, int64_t length);
int64_t kerr_prim_file_take(int64_t file, int64_t how, KerrWord text);
int64_t kerr_prim_file_get(int64_t file, int64_t property);
int64_t kerr_prim_file_set(int64_t file, int64_t property, int64_t value);
KerrBlock kerr_prim_file_call;
int64_t kerr_prim_file_adopt(int64_t file, int64_t descriptor, int64_t mode);
int64_t kerr_prim_file_put_bytes(int64_t file, int64_t bytes, int64_t count);
int64_t kerr_prim_file_take_bytes(int64_t file, int64_t bytes, int64_t room, int64_t one_line);
int64_t kerr_prim_find_encoding(KerrWord text, int64_t length);
int64_t kerr_prim_encoding_name(int64_t encoding);
int64_t kerr_prim_locale_encoding(void);
void kerr_prim_set_locale_encoding(int64_t encoding);
int64_t kerr_prim_executable_path(void);
int64_t kerr_prim_failure_kind_text(int64_t kind);
int64_t kerr_prim_output_was_closed(void);
void kerr_prim_restore_terminal(void);
int64_t kerr_prim_failure_kind(int64_t status);
int64_t kerr_prim_failure_text(int64_t status);

/* The process. */
int64_t kerr_prim_base_name(int64_t path);
int64_t kerr_prim_environment_entry(int64_t index);
int64_t kerr_prim_cpu_nanoseconds(void);
int64_t kerr_prim_monotonic_nanoseconds(void);

#endif
