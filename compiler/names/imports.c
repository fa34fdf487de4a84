/* Import and export lists. */
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"

static EntityVec all_children(const Entity *parent) {
    EntityVec children = {0};
    VEC_EACH (i, parent->children) {
        VEC_PUSH(children, parent->children.items[i]);
    }
    VEC_EACH (i, parent->fields) {
        VEC_PUSH(children, parent->fields.items[i]);
    }
    VEC_EACH (i, parent->associated) {
        VEC_PUSH(children, parent->associated.items[i]);
    }
    return children;
}

static Entity *listed_child(const Entity *parent, const Name *name) {
    Entity *child = entity_child(parent, name->text);
    if (!child) {
        diag_error(name->pos, "`%s` is not a %s of `%s`%s", name->text,
                   parent->kind == ENTITY_CLASS ? "method" : "constructor or field", parent->name,
                   suggest_among(all_children(parent), SPACE_VALUES, name->text));
    }
    return child;
}

static Namespace item_space(const Item *item) {
    return item->kind == ITEM_TYPE ? SPACE_TYPES : SPACE_VALUES;
}

/* `found` is what the name means as a value, or NULL. */
static void refuse_bare_constructor(const Name *name, const Entity *found) {
    if (found && found->kind == ENTITY_PATTERN) {
        diag_error(name->pos, "`%s` is a pattern synonym; list it as `pattern %s`", name->text,
                   name->text);
    }
    if (found && found->kind == ENTITY_CONSTRUCTOR) {
        diag_error(name->pos, "`%s` is a constructor; list it with its type, as in `%s(%s)`",
                   name->text, found->parent->name, name->text);
    }
}

/* Imports */

static _Noreturn void report_not_exported(const Module *module, Namespace space, const Name *name) {
    diag_error(name->pos, "module %s does not export `%s`%s", module->name, name->text,
               suggest_among(module->exports->entities, space, name->text));
}

/* The bundles of different modules may hold different things of one name. */
static Entity *exported_child(const EntityTable *exports, const Entity *parent, const Name *name) {
    EntityVec children = all_children(parent);
    VEC_EACH (i, children) {
        if (children.items[i]->name == name->text && table_has(exports, children.items[i])) {
            return children.items[i];
        }
    }
    return NULL;
}

typedef struct Selection {
    EntityTable *selected;
    const Module *module;
    const Item *item;
    bool hiding;
} Selection;

/* Adds what one item names to `selected`. Hiding something absent is no mistake. */
static void select_item(Scope *scope, void *context) {
    (void)scope;
    const Selection *selection = context;
    EntityTable *selected = selection->selected;
    const Module *module = selection->module;
    const Item *item = selection->item;
    bool hiding = selection->hiding;
    const EntityTable *exports = module->exports;
    Entity *entity = table_find(exports, item_space(item), item->name.text);
    Entity *as_value = table_find(exports, SPACE_VALUES, item->name.text);
    if (hiding && as_value && !item->all_children && item->children.count == 0) {
        table_add(selected, as_value);
    }
    if (!entity) {
        if (hiding) {
            return;
        }
        refuse_bare_constructor(&item->name, as_value);
        report_not_exported(module, item_space(item), &item->name);
    }
    table_add(selected, entity);
    EntityVec children = item->all_children ? all_children(entity) : (EntityVec){0};
    VEC_EACH (i, children) {
        if (table_has(exports, children.items[i])) {
            table_add(selected, children.items[i]);
        }
    }
    VEC_EACH (i, item->children) {
        const Name *name = &item->children.items[i];
        Entity *child = exported_child(exports, entity, name);
        if (child) {
            table_add(selected, child);
        } else if (!hiding) {
            listed_child(entity, name);
            report_not_exported(module, SPACE_VALUES, name);
        }
    }
}

static void doubt_item(Scope *scope, const Item *item) {
    scope_add_doubt(scope, item->name.text);
    VEC_EACH (i, item->children) {
        scope_add_doubt(scope, item->children.items[i].text);
    }
}

static const EntityTable *imported_table(Scope *scope, const Import *import, const Module *module) {
    if (!import->has_items) {
        return module->exports;
    }
    EntityTable *listed = NEW(EntityTable);
    VEC_EACH (i, import->items) {
        const Item *item = &import->items.items[i];
        if (!scope_attempt(scope, select_item,
                           &(Selection){listed, module, item, import->hiding})) {
            doubt_item(scope, item);
        }
    }
    if (!import->hiding) {
        return listed;
    }
    EntityTable *rest = NEW(EntityTable);
    EntityVec exported = module->exports->entities;
    VEC_EACH (i, exported) {
        if (!table_has(listed, exported.items[i])) {
            table_add(rest, exported.items[i]);
        }
    }
    return rest;
}

