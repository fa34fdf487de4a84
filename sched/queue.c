#include "sched/queue.h"

enum {
    MAX_PLACES_SEARCHED = 16,
    MAX_STOLEN = 64
};

/* The lock orders the writers. */
static void add(atomic_size_t *count, int change) {
    size_t before = atomic_load_explicit(count, memory_order_relaxed);
    atomic_store_explicit(count, before + (size_t)change, memory_order_relaxed);
}

/* Woken speculation runs roughly oldest first, since later sparks tend to need earlier ones. If a
 * task that waited for a moment went to the back, all the others would pile up on its blackholes.
 */
static Task *place_by_age(const TaskList *list, const Task *task) {
    Task *next = list->first;
    for (int passed = 0; next && passed < MAX_PLACES_SEARCHED; passed++, next = next->next)
        if (task->id < next->id)
            return next;
    return NULL;
}

static inline void list_locked(RunQueue *queue, Task *task, Priority priority) {
    TaskList *list = &queue->lists[priority];
    kerr_list_insert(list, task, priority == PRIORITY_WOKEN ? place_by_age(list, task) : NULL);
    task->priority = priority;
    add(&queue->length, 1);
    add(&queue->movable[priority], !task->home);
    if (priority == PRIORITY_DEMANDED) {
        task->ticket = atomic_load_explicit(&queue->tickets, memory_order_relaxed) + 1;
        atomic_store_explicit(&queue->tickets, task->ticket, memory_order_relaxed);
    }
}

static inline void unlist_locked(RunQueue *queue, Task *task) {
    kerr_list_remove(&queue->lists[task->priority], task);
    add(&queue->length, -1);
    add(&queue->movable[task->priority], -!task->home);
}

static inline void remove_locked(RunQueue *queue, Task *task) {
    unlist_locked(queue, task);
    atomic_store_explicit(&task->queue, NULL, memory_order_relaxed);
}

void kerr_queue_push(RunQueue *queue, Task *task, Priority priority) {
    KERR_ASSERT(!kerr_task_is_waiting(task), "a queued task can run");
    KERR_ASSERT(!atomic_load_explicit(&task->queue, memory_order_relaxed), "it is queued once");
    kerr_lock(&queue->lock);
    list_locked(queue, task, priority);
    atomic_store_explicit(&task->queue, queue, memory_order_relaxed);
    kerr_unlock(&queue->lock);
}

Task *kerr_queue_pop(RunQueue *queue, Priority lowest) {
    if (!kerr_queue_has_listed(queue))
        return NULL;
    kerr_lock(&queue->lock);
    Task *task = NULL;
    for (Priority priority = PRIORITY_DEMANDED; priority <= lowest && !task; priority++)
        task = queue->lists[priority].first;
    if (task)
        remove_locked(queue, task);
    kerr_unlock(&queue->lock);
    return task;
}

static Task *first_movable(Task *task) {
    while (task && task->home)
        task = task->next;
    return task;
}

Task *kerr_queue_steal(RunQueue *queue, Priority priority) {
    if (!atomic_load_explicit(&queue->movable[priority], memory_order_relaxed))
        return NULL;
    kerr_lock(&queue->lock);
    Task *task = first_movable(queue->lists[priority].first);
    if (task)
        remove_locked(queue, task);
    kerr_unlock(&queue->lock);
    return task;
}

static void steal_listed(RunQueue *queue, uint64_t last_ticket, TaskList *stolen) {
    kerr_lock(&queue->lock);
    size_t movable = atomic_load_explicit(&queue->movable[PRIORITY_DEMANDED], memory_order_relaxed);
    Task *task = queue->lists[PRIORITY_DEMANDED].first;
    for (size_t count = 0; 2 * count < movable && count < MAX_STOLEN; count++) {
        task = first_movable(task);
        if (task->ticket > last_ticket)
            break;
        Task *next = task->next;
        remove_locked(queue, task);
        kerr_list_insert(stolen, task, NULL);
        task = next;
    }
    kerr_unlock(&queue->lock);
}

/* If the slot is filled again just after the count is read, a thread moves early. No harm. */
TaskList kerr_queue_steal_marked(RunQueue *queue, QueueMark mark) {
    TaskList stolen = {0};
    if (atomic_load_explicit(&queue->movable[PRIORITY_DEMANDED], memory_order_relaxed))
        steal_listed(queue, mark.tickets, &stolen);
    if (!stolen.first && kerr_queue_mark(queue).slot_fills == mark.slot_fills) {
        Task *task = kerr_queue_take_slot(queue);
        if (task)
            kerr_list_insert(&stolen, task, NULL);
    }
    return stolen;
}

bool kerr_queue_extract(Task *task) {
    RunQueue *queue = atomic_load_explicit(&task->queue, memory_order_relaxed);
    if (!queue)
        return false;
    kerr_lock(&queue->lock);
    bool is_there = atomic_load_explicit(&task->queue, memory_order_relaxed) == queue;
    if (is_there)
        remove_locked(queue, task);
    kerr_unlock(&queue->lock);
    return is_there;
}

void kerr_queue_age(RunQueue *queue) {
    kerr_lock(&queue->lock);
    for (Priority priority = PRIORITY_WOKEN; priority < PRIORITY_COUNT; priority++) {
        Task *task = queue->lists[priority].first;
        if (task) {
            unlist_locked(queue, task);
            list_locked(queue, task, PRIORITY_DEMANDED);
        }
    }
    kerr_unlock(&queue->lock);
}
