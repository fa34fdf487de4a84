// The table of instances. Each is filed under its class with the constructor of its last argument,
// and its head is built only when a search gets that far.
#include "compiler/types/checker.h"

static Entity *written_constructor(const AstType *ast) {
    while (ast->kind == AST_TYPE_APP || ast->kind == AST_TYPE_KINDED) {
        ast = ast->left;
    }
    switch (ast->kind) {
    case AST_TYPE_CON:
        return ast->name.entity;
    case AST_TYPE_FUN:
        return wired_function_type();
    case AST_TYPE_LIST:
        return wired_list_type();
    case AST_TYPE_TUPLE:
        return wired_tuple_type(ast->items.count);
    default:
        return NULL;
    }
}

static Entity *last_constructor(Type *predicate) {
    predicate = type_resolve(predicate);
    return predicate->tag == TYPE_APP ? type_head(predicate->right) : NULL;
}

static Instance *add_instance(Checker *checker, Entity *class_entity, Pos pos) {
    Instance *instance = NEW(Instance);
    instance->class_entity = class_entity;
    instance->module = checker->module;
    instance->pos = pos;
    instance->rule = NEW(InstanceRule);
    instance->rule->checker = checker;
    instance->rule->may_overlap = has_extension(checker, EXT_OVERLAPPING_INSTANCES) ||
                                  has_extension(checker, EXT_INCOHERENT_INSTANCES);
    VEC_PUSH(declared_record(class_entity)->instances, instance);
    VEC_PUSH(checker->instances, instance);
    return instance;
}

static void register_clauses(Checker *checker, const DataDecl *data) {
    VEC_EACH (i, data->deriving) {
        const Deriving *clause = &data->deriving.items[i];
        Entity *class_entity = written_constructor(clause->class_type);
        if (class_entity == checker->typeable) {
            continue;
        }
        Instance *instance = add_instance(checker, class_entity, clause->class_type->pos);
        instance->type_entity = data->name.entity;
        instance->rule->clause = clause;
        instance->rule->data = data->name.entity;
        instance->rule->strategy = clause->strategy;
    }
}

static void register_written(Checker *checker, const Decl *decl) {
    const InstanceDecl *written = decl->instance;
    if (written->class_name.entity == checker->typeable) {
        if (decl->kind == DECL_INSTANCE) {
            diag_error(decl->pos, "every type is Typeable already, so it takes no instances");
        }
        return;
    }
    Instance *instance = add_instance(checker, written->class_name.entity, decl->pos);
    InstanceRule *rule = instance->rule;
    rule->decl = written;
    rule->may_overlap |= written->overlaps;
    Entity *constructor =
        written->head->kind == AST_TYPE_APP ? written_constructor(written->head->right) : NULL;
    if (constructor && constructor->kind == ENTITY_SYNONYM) {
        constructor = last_constructor(instance_rule(instance)->head);
    }
    instance->type_entity = constructor;
    if (decl->kind == DECL_DERIVING) {
        if (!constructor || constructor->kind != ENTITY_DATA || !constructor->decl) {
            diag_error(decl->pos, "an instance can be derived only for a data type or newtype");
        }
        rule->data = constructor;
        rule->strategy = written->strategy;
        if (rule->head) {
            derive_strategy(instance);
        }
    }
}

void register_instances(Checker *checker, Decl *decl) {
    effort_begin(decl->pos);
    if (decl->kind == DECL_DATA) {
        register_clauses(checker, decl->data);
    } else if (decl->kind == DECL_INSTANCE || decl->kind == DECL_DERIVING) {
        register_written(checker, decl);
    }
}

static void convert_rule(Instance *instance) {
    InstanceRule *rule = instance->rule;
    kind_check_instance(rule->decl);
    convert_binders(rule->decl->binders, &rule->vars);
    convert_binders(rule->decl->implicit, &rule->vars);
    rule->head = convert_monotype(rule->decl->head);
    rule->context = convert_context(rule->decl->context);
    rule->has_context = true;
}

InstanceRule *instance_rule(Instance *instance) {
    InstanceRule *rule = instance->rule;
    if (rule->head) {
        return rule;
    }
    if (rule->decl) {
        convert_rule(instance);
    } else {
        derive_head(instance);
    }
    if (rule->data) {
        derive_strategy(instance);
    }
    return rule;
}

TypeVec instance_context(Instance *instance) {
    InstanceRule *rule = instance_rule(instance);
    if (!rule->has_context) {
        derive_contexts(rule->checker);
    }
    return rule->context;
}

