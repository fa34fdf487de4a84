// The end of a module's constraints: defaulting, and what must wait until all is solved.
#include "compiler/types/instances.h"

// An unknown, and the classes that it is directly constrained by.
typedef struct {
    Type *unknown;
    Pos pos;
    EntityVec classes;
} Ambiguity;

typedef VEC(Ambiguity *) AmbiguityVec;

static bool is_numeric(Entity *class_entity, int depth) {
    effort_step();
    const Declared *declared = declared_class(class_entity);
    for (int i = 0; i < declared->context.count && depth < MAX_SUPERCLASS_DEPTH; i++) {
        Entity *superclass = type_head(declared->context.items[i]);
        if (superclass && is_numeric(superclass, depth + 1)) {
            return true;
        }
    }
    return class_entity == builtin_find_type("Num");
}

static bool is_interactive(const Entity *class_entity) {
    static const char *const names[] = {"Show", "Eq", "Ord", "Foldable", "Traversable"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        if (class_entity == builtin_find_type(names[i])) {
            return true;
        }
    }
    return false;
}

// As in Haskell 2010: one class must be numeric, and none may be the user's own.
static bool may_default(const Checker *checker, const Ambiguity *ambiguity) {
    bool is_extended = has_extension(checker, EXT_EXTENDED_DEFAULT_RULES);
    bool has_strings = has_extension(checker, EXT_OVERLOADED_STRINGS);
    bool any_numeric = false;
    VEC_EACH (i, ambiguity->classes) {
        Entity *class_entity = ambiguity->classes.items[i];
        if (!class_entity->module->is_library && !is_extended) {
            return false;
        }
        any_numeric |= is_numeric(class_entity, 0) ||
                       (is_extended && is_interactive(class_entity)) ||
                       (has_strings && class_entity == known_type("Data.String", "IsString"));
    }
    return any_numeric;
}

static TypeVec default_types(const Checker *checker) {
    const ModuleRecord *record = module_record(checker->module);
    if (record->has_default_declaration) {
        return record->default_types;
    }
    TypeVec types = {0};
    bool is_extended = has_extension(checker, EXT_EXTENDED_DEFAULT_RULES);
    if (is_extended) {
        types = types_of(type_con(wired_tuple_type(0)), type_con(wired_list_type()));
    }
    types = types_joined(types, types_of(type_builtin("Integer"), type_builtin("Double")));
    if (is_extended && has_extension(checker, EXT_OVERLOADED_STRINGS)) {
        VEC_PUSH(types, type_list(type_builtin("Char")));
    }
    return types;
}

static bool fits(const Checker *checker, const Ambiguity *ambiguity, Type *type) {
    type_assume_lifted(ambiguity->unknown);
    if (!type_equal(type_kind(ambiguity->unknown), type_kind(type))) {
        return false;
    }
    Checker trial = checker_new(checker->module);
    VEC_EACH (i, ambiguity->classes) {
        Type *predicate = apply_class(&trial, ambiguity->pos, ambiguity->classes.items[i], type);
        want(&trial, predicate, (Origin){.pos = ambiguity->pos, .phrase = "a default"});
    }
    solve_wanted(&trial, 0);
    return trial.wanted.count == 0;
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
        if (!predicate || predicate->tag != TYPE_APP || predicate->left->tag != TYPE_CON) {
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

static bool default_representation(Type *part, void *changed) {
    if (part->tag == TYPE_UNKNOWN && part->kind && type_equal(part->kind, known.runtime_rep)) {
        solve_unknown(part, known.lifted_rep);
        *(bool *)changed = true;
    }
    return false;
}

// Returns whether any unknown got a type.
static bool apply_defaults(const Checker *checker) {
    bool changed = false;
    VEC_EACH (i, checker->wanted) {
        const Wanted *wanted = checker->wanted.items[i];
        effort_begin(wanted->origin.pos);
        if (!wanted->message) {
            type_any(wanted_type(wanted), default_representation, &changed);
        }
    }
    AmbiguityVec ambiguities = find_ambiguities(checker);
    TypeVec types = ambiguities.count > 0 ? default_types(checker) : (TypeVec){0};
    VEC_EACH (i, ambiguities) {
        const Ambiguity *ambiguity = ambiguities.items[i];
        effort_begin(ambiguity->pos);
        for (int j = 0; j < types.count && may_default(checker, ambiguity); j++) {
            if (fits(checker, ambiguity, types.items[j])) {
                solve_unknown(ambiguity->unknown, types.items[j]);
                changed = true;
                break;
            }
        }
    }
    return changed;
}

static void look_at_pending(Checker *checker) {
    VEC_EACH (i, checker->pending) {
        Pending pending = checker->pending.items[i];
        effort_begin(pending.pos);
        if (pending.hole) {
            report_hole(checker, pending.hole, pending.type);
        } else if (!type_has_fixed_representation(pending.type)) {
            diag_report(pending.pos,
                        "a variable or argument must have a fixed representation, but the kind of "
                        "`%s` is `%s`",
                        type_show(pending.type), type_show(type_kind(pending.type)));
        }
    }
    checker->pending.count = 0;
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
    look_at_pending(checker);
    report_unsolved(checker, 0);
}

void check_default_declaration(Decl *decl, Module *module) {
    ModuleRecord *record = module_record(module);
    if (record->has_default_declaration) {
        diag_error(decl->pos, "a module may have only one default declaration");
    }
    record->has_default_declaration = true;
    Checker checker = checker_new(module);
    bool is_numeric_only = !has_extension(&checker, EXT_EXTENDED_DEFAULT_RULES) &&
                           !has_extension(&checker, EXT_OVERLOADED_STRINGS);
    VEC_EACH (i, decl->defaults) {
        AstType *ast = decl->defaults.items[i];
        Type *type = elaborate_monotype(&checker, ast,
                                        is_numeric_only ? known.lifted : fresh_type(&checker));
        if (is_numeric_only) {
            want_class(&checker, "Num", type,
                       (Origin){.pos = ast->pos, .phrase = "a default type"});
        }
        VEC_PUSH(record->default_types, type);
    }
    solve_kinds(&checker);
}
