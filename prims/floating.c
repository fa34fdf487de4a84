/* Taking doubles apart, and printing them.
 *
 * The digits come from the free-format algorithm of Burger and Dybvig, "Printing Floating-Point
 * Numbers Quickly and Accurately". As in GHC, the ends of a number's rounding interval never
 * count as inside it, so 1e23 is 9.999999999999999e22. That rules out printf and Ryu. */
#include <math.h>

#include "kerr/prims.h"
#include "prims/bytes.h"
#include "prims/floating.h"

#include <float.h>
#include <gmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

/* Beyond this power of two, any 64-bit mantissa gives infinity or zero. */
#define HUGE_POWER 4000

double kerr_prim_int_encode(int64_t mantissa, int64_t power) {
    if (power > HUGE_POWER)
        power = HUGE_POWER;
    if (power < -HUGE_POWER)
        power = -HUGE_POWER;
    return ldexp((double)mantissa, (int)power);
}

/* An infinity or a NaN is read as if its exponent field were an ordinary one. */
static int64_t decode(double number, int *power) {
    if (isfinite(number)) {
        double fraction = frexp(number, power);
        *power = number == 0 ? 0 : *power - DBL_MANT_DIG;
        return (int64_t)(fraction * 0x1p53);
    }
    const int64_t hidden_bit = (int64_t)1 << (DBL_MANT_DIG - 1);
    int64_t bits;
    memcpy(&bits, &number, sizeof bits);
    int64_t magnitude = hidden_bit | (bits & (hidden_bit - 1));
    *power = DBL_MAX_EXP + 1 - DBL_MANT_DIG;
    return bits < 0 ? -magnitude : magnitude;
}

int64_t kerr_prim_double_mantissa(double number) {
    int power;
    return decode(number, &power);
}

int64_t kerr_prim_double_exponent(double number) {
    int power;
    decode(number, &power);
    return power;
}

/* The number is value / scale. Its neighbours' midpoints are `below` and `above` away. */
typedef struct Interval {
    mpz_t value;
    mpz_t below;
    mpz_t above;
    mpz_t scale;
    mpz_t scratch;
} Interval;

static void multiply_interval(Interval *interval, mpz_srcptr factor) {
    mpz_mul(interval->value, interval->value, factor);
    mpz_mul(interval->below, interval->below, factor);
    mpz_mul(interval->above, interval->above, factor);
}

/* Multiplies the number by base to the power. */
static void rescale(Interval *interval, unsigned long base, int power) {
    mpz_ui_pow_ui(interval->scratch, base, (unsigned long)(power < 0 ? -power : power));
    if (power >= 0)
        multiply_interval(interval, interval->scratch);
    else
        mpz_mul(interval->scale, interval->scale, interval->scratch);
}

static bool reaches_one(Interval *interval) {
    mpz_add(interval->scratch, interval->value, interval->above);
    return mpz_cmp(interval->scratch, interval->scale) > 0;
}

static void start_interval(Interval *interval, int bits, double number) {
    int lowest = bits == FLT_MANT_DIG ? FLT_MIN_EXP - bits : DBL_MIN_EXP - bits;
    int power = ilogb(number) + 1 - bits;
    if (power < lowest)
        power = lowest;
    uint64_t mantissa = (uint64_t)ldexp(number, -power);
    /* The gap below a power of two is half of that above it. */
    bool lopsided = power > lowest && mantissa == (uint64_t)1 << (bits - 1);
    mpz_init_set_ui(interval->value, mantissa * 4);
    mpz_init_set_ui(interval->below, lopsided ? 1 : 2);
    mpz_init_set_ui(interval->above, 2);
    mpz_init_set_ui(interval->scale, 4);
    mpz_init(interval->scratch);
    rescale(interval, 2, power);
}

/* Writes the digits d of a positive number, which is 0.d times ten to the result. */
static int shortest_digits(char *digits, int bits, double number) {
    Interval interval;
    start_interval(&interval, bits, number);
    int point = (int)floor(log10(number)) - 1;
    rescale(&interval, 10, -point);
    for (; reaches_one(&interval); point++)
        mpz_mul_ui(interval.scale, interval.scale, 10);

    bool low = false;
    bool high = false;
    while (!low && !high) {
        rescale(&interval, 10, 1);
        mpz_tdiv_qr(interval.scratch, interval.value, interval.value, interval.scale);
        unsigned long digit = mpz_get_ui(interval.scratch);
        low = mpz_cmp(interval.value, interval.below) < 0;
        high = reaches_one(&interval);
        mpz_mul_2exp(interval.scratch, interval.value, 1);
        if (high && (!low || mpz_cmp(interval.scratch, interval.scale) >= 0))
            digit++;
        *digits++ = (char)('0' + digit);
    }
    *digits = '\0';
    mpz_clears(interval.value, interval.below, interval.above, interval.scale, interval.scratch,
               NULL);
    return point;
}

void kerr_show_floating(char text[KERR_FLOATING_TEXT_BYTES], int bits, double number) {
    const size_t size = KERR_FLOATING_TEXT_BYTES;
    const char *sign = signbit(number) ? "-" : "";
    if (isnan(number)) {
        snprintf(text, size, "NaN");
        return;
    }
    if (isinf(number) || number == 0) {
        snprintf(text, size, "%s%s", sign, number == 0 ? "0.0" : "Infinity");
        return;
    }
    char digits[DBL_DECIMAL_DIG + 1];
    int point = shortest_digits(digits, bits, fabs(number));
    int count = (int)strlen(digits);
    if (point < 0 || point > 7)
        snprintf(text, size, "%s%c.%se%d", sign, digits[0], count > 1 ? digits + 1 : "0",
                 point - 1);
    else if (point == 0)
        snprintf(text, size, "%s0.%s", sign, digits);
    else if (count <= point)
        snprintf(text, size, "%s%s%.*s.0", sign, digits, point - count, "000000");
    else
        snprintf(text, size, "%s%.*s.%s", sign, point, digits, digits + point);
}

static __attribute__((noinline)) void show_bits(KerrWord text, KerrWord bits, KerrWord word) {
    double number;
    memcpy(&number, &word, sizeof number);
    kerr_show_floating((char *)kerr_vector_payload(text), (int)bits, number);
}

/* r0 = the number of mantissa bits, r1 = the number. */
KERR_BLOCK(kerr_prim_double_to_digits) {
    KerrWord text = kerr_allocate_bytes(w, &hp, KERR_FLOATING_TEXT_BYTES);
    if (!text)
        return kerr_restart(kerr_prim_double_to_digits, 0, w, sp, hp, r0, r1, r2);
    show_bits(text, r0, r1);
    KERR_RETURN(w, sp, hp, text, r1, r2);
}
