// The work list of globals. A global is made when something first refers to it.
#include "compiler/desugar/desugarer.h"

const Site *site_at(const Desugarer *d, Pos pos) {
    return core_new_site(d->binding, pos);
}

CoreVar *new_local(const char *name, Rep rep, const Site *site) {
    return core_new_var(symbol(name), rep, site);
}

static void add_global(Desugarer *d, CoreVar *var) {
    var->is_global = true;
    VEC_PUSH(d->program->globals, var);
}

CoreVar *new_global(Desugarer *d, Symbol name, const Site *site) {
    CoreVar *global = core_new_var(name, REP_LAZY, site);
    add_global(d, global);
    return global;
}

static void add_job(Desugarer *d, Job job) {
    VEC_PUSH(d->jobs, arena_copy(&job, sizeof job));
    map_put(&d->job_of, job.global, VEC_LAST(d->jobs));
}

CoreVar *request_global(Desugarer *d, Symbol name, const Site *site, Job job) {
    job.global = new_global(d, name, site);
    add_job(d, job);
    return job.global;
}

static Core *define_function(Desugarer *d, const Job *job) {
    require_binding(job->entity->binding);
    return desugar_function(d, job->entity->binding);
}

// Defines every variable of the pattern, and returns the value of the job's own.
static Core *define_pattern(Desugarer *d, const Job *job) {
    Binding *binding = job->entity->binding;
    require_binding(binding);
    CoreBindVec binds = {0};
    add_global(d, bind_pattern_lazily(d, desugar_pattern_rhs(d, binding), binding->pat, &binds));
    VEC_EACH (i, binds) {
        binds.items[i].var->value = binds.items[i].value;
    }
    return job->global->value;
}

static void request_pattern(Desugarer *d, const Binding *binding) {
    VEC_EACH (i, binding->variables) {
        declare_variable(binding->variables.items[i].entity);
        add_global(d, binding->variables.items[i].entity->lowered);
    }
    Entity *first = binding->variables.items[0].entity;
    add_job(d, (Job){.define = define_pattern, .global = first->lowered, .entity = first});
    VEC_EACH (i, binding->variables) {
        map_put(&d->job_of, binding->variables.items[i].entity->lowered, VEC_LAST(d->jobs));
    }
}

static CoreRole role_of(const Entity *entity) {
    static const char *const names[] = {[ROLE_BUILD] = "build",
                                        [ROLE_FOLD] = "foldrList",
                                        [ROLE_APPEND] = "appendWith",
                                        [ROLE_UNPACK] = "unpackOnto"};
    for (CoreRole role = ROLE_BUILD; role <= ROLE_UNPACK; role++) {
        if (entity == builtin_find_value(names[role])) {
            return role;
        }
    }
    return ROLE_NONE;
}

static void request_entity(Desugarer *d, Entity *entity) {
    Job job = {.entity = entity};
    InlinePragma pragma = INLINE_DEFAULT;
    if (entity->kind == ENTITY_CONSTRUCTOR) {
        job.define = define_constructor;
    } else if (entity->kind == ENTITY_FIELD) {
        job.define = define_field;
    } else if (entity->kind == ENTITY_METHOD) {
        job.define = define_method_selector;
    } else if (is_primitive(entity)) {
        job.define = define_primitive;
    } else if (!entity->binding) {
        job.define = define_foreign_import;
    } else if (entity->binding->kind == BINDING_FUNCTION) {
        job.define = define_function;
        pragma = binding_pragma(entity->binding);
    } else {
        request_pattern(d, entity->binding);
        return;
    }
    CoreVar *global =
        request_global(d, entity->name, core_new_site(entity->name, entity->pos), job);
    global->pragma = pragma;
    global->held_until = entity->binding ? entity->binding->held_until : 0;
    global->role = role_of(entity);
    entity->lowered = global;
}

CoreVar *entity_var(Desugarer *d, Entity *entity) {
    if (!entity->lowered) {
        if (!entity->module) {
            INTERNAL_ERROR("%s is used before it is bound", entity->name);
        }
        request_entity(d, entity);
    }
    return entity->lowered;
}

Core *call_builtin(Desugarer *d, const Site *site, const char *name, CoreVec args) {
    return core_app(site, core_var(site, entity_var(d, builtin_value(name))), args);
}

static CoreVar *define_entry(Desugarer *d, const Program *program) {
    d->binding = program->main->name;
    const Site *site = site_at(d, program->main->pos);
    Core *action = core_app(site, core_var(site, entity_var(d, program->main)),
                            desugar_evidences(d, site, main_evidence(program)));
    // The entry has no position: it is not the user's, and a cycle report should not name it.
    CoreVar *entry = new_global(d, symbol("entry"), site_at(d, (Pos){0}));
    action = after_foreign_exports(d, program, entry->site, action);
    entry->value = call_builtin(d, entry->site, "runMain", CORE_ARGS(action));
    return entry;
}

Desugarer *desugarer_new(void) {
    Desugarer *d = NEW(Desugarer);
    d->program = NEW(CoreProgram);
    return d;
}

Core *desugar_global(Desugarer *d, CoreVar *global) {
    const Job *job = global->value ? NULL : map_get(&d->job_of, global);
    if (job) {
        d->binding = job->global->site->binding;
        job->global->value = job->define(d, job);
    }
    return global->value;
}

CoreProgram *desugared_so_far(const Desugarer *d) {
    return d->program;
}

// Records what the optimiser needs to know of two types of the library, if they are loaded.
static void mark_known_types(Desugarer *d) {
    Entity *small_integer = builtin_find_value("IS");
    if (small_integer) {
        constructor_con(d, small_integer)->data->is_scalar = true;
    }
    Entity *spec = builtin_find_value("SPEC");
    if (spec) {
        constructor_con(d, spec)->data->is_spec = true;
    }
}

CoreProgram *desugar_from_main(Desugarer *d, Program *program) {
    d->program->main = define_entry(d, program);
    mark_known_types(d);
    VEC_EACH (i, d->jobs) {
        desugar_global(d, d->jobs.items[i]->global);
    }
    return d->program;
}

CoreProgram *desugar_program(Program *program) {
    return desugar_from_main(desugarer_new(), program);
}
