// Classes, instances and evidence, in the shapes of Note [Dictionaries].
//
// A method at a known instance is called directly. So an instance's dictionary, and with it the
// rest of its methods, is made only if something passes it around.
#include "compiler/desugar/desugarer.h"

typedef struct {
    CoreVar *dictionary;
    CoreVar **methods; // By Entity.index. Each of these is NULL until it is needed.
} LoweredInstance;

static Core *desugar_evidence(Desugarer *d, const Site *site, const Evidence *evidence);

CoreVar *new_dictionary_param(const Site *site) {
    CoreVar *param = new_local("dictionary", REP_LAZY, site);
    param->is_dictionary = true;
    return param;
}

CoreVarVec bind_dictionaries(DictionaryVec dictionaries, const Site *site) {
    CoreVarVec params = {0};
    VEC_EACH (i, dictionaries) {
        VEC_PUSH(params, new_dictionary_param(site));
        dictionaries.items[i]->lowered = VEC_LAST(params);
    }
    return params;
}

CoreCon *class_con(Desugarer *d, Entity *class_entity) {
    CoreCon *con = map_get(&d->cons, class_entity);
    if (!con) {
        int size = class_superclass_count(class_entity) + class_entity->children.count;
        con = new_product(class_entity->name, size);
        con->is_dictionary = true;
        map_put(&d->cons, class_entity, con);
    }
    return con;
}

static Core *selector(Desugarer *d, const Site *site, Entity *class_entity, int index) {
    CoreVar *param = new_dictionary_param(site);
    return core_lambda(
        site, CORE_VARS(param),
        select_field(site, core_var(site, param), class_con(d, class_entity), index));
}

Core *define_method_selector(Desugarer *d, const Job *job) {
    Entity *class_entity = job->entity->parent;
    return selector(d, job->global->site, class_entity,
                    class_superclass_count(class_entity) + job->entity->index);
}

static CoreVar *superclass_selector(Desugarer *d, Entity *class_entity, int index) {
    CoreVar **selectors = map_get(&d->supers, class_entity);
    if (!selectors) {
        selectors = NEW_ARRAY(CoreVar *, class_superclass_count(class_entity));
        map_put(&d->supers, class_entity, (void *)selectors);
    }
    if (!selectors[index]) {
        Symbol name = symbol(arena_format("%s.super%d", class_entity->name, index));
        const Site *site = core_new_site(name, class_entity->pos);
        selectors[index] = new_global(d, name, site);
        selectors[index]->value = selector(d, site, class_entity, index);
    }
    return selectors[index];
}

static Core *define_default(Desugarer *d, const Job *job) {
    const Binding *binding = job->entity->binding;
    Dictionary *self = binding->typed->self;
    CoreVarVec params = bind_dictionaries((DictionaryVec){&self, 1, 1}, job->global->site);
    return core_lambda(job->global->site, params, desugar_function(d, binding));
}

static CoreVar *default_method(Desugarer *d, Entity *method) {
    CoreVar *global = map_get(&d->defaults, method);
    if (!global) {
        require_binding(method->binding);
        global = request_global(d, symbol(arena_format("default.%s", method->name)),
                                core_new_site(method->name, method->binding->pos),
                                (Job){.define = define_default, .entity = method});
        global->pragma = binding_pragma(method->binding);
        map_put(&d->defaults, method, global);
    }
    return global;
}

static LoweredInstance *lowered_instance(Instance *instance) {
    if (!instance->lowered) {
        require_instance(instance);
        LoweredInstance *lowered = NEW(LoweredInstance);
        lowered->methods = NEW_ARRAY(CoreVar *, instance->class_entity->children.count);
        instance->lowered = lowered;
    }
    return instance->lowered;
}

static Symbol name_in_instance(const Instance *instance, Symbol name) {
    const Entity *type = instance->type_entity;
    return symbol(arena_format("%s.%s", name, type ? type->name : "any"));
}

static CoreVar *instance_dictionary(Desugarer *d, Instance *instance);

static Core *apply_to_vars(const Site *site, CoreVar *function, CoreVarVec args) {
    return core_app(site, core_var(site, function), core_var_args(site, args));
}

// \own -> default (instance context) own, where `own` are the method's own dictionaries.
static Core *use_default(Desugarer *d, const Job *job, CoreVarVec context) {
    const Site *site = job->global->site;
    Core *self = apply_to_vars(site, instance_dictionary(d, job->instance), context);
    Core *method = core_app(site, core_var(site, default_method(d, job->entity)), CORE_ARGS(self));
    CoreVarVec own = {0};
    VEC_EACH (i, job->entity->binding->typed->dictionaries) {
        VEC_PUSH(own, new_dictionary_param(site));
    }
    return core_lambda(site, own, core_app(site, method, core_var_args(site, own)));
}

