#include "compiler/base/vec.h"

#include "compiler/base/arena.h"

#include <string.h>

void *vec_grow(void *items, int count, int *capacity, size_t item_size) {
    *capacity = count < 2 ? 2 : count * 2;
    void *grown = arena_alloc((size_t)*capacity * item_size);
    return count ? memcpy(grown, items, (size_t)count * item_size) : grown;
}
