// Opens quantified types: at a use, with unknowns, and at a definition, with rigid variables.
#include "compiler/types/checker.h"

static Type *type_argument(const Checker *checker, const Type *variable, AstType *ast) {
    kind_check_argument(ast, variable->written);
    Type *type = convert_open_type(ast, checker->scope.level);
    Type *unknown = type_variable(TYPE_UNKNOWN, variable->written, checker->scope.level);
    unify(ast->pos, unknown, type);
    return type;
}

Type *instantiate(Checker *checker, Type *type, Use use) {
    for (type = type_resolve(type); type->tag == TYPE_FORALL; type = type_resolve(type)) {
        const Scheme *scheme = type->scheme;
        Substitution substitution = substitution_new(scheme->vars);
        VEC_EACH (i, scheme->vars) {
            const Type *variable = scheme->vars.items[i];
            if (use.type_arguments && variable->written) {
                substitution.values[i] = type_argument(checker, variable, use.type_arguments->type);
                use.type_arguments = use.type_arguments->next;
            } else {
                substitution.values[i] =
                    type_variable(TYPE_UNKNOWN, variable->written, checker->scope.level);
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
    return type;
}

Substitution open_scope(Checker *checker, TypeVec vars, TypeVec context, bool is_written_here,
                        DictionaryVec *dictionaries) {
    checker->scope.level++;
    Substitution substitution = substitution_new(vars);
    VEC_EACH (i, vars) {
        Entity *written = vars.items[i]->written;
        substitution.values[i] = type_variable(TYPE_RIGID, written, checker->scope.level);
        if (is_written_here && written) {
            typed_entity(written)->type = substitution.values[i];
        }
    }
    TypeVec predicates = {0};
    VEC_EACH (i, context) {
        VEC_PUSH(predicates, type_substitute(context.items[i], substitution));
    }
    checker->scope.givens = add_givens(checker->scope.givens, predicates, dictionaries);
    return substitution;
}

Type *skolemise(Checker *checker, Type *type, bool is_written_here, DictionaryVec *dictionaries) {
    for (type = type_resolve(type); type->tag == TYPE_FORALL; type = type_resolve(type)) {
        const Scheme *scheme = type->scheme;
        type = type_substitute(scheme->body, open_scope(checker, scheme->vars, scheme->context,
                                                        is_written_here, dictionaries));
    }
    return type;
}

// Whether the class or a superclass has a dependency, through which one argument can fix another.
static bool has_dependencies(Entity *class_entity) {
    effort_step();
    const Declared *declared = declared_class(class_entity);
    VEC_EACH (i, declared->context) {
        Type *superclass = declared->context.items[i];
        if (declared->vars.count > 1 && has_dependencies(type_head(superclass))) {
            return true;
        }
    }
    return declared->dependencies.count > 0;
}

void check_unambiguous(Entity *entity, Pos pos) {
    effort_begin(pos);
    Type *type = entity_type(entity);
    if (type->tag != TYPE_FORALL) {
        return;
    }
    const Scheme *scheme = type->scheme;
    VEC_EACH (i, scheme->context) {
        if (has_dependencies(type_head(scheme->context.items[i]))) {
            return;
        }
    }
    VEC_EACH (i, scheme->vars) {
        Type *variable = scheme->vars.items[i];
        if (types_mention(scheme->context, variable) && !type_mentions(scheme->body, variable)) {
            diag_error(pos,
                       "the type of `%s` is ambiguous: `%s` is only in its constraints\n  %s :: %s",
                       entity->name, type_show(variable), entity->name, type_show(type));
        }
    }
}
