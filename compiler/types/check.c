// The type checker's entry points, and the order of its work. See Note [Checking on demand].
#include "compiler/types/checker.h"

static Map records;
static EvidenceVec main_dictionaries;

ModuleRecord *module_record(const Module *module) {
    return map_get(&records, module);
}

bool is_loaded_by(const Module *home, const Module *user) {
    return home == user || module_record(home)->order <= module_record(user)->order;
}

// Attempts. A mistake gives up only the declaration or the binding that it is in.

typedef struct {
    Checker *checker;
    UnitCheck *check;
    void *subject;
} Attempt;

static void run_attempt(void *context) {
    const Attempt *attempt = context;
    attempt->check(attempt->checker, attempt->subject);
}

bool check_unit(Checker *checker, UnitCheck *check, void *subject) {
    Implication *scope = checker->scope;
    int first = checker->wanted.count;
    Unit *unit = checker->unit = NEW(Unit);
    bool is_finished = diag_attempt(run_attempt, &(Attempt){checker, check, subject});
    checker->scope = scope;
    checker->wildcards = WILDCARDS_FORBIDDEN;
    checker->is_in_liberal_synonym = false;
    if (!is_finished) {
        unit->has_error = true;
        int kept = first;
        for (int i = first; i < checker->wanted.count; i++) {
            if (checker->wanted.items[i]->message) {
                checker->wanted.items[kept++] = checker->wanted.items[i];
            }
        }
        checker->wanted.count = kept;
    }
    return is_finished;
}

static void register_declaration(Checker *checker, void *subject) {
    Decl *decl = subject;
    register_instances(checker->module, decl);
}

static void check_one_declaration(Checker *checker, void *subject) {
    Decl *decl = subject;
    if (decl->kind == DECL_DEFAULT) {
        check_default_declaration(decl, checker->module);
    } else {
        check_declaration(checker->module, decl);
    }
}

static void check_one_equation(Checker *checker, void *equation) {
    (void)checker;
    check_equation(equation);
}

static void check_one_head(Checker *checker, void *instance) {
    (void)checker;
    check_instance_head(instance);
}

static void finish(Checker *checker, void *unused) {
    (void)unused;
    solve_all(checker);
}

// Modules

static void register_module(Checker *checker) {
    DeclVec decls = checker->module->ast->body->decls;
    VEC_EACH (i, decls) {
        register_equations(checker->module, decls.items[i]);
    }
    VEC_EACH (i, decls) {
        DeclKind kind = decls.items[i]->kind;
        if (kind == DECL_DATA || kind == DECL_INSTANCE || kind == DECL_DERIVING) {
            check_unit(checker, register_declaration, decls.items[i]);
        }
    }
}

static BindingVec default_methods(const Module *module) {
    BindingVec bindings = {0};
    DeclVec decls = module->ast->body->decls;
    VEC_EACH (i, decls) {
        if (decls.items[i]->kind != DECL_CLASS) {
            continue;
        }
        BindingGroupVec groups = decls.items[i]->class_decl->body->groups;
        VEC_EACH (j, groups) {
            VEC_PUSH(bindings, groups.items[j]->bindings.items[0]);
        }
    }
    return bindings;
}

// Only bindings without signatures are checked now, because nothing else tells their types.
static void postpone_module(Checker *checker) {
    const Block *body = checker->module->ast->body;
    VEC_EACH (i, body->decls) {
        if (body->decls.items[i]->kind == DECL_DEFAULT) {
            check_unit(checker, check_one_declaration, body->decls.items[i]);
        }
    }
    VEC_EACH (i, body->groups) {
        Binding *binding = body->groups.items[i]->bindings.items[0];
        if (is_signed_function(binding)) {
            typed_binding(binding)->postponed = checker->module;
        } else {
            check_top_group(checker, body->groups.items[i]);
        }
    }
    BindingVec defaults = default_methods(checker->module);
    VEC_EACH (i, defaults) {
        typed_binding(defaults.items[i])->postponed = checker->module;
    }
}

static void check_module(Checker *checker) {
    const Block *body = checker->module->ast->body;
    const ModuleRecord *record = module_record(checker->module);
    VEC_EACH (i, body->decls) {
        if (body->decls.items[i]->kind != DECL_BINDING) {
            check_unit(checker, check_one_declaration, body->decls.items[i]);
        }
    }
    VEC_EACH (i, record->equations) {
        check_unit(checker, check_one_equation, record->equations.items[i]);
    }
    VEC_EACH (i, record->instances) {
        check_unit(checker, check_one_head, record->instances.items[i]);
    }
    VEC_EACH (i, body->groups) {
        check_top_group(checker, body->groups.items[i]);
    }
    BindingVec defaults = default_methods(checker->module);
    VEC_EACH (i, defaults) {
        check_unit(checker, check_default_method, defaults.items[i]);
    }
    VEC_EACH (i, record->instances) {
        check_unit(checker, check_instance, record->instances.items[i]);
    }
    check_unit(checker, check_bundles, NULL);
}

static void check_main(Checker *checker, void *subject) {
    Entity *main = subject;
    Type *declared = used_type(checker, &(Name){.pos = main->pos, .entity = main});
    Use use = {.origin = {.pos = main->pos, .name = main->name}, .evidence = &main_dictionaries};
    Type *action = type_app(type_builtin("IO"), fresh_type(checker));
    unify(checker, main->pos, action, instantiate(checker, declared, use));
}

void check_program(Program *program) {
    records = (Map){0};
    main_dictionaries = (EvidenceVec){0};
    known_find(program);
    find_literal_families();
    VEC_EACH (i, program->modules) {
        ModuleRecord *record = NEW(ModuleRecord);
        record->order = i;
        map_put(&records, program->modules.items[i], record);
    }
    VEC_EACH (i, program->modules) {
        Module *module = program->modules.items[i];
        Checker checker = checker_new(module);
        register_module(&checker);
        if (module->is_library && module != program->main_module) {
            postpone_module(&checker);
        } else {
            check_module(&checker);
        }
        if (module == program->main_module && program->main) {
            check_unit(&checker, check_main, program->main);
        }
        check_unit(&checker, finish, NULL);
    }
}

EvidenceVec main_evidence(const Program *program) {
    (void)program;
    return main_dictionaries;
}

// What follows needs the annotations, so a mistake in the library ends the compilation.
static void check_now(Module *module, UnitCheck *check, void *subject) {
    Checker checker = checker_new(module);
    check(&checker, subject);
    solve_all(&checker);
    diag_stop_if_errors();
}

static void check_postponed(Checker *checker, void *binding) {
    check_signed_binding(checker, binding, false);
}

void require_binding(Binding *binding) {
    Module *module = binding->typed->postponed;
    if (module) {
        binding->typed->postponed = NULL;
        bool is_method = binding->name.entity->kind == ENTITY_METHOD;
        check_now(module, is_method ? check_default_method : check_postponed, binding);
    }
}

void require_instance(Instance *instance) {
    if (!instance->rule->is_checked) {
        check_now(instance->module, check_instance, instance);
    }
}
