// What the equations of a family must satisfy for reduction to give each type one meaning.
#include "compiler/types/instances.h"

static const char *place_of(const Equation *other, const Equation *equation) {
    return other->module == equation->module ? arena_format("at line %d", other->pos.line)
                                             : arena_format("in %s", other->module->name);
}

static void check_shape(const Equation *equation) {
    TypeVec args = type_all_arguments(equation->left);
    VEC_EACH (i, args) {
        if (type_mentions_tag(args.items[i], TYPE_FAMILY) &&
            i >= declared_header(equation->family)->hidden) {
            diag_error(equation->pos, "a type family cannot be in the pattern `%s`",
                       type_show(args.items[i]));
        }
    }
    if (!equation->right) {
        return;
    }
    if (type_has_quantifier(equation->right)) {
        diag_error(equation->pos, "a type family cannot give the polymorphic type `%s`",
                   type_show(equation->right));
    }
    TypeVec used = {0};
    type_free_variables(equation->right, &used);
    VEC_EACH (i, used) {
        if (used.items[i]->written && types_find(equation->vars, used.items[i]) < 0) {
            diag_error(equation->pos, "`%s` is not bound by the left of this equation",
                       used.items[i]->written->name);
        }
    }
}

// The equation with variables of its own, so that it can be compared with itself or a sibling.
static Equation renamed(const Equation *equation) {
    Substitution renaming = substitution_new(equation->vars);
    VEC_EACH (i, equation->vars) {
        substitution_rename(renaming, i, TYPE_BOUND, 0);
    }
    Equation copy = *equation;
    copy.vars = (TypeVec){renaming.values, equation->vars.count, 0};
    copy.left = type_substitute(equation->left, renaming);
    copy.right = equation->right ? type_substitute(equation->right, renaming) : NULL;
    return copy;
}

static bool conflict(const Equation *a, const Equation *b) {
    if (a->data) {
        return unifier_unify(&(Unifier){0}, a->left, b->left);
    }
    return !equations_are_compatible(a, b);
}

// Injectivity (Stolarek, Peyton Jones and Eisenberg, 2015)

// Whether the type determines the variable.
static bool determines(Type *type, Type *variable) {
    type = type_resolve(type);
    if (type->tag == TYPE_APP) {
        return determines(type->left, variable) || determines(type->right, variable);
    }
    if (type->tag != TYPE_FAMILY) {
        return type_mentions(type, variable);
    }
    VEC_EACH (i, type->args) {
        if (is_injective_at(type->con, i) && determines(type->args.items[i], variable)) {
            return true;
        }
    }
    return false;
}

static _Noreturn void refuse_injectivity(const Equation *equation, const char *reason) {
    diag_error(equation->pos, "`%s` is declared injective, but %s", equation->family->name, reason);
}

static void check_injective_alone(const Equation *equation) {
    Type *right = equation->right;
    if (right->tag == TYPE_FAMILY && right->con != known.type_error) {
        refuse_injectivity(equation, "this equation gives a type family");
    }
    TypeVec args = equation->left->args;
    VEC_EACH (i, args) {
        if (type_is_variable(right) && !type_is_variable(args.items[i])) {
            refuse_injectivity(equation, "this equation gives a bare variable from a pattern");
        }
        TypeVec vars = {0};
        if (is_injective_at(equation->family, i)) {
            type_free_variables(args.items[i], &vars);
        }
        VEC_EACH (j, vars) {
            if (right->tag != TYPE_FAMILY && !determines(right, vars.items[j])) {
                refuse_injectivity(equation, arena_format("this result does not determine `%s`",
                                                          type_show(vars.items[j])));
            }
        }
    }
}

// Like unifier_unify, but two uses of one injective family must have equal injective arguments.
static bool results_unify(Unifier *unifier, Type *a, Type *b) {
    if (a->tag == TYPE_APP && b->tag == TYPE_APP) {
        return results_unify(unifier, a->left, b->left) &&
               results_unify(unifier, a->right, b->right);
    }
    if (a->tag != TYPE_FAMILY || b->tag != TYPE_FAMILY || a->con != b->con) {
        return unifier_unify(unifier, a, b);
    }
    VEC_EACH (i, a->args) {
        if (is_injective_at(a->con, i) &&
            !results_unify(unifier, a->args.items[i], b->args.items[i])) {
            return false;
        }
    }
    return true;
}

// In a closed family, whether an earlier equation takes the arguments first.
static bool is_shadowed(const Equation *equation, TypeVec args) {
    EntryVec all = family_equations(equation->family, (TypeVec){0});
    for (int i = 0; equation->family->decl->family->is_closed && all.items[i] != equation; i++) {
        const Equation *earlier = all.items[i];
        if (types_match(earlier->left->args, args, substitution_new(earlier->vars))) {
            return true;
        }
    }
    return false;
}

static void check_injective_pair(const Equation *equation, const Equation *other) {
    Equation copy = renamed(other);
    Unifier unifier = {0};
    if (custom_error(equation->right) || custom_error(other->right) ||
        !results_unify(&unifier, equation->right, copy.right)) {
        return;
    }
    TypeVec ours = unifier_apply(&unifier, equation->left)->args;
    TypeVec theirs = unifier_apply(&unifier, copy.left)->args;
    VEC_EACH (i, ours) {
        if (is_injective_at(equation->family, i) && !type_equal(ours.items[i], theirs.items[i]) &&
            !is_shadowed(equation, ours) && !is_shadowed(other, theirs)) {
            refuse_injectivity(equation, arena_format("this equation and the one %s can give one "
                                                      "result for different arguments",
                                                      place_of(other, equation)));
        }
    }
}

void check_equation(Equation *equation) {
    effort_begin(equation->pos);
    if (!family_equation(equation)->left) {
        return;
    }
    check_shape(equation);
    const FamilyDecl *family = equation->family->decl->family;
    TypeVec args = type_all_arguments(equation->left);
    int first = declared_header(equation->family)->hidden;
    bool may_meet_all =
        family->injective.count > 0 || args.count <= first || !type_head(args.items[first]);
    if (family->injective.count > 0) {
        check_injective_alone(equation);
    } else if (family->is_closed) {
        return;
    }
    EntryVec others = family_equations(equation->family, may_meet_all ? (TypeVec){0} : args);
    VEC_EACH (i, others) {
        Equation *other = others.items[i];
        effort_begin(equation->pos);
        if (other->serial > equation->serial || !family_equation(other)->left) {
            continue;
        }
        Equation copy = renamed(other);
        if (other != equation && !family->is_closed && conflict(equation, &copy)) {
            diag_error(equation->pos, "this instance of `%s` conflicts with the one %s",
                       equation->family->name, place_of(other, equation));
        }
        if (family->injective.count > 0) {
            check_injective_pair(equation, other);
        }
    }
}

void check_default_equation(Entity *family) {
    const Equation *equation = default_equation(family);
    if (!equation) {
        return;
    }
    check_shape(equation);
    TypeVec args = equation->left->args;
    for (int i = declared_header(family)->hidden; i < args.count; i++) {
        if (!type_is_variable(args.items[i]) || types_find(args, args.items[i]) != i) {
            diag_error(equation->pos,
                       "the arguments of a default equation must be distinct variables");
        }
    }
}
