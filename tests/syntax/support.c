#include "tests/syntax/support.h"

#include "compiler/base/buffer.h"

#include <criterion/criterion.h>
#include <string.h>

typedef struct {
    const char *path;
    const char *bytes;
    size_t size;
    const ParseOptions *options;
    Buffer tree;
} Attempt;

static void show_expr(Buffer *out, const Expr *expr);
static void show_block(Buffer *out, const Block *block);

static void show_name(Buffer *out, Name name) {
    if (name.qualifier) {
        buffer_format(out, "%s/", name.qualifier);
    }
    buffer_add_text(out, name.text);
}

// Characters are shown by their codes.
static void show_literal(Buffer *out, const Literal *literal) {
    if (literal->digits) {
        buffer_format(out, "%s%s", literal->negative ? "-" : "", literal->digits);
    }
    if (literal->kind == LITERAL_FRACTION) {
        buffer_format(out, "e%d", literal->exponent);
    } else if (literal->kind == LITERAL_CHAR) {
        buffer_format(out, "'%u'", literal->character);
    } else if (literal->kind == LITERAL_STRING) {
        buffer_add_char(out, '<');
        for (int i = 0; i < literal->length; i++) {
            buffer_format(out, "%s%u", i ? " " : "", literal->chars[i]);
        }
        buffer_add_char(out, '>');
    }
    buffer_format(out, "%.*s", literal->hashes, "##");
}

static void show_pat(Buffer *out, const Pat *pat) {
    if (pat->name.text) {
        show_name(out, pat->name);
    }
    if (pat->literal) {
        show_literal(out, pat->literal);
    } else if (pat->kind == PAT_WILDCARD) {
        buffer_add_char(out, '_');
    } else if (pat->inner) {
        buffer_add_text(out, pat->kind == PAT_BANG ? "!" : pat->kind == PAT_LAZY ? "~" : "@");
        show_pat(out, pat->inner);
    }
    VEC_EACH (i, pat->items) {
        buffer_add_text(out, i == 0                 ? "("
                             : pat->operators.count ? pat->operators.items[i - 1].text
                                                    : " ");
        show_pat(out, pat->items.items[i]);
        buffer_add_text(out, i == pat->items.count - 1 ? ")" : "");
    }
}

static void show_stmts(Buffer *out, StmtVec stmts) {
    buffer_add_char(out, '{');
    VEC_EACH (i, stmts) {
        const Stmt *stmt = stmts.items[i];
        buffer_add_text(out, i ? "; " : "");
        if (stmt->kind == STMT_BIND) {
            show_pat(out, stmt->pat);
            buffer_add_text(out, " <- ");
        }
        if (stmt->kind == STMT_LET) {
            buffer_add_text(out, "let");
            show_block(out, stmt->block);
        } else {
            show_expr(out, stmt->expr);
        }
    }
    buffer_add_char(out, '}');
}

static void show_guarded(Buffer *out, GuardedExprVec bodies) {
    VEC_EACH (i, bodies) {
        if (bodies.items[i].guards.count > 0) {
            buffer_add_text(out, " |");
            show_stmts(out, bodies.items[i].guards);
        }
        buffer_add_text(out, " = ");
        show_expr(out, bodies.items[i].body);
    }
}

static void show_rhs(Buffer *out, const Rhs *rhs) {
    show_guarded(out, rhs->bodies);
    if (rhs->where) {
        buffer_add_text(out, " where");
        show_block(out, rhs->where);
    }
}

static void show_clauses(Buffer *out, Clause *const *clauses, int count) {
    for (int i = 0; i < count; i++) {
        buffer_add_text(out, i ? "," : "");
        VEC_EACH (j, clauses[i]->pats) {
            buffer_add_char(out, ' ');
            show_pat(out, clauses[i]->pats.items[j]);
        }
        show_rhs(out, &clauses[i]->rhs);
    }
}

static void show_spaced(Buffer *out, Expr *const *exprs, int count) {
    for (int i = 0; i < count; i++) {
        buffer_add_char(out, ' ');
        show_expr(out, exprs[i]);
    }
}

