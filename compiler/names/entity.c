#include "compiler/names/entity.h"

#include "compiler/base/arena.h"

Entity *entity_new(EntityKind kind, Symbol name, Pos pos) {
    static int last_id;
    Entity *entity = NEW(Entity);
    entity->kind = kind;
    entity->id = ++last_id;
    entity->name = name;
    entity->pos = pos;
    entity->fixity = (Fixity){ASSOC_LEFT, 9};
    return entity;
}

Entity *made_up_variable(Symbol name, Pos pos) {
    Entity *entity = entity_new(ENTITY_VARIABLE, name, pos);
    entity->is_made_up = true;
    return entity;
}

static Entity *find_named(EntityVec entities, Symbol name) {
    VEC_EACH (i, entities) {
        if (entities.items[i]->name == name) {
            return entities.items[i];
        }
    }
    return NULL;
}

Entity *entity_child(const Entity *parent, Symbol name) {
    Entity *child = find_named(parent->children, name);
    child = child ? child : find_named(parent->fields, name);
    return child ? child : find_named(parent->associated, name);
}

int entity_field_position(const Entity *constructor, const Entity *field) {
    ConFieldVec fields = constructor->constructor->fields;
    VEC_EACH (i, fields) {
        if (fields.items[i].name.entity == field) {
            return i;
        }
    }
    return -1;
}

Name entity_name(Entity *entity, Pos pos) {
    return (Name){.pos = pos, .text = entity->name, .entity = entity};
}
