// Checks binding groups: against their signatures, or by inference.
//
// Note [Closed bindings]
// With GADTs or families, generalising a local binding cannot find the best type in general. Such
// a module generalises only closed groups, which use no local variable that is older than the
// group and is not closed itself. Variables are numbered as they are bound, so it is enough to
// keep the oldest such use.
#include "compiler/types/checker.h"

#include <limits.h>

TypedBinding *typed_binding(Binding *binding) {
    if (!binding->typed) {
        binding->typed = NEW(TypedBinding);
    }
    return binding->typed;
}

void note_birth(Checker *checker, Entity *variable) {
    typed_entity(variable)->birth = ++checker->births;
    variable->typed->level = checker->scope->level;
}

static bool is_closed_type(Type *type) {
    return !type_mentions_tag(type, TYPE_RIGID) && !type_mentions_tag(type, TYPE_UNKNOWN);
}

// An unlifted value is computed where it is bound, which only a plain local binding can do.
// A type that is still unknown is fixed as lifted, so that this decision stays right.
static void note_representation(Checker *checker, Binding *binding, Type *type, bool is_recursive) {
    if (!type_is_unlifted(type)) {
        require_lifted(checker, binding->pos, type, "this binding");
        return;
    }
    if (binding->variables.count > 0 && binding->variables.items[0].entity->module) {
        require_lifted(checker, binding->pos, type, "a top-level binding");
    } else if (is_recursive) {
        require_lifted(checker, binding->pos, type, "a recursive binding");
    }
    typed_binding(binding)->is_unlifted = true;
}

void check_function(Checker *checker, Binding *binding, Type *type, bool is_written_here) {
    Implication *outer = checker->scope;
    type = skolemise(checker, type, is_written_here, &typed_binding(binding)->dictionaries);
    check_clauses(checker, binding->clauses, binding->name.entity->name, type);
    checker->scope = outer;
}

void check_signed_binding(Checker *checker, Binding *binding, bool is_recursive) {
    effort_begin(binding->pos);
    Entity *entity = binding->name.entity;
    Type *type = entity_type(entity);
    if (entity->typed->has_failed) {
        diag_abandon();
    }
    int first = checker->wanted.count;
    if (!checker->module->is_library || checker->module == known.program->main_module) {
        check_unambiguous(checker, entity->signature->pos, arena_format("`%s`", entity->name),
                          type);
    }
    note_representation(checker, binding, type, is_recursive);
    check_function(checker, binding, type, true);
    if (entity->module) {
        solve_wanted(checker, first);
    }
}

// Inference

bool is_signed_function(const Binding *binding) {
    return binding->kind == BINDING_FUNCTION && binding->signature;
}

