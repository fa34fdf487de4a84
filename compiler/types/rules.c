// Decides whether a rewrite rule can be used.
//
// Core has no types, so the optimiser applies a rule wherever the terms and the dictionaries of its
// left side match. That is safe only if they imply all that the rule needs of the types. For
// example, `convert = id` needs two types to be equal, and nothing in Core would show that.
#include "compiler/names/groups.h"
#include "compiler/types/checker.h"

typedef struct {
    Module *module;
    const AstRule *rule;
    bool is_safe;
} Judgement;

static Scheme inferred_scheme(Module *module, Binding *binding) {
    Checker checker = checker_new(module);
    check_top_group(&checker, binding_group_of(binding));
    solve_all(&checker);
    diag_stop_if_errors();
    Type *type = entity_type(binding->name.entity);
    return type_scheme(type) ? *type_scheme(type) : (Scheme){.body = type};
}

// What a match shows of the left side's types: where the rule has a constant dictionary, or the
// same dictionary twice, so must the code that it matches.
static Type *matched_type(Scheme left, Substitution narrowing) {
    Unifier shown = {0};
    TypeVec narrowed = types_substitute(left.context, narrowing);
    VEC_EACH (i, narrowed) {
        if (narrowed.items[i]->is_ground) {
            unifier_unify(&shown, left.context.items[i], narrowed.items[i]);
        }
        for (int j = 0; j < i; j++) {
            if (type_equal(narrowed.items[i], narrowed.items[j])) {
                unifier_unify(&shown, left.context.items[i], left.context.items[j]);
            }
        }
    }
    return unifier_apply(&shown, left.body);
}

static void judge(void *context) {
    Judgement *judgement = context;
    Scheme whole = inferred_scheme(judgement->module, judgement->rule->whole);
    Scheme left = inferred_scheme(judgement->module, judgement->rule->left);
    effort_begin(judgement->rule->whole->pos);
    Substitution narrowing = substitution_new(left.vars);
    judgement->is_safe =
        type_match(left.body, whole.body, narrowing) &&
        type_match(whole.body, matched_type(left, narrowing), substitution_new(whole.vars));
}

bool check_rule(Module *module, const AstRule *rule) {
    Judgement judgement = {module, rule, false};
    return !diag_catch(judge, &judgement) && judgement.is_safe;
}
