// Patterns.
//
// Note [Patterns as expressions]
// A statement's pattern is known to be one only at the "<-" after it. So every pattern is read as
// an expression and then converted, with no backtracking. Syntax that only a pattern may have
// is wrapped in an EXPR_PATTERN and listed in the parser. Conversion empties the wrapper, so one
// that is still full at the end of the module was written in an expression.
//
// `(!x)` may be a pattern or a section. It is read as a section and listed too, and is in order
// if it ends up converted or alone in parentheses.
#include "compiler/syntax/parser.h"

#include <string.h>

Expr *pattern_syntax(Parser *p, Pat *pat) {
    Expr *expr = expr_new(EXPR_PATTERN, pat->pos);
    expr->pat = pat;
    VEC_PUSH(p->pattern_syntax, expr);
    return expr;
}

static _Noreturn void refuse_prefix(Pos pos, char prefix) {
    diag_error(pos, "this '%c' starts a pattern; as an operator it needs a space after it", prefix);
}

static _Noreturn void refuse_pattern(const Pat *pat) {
    if (pat->kind == PAT_VIEW) {
        diag_error(pat->pos, "expected an expression, but found a view pattern; a lambda starts "
                             "with a backslash");
    }
    if (pat->kind == PAT_AS) {
        diag_error(pat->pos, "expected an expression, but found the pattern '%s@...'",
                   pat->name.text);
    }
    refuse_prefix(pat->pos, '~');
}

void refuse_stray_patterns(const Parser *p) {
    VEC_EACH (i, p->pattern_syntax) {
        Expr *expr = p->pattern_syntax.items[i];
        if (expr->kind == EXPR_RIGHT_SECTION && !expr->parenthesised) {
            refuse_prefix(expr->pos, '!');
        }
        if (expr->kind == EXPR_PATTERN && expr->pat && expr->pat->kind == PAT_WILDCARD) {
            expr->kind = EXPR_VAR; // Name resolution makes it a hole.
            expr->name = special_name(expr->pos, "_");
        } else if (expr->kind == EXPR_PATTERN && expr->pat) {
            refuse_pattern(expr->pat);
        }
    }
}

static Pat *with_items(Parser *p, Pat *pat, ExprVec items) {
    VEC_EACH (i, items) {
        VEC_PUSH(pat->items, expr_to_pat(p, items.items[i]));
    }
    return pat;
}

static Pat *application_to_pat(Parser *p, Expr *expr) {
    const Expr *function = expr->app.function;
    if (function->kind == EXPR_VAR) {
        diag_error(expr->pos, "expected a constructor in this pattern, but found the variable '%s'",
                   function->name.text);
    }
    if (function->kind != EXPR_CON) {
        diag_error(expr->pos, "only a constructor can take arguments in a pattern");
    }
    return with_items(p, pat_named(PAT_CON, function->name), expr->app.args);
}

static Pat *record_to_pat(Parser *p, Expr *expr) {
    Pat *pat = pat_named(PAT_RECORD, expr->record.base->name);
    pat->wildcard = expr->record.wildcard;
    VEC_EACH (i, expr->record.fields) {
        FieldExpr field = expr->record.fields.items[i];
        VEC_PUSH(pat->fields, ((FieldPat){field.field, expr_to_pat(p, field.value)}));
    }
    return pat;
}

static Pat *negative_pat(Parser *p, Pos pos, Expr *operand) {
    if (operand->kind != EXPR_LITERAL || !operand->literal->digits || operand->literal->hashes) {
        diag_error(pos, "in a pattern, only a number can follow a minus sign");
    }
    Pat *pat = expr_to_pat(p, operand);
    pat->pos = pos;
    pat->literal->negative = true;
    return pat;
}

static bool is_n_plus_k(const ChainItem *items, int count) {
    return count == 3 && items[0].kind == CHAIN_OPERAND && items[0].expr->kind == EXPR_VAR &&
           strcmp(items[1].expr->name.text, "+") == 0 && items[2].expr->kind == EXPR_LITERAL &&
           items[2].expr->literal->kind == LITERAL_INTEGER && !items[2].expr->literal->hashes;
}

static Pat *n_plus_k_pat(const Parser *p, const ChainItem *items) {
    if (!extension_on(p->extensions, EXT_N_PLUS_K_PATTERNS)) {
        diag_error(items[0].pos, "an n+k pattern needs {-# LANGUAGE NPlusKPatterns #-}");
    }
    require_unqualified(items[0].expr->name);
    Pat *pat = pat_named(PAT_N_PLUS_K, items[0].expr->name);
    pat->literal = items[2].expr->literal;
    return pat;
}

