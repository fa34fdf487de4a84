#include "bench/collector/mark_stack.h"

#include "gc/bitmap.h"
#include "gc/blocks.h"
#include "os/clock.h"

#include <stdlib.h>

/* The stack is kept between runs, so that the baseline does not pay for growing it. */
static KerrWord *stack;
static size_t capacity;

static void grow_stack(void) {
    capacity = gc_max(2 * capacity, (size_t)2 * KERR_MAX_OBJECT_WORDS);
    KerrWord *bigger = realloc(stack, capacity * sizeof *stack);
    if (!bigger)
        kerr_panic(__func__, "no memory for the mark stack");
    stack = bigger;
}

StackMarking mark_with_stack(KerrHeap *heap, KerrWord root) {
    const GcBitmap marks = gc_marks(heap);
    const GcRange all = heap->all;
    size_t words = 0;
    size_t depth = 0;
    if (!stack)
        grow_stack();
    uint64_t start = kerr_now();
    stack[depth++] = root;
    while (depth > 0) {
        KerrWord pointer = stack[--depth];
        if (gc_bit_test(marks, pointer))
            continue;
        gc_bit_set(marks, pointer);
        const KerrWord *object = kerr_untag(pointer);
        const KerrInfo *info = kerr_value_info(pointer);
        words += info->words;
        if (depth + info->pointers > capacity)
            grow_stack();
        /* Last to first, so that objects come off in the order that they lie in memory. */
        for (size_t i = info->pointers; i > 0; i--) {
            if (gc_contains(all, object[i]))
                stack[depth++] = object[i];
        }
    }
    uint64_t ns = kerr_now() - start;
    gc_bits_clear(marks, gc_old_extent(heap));
    return (StackMarking){words, capacity * sizeof *stack, ns};
}
