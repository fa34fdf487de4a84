#include "compiler/names/scope.h"

#include "compiler/base/arena.h"

const char *name_spelling(const Name *name) {
    return name->qualifier ? arena_format("%s.%s", name->qualifier, name->text) : name->text;
}

bool scope_has_extension(const Scope *scope, Extension extension) {
    return extension_on(scope->module->ast->extensions, extension);
}

bool scope_is_linted(const Scope *scope) {
    const Source *source = scope->module->ast->pos.source;
    return source && source->warnings.on != 0;
}

void scope_add_doubt(Scope *scope, Symbol name) {
    map_put(&scope->doubts, name, scope);
}

bool scope_doubts(const Scope *scope, Symbol name) {
    return map_get(&scope->doubts, name) != NULL;
}

typedef struct Attempt {
    Scope *scope;
    ScopeAction *action;
    void *context;
} Attempt;

static void run_attempt(void *context) {
    const Attempt *attempt = context;
    attempt->action(attempt->scope, attempt->context);
}

bool scope_attempt(Scope *scope, ScopeAction *action, void *context) {
    if (scope->module->is_library) {
        action(scope, context);
        return true;
    }
    int mark = scope_enter(scope);
    bool finished = diag_attempt(run_attempt, &(Attempt){scope, action, context});
    if (!finished) {
        scope_leave(scope, mark);
    }
    return finished;
}

bool scope_attempt_top(Scope *scope, ScopeAction *action, void *context) {
    bool finished = diag_attempt(run_attempt, &(Attempt){scope, action, context});
    if (!finished) {
        scope_leave(scope, 0);
        scope->locals[SPACE_TYPES] = (Map){0};
    }
    return finished;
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
    name->entity->is_made_up = name->is_made_up;
    return name->entity;
}

/* A use could mean either, so both are broken. */
static void report_duplicate(Entity *one, Entity *other) {
    one->is_broken = other->is_broken = true;
    bool in_order = one->pos.line != other->pos.line ? one->pos.line < other->pos.line
                                                     : one->pos.column < other->pos.column;
    Pos first = in_order ? one->pos : other->pos;
    Pos second = in_order ? other->pos : one->pos;
    diag_report(second, "`%s` is defined twice; the first definition is at line %d, column %d",
                one->name, first.line, first.column);
}

Entity *scope_define_local(Scope *scope, EntityKind kind, Name *name, int mark) {
    Entity *entity = entity_for_binder(kind, name);
    Entity *previous = scope_find_local(scope, namespace_of(entity), entity->name);
    if (previous && previous->depth >= mark) {
        report_duplicate(previous, entity);
    }
    if (kind == ENTITY_VARIABLE && scope_is_linted(scope)) {
        VEC_PUSH(scope->variables, entity);
        previous = previous ? previous : scope_peek_global(scope, SPACE_VALUES, name);
    }
    /* In an mdo, a variable hides only its own stand-in. */
    bool is_stand_in = previous && previous->pos.line == name->pos.line &&
                       previous->pos.column == name->pos.column && !previous->module;
    entity->shadowed = is_stand_in ? previous->shadowed : previous;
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
    if (kind != ENTITY_PATTERN) {
        VEC_PUSH(scope->module->entities, entity);
    }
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

static Entity *find_in_view(const View *view, Namespace space, const Name *name) {
    bool applies = name->qualifier ? view->qualifier == name->qualifier : !view->qualified_only;
    return applies ? table_find(view->table, space, name->text) : NULL;
}

/* Of the imports that give an entity, the one that counts as needed is the least selective. */
static const View *better_view(const View *first, const View *second) {
    if (!first || !first->import || !second->import) {
        return first ? first : second;
    }
    bool first_lists = first->import->has_items && !first->import->hiding;
    bool second_lists = second->import->has_items && !second->import->hiding;
    return second->import->is_implicit || (first_lists && !second_lists) ? second : first;
}

static void mark_needed(const Scope *scope, const View *view, const Entity *entity) {
    if (view && view->import && scope_is_linted(scope)) {
        map_put(view->used, entity, (void *)entity);
    }
}

/* A program's own name hides one that a library offers unasked, so that adding to a library breaks
 * no program. The Prelude does not grow. */
static bool gives_way(const View *view, const Entity *entity) {
    if (!view->import || !entity->module || !entity->module->is_library ||
        view->module->name == symbol("Prelude")) {
        return false;
    }
    return !view->import->has_items || view->import->hiding || entity->synonym;
}

static bool program_offers(const Scope *scope, Namespace space, const Name *name) {
    VEC_EACH (i, scope->views) {
        const Entity *entity = find_in_view(&scope->views.items[i], space, name);
        if (entity && entity->module && !entity->module->is_library) {
            return true;
        }
    }
    return false;
}

Entity *scope_find_global(const Scope *scope, Namespace space, const Name *name) {
    Entity *found = NULL;
    const View *found_in = NULL;
    VEC_EACH (i, scope->views) {
        const View *view = &scope->views.items[i];
        Entity *entity = find_in_view(view, space, name);
        if (!entity || (!scope->module->is_library && gives_way(view, entity) &&
                        program_offers(scope, space, name))) {
            continue;
        }
        /* What a pattern synonym stands for is its own module's, which comes first. */
        if (entity->is_made_up || view->hides_later) {
            return entity;
        }
        if (found && entity != found) {
            diag_error(name->pos, "`%s` is ambiguous\nit could be %s\nor %s", name_spelling(name),
                       describe_origin(scope, found_in, found),
                       describe_origin(scope, view, entity));
        }
        found = entity;
        found_in = better_view(found_in, view);
    }
    mark_needed(scope, found_in, found);
    return found;
}

Entity *scope_peek_global(const Scope *scope, Namespace space, const Name *name) {
    Entity *found = NULL;
    for (int i = 0; !found && i < scope->views.count; i++) {
        found = find_in_view(&scope->views.items[i], space, name);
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
    const View *best = NULL;
    VEC_EACH (i, scope->views) {
        if (table_has(scope->views.items[i].table, entity)) {
            best = better_view(best, &scope->views.items[i]);
        }
    }
    mark_needed(scope, best, entity);
    return best != NULL;
}
