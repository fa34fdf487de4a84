// The families that compute on numbers and strings in types, and the text of a TypeError.
#include "compiler/types/instances.h"

#include <gmp.h>
#include <string.h>

typedef enum {
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_POWER,
    OP_DIV,
    OP_MOD,
    OP_LOG2,
    OP_AT_MOST,
    OP_COMPARE_NAT,
    OP_COMPARE_SYMBOL,
    OP_APPEND,
    OP_NONE,
} Operation;

enum {
    MAX_NUMBER_BITS = 1 << 20
};

static Entity *families[OP_NONE];

void find_literal_families(void) {
    static const char *const names[OP_NONE] = {
        "+", "-", "*", "^", "Div", "Mod", "Log2", "<=?", "CmpNat", "CmpSymbol", "AppendSymbol",
    };
    for (Operation op = 0; op < OP_NONE; op++) {
        families[op] = known.type_error ? known_type("Kerr.TypeLits", names[op]) : NULL;
    }
}

static Operation operation_of(const Type *family) {
    Operation op = 0;
    while (op < OP_NONE && families[op] != family->con) {
        op++;
    }
    return op;
}

static Type *promoted(const char *name) {
    return type_con(builtin_value(name));
}

static Type *ordering(int comparison) {
    return promoted(comparison < 0 ? "LT" : comparison == 0 ? "EQ" : "GT");
}

// Sets `a` to the result, and returns false if there is none.
static bool calculate(Operation op, mpz_t a, const mpz_t b) {
    size_t bits = mpz_sizeinbase(a, 2);
    bool is_huge = op == OP_POWER ? mpz_cmp_ui(b, MAX_NUMBER_BITS / bits) > 0
                                  : bits + mpz_sizeinbase(b, 2) > MAX_NUMBER_BITS;
    if (is_huge || ((op == OP_DIV || op == OP_MOD || op == OP_LOG2) && mpz_sgn(b) == 0)) {
        return false;
    }
    switch (op) {
    case OP_ADD:
        mpz_add(a, a, b);
        break;
    case OP_SUBTRACT:
        mpz_sub(a, a, b);
        break;
    case OP_MULTIPLY:
        mpz_mul(a, a, b);
        break;
    case OP_POWER:
        mpz_pow_ui(a, a, mpz_get_ui(b));
        break;
    case OP_DIV:
        mpz_fdiv_q(a, a, b);
        break;
    case OP_MOD:
        mpz_fdiv_r(a, a, b);
        break;
    default:
        mpz_set_ui(a, bits - 1);
    }
    return mpz_sgn(a) >= 0;
}

static Type *compute_number(Operation op, const Type *left, const Type *right) {
    mpz_t a;
    mpz_t b;
    mpz_init_set_str(a, left->text, 10);
    mpz_init_set_str(b, right->text, 10);
    int comparison = mpz_cmp(a, b);
    char *digits = NULL;
    if (op < OP_AT_MOST && calculate(op, a, b)) {
        digits = mpz_get_str(arena_alloc(mpz_sizeinbase(a, 10) + 2), 10, a);
    }
    mpz_clears(a, b, NULL);
    if (op >= OP_AT_MOST) {
        return op == OP_AT_MOST ? promoted(comparison <= 0 ? "True" : "False")
                                : ordering(comparison);
    }
    return digits ? type_literal(symbol(digits), false) : NULL;
}

static bool is_literal(const Type *type, const char *text) {
    return type->tag == TYPE_LITERAL && strcmp(type->text, text) == 0;
}

