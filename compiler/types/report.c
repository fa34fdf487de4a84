// Messages for the constraints that stay unsolved.
//
// Note [No cascade]
// Each mistake should get one message. A clash, or a missing instance, stands by itself. A
// constraint that is stuck on an unknown is reported only if its unit has no other error, as that
// may be why the unknown was never solved. A unit reports no place, and no constraint, twice.
#include "compiler/types/instances.h"

Type *wanted_type(const Wanted *wanted) {
    if (wanted->predicate) {
        return wanted->predicate;
    }
    Clash clash = wanted->clash;
    return type_resolve(clash.found)->tag == TYPE_FAMILY
               ? type_poly_app(wired_equality(), clash.found, clash.expected)
               : type_poly_app(wired_equality(), clash.expected, clash.found);
}

const char *describe_origin(Origin origin) {
    return origin.name ? arena_format("`%s`", origin.name) : origin.phrase;
}

// Equalities

static const char *explain_rigid(Pos pos, TypeNames *names, Type *rigid) {
    Pos bound = rigid->written->pos;
    return arena_format(
        "\n  `%s`%s stands for any type, so it matches only itself", type_show_with(names, rigid),
        bound.source == pos.source ? arena_format(", from line %d,", bound.line) : "");
}

static const char *explain_untouchable(const char *name) {
    return arena_format("\n  `%s` cannot be inferred under a pattern that refines types\n"
                        "  add a type signature around the match",
                        name);
}

static const char *explain_difference(const Mismatch *mismatch, TypeNames *names, Type *expected,
                                      Type *found) {
    if (expected->tag == TYPE_FAMILY || found->tag == TYPE_FAMILY) {
        Type *family = expected->tag == TYPE_FAMILY ? expected : found;
        return arena_format("\n  no equation of `%s` applies to `%s`, and its result does not tell "
                            "its arguments",
                            family->con->name, type_show_with(names, family));
    }
    Type *rigid = expected->tag == TYPE_RIGID ? expected : found;
    if (rigid->tag == TYPE_RIGID && rigid->written) {
        return explain_rigid(mismatch->pos, names, rigid);
    }
    // It was an untouchable unknown, until its binding was generalised.
    if (rigid->tag == TYPE_RIGID && rigid->is_inferred) {
        return explain_untouchable(type_show_with(names, rigid));
    }
    const Entity *ours = type_head(expected);
    const Entity *theirs = type_head(found);
    if (ours && theirs && ours != theirs && ours->name == theirs->name &&
        ours->module != theirs->module) {
        return arena_format("\n  the expected `%s` is from %s, and the other from %s", ours->name,
                            ours->module->name, theirs->module->name);
    }
    if (found != type_resolve(mismatch->found) || expected != type_resolve(mismatch->expected)) {
        const char *part = type_show_with(names, expected);
        return arena_format("\n  `%s` does not match `%s`", part, type_show_with(names, found));
    }
    return theirs == wired_function_type() ? "\n  perhaps an argument is missing" : "";
}

static const char *explain(const Mismatch *mismatch, TypeNames *names, const Clash *clash) {
    Type *expected = type_resolve(clash->expected);
    Type *found = type_resolve(clash->found);
    if (clash->kind == CLASH_DIFFERENT) {
        return explain_difference(mismatch, names, expected, found);
    }
    const char *first = type_show_with(names, expected);
    const char *second = type_show_with(names, clash->culprit ? clash->culprit : found);
    switch (clash->kind) {
    case CLASH_KINDS:
        return arena_format("\n  their kinds differ: `%s` does not match `%s`", first, second);
    case CLASH_INFINITE:
        return arena_format("\n  `%s` would contain itself, which makes an infinite type", first);
    case CLASH_ESCAPE:
        return arena_format("\n  the type variable `%s` would escape its scope", second);
    case CLASH_POLYMORPHIC:
        return arena_format("\n  `%s` cannot stand for the polymorphic type `%s`", first, second);
    case CLASH_UNLIFTED:
        return arena_format("\n  `%s` cannot stand for the unlifted type `%s`", first, second);
    default:
        return explain_untouchable(expected->tag == TYPE_UNKNOWN ? first : second);
    }
}

static const char *describe_kind_problem(const Mismatch *mismatch) {
    const AstType *ast = mismatch->written;
    int missing = function_arity(mismatch->found) - function_arity(mismatch->expected);
    const char *problem = "has the wrong kind";
    if (missing > 0 && type_resolve(mismatch->expected)->tag != TYPE_UNKNOWN) {
        problem = arena_format("needs %d more argument%s", missing, missing == 1 ? "" : "s");
    } else if (type_equal(mismatch->found, known.constraint)) {
        problem = "is a class, but a type is expected";
    } else if (type_equal(mismatch->expected, known.constraint)) {
        problem = "is a type, but a class constraint is expected";
    }
    bool has_name = ast->kind == AST_TYPE_CON || ast->kind == AST_TYPE_VAR;
    return has_name ? arena_format("`%s` %s", ast->name.text, problem)
                    : arena_format("this type %s", problem);
}

const char *describe_mismatch(const Mismatch *mismatch, const Clash *clash) {
    const char *custom = custom_error(type_function(clash->expected, clash->found));
    if (custom) {
        return custom;
    }
    TypeNames names = {.are_kinds = mismatch->written != NULL};
    const char *expected = type_show_with(&names, mismatch->expected);
    const char *found = type_show_with(&names, mismatch->found);
    if (mismatch->written) {
        return arena_format("%s\n  expected kind: %s\n     found kind: %s",
                            describe_kind_problem(mismatch), expected, found);
    }
    return arena_format("%s\n  expected: %s\n     found: %s%s",
                        mismatch->headline ? mismatch->headline : "type mismatch", expected, found,
                        explain(mismatch, &names, clash));
}

