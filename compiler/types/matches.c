// Checks patterns, and the clauses and guards that they head.
#include "compiler/types/checker.h"

static void bind_variable(Checker *checker, const Name *name, Type *type) {
    Entity *entity = name->entity;
    checker->unlifted_variables += type_is_unlifted(type);
    if (!entity->signature) {
        note_birth(checker, entity);
        entity->typed->type = type;
        return;
    }
    typed_entity(entity)->pattern_type = type;
    if (entity_type(entity)->tag != TYPE_FORALL) {
        unify(checker, name->pos, entity_type(entity), type);
    }
}

// Matches the constructor against `type`, and returns the types of its fields.
// See Note [Refining constructors].
static TypeVec open_constructor(Checker *checker, Pat *pat, Type *type) {
    Entity *constructor = pat->name.entity;
    used_type(checker, &pat->name);
    const Declared *declared = declared_constructor(constructor);
    const Declared *data = declared_header(constructor->parent);
    Substitution chosen = fresh_substitution(checker, data->vars);
    int waiting = checker->wanted.count;
    unify(checker, pat->pos, type, type_substitute(data->head, chosen));
    if (declared->vars.count + declared->context.count + declared->equalities.count == 0) {
        return types_substitute(declared->fields, chosen);
    }

    Substitution all = substitution_new(types_joined(data->vars, declared->vars));
    enter_scope(checker);
    pat->typed->inner_scope = checker->scope;
    VEC_EACH (i, all.vars) {
        if (i < data->vars.count) {
            all.values[i] = chosen.values[i];
        } else if (all.vars.items[i]->is_loose) {
            all.values[i] = known.lifted;
        } else {
            substitution_rename(all, i, TYPE_RIGID, checker->scope->level);
        }
    }
    // After a mismatch, equalities would only make the types around them untouchable.
    for (int i = 0; i < declared->equalities.count && !any_refused(checker, waiting); i++) {
        assume_given(checker->scope, type_substitute(declared->equalities.items[i], all), NULL);
    }
    assume_all(checker->scope, types_substitute(declared->context, all), &pat->typed->dictionaries);
    return types_substitute(declared->fields, all);
}

TypeVec expect_tuple(Checker *checker, Pos pos, Type *type, int size, bool is_unboxed) {
    TypeVec items = {0};
    for (int i = 0; i < size; i++) {
        VEC_PUSH(items, is_unboxed ? fresh_open_type(checker) : fresh_type(checker));
        require_fixed_representation(checker, pos, VEC_LAST(items));
    }
    Entity *tuple = is_unboxed ? wired_unboxed_tuple_type(size) : wired_tuple_type(size);
    unify(checker, pos, type, type_app_all(type_con(tuple), items));
    return items;
}

static void check_patterns(Checker *checker, PatVec pats, TypeVec types) {
    VEC_EACH (i, pats) {
        check_pattern(checker, pats.items[i], types.items[i]);
    }
}

static void check_record_pattern(Checker *checker, Pat *pat, Type *type) {
    TypeVec fields = open_constructor(checker, pat, type);
    VEC_EACH (i, pat->fields) {
        const FieldPat *field = &pat->fields.items[i];
        int position = entity_field_position(pat->name.entity, field->field.entity);
        check_pattern(checker, field->pat, fields.items[position]);
    }
}

static void check_list_pattern(Checker *checker, const Pat *pat, Type *type) {
    Type *element = fresh_type(checker);
    unify(checker, pat->pos, type, type_list(element));
    VEC_EACH (i, pat->items) {
        check_pattern(checker, pat->items.items[i], element);
    }
}

static void check_number_pattern(Checker *checker, Pat *pat, Type *type) {
    Origin origin = {.pos = pat->pos, .phrase = "this pattern"};
    pat->typed->number = check_literal(checker, pat->literal, pat->pos, type);
    if (pat->kind == PAT_N_PLUS_K) {
        want_class(checker, "Integral", type, origin);
        pat->typed->comparison = want_class(checker, "Ord", type, origin);
        bind_variable(checker, &pat->name, type);
    } else if (pat->typed->number) {
        pat->typed->comparison = want_class(checker, "Eq", type, origin);
    }
}

static void check_lazy_pattern(Checker *checker, const Pat *pat, Type *type) {
    int unlifted_before = checker->unlifted_variables;
    const Implication *scope = checker->scope;
    require_lifted(checker, pat->pos, type, "a lazy pattern");
    check_pattern(checker, pat->inner, type);
    if (checker->scope != scope) {
        diag_error(pat->pos, "an existential or refining constructor cannot be matched lazily");
    }
    if (checker->unlifted_variables != unlifted_before) {
        diag_error(pat->pos, "a lazy pattern cannot bind a variable of unlifted type");
    }
}

// A pattern that looks inside a polymorphic value looks at one instance of it.
static Type *instantiate_matched(Checker *checker, const Pat *pat, Type *type) {
    EvidenceVec evidence = {0};
    Use use = {.origin = {.pos = pat->pos, .phrase = "this pattern"}, .evidence = &evidence};
    Type *instance = instantiate(checker, type, use);
    if (evidence.count > 0) {
        diag_error(pat->pos, "only a variable can match a value of the overloaded type `%s`",
                   type_show(type));
    }
    return instance;
}

