#include "compiler/names/scope.h"

#include "compiler/base/arena.h"

const char *name_spelling(const Name *name) {
    return name->qualifier ? arena_format("%s.%s", name->qualifier, name->text) : name->text;
}

bool scope_has_extension(const Scope *scope, Extension extension) {
    return extension_on(scope->module->ast->extensions, extension);
}

void scope_leave(Scope *scope, int mark) {
    while (scope->shadows.count > mark) {
        Shadow shadow = VEC_POP(scope->shadows);
        map_put(&scope->locals[namespace_of(shadow.entity)], shadow.entity->name, shadow.hidden);
    }
}

Entity *scope_find_local(const Scope *scope, Namespace space, Symbol name) {
    return map_get(&scope->locals[space], name);
}

void scope_bind(Scope *scope, Entity *entity) {
    Namespace space = namespace_of(entity);
    Shadow shadow = {entity, scope_find_local(scope, space, entity->name)};
    entity->depth = scope->shadows.count;
    VEC_PUSH(scope->shadows, shadow);
    map_put(&scope->locals[space], entity->name, entity);
}

static Entity *entity_for_binder(EntityKind kind, Name *name) {
    if (name->qualifier) {
        diag_error(name->pos, "a definition cannot have the qualified name `%s`",
                   name_spelling(name));
    }
    name->entity = entity_new(kind, name->text, name->pos);
    return name->entity;
}

static _Noreturn void report_duplicate(const Entity *one, const Entity *other) {
    bool in_order = one->pos.line != other->pos.line ? one->pos.line < other->pos.line
                                                     : one->pos.column < other->pos.column;
    Pos first = in_order ? one->pos : other->pos;
    Pos second = in_order ? other->pos : one->pos;
    diag_error(second, "`%s` is defined twice; the first definition is at line %d, column %d",
               one->name, first.line, first.column);
}

Entity *scope_define_local(Scope *scope, EntityKind kind, Name *name, int mark) {
    Entity *entity = entity_for_binder(kind, name);
    Entity *previous = scope_find_local(scope, namespace_of(entity), entity->name);
    if (previous && previous->depth >= mark) {
        report_duplicate(previous, entity);
    }
    scope_bind(scope, entity);
    return entity;
}

Entity *scope_define_global(Scope *scope, EntityKind kind, Name *name) {
    Entity *entity = entity_for_binder(kind, name);
    entity->module = scope->module;
    Entity *holder = table_add(scope->module->definitions, entity);
    if (holder != entity) {
        report_duplicate(holder, entity);
    }
    VEC_PUSH(scope->module->entities, entity);
    return entity;
}

static const char *describe_origin(const Scope *scope, const View *view, const Entity *entity) {
    if (view->module == scope->module) {
        return arena_format("`%s.%s`, defined at line %d", view->qualifier, entity->name,
                            entity->pos.line);
    }
    return arena_format("`%s.%s`, imported from %s", view->qualifier, entity->name,
                        view->module->name);
}

Entity *scope_find_global(const Scope *scope, Namespace space, const Name *name) {
    Entity *found = NULL;
    const View *found_in = NULL;
    VEC_EACH (i, scope->views) {
        const View *view = &scope->views.items[i];
        if (name->qualifier ? view->qualifier != name->qualifier : view->qualified_only) {
            continue;
        }
        Entity *entity = table_find(view->table, space, name->text);
        if (!entity || entity == found) {
            continue;
        }
        if (found) {
            diag_error(name->pos, "`%s` is ambiguous\nit could be %s\nor %s", name_spelling(name),
                       describe_origin(scope, found_in, found),
                       describe_origin(scope, view, entity));
        }
        found = entity;
        found_in = view;
    }
    return found;
}

Entity *scope_find(Scope *scope, Namespace space, const Name *name) {
    if (name->qualifier) {
        return scope_find_global(scope, space, name);
    }
    Entity *entity = scope_find_local(scope, space, name->text);
    if (!entity) {
        entity = map_get(&scope->unqualified[space], name->text);
    }
    if (!entity) {
        entity = scope_find_global(scope, space, name);
        map_put(&scope->unqualified[space], name->text, entity);
    }
    return entity;
}

bool scope_reaches(const Scope *scope, const Entity *entity) {
    VEC_EACH (i, scope->views) {
        if (table_has(scope->views.items[i].table, entity)) {
            return true;
        }
    }
    return false;
}
