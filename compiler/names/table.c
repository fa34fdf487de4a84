#include "compiler/names/table.h"

Entity *table_add(EntityTable *table, Entity *entity) {
    Namespace space = namespace_of(entity);
    Entity *holder = table_find(table, space, entity->name);
    if (holder) {
        return holder;
    }
    map_put(&table->by_name[space], entity->name, entity);
    VEC_PUSH(table->entities, entity);
    return entity;
}