// Searching

// Those that may match as things stand; with `or_later`, also once unknowns are solved.
static InstanceVec search(const Checker *checker, Type *predicate, bool or_later) {
    InstanceVec all = declared_record(type_head(predicate))->instances;
    const Entity *constructor = last_constructor(predicate);
    InstanceVec found = {0};
    VEC_EACH (i, all) {
        Instance *instance = all.items[i];
        bool is_filed_here = !instance->type_entity || instance->type_entity == constructor ||
                             (or_later && !constructor);
        if (is_filed_here && instance->rule->checker->order <= checker->order &&
            type_may_unify(instance_rule(instance)->head, predicate)) {
            VEC_PUSH(found, instance);
        }
    }
    return found;
}

InstanceVec candidate_instances(const Checker *checker, Type *predicate) {
    return search(checker, predicate, true);
}

static bool rule_covers(const InstanceRule *rule, Type *predicate) {
    return type_match(rule->head, predicate, substitution_new(rule->vars));
}

static bool overrides(const InstanceRule *specific, const InstanceRule *general) {
    return (specific->may_overlap || general->may_overlap) &&
           rule_covers(general, specific->head) && !rule_covers(specific, general->head);
}

// The most specific of the instances that match, if it overrides all the others.
static Instance *choose_instance(InstanceVec candidates, Type *predicate) {
    Instance *best = NULL;
    VEC_EACH (i, candidates) {
        Instance *instance = candidates.items[i];
        if (rule_covers(instance->rule, predicate) &&
            (!best || overrides(instance->rule, best->rule))) {
            best = instance;
        }
    }
    if (!best) {
        return NULL;
    }
    bool may_change = type_mentions_tag(predicate, TYPE_UNKNOWN);
    VEC_EACH (i, candidates) {
        const InstanceRule *other = candidates.items[i]->rule;
        if (other != best->rule &&
            (rule_covers(other, predicate) ? !overrides(best->rule, other) : may_change)) {
            return NULL;
        }
    }
    return best;
}

Instance *find_instance(const Checker *checker, Type *predicate, Substitution *substitution) {
    InstanceVec candidates = search(checker, predicate, false);
    if (candidates.count > 0 && !last_constructor(predicate)) {
        candidates = search(checker, predicate, true);
    }
    Instance *instance =
        candidates.count == 1 ? candidates.items[0] : choose_instance(candidates, predicate);
    if (!instance) {
        return NULL;
    }
    *substitution = substitution_new(instance->rule->vars);
    return type_match(instance->rule->head, predicate, *substitution) ? instance : NULL;
}

// Clashes

static bool breaks_dependency(Dependency dependency, const InstanceRule *general,
                              const InstanceRule *specific) {
    TypeVec patterns = type_arguments(general->head);
    TypeVec targets = type_arguments(specific->head);
    Substitution known = substitution_new(general->vars);
    if (!dependency_side_matches(dependency.from, patterns, targets, known)) {
        return false;
    }
    VEC_EACH (i, patterns) {
        if (dependency_side_has(dependency.to, i) &&
            !type_may_unify(type_substitute(patterns.items[i], known), targets.items[i])) {
            return true;
        }
    }
    return false;
}

static _Noreturn void report_clash(const Instance *instance, const char *problem,
                                   const Instance *other) {
    const char *place = other->module == instance->module
                            ? arena_format("at line %d", other->pos.line)
                            : arena_format("in %s", other->module->name);
    diag_error(instance->pos, "the instance `%s` %s the one %s", type_show(instance->rule->head),
               problem, place);
}

void check_instance_is_new(Instance *instance) {
    effort_begin(instance->pos);
    const InstanceRule *rule = instance_rule(instance);
    const Declared *declared = declared_class(instance->class_entity);
    for (int i = 0; declared->instances.items[i] != instance; i++) {
        Instance *other = declared->instances.items[i];
        if (other->type_entity == instance->type_entity &&
            rule_covers(instance_rule(other), rule->head) && rule_covers(rule, other->rule->head)) {
            report_clash(instance, "duplicates", other);
        }
        VEC_EACH (j, declared->dependencies) {
            Dependency dependency = declared->dependencies.items[j];
            if (breaks_dependency(dependency, instance_rule(other), rule) ||
                breaks_dependency(dependency, rule, other->rule)) {
                report_clash(instance, "breaks a functional dependency, given", other);
            }
        }
    }
}