// The monomorphism restriction. A partial signature lifts it only by writing a context.
static bool is_restricted(const Checker *checker, const BindingGroup *group) {
    bool covers_variables = has_extension(checker, EXT_MONOMORPHISM_RESTRICTION);
    VEC_EACH (i, group->bindings) {
        const Binding *binding = group->bindings.items[i];
        if (binding->partial
                ? !allows_more_constraints(binding->partial)
                : binding->kind == BINDING_PATTERN || binding->strict ||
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

// What a pattern's constructors hide stays inside it.
static void check_binding_pattern(Checker *checker, Binding *binding, Type *type) {
    Implication *outer = checker->scope;
    check_pattern(checker, binding->pat, type);
    if (checker->scope == outer) {
        return;
    }
    checker->scope = outer;
    VEC_EACH (i, binding->variables) {
        const Name *name = &binding->variables.items[i];
        unify(checker, name->pos, fresh_open_type(checker), *inferred_slot(name->entity));
    }
}

// Gives each variable of the binding a type, and returns that of the right-hand side.
static Type *start_binding(Checker *checker, Binding *binding, ExprVec *uses,
                           DictionaryVec *dictionaries) {
    typed_binding(binding);
    if (binding->kind == BINDING_PATTERN) {
        Type *type = fresh_open_type(checker);
        check_binding_pattern(checker, binding, type);
        return type;
    }
    TypedEntity *typed = typed_entity(binding->name.entity);
    note_birth(checker, binding->name.entity);
    typed->type = binding->partial ? open_partial_signature(checker, binding->partial, dictionaries)
                                   : fresh_open_type(checker);
    typed->recursive_uses = uses;
    return typed->type;
}

// Returns whether any of the bindings is unlifted.
static bool infer_bodies(Checker *checker, const BindingGroup *group, ExprVec *uses,
                         DictionaryVec *dictionaries) {
    TypeVec types = {0};
    VEC_EACH (i, group->bindings) {
        VEC_PUSH(types, start_binding(checker, group->bindings.items[i], uses, dictionaries));
    }
    VEC_EACH (i, types) {
        Binding *binding = group->bindings.items[i];
        const struct Synonym *synonym = synonym_matched_by(checker, binding);
        if (synonym) {
            infer_matcher(checker, synonym, types.items[i]);
        } else if (binding->kind == BINDING_PATTERN) {
            check_rhs(checker, &binding->rhs, types.items[i]);
        } else {
            check_clauses(checker, binding->clauses, binding->name.entity->name, types.items[i]);
        }
    }
    bool any_unlifted = false;
    VEC_EACH (i, types) {
        Binding *binding = group->bindings.items[i];
        note_representation(checker, binding, types.items[i], group->recursive);
        for (int j = 0; binding->kind == BINDING_PATTERN && j < binding->variables.count; j++) {
            Type *type = *inferred_slot(binding->variables.items[j].entity);
            note_representation(checker, binding, type, group->recursive);
        }
        any_unlifted |= binding->typed->is_unlifted;
    }
    return any_unlifted;
}

// A pattern's variable is inferred like the rest, and must then be as general as its signature.
static void check_pattern_signature(Checker *checker, Entity *variable) {
    effort_begin(variable->pos);
    Implication *outer = checker->scope;
    Pos pos = variable->signature->pos;
    DictionaryVec dictionaries = {0};
    EvidenceVec evidence = {0};
    Type *expected = skolemise(checker, entity_type(variable), false, &dictionaries);
    Use use = {.origin = {.pos = pos, .name = variable->name}, .evidence = &evidence};
    Type *found = instantiate(checker, variable->typed->pattern_type, use);
    if (dictionaries.count + evidence.count > 0) {
        diag_error(pos, "`%s` is bound by a pattern, so its type cannot have a class constraint",
                   variable->name);
    }
    unify(checker, pos, expected, found);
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

static EntityVec group_variables(const BindingGroup *group) {
    EntityVec variables = {0};
    VEC_EACH (i, group->bindings) {
        VEC_EACH (j, group->bindings.items[i]->variables) {
            VEC_PUSH(variables, group->bindings.items[i]->variables.items[j].entity);
        }
    }
    return variables;
}

// See Note [Closed bindings]. MonoLocalBinds alone has never been needed for a sound program.
static bool generalises_open_groups(const Checker *checker) {
    return !has_extension(checker, EXT_MONO_LOCAL_BINDS) ||
           !(has_extension(checker, EXT_GADTS) || has_extension(checker, EXT_TYPE_FAMILIES));
}

static void finish_variable(Checker *checker, Entity *variable, Type *type, bool is_closed) {
    *inferred_slot(variable) = type;
    variable->typed->recursive_uses = NULL;
    effort_begin(variable->pos);
    if (variable->signature) {
        check_pattern_signature(checker, variable);
        return;
    }
    variable->typed->is_closed = is_closed && is_closed_type(type);
    const AstType *partial = variable->binding ? variable->binding->partial : NULL;
    if (partial && !has_extension(checker, EXT_PARTIAL_TYPE_SIGNATURES)) {
        diag_report(partial->pos,
                    "this signature has a wildcard, and the type of `%s` is `%s`\n"
                    "  PartialTypeSignatures would let it stand",
                    variable->name, type_show(type));
    }
    const Scheme *scheme = type_scheme(type);
    if (scheme && scheme->context.count > 0 && type_mentions_tag(type, TYPE_FAMILY)) {
        check_unambiguous(checker, variable->pos, arena_format("`%s`", variable->name), type);
    }
}

static void infer_group(Checker *checker, const BindingGroup *group, bool is_top_level) {
    Generalisation result = {.pos = group->bindings.items[0]->pos,
                             .first = checker->wanted.count,
                             .is_restricted = is_restricted(checker, group),
                             .is_top_level = is_top_level};
    int births = checker->births;
    int outer_use = checker->oldest_open_use;
    checker->oldest_open_use = INT_MAX;
    ExprVec uses = {0};
    Implication *outer = enter_scope(checker);
    result.scope = checker->scope;
    result.scope->is_inferring = true;
    bool is_unlifted = infer_bodies(checker, group, &uses, &result.dictionaries);
    checker->scope = outer;
    bool is_closed = checker->oldest_open_use > births;
    checker->oldest_open_use =
        outer_use < checker->oldest_open_use ? outer_use : checker->oldest_open_use;

    EntityVec variables = group_variables(group);
    VEC_EACH (i, variables) {
        VEC_PUSH(result.types, *inferred_slot(variables.items[i]));
    }
    // An unlifted value may be the result of an effect, such as a new reference, with one type.
    if (is_unlifted ||
        !(is_closed || generalises_open_groups(checker) || group->bindings.items[0]->partial)) {
        result.scope->is_inferring = false;
        VEC_EACH (i, result.types) {
            lower_levels(result.types.items[i], outer->level);
        }
    } else {
        generalise(checker, &result);
    }
    share_dictionaries(group, result.dictionaries, uses);
    bool has_mistake =
        any_refused(checker, result.first) || (is_top_level && checker->unit->has_error);
    VEC_EACH (i, variables) {
        if (has_mistake && !variables.items[i]->signature) {
            give_up_on(variables.items[i]);
        } else {
            finish_variable(checker, variables.items[i], result.types.items[i], is_closed);
        }
    }
}

// Blocks

static void check_group(Checker *checker, BindingGroup *group, bool is_top_level) {
    // Nothing depends on a binding with a signature, so it is alone in its group.
    if (is_signed_function(group->bindings.items[0])) {
        check_signed_binding(checker, group->bindings.items[0], group->recursive);
    } else {
        infer_group(checker, group, is_top_level);
    }
}

static void check_top_unit(Checker *checker, void *group) {
    check_group(checker, group, true);
}

void check_top_group(Checker *checker, BindingGroup *group) {
    if (check_unit(checker, check_top_unit, group)) {
        return;
    }
    EntityVec variables = group_variables(group);
    VEC_EACH (i, variables) {
        if (!variables.items[i]->signature) {
            give_up_on(variables.items[i]);
        }
    }
}

static void declare_local_signatures(Checker *checker, const BindingGroup *group) {
    VEC_EACH (i, group->bindings) {
        VEC_EACH (j, group->bindings.items[i]->variables) {
            Entity *variable = group->bindings.items[i]->variables.items[j].entity;
            if (variable->signature) {
                effort_begin(variable->pos);
                note_birth(checker, variable);
                variable->typed->type = elaborate_signature(checker, variable->signature, NULL);
                variable->typed->is_closed = is_closed_type(variable->typed->type);
            }
        }
    }
}

static bool binds_implicit(const Binding *binding) {
    return binding->kind == BINDING_FUNCTION && symbol_is_implicit(binding->name.text);
}

// The values of implicit parameters do not see each other.
static void check_implicit_block(Checker *checker, const Block *block) {
    Implication *outer = enter_scope(checker);
    Implication *inner = checker->scope;
    checker->scope = outer;
    VEC_EACH (i, block->groups) {
        Binding *binding = block->groups.items[i]->bindings.items[0];
        if (!binds_implicit(binding) || binding->signature ||
            binding->clauses.items[0]->pats.count > 0) {
            diag_error(binding->pos, "a block that binds an implicit parameter can hold only "
                                     "bindings of the form ?name = value");
        }
        Type *type = typed_entity(binding->name.entity)->type = fresh_type(checker);
        check_function(checker, binding, type, false);
        Evidence *evidence = NEW(Evidence);
        *evidence = (Evidence){.kind = EVIDENCE_VARIABLE, .entity = binding->name.entity};
        assume_given(inner, implicit_predicate(binding->name.text, type), evidence);
    }
    checker->scope = inner;
}

void check_block(Checker *checker, Block *block) {
    VEC_EACH (i, block->groups) {
        if (binds_implicit(block->groups.items[i]->bindings.items[0])) {
            check_implicit_block(checker, block);
            return;
        }
        declare_local_signatures(checker, block->groups.items[i]);
    }
    VEC_EACH (i, block->groups) {
        check_group(checker, block->groups.items[i], false);
    }
}
