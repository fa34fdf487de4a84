// Checks patterns, and the clauses and guards that they head.
#include "compiler/types/checker.h"

static void bind_variable(Checker *checker, const Name *name, Type *type) {
    Entity *entity = name->entity;
    require_sort(name->pos, type, SORT_VALUE, "a variable");
    checker->unlifted_variables += type_is_unlifted(type);
    if (!entity->signature) {
        typed_entity(entity)->type = type;
        return;
    }
    typed_entity(entity)->pattern_type = type;
    if (entity_type(entity)->tag != TYPE_FORALL) {
        unify(name->pos, entity_type(entity), type);
    }
}

// Matches the constructor against `type`, and returns the types of its fields.
static TypeVec open_constructor(Checker *checker, Pat *pat, Type *type) {
    Entity *constructor = pat->name.entity;
    used_type(&pat->name);
    const Declared *declared = declared_constructor(constructor);
    Substitution params = substitution_new(declared_data(constructor->parent)->vars);
    Type *result = type_con(constructor->parent);
    VEC_EACH (i, params.vars) {
        params.values[i] =
            type_variable(TYPE_UNKNOWN, params.vars.items[i]->written, checker->scope.level);
        result = type_app(result, params.values[i]);
    }
    unify(pat->pos, type, result);

    Substitution hidden = {0};
    if (declared->vars.count + declared->context.count > 0) {
        TypeVec context = {0};
        VEC_EACH (i, declared->context) {
            VEC_PUSH(context, type_substitute(declared->context.items[i], params));
        }
        hidden = open_scope(checker, declared->vars, context, false, &pat->typed->dictionaries);
    }
    TypeVec fields = {0};
    VEC_EACH (i, declared->fields) {
        Type *field = declared->fields.items[i];
        field = hidden.vars.count > 0 ? type_substitute(field, hidden) : field;
        VEC_PUSH(fields, type_substitute(field, params));
    }
    return fields;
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
    Type *element = fresh_type(checker, SORT_LIFTED);
    unify(pat->pos, type, type_list(element));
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
    require_sort(pat->pos, type, SORT_LIFTED, "a lazy pattern");
    check_closed_pattern(checker, pat->inner, type);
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
        Type *result = fresh_type(checker, SORT_RESULT);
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
        kind_check_signature(pat->signature);
        unify(pat->pos, type, convert_open_type(pat->signature, checker->scope.level));
        check_pattern(checker, pat->inner, type);
        break;
    default:
        pat->typed->type = instantiate_matched(checker, pat, type);
        check_structure(checker, pat, pat->typed->type);
    }
}

void check_closed_pattern(Checker *checker, Pat *pat, Type *type) {
    int level = checker->scope.level;
    check_pattern(checker, pat, type);
    if (checker->scope.level != level) {
        diag_error(pat->pos, "an existential constructor cannot be matched lazily, or by let or "
                             "where; use case");
    }
}

bool pattern_can_fail(const Pat *pat) {
    switch (pat->kind) {
    case PAT_WILDCARD:
    case PAT_VAR:
    case PAT_LAZY:
        return false;
    case PAT_AS:
    case PAT_BANG:
    case PAT_SIGNATURE:
        return pattern_can_fail(pat->inner);
    case PAT_CON:
    case PAT_RECORD:
        if (pat->name.entity->parent->children.count > 1) {
            return true;
        }
        break;
    case PAT_TUPLE:
    case PAT_UNBOXED_TUPLE:
        break;
    default:
        return true;
    }
    VEC_EACH (i, pat->items) {
        if (pattern_can_fail(pat->items.items[i])) {
            return true;
        }
    }
    VEC_EACH (i, pat->fields) {
        if (pattern_can_fail(pat->fields.items[i].pat)) {
            return true;
        }
    }
    return false;
}

// Clauses

void check_guarded(Checker *checker, GuardedExprVec bodies, Type *type) {
    VEC_EACH (i, bodies) {
        const GuardedExpr *guarded = &bodies.items[i];
        Scope outer = checker->scope;
        VEC_EACH (j, guarded->guards) {
            check_stmt(checker, guarded->guards.items[j], STMTS_GUARD, NULL);
        }
        check_polymorphic(checker, guarded->body, type, false);
        checker->scope = outer;
    }
}

void check_rhs(Checker *checker, Rhs *rhs, Type *type) {
    if (rhs->where) {
        check_block(checker, rhs->where);
    }
    check_guarded(checker, rhs->bodies, type);
}

void check_alternatives(Checker *checker, ClauseVec alts, TypeVec parameters, Type *result) {
    VEC_EACH (i, alts) {
        Scope outer = checker->scope;
        check_patterns(checker, alts.items[i]->pats, parameters);
        check_rhs(checker, &alts.items[i]->rhs, result);
        checker->scope = outer;
    }
}

// Inference never guesses a polymorphic parameter, but takes one from a pattern's signature.
static void adopt_polymorphic_parameter(const Checker *checker, const Pat *pat, Type *function) {
    if (pat->kind != PAT_SIGNATURE || pat->signature->implicit.count > 0 ||
        type_resolve(function)->tag != TYPE_UNKNOWN) {
        return;
    }
    kind_check_signature(pat->signature);
    Type *parameter = convert_open_type(pat->signature, checker->scope.level);
    if (parameter->tag == TYPE_FORALL) {
        unify(pat->pos, function, type_function(parameter, fresh_type(checker, SORT_RESULT)));
    }
}

static _Noreturn void report_extra_parameter(const Clause *clause, Symbol name, int position,
                                             Type *type) {
    int count = clause->pats.count;
    diag_error(clause->pats.items[position]->pos,
               "%s has %d parameter%s, but its expected type `%s` has %d",
               name ? arena_format("`%s`", name) : "this lambda", count, count == 1 ? "" : "s",
               type_show(type), position);
}

void check_clauses(Checker *checker, ClauseVec clauses, Symbol name, Type *type) {
    const Clause *first = clauses.items[0];
    Scope outer = checker->scope;
    DictionaryVec *preceding = NEW_ARRAY(DictionaryVec, first->pats.count);
    TypeVec parameters = {0};
    Type *result = type;
    VEC_EACH (i, first->pats) {
        Type *function = skolemise(checker, result, false, &preceding[i]);
        Type *parameter = NULL;
        adopt_polymorphic_parameter(checker, first->pats.items[i], function);
        if (!expect_function(checker, function, &parameter, &result)) {
            report_extra_parameter(first, name, i, type);
        }
        VEC_PUSH(parameters, parameter);
    }
    check_alternatives(checker, clauses, parameters, result);
    VEC_EACH (i, first->pats) {
        first->pats.items[i]->typed->preceding = preceding[i];
    }
    checker->scope = outer;
}