static Core *define_instance_method(Desugarer *d, const Job *job) {
    const Site *site = job->global->site;
    const Instance *instance = job->instance;
    Entity *method = job->entity;
    CoreVarVec context = bind_dictionaries(instance->context, site);
    Core *value;
    if (instance->representation) {
        value = desugar_method(d, site, method, instance->representation);
    } else if (instance->methods[method->index]) {
        value = desugar_function(d, instance->methods[method->index]);
    } else if (method->binding) {
        value = use_default(d, job, context);
    } else {
        value = raise_at(
            d, instance->pos,
            arena_format("No instance nor default method for class operation %s", method->name));
    }
    return core_lambda(site, context, value);
}

static CoreVar *instance_method(Desugarer *d, Instance *instance, Entity *method) {
    CoreVar **slot = &lowered_instance(instance)->methods[method->index];
    if (!*slot) {
        const Binding *binding = instance->representation ? NULL : instance->methods[method->index];
        Job job = {.define = define_instance_method, .entity = method, .instance = instance};
        *slot = request_global(d, name_in_instance(instance, method->name),
                               core_new_site(method->name, binding ? binding->pos : instance->pos),
                               job);
        (*slot)->pragma = binding ? binding_pragma(binding) : INLINE_DEFAULT;
    }
    return *slot;
}

static Core *define_dictionary(Desugarer *d, const Job *job) {
    const Site *site = job->global->site;
    Instance *instance = job->instance;
    CoreVarVec context = bind_dictionaries(instance->context, site);
    CoreVec fields = desugar_evidences(d, site, instance->superclasses);
    EntityVec methods = instance->class_entity->children;
    VEC_EACH (i, methods) {
        VEC_PUSH(fields,
                 apply_to_vars(site, instance_method(d, instance, methods.items[i]), context));
    }
    return core_lambda(site, context, core_con(site, class_con(d, instance->class_entity), fields));
}

static CoreVar *instance_dictionary(Desugarer *d, Instance *instance) {
    LoweredInstance *lowered = lowered_instance(instance);
    if (!lowered->dictionary) {
        Symbol name = name_in_instance(instance, instance->class_entity->name);
        lowered->dictionary =
            request_global(d, name, core_new_site(name, instance->pos),
                           (Job){.define = define_dictionary, .instance = instance});
        lowered->dictionary->is_dictionary = true;
    }
    return lowered->dictionary;
}

static CoreVar *evidence_head(Desugarer *d, const Evidence *evidence) {
    switch (evidence->kind) {
    case EVIDENCE_DICTIONARY:
        if (!evidence->dictionary->lowered) {
            INTERNAL_ERROR("a dictionary of %s is not in scope in %s",
                           evidence->dictionary->class_entity->name, d->binding);
        }
        return evidence->dictionary->lowered;
    case EVIDENCE_INSTANCE:
        return instance_dictionary(d, evidence->instance);
    case EVIDENCE_SUPERCLASS:
        return superclass_selector(d, evidence->entity, evidence->index);
    case EVIDENCE_TYPE_CON:
        return typeable_constructor(d, evidence->entity);
    case EVIDENCE_TYPE_APP:
        return typeable_application(d);
    default:
        INTERNAL_ERROR("evidence of kind %d in %s", evidence->kind, d->binding);
    }
}

static Core *desugar_evidence(Desugarer *d, const Site *site, const Evidence *evidence) {
    CoreVar *self = NULL;
    if (evidence->self) {
        self = new_dictionary_param(site);
        evidence->self->lowered = self;
    }
    Core *value = core_app(site, core_var(site, evidence_head(d, evidence)),
                           desugar_evidences(d, site, evidence->args));
    if (!self) {
        return value;
    }
    CoreBindVec binds = {0};
    VEC_PUSH(binds, ((CoreBind){self, value}));
    return core_letrec(site, binds, core_var(site, self));
}

CoreVec desugar_evidences(Desugarer *d, const Site *site, EvidenceVec evidence) {
    CoreVec dictionaries = {0};
    VEC_EACH (i, evidence) {
        VEC_PUSH(dictionaries, desugar_evidence(d, site, evidence.items[i]));
    }
    return dictionaries;
}

Core *desugar_method(Desugarer *d, const Site *site, Entity *method, const Evidence *evidence) {
    if (evidence->kind == EVIDENCE_INSTANCE && !evidence->self) {
        return core_app(site, core_var(site, instance_method(d, evidence->instance, method)),
                        desugar_evidences(d, site, evidence->args));
    }
    return core_app(site, core_var(site, entity_var(d, method)),
                    CORE_ARGS(desugar_evidence(d, site, evidence)));
}

Core *call_method(Desugarer *d, const Site *site, const char *name, const Evidence *evidence,
                  CoreVec args) {
    return core_app(site, desugar_method(d, site, builtin_value(name), evidence), args);
}
