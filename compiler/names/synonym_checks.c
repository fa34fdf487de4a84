/* What the definition of a pattern synonym must satisfy, and COMPLETE pragmas. */
#include <string.h>

#include "compiler/base/graph.h"
#include "compiler/names/resolve.h"
#include "compiler/names/synonyms.h"

/* Reversing a pattern */

static ExprVec patterns_as_exprs(PatVec pats, const PatternSynonym *decl) {
    ExprVec exprs = {0};
    VEC_EACH (i, pats) {
        VEC_PUSH(exprs, pattern_as_expr(pats.items[i], decl));
    }
    return exprs;
}

static Expr *chain_as_expr(const Pat *pat, const PatternSynonym *decl) {
    Expr *chain = expr_new(EXPR_CHAIN, pat->pos);
    VEC_EACH (i, pat->items) {
        if (i > 0) {
            Expr *op = expr_named(EXPR_CON, pat->operators.items[i - 1]);
            VEC_PUSH(chain->chain, ((ChainItem){CHAIN_OPERATOR, op->pos, op}));
        }
        Expr *operand = pattern_as_expr(pat->items.items[i], decl);
        VEC_PUSH(chain->chain, ((ChainItem){CHAIN_OPERAND, operand->pos, operand}));
    }
    return chain;
}

static Expr *record_as_expr(const Pat *pat, const PatternSynonym *decl) {
    Expr *record = expr_new(EXPR_RECORD, pat->pos);
    record->record.base = expr_named(EXPR_CON, pat->name);
    record->record.wildcard = pat->wildcard;
    VEC_EACH (i, pat->fields) {
        FieldPat field = pat->fields.items[i];
        VEC_PUSH(record->record.fields,
                 ((FieldExpr){field.field, pattern_as_expr(field.pat, decl)}));
    }
    return record;
}

static Expr *sum_as_expr(const Pat *pat, const PatternSynonym *decl) {
    Expr *sum = expr_new(EXPR_SUM, pat->pos);
    sum->sum.index = sum_pattern_index(pat);
    sum->sum.count = pat->items.count - 1;
    sum->sum.expr = pattern_as_expr(pat->items.items[1 + sum->sum.index], decl);
    return sum;
}

static bool is_parameter(const PatternSynonym *decl, Symbol name) {
    VEC_EACH (i, decl->params) {
        if (decl->params.items[i].text == name) {
            return true;
        }
    }
    return false;
}

Expr *pattern_as_expr(const Pat *pat, const PatternSynonym *decl) {
    Expr *expr;
    if (pat->kind == PAT_VAR && is_parameter(decl, pat->name.text)) {
        return expr_named(EXPR_VAR, pat->name);
    }
    if (pat->is_sum) {
        return sum_as_expr(pat, decl);
    }
    switch (pat->kind) {
    case PAT_LITERAL:
        expr = expr_new(EXPR_LITERAL, pat->pos);
        expr->literal = pat->literal;
        return expr;
    case PAT_CON:
        return expr_call(expr_named(EXPR_CON, pat->name), patterns_as_exprs(pat->items, decl));
    case PAT_TUPLE:
    case PAT_UNBOXED_TUPLE:
    case PAT_LIST:
        expr = expr_new(pat->kind == PAT_LIST    ? EXPR_LIST
                        : pat->kind == PAT_TUPLE ? EXPR_TUPLE
                                                 : EXPR_UNBOXED_TUPLE,
                        pat->pos);
        expr->items = patterns_as_exprs(pat->items, decl);
        return expr;
    case PAT_RECORD:
        return record_as_expr(pat, decl);
    case PAT_CHAIN:
        return chain_as_expr(pat, decl);
    case PAT_BANG:
    case PAT_SIGNATURE:
        return pattern_as_expr(pat->inner, decl);
    default:
        diag_error(pat->pos,
                   "this part of the pattern cannot be made from the parameters of `%s`\n"
                   "for a synonym that only matches, write `<-` in place of `=`",
                   decl->name.text);
    }
}

/* Checks */

