// The table of instances. Each is filed under its class with the constructor of its last argument,
// and its head is built only when a search gets that far.
//
// Note [Seen instances]
// A module uses the instances of the modules that it imports, at any distance. Only if none of
// those fits does it fall back on the others that were loaded before it.
//
// A program may replace a library's instance that does not come with the Prelude, so that adding
// one to a library breaks no program that had its own. The library's code keeps the library's.
#include "compiler/names/resolve.h"
#include "compiler/types/instances.h"

static Entity *last_constructor(Type *predicate) {
    predicate = type_resolve(predicate);
    Entity *con = predicate->tag == TYPE_APP ? type_head(predicate->right) : NULL;
    return is_constraint_tuple(con) ? wired_tuple_type(con->index) : con;
}

// Registering

static Instance *instance_new(Module *module, Entity *class_entity, Pos pos) {
    if (is_builtin_class(class_entity)) {
        diag_error(pos, "only the compiler makes instances of `%s`", class_entity->name);
    }
    Instance *instance = NEW(Instance);
    instance->class_entity = class_entity;
    instance->module = module;
    instance->pos = pos;
    instance->rule = NEW(InstanceRule);
    ExtensionSet extensions = module->ast->extensions;
    instance->rule->is_incoherent = extension_on(extensions, EXT_INCOHERENT_INSTANCES);
    instance->rule->may_overlap =
        instance->rule->is_incoherent || extension_on(extensions, EXT_OVERLAPPING_INSTANCES);
    return instance;
}

static void file_instance(Instance *instance) {
    Index *index = &declared_record(instance->class_entity)->index;
    instance->rule->serial = index->all.count;
    index_add(index, instance->type_entity, instance);
    VEC_PUSH(module_record(instance->module)->instances, instance);
    register_associated(instance);
}

static void register_clauses(Module *module, const DataDecl *data) {
    VEC_EACH (i, data->deriving) {
        const Deriving *clause = &data->deriving.items[i];
        Entity *class_entity = written_constructor(clause->class_type);
        if (class_entity == known.typeable) {
            continue;
        }
        Entity *type = data->name.entity;
        Instance *instance = instance_new(module, class_entity, clause->class_type->pos);
        instance->type_entity = type->parent ? type->parent : type;
        instance->rule->clause = clause;
        instance->rule->is_derived = true;
        instance->rule->data = type;
        instance->rule->strategy = clause->strategy;
        file_instance(instance);
    }
}

static void register_written(Module *module, const Decl *decl) {
    const InstanceDecl *written = decl->instance;
    if (written->class_name.entity == known.typeable && decl->kind == DECL_DERIVING) {
        return;
    }
    Instance *instance = instance_new(module, written->class_name.entity, decl->pos);
    InstanceRule *rule = instance->rule;
    rule->decl = written;
    rule->may_overlap |= written->overlaps;
    rule->is_incoherent |= written->is_incoherent;
    rule->is_derived = decl->kind == DECL_DERIVING;
    rule->strategy = written->strategy;
    AstTypeVec args = {0};
    applied_name(written->head, &args);
    instance->type_entity = args.count > 0 ? written_constructor(VEC_LAST(args)) : NULL;
    if (instance->type_entity && instance->type_entity->kind == ENTITY_SYNONYM) {
        instance->type_entity = last_constructor(instance_rule(instance)->head);
    }
    file_instance(instance);
    VEC_EACH (i, written->associated) {
        if (written->associated.items[i]->kind == DECL_DATA) {
            register_clauses(module, written->associated.items[i]->data);
        }
    }
}

void register_instances(Module *module, Decl *decl) {
    effort_begin(decl->pos);
    if (decl->kind == DECL_DATA) {
        register_clauses(module, decl->data);
    } else if (decl->kind == DECL_INSTANCE || decl->kind == DECL_DERIVING) {
        register_written(module, decl);
    }
}

// Rules

static void elaborate_head(Instance *instance) {
    InstanceRule *rule = instance->rule;
    const InstanceDecl *decl = rule->decl;
    Checker checker = declaration_checker(instance->module);
    TypeVec vars = {0};
    elaborate_binders(&checker, decl->implicit, TYPE_BOUND, &vars);
    elaborate_binders(&checker, decl->binders, TYPE_BOUND, &vars);
    record_meanings(decl->implicit, &rule->scope);
    record_meanings(decl->binders, &rule->scope);
    Type *head = elaborate(&checker, decl->head, known.constraint);
    TypeVec context = elaborate_context(&checker, decl->context);
    Type *via = decl->via && head->tag == TYPE_APP
                    ? elaborate_monotype(&checker, decl->via, type_kind(head->right))
                    : NULL;
    solve_kinds(&checker);
    Type *whole = quantify(&checker, vars, context, via ? type_app(head, via) : head);
    Scheme scheme = type_scheme(whole) ? *whole->scheme : (Scheme){.body = whole};
    rule->vars = scheme.vars;
    rule->context = scheme.context;
    rule->context_progress = PROGRESS_DONE;
    rule->head = via ? scheme.body->left : scheme.body;
    rule->representation = via ? scheme.body->right : NULL;
}

static void elaborate_rule(void *context) {
    Instance *instance = context;
    if (instance->rule->decl) {
        elaborate_head(instance);
    } else {
        derive_head(instance);
    }
    if (instance->rule->is_derived) {
        derive_strategy(instance);
    }
}

InstanceRule *instance_rule(Instance *instance) {
    InstanceRule *rule = instance->rule;
    work_out(&rule->progress, elaborate_rule, instance);
    if (!rule->head) {
        diag_error(instance->pos, "the head of this instance depends on the instance itself");
    }
    return rule;
}

