#include "prims/scratch.h"

#include "gc/gc.h"
#include "os/memory.h"

#include <gmp.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

/* Precedes each allocation. There are few at a time, and the newest is usually freed first. */
typedef struct Piece {
    struct Piece *older;
    size_t bytes;
} Piece;

typedef struct Scratch {
    ScratchBudget *budget;
    Piece *newest;
    size_t bytes;
    ScratchOutcome outcome;
    jmp_buf escape;
} Scratch;

/* NULL outside kerr_with_scratch, where the three functions below are plain malloc and free. */
static _Thread_local Scratch *current;

static _Noreturn void give_up(ScratchOutcome outcome) {
    current->outcome = outcome;
    longjmp(current->escape, 1);
}

static void *allocate(size_t bytes) {
    if (!current)
        return kerr_must_allocate(bytes);
    ScratchBudget *budget = current->budget;
    if (atomic_load_explicit(&budget->cancelled, memory_order_relaxed))
        give_up(SCRATCH_CANCELLED);
    bool is_allowed = kerr_gc_borrow(budget->heap, bytes) <= budget->ceiling;
    Piece *piece = is_allowed ? malloc(sizeof *piece + bytes) : NULL;
    if (!piece) {
        kerr_gc_repay(budget->heap, bytes);
        budget->needed = current->bytes + bytes;
        give_up(SCRATCH_EXHAUSTED);
    }
    *piece = (Piece){current->newest, bytes};
    current->newest = piece;
    current->bytes += bytes;
    return piece + 1;
}

static void drop(Piece **link) {
    Piece *piece = *link;
    *link = piece->older;
    current->bytes -= piece->bytes;
    kerr_gc_repay(current->budget->heap, piece->bytes);
    free(piece);
}

static void release(void *memory, size_t bytes) {
    (void)bytes;
    if (!current) {
        free(memory);
        return;
    }
    Piece **link = &current->newest;
    while (*link + 1 != memory)
        link = &(*link)->older;
    drop(link);
}

static void *resize(void *memory, size_t old_bytes, size_t bytes) {
    if (!current)
        return kerr_must_reallocate(memory, bytes);
    void *moved = memcpy(allocate(bytes), memory, old_bytes < bytes ? old_bytes : bytes);
    release(memory, old_bytes);
    return moved;
}

/* GMP allows this only while no thread is using it. */
static __attribute__((constructor)) void replace_allocator(void) {
    mp_set_memory_functions(allocate, resize, release);
}

ScratchOutcome kerr_with_scratch(ScratchBudget *budget, void (*compute)(void *), void *argument) {
    Scratch scratch = {.budget = budget, .outcome = SCRATCH_FINISHED};
    current = &scratch;
    if (setjmp(scratch.escape) == 0)
        compute(argument);
    while (current->newest)
        drop(&current->newest);
    ScratchOutcome outcome = current->outcome;
    current = NULL;
    return outcome;
}
