// The heads and strategies of derived instances. Their methods come from compiler/derive.
#include "compiler/derive/derive.h"
#include "compiler/types/checker.h"

static _Noreturn void refuse_deriving(const Instance *instance, const char *problem) {
    const Entity *data = instance->rule->data;
    diag_error(instance->pos, "cannot derive `%s`%s: %s", instance->class_entity->name,
               data ? arena_format(" for `%s`", data->name) : "", problem);
}

static Type *drop_arguments(Type *type, int count) {
    for (; count > 0 && type->tag == TYPE_APP; count--) {
        type = type->left;
    }
    return type;
}

// Makes the variables of the declaration and its constructors stand for their values in `type`.
static MeaningVec bind_data_variables(Entity *data, Type *type) {
    const Declared *header = declared_header(data);
    Substitution arguments = substitution_new(header->vars);
    int dropped = type_arguments(header->head).count - type_arguments(type).count;
    type_match(drop_arguments(header->head, dropped), type, arguments);
    VEC_EACH (i, arguments.vars) {
        if (!arguments.values[i]) {
            substitution_rename(arguments, i, TYPE_BOUND, 0);
        }
    }
    MeaningVec meanings = meanings_substitute(header->scope, arguments);
    VEC_EACH (i, data->children) {
        MeaningVec own =
            meanings_substitute(declared_constructor(data->children.items[i])->scope, arguments);
        VEC_EACH (j, own) {
            VEC_PUSH(meanings, own.items[j]);
        }
    }
    return bind_meanings(meanings);
}

static TypeVec field_constraints(Checker *checker, const Instance *instance, Type *type) {
    Entity *data = instance->rule->data;
    Entity *required = derive_required_class(instance->class_entity);
    AstTypeVec written = derive_requirements(instance->class_entity, data, instance->pos);
    MeaningVec saved = bind_data_variables(data, type);
    TypeVec predicates = {0};
    VEC_EACH (i, written) {
        effort_begin(instance->pos);
        Type *field = elaborate_monotype(checker, written.items[i], fresh_type(checker));
        if (!type_is_unlifted(field)) {
            VEC_PUSH(predicates, apply_class(checker, instance->pos, required, field));
        }
    }
    bind_meanings(saved);
    return predicates;
}

TypeVec derive_field_constraints(Checker *checker, const Instance *instance, Type *head) {
    return field_constraints(checker, instance, type_resolve(head->right));
}

Type *derive_stock_equation(Checker *checker, const Instance *instance, Entity *family,
                            Type *kind) {
    Entity *data = instance->rule->data;
    derive_requirements(instance->class_entity, data, instance->pos);
    AstType *written = derive_associated_type(instance->class_entity, family, data, instance->pos);
    MeaningVec saved = bind_data_variables(data, instance->rule->head->right);
    Type *type = elaborate(checker, written, kind);
    bind_meanings(saved);
    return type;
}

// The class may fix the kinds of a polymorphic type, so its variables start as unknowns.
void derive_head(Instance *instance) {
    InstanceRule *rule = instance->rule;
    const Deriving *clause = rule->clause;
    const Declared *header = declared_header(rule->data);
    Checker checker = declaration_checker(instance->module);
    Substitution arguments = fresh_substitution(&checker, header->vars);
    VEC_EACH (i, header->vars) {
        arguments.values[i]->is_wildcard = true;
    }
    MeaningVec saved = bind_meanings(meanings_substitute(header->scope, arguments));
    TypeVec own = {0};
    elaborate_binders(&checker, clause->class_type->implicit, TYPE_BOUND, &own);
    Type *class_kind = fresh_type(&checker);
    Type *class_type = elaborate_monotype(&checker, clause->class_type, class_kind);
    Type *kind = NULL;
    if (function_arity(class_kind) != 1 || !type_split_function(class_kind, &kind, &class_kind)) {
        refuse_deriving(instance, "all its arguments but the last are needed");
    }
    Type *type = drop_arguments(type_substitute(header->head, arguments), function_arity(kind));
    const char *headline = arena_format("cannot derive `%s` for `%s`, as their kinds differ",
                                        instance->class_entity->name, rule->data->name);
    want_equal(&checker, (Mismatch){instance->pos, kind, type_kind(type), .headline = headline});
    Type *via = clause->via ? elaborate_monotype(&checker, clause->via, kind) : NULL;
    bind_meanings(saved);
    solve_kinds(&checker);
    if (header->hidden > 0 && !via && derive_is_functorial(instance->class_entity)) {
        field_constraints(&checker, instance, type);
        solve_kinds(&checker);
    }

    TypeVec made = {0};
    Type *head = type_app(class_type, type);
    close_unknowns(&checker, types_of(head, via), &made);
    type_free_variables(via ? type_app(head, via) : head, &rule->vars);
    VEC_EACH (i, rule->vars) {
        rule->vars.items[i]->kind = type_settle(rule->vars.items[i]->kind);
    }
    rule->head = type_settle(head);
    rule->representation = via ? type_settle(via) : NULL;
    // With no variables there is nothing to infer. Checking the methods finds what is missing.
    rule->context_progress = rule->vars.count == 0 ? PROGRESS_DONE : PROGRESS_NONE;
}

