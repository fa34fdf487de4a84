// The classes whose instances only the solver makes: equalities, tuples, Typeable, KnownNat,
// KnownSymbol and implicit parameters. See Note [Witnesses].
#include "compiler/types/solver.h"

static void want_argument(Checker *checker, const Wanted *wanted, Type *predicate) {
    VEC_PUSH(wanted->evidence->args, want_part(checker, wanted, predicate));
}

static Evidence *literal_evidence(const Type *literal) {
    Evidence *evidence = NEW(Evidence);
    evidence->kind = literal->is_string ? EVIDENCE_SYMBOL : EVIDENCE_NAT;
    evidence->text = literal->text;
    return evidence;
}

// Typeable

static Type *typeable(Type *type) {
    return type_poly_app(known.typeable, type, NULL);
}

// A variable is Typeable if it is a known literal, or the kind of a type that is Typeable.
static bool solve_from_given_type(const Wanted *wanted, Type *variable) {
    for (const Given *given = assumptions_in(wanted->scope)->givens; given; given = given->next) {
        const Entity *class_entity = given->class_entity;
        if (class_entity && class_entity != known.implicit && class_is_witnessed(class_entity) &&
            type_equal(type_all_arguments(given->predicate).items[0], variable)) {
            wanted->evidence->kind = class_entity == known.typeable    ? EVIDENCE_TYPE_KIND
                                     : class_entity == known.known_nat ? EVIDENCE_TYPE_NAT
                                                                       : EVIDENCE_TYPE_SYMBOL;
            VEC_PUSH(wanted->evidence->args, given->evidence);
            return true;
        }
    }
    return false;
}

static bool solve_typeable(Checker *checker, const Wanted *wanted, Type *type) {
    Evidence *evidence = wanted->evidence;
    if (type_equal(type, known.lifted)) {
        evidence->kind = EVIDENCE_TYPE_STAR;
    } else if (type->tag == TYPE_CON) {
        evidence->kind = EVIDENCE_TYPE_CON;
        evidence->entity = type->con;
        VEC_EACH (i, type->args) {
            want_argument(checker, wanted, typeable(type->args.items[i]));
        }
    } else if (type->tag == TYPE_APP) {
        evidence->kind = EVIDENCE_TYPE_APP;
        want_argument(checker, wanted, typeable(type->left));
        want_argument(checker, wanted, typeable(type->right));
    } else if (type->tag == TYPE_LITERAL) {
        evidence->kind = type->is_string ? EVIDENCE_TYPE_SYMBOL : EVIDENCE_TYPE_NAT;
        VEC_PUSH(evidence->args, literal_evidence(type));
    } else {
        return solve_from_given_type(wanted, type);
    }
    return true;
}

// Builds the evidence from the type alone. A part that has no representation passes for Type.
static Evidence *structural_evidence(Type *type, TypeVec vars, DictionaryVec dictionaries) {
    type = type_resolve(type);
    Evidence *evidence = NEW(Evidence);
    int position = types_find(vars, type);
    if (position >= 0) {
        evidence->kind = EVIDENCE_DICTIONARY;
        evidence->dictionary = dictionaries.items[position];
        return evidence;
    }
    evidence->kind = EVIDENCE_TYPE_STAR;
    if (type->tag == TYPE_CON || (type->tag == TYPE_APP && !type_equal(type, known.lifted))) {
        TypeVec parts = type->tag == TYPE_CON ? type->args : types_of(type->left, type->right);
        evidence->kind = type->tag == TYPE_CON ? EVIDENCE_TYPE_CON : EVIDENCE_TYPE_APP;
        evidence->entity = type->tag == TYPE_CON ? type->con : NULL;
        VEC_EACH (i, parts) {
            VEC_PUSH(evidence->args, structural_evidence(parts.items[i], vars, dictionaries));
        }
    }
    return evidence;
}

