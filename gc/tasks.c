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

/* Puts the chain from `first` to `last` at the front of `list`. */
static void splice(KerrTaskRoots *list, KerrTaskRoots *first, KerrTaskRoots *last) {
    first->previous = list;
    last->next = list->next;
    list->next->previous = last;
    list->next = first;
}

static void move_all(KerrTaskRoots *from, KerrTaskRoots *to) {
    if (from->next != from)
        splice(to, from->next, from->previous);
    make_empty(from);
}

static void list_as_touched(GcTasks *tasks, KerrTaskRoots *task) {
    splice(&tasks->touched, task, task);
    /* Relaxed: a stale `false` only sends a reader to the lock. */
    __atomic_store_n(&task->touched, true, __ATOMIC_RELAXED);
}

void gc_init_tasks(GcTasks *tasks) {
    pthread_mutex_init(&tasks->lock, NULL);
    make_empty(&tasks->touched);
    make_empty(&tasks->ageing);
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

void gc_each_recent_task(KerrHeap *heap, KerrTaskVisitor *visit, void *visitor) {
    each_in_list(&heap->tasks.touched, visit, visitor);
    each_in_list(&heap->tasks.ageing, visit, visitor);
}

void gc_each_task(KerrHeap *heap, KerrTaskVisitor *visit, void *visitor) {
    gc_each_recent_task(heap, visit, visitor);
    each_in_list(&heap->tasks.quiet, visit, visitor);
}

void gc_age_tasks(KerrHeap *heap) {
    GcTasks *tasks = &heap->tasks;
    for (KerrTaskRoots *task = tasks->touched.next; task != &tasks->touched; task = task->next)
        task->touched = false;
    move_all(&tasks->ageing, &tasks->quiet);
    move_all(&tasks->touched, &tasks->ageing);
}

void gc_rejuvenate_task(KerrHeap *heap, KerrTaskRoots *task) {
    kerr_gc_touch_task(heap, task);
    KerrChunk *oldest_changed = task->stack;
    for (KerrChunk *chunk = task->stack; chunk; chunk = chunk->older) {
        if (chunk->clean == 0)
            oldest_changed = chunk;
    }
    for (KerrChunk *chunk = task->stack; chunk != oldest_changed; chunk = chunk->older)
        chunk->clean = 0;
}

void gc_visit_chunk(KerrChunk *chunk, KerrSlotVisitor *visit, void *visitor) {
    KerrWord *frame = chunk->top;
    while (frame < chunk->base) {
        GcShape shape = gc_shape_of(frame);
        visit(visitor, frame + shape.first, shape.pointers);
        frame += shape.words;
    }
}
