#include "compiler/derive/build.h"

#include <stdarg.h>
#include <string.h>
#include <utf8proc.h>

#include "compiler/base/arena.h"
#include "compiler/names/groups.h"
#include "compiler/names/table.h"

bool is_enumeration(const Entity *type) {
    VEC_EACH (i, type->children) {
        if (fields_of(type->children.items[i]).count > 0) {
            return false;
        }
    }
    return type->children.count > 0;
}

/* In GADT syntax, an operator with two plain fields is infix if it has a fixity declaration. */
bool is_infix_constructor(const Entity *constructor) {
    const ConDecl *con = constructor->constructor;
    return con->is_infix || (con->result && constructor->name[0] == ':' &&
                             constructor->has_fixity && con->fields.count == 2 && !con->is_record);
}

Entity *build_local(const Deriver *d) {
    return entity_new(ENTITY_VARIABLE, symbol("derived"), d->pos);
}

/* Expressions */

static ExprVec collect_exprs(Expr *first, va_list rest) {
    ExprVec exprs = {0};
    for (Expr *expr = first; expr; expr = va_arg(rest, Expr *)) {
        VEC_PUSH(exprs, expr);
    }
    return exprs;
}

ExprVec build_exprs(Expr *first, ...) {
    va_list rest;
    va_start(rest, first);
    ExprVec exprs = collect_exprs(first, rest);
    va_end(rest);
    return exprs;
}

static Expr *derived_expr(const Deriver *d, ExprKind kind) {
    Expr *expr = NEW(Expr);
    expr->kind = kind;
    expr->pos = d->pos;
    return expr;
}

Expr *build_use(const Deriver *d, Entity *entity) {
    Expr *expr = derived_expr(d, entity->kind == ENTITY_CONSTRUCTOR ? EXPR_CON : EXPR_VAR);
    expr->name = entity_name(entity, d->pos);
    return expr;
}

Entity *named_value(const Deriver *d, const char *name) {
    Entity *near = table_find(d->class_entity->module->definitions, SPACE_VALUES, symbol(name));
    return near ? near : builtin_value(name);
}

Expr *build_named(const Deriver *d, const char *name) {
    return build_use(d, named_value(d, name));
}

Expr *build_apply(const Deriver *d, Expr *function, ExprVec args) {
    if (args.count == 0) {
        return function;
    }
    Expr *expr = derived_expr(d, EXPR_APP);
    expr->app.function = function;
    expr->app.args = args;
    return expr;
}

Expr *build_call(const Deriver *d, const char *name, ...) {
    va_list rest;
    va_start(rest, name);
    Expr *first = va_arg(rest, Expr *);
    ExprVec args = collect_exprs(first, rest);
    va_end(rest);
    return build_apply(d, build_named(d, name), args);
}

static Literal *unboxed_int(int value) {
    Literal *literal = NEW(Literal);
    literal->kind = LITERAL_INTEGER;
    literal->hashes = 1;
    literal->digits = arena_format("%d", value);
    return literal;
}

Expr *build_int(const Deriver *d, int value) {
    Expr *unboxed = derived_expr(d, EXPR_LITERAL);
    unboxed->literal = unboxed_int(value);
    return build_call(d, "I#", unboxed, NULL);
}

Expr *build_string(const Deriver *d, const char *utf8) {
    uint32_t *chars = NEW_ARRAY(uint32_t, strlen(utf8) + 1);
    Literal *literal = NEW(Literal);
    literal->kind = LITERAL_STRING;
    literal->chars = chars;
    while (*utf8) {
        utf8proc_int32_t code;
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)utf8, -1, &code);
        if (size <= 0) {
            INTERNAL_ERROR("a name is not UTF-8");
        }
        chars[literal->length++] = (uint32_t)code;
        utf8 += size;
    }
    Expr *expr = derived_expr(d, EXPR_LITERAL);
    expr->literal = literal;
    return expr;
}

Expr *build_address(const Deriver *d, const char *utf8) {
    Expr *expr = build_string(d, utf8);
    expr->literal->hashes = 1;
    return expr;
}

Expr *build_list(const Deriver *d, ExprVec items) {
    if (items.count == 0) {
        return build_use(d, wired_nil());
    }
    Expr *expr = derived_expr(d, EXPR_LIST);
    expr->items = items;
    return expr;
}

Expr *build_pair(const Deriver *d, Expr *first, Expr *second) {
    Expr *expr = derived_expr(d, EXPR_TUPLE);
    expr->items = build_exprs(first, second, NULL);
    return expr;
}

Expr *build_if(const Deriver *d, Expr *condition, Expr *then, Expr *otherwise) {
    Expr *expr = derived_expr(d, EXPR_IF);
    expr->branch.condition = condition;
    expr->branch.then = then;
    expr->branch.otherwise = otherwise;
    return expr;
}

