// The heads and contexts of derived instances. Their methods come from compiler/derive.
#include "compiler/derive/derive.h"
#include "compiler/types/checker.h"

#include <string.h>

void derive_head(Instance *instance) {
    InstanceRule *rule = instance->rule;
    AstType *class_type = rule->clause->class_type;
    int dropped = kind_check_deriving(class_type, rule->data);
    TypeVec params = declared_data(rule->data)->vars;
    for (int i = 0; i < params.count - dropped; i++) {
        VEC_PUSH(rule->vars, params.items[i]);
    }
    Type *type = type_app_all(type_con(rule->data), rule->vars);
    convert_binders(class_type->implicit, &rule->vars);
    rule->head = type_app(convert_monotype(class_type), type);
    // With no variables there is nothing to infer. Checking the methods finds what is missing.
    rule->has_context = rule->vars.count == 0;
}

Type *derive_representation(const InstanceRule *rule) {
    TypeVec params = declared_data(rule->data)->vars;
    TypeVec args = type_arguments(rule->head->right);
    Type *type = constructor_fields(rule->data->children.items[0]).items[0];
    // The parameters that the instance leaves off must come off the representation too.
    for (int i = params.count - 1; i >= args.count; i--) {
        if (type->tag != TYPE_APP || type->right != params.items[i] ||
            type_mentions(type->left, params.items[i])) {
            return NULL;
        }
        type = type->left;
    }
    if (type->tag == TYPE_FORALL) {
        return NULL;
    }
    params.count = args.count;
    return type_app(rule->head->left, type_substitute(type, (Substitution){params, args.items}));
}

static bool is_one_of(const Entity *class_entity, const char *const *names) {
    for (; *names; names++) {
        if (strcmp(class_entity->name, *names) == 0) {
            return true;
        }
    }
    return false;
}

static DeriveStrategy choose_strategy(const Instance *instance, bool is_newtype) {
    static const char *const same_either_way[] = {"Eq", "Ord", "Ix", "Bounded", NULL};
    static const char *const always_stock[] = {"Show", "Read", "Traversable", NULL};
    const InstanceRule *rule = instance->rule;
    const Entity *class_entity = instance->class_entity;
    bool may_reuse = is_newtype && has_extension(rule->checker, EXT_NEWTYPE_DERIVING);
    if (derive_is_stock(class_entity)) {
        bool prefers_reuse = (is_newtype && is_one_of(class_entity, same_either_way)) ||
                             (may_reuse && !is_one_of(class_entity, always_stock));
        return prefers_reuse && derive_representation(rule) ? DERIVE_NEWTYPE : DERIVE_STOCK;
    }
    if (has_extension(rule->checker, EXT_DERIVE_ANY_CLASS)) {
        return DERIVE_ANYCLASS;
    }
    return may_reuse ? DERIVE_NEWTYPE : DERIVE_STOCK;
}

void derive_strategy(Instance *instance) {
    InstanceRule *rule = instance->rule;
    bool is_newtype = rule->data->decl->data->is_newtype;
    if (rule->strategy == DERIVE_DEFAULT) {
        rule->strategy = choose_strategy(instance, is_newtype);
    }
    const char *problem = NULL;
    if (rule->strategy == DERIVE_STOCK && !derive_is_stock(instance->class_entity)) {
        problem = is_newtype ? "that needs GeneralizedNewtypeDeriving"
                             : "it is not one of the classes that can be derived";
    } else if (rule->strategy == DERIVE_NEWTYPE && !is_newtype) {
        problem = "it is not a newtype";
    } else if (rule->strategy == DERIVE_NEWTYPE && !derive_representation(rule)) {
        problem = "the type that it wraps must end in the same parameters";
    }
    if (problem) {
        diag_error(instance->pos, "cannot derive `%s` for `%s`: %s", instance->class_entity->name,
                   rule->data->name, problem);
    }
}

// Contexts

TypeVec derive_field_types(const Instance *instance) {
    Entity *data = instance->rule->data;
    AstTypeVec written = derive_requirements(instance->class_entity, data, instance->pos);
    VEC_EACH (i, data->children) {
        declared_constructor(data->children.items[i]); // Binds its variables.
    }
    TypeVec types = {0};
    VEC_EACH (i, written) {
        Type *type = convert_monotype(written.items[i]);
        if (!type_is_unlifted(type)) {
            VEC_PUSH(types, type);
        }
    }
    return types;
}

static TypeVec requirements(const Instance *instance) {
    const InstanceRule *rule = instance->rule;
    TypeVec predicates = predicate_superclasses(rule->head);
    if (rule->strategy == DERIVE_NEWTYPE) {
        VEC_PUSH(predicates, derive_representation(rule));
    } else if (rule->strategy == DERIVE_STOCK) {
        TypeVec types = derive_field_types(instance);
        VEC_EACH (i, types) {
            VEC_PUSH(predicates, type_app(rule->head->left, types.items[i]));
        }
    }
    return predicates;
}

// An inferred context only constrains the instance's variables, which makes inference end.
static bool may_be_in_context(const InstanceRule *rule, Type *predicate) {
    TypeVec args = type_arguments(predicate);
    VEC_EACH (i, args) {
        if (!args.items[i]->is_ground && !types_include(rule->vars, args.items[i])) {
            return false;
        }
    }
    return !predicate->is_ground;
}

// Extends the instance's context until it implies the predicate. Returns whether it grew.
// `path` holds the predicates that led here. One that needs itself may assume itself.
static bool imply(Instance *instance, Type *predicate, TypeVec *path) {
    if (types_include(*path, predicate)) {
        return false;
    }
    InstanceRule *rule = instance->rule;
    Substitution substitution = {0};
    Instance *found = find_instance(rule->checker, predicate, &substitution);
    if (found && path->count < MAX_INSTANCE_DEPTH) {
        TypeVec context = instance_context(found);
        bool grew = false;
        VEC_PUSH(*path, predicate);
        VEC_EACH (i, context) {
            grew |= imply(instance, type_substitute(context.items[i], substitution), path);
        }
        path->count--;
        return grew;
    }
    if (type_head(predicate) == rule->checker->typeable && predicate->is_ground) {
        return false;
    }
    if (!may_be_in_context(rule, predicate)) {
        diag_error(instance->pos, "no instance for `%s`, which deriving `%s` needs",
                   type_show(predicate), type_show(rule->head));
    }
    if (types_include(rule->context, predicate)) {
        return false;
    }
    VEC_PUSH(rule->context, predicate);
    return true;
}

// Instances may need each other, so all start with empty contexts, which grow to a fixed point.
void derive_contexts(Checker *checker) {
    InstanceVec pending = {0};
    VEC(TypeVec) needs = {0};
    VEC_EACH (i, checker->instances) {
        Instance *instance = checker->instances.items[i];
        if (instance->rule->clause && !instance_rule(instance)->has_context) {
            effort_begin(instance->pos);
            instance->rule->has_context = true;
            VEC_PUSH(pending, instance);
            VEC_PUSH(needs, requirements(instance));
        }
    }
    TypeVec path = {0};
    for (bool grew = true; grew;) {
        grew = false;
        VEC_EACH (i, needs) {
            VEC_EACH (j, needs.items[i]) {
                effort_begin(pending.items[i]->pos);
                grew |= imply(pending.items[i], needs.items[i].items[j], &path);
            }
        }
    }
    VEC_EACH (i, pending) {
        InstanceRule *rule = pending.items[i]->rule;
        effort_begin(pending.items[i]->pos);
        rule->context = minimal_context(rule->context);
    }
}