void link_synonym_fields(const Scope *scope) {
    const AstModule *ast = scope->module->ast;
    VEC_EACH (i, ast->synonyms) {
        Synonym *synonym = ast->synonyms.items[i]->name.entity->synonym;
        VEC_EACH (j, synonym->selectors) {
            Entity *selector = synonym->selectors.items[j]->name.entity;
            if (selector) {
                selector->synonym = synonym;
            }
        }
    }
}

static void check_parameters(const Synonym *synonym) {
    Map seen = {0};
    VEC_EACH (i, synonym->results) {
        const Expr *result = synonym->results.items[i];
        Name name = synonym->decl->params.items[i];
        if (map_get(&seen, name.text)) {
            diag_report(name.pos, "`%s` has two parameters named `%s`", synonym->entity->name,
                        name.text);
        } else if (result->kind == EXPR_VAR && !is_placeholder(result) && result->name.entity &&
                   result->name.entity->module) {
            diag_report(name.pos, "the pattern of `%s` does not bind `%s`", synonym->entity->name,
                        name.text);
        }
        map_put(&seen, name.text, (void *)result);
    }
}

/* `numbers` maps each of the module's synonyms to its own list of edges. */
static void add_edges(const Pat *pat, const Map *numbers, const IntVec *all, IntVec *edges) {
    const IntVec *target = pat->name.entity ? map_get(numbers, pat->name.entity) : NULL;
    if (target) {
        VEC_PUSH(*edges, (int)(target - all));
    }
    if (pat->inner) {
        add_edges(pat->inner, numbers, all, edges);
    }
    VEC_EACH (i, pat->items) {
        add_edges(pat->items.items[i], numbers, all, edges);
    }
    VEC_EACH (i, pat->fields) {
        add_edges(pat->fields.items[i].pat, numbers, all, edges);
    }
}

static void refuse_recursion(const AstModule *ast) {
    IntVec *edges = NEW_ARRAY(IntVec, ast->synonyms.count + 1);
    Map numbers = {0};
    VEC_EACH (i, ast->synonyms) {
        map_put(&numbers, ast->synonyms.items[i]->name.entity, &edges[i]);
    }
    VEC_EACH (i, ast->synonyms) {
        add_edges(ast->synonyms.items[i]->pat, &numbers, edges, &edges[i]);
    }
    ComponentVec components = graph_components(edges, ast->synonyms.count);
    VEC_EACH (i, components) {
        if (components.items[i].cyclic) {
            Name name = ast->synonyms.items[components.items[i].nodes.items[0]]->name;
            diag_report(name.pos, "the pattern synonym `%s` is defined by itself", name.text);
        }
    }
}

/* The words of a pragma are not lexed, so M.C is split here. */
static Name with_qualifier(Name name) {
    const char *text = name.text;
    for (const char *dot; *text >= 'A' && *text <= 'Z' && (dot = strchr(text, '.'));) {
        text = dot + 1;
    }
    if (text > name.text) {
        name.qualifier = symbol_from_bytes(name.text, (size_t)(text - name.text - 1));
        name.text = symbol(text);
    }
    return name;
}

/* A set that names something unknown is ignored: it can only silence a warning. */
static void apply_complete_set(Scope *scope, NameVec names) {
    EntityVec *set = NEW(EntityVec);
    VEC_EACH (i, names) {
        Name name = with_qualifier(names.items[i]);
        Entity *member = scope_peek_global(scope, SPACE_VALUES, &name);
        if (!member || (member->kind != ENTITY_PATTERN && !member->constructor)) {
            return;
        }
        VEC_PUSH(*set, member);
    }
    VEC_EACH (i, *set) {
        VEC_PUSH(set->items[i]->complete_sets, set);
    }
}

void finish_synonyms(Scope *scope) {
    const AstModule *ast = scope->module->ast;
    VEC_EACH (i, ast->synonyms) {
        check_parameters(ast->synonyms.items[i]->name.entity->synonym);
    }
    refuse_recursion(ast);
    VEC_EACH (i, ast->complete_sets) {
        apply_complete_set(scope, ast->complete_sets.items[i]);
    }
}
