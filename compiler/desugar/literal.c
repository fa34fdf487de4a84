// Literals. At a built-in type a number is made directly, with no call of fromInteger.
#include "compiler/desugar/desugarer.h"

#include "compiler/syntax/tree.h"

#include <gmp.h>
#include <stdlib.h>

static bool is_builtin_type(Type *type, const char *name) {
    const Entity *head = type_head(type);
    return head && head == builtin_find_type(name);
}

// A number is reduced modulo 2^64, as fromInteger does.
int64_t literal_bits(const Literal *literal) {
    if (literal->kind == LITERAL_CHAR) {
        return literal->character;
    }
    uint64_t bits = 0;
    for (const char *digit = literal->digits; *digit; digit++) {
        bits = bits * 10 + (uint64_t)(*digit - '0');
    }
    return (int64_t)(literal->negative ? 0 - bits : bits);
}

static void set_digits(mpz_t value, const Literal *literal) {
    mpz_set_str(value, literal->digits, 10);
    if (literal->negative) {
        mpz_neg(value, value);
    }
}

static bool is_small(const Literal *literal) {
    mpz_t value;
    mpz_init(value);
    set_digits(value, literal);
    bool small = mpz_fits_slong_p(value);
    mpz_clear(value);
    return small;
}

Entity *literal_box(const Literal *literal, Type *type) {
    if (literal->kind == LITERAL_CHAR) {
        return builtin_value("C#");
    }
    if (literal->kind != LITERAL_INTEGER) {
        return NULL;
    }
    if (is_builtin_type(type, "Int")) {
        return builtin_value("I#");
    }
    if (is_builtin_type(type, "Word")) {
        return builtin_value("W#");
    }
    return is_builtin_type(type, "Integer") && is_small(literal) ? builtin_value("IS") : NULL;
}

static Core *make_integer(Desugarer *d, const Site *site, const mpz_t value) {
    if (mpz_fits_slong_p(value)) {
        return make_builtin(d, site, "IS", CORE_ARGS(core_int(site, mpz_get_si(value))));
    }
    char *digits = mpz_get_str(arena_alloc(mpz_sizeinbase(value, 10) + 2), 10, value);
    return call_builtin(d, site, "integerFromDigits", CORE_ARGS(core_string(site, digits)));
}

Core *make_exact(Desugarer *d, const Site *site, const Literal *literal) {
    mpq_t value;
    mpq_init(value);
    set_digits(mpq_numref(value), literal);
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)abs(literal->exponent));
    if (literal->exponent > 0) {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    mpq_canonicalize(value);
    Core *result = make_integer(d, site, mpq_numref(value));
    if (literal->kind == LITERAL_FRACTION) {
        Core *denominator = make_integer(d, site, mpq_denref(value));
        result = make_builtin(d, site, ":%", CORE_ARGS(result, denominator));
    }
    mpq_clear(value);
    return result;
}

static Core *make_real(const Site *site, const Literal *literal, bool is_float) {
    const char *text =
        arena_format("%s%se%d", literal->negative ? "-" : "", literal->digits, literal->exponent);
    return core_double(site, is_float ? (double)strtof(text, NULL) : strtod(text, NULL));
}

Core *make_string(Desugarer *d, const Site *site, const char *text) {
    if (!*text) {
        return make_nil(d, site);
    }
    return call_builtin(d, site, "unpackString", CORE_ARGS(core_string(site, text)));
}

static Core *make_unboxed(const Site *site, const Literal *literal) {
    switch (literal->kind) {
    case LITERAL_STRING:
        return core_string(site, literal_utf8(literal));
    case LITERAL_FRACTION:
        return make_real(site, literal, literal->hashes == 1);
    default:
        return core_int(site, literal_bits(literal));
    }
}

// Returns NULL unless the type is built in.
static Core *make_known(Desugarer *d, const Site *site, const Literal *literal, Type *type) {
    Entity *box = literal_box(literal, type);
    if (box) {
        return core_con(site, constructor_con(d, box),
                        CORE_ARGS(core_int(site, literal_bits(literal))));
    }
    bool is_float = is_builtin_type(type, "Float");
    if (is_float || is_builtin_type(type, "Double")) {
        return make_builtin(d, site, is_float ? "F#" : "D#",
                            CORE_ARGS(make_real(site, literal, is_float)));
    }
    return is_builtin_type(type, "Integer") ? make_exact(d, site, literal) : NULL;
}

Core *desugar_negated_literal(Desugarer *d, const Site *site, const Literal *literal, Type *type) {
    Literal negated = *literal;
    negated.negative = !literal->negative;
    return literal->digits ? make_known(d, site, &negated, type) : NULL;
}

Core *desugar_literal(Desugarer *d, const Site *site, const Literal *literal, Type *type,
                      const Evidence *number) {
    if (literal->hashes > 0) {
        return make_unboxed(site, literal);
    }
    if (literal->kind == LITERAL_STRING) {
        return make_string(d, site, literal_utf8(literal));
    }
    Core *known = make_known(d, site, literal, type);
    if (known) {
        return known;
    }
    // A negative pattern means `negate` of its number. Only Num's dictionary is sure to have that.
    bool is_integer = literal->kind == LITERAL_INTEGER;
    Literal plain = *literal;
    plain.negative = literal->negative && !is_integer;
    Core *value = call_method(d, site, is_integer ? "fromInteger" : "fromRational", number,
                              CORE_ARGS(make_exact(d, site, &plain)));
    if (literal->negative && is_integer) {
        return call_method(d, site, "negate", number, CORE_ARGS(value));
    }
    return value;
}
