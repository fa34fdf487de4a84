/* Arithmetic on big integers. The common operations write straight into the result. The rest go
 * through a temporary of GMP's. */
#include "prims/integer.h"

#include <string.h>

/* A step is the product of two limbs. This many take a few milliseconds. */
#define LONG_STEPS ((size_t)1 << 22)

/* Past this length, GMP's better algorithms make each further limb cost about the same. */
#define QUADRATIC_LIMBS 256

/* A gcd or a conversion to digits costs at least this many multiplications. */
#define MULTIPLICATIONS_PER_GCD 8

#define LONG_TEMPORARY_LIMBS ((size_t)1 << 17)

/* An operand as a sign and a magnitude. */
typedef struct Number {
    const mp_limb_t *limbs;
    mp_size_t count;
    bool negative;
} Number;

static Number number_of(KerrOperand operand, mp_limb_t *storage) {
    if (operand.big) {
        return (Number){operand.big->limbs, (mp_size_t)kerr_big_limbs(operand.big),
                        operand.big->size < 0};
    }
    *storage = operand.small < 0 ? -(mp_limb_t)operand.small : (mp_limb_t)operand.small;
    return (Number){storage, operand.small != 0, operand.small < 0};
}

static size_t limbs_of(KerrOperand operand) {
    return operand.big ? kerr_big_limbs(operand.big) : operand.small != 0;
}

size_t kerr_big_room(KerrBigOp op, KerrOperand a, KerrOperand b) {
    size_t first = limbs_of(a);
    size_t second = limbs_of(b);
    switch (op) {
    case KERR_BIG_MULTIPLY:
        return first + second;
    case KERR_BIG_SHIFT_LEFT:
        return first ? first + (size_t)b.small / GMP_NUMB_BITS + 1 : 0;
    case KERR_BIG_TO_DIGITS: /* 20 digits for a limb; the size's word has room for a sign and NUL */
        return first * 5 / 2 + 1;
    case KERR_BIG_REM:
    case KERR_BIG_MOD:
        if (second == 1)
            return 1;
        break;
    default:
        break;
    }
    return (first > second ? first : second) + 1;
}

size_t kerr_big_result_bytes(KerrBigOp op, const KerrBig *result) {
    if (op == KERR_BIG_TO_DIGITS)
        return strlen((const char *)result) + 1;
    return kerr_big_bytes(kerr_big_limbs(result));
}

static size_t steps_to_multiply(size_t first, size_t second) {
    size_t shorter = first < second ? first : second;
    return (first + second - shorter) * (shorter < QUADRATIC_LIMBS ? shorter : QUADRATIC_LIMBS);
}

bool kerr_big_is_long(KerrBigOp op, KerrOperand a, KerrOperand b) {
    size_t first = limbs_of(a);
    size_t second = limbs_of(b);
    bool is_huge = kerr_big_room(op, a, b) >= LONG_TEMPORARY_LIMBS;
    switch (op) {
    case KERR_BIG_ADD:
    case KERR_BIG_SUBTRACT:
        return false;
    case KERR_BIG_MULTIPLY:
        return steps_to_multiply(first, second) >= LONG_STEPS;
    case KERR_BIG_QUOT:
    case KERR_BIG_REM:
    case KERR_BIG_DIV:
    case KERR_BIG_MOD:
        return first >= second &&
               (is_huge || steps_to_multiply(first - second + 1, second) >= LONG_STEPS);
    case KERR_BIG_GCD:
        return is_huge || MULTIPLICATIONS_PER_GCD * steps_to_multiply(first, second) >= LONG_STEPS;
    case KERR_BIG_TO_DIGITS:
        return MULTIPLICATIONS_PER_GCD * steps_to_multiply(first, first) >= LONG_STEPS;
    default:
        return is_huge;
    }
}

static void set_size(KerrBig *result, mp_size_t count, bool negative) {
    while (count > 0 && result->limbs[count - 1] == 0)
        count--;
    result->size = negative ? -count : count;
}

static void copy_number(KerrBig *result, Number a) {
    memcpy(result->limbs, a.limbs, (size_t)a.count * sizeof(mp_limb_t));
    set_size(result, a.count, a.negative);
}

void kerr_big_take(KerrBig *result, mpz_t value) {
    copy_number(result,
                (Number){mpz_limbs_read(value), (mp_size_t)mpz_size(value), mpz_sgn(value) < 0});
    mpz_clear(value);
}

static bool is_smaller(Number a, Number b) {
    return a.count != b.count ? a.count < b.count : mpn_cmp(a.limbs, b.limbs, a.count) < 0;
}

