/* Forms that stand for calls of library functions: overloaded literals and labels, unboxed sums
 * and quotes. Each overwrites its node. */
#include "compiler/names/resolve.h"

Entity *library_entity(const Scope *scope, const char *module, const char *name, Pos pos) {
    const Module *home = scope->probe.load(scope->probe.context, module);
    Entity *entity = home ? table_find(home->exports, SPACE_VALUES, symbol(name)) : NULL;
    if (!entity) {
        diag_error(pos, "this needs `%s` from the library module %s", name, module);
    }
    return entity;
}

Expr *expr_of_entity(Entity *entity, Pos pos) {
    entity->is_used = true;
    return expr_named(entity->kind == ENTITY_CONSTRUCTOR ? EXPR_CON : EXPR_VAR,
                      entity_name(entity, pos));
}

Expr *library_call(const Scope *scope, const char *module, const char *name, Pos pos,
                   ExprVec args) {
    return expr_call(expr_of_entity(library_entity(scope, module, name, pos), pos), args);
}

static bool is_overloaded_string(const Scope *scope, const Literal *literal) {
    return literal->kind == LITERAL_STRING && literal->hashes == 0 &&
           scope_has_extension(scope, EXT_OVERLOADED_STRINGS);
}

static Expr *from_string(const Scope *scope, Literal *literal, Pos pos) {
    Expr *string = expr_new(EXPR_LITERAL, pos);
    string->literal = literal;
    return library_call(scope, "Data.String", "fromString", pos, EXPRS(string));
}

void overload_expr(const Scope *scope, Expr *expr) {
    Pos pos = expr->pos;
    if (expr->kind == EXPR_LITERAL && is_overloaded_string(scope, expr->literal)) {
        expr_replace(expr, from_string(scope, expr->literal, pos));
    }
    if (!scope_has_extension(scope, EXT_OVERLOADED_LISTS)) {
        return;
    }
    if (expr->kind == EXPR_RANGE) {
        expr_replace(expr,
                     library_call(scope, "GHC.IsList", "fromList", pos, EXPRS(expr_move(expr))));
    } else if (expr->kind == EXPR_LIST ||
               (expr->kind == EXPR_CON && expr->name.entity == wired_nil())) {
        Expr *length = expr_integer(pos, expr->kind == EXPR_LIST ? expr->items.count : 0, 0);
        expr_replace(expr, library_call(scope, "GHC.IsList", "fromListN", pos,
                                        EXPRS(length, expr_move(expr))));
    }
}

/* "s" is ((== fromString "s") -> True), and [a, b] is (toList -> [a, b]). */
void overload_pat(const Scope *scope, Pat *pat) {
    Pos pos = pat->pos;
    if (pat->kind == PAT_LITERAL && is_overloaded_string(scope, pat->literal)) {
        Literal *literal = pat->literal;
        Expr *test = expr_new(EXPR_RIGHT_SECTION, pos);
        test->section.op = library_call(scope, "Prelude", "==", pos, (ExprVec){0});
        test->section.operand = from_string(scope, literal, pos);
        *pat = *pat_view(test, pat_named(PAT_CON, entity_name(builtin_value("True"), pos)));
        pat->literal = literal;
    } else if (scope_has_extension(scope, EXT_OVERLOADED_LISTS) &&
               (pat->kind == PAT_LIST ||
                (pat->kind == PAT_CON && pat->name.entity == wired_nil()))) {
        Expr *view = library_call(scope, "GHC.IsList", "toList", pos, (ExprVec){0});
        *pat = *pat_view(view, pat_move(pat));
        pat->is_overloaded_list = true;
    }
}

/* #name is fromLabel @"name". */
void resolve_label(const Scope *scope, Expr *expr) {
    Expr *call = expr_new(EXPR_TYPE_APP, expr->pos);
    call->annotated.expr =
        library_call(scope, "GHC.OverloadedLabels", "fromLabel", expr->pos, (ExprVec){0});
    call->annotated.type = string_type(expr->name.text + 1, expr->pos);
    expr_replace(expr, call);
}

/* Note [Unboxed sums]
 * (# a | b #) is the unboxed tuple (# Int#, a, b #), whose first component says which of the others
 * holds a value. The rest hold `absent#`, which is any word of the right representation. */
void resolve_sum(Scope *scope, Expr *expr) {
    check_tuple_size(expr->sum.count + 1, expr->pos);
    resolve_expr(scope, expr->sum.expr);
    Expr *tuple = expr_new(EXPR_UNBOXED_TUPLE, expr->pos);
    VEC_PUSH(tuple->items, expr_integer(expr->pos, expr->sum.index, 1));
    for (int i = 0; i < expr->sum.count; i++) {
        VEC_PUSH(tuple->items, i == expr->sum.index
                                   ? expr->sum.expr
                                   : expr_of_entity(builtin_value("absent#"), expr->pos));
    }
    expr_replace(expr, tuple);
}

/* Quotes */

static const char *const quote_module = "Kerr.Quote";

static Expr *place_of(Pos pos) {
    return expr_string(pos, arena_format("%s:%d:%d", pos.source->path, pos.line, pos.column));
}

static Expr *quoted_name(Scope *scope, const Expr *expr) {
    Name *name = &expr->quote.expr->name;
    bool is_type = expr->quote.kind == QUOTE_TYPE_NAME;
    const Entity *entity =
        resolve_name(scope, is_type ? SPACE_TYPES : SPACE_VALUES, name, "the quoted name");
    const char *text =
        entity->module ? arena_format("%s.%s", entity->module->name, name->text) : name->text;
    return library_call(scope, quote_module, "mkName", expr->pos,
                        EXPRS(expr_string(expr->pos, text)));
}

/* [|| f $$x ||] is typedQuote place (\splice -> f (splice x)), which has the same type. */
static Expr *typed_quote(Scope *scope, const Expr *expr) {
    Entity *splicer = made_up_variable(symbol("splice"), expr->pos);
    Entity *outer = scope->splicer;
    scope->splicer = splicer;
    resolve_expr(scope, expr->quote.expr);
    scope->splicer = outer;
    Pat *param = pat_named(PAT_VAR, entity_name(splicer, expr->pos));
    Expr *body = expr_lambda(expr->pos, PATS(param), expr->quote.expr);
    return library_call(scope, quote_module, "typedQuote", expr->pos,
                        EXPRS(place_of(expr->pos), body));
}

/* The contents have their names checked, and are then dropped. */
static Expr *untyped_quote(Scope *scope, const Expr *expr) {
    if (expr->quote.expr) {
        resolve_expr(scope, expr->quote.expr);
    }
    char sort = expr->quote.sort;
    const char *function = sort == 'e'   ? "expressionQuote"
                           : sort == 'd' ? "declarationQuote"
                           : sort == 't' ? "typeQuote"
                                         : "patternQuote";
    return library_call(scope, quote_module, function, expr->pos, EXPRS(place_of(expr->pos)));
}

static Expr *splice(Scope *scope, const Expr *expr) {
    resolve_expr(scope, expr->quote.expr);
    if (!scope->splicer) {
        return expr->quote.expr;
    }
    return expr_call(expr_of_entity(scope->splicer, expr->pos), EXPRS(expr->quote.expr));
}

void resolve_quote(Scope *scope, Expr *expr) {
    QuoteKind kind = expr->quote.kind;
    expr_replace(expr, kind == QUOTE_TYPED     ? typed_quote(scope, expr)
                       : kind == QUOTE_UNTYPED ? untyped_quote(scope, expr)
                       : kind == QUOTE_SPLICE  ? splice(scope, expr)
                                               : quoted_name(scope, expr));
}
