/* Primitives on machine integers and doubles. Arithmetic wraps, so it is done unsigned. */
#ifndef KERR_PRIMS_SCALARS_H
#define KERR_PRIMS_SCALARS_H

#include <stdint.h>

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

/* From libm, whose header is slow to compile. */
#ifndef _MATH_H
double sqrt(double);
double exp(double);
double expm1(double);
double log(double);
double log1p(double);
double sin(double);
double cos(double);
double tan(double);
double asin(double);
double acos(double);
double atan(double);
double sinh(double);
double cosh(double);
double tanh(double);
double asinh(double);
double acosh(double);
double atanh(double);
double floor(double);
double ceil(double);
double rint(double);
double fabs(double);
double pow(double, double);
#endif

static inline double kerr_prim_double_add(double a, double b) {
    return a + b;
}

static inline double kerr_prim_double_sub(double a, double b) {
    return a - b;
}

static inline double kerr_prim_double_mul(double a, double b) {
    return a * b;
}

static inline double kerr_prim_double_div(double a, double b) {
    return a / b;
}

/* Not -a, which tcc computes as 0 - a and so gets wrong for zero. */
static inline double kerr_prim_double_negate(double a) {
#ifdef __TINYC__
    return a * -1.0;
#else
    return -a;
#endif
}

static inline int64_t kerr_prim_double_eq(double a, double b) {
    return a == b;
}

static inline int64_t kerr_prim_double_ne(double a, double b) {
    return a != b;
}

static inline int64_t kerr_prim_double_lt(double a, double b) {
    return a < b;
}

static inline int64_t kerr_prim_double_le(double a, double b) {
    return a <= b;
}

static inline int64_t kerr_prim_double_gt(double a, double b) {
    return a > b;
}

static inline int64_t kerr_prim_double_ge(double a, double b) {
    return a >= b;
}

static inline double kerr_prim_int_to_double(int64_t a) {
    return (double)a;
}

// By halves, because tcc converts an unsigned word with a helper that other linkers lack.
// Only the sum rounds.
static inline double kerr_prim_word_to_double(int64_t a) {
    return (double)(int64_t)((uint64_t)a >> 32) * 4294967296.0 + (double)(a & 0xFFFFFFFF);
}

static inline double kerr_prim_int_to_float(int64_t a) {
    return (float)a;
}

static inline double kerr_prim_double_to_float(double a) {
    return (float)a;
}

/* The value is a float already. Saying so lets the C compiler do the arithmetic on floats. */
static inline double kerr_prim_float_to_double(double a) {
    return (float)a;
}

static inline int64_t kerr_prim_double_to_int(double a) {
    return fabs(a) < 9223372036854775808.0 ? (int64_t)a : INT64_MIN;
}

#define kerr_prim_double_abs fabs
#define kerr_prim_double_pow pow
#define kerr_prim_double_sqrt sqrt
#define kerr_prim_double_exp exp
#define kerr_prim_double_expm1 expm1
#define kerr_prim_double_log log
#define kerr_prim_double_log1p log1p
#define kerr_prim_double_sin sin
#define kerr_prim_double_cos cos
#define kerr_prim_double_tan tan
#define kerr_prim_double_asin asin
#define kerr_prim_double_acos acos
#define kerr_prim_double_atan atan
#define kerr_prim_double_sinh sinh
#define kerr_prim_double_cosh cosh
#define kerr_prim_double_tanh tanh
#define kerr_prim_double_asinh asinh
#define kerr_prim_double_acosh acosh
#define kerr_prim_double_atanh atanh
#define kerr_prim_double_floor floor
#define kerr_prim_double_ceil ceil
#define kerr_prim_double_rint rint

#endif