static void check_structure(Checker *checker, Pat *pat, Type *type) {
    switch (pat->kind) {
    case PAT_LITERAL:
    case PAT_N_PLUS_K:
        check_number_pattern(checker, pat, type);
        break;
    case PAT_CON:
        check_patterns(checker, pat->items, open_constructor(checker, pat, type));
        break;
    case PAT_RECORD:
        check_record_pattern(checker, pat, type);
        break;
    case PAT_TUPLE:
    case PAT_UNBOXED_TUPLE:
        check_patterns(checker, pat->items,
                       expect_tuple(checker, pat->pos, type, pat->items.count,
                                    pat->kind == PAT_UNBOXED_TUPLE));
        break;
    case PAT_LIST:
        check_list_pattern(checker, pat, type);
        break;
    case PAT_VIEW: {
        Type *result = fresh_open_type(checker);
        check_expr(checker, pat->view, type_function(type, result));
        check_pattern(checker, pat->inner, result);
        break;
    }
    default:
        INTERNAL_ERROR("pattern of kind %d", pat->kind);
    }
}

void check_pattern(Checker *checker, Pat *pat, Type *type) {
    effort_begin(pat->pos);
    pat->typed = NEW(TypedPat);
    pat->typed->type = type;
    pat->typed->scope = checker->scope;
    require_fixed_representation(checker, pat->pos, type);
    switch (pat->kind) {
    case PAT_WILDCARD:
        break;
    case PAT_VAR:
        bind_variable(checker, &pat->name, type);
        break;
    case PAT_AS:
        bind_variable(checker, &pat->name, type);
        check_pattern(checker, pat->inner, type);
        break;
    case PAT_LAZY:
        check_lazy_pattern(checker, pat, type);
        break;
    case PAT_BANG:
        check_pattern(checker, pat->inner, type);
        break;
    case PAT_SIGNATURE:
        unify(checker, pat->pos, type, elaborate_open(checker, pat->signature, NULL));
        check_pattern(checker, pat->inner, type);
        break;
    case PAT_VIEW:
        check_pattern(checker, pat->inner, check_view(checker, pat->view, type));
        break;
    default:
        pat->typed->type = instantiate_matched(checker, pat, type);
        check_structure(checker, pat, pat->typed->type);
    }
}

// Clauses

void check_guarded(Checker *checker, GuardedExprVec bodies, Type *type) {
    VEC_EACH (i, bodies) {
        const GuardedExpr *guarded = &bodies.items[i];
        Implication *outer = checker->scope;
        VEC_EACH (j, guarded->guards) {
            check_stmt(checker, guarded->guards.items[j], STMTS_GUARD, NULL);
        }
        check_polymorphic(checker, guarded->body, type, false);
        checker->scope = outer;
    }
}

void check_rhs(Checker *checker, Rhs *rhs, Type *type) {
    Implication *outer = checker->scope;
    if (rhs->where) {
        check_block(checker, rhs->where);
    }
    check_guarded(checker, rhs->bodies, type);
    checker->scope = outer;
}

void check_alternatives(Checker *checker, ClauseVec alts, TypeVec parameters, Type *result) {
    VEC_EACH (i, alts) {
        Implication *outer = checker->scope;
        check_patterns(checker, alts.items[i]->pats, parameters);
        check_rhs(checker, &alts.items[i]->rhs, result);
        checker->scope = outer;
    }
}

// Inference never guesses a polymorphic parameter, but takes one from a pattern's signature.
static void adopt_polymorphic_parameter(Checker *checker, const Pat *pat, Type *function) {
    if (pat->kind != PAT_SIGNATURE || pat->signature->implicit.count > 0 ||
        type_resolve(function)->tag != TYPE_UNKNOWN) {
        return;
    }
    Type *parameter = elaborate_open(checker, pat->signature, NULL);
    if (parameter->tag == TYPE_FORALL) {
        unify(checker, pat->pos, function, type_function(parameter, fresh_open_type(checker)));
    }
}

static void refuse_extra_parameter(Checker *checker, const Clause *clause, Symbol name,
                                   int position, Type *type) {
    int count = clause->pats.count;
    want_impossible(checker, clause->pats.items[position]->pos,
                    arena_format("%s has %d parameter%s, but its expected type `%s` has %d",
                                 name ? arena_format("`%s`", name) : "this lambda", count,
                                 count == 1 ? "" : "s", type_show(type), position));
}

void check_clauses(Checker *checker, ClauseVec clauses, Symbol name, Type *type) {
    const Clause *first = clauses.items[0];
    Implication *outer = checker->scope;
    DictionaryVec *preceding = NEW_ARRAY(DictionaryVec, first->pats.count);
    TypeVec parameters = {0};
    Type *result = type;
    VEC_EACH (i, first->pats) {
        Type *function = skolemise(checker, result, false, &preceding[i]);
        Type *parameter = NULL;
        adopt_polymorphic_parameter(checker, first->pats.items[i], function);
        if (!expect_function(checker, first->pats.items[i]->pos, function, &parameter, &result)) {
            refuse_extra_parameter(checker, first, name, i, type);
        }
        VEC_PUSH(parameters, parameter);
    }
    // A quantifier that takes no dictionary can open before the patterns, which may then use it.
    for (const Scheme *scheme; (scheme = type_scheme(result)) && scheme->context.count == 0;) {
        DictionaryVec none = {0};
        result = type_substitute(scheme->body,
                                 open_scope(checker, scheme->vars, scheme->context, false, &none));
    }
    check_alternatives(checker, clauses, parameters, result);
    VEC_EACH (i, first->pats) {
        first->pats.items[i]->typed->preceding = preceding[i];
    }
    checker->scope = outer;
}
