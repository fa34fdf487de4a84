// Unification, and the messages for when it fails.
#include "compiler/types/checker.h"

#include <limits.h>

typedef enum {
    CLASH_DIFFERENT,
    CLASH_INFINITE,
    CLASH_ESCAPE,
    CLASH_POLYMORPHIC,
    CLASH_UNLIFTED,
} ClashKind;

// The innermost parts that failed to unify.
typedef struct {
    ClashKind kind;
    Type *expected, *found;
} Clash;

static bool unify_parts(Type *expected, Type *found, Clash *clash);

Type *fresh_type(const Checker *checker, Sort sort) {
    Type *type = type_variable(TYPE_UNKNOWN, NULL, checker->scope.level);
    type->sort = sort;
    return type;
}

static bool fail(Clash *clash, ClashKind kind, Type *expected, Type *found) {
    *clash = (Clash){kind, expected, found};
    return false;
}

// Checks that `part` may be in the unknown's solution, and lowers its levels. See Note [Levels].
static bool adopt(Type *unknown, Type *part, Clash *clash) {
    effort_step();
    part = type_resolve(part);
    if (part->is_ground) {
        return true;
    }
    switch (part->tag) {
    case TYPE_APP:
        return adopt(unknown, part->left, clash) && adopt(unknown, part->right, clash);
    case TYPE_FORALL:
        if (unknown->sort == SORT_LIFTED) {
            return fail(clash, CLASH_POLYMORPHIC, unknown, part);
        }
        VEC_EACH (i, part->scheme->context) {
            if (!adopt(unknown, part->scheme->context.items[i], clash)) {
                return false;
            }
        }
        return adopt(unknown, part->scheme->body, clash);
    case TYPE_RIGID:
        return part->level <= unknown->level || fail(clash, CLASH_ESCAPE, unknown, part);
    case TYPE_UNKNOWN:
        if (part->level > unknown->level) {
            part->level = unknown->level;
        }
        return part != unknown || fail(clash, CLASH_INFINITE, unknown, part);
    default:
        return true;
    }
}

static bool solve_unknown(Type *unknown, Type *type, Clash *clash) {
    if (type->tag == TYPE_FORALL) {
        return fail(clash, CLASH_POLYMORPHIC, unknown, type);
    }
    if (type->tag == TYPE_UNKNOWN) {
        type->sort = unknown->sort < type->sort ? unknown->sort : type->sort;
        type->written = type->written ? type->written : unknown->written;
    } else if (type_sort(type) > unknown->sort) {
        return fail(clash, CLASH_UNLIFTED, unknown, type);
    }
    if (!adopt(unknown, type, clash)) {
        return false;
    }
    unknown->solution = type;
    return true;
}

// Both sets of variables become the same rigid ones, at a level that no unknown may mention.
static bool unify_schemes(const Scheme *expected, const Scheme *found, Clash *clash) {
    Substitution left = substitution_new(expected->vars);
    Substitution right = {found->vars, left.values};
    VEC_EACH (i, expected->vars) {
        left.values[i] = type_variable(TYPE_RIGID, expected->vars.items[i]->written, INT_MAX);
    }
    VEC_EACH (i, expected->context) {
        if (!unify_parts(type_substitute(expected->context.items[i], left),
                         type_substitute(found->context.items[i], right), clash)) {
            return false;
        }
    }
    return unify_parts(type_substitute(expected->body, left), type_substitute(found->body, right),
                       clash);
}

static bool unify_parts(Type *expected, Type *found, Clash *clash) {
    effort_step();
    expected = type_resolve(expected);
    found = type_resolve(found);
    if (expected == found) {
        return true;
    }
    if (found->tag == TYPE_UNKNOWN) {
        return solve_unknown(found, expected, clash);
    }
    if (expected->tag == TYPE_UNKNOWN) {
        return solve_unknown(expected, found, clash);
    }
    if (expected->tag == TYPE_APP && found->tag == TYPE_APP) {
        if (unify_parts(expected->left, found->left, clash)) {
            return unify_parts(expected->right, found->right, clash);
        }
        // Whole types make a better message than their heads do.
        if (clash->kind != CLASH_DIFFERENT || type_head(expected) == type_head(found)) {
            return false;
        }
    } else if (expected->tag == TYPE_CON && found->tag == TYPE_CON) {
        if (expected->con == found->con) {
            return true;
        }
    } else if (expected->tag == TYPE_FORALL && found->tag == TYPE_FORALL &&
               expected->scheme->vars.count == found->scheme->vars.count &&
               expected->scheme->context.count == found->scheme->context.count) {
        return unify_schemes(expected->scheme, found->scheme, clash);
    }
    return fail(clash, CLASH_DIFFERENT, expected, found);
}