static void add(KerrBig *result, Number a, Number b) {
    bool swap = is_smaller(a, b);
    Number large = swap ? b : a;
    Number small = swap ? a : b;
    mp_limb_t *limbs = result->limbs;
    if (small.count == 0) {
        copy_number(result, large);
    } else if (large.negative == small.negative) {
        limbs[large.count] = mpn_add(limbs, large.limbs, large.count, small.limbs, small.count);
        set_size(result, large.count + 1, large.negative);
    } else {
        mpn_sub(limbs, large.limbs, large.count, small.limbs, small.count);
        set_size(result, large.count, large.negative);
    }
}

static void multiply(KerrBig *result, Number a, Number b) {
    Number longer = a.count < b.count ? b : a;
    Number shorter = a.count < b.count ? a : b;
    mp_limb_t *limbs = result->limbs;
    if (shorter.count == 0) {
        result->size = 0;
        return;
    }
    if (shorter.count == 1)
        limbs[longer.count] = mpn_mul_1(limbs, longer.limbs, longer.count, shorter.limbs[0]);
    else
        mpn_mul(limbs, longer.limbs, longer.count, shorter.limbs, shorter.count);
    set_size(result, a.count + b.count, a.negative != b.negative);
}

/* These two round towards zero. The half that is not wanted goes after the other, as scratch. */
static void quotient(KerrBig *result, Number a, Number b) {
    mp_size_t count = a.count < b.count ? 0 : a.count - b.count + 1;
    if (count > 0)
        mpn_tdiv_qr(result->limbs, result->limbs + count, 0, a.limbs, a.count, b.limbs, b.count);
    set_size(result, count, a.negative != b.negative);
}

static void remainder_of(KerrBig *result, Number a, Number b) {
    if (a.count < b.count) {
        copy_number(result, a);
        return;
    }
    if (b.count == 1)
        result->limbs[0] = mpn_mod_1(a.limbs, a.count, b.limbs[0]);
    else
        mpn_tdiv_qr(result->limbs + b.count, result->limbs, 0, a.limbs, a.count, b.limbs, b.count);
    set_size(result, b.count, a.negative);
}

static mpz_srcptr view_of(mpz_t view, Number a) {
    return mpz_roinit_n(view, a.limbs, a.negative ? -a.count : a.count);
}

static void binary(KerrBig *result, void (*op)(mpz_ptr, mpz_srcptr, mpz_srcptr), Number a,
                   Number b) {
    mpz_t first;
    mpz_t second;
    mpz_t value;
    mpz_init(value);
    op(value, view_of(first, a), view_of(second, b));
    kerr_big_take(result, value);
}

static void shift(KerrBig *result, void (*op)(mpz_ptr, mpz_srcptr, mp_bitcnt_t), Number a,
                  int64_t count) {
    mpz_t first;
    mpz_t value;
    mpz_init(value);
    op(value, view_of(first, a), (mp_bitcnt_t)count);
    kerr_big_take(result, value);
}

static void print_digits(char *text, Number a) {
    mpz_t view;
    mpz_get_str(text, 10, view_of(view, a));
}

void kerr_big_apply(KerrBigOp op, KerrOperand a, KerrOperand b, KerrBig *result) {
    mp_limb_t storage[2];
    Number x = number_of(a, &storage[0]);
    Number y = number_of(b, &storage[1]);
    /* With equal signs, rounding down is rounding towards zero. */
    if (x.negative == y.negative && (op == KERR_BIG_DIV || op == KERR_BIG_MOD))
        op = op == KERR_BIG_DIV ? KERR_BIG_QUOT : KERR_BIG_REM;
    switch (op) {
    case KERR_BIG_ADD:
        add(result, x, y);
        break;
    case KERR_BIG_SUBTRACT:
        y.negative = !y.negative;
        add(result, x, y);
        break;
    case KERR_BIG_MULTIPLY:
        multiply(result, x, y);
        break;
    case KERR_BIG_QUOT:
        quotient(result, x, y);
        break;
    case KERR_BIG_REM:
        remainder_of(result, x, y);
        break;
    case KERR_BIG_DIV:
        binary(result, mpz_fdiv_q, x, y);
        break;
    case KERR_BIG_MOD:
        binary(result, mpz_fdiv_r, x, y);
        break;
    case KERR_BIG_GCD:
        binary(result, mpz_gcd, x, y);
        break;
    case KERR_BIG_AND:
        binary(result, mpz_and, x, y);
        break;
    case KERR_BIG_OR:
        binary(result, mpz_ior, x, y);
        break;
    case KERR_BIG_XOR:
        binary(result, mpz_xor, x, y);
        break;
    case KERR_BIG_SHIFT_LEFT:
        shift(result, mpz_mul_2exp, x, b.small);
        break;
    case KERR_BIG_SHIFT_RIGHT:
        shift(result, mpz_fdiv_q_2exp, x, b.small);
        break;
    case KERR_BIG_TO_DIGITS:
        print_digits((char *)result, x);
        break;
    }
}
