#include "compiler/opt/fold.h"

#include "compiler/opt/facts.h"
#include "compiler/opt/terms.h"

#include <math.h>

enum {
    WORD_BITS = 64
};

static bool is_literal(const Core *expr, LiteralKind kind) {
    return expr->kind == CORE_LIT && expr->literal.kind == kind;
}

static bool is_int(const Core *expr, int64_t value) {
    return is_literal(expr, LIT_INT) && expr->literal.integer == value;
}

static Core *fold_comparison(const Core *call, int64_t a, int64_t b) {
    const struct {
        const char *name;
        bool holds;
    } comparisons[] = {
        {"int_eq", a == b},
        {"int_ne", a != b},
        {"int_lt", a < b},
        {"int_le", a <= b},
        {"int_gt", a > b},
        {"int_ge", a >= b},
        {"word_lt", (uint64_t)a < (uint64_t)b},
        {"word_le", (uint64_t)a <= (uint64_t)b},
    };
    for (size_t i = 0; i < sizeof comparisons / sizeof *comparisons; i++) {
        if (prim_is(call->prim, comparisons[i].name)) {
            return core_int(call->site, comparisons[i].holds);
        }
    }
    return NULL;
}

// Arithmetic wraps, so it is done on unsigned words.
static Core *fold_ints(const Core *call, int64_t a, int64_t b) {
    uint64_t x = (uint64_t)a;
    uint64_t y = (uint64_t)b;
    bool divides = b != 0 && b != -1;
    bool shifts = y < WORD_BITS;
    const struct {
        const char *name;
        bool defined;
        uint64_t value;
    } operations[] = {
        {"int_add", true, x + y},
        {"int_sub", true, x - y},
        {"int_mul", true, x * y},
        {"int_and", true, x & y},
        {"int_or", true, x | y},
        {"int_xor", true, x ^ y},
        {"int_quot", divides, divides ? (uint64_t)(a / b) : 0},
        {"int_rem", divides, divides ? (uint64_t)(a % b) : 0},
        {"int_shl", shifts, shifts ? x << y : 0},
        {"int_shr", shifts, shifts ? x >> y : 0},
        {"int_sar", shifts, shifts ? (uint64_t)(a >> b) : 0},
    };
    for (size_t i = 0; i < sizeof operations / sizeof *operations; i++) {
        if (operations[i].defined && prim_is(call->prim, operations[i].name)) {
            return core_int(call->site, (int64_t)operations[i].value);
        }
    }
    return fold_comparison(call, a, b);
}

static Core *fold_doubles(const Core *call, double a, double b) {
    double value = NAN;
    if (prim_is(call->prim, "double_add")) {
        value = a + b;
    } else if (prim_is(call->prim, "double_sub")) {
        value = a - b;
    } else if (prim_is(call->prim, "double_mul")) {
        value = a * b;
    } else if (prim_is(call->prim, "double_div") && b != 0) {
        value = a / b;
    }
    return isfinite(value) ? core_double(call->site, value) : NULL;
}

static Core *fold_neutral(const CorePrim *prim, Core *a, Core *b) {
    bool adds = prim_is(prim, "int_add") || prim_is(prim, "int_or");
    bool multiplies = prim_is(prim, "int_mul");
    if (((adds || prim_is(prim, "int_sub")) && is_int(b, 0)) || (multiplies && is_int(b, 1))) {
        return a;
    }
    if ((adds && is_int(a, 0)) || (multiplies && is_int(a, 1))) {
        return b;
    }
    if (prim_is(prim, "int_and") && (is_int(a, 0) || is_int(b, 0))) {
        return core_int(a->site, 0);
    }
    return NULL;
}

static Core *fold_binary(const Core *call, Core *a, Core *b) {
    if (is_literal(a, LIT_INT) && is_literal(b, LIT_INT)) {
        return fold_ints(call, a->literal.integer, b->literal.integer);
    }
    if (is_literal(a, LIT_DOUBLE) && is_literal(b, LIT_DOUBLE)) {
        return fold_doubles(call, a->literal.real, b->literal.real);
    }
    if (a->kind == CORE_LIT || b->kind == CORE_LIT) {
        return fold_neutral(call->prim, a, b);
    }
    return same_atom(a, b) ? fold_comparison(call, 0, 0) : NULL;
}

static Core *fold_unary(const Core *call, Core *arg) {
    const CorePrim *prim = call->prim;
    if (prim_is(prim, "identity")) {
        return arg;
    }
    if (prim_is(prim, "con_tag") && known_of(arg->var)->con) {
        return core_int(call->site, known_of(arg->var)->con->con->index);
    }
    const Core *held = arg->kind == CORE_VAR ? known_of(arg->var)->con : NULL;
    if (prim == &is_scalar_prim && held && holds_only_numbers(held->con)) {
        return core_int(call->site, 1);
    }
    if (is_literal(arg, LIT_INT) && prim_is(prim, "int_negate")) {
        return core_int(call->site, (int64_t)(0 - (uint64_t)arg->literal.integer));
    }
    if (is_literal(arg, LIT_INT) && prim_is(prim, "int_to_double")) {
        return core_double(call->site, (double)arg->literal.integer);
    }
    if (is_literal(arg, LIT_INT) && prim_is(prim, "int_to_float")) {
        return core_double(call->site, (float)arg->literal.integer);
    }
    if (is_literal(arg, LIT_DOUBLE) &&
        (prim_is(prim, "double_negate") || prim_is(prim, "float_negate"))) {
        return core_double(call->site, -arg->literal.real);
    }
    return NULL;
}

Core *fold_primitive(const Core *call) {
    if (call->args.count == 1) {
        return fold_unary(call, call->args.items[0]);
    }
    return call->args.count == 2 ? fold_binary(call, call->args.items[0], call->args.items[1])
                                 : NULL;
}