static const char *explain_difference(Pos pos, TypeNames *names, const Clash *clash,
                                      bool is_whole) {
    Type *rigid = clash->expected->tag == TYPE_RIGID ? clash->expected : clash->found;
    if (rigid->tag == TYPE_RIGID && rigid->written) {
        Pos bound = rigid->written->pos;
        return arena_format("\n  `%s`%s stands for any type, so it matches only itself",
                            type_show_with(names, rigid),
                            bound.source == pos.source ? arena_format(", from line %d,", bound.line)
                                                       : "");
    }
    Entity *expected = type_head(clash->expected);
    Entity *found = type_head(clash->found);
    if (expected && found && expected != found && expected->name == found->name) {
        return arena_format("\n  the expected `%s` is from %s, and the other from %s",
                            expected->name, expected->module->name, found->module->name);
    }
    if (!is_whole) {
        const char *part = type_show_with(names, clash->expected);
        return arena_format("\n  `%s` does not match `%s`", part,
                            type_show_with(names, clash->found));
    }
    return found == wired_function_type() ? "\n  perhaps an argument is missing" : "";
}

static const char *explain(Pos pos, TypeNames *names, const Clash *clash, bool is_whole) {
    if (clash->kind == CLASH_DIFFERENT) {
        return explain_difference(pos, names, clash, is_whole);
    }
    const char *unknown = type_show_with(names, clash->expected);
    const char *part = type_show_with(names, clash->found);
    switch (clash->kind) {
    case CLASH_INFINITE:
        return arena_format("\n  `%s` would contain itself, which makes an infinite type", unknown);
    case CLASH_ESCAPE:
        return arena_format("\n  the type variable `%s` would escape its scope", part);
    case CLASH_POLYMORPHIC:
        return arena_format("\n  `%s` cannot stand for the polymorphic type `%s`", unknown, part);
    default:
        return arena_format("\n  `%s` cannot stand for the unlifted type `%s`", unknown, part);
    }
}

void unify(Pos pos, Type *expected, Type *found) {
    Clash clash = {0};
    if (unify_parts(expected, found, &clash)) {
        return;
    }
    TypeNames names = {0};
    const char *expected_text = type_show_with(&names, expected);
    const char *found_text = type_show_with(&names, found);
    diag_error(pos, "type mismatch\n  expected: %s\n     found: %s%s", expected_text, found_text,
               explain(pos, &names, &clash, clash.found == type_resolve(found)));
}

void require_sort(Pos pos, Type *type, Sort sort, const char *what) {
    type = type_resolve(type);
    if (type->tag == TYPE_UNKNOWN) {
        type->sort = sort < type->sort ? sort : type->sort;
    } else if (type_sort(type) > sort) {
        diag_error(pos, "%s cannot have the %s type `%s`", what,
                   sort == SORT_LIFTED ? "unlifted" : "unboxed tuple", type_show(type));
    }
}

bool expect_function(const Checker *checker, Type *type, Type **parameter, Type **result) {
    if (type_split_function(type, parameter, result)) {
        return true;
    }
    *parameter = fresh_type(checker, SORT_VALUE);
    *result = fresh_type(checker, SORT_RESULT);
    Clash clash = {0};
    return unify_parts(type, type_function(*parameter, *result), &clash);
}

TypeVec expect_tuple(const Checker *checker, Pos pos, Type *type, int size, bool is_unboxed) {
    TypeVec items = {0};
    for (int i = 0; i < size; i++) {
        VEC_PUSH(items, fresh_type(checker, is_unboxed ? SORT_VALUE : SORT_LIFTED));
    }
    Entity *tuple = is_unboxed ? wired_unboxed_tuple_type(size) : wired_tuple_type(size);
    unify(pos, type, type_app_all(type_con(tuple), items));
    return items;
}

static bool lower_level(Type *variable, void *level) {
    if (variable->tag == TYPE_UNKNOWN && variable->level > *(int *)level) {
        variable->level = *(int *)level;
    }
    return false;
}

void lower_levels(Type *type, int level) {
    type_any_variable(type, lower_level, &level);
}
