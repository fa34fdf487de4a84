#include "gc/tasks.h"

#include "gc/layout.h"

static void make_empty(KerrTaskRoots *list) {
    list->next = list;
    list->previous = list;
}

static void unlink_task(KerrTaskRoots *task) {
    task->previous->next = task->next;
    task->next->previous = task->previous;
}

static void link_task(KerrTaskRoots *list, KerrTaskRoots *task) {
    task->previous = list;
    task->next = list->next;
    list->next->previous = task;
    list->next = task;
}

static void list_as_touched(GcTasks *tasks, KerrTaskRoots *task) {
    link_task(&tasks->touched, task);
    /* Relaxed: a stale `false` only sends a reader to the lock. */
    __atomic_store_n(&task->touched, true, __ATOMIC_RELAXED);
}

void gc_init_tasks(GcTasks *tasks) {
    pthread_mutex_init(&tasks->lock, NULL);
    make_empty(&tasks->touched);
    make_empty(&tasks->quiet);
}

void kerr_gc_add_task(KerrHeap *heap, KerrTaskRoots *task) {
    pthread_mutex_lock(&heap->tasks.lock);
    list_as_touched(&heap->tasks, task);
    pthread_mutex_unlock(&heap->tasks.lock);
}

void kerr_gc_touch_task(KerrHeap *heap, KerrTaskRoots *task) {
    if (__atomic_load_n(&task->touched, __ATOMIC_RELAXED))
        return;
    pthread_mutex_lock(&heap->tasks.lock);
    unlink_task(task);
    list_as_touched(&heap->tasks, task);
    pthread_mutex_unlock(&heap->tasks.lock);
}

void kerr_gc_remove_task(KerrHeap *heap, KerrTaskRoots *task) {
    pthread_mutex_lock(&heap->tasks.lock);
    unlink_task(task);
    pthread_mutex_unlock(&heap->tasks.lock);
}

static void each_in_list(KerrTaskRoots *list, KerrTaskVisitor *visit, void *visitor) {
    KerrTaskRoots *next = list->next;
    while (next != list) {
        KerrTaskRoots *task = next;
        next = task->next;
        visit(visitor, task);
    }
}

void gc_each_touched_task(KerrHeap *heap, KerrTaskVisitor *visit, void *visitor) {
    each_in_list(&heap->tasks.touched, visit, visitor);
}

void kerr_gc_each_task(KerrHeap *heap, KerrTaskVisitor *visit, void *visitor) {
    gc_each_touched_task(heap, visit, visitor);
    each_in_list(&heap->tasks.quiet, visit, visitor);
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
static bool settle_stack(KerrHeap *heap, KerrTaskRoots *task) {
    KerrChunk *end = task->stack;
    while (end && end->clean != GC_CHUNK_CLEAN)
        end = end->older;
    KerrChunk *rest = spread_dirt(task, end);
    for (KerrChunk *chunk = rest; chunk != end; chunk = chunk->older) {
        if (chunk == task->stack) {
            chunk->clean = GC_CHUNK_DIRTY; /* the newest chunk changes without notice */
        } else {
            chunk->clean = GC_CHUNK_CLEAN;
            heap->policy.stack_bytes += gc_chunk_words(chunk) * GC_WORD_BYTES;
        }
    }
    return rest == task->stack;
}

static void settle_task(void *visitor, KerrTaskRoots *task) {
    KerrHeap *heap = visitor;
    bool is_quiet = settle_stack(heap, task);
    for (size_t i = 0; i < KERR_TASK_SLOTS; i++)
        is_quiet &= !gc_contains(heap->young, task->slots[i]);
    if (is_quiet) {
        unlink_task(task);
        link_task(&heap->tasks.quiet, task);
        task->touched = false;
    }
}

void gc_settle_tasks(KerrHeap *heap) {
    gc_each_touched_task(heap, settle_task, heap);
}

void gc_rejuvenate_task(KerrHeap *heap, KerrTaskRoots *task) {
    kerr_gc_touch_task(heap, task);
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
