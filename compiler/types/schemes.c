// Opens quantified types: at a use, with unknowns, and at a definition, with rigid variables.
#include "compiler/types/checker.h"

Substitution fresh_substitution(const Checker *checker, TypeVec vars) {
    Substitution substitution = substitution_new(vars);
    VEC_EACH (i, vars) {
        substitution_rename(substitution, i, TYPE_UNKNOWN, checker->scope->level);
    }
    return substitution;
}

static Type *type_argument(Checker *checker, Type *unknown, AstType *ast) {
    Type *type = elaborate_open(checker, ast, unknown->kind);
    if (type_has_quantifier(type)) {
        diag_error(ast->pos, "the polymorphic type `%s` cannot be a type argument",
                   type_show(type));
    }
    return type;
}

Type *instantiate(Checker *checker, Type *type, Use use) {
    for (const Scheme *scheme; (scheme = type_scheme(type));) {
        Substitution substitution = substitution_new(scheme->vars);
        VEC_EACH (i, scheme->vars) {
            Type *unknown =
                substitution_rename(substitution, i, TYPE_UNKNOWN, checker->scope->level);
            if (use.type_arguments && !unknown->is_inferred) {
                substitution.values[i] = type_argument(checker, unknown, use.type_arguments->type);
                use.type_arguments = use.type_arguments->next;
            }
        }
        VEC_EACH (i, scheme->context) {
            Type *predicate = type_substitute(scheme->context.items[i], substitution);
            VEC_PUSH(*use.evidence, want(checker, predicate, use.origin));
        }
        type = type_substitute(scheme->body, substitution);
    }
    if (use.type_arguments) {
        diag_error(use.type_arguments->type->pos,
                   "this type argument has no variable of a signature to stand for, in `%s`",
                   type_show(type));
    }
    return type_resolve(type);
}

Substitution open_scope(Checker *checker, TypeVec vars, TypeVec context, bool is_written_here,
                        DictionaryVec *dictionaries) {
    enter_scope(checker);
    Substitution substitution = substitution_new(vars);
    VEC_EACH (i, vars) {
        if (vars.items[i]->is_loose) {
            substitution.values[i] = known.lifted;
            continue;
        }
        Type *rigid = substitution_rename(substitution, i, TYPE_RIGID, checker->scope->level);
        checker->has_levity |= type_head(rigid->kind) == known.runtime_rep->con;
        if (is_written_here && rigid->written) {
            typed_entity(rigid->written)->type = rigid;
        }
    }
    assume_all(checker->scope, types_substitute(context, substitution), dictionaries);
    return substitution;
}

Type *skolemise(Checker *checker, Type *type, bool is_written_here, DictionaryVec *dictionaries) {
    for (const Scheme *scheme; (scheme = type_scheme(type));) {
        type = type_substitute(scheme->body, open_scope(checker, scheme->vars, scheme->context,
                                                        is_written_here, dictionaries));
    }
    return type_resolve(type);
}

void require_fixed_representation(Checker *checker, Pos pos, Type *type) {
    if (checker->has_levity) {
        VEC_PUSH(checker->pending, ((Pending){pos, type, NULL}));
    }
}
