#include "compiler/base/arena.h"
#include "compiler/names/groups.h"
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"

Entity *resolve_name(Scope *scope, Namespace space, Name *name, const char *noun) {
    Entity *entity = scope_find(scope, space, name);
    if (!entity) {
        diag_error(name->pos, "%s `%s` is not in scope%s", noun, name_spelling(name),
                   suggest_for_unknown(scope, space, name));
    }
    if (entity->node) {
        binding_node_used(entity);
    }
    name->entity = entity;
    return entity;
}

void check_tuple_size(int size, Pos pos) {
    if (size > MAX_TUPLE_SIZE) {
        diag_error(pos, "this tuple has %d components; the limit is %d", size, MAX_TUPLE_SIZE);
    }
}

Scope *resolve_module(Module *module, const Module *wired, LibraryProbe probe) {
    Scope *scope = NEW(Scope);
    scope->module = module;
    scope->probe = probe;
    module->scope = scope;
    module->definitions = NEW(EntityTable);
    View own = {.module = module, .table = module->definitions, .qualifier = module->name};
    VEC_PUSH(scope->views, own);
    if (wired) {
        View syntax = {.module = wired, .table = wired->definitions, .qualifier = wired->name};
        VEC_PUSH(scope->views, syntax);
    }
    VEC_EACH (i, module->imports) {
        add_import(scope, module->ast->imports.items[i], module->imports.items[i]);
    }
    resolve_top_block(scope, module->ast->body);
    module->exports = resolve_exports(scope);
    module->resolved = true;
    return scope;
}
