/* The top level of a module.
 *
 * Note [After a mistake]
 * Name resolution reports every mistake that it can, and leaves a tree that the type checker can
 * judge without being misled. A bad expression becomes a placeholder, which has every type. A bad
 * declaration of a type, class or instance is dropped, with every other that needs it. What they
 * define is marked broken, and code that uses it is given up without a word. */
#include "compiler/names/groups.h"
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"
#include "compiler/names/synonyms.h"
#include "compiler/names/unused.h"

void note_use(Scope *scope, Name *name) {
    Entity *entity = name->entity;
    if (entity->is_broken) {
        diag_abandon();
    }
    entity->is_used = true;
    if (entity->node) {
        binding_node_used(entity);
    }
    if (!entity->module && entity->kind == ENTITY_VARIABLE) {
        VEC_PUSH(scope->local_uses, name);
    } else if (entity->module == scope->module && entity->decl) {
        VEC_PUSH(scope->declared_uses, entity);
    }
}

void report_unknown(Scope *scope, Namespace space, const Name *name, const char *noun) {
    if (scope_doubts(scope, name->text)) {
        diag_abandon();
    }
    diag_error(name->pos, "%s `%s` is not in scope%s", noun, name_spelling(name),
               suggest_for_unknown(scope, space, name));
}

Entity *resolve_name(Scope *scope, Namespace space, Name *name, const char *noun) {
    name->entity = scope_find(scope, space, name);
    if (!name->entity) {
        report_unknown(scope, space, name, noun);
    }
    note_use(scope, name);
    return name->entity;
}

void check_tuple_size(int size, Pos pos) {
    if (size > MAX_TUPLE_SIZE) {
        diag_error(pos, "this tuple has %d components; the limit is %d", size, MAX_TUPLE_SIZE);
    }
}

/* A declaration other than a binding, a signature or a fixity. */
typedef struct Unit {
    Decl *decl;
    EntityVec defined;
    EntityVec needed; /* of the module's own */
    bool is_broken;
} Unit;

typedef struct TopLevel {
    VEC(Unit) units;
    BlockResolver block;
} TopLevel;

static EntityVec entities_since(EntityVec entities, int first) {
    return (EntityVec){entities.count > first ? entities.items + first : NULL,
                       entities.count - first, 0};
}

static bool any_broken(EntityVec entities) {
    VEC_EACH (i, entities) {
        if (entities.items[i]->is_broken) {
            return true;
        }
    }
    return false;
}

static void define_unit(Scope *scope, void *decl) {
    define_declaration(scope, decl);
}

static void resolve_unit_decl(Scope *scope, void *decl) {
    resolve_declaration(scope, decl);
}

static void resolve_unit(Scope *scope, Unit *unit) {
    int first = scope->declared_uses.count;
    unit->is_broken = unit->is_broken || !scope_attempt_top(scope, resolve_unit_decl, unit->decl);
    unit->needed = entities_since(scope->declared_uses, first);
}

static void spread_breakage(const TopLevel *top) {
    for (bool changed = diag_error_count() > 0; changed;) {
        changed = false;
        VEC_EACH (i, top->units) {
            Unit *unit = &top->units.items[i];
            unit->is_broken |= any_broken(unit->defined) || any_broken(unit->needed);
            for (int j = 0; unit->is_broken && j < unit->defined.count; j++) {
                changed |= !unit->defined.items[j]->is_broken;
                unit->defined.items[j]->is_broken = true;
            }
        }
    }
}

static void drop_broken(Module *module, const TopLevel *top) {
    Map dropped = {0};
    VEC_EACH (i, top->units) {
        const Unit *unit = &top->units.items[i];
        if (unit->is_broken) {
            DeclKind kind = unit->decl->kind;
            bool is_instance = kind == DECL_INSTANCE || kind == DECL_DERIVING;
            module->has_lost_instances |= is_instance;
            module->ast->is_unusable |= !is_instance && unit->defined.count == 0;
            map_put(&dropped, unit->decl, unit->decl);
        }
    }
    DeclVec decls = module->ast->body->decls;
    module->ast->body->decls = (DeclVec){0};
    VEC_EACH (i, decls) {
        if (!map_get(&dropped, decls.items[i])) {
            VEC_PUSH(module->ast->body->decls, decls.items[i]);
        }
    }
    EntityVec entities = module->entities;
    module->entities = (EntityVec){0};
    VEC_EACH (i, entities) {
        if (!entities.items[i]->is_broken || entities.items[i]->binding) {
            VEC_PUSH(module->entities, entities.items[i]);
        }
    }
}

static void define_units(Scope *scope, TopLevel *top) {
    DeclVec decls = scope->module->ast->body->decls;
    VEC_EACH (i, decls) {
        Unit unit = {.decl = decls.items[i]};
        DeclKind kind = unit.decl->kind;
        if (kind == DECL_BINDING || kind == DECL_SIGNATURE || kind == DECL_FIXITY) {
            continue;
        }
        int first = scope->module->entities.count;
        unit.is_broken = !scope_attempt_top(scope, define_unit, unit.decl);
        unit.defined = entities_since(scope->module->entities, first);
        VEC_PUSH(top->units, unit);
    }
}

void define_module(Module *module, const Module *wired, LibraryProbe probe) {
    Scope *scope = module->scope = NEW(Scope);
    scope->module = module;
    scope->probe = probe;
    module->definitions = NEW(EntityTable);
    module->has_lost_instances = module->ast->has_lost_instances;
    View own = {.module = module, .table = module->definitions, .qualifier = module->name};
    VEC_PUSH(scope->views, own);
    if (wired) {
        View syntax = {.module = wired, .table = wired->definitions, .qualifier = wired->name};
        VEC_PUSH(scope->views, syntax);
    }
    VEC_EACH (i, module->ast->doubtful) {
        scope_add_doubt(scope, module->ast->doubtful.items[i]);
    }
    TopLevel *top = scope->top = NEW(TopLevel);
    define_synonyms(scope);
    define_units(scope, top);
    top->block = start_top_block(scope, module->ast->body);
    link_synonym_fields(scope);
}

/* What defines something comes first, so that all other code knows what is broken. */
static void resolve_top_level(Scope *scope, TopLevel *top) {
    spread_breakage(top);
    define_top_patterns(&top->block);
    EntityVec needed_by_patterns = scope->declared_uses;
    VEC_EACH (i, top->units) {
        if (top->units.items[i].defined.count > 0) {
            resolve_unit(scope, &top->units.items[i]);
        }
    }
    spread_breakage(top);
    scope->module->ast->is_unusable |= any_broken(needed_by_patterns);
    finish_block(&top->block);
    VEC_EACH (i, top->units) {
        if (top->units.items[i].defined.count == 0) {
            resolve_unit(scope, &top->units.items[i]);
        }
    }
    finish_synonyms(scope);
    resolve_rules(scope);
}

void resolve_module(Module *module) {
    Scope *scope = module->scope;
    VEC_EACH (i, module->ast->imports) {
        add_import(scope, module->ast->imports.items[i], module->imports.items[i]);
    }
    resolve_top_level(scope, scope->top);
    resolve_exports(scope);
    if (diag_error_count() > 0) {
        drop_broken(module, scope->top);
    } else {
        warn_of_unused(scope, scope->top->block.graph);
    }
    module->resolved = true;
}
