// Signatures, and the quantifiers that are not written in them.
//
// Note [Loose kinds]
// Without PolyKinds, the `a` of `f :: Proxy a -> Int` has kind `*`, and the definition may rely on
// that. Programs written for earlier versions of Kerr may also use `f` at `Proxy Maybe`. So such a
// kind is a loose variable: `*` in the definition, and an unknown at each use. That is safe, since
// no argument or result can have the type `a`. Modules that can compute on kinds have none.
#include "compiler/types/elaborate.h"

Checker declaration_checker(Module *module) {
    Checker checker = checker_new(module);
    enter_scope(&checker);
    return checker;
}

void solve_kinds(Checker *checker) {
    solve_wanted(checker, 0);
    if (checker->wanted.count > 0) {
        report_unsolved(checker, 0);
        diag_abandon();
    }
}

typedef struct {
    const Checker *checker;
    TypeVec *made;
} Closing;

// What an unknown that nothing decides must be, or NULL if it may be generalised.
static Type *default_for(const Checker *checker, Type *unknown) {
    Type *kind = type_kind(unknown);
    if (unknown->is_wildcard) {
        return NULL;
    }
    if (type_equal(kind, known.runtime_rep)) {
        return known.lifted_rep;
    }
    bool is_kind = type_equal(kind, known.lifted);
    return is_kind && !has_extension(checker, EXT_POLY_KINDS) && !checker->keeps_kinds_open
               ? known.lifted
               : NULL;
}

static bool close_unknown(Type *part, void *context) {
    const Closing *closing = context;
    if (part->tag != TYPE_UNKNOWN || part->level < closing->checker->scope->level) {
        return false;
    }
    Type *solution = default_for(closing->checker, part);
    if (!solution) {
        solution = type_variable(TYPE_BOUND, part->written, type_settle(type_kind(part)), 0);
        solution->is_inferred = true;
        VEC_PUSH(*closing->made, solution);
    }
    solve_unknown(part, solution);
    return false;
}

void close_unknowns(const Checker *checker, TypeVec types, TypeVec *made) {
    Closing closing = {checker, made};
    VEC_EACH (i, types) {
        type_any(types.items[i], close_unknown, &closing);
    }
}

// Puts each variable after those that its kind mentions, and otherwise keeps their order.
static TypeVec sort_variables(TypeVec vars) {
    TypeVec reached = {0};
    VEC_EACH (i, vars) {
        vars.items[i]->kind = type_settle(vars.items[i]->kind);
        type_free_variables(vars.items[i], &reached);
    }
    TypeVec sorted = {0};
    VEC_EACH (i, reached) {
        if (types_find(vars, reached.items[i]) >= 0) {
            VEC_PUSH(sorted, reached.items[i]);
        }
    }
    return sorted;
}

// Inference may make a variable's kind mention one that is not in scope there.
static void check_scopes(Pos pos, Type *type, TypeVec vars) {
    TypeVec free = {0};
    type_free_variables(type, &free);
    VEC_EACH (i, vars) {
        if (types_find(free, vars.items[i]) >= 0) {
            diag_error(pos, "the kind of a variable here mentions `%s`, which is bound after it",
                       type_show(vars.items[i]));
        }
    }
}

bool has_plain_types(const Checker *checker) {
    return !checker->module->is_library && !has_extension(checker, EXT_DATA_KINDS) &&
           !has_extension(checker, EXT_TYPE_FAMILIES) && !has_extension(checker, EXT_GADTS);
}

// See Note [Loose kinds].
static TypeVec loosen_kinds(const Checker *checker, TypeVec vars) {
    TypeVec made = {0};
    if (has_plain_types(checker) && !has_extension(checker, EXT_POLY_KINDS)) {
        Checker open = *checker;
        open.keeps_kinds_open = true;
        close_unknowns(&open, vars, &made);
    }
    VEC_EACH (i, made) {
        made.items[i]->is_loose = type_equal(made.items[i]->kind, known.lifted);
    }
    return made;
}

