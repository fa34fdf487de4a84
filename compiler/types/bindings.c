// Checks binding groups: against their signatures, or by inference.
#include "compiler/types/checker.h"

TypedBinding *typed_binding(Binding *binding) {
    if (!binding->typed) {
        binding->typed = NEW(TypedBinding);
    }
    return binding->typed;
}

// An unlifted value is computed where it is bound, which only a plain local binding can do.
// A type that is still unknown is fixed as lifted, so that this decision stays right.
static void note_representation(Binding *binding, Type *type, bool is_recursive) {
    if (!type_is_unlifted(type)) {
        require_sort(binding->pos, type, SORT_LIFTED, "this binding");
        return;
    }
    VEC_EACH (i, binding->variables) {
        if (binding->variables.items[i].entity->module) {
            require_sort(binding->pos, type, SORT_LIFTED, "a top-level binding");
        }
    }
    if (is_recursive) {
        require_sort(binding->pos, type, SORT_LIFTED, "a recursive binding");
    }
    typed_binding(binding)->is_unlifted = true;
}

void check_function(Checker *checker, Binding *binding, Type *type, bool is_written_here) {
    Scope outer = checker->scope;
    type = skolemise(checker, type, is_written_here, &typed_binding(binding)->dictionaries);
    check_clauses(checker, binding->clauses, binding->name.entity->name, type);
    checker->scope = outer;
}

void check_signed_binding(Checker *checker, Binding *binding, bool is_recursive) {
    effort_begin(binding->pos);
    Entity *entity = binding->name.entity;
    Type *type = entity_type(entity);
    int first = checker->wanted.count;
    check_unambiguous(entity, entity->signature->pos);
    require_sort(binding->pos, type, SORT_VALUE, "a variable");
    note_representation(binding, type, is_recursive);
    check_function(checker, binding, type, true);
    if (entity->module) {
        solve_wanted(checker, first);
    }
}

// Inference

bool is_signed_function(const Binding *binding) {
    return binding->kind == BINDING_FUNCTION && binding->signature;
}

// The monomorphism restriction.
static bool is_restricted(const Checker *checker, const BindingGroup *group) {
    bool covers_variables = has_extension(checker, EXT_MONOMORPHISM_RESTRICTION);
    VEC_EACH (i, group->bindings) {
        const Binding *binding = group->bindings.items[i];
        if (binding->kind == BINDING_PATTERN || binding->strict ||
            (covers_variables && binding->clauses.items[0]->pats.count == 0)) {
            return true;
        }
    }
    return false;
}

// Where the type that inference finds for a variable is kept.
static Type **inferred_slot(Entity *variable) {
    TypedEntity *typed = typed_entity(variable);
    return variable->signature ? &typed->pattern_type : &typed->type;
}

// Gives each variable of the binding a type, and returns that of the right-hand side.
static Type *start_binding(Checker *checker, Binding *binding, ExprVec *uses) {
    typed_binding(binding);
    if (binding->kind == BINDING_PATTERN) {
        Type *type = fresh_type(checker, SORT_RESULT);
        check_closed_pattern(checker, binding->pat, type);
        return type;
    }
    TypedEntity *typed = typed_entity(binding->name.entity);
    typed->type = fresh_type(checker, SORT_VALUE);
    typed->recursive_uses = uses;
    return typed->type;
}

// Returns whether any of the bindings is unlifted.
static bool infer_bodies(Checker *checker, const BindingGroup *group, ExprVec *uses) {
    TypeVec types = {0};
    VEC_EACH (i, group->bindings) {
        VEC_PUSH(types, start_binding(checker, group->bindings.items[i], uses));
    }
    VEC_EACH (i, types) {
        Binding *binding = group->bindings.items[i];
        if (binding->kind == BINDING_PATTERN) {
            check_rhs(checker, &binding->rhs, types.items[i]);
        } else {
            check_clauses(checker, binding->clauses, binding->name.entity->name, types.items[i]);
        }
    }
    bool any_unlifted = false;
    VEC_EACH (i, types) {
        Binding *binding = group->bindings.items[i];
        note_representation(binding, types.items[i], group->recursive);
        VEC_EACH (j, binding->variables) {
            Type *type = *inferred_slot(binding->variables.items[j].entity);
            note_representation(binding, type, group->recursive);
        }
        any_unlifted |= binding->typed->is_unlifted;
    }
    return any_unlifted;
}

// A pattern's variable is inferred like the rest, and must then be as general as its signature.
static void check_pattern_signature(Checker *checker, Entity *variable) {
    effort_begin(variable->pos);
    Scope outer = checker->scope;
    Pos pos = variable->signature->pos;
    DictionaryVec dictionaries = {0};
    EvidenceVec evidence = {0};
    Type *expected = skolemise(checker, entity_type(variable), false, &dictionaries);
    Use use = {.origin = {pos, variable->name, NULL}, .evidence = &evidence};
    Type *found = instantiate(checker, variable->typed->pattern_type, use);
    if (dictionaries.count + evidence.count > 0) {
        diag_error(pos, "`%s` is bound by a pattern, so its type cannot have a class constraint",
                   variable->name);
    }
    unify(pos, expected, found);
    checker->scope = outer;
}

// The group's uses of itself pass on its dictionaries. See Note [Evidence].
static void share_dictionaries(const BindingGroup *group, DictionaryVec dictionaries,
                               ExprVec uses) {
    EvidenceVec evidence = {0};
    VEC_EACH (i, dictionaries) {
        Evidence *parameter = NEW(Evidence);
        *parameter = (Evidence){.kind = EVIDENCE_DICTIONARY, .dictionary = dictionaries.items[i]};
        VEC_PUSH(evidence, parameter);
    }
    VEC_EACH (i, uses) {
        uses.items[i]->typed->applied = evidence;
    }
    VEC_EACH (i, group->bindings) {
        group->bindings.items[i]->typed->dictionaries = dictionaries;
    }
}

static void infer_group(Checker *checker, const BindingGroup *group) {
    int first = checker->wanted.count;
    ExprVec uses = {0};
    checker->scope.level++;
    bool is_unlifted = infer_bodies(checker, group, &uses);
    checker->scope.level--;

    EntityVec variables = {0};
    TypeVec types = {0};
    VEC_EACH (i, group->bindings) {
        NameVec names = group->bindings.items[i]->variables;
        VEC_EACH (j, names) {
            VEC_PUSH(variables, names.items[j].entity);
            VEC_PUSH(types, *inferred_slot(names.items[j].entity));
        }
    }
    if (is_unlifted) {
        // It may be the result of an effect, such as a new reference, which has just one type.
        VEC_EACH (i, types) {
            lower_levels(types.items[i], checker->scope.level);
        }
    } else {
        Pos pos = group->bindings.items[0]->pos;
        bool restricted = is_restricted(checker, group);
        share_dictionaries(group, generalise(checker, pos, types, first, restricted), uses);
    }
    VEC_EACH (i, variables) {
        Entity *variable = variables.items[i];
        *inferred_slot(variable) = types.items[i];
        variable->typed->recursive_uses = NULL;
        if (variable->signature) {
            check_pattern_signature(checker, variable);
        }
    }
}

void check_group(Checker *checker, BindingGroup *group) {
    // Nothing depends on a binding with a signature, so it is alone in its group.
    if (is_signed_function(group->bindings.items[0])) {
        check_signed_binding(checker, group->bindings.items[0], group->recursive);
    } else {
        infer_group(checker, group);
    }
}

void check_block(Checker *checker, Block *block) {
    VEC_EACH (i, block->groups) {
        check_group(checker, block->groups.items[i]);
    }
}
