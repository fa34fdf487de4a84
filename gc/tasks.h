/* The heap's lists of tasks, which let a young collection skip those that have not run. */
#ifndef KERR_GC_TASKS_H
#define KERR_GC_TASKS_H

#include "gc/state.h"

/* Collections after which an unchanged chunk or task has no young pointer. */
#define GC_CLEAN_AGE 2

void gc_init_tasks(GcTasks *tasks);

/* These run while the world is stopped. A visitor may remove the task that it is given. */
void gc_each_task(KerrHeap *heap, KerrTaskVisitor *visit, void *visitor);
void gc_each_recent_task(KerrHeap *heap, KerrTaskVisitor *visit, void *visitor);

/* Counts one more young collection for every task. */
void gc_age_tasks(KerrHeap *heap);

/* Makes the next young collections scan a task down to its oldest chunk of age 0. */
void gc_rejuvenate_task(KerrHeap *heap, KerrTaskRoots *task);

/* Visits the pointers of each frame. */
void gc_visit_chunk(KerrChunk *chunk, KerrSlotVisitor *visit, void *visitor);

GC_INLINE size_t gc_chunk_words(const KerrChunk *chunk) {
    return (size_t)(chunk->base - chunk->top);
}

#endif
