/* Rewrite rules. One that has a mistake gets no head, and so is never used. */
#include "compiler/names/resolve.h"

static Expr *sides_of(const Binding *binding) {
    return binding->clauses.items[0]->rhs.bodies.items[0].body;
}

/* The sides become a list only now, so that OverloadedLists leaves them alone. */
static void resolve_form(Scope *scope, Binding *binding) {
    Entity *entity = entity_new(ENTITY_VARIABLE, binding->name.text, binding->pos);
    entity->module = scope->module;
    entity->binding = binding;
    binding->name.entity = entity;
    VEC_PUSH(binding->variables, binding->name);
    resolve_clauses(scope, binding->clauses);
    if (sides_of(binding)->kind != EXPR_UNBOXED_TUPLE) {
        diag_error(binding->pos, "this rule has a mistake");
    }
    sides_of(binding)->kind = EXPR_LIST;
}

static void resolve_rule(Scope *scope, void *subject) {
    AstRule *rule = subject;
    resolve_form(scope, rule->whole);
    resolve_form(scope, rule->left);
    const Expr *head = sides_of(rule->left)->items.items[0];
    while (head->kind == EXPR_APP) {
        head = head->app.function;
    }
    if (head->kind == EXPR_VAR && head->name.entity->module) {
        rule->head = head->name.entity;
    }
}

typedef struct {
    Scope *scope;
    AstRule *rule;
} Request;

static void attempt_rule(void *context) {
    const Request *request = context;
    scope_attempt_top(request->scope, resolve_rule, request->rule);
}

void resolve_rules(Scope *scope) {
    AstRuleVec rules = scope->module->ast->rules;
    VEC_EACH (i, rules) {
        if (diag_catch(attempt_rule, &(Request){scope, rules.items[i]})) {
            rules.items[i]->head = NULL;
        }
    }
}
