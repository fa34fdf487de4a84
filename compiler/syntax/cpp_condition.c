#include "compiler/syntax/cpp_condition.h"

#include "compiler/base/diag.h"
#include "compiler/syntax/bounds.h"

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *at;
    Pos pos;
    int depth;
} Condition;

typedef enum {
    OP_OR,
    OP_AND,
    OP_EQUAL,
    OP_UNEQUAL,
    OP_AT_MOST,
    OP_AT_LEAST,
    OP_SHIFT_LEFT,
    OP_SHIFT_RIGHT,
    OP_BIT_OR,
    OP_BIT_XOR,
    OP_BIT_AND,
    OP_LESS,
    OP_GREATER,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_REMAINDER,
    OP_NONE,
} Operator;

// Longer spellings come first.
static const struct {
    const char *text;
    int precedence;
} operators[] = {
    [OP_OR] = {"||", 1},         [OP_AND] = {"&&", 2},         [OP_EQUAL] = {"==", 6},
    [OP_UNEQUAL] = {"!=", 6},    [OP_AT_MOST] = {"<=", 7},     [OP_AT_LEAST] = {">=", 7},
    [OP_SHIFT_LEFT] = {"<<", 8}, [OP_SHIFT_RIGHT] = {">>", 8}, [OP_BIT_OR] = {"|", 3},
    [OP_BIT_XOR] = {"^", 4},     [OP_BIT_AND] = {"&", 5},      [OP_LESS] = {"<", 7},
    [OP_GREATER] = {">", 7},     [OP_ADD] = {"+", 9},          [OP_SUBTRACT] = {"-", 9},
    [OP_MULTIPLY] = {"*", 10},   [OP_DIVIDE] = {"/", 10},      [OP_REMAINDER] = {"%", 10},
    [OP_NONE] = {"", 0},
};

static int64_t read_choice(Condition *condition);

static _Noreturn void fail(const Condition *condition, const char *wanted) {
    diag_error(condition->pos, "expected %s in this condition, but found %s", wanted,
               *condition->at ? condition->at : "the end of the line");
}

static bool accept(Condition *condition, char wanted) {
    condition->at = cpp_skip_spaces(condition->at);
    bool found = *condition->at == wanted;
    condition->at += found;
    return found;
}

static void descend(Condition *condition) {
    if (++condition->depth > MAX_CPP_NESTING) {
        diag_error(condition->pos, "this condition is nested more than %d deep", MAX_CPP_NESTING);
    }
}

// A name that is still there after expansion is not a macro, and counts as 0.
static int64_t read_primary(Condition *condition) {
    if (accept(condition, '(')) {
        int64_t value = read_choice(condition);
        if (!accept(condition, ')')) {
            fail(condition, "')'");
        }
        return value;
    }
    if (cpp_read_name(&condition->at)) {
        return 0;
    }
    if (!isdigit((unsigned char)*condition->at)) {
        fail(condition, "a number or a name");
    }
    char *end;
    int64_t value = strtoll(condition->at, &end, 0);
    condition->at = end + strspn(end, "uUlL");
    return value;
}

static int64_t read_unary(Condition *condition) {
    descend(condition);
    int64_t value;
    if (accept(condition, '!')) {
        value = !read_unary(condition);
    } else if (accept(condition, '~')) {
        value = ~read_unary(condition);
    } else if (accept(condition, '-')) {
        value = (int64_t)(0 - (uint64_t)read_unary(condition));
    } else {
        accept(condition, '+');
        value = read_primary(condition);
    }
    condition->depth--;
    return value;
}

// Arithmetic wraps. Division by zero gives 0, since both sides of && and || are evaluated.
static int64_t apply(Operator op, int64_t a, int64_t b) {
    switch (op) {
    case OP_OR:
        return a || b;
    case OP_AND:
        return a && b;
    case OP_EQUAL:
        return a == b;
    case OP_UNEQUAL:
        return a != b;
    case OP_AT_MOST:
        return a <= b;
    case OP_AT_LEAST:
        return a >= b;
    case OP_SHIFT_LEFT:
        return (int64_t)((uint64_t)a << (b & 63));
    case OP_SHIFT_RIGHT:
        return a >> (b & 63);
    case OP_BIT_OR:
        return a | b;
    case OP_BIT_XOR:
        return a ^ b;
    case OP_BIT_AND:
        return a & b;
    case OP_LESS:
        return a < b;
    case OP_GREATER:
        return a > b;
    case OP_ADD:
        return (int64_t)((uint64_t)a + (uint64_t)b);
    case OP_SUBTRACT:
        return (int64_t)((uint64_t)a - (uint64_t)b);
    case OP_MULTIPLY:
        return (int64_t)((uint64_t)a * (uint64_t)b);
    case OP_DIVIDE:
        return b == 0 || (b == -1 && a == INT64_MIN) ? 0 : a / b;
    case OP_REMAINDER:
        return b == 0 || b == -1 ? 0 : a % b;
    default:
        INTERNAL_ERROR("operator %d", op);
    }
}

static Operator peek_operator(Condition *condition) {
    condition->at = cpp_skip_spaces(condition->at);
    Operator op = OP_OR;
    while (strncmp(condition->at, operators[op].text, strlen(operators[op].text)) != 0) {
        op++;
    }
    return op;
}

static int64_t read_binary(Condition *condition, int above) {
    int64_t value = read_unary(condition);
    for (Operator op; operators[op = peek_operator(condition)].precedence > above;) {
        condition->at += strlen(operators[op].text);
        value = apply(op, value, read_binary(condition, operators[op].precedence));
    }
    return value;
}

// choice = binary ["?" choice ":" choice]
static int64_t read_choice(Condition *condition) {
    int64_t value = read_binary(condition, 0);
    if (!accept(condition, '?')) {
        return value;
    }
    descend(condition);
    int64_t then = read_choice(condition);
    if (!accept(condition, ':')) {
        fail(condition, "':'");
    }
    int64_t otherwise = read_choice(condition);
    condition->depth--;
    return value ? then : otherwise;
}

bool cpp_condition_holds(Macros *macros, const char *text) {
    Buffer expanded = {0};
    macros->in_condition = true;
    macro_expand_line(macros, text, &expanded);
    macros->in_condition = false;
    Condition condition = {buffer_text(&expanded), macros->pos, 0};
    int64_t value = read_choice(&condition);
    if (*cpp_skip_spaces(condition.at)) {
        fail(&condition, "an operator");
    }
    return value != 0;
}
