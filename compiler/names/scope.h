/* What is in scope at one point of the module being resolved.
 *
 * An import is a view of the other module's export table and is not copied, so the
 * cost of a module follows the names that it uses, not the names that it could use. */
#ifndef KERR_COMPILER_NAMES_SCOPE_H
#define KERR_COMPILER_NAMES_SCOPE_H

#include "compiler/names/names.h"
#include "compiler/names/table.h"

/* An import, or the module's own definitions. */
typedef struct View {
    const Module *module;
    const EntityTable *table;
    Symbol qualifier;
    bool qualified_only;
    bool hides_later;     /* what it has is never ambiguous with a later view */
    const Import *import; /* NULL for what needs no import */
    Map *used;            /* the entities that the module needs this import for */
} View;

typedef struct Shadow {
    Entity *entity;
    Entity *hidden; /* the local that had the same name, or NULL */
} Shadow;

/* Loads a library module to see what it exports. Returns NULL if there is none. */
typedef struct LibraryProbe {
    Module *(*load)(void *context, const char *name);
    void *context;
} LibraryProbe;

typedef struct Scope {
    Module *module;
    LibraryProbe probe;
    VEC(View) views;
    Map unqualified[SPACE_COUNT]; /* top-level names already looked up */
    Map locals[SPACE_COUNT];
    VEC(Shadow) shadows; /* the locals in scope, innermost last */
    struct TopLevel *top;
    Map doubts; /* names that are missing because of a mistake that has been reported */
    int lost_patterns;
    Entity *splicer; /* inside a typed quote: what its splices call */

    /* Each of these only grows, so a construct can find what was added while it was resolved. */
    VEC(Name *) local_uses;
    EntityVec declared_uses; /* of the module's own types, classes and their parts */
    EntityVec variables;     /* the locals, if the module is linted */
} Scope;

/* Marks the start of a construct that binds locals; scope_leave ends it. */
static inline int scope_enter(const Scope *scope) {
    return scope->shadows.count;
}
void scope_leave(Scope *scope, int mark);

/* Brings an existing local variable or type variable into scope. */
void scope_bind(Scope *scope, Entity *entity);
/* Makes the entity for a binder and binds it. The name must be new since `mark`. */
Entity *scope_define_local(Scope *scope, EntityKind kind, Name *name, int mark);
/* The same for a top-level definition. */
Entity *scope_define_global(Scope *scope, EntityKind kind, Name *name);

/* These return NULL for an unknown name. An ambiguous one is an error. */
Entity *scope_find_local(const Scope *scope, Namespace space, Symbol name);
Entity *scope_find_global(const Scope *scope, Namespace space, const Name *name);
Entity *scope_find(Scope *scope, Namespace space, const Name *name);

/* Like scope_find_global, but it counts as no use, and of ambiguous meanings it gives the first. */
Entity *scope_peek_global(const Scope *scope, Namespace space, const Name *name);

/* Whether some name, perhaps a qualified one, stands for this top-level entity. */
bool scope_reaches(const Scope *scope, const Entity *entity);

bool scope_has_extension(const Scope *scope, Extension extension);

/* Whether the module has more than the default warnings on. */
bool scope_is_linted(const Scope *scope);

void scope_add_doubt(Scope *scope, Symbol name);
bool scope_doubts(const Scope *scope, Symbol name);

/* These run `action`. If it gives up at a mistake, they put the locals back and return false.
 * The first lets a mistake in the library go on outward, which spares its cost at every node. */
typedef void ScopeAction(Scope *scope, void *context);
bool scope_attempt(Scope *scope, ScopeAction *action, void *context);
bool scope_attempt_top(Scope *scope, ScopeAction *action, void *context);

/* The name as the user wrote it, with its qualifier. */
const char *name_spelling(const Name *name);

#endif