Type *quantify(const Checker *checker, TypeVec vars, TypeVec context, Type *body) {
    TypeVec made = loosen_kinds(checker, vars);
    close_unknowns(checker, vars, &made);
    close_unknowns(checker, context, &made);
    close_unknowns(checker, types_of(body, NULL), &made);
    return type_settle(type_forall(sort_variables(types_joined(made, vars)), context, body));
}

void skip_kind_variables(const Checker *checker, TypeVec implied, TypeVec all) {
    if (!has_plain_types(checker) || has_extension(checker, EXT_POLY_KINDS)) {
        return;
    }
    VEC_EACH (i, implied) {
        VEC_EACH (j, all) {
            implied.items[i]->is_inferred |= type_mentions(all.items[j]->kind, implied.items[i]);
        }
    }
}

Type *elaborate_signature(Checker *checker, AstType *ast, Type *kind) {
    int first = checker->wanted.count;
    Implication *outer = enter_scope(checker);
    TypeVec vars = {0};
    elaborate_binders(checker, ast->implicit, TYPE_BOUND, &vars);
    Type *type = kind ? elaborate(checker, ast, kind) : elaborate_inhabited(checker, ast);
    solve_wanted(checker, first);
    if (any_refused(checker, first)) {
        report_unsolved(checker, first);
        diag_abandon();
    }
    // The quantifier that is written first, and the one that is implied, are one.
    const Scheme *scheme = ast->kind == AST_TYPE_FORALL ? type_scheme(type) : NULL;
    skip_kind_variables(checker, vars, scheme ? types_joined(vars, scheme->vars) : vars);
    if (scheme && !type->synonym) {
        check_scopes(ast->pos, type, scheme->vars);
        type = quantify(checker, types_joined(vars, scheme->vars), scheme->context, scheme->body);
    } else {
        type = quantify(checker, vars, (TypeVec){0}, type);
    }
    checker->scope = outer;
    return type;
}

Type *closed_signature(Module *module, MeaningVec meanings, AstType *ast, Type *kind) {
    Checker checker = checker_new(module);
    MeaningVec saved = bind_meanings(meanings);
    Type *type = elaborate_signature(&checker, ast, kind);
    solve_kinds(&checker);
    bind_meanings(saved);
    return type;
}

Type *elaborate_open(Checker *checker, AstType *ast, Type *kind) {
    TypeVec unknowns = {0};
    checker->wildcards = WILDCARDS_ALLOWED;
    elaborate_binders(checker, ast->implicit, TYPE_UNKNOWN, &unknowns);
    Type *type = kind ? elaborate(checker, ast, kind) : elaborate_inhabited(checker, ast);
    checker->wildcards = WILDCARDS_FORBIDDEN;
    return type;
}

// Partial signatures

bool allows_more_constraints(const AstType *ast) {
    return ast->kind == AST_TYPE_FORALL && ast->context.count > 0 &&
           VEC_LAST(ast->context)->kind == AST_TYPE_WILDCARD;
}

Type *open_partial_signature(Checker *checker, AstType *ast, DictionaryVec *dictionaries) {
    TypeVec vars = {0};
    checker->wildcards = WILDCARDS_ALLOWED;
    VEC_EACH (i, ast->implicit) {
        TypeBinder *binder = &ast->implicit.items[i];
        bool is_wildcard =
            binder->name.text[0] == '_' && has_extension(checker, EXT_NAMED_WILDCARDS);
        elaborate_binders(checker, (TypeBinderVec){binder, 1, 1},
                          is_wildcard ? TYPE_UNKNOWN : TYPE_RIGID, &vars);
    }
    if (ast->kind == AST_TYPE_FORALL) {
        AstTypeVec context = ast->context;
        context.count -= allows_more_constraints(ast);
        elaborate_binders(checker, ast->binders, TYPE_RIGID, &vars);
        assume_all(checker->scope, elaborate_context(checker, context), dictionaries);
        ast = ast->left;
    }
    Type *type = elaborate_inhabited(checker, ast);
    checker->wildcards = WILDCARDS_FORBIDDEN;
    return type;
}
