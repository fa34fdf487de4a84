/* The Integer primitives: room in the heap for each result, and conversions. */
#include "prims/integer.h"
#include "kerr/prims.h"
#include "prims/bytes.h"

#include <string.h>

/* A block that calls these must not share their locals, or it could not end in a tail call. */
#define OUT_OF_LINE __attribute__((noinline))

static KerrWord *trim(KerrBigOp op, KerrWord bytes, KerrWord *hp) {
    return kerr_shrink_bytes(bytes, hp, kerr_big_result_bytes(op, kerr_big(bytes)));
}

static KerrOperand operand_of(KerrWord word, unsigned pointers, unsigned argument) {
    unsigned is_big = pointers & KERR_POINTER(argument);
    return is_big ? (KerrOperand){.big = kerr_big(word)} : (KerrOperand){.small = (int64_t)word};
}

/* Defines a block with r0 = a KerrBigOp, and r1 and r2 = its operands. Those among `pointers`
 * are big. It is a macro because the block must make its own tail call. */
#define BIG_OPERATION(name, pointers)                                                              \
    KERR_BLOCK(name) {                                                                             \
        KerrOperand a = operand_of(r1, pointers, 1);                                               \
        KerrOperand b = operand_of(r2, pointers, 2);                                               \
        size_t room = kerr_big_room((KerrBigOp)r0, a, b);                                          \
        if (room > KERR_MAX_SMALL_WORDS && kerr_big_is_long((KerrBigOp)r0, a, b))                  \
            return kerr_big_start_job(w, sp, hp,                                                   \
                                      (KerrBigCall){name, pointers, (KerrBigOp)r0, r1, r2, room}); \
        KerrWord result = kerr_allocate_bytes(w, &hp, kerr_big_bytes(room));                       \
        if (!result)                                                                               \
            return kerr_restart(name, pointers, w, sp, hp, r0, r1, r2);                            \
        kerr_big_apply((KerrBigOp)r0, a, b, kerr_big(result));                                     \
        KERR_RETURN(w, sp, trim((KerrBigOp)r0, result, hp), result, r1, r2);                       \
    }

BIG_OPERATION(kerr_prim_big_big, KERR_POINTER(1) | KERR_POINTER(2))
BIG_OPERATION(kerr_prim_big_small, KERR_POINTER(1))
BIG_OPERATION(kerr_prim_small_big, KERR_POINTER(2))
BIG_OPERATION(kerr_prim_small_small, 0U)

static mpz_srcptr view_of(mpz_t view, KerrWord big) {
    return mpz_roinit_n(view, kerr_big(big)->limbs, kerr_big(big)->size);
}

static OUT_OF_LINE void parse_digits(KerrBig *result, const char *digits) {
    mpz_t value;
    mpz_init_set_str(value, digits, 10);
    kerr_big_take(result, value);
}

/* r0 = a C string. A limb holds any 19 digits. */
KERR_BLOCK(kerr_prim_big_from_digits) {
    const char *digits = (const char *)r0;
    KerrWord result = kerr_allocate_bytes(w, &hp, kerr_big_bytes(strlen(digits) / 19 + 1));
    if (!result)
        return kerr_restart(kerr_prim_big_from_digits, 0, w, sp, hp, r0, r1, r2);
    parse_digits(kerr_big(result), digits);
    hp = kerr_shrink_bytes(result, hp, kerr_big_bytes(kerr_big_limbs(kerr_big(result))));
    KERR_RETURN(w, sp, hp, result, r1, r2);
}

/* r0 = a big integer. */
KERR_BLOCK(kerr_prim_big_to_digits) {
    KERR_JUMP(kerr_prim_big_small, w, sp, hp, KERR_BIG_TO_DIGITS, r0, 0);
}

int64_t kerr_prim_big_sign(KerrWord big) {
    int64_t size = kerr_big(big)->size;
    return (size > 0) - (size < 0);
}

int64_t kerr_prim_big_compare(KerrWord a, KerrWord b) {
    const KerrBig *x = kerr_big(a);
    const KerrBig *y = kerr_big(b);
    if (x->size != y->size)
        return x->size - y->size;
    return kerr_prim_big_sign(a) * mpn_cmp(x->limbs, y->limbs, (mp_size_t)kerr_big_limbs(x));
}

int64_t kerr_prim_big_bit_length(KerrWord big) {
    mpz_t view;
    return (int64_t)mpz_sizeinbase(view_of(view, big), 2);
}

/* Of the magnitude. */
int64_t kerr_prim_big_pop_count(KerrWord big) {
    return (int64_t)mpn_popcount(kerr_big(big)->limbs, (mp_size_t)kerr_big_limbs(kerr_big(big)));
}

int64_t kerr_prim_big_is_small(KerrWord big) {
    const KerrBig *number = kerr_big(big);
    if (kerr_big_limbs(number) != 1)
        return number->size == 0;
    return number->limbs[0] <= (mp_limb_t)INT64_MAX + (number->size < 0);
}

int64_t kerr_prim_big_to_int(KerrWord big) {
    const KerrBig *number = kerr_big(big);
    if (number->size == 0)
        return 0;
    return (int64_t)(number->size < 0 ? -number->limbs[0] : number->limbs[0]);
}

/* Drops the bits that do not fit, as GHC does. */
double kerr_prim_big_encode(KerrWord big, int64_t power) {
    mpz_t view;
    long exponent;
    double fraction = mpz_get_d_2exp(&exponent, view_of(view, big));
    int64_t total;
    if (__builtin_add_overflow(power, exponent - 53, &total))
        total = power;
    return kerr_prim_int_encode((int64_t)(fraction * 0x1p53), total);
}

/* Of two unsigned numbers. */
int64_t kerr_prim_word_gcd(int64_t a, int64_t b) {
    mp_limb_t first = (mp_limb_t)a;
    if (a == 0 || b == 0)
        return a | b;
    return (int64_t)mpn_gcd_1(&first, 1, (mp_limb_t)b);
}