Evidence *kind_evidence(Entity *con, DictionaryVec *hidden) {
    effort_begin(con->pos);
    Type *kind = entity_kind(con);
    const Scheme *scheme = type_scheme(kind);
    TypeVec vars = scheme ? scheme->vars : (TypeVec){0};
    VEC_EACH (i, vars) {
        VEC_PUSH(*hidden, NEW(Dictionary));
    }
    return structural_evidence(scheme ? scheme->body : kind, vars, *hidden);
}

bool solve_builtin(Checker *checker, const Wanted *wanted) {
    Entity *class_entity = type_head(wanted->predicate);
    TypeVec args = type_arguments(wanted->predicate);
    if (is_equality_class(class_entity)) {
        *wanted->evidence = (Evidence){.kind = EVIDENCE_TUPLE, .entity = constraint_tuple(0)};
        Origin origin = wanted->origin;
        const char *headline =
            arena_format("type mismatch, in an equality that %s needs", describe_origin(origin));
        if (class_entity == known.heterogeneous_equality) {
            want_equal(checker, (Mismatch){origin.pos, type_kind(args.items[1]),
                                           type_kind(args.items[0]), .headline = headline});
        }
        want_equal(checker,
                   (Mismatch){origin.pos, args.items[1], args.items[0], .headline = headline});
        return true;
    }
    if (is_constraint_tuple(class_entity)) {
        *wanted->evidence = (Evidence){.kind = EVIDENCE_TUPLE, .entity = class_entity};
        VEC_EACH (i, args) {
            want_argument(checker, wanted, args.items[i]);
        }
        return true;
    }
    if (class_entity == known.typeable) {
        return solve_typeable(checker, wanted, args.items[0]);
    }
    if (args.items[0]->tag == TYPE_LITERAL) {
        *wanted->evidence = *literal_evidence(args.items[0]);
    }
    return args.items[0]->tag == TYPE_LITERAL;
}

// Implicit parameters

Type *implicit_predicate(Symbol name, Type *type) {
    return type_app(type_app(type_con(known.implicit), type_literal(symbol(name + 1), true)), type);
}

bool is_call_stack(Type *predicate) {
    return known.call_stack &&
           type_equal(predicate, implicit_predicate("?callStack", type_con(known.call_stack)));
}

bool has_call_stack(Implication *scope) {
    for (const Given *given = assumptions_in(scope)->givens; given; given = given->next) {
        if (given->class_entity == known.implicit && is_call_stack(given->predicate)) {
            return true;
        }
    }
    return false;
}

// A binding whose type is being inferred takes its implicit parameters from its callers.
static int innermost_inference(const Implication *scope) {
    while (scope && !scope->is_inferring) {
        scope = scope->outer;
    }
    return scope ? scope->level : 0;
}

bool solve_implicit(Checker *checker, const Wanted *wanted) {
    Evidence *evidence = wanted->evidence;
    if (wanted->origin.is_call && is_call_stack(wanted->predicate)) {
        CallSite call = {wanted->origin.name, wanted->origin.pos, checker->module};
        *evidence = (Evidence){.kind = EVIDENCE_CALL_SITE, .call = arena_copy(&call, sizeof call)};
        want_argument(checker, wanted, wanted->predicate);
        return true;
    }
    TypeVec args = type_arguments(wanted->predicate);
    int barrier = innermost_inference(wanted->scope);
    const Given *given = assumptions_in(wanted->scope)->givens;
    for (; given && given->level >= barrier; given = given->next) {
        TypeVec bound = type_arguments(given->predicate);
        if (given->class_entity == known.implicit && type_equal(bound.items[0], args.items[0])) {
            *evidence = *given->evidence;
            unify(checker, wanted->origin.pos, args.items[1], bound.items[1]);
            return true;
        }
    }
    if (checker->is_finishing && is_call_stack(wanted->predicate)) {
        evidence->kind = EVIDENCE_NO_CALLS;
    }
    return evidence->kind != EVIDENCE_PENDING;
}