TypeVec instance_context(Instance *instance) {
    InstanceRule *rule = instance_rule(instance);
    if (rule->context_progress != PROGRESS_DONE) {
        infer_derived_context(instance);
    }
    return rule->context;
}

// Searching

// Those that may match as things stand; with `or_later`, also once unknowns are solved.
static InstanceVec search(const Module *module, Type *predicate, bool or_later) {
    const Index *index = &declared_record(type_head(predicate))->index;
    const Entity *constructor = last_constructor(predicate);
    EntryVec filed = constructor || or_later ? index_find(index, constructor) : index->general;
    InstanceVec found = {0};
    VEC_EACH (i, filed) {
        Instance *instance = filed.items[i];
        if (is_loaded_by(instance->module, module) &&
            type_may_unify(instance_rule(instance)->head, predicate)) {
            VEC_PUSH(found, instance);
        }
    }
    return found;
}

InstanceVec candidate_instances(const Module *module, Type *predicate) {
    return search(module, predicate, true);
}

static bool rule_covers(const InstanceRule *rule, Type *predicate) {
    return type_match(rule->head, predicate, substitution_new(rule->vars));
}

static bool overrides(const InstanceRule *specific, const InstanceRule *general) {
    return (specific->may_overlap || general->may_overlap) &&
           rule_covers(general, specific->head) && !rule_covers(specific, general->head);
}

static bool is_undecided(Type *part, void *unused) {
    (void)unused;
    return part->tag != TYPE_RIGID;
}

// Whether the rule, which does not match, might once more is known of the predicate.
static bool may_cover_later(const InstanceRule *rule, Type *predicate) {
    return !rule->is_incoherent && type_any(predicate, is_undecided, NULL) &&
           unifier_unify(&(Unifier){0}, rule->head, predicate);
}

// See Note [Seen instances].
static bool replaces(const Instance *own, const Instance *other) {
    if (own->module->is_library || !other->module->is_library ||
        own->type_entity != other->type_entity || overrides(other->rule, own->rule)) {
        return false;
    }
    VEC_EACH (i, known.program->modules) {
        const Module *module = known.program->modules.items[i];
        if (module->is_library && module->name == symbol("Prelude")) {
            return !module_sees(module, other->module);
        }
    }
    return false;
}

static bool is_overridden(const Instance *instance, InstanceVec matching) {
    VEC_EACH (i, matching) {
        const Instance *other = matching.items[i];
        if (overrides(other->rule, instance->rule) || replaces(other, instance)) {
            return true;
        }
    }
    return false;
}

// Of the instances that match and that none overrides, all but the one chosen must be incoherent.
static Instance *choose_instance(InstanceVec candidates, Type *predicate) {
    InstanceVec matching = {0};
    bool may_change = false;
    VEC_EACH (i, candidates) {
        if (rule_covers(candidates.items[i]->rule, predicate)) {
            VEC_PUSH(matching, candidates.items[i]);
        } else {
            may_change |= may_cover_later(candidates.items[i]->rule, predicate);
        }
    }
    Instance *best = NULL;
    VEC_EACH (i, matching) {
        Instance *instance = matching.items[i];
        if (is_overridden(instance, matching) || (best && instance->rule->is_incoherent)) {
            continue;
        }
        if (best && !best->rule->is_incoherent) {
            return NULL;
        }
        best = instance;
    }
    return best && (best->rule->is_incoherent || !may_change) ? best : NULL;
}

// See Note [Seen instances].
static InstanceVec prefer_seen(const Module *module, InstanceVec candidates, Type *predicate) {
    InstanceVec seen = {0};
    bool any_fits = false;
    VEC_EACH (i, candidates) {
        if (module_sees(module, candidates.items[i]->module)) {
            VEC_PUSH(seen, candidates.items[i]);
            any_fits |= rule_covers(candidates.items[i]->rule, predicate);
        }
    }
    return any_fits ? seen : candidates;
}

Instance *find_instance(const Module *module, Type *predicate, Substitution *substitution) {
    InstanceVec candidates = search(module, predicate, false);
    if (candidates.count > 0 && !last_constructor(predicate)) {
        candidates = search(module, predicate, true);
    }
    Instance *instance =
        candidates.count == 1
            ? candidates.items[0]
            : choose_instance(prefer_seen(module, candidates, predicate), predicate);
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
    Substitution found = substitution_new(general->vars);
    if (!dependency_side_matches(dependency.from, patterns, targets, found)) {
        return false;
    }
    VEC_EACH (i, patterns) {
        if (dependency_side_has(dependency.to, i) &&
            !type_may_unify(type_substitute(patterns.items[i], found), targets.items[i])) {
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
    const InstanceRule *rule = instance_rule(instance);
    const Declared *declared = declared_class(instance->class_entity);
    EntryVec others = declared->dependencies.count > 0 ? declared->index.all
                      : instance->type_entity ? index_find(&declared->index, instance->type_entity)
                                              : declared->index.general;
    VEC_EACH (i, others) {
        Instance *other = others.items[i];
        effort_begin(instance->pos);
        if (other->rule->serial >= rule->serial || other->rule->progress == PROGRESS_FAILED ||
            !module_sees(instance->module, other->module)) {
            continue;
        }
        if (other->type_entity == instance->type_entity &&
            rule_covers(instance_rule(other), rule->head) && rule_covers(rule, other->rule->head) &&
            !replaces(instance, other)) {
            instance->rule->progress = PROGRESS_FAILED; // So that no use reports an overlap.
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
