/* A set of top-level entities, by name: what a module defines, exports or imports. */
#ifndef KERR_COMPILER_NAMES_TABLE_H
#define KERR_COMPILER_NAMES_TABLE_H

#include "compiler/base/map.h"
#include "compiler/names/entity.h"

typedef enum {
    SPACE_VALUES,
    SPACE_TYPES,
    SPACE_COUNT
} Namespace;

/* A zeroed table is empty. */
typedef struct EntityTable {
    Map by_name[SPACE_COUNT];
    EntityVec entities; /* in the order added */
} EntityTable;

static inline Namespace namespace_of(const Entity *entity) {
    return entity_is_type(entity) ? SPACE_TYPES : SPACE_VALUES;
}

static inline Entity *table_find(const EntityTable *table, Namespace space, Symbol name) {
    return map_get(&table->by_name[space], name);
}

static inline bool table_has(const EntityTable *table, const Entity *entity) {
    return table_find(table, namespace_of(entity), entity->name) == entity;
}

/* Adds `entity` unless its name is taken. Returns the entity that now has the name. */
Entity *table_add(EntityTable *table, Entity *entity);

#endif