static void show_compound(Buffer *out, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_APP:
        show_expr(out, expr->app.function);
        show_spaced(out, expr->app.args.items, expr->app.args.count);
        break;
    case EXPR_CHAIN:
        buffer_add_text(out, "infix");
        VEC_EACH (i, expr->chain) {
            Expr *item = expr->chain.items[i].expr;
            buffer_add_text(out, item ? "" : " negate");
            show_spaced(out, &item, item != NULL);
        }
        break;
    case EXPR_LEFT_SECTION:
    case EXPR_RIGHT_SECTION:
        buffer_add_text(out, expr->kind == EXPR_LEFT_SECTION ? "left" : "right");
        show_spaced(out, (Expr *[]){expr->section.op, expr->section.operand}, 2);
        break;
    case EXPR_LAMBDA:
        buffer_add_text(out, "lambda");
        show_clauses(out, &expr->lambda, 1);
        break;
    case EXPR_CASE:
    case EXPR_LAMBDA_CASE:
        buffer_add_text(out, "case");
        show_spaced(out, &expr->match.scrutinee, expr->kind == EXPR_CASE);
        show_clauses(out, expr->match.alts.items, expr->match.alts.count);
        break;
    case EXPR_LET:
        buffer_add_text(out, "let");
        show_block(out, expr->let.block);
        show_spaced(out, &expr->let.body, 1);
        break;
    case EXPR_IF:
        buffer_add_text(out, "if");
        show_spaced(
            out, (Expr *[]){expr->branch.condition, expr->branch.then, expr->branch.otherwise}, 3);
        break;
    case EXPR_MULTI_IF:
        buffer_add_text(out, "if");
        show_guarded(out, expr->guarded);
        break;
    case EXPR_DO:
        buffer_add_text(out, "do");
        show_stmts(out, expr->stmts);
        break;
    case EXPR_TUPLE:
    case EXPR_UNBOXED_TUPLE:
        buffer_add_text(out, expr->kind == EXPR_TUPLE ? "tuple" : "unboxed");
        show_spaced(out, expr->items.items, expr->items.count);
        break;
    case EXPR_TYPE_APP:
        buffer_add_text(out, "at");
        show_spaced(out, &expr->annotated.expr, 1);
        break;
    default:
        cr_assert_fail("cannot show an expression of kind %d", expr->kind);
    }
}

static void show_expr(Buffer *out, const Expr *expr) {
    if (expr->kind == EXPR_VAR || expr->kind == EXPR_CON) {
        show_name(out, expr->name);
    } else if (expr->kind == EXPR_LITERAL) {
        show_literal(out, expr->literal);
    } else {
        buffer_add_char(out, '(');
        show_compound(out, expr);
        buffer_add_char(out, ')');
    }
}

static void show_bindings(Buffer *out, const Block *block) {
    const char *separator = "";
    VEC_EACH (i, block->decls) {
        if (block->decls.items[i]->kind != DECL_BINDING) {
            continue;
        }
        const Binding *binding = block->decls.items[i]->binding;
        buffer_add_text(out, separator);
        separator = "; ";
        if (binding->kind == BINDING_PATTERN) {
            show_pat(out, binding->pat);
            show_rhs(out, &binding->rhs);
            continue;
        }
        buffer_format(out, "%s%s%s", binding->inline_pragma == AST_INLINE_NEVER ? "noinline " : "",
                      binding->strict ? "!" : "", binding->name.text);
        show_clauses(out, binding->clauses.items, binding->clauses.count);
    }
}

static void show_block(Buffer *out, const Block *block) {
    buffer_add_char(out, '{');
    show_bindings(out, block);
    buffer_add_char(out, '}');
}

static void attempt_parse(void *context) {
    Attempt *attempt = context;
    AstModule *module = parse_bytes(attempt->path, attempt->bytes, attempt->size, attempt->options);
    show_bindings(&attempt->tree, module->body);
}

const char *syntax_show_bytes(const char *path, const char *bytes, size_t size,
                              const ParseOptions *options) {
    Attempt attempt = {.path = path, .bytes = bytes, .size = size, .options = options};
    const char *report = diag_catch(attempt_parse, &attempt);
    return report ? report : buffer_text(&attempt.tree);
}

void syntax_expect(const char *text, const char *tree) {
    const char *shown = syntax_show_bytes("T.hs", text, strlen(text), NULL);
    cr_expect_str_eq(shown, tree, "%s\ngave %s\nnot  %s", text, shown, tree);
}

void syntax_expect_error(const char *text, const char *expected) {
    const char *shown = syntax_show_bytes("T.hs", text, strlen(text), NULL);
    cr_expect(strstr(shown, " error: ") && strstr(shown, expected), "expected \"%s\" in:\n%.500s",
              expected, shown);
}
