/* Big integers against GMP's own mpz functions. */
#include "prims/integer.h"
#include "tests/prims/support.h"

#include <criterion/criterion.h>
#include <stdlib.h>

typedef void Reference(mpz_ptr result, mpz_srcptr a, mpz_srcptr b);

static void shift_left(mpz_ptr result, mpz_srcptr a, mpz_srcptr b) {
    mpz_mul_2exp(result, a, mpz_get_ui(b));
}

static void shift_right(mpz_ptr result, mpz_srcptr a, mpz_srcptr b) {
    mpz_fdiv_q_2exp(result, a, mpz_get_ui(b));
}

static Reference *const references[] = {
    [KERR_BIG_ADD] = mpz_add,
    [KERR_BIG_SUBTRACT] = mpz_sub,
    [KERR_BIG_MULTIPLY] = mpz_mul,
    [KERR_BIG_QUOT] = mpz_tdiv_q,
    [KERR_BIG_REM] = mpz_tdiv_r,
    [KERR_BIG_DIV] = mpz_fdiv_q,
    [KERR_BIG_MOD] = mpz_fdiv_r,
    [KERR_BIG_GCD] = mpz_gcd,
    [KERR_BIG_AND] = mpz_and,
    [KERR_BIG_OR] = mpz_ior,
    [KERR_BIG_XOR] = mpz_xor,
    [KERR_BIG_SHIFT_LEFT] = shift_left,
    [KERR_BIG_SHIFT_RIGHT] = shift_right,
};

/* The caller frees the operand's `big`. */
static KerrOperand operand_of(mpz_t value) {
    if (mpz_fits_slong_p(value))
        return (KerrOperand){.small = mpz_get_si(value)};
    KerrBig *big = malloc(sizeof *big + mpz_size(value) * sizeof(mp_limb_t));
    mpz_t copy;
    mpz_init_set(copy, value);
    kerr_big_take(big, copy);
    return (KerrOperand){.big = big};
}

static void check_operation(KerrBigOp op, mpz_t a, mpz_t b) {
    const mp_limb_t canary = 0xfeedface;
    KerrOperand x = operand_of(a);
    KerrOperand y = operand_of(b);
    size_t room = kerr_big_room(op, x, y);
    KerrBig *result = malloc(sizeof *result + (room + 1) * sizeof(mp_limb_t));
    result->limbs[room] = canary;
    kerr_big_apply(op, x, y, result);

    mpz_t expected;
    mpz_t view;
    mpz_init(expected);
    references[op](expected, a, b);
    if (result->limbs[room] != canary || kerr_big_limbs(result) != mpz_size(expected) ||
        mpz_cmp(mpz_roinit_n(view, result->limbs, result->size), expected) != 0)
        cr_assert_fail("%d on %s and %s", op, mpz_get_str(NULL, 16, a), mpz_get_str(NULL, 16, b));
    mpz_clear(expected);
    free(result);
    free((void *)x.big);
    free((void *)y.big);
}

/* Long runs of ones and zeros, often a whole number of limbs, bring out the carries. */
static void draw(mpz_t value, gmp_randstate_t random) {
    unsigned long bits = gmp_urandomm_ui(random, 5) * 64;
    if (gmp_urandomb_ui(random, 1))
        bits += gmp_urandomm_ui(random, 64);
    mpz_rrandomb(value, random, bits);
    if (gmp_urandomb_ui(random, 1))
        mpz_neg(value, value);
}

Test(prims_integer, every_operation_matches_gmp_and_stays_in_its_room) {
    gmp_randstate_t random;
    mpz_t a;
    mpz_t b;
    gmp_randinit_default(random);
    gmp_randseed_ui(random, 1);
    mpz_inits(a, b, NULL);
    for (int round = 0; round < 3000; round++) {
        draw(a, random);
        draw(b, random);
        for (KerrBigOp op = KERR_BIG_ADD; op <= KERR_BIG_SHIFT_RIGHT; op++) {
            if (op >= KERR_BIG_SHIFT_LEFT)
                mpz_set_ui(b, gmp_urandomm_ui(random, 400));
            if (mpz_sgn(b) != 0 || op < KERR_BIG_QUOT || op > KERR_BIG_MOD)
                check_operation(op, a, b);
        }
    }
    mpz_clears(a, b, NULL);
    gmp_randclear(random);
}

static KerrWord parse(const char *digits) {
    return prims_call(kerr_prim_big_from_digits, (KerrWord)digits, 0, 0);
}

Test(prims_integer, only_the_range_of_int_is_small) {
    cr_assert(kerr_prim_big_is_small(parse("0")));
    cr_assert(kerr_prim_big_is_small(parse("9223372036854775807")));
    cr_assert(kerr_prim_big_is_small(parse("-9223372036854775808")));
    cr_assert_not(kerr_prim_big_is_small(parse("9223372036854775808")));
    cr_assert_not(kerr_prim_big_is_small(parse("-9223372036854775809")));
    cr_assert_eq(kerr_prim_big_to_int(parse("-18446744073709551617")), -1);
}

Test(prims_integer, a_result_keeps_only_the_heap_that_it_needs) {
    KerrWord a = parse("1000000000000000000000000000000000000000000000000000000000001");
    KerrWord b = parse("1000000000000000000000000000000000000000000000000000000000000");
    const KerrWord *before = prims_worker()->hp;
    KerrWord difference = prims_call(kerr_prim_big_big, KERR_BIG_SUBTRACT, b, a);
    cr_assert_eq(kerr_prim_big_to_int(difference), -1);
    cr_assert_eq(prims_worker()->hp - before, 4);
    cr_assert_gt(kerr_prim_big_compare(a, b), 0);
}

Test(prims_integer, digits_survive_a_round_trip) {
    const char *digits = "-340282366920938463463374607431768211455";
    KerrWord text = prims_call(kerr_prim_big_to_digits, parse(digits), 0, 0);
    cr_assert_str_eq((const char *)kerr_vector_payload(text), digits);
}
