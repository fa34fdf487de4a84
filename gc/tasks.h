/* What a collection does with the workers' lists of tasks. See Note [Task lists]. */
#ifndef KERR_GC_TASKS_H
#define KERR_GC_TASKS_H

#include "gc/state.h"

/* The values of KerrChunk's `clean`. */
enum {
    GC_CHUNK_DIRTY,
    GC_CHUNK_SCANNED, /* during a collection: no young pointer here, but older chunks may have */
    GC_CHUNK_CLEAN
};

/* A thread that gives away a long list of tasks keeps this many. */
#define GC_TASK_BATCH 64

/* Gives each worker the task that it ran last, whose young objects are in that worker's cache. */
void gc_rehome_tasks(KerrHeap *heap);

/* A visitor may take the task that it gets off the list. */
void gc_each_task_in(KerrMutator *mutator, KerrTaskList list, KerrTaskVisitor *visit,
                     void *visitor);

/* After copying: finds the chunks and tasks that later young collections can skip. */
void gc_settle_tasks(KerrHeap *heap);

/* After marking: makes the next young collection scan a task down to its oldest dirty chunk. */
void gc_rejuvenate_task(KerrMutator *mutator, KerrTaskRoots *task);

/* Visits the pointers of each frame. */
void gc_visit_chunk(KerrChunk *chunk, KerrSlotVisitor *visit, void *visitor);

GC_INLINE size_t gc_chunk_words(const KerrChunk *chunk) {
    return (size_t)(chunk->base - chunk->top);
}

#endif
