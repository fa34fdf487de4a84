// Infers the contexts of instances from deriving clauses.
//
// Instances may need each other, so each starts with an empty context. The solver simplifies what
// an instance needs, and what is left is its context. When that grows, only the instances whose
// solving used it are done again, so the work is linear in the number of instances.
#include "compiler/types/checker.h"

typedef struct Dependants {
    InstanceVec instances;
    bool is_waiting;
} Dependants;

// An inference in progress. The solver joins more instances to it, through instance_context.
typedef struct {
    InstanceVec members;
    InstanceVec waiting;
    Instance *current;
} Inference;

static Inference *running;

static void schedule(Inference *inference, Instance *instance) {
    if (!instance->rule->dependants->is_waiting) {
        instance->rule->dependants->is_waiting = true;
        VEC_PUSH(inference->waiting, instance);
    }
}

static void join(Inference *inference, Instance *instance) {
    InstanceRule *rule = instance->rule;
    if (rule->context_progress == PROGRESS_NONE) {
        rule->context_progress = PROGRESS_STARTED;
        rule->dependants = NEW(Dependants);
        VEC_PUSH(inference->members, instance);
        schedule(inference, instance);
    }
    InstanceVec *users = &rule->dependants->instances;
    if (inference->current && (users->count == 0 || VEC_LAST(*users) != inference->current)) {
        VEC_PUSH(*users, inference->current);
    }
}

// A default signature's constraints on the class's own parameters.
static void want_for_defaults(Checker *checker, const Instance *instance, Origin origin) {
    Substitution arguments = {declared_class(instance->class_entity)->vars,
                              type_all_arguments(instance->rule->head).items};
    VEC_EACH (i, instance->class_entity->children) {
        Type *type = default_method_type(instance->class_entity->children.items[i]);
        const Scheme *scheme = type ? type_scheme(type_substitute(type, arguments)) : NULL;
        for (int j = 0; scheme && j < scheme->context.count; j++) {
            bool is_own = false;
            VEC_EACH (k, scheme->vars) {
                is_own |= type_mentions(scheme->context.items[j], scheme->vars.items[k]);
            }
            if (!is_own) {
                want(checker, scheme->context.items[j], origin);
            }
        }
    }
}

static void want_requirements(Checker *checker, const Instance *instance) {
    const InstanceRule *rule = instance->rule;
    Origin origin = {.pos = instance->pos, .phrase = "this derived instance"};
    TypeVec predicates = predicate_superclasses(rule->head);
    if (rule->representation) {
        VEC_PUSH(predicates, type_app(rule->head->left, rule->representation));
    } else if (rule->strategy == DERIVE_STOCK) {
        predicates =
            types_joined(predicates, derive_field_constraints(checker, instance, rule->head));
    } else if (!has_shallow_default(instance)) {
        want_for_defaults(checker, instance, origin);
    }
    VEC_EACH (i, predicates) {
        want(checker, predicates.items[i], origin);
    }
}

// Whether the type is made of variables of the instance, none of them twice.
static bool has_only_variables(const InstanceRule *rule, Type *type, TypeVec *seen) {
    type = type_resolve(type);
    if (type->tag == TYPE_APP) {
        return has_only_variables(rule, type->left, seen) &&
               has_only_variables(rule, type->right, seen);
    }
    bool is_new = types_find(*seen, type) < 0;
    VEC_PUSH(*seen, type);
    return is_new && types_find(rule->vars, type) >= 0;
}

// An inferred context only constrains the instance's variables, which makes inference end.
// Checking the instance reports whatever else it needs.
static bool may_be_in_context(const InstanceRule *rule, Type *predicate) {
    const Entity *class_entity = type_scheme(predicate) ? NULL : type_head(predicate);
    if (!class_entity || class_entity == known.coercible ||
        type_mentions_tag(predicate, TYPE_UNKNOWN)) {
        return false;
    }
    TypeVec args = type_arguments(predicate);
    VEC_EACH (i, args) {
        if (!args.items[i]->is_ground && !has_only_variables(rule, args.items[i], &(TypeVec){0})) {
            return false;
        }
    }
    return !predicate->is_ground;
}

static void extend_context(Inference *inference, Instance *instance) {
    InstanceRule *rule = instance->rule;
    effort_begin(instance->pos);
    inference->current = instance;
    rule->dependants->is_waiting = false;
    Checker checker = checker_new(instance->module);
    want_requirements(&checker, instance);
    solve_wanted(&checker, 0);
    int before = rule->context.count;
    VEC_EACH (i, checker.wanted) {
        Type *predicate = checker.wanted.items[i]->predicate;
        effort_begin(instance->pos);
        if (predicate && may_be_in_context(rule, predicate) &&
            !types_include(rule->context, predicate)) {
            VEC_PUSH(rule->context, predicate);
        }
    }
    for (int i = 0; rule->context.count > before && i < rule->dependants->instances.count; i++) {
        schedule(inference, rule->dependants->instances.items[i]);
    }
}

static void run_inference(void *context) {
    Inference *inference = context;
    while (inference->waiting.count > 0) {
        extend_context(inference, VEC_POP(inference->waiting));
    }
    VEC_EACH (i, inference->members) {
        InstanceRule *rule = inference->members.items[i]->rule;
        effort_begin(inference->members.items[i]->pos);
        rule->context = minimal_context(rule->context);
    }
}

void infer_derived_context(Instance *instance) {
    if (instance->rule->context_progress == PROGRESS_FAILED) {
        diag_abandon();
    }
    if (running) {
        join(running, instance);
        return;
    }
    Inference inference = {0};
    Pos pos = effort_position();
    join(&inference, instance);
    running = &inference;
    bool is_sound = diag_attempt(run_inference, &inference);
    running = NULL;
    VEC_EACH (i, inference.members) {
        inference.members.items[i]->rule->context_progress =
            is_sound ? PROGRESS_DONE : PROGRESS_FAILED;
    }
    if (!is_sound) {
        diag_abandon();
    }
    effort_begin(pos);
}
