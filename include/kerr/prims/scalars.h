/* Primitives on machine integers. Arithmetic wraps, so it is done unsigned. */
#ifndef KERR_PRIMS_SCALARS_H
#define KERR_PRIMS_SCALARS_H

#include "kerr/object.h"

static inline int64_t kerr_prim_identity(int64_t a) {
    return a;
}

static inline int64_t kerr_prim_int_add(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a + (uint64_t)b);
}

static inline int64_t kerr_prim_int_sub(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a - (uint64_t)b);
}

static inline int64_t kerr_prim_int_mul(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a * (uint64_t)b);
}

static inline int64_t kerr_prim_int_negate(int64_t a) {
    return kerr_prim_int_sub(0, a);
}

static inline int64_t kerr_prim_int_abs(int64_t a) {
    return a < 0 ? kerr_prim_int_negate(a) : a;
}

static inline int64_t kerr_prim_int_quot(int64_t a, int64_t b) {
    return a / b;
}

static inline int64_t kerr_prim_int_rem(int64_t a, int64_t b) {
    return a % b;
}

static inline int64_t kerr_prim_int_eq(int64_t a, int64_t b) {
    return a == b;
}

static inline int64_t kerr_prim_int_ne(int64_t a, int64_t b) {
    return a != b;
}

static inline int64_t kerr_prim_int_lt(int64_t a, int64_t b) {
    return a < b;
}

static inline int64_t kerr_prim_int_le(int64_t a, int64_t b) {
    return a <= b;
}

static inline int64_t kerr_prim_int_gt(int64_t a, int64_t b) {
    return a > b;
}

static inline int64_t kerr_prim_int_ge(int64_t a, int64_t b) {
    return a >= b;
}

static inline int64_t kerr_prim_int_and(int64_t a, int64_t b) {
    return a & b;
}

static inline int64_t kerr_prim_int_or(int64_t a, int64_t b) {
    return a | b;
}

static inline int64_t kerr_prim_int_xor(int64_t a, int64_t b) {
    return a ^ b;
}

/* For a positive divisor, complementing a negative dividend lets one unsigned division round
 * down. With a constant power of two that is just a shift. */
static inline int64_t kerr_prim_int_div(int64_t a, int64_t b) {
    int64_t sign = a >> 63;
    if (b > 0)
        return sign ^ (int64_t)((uint64_t)(a ^ sign) / (uint64_t)b);
    return a / b - (a % b > 0);
}

static inline int64_t kerr_prim_int_mod(int64_t a, int64_t b) {
    return kerr_prim_int_sub(a, kerr_prim_int_mul(kerr_prim_int_div(a, b), b));
}

static inline int64_t kerr_prim_int_shl(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a << (b & 63));
}

static inline int64_t kerr_prim_int_sar(int64_t a, int64_t b) {
    return a >> (b & 63);
}

static inline int64_t kerr_prim_int_shr(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a >> (b & 63));
}

static inline int64_t kerr_prim_word_lt(int64_t a, int64_t b) {
    return (uint64_t)a < (uint64_t)b;
}

static inline int64_t kerr_prim_word_le(int64_t a, int64_t b) {
    return (uint64_t)a <= (uint64_t)b;
}

static inline int64_t kerr_prim_word_quot(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a / (uint64_t)b);
}

static inline int64_t kerr_prim_word_rem(int64_t a, int64_t b) {
    return (int64_t)((uint64_t)a % (uint64_t)b);
}

/* tcc lacks the builtins, so it calls the copies that prims/scalars.c makes. */
#if defined(KERR_EXPORT_BUILTINS)
#define KERR_BUILTIN
#else
#define KERR_BUILTIN static inline
#endif

#if defined(__TINYC__) || defined(KERR_EXPORT_BUILTINS)
int64_t kerr_prim_int_add_overflows(int64_t a, int64_t b);
int64_t kerr_prim_int_sub_overflows(int64_t a, int64_t b);
int64_t kerr_prim_int_mul_overflows(int64_t a, int64_t b);
int64_t kerr_prim_word_pop_count(int64_t a);
int64_t kerr_prim_word_leading_zeros(int64_t a);
int64_t kerr_prim_word_trailing_zeros(int64_t a);
#endif

#ifndef __TINYC__
KERR_BUILTIN int64_t kerr_prim_int_add_overflows(int64_t a, int64_t b) {
    int64_t result;
    return __builtin_add_overflow(a, b, &result);
}

KERR_BUILTIN int64_t kerr_prim_int_sub_overflows(int64_t a, int64_t b) {
    int64_t result;
    return __builtin_sub_overflow(a, b, &result);
}

KERR_BUILTIN int64_t kerr_prim_int_mul_overflows(int64_t a, int64_t b) {
    int64_t result;
    return __builtin_mul_overflow(a, b, &result);
}

KERR_BUILTIN int64_t kerr_prim_word_pop_count(int64_t a) {
    return __builtin_popcountll((uint64_t)a);
}

KERR_BUILTIN int64_t kerr_prim_word_leading_zeros(int64_t a) {
    return a ? __builtin_clzll((uint64_t)a) : 64;
}

KERR_BUILTIN int64_t kerr_prim_word_trailing_zeros(int64_t a) {
    return a ? __builtin_ctzll((uint64_t)a) : 64;
}
#endif

/* An Integer of more bytes than this is computed again rather than kept for a loop. */
#define KERR_MAX_SCALAR_BYTES (1 << 20)

/* Whether an evaluated value keeps little alive: it is a constructor with no pointers, or with one
 * pointer to a few bytes. */
static inline int64_t kerr_prim_is_scalar(KerrWord value) {
    const KerrInfo *info = kerr_value_info(value);
    if (info->kind != KERR_CONSTRUCTOR || info->pointers > 1)
        return 0;
    if (info->pointers == 0)
        return 1;
    KerrWord field = kerr_untag(value)[1];
    return kerr_tag(field) && kerr_value_info(field)->kind == KERR_BYTES &&
           kerr_vector_length(field) <= KERR_MAX_SCALAR_BYTES;
}

#endif
