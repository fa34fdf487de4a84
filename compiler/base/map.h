// Hash tables in the arena, keyed by pointer identity. A zeroed map is empty.
// There is no iteration: its order would follow addresses and make output vary between runs.
#ifndef KERR_COMPILER_BASE_MAP_H
#define KERR_COMPILER_BASE_MAP_H

#include <stddef.h>

typedef struct {
    const void *key;
    void *value;
} MapEntry;

typedef struct {
    MapEntry *entries;
    size_t count;
    size_t capacity; // Zero or a power of two.
} Map;

// Returns NULL for an absent key. Keys are never NULL.
void *map_get(const Map *map, const void *key);
void map_put(Map *map, const void *key, void *value);

#endif
