// The type checker's entry points, and the order of its work. See Note [Checking on demand].
#include "compiler/types/checker.h"

static Checker *checker_new(Module *module, int order) {
    Checker *checker = NEW(Checker);
    checker->module = module;
    checker->order = order;
    checker->apply_operator = builtin_find_value("$");
    checker->typeable = builtin_find_type("Typeable");
    DeclVec decls = module->ast->body->decls;
    VEC_EACH (i, decls) {
        register_instances(checker, decls.items[i]);
    }
    VEC_EACH (i, decls) {
        if (decls.items[i]->kind == DECL_DEFAULT) {
            check_default_declaration(checker, decls.items[i]);
        }
    }
    return checker;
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
    BindingGroupVec groups = checker->module->ast->body->groups;
    VEC_EACH (i, groups) {
        Binding *binding = groups.items[i]->bindings.items[0];
        if (is_signed_function(binding)) {
            typed_binding(binding)->postponed = checker;
        } else {
            check_group(checker, groups.items[i]);
        }
    }
    BindingVec defaults = default_methods(checker->module);
    VEC_EACH (i, defaults) {
        typed_binding(defaults.items[i])->postponed = checker;
    }
}

static void check_module(Checker *checker) {
    Block *body = checker->module->ast->body;
    VEC_EACH (i, body->decls) {
        check_declaration(body->decls.items[i]);
    }
    VEC_EACH (i, checker->module->entities) {
        Entity *entity = checker->module->entities.items[i];
        if (entity->kind == ENTITY_METHOD) {
            check_unambiguous(entity, entity->pos);
        }
    }
    VEC_EACH (i, checker->instances) {
        check_instance_is_new(checker->instances.items[i]);
    }
    check_block(checker, body);
    BindingVec defaults = default_methods(checker->module);
    VEC_EACH (i, defaults) {
        check_default_method(checker, defaults.items[i]);
    }
    VEC_EACH (i, checker->instances) {
        check_instance(checker->instances.items[i]);
    }
}

static void check_main(Checker *checker, Entity *main) {
    Type *declared = used_type(&(Name){.pos = main->pos, .entity = main});
    main->typed->main_evidence = NEW(EvidenceVec);
    Use use = {.origin = {main->pos, main->name, NULL}, .evidence = main->typed->main_evidence};
    Type *action = type_app(type_builtin("IO"), fresh_type(checker, SORT_LIFTED));
    unify(main->pos, action, instantiate(checker, declared, use));
}

void check_program(Program *program) {
    VEC_EACH (i, program->modules) {
        Module *module = program->modules.items[i];
        Checker *checker = checker_new(module, i);
        if (module->is_library && module != program->main_module) {
            postpone_module(checker);
        } else {
            check_module(checker);
        }
        if (module == program->main_module && program->main) {
            check_main(checker, program->main);
        }
        solve_all(checker);
    }
}

EvidenceVec main_evidence(const Program *program) {
    return *program->main->typed->main_evidence;
}

void require_binding(Binding *binding) {
    Checker *checker = binding->typed->postponed;
    if (!checker) {
        return;
    }
    binding->typed->postponed = NULL;
    if (binding->name.entity->kind == ENTITY_METHOD) {
        check_default_method(checker, binding);
    } else {
        check_signed_binding(checker, binding, false);
    }
    solve_all(checker);
}

void require_instance(Instance *instance) {
    if (!instance->rule->is_checked) {
        check_instance(instance);
        solve_all(instance->rule->checker);
    }
}
