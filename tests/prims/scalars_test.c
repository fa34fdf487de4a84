/* Machine arithmetic, the text of doubles, and characters. */
#include <math.h>

#include "prims/floating.h"
#include "tests/prims/support.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

Test(prims_scalars, div_rounds_down_and_mod_has_the_divisors_sign) {
    for (int64_t a = -9; a <= 9; a++) {
        for (int64_t b = -4; b <= 4; b += b == -1 ? 2 : 1) {
            int64_t quotient = (int64_t)floor((double)a / (double)b);
            cr_assert_eq(kerr_prim_int_div(a, b), quotient);
            cr_assert_eq(kerr_prim_int_mod(a, b), a - quotient * b);
        }
    }
    cr_assert_eq(kerr_prim_int_div(INT64_MIN, 3), -3074457345618258603);
    cr_assert_eq(kerr_prim_int_mod(INT64_MAX, INT64_MIN), -1);
}

static void assert_shows(int bits, double number, const char *expected) {
    char text[KERR_FLOATING_TEXT_BYTES];
    kerr_show_floating(text, bits, number);
    cr_assert_str_eq(text, expected);
}

Test(prims_floating, each_form_is_ghcs) {
    assert_shows(53, -0.0, "-0.0");
    assert_shows(53, 0.1, "0.1");
    assert_shows(53, 0.09, "9.0e-2");
    assert_shows(53, 1000000, "1000000.0");
    assert_shows(53, 1e7, "1.0e7");
    assert_shows(53, -12.5, "-12.5");
    assert_shows(53, 1e23, "9.999999999999999e22");
    assert_shows(53, 5e-324, "5.0e-324");
    assert_shows(53, -INFINITY, "-Infinity");
    assert_shows(53, NAN, "NaN");
    assert_shows(24, 0.1F, "0.1");
    assert_shows(24, 1e-45F, "1.0e-45");
}

Test(prims_floating, any_double_survives_printing_and_decoding) {
    uint64_t seed = 1;
    for (int round = 0; round < 5000; round++) {
        uint64_t bits = prims_random(&seed);
        double number;
        char text[KERR_FLOATING_TEXT_BYTES];
        memcpy(&number, &bits, sizeof number);
        if (isnan(number))
            continue;
        kerr_show_floating(text, 53, number);
        double rebuilt = kerr_prim_int_encode(kerr_prim_double_mantissa(number),
                                              kerr_prim_double_exponent(number));
        if (strtod(text, NULL) != number || rebuilt != number)
            cr_assert_fail("%a shows as %s and rebuilds as %a", number, text, rebuilt);
    }
}

Test(prims_unicode, a_c_string_decodes_whatever_its_bytes) {
    const int64_t expected[] = {'a', 0xE9, 0, 0xD800, 0x1F642, 0xDCFF, 0xDCE2};
    int64_t text = (intptr_t) "a\xC3\xA9\xC0\x80\xED\xA0\x80\xF0\x9F\x99\x82\xFF\xE2";
    for (size_t i = 0; i < sizeof expected / sizeof *expected; i++) {
        cr_assert_eq(kerr_prim_utf8_char(text), expected[i]);
        text = kerr_prim_utf8_next(text);
    }
    cr_assert_eq(kerr_prim_byte_at(text), 0);
}

Test(prims_unicode, categories_are_numbered_as_in_haskell) {
    cr_assert_eq(kerr_prim_char_category('A'), 0);
    cr_assert_eq(kerr_prim_char_category(' '), 22);
    cr_assert_eq(kerr_prim_char_category(0xE000), 28);
    cr_assert_eq(kerr_prim_char_category(0x10FFFF), 29);
}
