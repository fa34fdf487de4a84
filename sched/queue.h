/* One worker's runnable tasks: a list for each priority, and a slot.
 *
 * Invariant: a task is in a queue exactly when it is READY, has not ended and has no holder.
 *
 * Note [Patient thieves]
 *
 * A thread that wakes another often blocks straight afterwards, and moving the other to a second
 * core then costs far more than running it here. So the woken thread goes into the slot of its
 * waker's worker, and runs next, within the waker's time slice. Nobody guesses whether the waker
 * will block. A thief marks the queue, waits a few microseconds, and takes only the threads that
 * have been there all that time. */
#ifndef KERR_SCHED_QUEUE_H
#define KERR_SCHED_QUEUE_H

#include "sched/task.h"

typedef struct RunQueue {
    /* Only the worker fills the slot. Whoever empties it does so by an exchange. */
    _Atomic(Task *) slot;
    _Atomic uint64_t slot_fills;

    /* Any thread may push and take under the lock. The counts are read without it, as hints. */
    Lock lock;
    TaskList lists[PRIORITY_COUNT];
    atomic_size_t length;                  /* of all the lists */
    atomic_size_t movable[PRIORITY_COUNT]; /* tasks that have no home */
    _Atomic uint64_t tickets;              /* pushes at PRIORITY_DEMANDED */
} RunQueue;

/* A moment in the life of a queue. */
typedef struct QueueMark {
    uint64_t slot_fills;
    uint64_t tickets;
} QueueMark;

void kerr_queue_push(RunQueue *queue, Task *task, Priority priority);

/* For the queue's worker: the first task whose priority is `lowest` or better, or NULL. */
Task *kerr_queue_pop(RunQueue *queue, Priority lowest);

/* Takes the first task of a list that has no home, or returns NULL. */
Task *kerr_queue_steal(RunQueue *queue, Priority priority);

/* Takes demanded tasks that were queued at the mark: up to half of the list, or else the slot. */
TaskList kerr_queue_steal_marked(RunQueue *queue, QueueMark mark);

/* Takes the task out of whichever list it is in. Fails if it is in none, or has just changed queue.
 */
bool kerr_queue_extract(Task *task);

/* Moves the first task of each lower list to the end of the best. */
void kerr_queue_age(RunQueue *queue);

/* Lets the caller's next looks see each push before it, and each later pusher what the caller
 * has done so far. */
static inline void kerr_queue_synchronise(RunQueue *queue) {
    kerr_lock(&queue->lock);
    kerr_unlock(&queue->lock);
}

static inline QueueMark kerr_queue_mark(RunQueue *queue) {
    return (QueueMark){atomic_load_explicit(&queue->slot_fills, memory_order_relaxed),
                       atomic_load_explicit(&queue->tickets, memory_order_relaxed)};
}

static inline bool kerr_queue_slot_is_full(RunQueue *queue) {
    return atomic_load_explicit(&queue->slot, memory_order_relaxed) != NULL;
}

static inline bool kerr_queue_has_listed(RunQueue *queue) {
    return atomic_load_explicit(&queue->length, memory_order_relaxed) > 0;
}

static inline bool kerr_queue_is_empty(RunQueue *queue) {
    return !kerr_queue_has_listed(queue) && !kerr_queue_slot_is_full(queue);
}

/* Whether a thief could find something at this priority. */
static inline bool kerr_queue_offers(RunQueue *queue, Priority priority) {
    return atomic_load_explicit(&queue->movable[priority], memory_order_relaxed) > 0 ||
           (priority == PRIORITY_DEMANDED && kerr_queue_slot_is_full(queue));
}

/* For the queue's worker. The release pairs with the acquire in kerr_queue_take_slot. */
static inline void kerr_queue_fill_slot(RunQueue *queue, Task *task) {
    KERR_ASSERT(!kerr_queue_slot_is_full(queue), "the slot is empty");
    KERR_ASSERT(!task->speculative && !task->home, "the slot holds only threads that can move");
    uint64_t fills = atomic_load_explicit(&queue->slot_fills, memory_order_relaxed);
    atomic_store_explicit(&queue->slot_fills, fills + 1, memory_order_relaxed);
    atomic_store_explicit(&queue->slot, task, memory_order_release);
}

static inline Task *kerr_queue_take_slot(RunQueue *queue) {
    if (!kerr_queue_slot_is_full(queue))
        return NULL;
    return atomic_exchange_explicit(&queue->slot, NULL, memory_order_acquire);
}

#endif
