/* Note [Boot files]
 * The compiler has the whole program, so an hs-boot file only has to say which names a SOURCE
 * import brings in. They stand for the real module's entities, which are defined early. Once every
 * such module is resolved, the type checker is given the whole cycle as one module. There, each
 * use across a SOURCE import is of a variable with a signature, so it needs no inference. */
#include "compiler/names/boot.h"

#include "compiler/names/resolve.h"

static Entity *offer(const Module *module, EntityTable *exports, Namespace space, Name name) {
    Entity *entity = table_find(module->definitions, space, name.text);
    if (entity) {
        table_add(exports, entity);
    } else {
        diag_report(name.pos, "`%s` is declared here, but module %s has no such %s", name.text,
                    module->name, space == SPACE_TYPES ? "type or class" : "function");
    }
    return entity;
}

static void offer_all(EntityTable *exports, EntityVec entities) {
    VEC_EACH (i, entities) {
        table_add(exports, entities.items[i]);
    }
}

/* A type that is declared with no parts is abstract. */
static void offer_type(const Module *module, EntityTable *exports, Name name, bool has_parts) {
    const Entity *type = offer(module, exports, SPACE_TYPES, name);
    if (type && has_parts) {
        offer_all(exports, type->children);
        offer_all(exports, type->fields);
    }
}

static void offer_variable(const Module *module, EntityTable *exports, Decl *signature) {
    const Entity *variable = offer(module, exports, SPACE_VALUES, signature->signature.name);
    if (!variable || !variable->binding) {
        return;
    }
    DeclVec *decls = &module->ast->body->decls;
    VEC_EACH (i, *decls) {
        const Decl *decl = decls->items[i];
        if (decl->kind == DECL_SIGNATURE && decl->signature.name.text == variable->name) {
            return;
        }
    }
    VEC_PUSH(*decls, signature);
}

Module *boot_interface(Module *module, AstModule *boot) {
    Module *interface = NEW(Module);
    *interface = (Module){.name = module->name, .path = module->path, .ast = boot};
    interface->definitions = interface->exports = NEW(EntityTable);
    interface->resolved = true;
    VEC_PUSH(interface->imports, module);
    int errors_before = diag_error_count();
    VEC_EACH (i, boot->body->decls) {
        Decl *decl = boot->body->decls.items[i];
        if (decl->kind == DECL_SIGNATURE) {
            offer_variable(module, interface->exports, decl);
        } else if (decl->kind == DECL_DATA) {
            offer_type(module, interface->exports, decl->data->name,
                       decl->data->constructors.count > 0);
        } else if (decl->kind == DECL_CLASS) {
            offer_type(module, interface->exports, decl->class_decl->name,
                       decl->class_decl->body->decls.count > 0);
        } else if (decl->kind == DECL_SYNONYM || decl->kind == DECL_FAMILY) {
            Name name = decl->kind == DECL_FAMILY ? decl->family->name : decl->synonym->name;
            offer_type(module, interface->exports, name, false);
        } else if (decl->kind == DECL_BINDING) {
            diag_report(decl->pos, "an hs-boot file holds signatures, not definitions");
        }
    }
    interface->has_errors = diag_error_count() > errors_before;
    return interface;
}

static void absorb(Module *whole, Module *part) {
    Block *body = whole->ast->body;
    VEC_EACH (i, part->ast->body->decls) {
        VEC_PUSH(body->decls, part->ast->body->decls.items[i]);
    }
    VEC_EACH (i, part->ast->body->groups) {
        VEC_PUSH(body->groups, part->ast->body->groups.items[i]);
    }
    VEC_EACH (i, part->entities) {
        VEC_PUSH(whole->entities, part->entities.items[i]);
    }
    VEC_EACH (i, part->knots) {
        VEC_PUSH(whole->knots, part->knots.items[i]);
    }
    VEC_EACH (i, part->knot_holders) {
        VEC_PUSH(whole->knot_holders, part->knot_holders.items[i]);
    }
    for (Extension extension = 0; extension < EXT_COUNT; extension++) {
        if (extension_on(part->ast->extensions, extension)) {
            extension_apply(&whole->ast->extensions, extension_name(extension));
        }
    }
    VEC_PUSH(whole->imports, part);
    VEC_PUSH(part->imports, whole);
}

void merge_modules(Program *program, int first) {
    const Module *last = VEC_LAST(program->modules);
    Module *whole = arena_copy(last, sizeof *last);
    whole->ast = arena_copy(last->ast, sizeof *last->ast);
    whole->ast->body = NEW(Block);
    whole->imports = (ModuleVec){0};
    whole->entities = whole->knots = whole->knot_holders = (EntityVec){0};
    ModuleVec modules = program->modules;
    program->modules.count = first;
    for (int i = first; i < modules.count; i++) {
        if (modules.items[i]->is_library) {
            modules.items[program->modules.count++] = modules.items[i];
        } else {
            absorb(whole, modules.items[i]);
            program->main_module =
                program->main_module == modules.items[i] ? whole : program->main_module;
        }
    }
    VEC_PUSH(program->modules, whole);
}
