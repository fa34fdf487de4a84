// Growable arrays in the arena. A zeroed vector is empty.
// Name each kind once, as in `typedef VEC(Expr *) ExprVec;`.
#ifndef KERR_COMPILER_BASE_VEC_H
#define KERR_COMPILER_BASE_VEC_H

#include <stddef.h>

#define VEC(type)                                                                                  \
    struct {                                                                                       \
        type *items;                                                                               \
        int count;                                                                                 \
        int capacity;                                                                              \
    }

// Returns storage with room for one more item than `count`.
void *vec_grow(void *items, int count, int *capacity, size_t item_size)
    __attribute__((returns_nonnull));

// The item is computed first, so it may itself push on the same vector.
#define VEC_PUSH(vec, item)                                                                        \
    do {                                                                                           \
        __typeof__(*(vec).items) vec_item = (item);                                                \
        __typeof__(vec) *vec_target = &(vec);                                                      \
        if (vec_target->count >= vec_target->capacity) {                                           \
            vec_target->items = vec_grow(vec_target->items, vec_target->count,                     \
                                         &vec_target->capacity, sizeof(__typeof__(vec_item)));     \
        }                                                                                          \
        vec_target->items[vec_target->count++] = vec_item;                                         \
    } while (0)

#define VEC_LAST(vec) ((vec).items[(vec).count - 1])
#define VEC_POP(vec) ((vec).items[--(vec).count])

// Runs a statement for each index: `VEC_EACH (i, args) { use(args.items[i]); }`.
#define VEC_EACH(index, vec) for (int index = 0; (index) < (vec).count; (index)++)

#endif