// The laws that hold whatever one argument is, such as n + 0 = n.
static Type *apply_law(Operation op, Type *a, Type *b) {
    switch (op) {
    case OP_ADD:
        return is_literal(a, "0") ? b : is_literal(b, "0") ? a : NULL;
    case OP_SUBTRACT:
        return is_literal(b, "0") ? a : NULL;
    case OP_MULTIPLY:
        if (is_literal(a, "0") || is_literal(b, "1")) {
            return a;
        }
        return is_literal(b, "0") || is_literal(a, "1") ? b : NULL;
    case OP_POWER:
        if (is_literal(b, "0")) {
            return type_literal(symbol("1"), false);
        }
        return is_literal(a, "1") || is_literal(b, "1") ? a : NULL;
    case OP_DIV:
        return is_literal(b, "1") ? a : NULL;
    case OP_MOD:
        return is_literal(b, "1") ? type_literal(symbol("0"), false) : NULL;
    case OP_AT_MOST:
        return is_literal(a, "0") || type_equal(a, b) ? promoted("True") : NULL;
    case OP_APPEND:
        return is_literal(a, "") ? b : is_literal(b, "") ? a : NULL;
    default:
        return op != OP_LOG2 && type_equal(a, b) ? ordering(0) : NULL;
    }
}

Type *reduce_literal_family(Type *family) {
    Operation op = operation_of(family);
    if (op == OP_NONE) {
        return NULL;
    }
    Type *a = type_resolve(family->args.items[0]);
    Type *b = type_resolve(VEC_LAST(family->args));
    if (a->tag != TYPE_LITERAL || b->tag != TYPE_LITERAL) {
        return apply_law(op, a, b);
    }
    if (op == OP_APPEND) {
        bool fits = strlen(a->text) + strlen(b->text) < MAX_NUMBER_BITS;
        return fits ? type_literal(symbol(arena_format("%s%s", a->text, b->text)), true) : NULL;
    }
    return op == OP_COMPARE_SYMBOL ? ordering(strcmp(a->text, b->text)) : compute_number(op, a, b);
}

static Type *strip_affix(const char *whole, const char *affix, bool is_prefix) {
    size_t length = strlen(whole);
    size_t cut = strlen(affix);
    if (cut > length || strncmp(whole + (is_prefix ? 0 : length - cut), affix, cut) != 0) {
        return NULL;
    }
    return type_literal(symbol_from_bytes(whole + (is_prefix ? cut : 0), length - cut), true);
}

Type *invert_literal_family(Type *family, Type *result, Type **value) {
    Operation op = operation_of(family);
    if (op == OP_NONE || result->tag != TYPE_LITERAL) {
        return NULL;
    }
    Type *a = type_resolve(family->args.items[0]);
    Type *b = type_resolve(VEC_LAST(family->args));
    Type *literal = a->tag == TYPE_LITERAL ? a : b;
    Type *other = literal == a ? b : a;
    if (literal->tag != TYPE_LITERAL || other->tag == TYPE_LITERAL) {
        return NULL;
    }
    if (op == OP_APPEND) {
        *value = strip_affix(result->text, literal->text, literal == a);
    } else if (op == OP_ADD || op == OP_MULTIPLY) {
        *value = compute_number(op == OP_ADD ? OP_SUBTRACT : OP_DIV, result, literal);
    } else if (op == OP_SUBTRACT && literal == b) {
        *value = compute_number(OP_ADD, result, literal);
    }
    return *value ? other : NULL;
}

// TypeError

static const char *show_message(Type *message) {
    const Entity *con = type_head(message);
    TypeVec args = type_arguments(message);
    if (con == known_value("Kerr.TypeLits", "Text") && args.items[0]->tag == TYPE_LITERAL) {
        return args.items[0]->text;
    }
    if (con == known_value("Kerr.TypeLits", "ShowType")) {
        return type_show(args.items[0]);
    }
    if (args.count != 2) {
        return type_show(message);
    }
    const char *separator = con == known_value("Kerr.TypeLits", ":$$:") ? "\n  " : "";
    return arena_format("%s%s%s", show_message(args.items[0]), separator,
                        show_message(args.items[1]));
}

static bool find_error(Type *part, void *found) {
    bool is_error = part->tag == TYPE_FAMILY && part->con == known.type_error;
    if (is_error) {
        *(Type **)found = VEC_LAST(part->args);
    }
    return is_error;
}

const char *custom_error(Type *type) {
    Type *message = NULL;
    return type_any(type, find_error, (void *)&message) ? show_message(message) : NULL;
}