// Strategies

static Type *wrapped_type(const InstanceRule *rule) {
    bool is_newtype = rule->data && rule->data->decl->data->is_newtype;
    Type *contents = is_newtype ? newtype_contents(rule->data, rule->head->right) : NULL;
    return contents && !type_has_quantifier(contents) ? contents : NULL;
}

static bool is_same_either_way(const Entity *class_entity) {
    static const char *const names[] = {"Eq", "Ord", "Ix", "Bounded"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        if (class_entity == builtin_find_type(names[i])) {
            return true;
        }
    }
    return false;
}

static DeriveStrategy choose_strategy(const Instance *instance, bool is_newtype) {
    const Entity *class_entity = instance->class_entity;
    ExtensionSet extensions = instance->module->ast->extensions;
    bool may_reuse = is_newtype && extension_on(extensions, EXT_NEWTYPE_DERIVING);
    if (derive_is_stock(class_entity)) {
        bool prefers_reuse = (is_newtype && is_same_either_way(class_entity)) ||
                             (may_reuse && !derive_prefers_stock(class_entity));
        Type *wrapped = prefers_reuse ? wrapped_type(instance->rule) : NULL;
        return wrapped && !type_is_unlifted(wrapped) ? DERIVE_NEWTYPE : DERIVE_STOCK;
    }
    if (extension_on(extensions, EXT_DERIVE_ANY_CLASS)) {
        return DERIVE_ANYCLASS;
    }
    return may_reuse ? DERIVE_NEWTYPE : DERIVE_STOCK;
}

static bool refines_its_type(Entity *data) {
    VEC_EACH (i, data->children) {
        if (declared_constructor(data->children.items[i])->equalities.count > 0) {
            return true;
        }
    }
    return false;
}

static const char *stock_problem(const Instance *instance, bool is_newtype) {
    const InstanceRule *rule = instance->rule;
    if (!rule->data) {
        return "an instance can be derived only for a data type or newtype";
    }
    if (!derive_is_stock(instance->class_entity)) {
        return is_newtype ? "that needs GeneralizedNewtypeDeriving"
                          : "it is not one of the classes that can be derived";
    }
    if (rule->clause && !derive_is_functorial(instance->class_entity) &&
        refines_its_type(rule->data)) {
        return "a constructor refines its type, so use a standalone deriving declaration";
    }
    return NULL;
}

static bool has_associated_data(const Entity *class_entity) {
    VEC_EACH (i, class_entity->associated) {
        if (class_entity->associated.items[i]->decl->family->is_data) {
            return true;
        }
    }
    return false;
}

void derive_strategy(Instance *instance) {
    InstanceRule *rule = instance->rule;
    if (!rule->data && rule->head->tag == TYPE_APP) {
        rule->data = type_data(rule->head->right);
    }
    bool is_newtype = rule->data && rule->data->decl->data->is_newtype;
    if (rule->strategy == DERIVE_DEFAULT) {
        rule->strategy = choose_strategy(instance, is_newtype);
    }
    const char *problem = NULL;
    if (rule->strategy == DERIVE_STOCK) {
        problem = stock_problem(instance, is_newtype);
    } else if (rule->strategy == DERIVE_NEWTYPE) {
        rule->representation = wrapped_type(rule);
        problem = rule->representation ? NULL
                  : is_newtype         ? "the type that it wraps must end in the same parameters"
                                       : "it is not a newtype";
    } else if (rule->strategy == DERIVE_VIA && !rule->representation) {
        problem = "the class has no parameter";
    }
    if (rule->representation && has_associated_data(instance->class_entity)) {
        problem = "the class has an associated data type";
    }
    if (problem) {
        refuse_deriving(instance, problem);
    }
}

bool has_shallow_default(const Instance *instance) {
    if (instance->class_entity != builtin_find_type("NFData")) {
        return false;
    }
    Type *generic = type_app(type_con(builtin_type("Generic")), instance->rule->head->right);
    Substitution unused = {0};
    return !find_instance(instance->module, generic, &unused);
}