Expr *build_lambda(const Deriver *d, PatVec params, Expr *body) {
    if (params.count == 0) {
        return body;
    }
    Expr *expr = derived_expr(d, EXPR_LAMBDA);
    expr->lambda = build_clause(d, params, body);
    return expr;
}

Expr *build_case(const Deriver *d, Expr *scrutinee, ClauseVec alts) {
    Expr *expr = derived_expr(d, EXPR_CASE);
    expr->match.scrutinee = scrutinee;
    expr->match.alts = alts;
    return expr;
}

Expr *build_match(const Deriver *d, Expr *scrutinee, Pat *pat, Expr *body) {
    ClauseVec alts = {0};
    VEC_PUSH(alts, build_clause(d, build_pats(pat, NULL), body));
    return build_case(d, scrutinee, alts);
}

Expr *build_tag(const Deriver *d, Entity *variable) {
    return build_call(d, "dataToTag", build_use(d, variable), NULL);
}

const char *boxing_constructor(const AstType *type) {
    static const char *const boxes[][2] = {
        {"Int#", "I#"}, {"Word#", "W#"}, {"Char#", "C#"}, {"Double#", "D#"}, {"Float#", "F#"},
    };
    for (size_t i = 0; i < sizeof boxes / sizeof boxes[0] && type->kind == AST_TYPE_CON; i++) {
        if (type->name.entity == builtin_find_type(boxes[i][0])) {
            return boxes[i][1];
        }
    }
    return NULL;
}

Expr *build_field(const Deriver *d, const Unpacked *unpacked, int position) {
    Expr *field = build_use(d, unpacked->fields.items[position]);
    const char *box = boxing_constructor(fields_of(unpacked->constructor).items[position].type);
    return box ? build_call(d, box, field, NULL) : field;
}

/* Patterns */

PatVec build_pats(Pat *first, ...) {
    PatVec pats = {0};
    va_list rest;
    va_start(rest, first);
    for (Pat *pat = first; pat; pat = va_arg(rest, Pat *)) {
        VEC_PUSH(pats, pat);
    }
    va_end(rest);
    return pats;
}

static Pat *derived_pat(const Deriver *d, PatKind kind) {
    Pat *pat = NEW(Pat);
    pat->kind = kind;
    pat->pos = d->pos;
    return pat;
}

Pat *build_binder(const Deriver *d, Entity *variable) {
    Pat *pat = derived_pat(d, PAT_VAR);
    pat->name = entity_name(variable, d->pos);
    return pat;
}

Pat *build_wildcard(const Deriver *d) {
    return derived_pat(d, PAT_WILDCARD);
}

Pat *build_con_pat(const Deriver *d, Entity *constructor, PatVec fields) {
    Pat *pat = derived_pat(d, PAT_CON);
    pat->name = entity_name(constructor, d->pos);
    pat->items = fields;
    return pat;
}

Pat *build_int_pat(const Deriver *d, int value) {
    Pat *unboxed = derived_pat(d, PAT_LITERAL);
    unboxed->literal = unboxed_int(value);
    return build_con_pat(d, builtin_value("I#"), build_pats(unboxed, NULL));
}

Unpacked build_unpacked(const Deriver *d, Entity *constructor) {
    Unpacked unpacked = {.constructor = constructor};
    PatVec binders = {0};
    VEC_EACH (i, fields_of(constructor)) {
        VEC_PUSH(unpacked.fields, build_local(d));
        VEC_PUSH(binders, build_binder(d, unpacked.fields.items[i]));
    }
    unpacked.pat = build_con_pat(d, constructor, binders);
    return unpacked;
}

/* Equations */

Clause *build_clause(const Deriver *d, PatVec pats, Expr *body) {
    Clause *clause = NEW(Clause);
    clause->pos = d->pos;
    clause->pats = pats;
    GuardedExpr unguarded = {.pos = d->pos, .body = body};
    VEC_PUSH(clause->rhs.bodies, unguarded);
    return clause;
}

static void add_method(const Deriver *d, Entity *method) {
    Decl *decl = NEW(Decl);
    decl->kind = DECL_BINDING;
    decl->pos = d->pos;
    decl->binding = NEW(Binding);
    decl->binding->kind = BINDING_FUNCTION;
    decl->binding->pos = d->pos;
    decl->binding->name = entity_name(method, d->pos);
    VEC_PUSH(decl->binding->variables, decl->binding->name);
    VEC_PUSH(d->body->decls, decl);
    VEC_PUSH(d->body->groups, binding_group_of(decl->binding));
}

void build_equation(const Deriver *d, const char *method, PatVec pats, Expr *body) {
    Entity *entity = entity_child(d->class_entity, symbol(method));
    if (!entity) {
        INTERNAL_ERROR("class %s has no method %s", d->class_entity->name, method);
    }
    const DeclVec *decls = &d->body->decls;
    if (decls->count == 0 || VEC_LAST(*decls)->binding->name.entity != entity) {
        add_method(d, entity);
    }
    VEC_PUSH(VEC_LAST(*decls)->binding->clauses, build_clause(d, pats, body));
}