Pat *chain_to_pat(Parser *p, const ChainItem *items, int count) {
    if (is_n_plus_k(items, count)) {
        return n_plus_k_pat(p, items);
    }
    Pat *pat = pat_new(PAT_CHAIN, items[0].pos);
    for (int i = 0; i < count; i++) {
        Expr *expr = items[i].expr;
        if (items[i].kind == CHAIN_NEGATE) {
            VEC_PUSH(pat->items, negative_pat(p, items[i].pos, items[i + 1].expr));
            i++;
        } else if (items[i].kind == CHAIN_OPERAND) {
            VEC_PUSH(pat->items, expr_to_pat(p, expr));
        } else if (expr->kind == EXPR_CON) {
            VEC_PUSH(pat->operators, expr->name);
        } else {
            diag_error(expr->pos,
                       "expected a constructor in this pattern, but found the operator '%s'",
                       expr->name.text);
        }
    }
    return pat->items.count == 1 ? pat->items.items[0] : pat;
}

static Pat *section_to_bang(Parser *p, Expr *section) {
    Pat *pat = pat_new(PAT_BANG, section->pos);
    pat->inner = expr_to_pat(p, section->section.operand);
    section->kind = EXPR_PATTERN;
    section->pat = NULL;
    return pat;
}

// See Note [Unboxed sums] in names/overloaded.c.
static Pat *sum_to_pat(Parser *p, Expr *sum) {
    Pat *pat = pat_new(PAT_UNBOXED_TUPLE, sum->pos);
    pat->is_sum = true;
    VEC_PUSH(pat->items, expr_to_pat(p, expr_integer(sum->pos, sum->sum.index, 1)));
    for (int i = 0; i < sum->sum.count; i++) {
        VEC_PUSH(pat->items, i == sum->sum.index ? expr_to_pat(p, sum->sum.expr)
                                                 : pat_new(PAT_WILDCARD, sum->pos));
    }
    return pat;
}

Pat *expr_to_pat(Parser *p, Expr *expr) {
    if (expr->kind == EXPR_RIGHT_SECTION && strcmp(expr->section.op->name.text, "!") == 0) {
        return section_to_bang(p, expr);
    }
    Pat *pat;
    switch (expr->kind) {
    case EXPR_VAR:
        require_unqualified(expr->name);
        return pat_named(PAT_VAR, expr->name);
    case EXPR_CON:
        return pat_named(PAT_CON, expr->name);
    case EXPR_APP:
        return application_to_pat(p, expr);
    case EXPR_CHAIN:
        return chain_to_pat(p, expr->chain.items, expr->chain.count);
    case EXPR_TUPLE:
        return with_items(p, pat_new(PAT_TUPLE, expr->pos), expr->items);
    case EXPR_UNBOXED_TUPLE:
        return with_items(p, pat_new(PAT_UNBOXED_TUPLE, expr->pos), expr->items);
    case EXPR_SUM:
        return sum_to_pat(p, expr);
    case EXPR_LIST:
        return with_items(p, pat_new(PAT_LIST, expr->pos), expr->items);
    case EXPR_RECORD:
        return record_to_pat(p, expr);
    case EXPR_LITERAL:
        if (expr->literal->kind == LITERAL_STRING && expr->literal->hashes > 0) {
            diag_error(expr->pos, "an unboxed string is an address, and cannot be a pattern");
        }
        pat = pat_new(PAT_LITERAL, expr->pos);
        pat->literal = expr->literal;
        return pat;
    case EXPR_SIGNATURE:
        pat = pat_new(PAT_SIGNATURE, expr->pos);
        pat->inner = expr_to_pat(p, expr->annotated.expr);
        pat->signature = expr->annotated.type;
        return pat;
    case EXPR_PATTERN:
        pat = expr->pat;
        expr->pat = NULL;
        return pat;
    default:
        diag_error(expr->pos, "expected a pattern, but found an expression");
    }
}

// Under Strict, `p` means `!p` and `~p` means `p`.
Pat *pat_apply_strict(const Parser *p, Pat *pat) {
    if (!extension_on(p->extensions, EXT_STRICT) || pat->kind == PAT_BANG ||
        pat->kind == PAT_UNBOXED_TUPLE) {
        return pat;
    }
    if (pat->kind == PAT_LAZY) {
        return pat->inner;
    }
    Pat *bang = pat_new(PAT_BANG, pat->pos);
    bang->inner = pat;
    return bang;
}

Pat *expr_to_strict_pat(Parser *p, Expr *expr) {
    return pat_apply_strict(p, expr_to_pat(p, expr));
}
