// Infers what a pattern synonym with no signature hides and provides, from its matcher.
//
// Its Result starts with a lifted parameter for each field: see Note [Pattern synonyms]. If the
// pattern opens a scope or binds an unlifted variable, Result is declared again to hold those.
#include "compiler/names/synonyms.h"
#include "compiler/types/checker.h"

const Synonym *synonym_matched_by(const Checker *checker, const Binding *binding) {
    const AstModule *ast = checker->module->ast;
    for (int i = 0; binding->name.is_made_up && i < ast->synonyms.count; i++) {
        const Synonym *synonym = ast->synonyms.items[i]->name.entity->synonym;
        if (synonym->matcher == binding) {
            return synonym;
        }
    }
    return NULL;
}

// What has been given since `outer`, in the order of the pattern.
static TypeVec given_since(const Implication *scope, const Implication *outer) {
    return scope == outer ? (TypeVec){0}
                          : types_joined(given_since(scope->outer, outer), scope->predicates);
}

static TypeVec free_in(TypeVec types) {
    TypeVec found = {0};
    VEC_EACH (i, types) {
        type_free_variables(types.items[i], &found);
    }
    return found;
}

// Leaves out the constraints on hidden types that no field or equality reveals.
static TypeVec useful_givens(TypeVec givens, TypeVec fields) {
    TypeVec revealing = types_joined(fields, (TypeVec){0});
    VEC_EACH (i, givens) {
        if (is_equality_class(type_head(givens.items[i]))) {
            VEC_PUSH(revealing, givens.items[i]);
        }
    }
    TypeVec revealed = free_in(revealing);
    TypeVec useful = {0};
    VEC_EACH (i, givens) {
        TypeVec vars = free_in(types_of(givens.items[i], NULL));
        bool is_useful = true;
        VEC_EACH (j, vars) {
            is_useful &=
                vars.items[j]->tag != TYPE_RIGID || types_find(revealed, vars.items[j]) >= 0;
        }
        if (is_useful) {
            VEC_PUSH(useful, givens.items[i]);
        }
    }
    return useful;
}

static void redeclare_type(Entity *data, TypeVec vars) {
    declared_header(data);
    Declared *header = declared_record(data);
    header->vars = vars;
    header->hidden = vars.count;
    header->head = type_named(TYPE_CON, data, vars);
    header->roles = NULL;
    typed_entity(data)->kind = type_forall(vars, (TypeVec){0}, known.lifted);
}

static void redeclare_constructor(Entity *constructor, TypeVec vars, TypeVec context,
                                  TypeVec fields) {
    const Declared *header = declared_header(constructor->parent);
    Declared *declared = declared_record(constructor);
    *declared =
        (Declared){.progress = PROGRESS_DONE, .vars = vars, .context = context, .fields = fields};
    Type *type = header->head;
    for (int i = fields.count - 1; i >= 0; i--) {
        type = type_function(fields.items[i], type);
    }
    typed_entity(constructor)->type = type_forall(types_joined(header->vars, vars), context, type);
}

// The unknowns become parameters, and the rigid variables existential. Returns Result of the
// former.
static Type *redeclare_result(Entity *matched, TypeVec provided, TypeVec fields) {
    TypeVec free = free_in(types_joined(fields, provided));
    TypeVec unknowns = {0};
    TypeVec rigid = {0};
    VEC_EACH (i, free) {
        VEC_PUSH(*(free.items[i]->tag == TYPE_RIGID ? &rigid : &unknowns), free.items[i]);
    }
    Substitution bound = substitution_new(types_joined(unknowns, rigid));
    VEC_EACH (i, bound.vars) {
        substitution_rename(bound, i, TYPE_BOUND, 0);
    }
    Entity *data = matched->parent;
    redeclare_type(data, types_substitute(unknowns, bound));
    redeclare_constructor(data->children.items[0], (TypeVec){0}, (TypeVec){0}, (TypeVec){0});
    redeclare_constructor(matched, types_substitute(rigid, bound),
                          types_substitute(provided, bound), types_substitute(fields, bound));
    return type_named(TYPE_CON, data, unknowns);
}

static TypeVec field_types(Checker *checker, const Synonym *synonym) {
    TypeVec fields = {0};
    VEC_EACH (i, synonym->results) {
        const Expr *variable = synonym->results.items[i];
        Type *type = entity_type(variable->name.entity);
        if (!type) {
            diag_abandon();
        }
        if (type_resolve(type)->tag == TYPE_UNKNOWN) {
            unify(checker, variable->pos, type, fresh_type(checker));
        }
        VEC_PUSH(fields, type);
    }
    return fields;
}

static bool any_unlifted(TypeVec types) {
    VEC_EACH (i, types) {
        if (type_is_unlifted(types.items[i])) {
            return true;
        }
    }
    return false;
}

void infer_matcher(Checker *checker, const Synonym *synonym, Type *type) {
    Clause *success = synonym->matcher->clauses.items[0];
    Clause *failure = synonym->matcher->clauses.items[1];
    Pos pos = synonym->decl->pat->pos;
    Implication *outer = checker->scope;
    Type *subject = fresh_open_type(checker);
    Type *result = fresh_type(checker);
    unify(checker, pos, type, type_function(subject, result));

    check_pattern(checker, success->pats.items[0], subject);
    Implication *inner = checker->scope;
    checker->scope = outer;
    TypeVec fields = field_types(checker, synonym);
    if (inner != outer || any_unlifted(fields)) {
        TypeVec provided = useful_givens(given_since(inner, outer), fields);
        unify(checker, pos, result,
              redeclare_result(synonym->matched->name.entity, provided, fields));
    }
    checker->scope = inner;
    check_rhs(checker, &success->rhs, result);
    checker->scope = outer;
    check_alternatives(checker, (ClauseVec){&failure, 1, 1}, types_of(subject, NULL), result);
}
