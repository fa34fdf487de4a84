/* Primitives on Double# and Float#. A Float# is held as the double of the same value.
 *
 * Note [The same bits]
 * No optimisation level or C compiler may change a result. So the C compiler is shown only what
 * IEEE 754 defines exactly:
 * - Functions such as sinh and pow are called through prims/libm.c. A C compiler that saw their
 *   names would fold them with its own arithmetic, or rewrite pow(x, 2) as x * x.
 * - IEEE 754 leaves the sign of a NaN open, but decodeFloat shows it. So the operations that set a
 *   sign, and the constants that could make or negate a NaN, pass through KERR_HIDE. */
#ifndef KERR_PRIMS_REALS_H
#define KERR_PRIMS_REALS_H

#include <stdint.h>

/* Makes the C compiler forget what it knows of a variable. It costs no instruction. */
#if defined(__TINYC__)
#define KERR_HIDE(variable)
#elif defined(__x86_64__)
#define KERR_HIDE(variable) __asm__("" : "+x"(variable))
#elif defined(__aarch64__)
#define KERR_HIDE(variable) __asm__("" : "+w"(variable))
#else
#define KERR_HIDE(variable) __asm__("" : "+m"(variable))
#endif

static inline double kerr_hidden(double a) {
    KERR_HIDE(a);
    return a;
}

static inline float kerr_hidden_float(float a) {
    KERR_HIDE(a);
    return a;
}

/* The exact functions of libm, whose header is slow to compile. */
#ifndef _MATH_H
double sqrt(double);
double floor(double);
double ceil(double);
double rint(double);
double fabs(double);
#endif

#define kerr_prim_double_floor floor
#define kerr_prim_double_ceil ceil
#define kerr_prim_double_rint rint

/* The inexact ones, each for both widths. */
#define KERR_LIBM_FUNCTIONS(each)                                                                  \
    each(exp) each(expm1) each(log) each(log1p) each(sin) each(cos) each(tan) each(asin)           \
        each(acos) each(atan) each(sinh) each(cosh) each(tanh) each(asinh) each(acosh) each(atanh)

#define KERR_DECLARE_LIBM(name)                                                                    \
    double kerr_prim_double_##name(double a) __attribute__((const));                               \
    double kerr_prim_float_##name(double a) __attribute__((const));

KERR_LIBM_FUNCTIONS(KERR_DECLARE_LIBM)
double kerr_prim_double_pow(double a, double b) __attribute__((const));
double kerr_prim_float_pow(double a, double b) __attribute__((const));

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

static inline double kerr_prim_double_sqrt(double a) {
    return sqrt(kerr_hidden(a));
}

#ifdef __TINYC__
/* tcc computes -a as 0 - a, which is wrong for zeros and NaNs. */
static inline double kerr_prim_double_negate(double a) {
    *(uint64_t *)&a ^= (uint64_t)1 << 63;
    return a;
}

#define kerr_prim_float_negate kerr_prim_double_negate
#define kerr_prim_float_abs fabs
#else
static inline double kerr_prim_double_negate(double a) {
    return kerr_hidden(-kerr_hidden(a));
}

static inline double kerr_prim_float_negate(double a) {
    return kerr_hidden_float(-kerr_hidden_float((float)a));
}

static inline double kerr_prim_float_abs(double a) {
    return kerr_hidden_float(__builtin_fabsf(kerr_hidden_float((float)a)));
}
#endif

static inline double kerr_prim_double_abs(double a) {
    return kerr_hidden(fabs(kerr_hidden(a)));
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
    return kerr_hidden((double)a);
}

// By halves, because tcc converts an unsigned word with a helper that other linkers lack.
// Only the sum rounds.
static inline double kerr_prim_word_to_double(int64_t a) {
    return (double)(int64_t)((uint64_t)a >> 32) * 4294967296.0 + (double)(a & 0xFFFFFFFF);
}

static inline double kerr_prim_int_to_float(int64_t a) {
    return kerr_hidden_float((float)a);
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

#endif
