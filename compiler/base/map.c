#include "compiler/base/map.h"

#include "compiler/base/arena.h"

#include <stdint.h>

static MapEntry *find_slot(const Map *map, const void *key) {
    size_t mask = map->capacity - 1;
    size_t index = (size_t)(((uintptr_t)key * 0x9E3779B97F4A7C15U) >> 32) & mask;
    while (map->entries[index].key && map->entries[index].key != key) {
        index = (index + 1) & mask;
    }
    return &map->entries[index];
}

static void grow(Map *map) {
    Map old = *map;
    map->capacity = old.capacity ? old.capacity * 2 : 8;
    map->entries = NEW_ARRAY(MapEntry, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.entries[i].key) {
            *find_slot(map, old.entries[i].key) = old.entries[i];
        }
    }
}

void *map_get(const Map *map, const void *key) {
    return map->capacity ? find_slot(map, key)->value : NULL;
}

void map_put(Map *map, const void *key, void *value) {
    if (map->count * 2 >= map->capacity) {
        grow(map);
    }
    MapEntry *slot = find_slot(map, key);
    if (!slot->key) {
        map->count++;
    }
    *slot = (MapEntry){key, value};
}
