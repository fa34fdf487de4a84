#include "compiler/names/unused.h"

#include "compiler/names/resolve.h"

/* A leading underscore says that a name is not meant to be used. */
static bool is_exempt(const Entity *entity) {
    return entity->is_made_up || entity->name[0] == '_' || symbol_is_implicit(entity->name);
}

/* A binding that only unused bindings mention is unused too. */
static bool is_needed(const Entity *entity) {
    return entity->is_used && (!entity->node || binding_node_is_needed(entity->node));
}

static void warn_of_local(const Entity *local) {
    if (is_exempt(local)) {
        return;
    }
    if (!is_needed(local)) {
        diag_warning(local->binding ? WARN_UNUSED_LOCAL_BINDS : WARN_UNUSED_MATCHES, local->pos,
                     "`%s` is defined but not used", local->name);
    }
    if (local->shadowed) {
        diag_warning(WARN_NAME_SHADOWING, local->pos, "this `%s` shadows %s", local->name,
                     describe_shadowed(local));
    }
}

const char *describe_shadowed(const Entity *local) {
    const Entity *outer = local->shadowed;
    if (outer->pos.source == local->pos.source) {
        return arena_format("the one at line %d", outer->pos.line);
    }
    return "an imported one";
}

/* A derived instance, such as Read or Enum, may make any constructor. */
static bool is_derived_for(const Entity *entity) {
    return entity->parent && entity->decl->kind == DECL_DATA &&
           entity->decl->data->deriving.count > 0;
}

static bool any_used(EntityVec entities) {
    VEC_EACH (i, entities) {
        if (entities.items[i]->is_used) {
            return true;
        }
    }
    return false;
}

static void warn_of_global(const Entity *entity) {
    if (!is_exempt(entity) && !is_needed(entity) && !is_derived_for(entity) &&
        entity->kind != ENTITY_METHOD && !entity->synonym && !any_used(entity->children) &&
        !any_used(entity->fields)) {
        diag_warning(WARN_UNUSED_TOP_BINDS, entity->pos, "`%s` is defined but not used",
                     entity->name);
    }
}

static bool any_imported_use(const View *view, EntityVec entities) {
    VEC_EACH (i, entities) {
        if (map_get(view->used, entities.items[i])) {
            return true;
        }
    }
    return false;
}

static bool item_is_used(const View *view, const Item *item) {
    Namespace space = item->kind == ITEM_TYPE ? SPACE_TYPES : SPACE_VALUES;
    const Entity *entity = table_find(view->table, space, item->name.text);
    return map_get(view->used, entity) || any_imported_use(view, entity->children) ||
           any_imported_use(view, entity->fields) || any_imported_use(view, entity->associated);
}

static void warn_of_import(const View *view) {
    const Import *import = view->import;
    bool is_listed = import->has_items && !import->hiding;
    bool only_hides = import->hiding && import->module == symbol("Prelude");
    if (import->is_implicit || only_hides || (is_listed && import->items.count == 0)) {
        return;
    }
    if (view->used->count == 0) {
        diag_warning(
            WARN_UNUSED_IMPORTS, import->pos,
            "the import of %s is not needed\nfor its instances alone, write `import %s ()`",
            import->module, import->module);
        return;
    }
    for (int i = 0; is_listed && i < import->items.count; i++) {
        const Item *item = &import->items.items[i];
        if (!item_is_used(view, item)) {
            diag_warning(WARN_UNUSED_IMPORTS, item->name.pos,
                         "the import of `%s` from %s is not needed", item->name.text,
                         import->module);
        }
    }
}

static void mark_roots(const Scope *scope, const BindingGraph *top_level) {
    const Module *module = scope->module;
    VEC_EACH (i, module->entities) {
        Entity *entity = module->entities.items[i];
        bool is_root = module->ast->has_header ? table_has(module->exports, entity)
                                               : entity->name == symbol("main");
        if (is_root || entity->is_made_up) {
            entity->is_used = true;
            if (entity->node && entity->node->graph == top_level) {
                binding_node_used(entity);
            }
        }
    }
}

void warn_of_unused(const Scope *scope, const BindingGraph *top_level) {
    const Module *module = scope->module;
    if (!scope_is_linted(scope)) {
        return;
    }
    mark_roots(scope, top_level);
    VEC_EACH (i, scope->variables) {
        warn_of_local(scope->variables.items[i]);
    }
    VEC_EACH (i, module->entities) {
        warn_of_global(module->entities.items[i]);
    }
    VEC_EACH (i, scope->views) {
        if (scope->views.items[i].import) {
            warn_of_import(&scope->views.items[i]);
        }
    }
    VEC_EACH (i, module->ast->body->decls) {
        const Decl *decl = module->ast->body->decls.items[i];
        if (decl->kind == DECL_INSTANCE) {
            warn_of_missing_methods(decl->instance, decl->pos);
        }
    }
}