/* Note [The prompt]. A scope's first view is of its own definitions. */
static void follow(Scope *scope, const Scope *previous) {
    scope->views.items[0].hides_later = true;
    VEC_EACH (i, previous->views) {
        View view = previous->views.items[i];
        view.hides_later |= i == 0;
        view.import = NULL;
        VEC_PUSH(scope->views, view);
    }
}

void add_import(Scope *scope, const Import *import, const Module *module) {
    if (module == scope->module->previous) {
        follow(scope, module->scope);
        return;
    }
    View view = {
        .module = module,
        .table = imported_table(scope, import, module),
        .qualifier = import->alias ? import->alias : import->module,
        .qualified_only = import->qualified,
        .import = import,
        .used = NEW(Map),
    };
    VEC_PUSH(scope->views, view);
}

/* Exports */

static void export_entity(EntityTable *exports, Entity *entity, Pos pos) {
    const Entity *holder = table_add(exports, entity);
    if (holder != entity) {
        diag_error(pos, "two different things are exported as `%s`: one from %s and one from %s",
                   entity->name, holder->module->name, entity->module->name);
    }
}

static bool visible_unqualified(const Scope *scope, const Entity *entity) {
    VEC_EACH (i, scope->views) {
        const View *view = &scope->views.items[i];
        if (!view->qualified_only && table_has(view->table, entity)) {
            return true;
        }
    }
    return false;
}

/* `module M` exports whatever is in scope both as M.x and as x. */
static void export_module(const Scope *scope, EntityTable *exports, const Name *name) {
    bool imported = false;
    VEC_EACH (i, scope->views) {
        const View *view = &scope->views.items[i];
        if (view->qualifier != name->text) {
            continue;
        }
        imported = true;
        VEC_EACH (j, view->table->entities) {
            Entity *entity = view->table->entities.items[j];
            if (!entity->is_made_up &&
                (!view->qualified_only || visible_unqualified(scope, entity))) {
                if (view->import && scope_is_linted(scope)) {
                    map_put(view->used, entity, entity);
                }
                export_entity(exports, entity, name->pos);
            }
        }
    }
    if (!imported) {
        diag_error(name->pos, "module %s is exported but not imported", name->text);
    }
}

/* T(.., P) makes the pattern synonym P, or one of its fields, a child of T. */
static Entity *bundled_child(const Scope *scope, Entity *type, const Name *name) {
    Entity *child = entity_child(type, name->text);
    if (type->kind == ENTITY_CLASS || type->kind == ENTITY_SYNONYM || (child && !child->synonym)) {
        return NULL;
    }
    child = scope_find_global(scope, SPACE_VALUES, name);
    if (!child || !child->synonym) {
        return NULL;
    }
    VEC_PUSH(type->associated, child);
    return child;
}

static void export_item(Scope *scope, void *context) {
    Item *item = context;
    EntityTable *exports = scope->module->exports;
    if (item->kind == ITEM_MODULE) {
        export_module(scope, exports, &item->name);
        return;
    }
    if (item->kind == ITEM_TYPE && !scope_find(scope, SPACE_TYPES, &item->name)) {
        refuse_bare_constructor(&item->name, scope_find(scope, SPACE_VALUES, &item->name));
    }
    Entity *entity = resolve_name(scope, item_space(item), &item->name, "the exported name");
    export_entity(exports, entity, item->name.pos);
    EntityVec children = item->all_children ? all_children(entity) : (EntityVec){0};
    VEC_EACH (i, children) {
        if (scope_reaches(scope, children.items[i])) {
            export_entity(exports, children.items[i], item->name.pos);
        }
    }
    VEC_EACH (i, item->children) {
        Name *name = &item->children.items[i];
        Entity *child = bundled_child(scope, entity, name);
        child = child ? child : listed_child(entity, name);
        if (!scope_reaches(scope, child)) {
            diag_error(name->pos, "the exported name `%s` is not in scope", name->text);
        }
        export_entity(exports, child, name->pos);
        name->entity = child->is_broken ? NULL : child;
    }
}

void resolve_exports(Scope *scope) {
    Module *module = scope->module;
    /* Nothing can import a module with no header, and the loader looks for its `main`. */
    if (!module->ast->has_exports || !module->ast->has_header) {
        module->exports = module->definitions;
        return;
    }
    module->exports = NEW(EntityTable);
    VEC_EACH (i, module->ast->exports) {
        scope_attempt(scope, export_item, &module->ast->exports.items[i]);
    }
}
