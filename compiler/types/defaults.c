// The end of a module's constraints: defaulting, and messages for those that stay unsolved.
#include "compiler/base/map.h"
#include "compiler/types/checker.h"

// An unknown, and the classes that it is directly constrained by.
typedef struct {
    Type *unknown;
    Pos pos;
    EntityVec classes;
} Ambiguity;

typedef VEC(Ambiguity *) AmbiguityVec;

static bool is_numeric(Entity *class_entity) {
    effort_step();
    const Declared *declared = declared_class(class_entity);
    VEC_EACH (i, declared->context) {
        if (is_numeric(type_head(declared->context.items[i]))) {
            return true;
        }
    }
    return class_entity == builtin_find_type("Num");
}

// As in Haskell 2010: one class must be numeric, and none may be the user's own.
static bool may_default(const Ambiguity *ambiguity) {
    const Entity *num = builtin_find_type("Num");
    bool any_numeric = false;
    VEC_EACH (i, ambiguity->classes) {
        Entity *class_entity = ambiguity->classes.items[i];
        if (!num || class_entity->module->is_library != num->module->is_library) {
            return false;
        }
        any_numeric |= is_numeric(class_entity);
    }
    return any_numeric;
}

static TypeVec default_types(const Checker *checker) {
    TypeVec types = {0};
    if (checker->default_declaration) {
        VEC_EACH (i, *checker->default_declaration) {
            VEC_PUSH(types, convert_monotype(checker->default_declaration->items[i]));
        }
        return types;
    }
    const char *const standard[] = {"Integer", "Double"};
    for (size_t i = 0; i < sizeof standard / sizeof standard[0]; i++) {
        Entity *entity = builtin_find_type(standard[i]);
        if (entity) {
            VEC_PUSH(types, type_con(entity));
        }
    }
    return types;
}

static bool has_instances(const Checker *checker, EntityVec classes, Type *type) {
    VEC_EACH (i, classes) {
        Substitution unused = {0};
        if (classes.items[i] != checker->typeable &&
            !find_instance(checker, type_app(type_con(classes.items[i]), type), &unused)) {
            return false;
        }
    }
    return true;
}

static void add_class(Ambiguity *ambiguity, Entity *class_entity) {
    VEC_EACH (i, ambiguity->classes) {
        if (ambiguity->classes.items[i] == class_entity) {
            return;
        }
    }
    VEC_PUSH(ambiguity->classes, class_entity);
}

static AmbiguityVec find_ambiguities(const Checker *checker) {
    AmbiguityVec ambiguities = {0};
    Map by_unknown = {0};
    VEC_EACH (i, checker->wanted) {
        Type *predicate = checker->wanted.items[i]->predicate;
        if (predicate->tag != TYPE_APP || predicate->left->tag != TYPE_CON) {
            continue;
        }
        Type *unknown = type_resolve(predicate->right);
        if (unknown->tag != TYPE_UNKNOWN) {
            continue;
        }
        Ambiguity *ambiguity = map_get(&by_unknown, unknown);
        if (!ambiguity) {
            ambiguity = NEW(Ambiguity);
            ambiguity->unknown = unknown;
            ambiguity->pos = checker->wanted.items[i]->origin.pos;
            map_put(&by_unknown, unknown, ambiguity);
            VEC_PUSH(ambiguities, ambiguity);
        }
        add_class(ambiguity, predicate->left->con);
    }
    return ambiguities;
}

// Returns whether any unknown got a type.
static bool apply_defaults(const Checker *checker) {
    AmbiguityVec ambiguities = find_ambiguities(checker);
    TypeVec types = default_types(checker);
    bool changed = false;
    VEC_EACH (i, ambiguities) {
        const Ambiguity *ambiguity = ambiguities.items[i];
        effort_begin(ambiguity->pos);
        for (int j = 0; j < types.count && may_default(ambiguity); j++) {
            if (has_instances(checker, ambiguity->classes, types.items[j])) {
                ambiguity->unknown->solution = types.items[j];
                changed = true;
                break;
            }
        }
    }
    return changed;
}

static bool is_ambiguous(const Checker *checker, const Wanted *wanted) {
    effort_begin(wanted->origin.pos);
    TypeVec args = type_arguments(wanted->predicate);
    if (args.count == 1 && args.items[0]->tag == TYPE_UNKNOWN) {
        return true;
    }
    return type_mentions_tag(wanted->predicate, TYPE_UNKNOWN) &&
           candidate_instances(checker, wanted->predicate).count > 0;
}

static const char *advice(const Checker *checker, const Wanted *wanted) {
    TypeVec args = type_arguments(wanted->predicate);
    if (args.count > 0 && type_head(VEC_LAST(args)) == wired_function_type()) {
        return wanted->origin.name ? "\n  perhaps a function is missing an argument" : "";
    }
    if (type_mentions_tag(wanted->predicate, TYPE_RIGID) &&
        (args.count > 1 || !type_head(args.items[0]))) {
        return "\n  perhaps add it to the context of the signature, instance or constructor";
    }
    if (!type_mentions_tag(wanted->predicate, TYPE_UNKNOWN) &&
        candidate_instances(checker, wanted->predicate).count > 1) {
        return "\n  several instances overlap here, and none is allowed to win";
    }
    return "";
}

void report_unsolved(const Checker *checker, const Wanted *wanted) {
    Origin origin = wanted->origin;
    const char *needer = origin.name ? arena_format("`%s`", origin.name) : origin.phrase;
    const char *predicate = type_show(wanted->predicate);
    if (is_ambiguous(checker, wanted)) {
        diag_error(origin.pos,
                   "ambiguous type in `%s`, which %s needs\n"
                   "  add a type annotation to choose the instance",
                   predicate, needer);
    }
    diag_error(origin.pos, "no instance for `%s`, which %s needs%s", predicate, needer,
               advice(checker, wanted));
}

void solve_all(Checker *checker) {
    solve_wanted(checker, 0);
    checker->is_finishing = true;
    while (checker->wanted.count > 0) {
        solve_wanted(checker, 0);
        if (!apply_defaults(checker)) {
            break;
        }
    }
    checker->is_finishing = false;
    // A missing instance is often the cause of an ambiguity, so it is reported first.
    VEC_EACH (i, checker->wanted) {
        if (!is_ambiguous(checker, checker->wanted.items[i])) {
            report_unsolved(checker, checker->wanted.items[i]);
        }
    }
    if (checker->wanted.count > 0) {
        report_unsolved(checker, checker->wanted.items[0]);
    }
}

void check_default_declaration(Checker *checker, Decl *decl) {
    if (checker->default_declaration) {
        diag_error(decl->pos, "a module may have only one default declaration");
    }
    checker->default_declaration = &decl->defaults;
    VEC_EACH (i, decl->defaults) {
        AstType *ast = decl->defaults.items[i];
        kind_check_lifted(ast);
        Origin origin = {.pos = ast->pos, .phrase = "a default type"};
        want_class(checker, "Num", convert_monotype(ast), origin);
    }
}
