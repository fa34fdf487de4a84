#include "gc/tasks.h"

#include "gc/layout.h"

_Static_assert(sizeof((KerrMutator *)0)->tasks == KERR_TASK_LISTS * sizeof(KerrTaskRoots *),
               "a mutator has a head for each list");

static void link_task(KerrMutator *mutator, KerrTaskList list, KerrTaskRoots *task) {
    KerrTaskRoots **head = &mutator->tasks[list];
    task->links[list] = (KerrTaskLink){*head, head};
    if (*head)
        (*head)->links[list].from = &task->links[list].next;
    *head = task;
}

static void unlink_task(KerrTaskList list, KerrTaskRoots *task) {
    KerrTaskLink link = task->links[list];
    KERR_ASSERT(*link.from == task, "the task is in the list");
    *link.from = link.next;
    if (link.next)
        link.next->links[list].from = link.from;
}

void kerr_gc_add_task(KerrMutator *mutator, KerrTaskRoots *task) {
    link_task(mutator, KERR_ALL_TASKS, task);
    kerr_gc_touch_task_slow(mutator, task);
}

void kerr_gc_touch_task_slow(KerrMutator *mutator, KerrTaskRoots *task) {
    link_task(mutator, KERR_TOUCHED_TASKS, task);
    task->touched = true;
}

static void untouch(KerrTaskRoots *task) {
    if (task->touched)
        unlink_task(KERR_TOUCHED_TASKS, task);
    task->touched = false;
}

void kerr_gc_remove_task(KerrHeap *heap, KerrTaskRoots *task) {
    KERR_ASSERT(!heap->marking, "no task goes while it may be reached");
    for (unsigned i = 0; task->touched && i < heap->options.workers; i++) {
        if (heap->threads[i].mutator->last_touched == task)
            heap->threads[i].mutator->last_touched = NULL;
    }
    untouch(task);
    unlink_task(KERR_ALL_TASKS, task);
}

void gc_rehome_tasks(KerrHeap *heap) {
    for (unsigned i = 0; i < heap->options.workers; i++) {
        KerrMutator *mutator = heap->threads[i].mutator;
        if (mutator->last_touched) {
            untouch(mutator->last_touched);
            kerr_gc_touch_task_slow(mutator, mutator->last_touched);
        }
        mutator->last_touched = NULL;
    }
}

void gc_each_task_in(KerrMutator *mutator, KerrTaskList list, KerrTaskVisitor *visit,
                     void *visitor) {
    KerrTaskRoots *next = mutator->tasks[list];
    while (next) {
        KerrTaskRoots *task = next;
        next = task->links[list].next;
        visit(visitor, task);
    }
}

void kerr_gc_each_task(KerrHeap *heap, KerrTaskVisitor *visit, void *visitor) {
    for (unsigned i = 0; i < heap->options.workers; i++)
        gc_each_task_in(heap->threads[i].mutator, KERR_ALL_TASKS, visit, visitor);
}

/* Makes every chunk above the oldest dirty one dirty too, looking no further than `end`. Returns
 * the first chunk after those. */
static KerrChunk *spread_dirt(KerrTaskRoots *task, const KerrChunk *end) {
    KerrChunk *rest = task->stack;
    for (KerrChunk *chunk = task->stack; chunk != end; chunk = chunk->older) {
        if (chunk->clean == GC_CHUNK_DIRTY)
            rest = chunk->older;
    }
    for (KerrChunk *chunk = task->stack; chunk != rest; chunk = chunk->older)
        chunk->clean = GC_CHUNK_DIRTY;
    return rest;
}

/* Returns whether the whole stack is free of young pointers. */
static bool settle_stack(KerrTaskRoots *task) {
    KerrChunk *end = task->stack;
    while (end && end->clean != GC_CHUNK_CLEAN)
        end = end->older;
    KerrChunk *rest = spread_dirt(task, end);
    /* The newest chunk changes without notice. */
    for (KerrChunk *chunk = rest; chunk != end; chunk = chunk->older)
        chunk->clean = chunk == task->stack ? GC_CHUNK_DIRTY : GC_CHUNK_CLEAN;
    return rest == task->stack;
}

static void settle_task(void *visitor, KerrTaskRoots *task) {
    KerrHeap *heap = visitor;
    bool is_quiet = settle_stack(task);
    for (size_t i = 0; i < KERR_TASK_SLOTS; i++)
        is_quiet &= !gc_contains(heap->young, task->slots[i]);
    if (is_quiet)
        untouch(task);
}

void gc_settle_tasks(KerrHeap *heap) {
    for (unsigned i = 0; i < heap->options.workers; i++)
        gc_each_task_in(heap->threads[i].mutator, KERR_TOUCHED_TASKS, settle_task, heap);
}

void gc_rejuvenate_task(KerrMutator *mutator, KerrTaskRoots *task) {
    if (!task->touched)
        kerr_gc_touch_task_slow(mutator, task);
    spread_dirt(task, NULL);
}

void gc_visit_chunk(KerrChunk *chunk, KerrSlotVisitor *visit, void *visitor) {
    KerrWord *frame = chunk->top;
    while (frame < chunk->base) {
        GcShape shape = gc_shape_of(frame);
        visit(visitor, frame + shape.first, shape.pointers);
        frame += shape.words;
    }
}