// Class constraints

static bool is_ambiguous(const Checker *checker, const Wanted *wanted) {
    Type *type = wanted_type(wanted);
    const Entity *class_entity = type_head(type);
    if (!type_mentions_tag(type, TYPE_UNKNOWN) || class_entity == known.implicit ||
        custom_error(type)) {
        return false;
    }
    if (!wanted->predicate) {
        return type_may_unify(wanted->clash.expected, wanted->clash.found);
    }
    if (!class_entity || is_builtin_class(class_entity)) {
        return true;
    }
    TypeVec args = type_arguments(type);
    return (args.count == 1 && !type_head(args.items[0])) ||
           candidate_instances(checker->module, type).count > 0;
}

static const char *advice(const Checker *checker, const Wanted *wanted) {
    TypeVec args = type_arguments(wanted->predicate);
    if (args.count > 0 && type_head(VEC_LAST(args)) == wired_function_type()) {
        return wanted->origin.name ? "\n  perhaps a function is missing an argument" : "";
    }
    if (type_mentions_tag(wanted->predicate, TYPE_RIGID) &&
        (args.count != 1 || !type_head(args.items[0]))) {
        return "\n  perhaps add it to the context of the signature, instance or constructor";
    }
    if (type_head(wanted->predicate) && !type_mentions_tag(wanted->predicate, TYPE_UNKNOWN) &&
        candidate_instances(checker->module, wanted->predicate).count > 1) {
        return "\n  several instances overlap here, and none is allowed to win";
    }
    return "";
}

static const char *describe_coercion(const Wanted *wanted) {
    TypeNames names = {0};
    TypeVec sides = type_arguments(wanted->predicate);
    const char *from = type_show_with(&names, sides.items[0]);
    const char *to = type_show_with(&names, sides.items[1]);
    bool has_newtype = type_unwrap_newtype(sides.items[0]) || type_unwrap_newtype(sides.items[1]);
    return arena_format(
        "`%s` is not known to have the representation of `%s`, as %s needs%s", from, to,
        describe_origin(wanted->origin),
        has_newtype ? "\n  a newtype is unwrapped only if its constructor is in scope" : "");
}

static const char *describe(const Checker *checker, const Wanted *wanted) {
    if (!wanted->predicate) {
        return wanted->message ? wanted->message
                               : describe_mismatch(wanted->mismatch, &wanted->clash);
    }
    const char *custom = custom_error(wanted->predicate);
    const char *needer = describe_origin(wanted->origin);
    const char *predicate = type_show(wanted->predicate);
    if (custom) {
        return custom;
    }
    if (is_ambiguous(checker, wanted)) {
        return arena_format("ambiguous type in `%s`, which %s needs\n"
                            "  add a type annotation to choose the instance",
                            predicate, needer);
    }
    if (type_head(wanted->predicate) == known.implicit) {
        return arena_format("the implicit parameter `%s` is not bound here", predicate);
    }
    if (type_head(wanted->predicate) == known.coercible) {
        return describe_coercion(wanted);
    }
    return arena_format("no instance for `%s`, which %s needs%s", predicate, needer,
                        advice(checker, wanted));
}

// Choosing what to report. See Note [No cascade].

static bool is_unknown_of(Type *part, void *other) {
    return part->tag == TYPE_UNKNOWN && type_mentions(other, part);
}

static bool repeats(const Wanted *wanted, const Wanted *earlier) {
    Pos a = wanted->origin.pos;
    Pos b = earlier->origin.pos;
    if (a.source == b.source && a.line == b.line && a.column == b.column) {
        return true;
    }
    if (wanted->message || earlier->message) {
        return false;
    }
    Type *type = wanted_type(wanted);
    return (wanted->predicate && type_equal(type, wanted_type(earlier))) ||
           type_any(type, is_unknown_of, wanted_type(earlier));
}

static void report(const Checker *checker, const Wanted *wanted) {
    enum {
        LOOK_BACK = 100
    };
    Unit *unit = wanted->unit;
    for (int i = unit->reported.count - 1; i >= 0 && i >= unit->reported.count - LOOK_BACK; i--) {
        if (repeats(wanted, unit->reported.items[i])) {
            return;
        }
    }
    VEC_PUSH(unit->reported, wanted);
    diag_report(wanted->origin.pos, "%s", describe(checker, wanted));
}

void report_unsolved(Checker *checker, int first) {
    WantedVec doubtful = {0};
    for (int i = first; i < checker->wanted.count; i++) {
        Wanted *wanted = checker->wanted.items[i];
        effort_begin(wanted->origin.pos);
        if (!wanted->message && is_ambiguous(checker, wanted)) {
            VEC_PUSH(doubtful, wanted);
        } else if (!wanted->predicate || !checker->module->has_lost_instances) {
            wanted->unit->has_error = true;
            report(checker, wanted);
        }
    }
    checker->wanted.count = first;
    VEC_EACH (i, doubtful) {
        if (!doubtful.items[i]->unit->has_error) {
            effort_begin(doubtful.items[i]->origin.pos);
            report(checker, doubtful.items[i]);
        }
    }
}

bool any_refused(const Checker *checker, int first) {
    for (int i = first; i < checker->wanted.count; i++) {
        if (checker->wanted.items[i]->message) {
            return true;
        }
    }
    return false;
}
