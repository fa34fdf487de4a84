/* The shunting-yard algorithm: an operator waits on a stack until one that binds less
 * tightly follows it. */
#include "compiler/names/fixity.h"

#include "compiler/base/arena.h"
#include "compiler/names/scope.h"

typedef struct Operator {
    Pos pos;
    const Name *name; /* NULL for negation */
    Expr *expr;       /* NULL in a pattern */
} Operator;
typedef VEC(Operator) OperatorVec;

static const Fixity negation_fixity = {ASSOC_LEFT, 6};

static Fixity fixity_of(Operator op) {
    return op.name ? op.name->entity->fixity : negation_fixity;
}

static const char *describe(Operator op) {
    static const char *const keywords[] = {
        [ASSOC_LEFT] = "infixl", [ASSOC_RIGHT] = "infixr", [ASSOC_NONE] = "infix"};
    Fixity fixity = fixity_of(op);
    return arena_format("%s`%s` (%s %d)", op.name ? "" : "prefix ",
                        op.name ? name_spelling(op.name) : "-", keywords[fixity.associativity],
                        fixity.precedence);
}

static _Noreturn void report_conflict(Operator left, Operator right) {
    diag_error(right.pos, "cannot mix %s and %s without parentheses", describe(left),
               describe(right));
}

/* Whether the operand between two operators belongs to the left one. */
static bool left_wins(Operator left, Operator right) {
    Fixity a = fixity_of(left);
    Fixity b = fixity_of(right);
    if (a.precedence != b.precedence) {
        return a.precedence > b.precedence;
    }
    if (a.associativity != b.associativity || a.associativity == ASSOC_NONE) {
        report_conflict(left, right);
    }
    return a.associativity == ASSOC_LEFT;
}

/* Expressions */

static Operator operator_of(Expr *op) {
    return (Operator){op->pos, &op->name, op};
}

static void apply_to_exprs(Operator op, ExprVec *operands) {
    Expr *result = NEW(Expr);
    Expr *right = VEC_POP(*operands);
    if (op.name) {
        Expr *left = VEC_POP(*operands);
        result->kind = EXPR_APP;
        result->pos = left->pos;
        result->app.function = op.expr;
        VEC_PUSH(result->app.args, left);
        VEC_PUSH(result->app.args, right);
    } else {
        result->kind = EXPR_NEGATE;
        result->pos = op.pos;
        result->operand = right;
    }
    VEC_PUSH(*operands, result);
}

static void push_negation(OperatorVec *waiting, Pos pos) {
    Operator negation = {.pos = pos};
    if (waiting->count > 0 &&
        fixity_of(VEC_LAST(*waiting)).precedence >= negation_fixity.precedence) {
        report_conflict(VEC_LAST(*waiting), negation);
    }
    VEC_PUSH(*waiting, negation);
}

/* Returns the outermost operator. */
static Operator rewrite_chain(Expr *chain) {
    ExprVec operands = {0};
    OperatorVec waiting = {0};
    VEC_EACH (i, chain->chain) {
        ChainItem item = chain->chain.items[i];
        if (item.kind == CHAIN_OPERAND) {
            VEC_PUSH(operands, item.expr);
        } else if (item.kind == CHAIN_NEGATE) {
            push_negation(&waiting, item.pos);
        } else {
            Operator op = operator_of(item.expr);
            while (waiting.count > 0 && left_wins(VEC_LAST(waiting), op)) {
                apply_to_exprs(VEC_POP(waiting), &operands);
            }
            VEC_PUSH(waiting, op);
        }
    }
    if (waiting.count == 0) {
        INTERNAL_ERROR("a chain has no operator");
    }
    Operator outermost = waiting.items[0];
    while (waiting.count > 0) {
        apply_to_exprs(VEC_POP(waiting), &operands);
    }
    bool parenthesised = chain->parenthesised;
    *chain = *operands.items[0];
    chain->parenthesised = parenthesised;
    return outermost;
}

void fixity_resolve_expr(Expr *chain) {
    rewrite_chain(chain);
}

void fixity_resolve_section(Expr *section) {
    Operator op = operator_of(section->section.op);
    Operator inner = rewrite_chain(section->section.operand);
    if (section->section.operand->parenthesised) {
        return;
    }
    bool inner_wins =
        section->kind == EXPR_LEFT_SECTION ? left_wins(inner, op) : !left_wins(op, inner);
    if (!inner_wins) {
        diag_error(op.pos,
                   "the operator %s of a section must bind less tightly than %s in its operand; "
                   "put the operand in parentheses",
                   describe(op), describe(inner));
    }
}

/* Patterns */

static void apply_to_pats(Operator op, PatVec *operands) {
    Pat *right = VEC_POP(*operands);
    Pat *left = VEC_POP(*operands);
    Pat *result = NEW(Pat);
    result->kind = PAT_CON;
    result->pos = left->pos;
    result->name = *op.name;
    VEC_PUSH(result->items, left);
    VEC_PUSH(result->items, right);
    VEC_PUSH(*operands, result);
}

void fixity_resolve_pat(Pat *chain) {
    PatVec operands = {0};
    OperatorVec waiting = {0};
    VEC_PUSH(operands, chain->items.items[0]);
    VEC_EACH (i, chain->operators) {
        const Name *name = &chain->operators.items[i];
        Operator op = {.pos = name->pos, .name = name};
        while (waiting.count > 0 && left_wins(VEC_LAST(waiting), op)) {
            apply_to_pats(VEC_POP(waiting), &operands);
        }
        VEC_PUSH(waiting, op);
        VEC_PUSH(operands, chain->items.items[i + 1]);
    }
    while (waiting.count > 0) {
        apply_to_pats(VEC_POP(waiting), &operands);
    }
    *chain = *operands.items[0];
}

/* Types */

static AstType *apply_type(AstType *function, AstType *argument, Pos pos) {
    AstType *type = NEW(AstType);
    *type = (AstType){.kind = AST_TYPE_APP, .pos = pos, .left = function, .right = argument};
    return type;
}

static void apply_to_types(AstType *op, AstTypeVec *operands) {
    AstType *right = VEC_POP(*operands);
    AstType *left = VEC_POP(*operands);
    VEC_PUSH(*operands, apply_type(apply_type(op, left, left->pos), right, left->pos));
}

static Operator type_operator(const AstType *op) {
    return (Operator){.pos = op->pos, .name = &op->name};
}

void fixity_resolve_type(AstType *chain) {
    AstTypeVec operands = {0};
    AstTypeVec waiting = {0};
    VEC_PUSH(operands, chain->items.items[0]);
    for (int i = 1; i < chain->items.count; i += 2) {
        AstType *op = chain->items.items[i];
        while (waiting.count > 0 &&
               left_wins(type_operator(VEC_LAST(waiting)), type_operator(op))) {
            apply_to_types(VEC_POP(waiting), &operands);
        }
        VEC_PUSH(waiting, op);
        VEC_PUSH(operands, chain->items.items[i + 1]);
    }
    while (waiting.count > 0) {
        apply_to_types(VEC_POP(waiting), &operands);
    }
    /* If it is the root of a signature, it keeps what was found out about that. */
    chain->kind = AST_TYPE_APP;
    chain->left = operands.items[0]->left;
    chain->right = operands.items[0]->right;
    chain->items = (AstTypeVec){0};
}
