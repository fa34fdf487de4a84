// Classes, instances and evidence, in the shapes of Note [Dictionaries].
//
// A method at a known instance is called directly. So an instance's dictionary, and with it the
// rest of its methods, is made only if something passes it around.
#include "compiler/desugar/desugarer.h"

typedef struct {
    CoreVar *dictionary;
    CoreVar **methods; // By Entity.index. Each of these is NULL until it is needed.
} LoweredInstance;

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
    if (class_is_witnessed(class_entity)) {
        return constructor_con(d, builtin_value("Witness"));
    }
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
    const DefaultUse *use = job->instance->default_uses[job->entity->index];
    if (use) {
        CoreVarVec params = bind_dictionaries(use->dictionaries, site);
        return core_lambda(site, params,
                           core_app(site, method, desugar_evidences(d, site, use->applied)));
    }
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
        value = raise_with(
            d, "missingMethod", instance->pos,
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
        (*slot)->held_until = binding ? binding->held_until : 0;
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

static Core *evidence_head(Desugarer *d, const Site *site, const Evidence *evidence) {
    switch (evidence->kind) {
    case EVIDENCE_DICTIONARY:
        if (!evidence->dictionary->lowered) {
            INTERNAL_ERROR("a dictionary is not in scope in %s", d->binding);
        }
        return core_var(site, evidence->dictionary->lowered);
    case EVIDENCE_INSTANCE:
        return core_var(site, instance_dictionary(d, evidence->instance));
    case EVIDENCE_SUPERCLASS:
        return core_var(site, superclass_selector(d, evidence->entity, evidence->index));
    default:
        return witness_head(d, site, evidence);
    }
}

static Core *evidence_value(Desugarer *d, const Site *site, const Evidence *evidence) {
    EvidenceVec args = evidence->args;
    if (evidence->kind == EVIDENCE_FUNCTION) {
        CoreVarVec params = bind_dictionaries(evidence->params, site);
        return core_lambda(site, params, desugar_evidence(d, site, args.items[0]));
    }
    if (evidence->kind == EVIDENCE_CALL) {
        Core *function = desugar_evidence(d, site, args.items[0]);
        return core_app(
            site, function,
            desugar_evidences(d, site, (EvidenceVec){args.items + 1, args.count - 1, 0}));
    }
    Core *head = evidence_head(d, site, evidence);
    return core_app(site, head, desugar_evidences(d, site, args));
}

Core *desugar_evidence(Desugarer *d, const Site *site, const Evidence *evidence) {
    CoreVar *self = NULL;
    if (evidence->self) {
        self = new_dictionary_param(site);
        evidence->self->lowered = self;
    }
    Core *value = evidence_value(d, site, evidence);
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
