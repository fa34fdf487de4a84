#include "compiler/names/builtin.h"

#include "compiler/names/table.h"

static EntityTable builtins;

void builtins_reset(void) {
    builtins = (EntityTable){0};
}

void builtins_add(const Module *module) {
    VEC_EACH (i, module->entities) {
        table_add(&builtins, module->entities.items[i]);
    }
}

Entity *builtin_find_value(const char *name) {
    return table_find(&builtins, SPACE_VALUES, symbol(name));
}

Entity *builtin_find_type(const char *name) {
    return table_find(&builtins, SPACE_TYPES, symbol(name));
}

static Entity *required(Entity *entity, const char *name) {
    if (!entity) {
        diag_error((Pos){0}, "Kerr's library does not define `%s`, which the compiler needs", name);
    }
    return entity;
}

Entity *builtin_value(const char *name) {
    return required(builtin_find_value(name), name);
}

Entity *builtin_type(const char *name) {
    return required(builtin_find_type(name), name);
}
