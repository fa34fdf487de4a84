#include "sched/task.h"

void kerr_queue_append(TaskQueue *queue, Task *task) {
    task->queue = queue;
    task->previous = queue->last;
    task->next = NULL;
    *(queue->last ? &queue->last->next : &queue->first) = task;
    queue->last = task;
}

void kerr_queue_remove(Task *task) {
    TaskQueue *queue = task->queue;
    *(task->previous ? &task->previous->next : &queue->first) = task->next;
    *(task->next ? &task->next->previous : &queue->last) = task->previous;
    task->queue = NULL;
}
