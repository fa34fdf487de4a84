#include "sched/task.h"

void kerr_queue_insert(TaskQueue *queue, Task *task, Task *next) {
    task->queue = queue;
    task->previous = next ? next->previous : queue->last;
    task->next = next;
    *(task->previous ? &task->previous->next : &queue->first) = task;
    *(next ? &next->previous : &queue->last) = task;
}

void kerr_queue_remove(Task *task) {
    TaskQueue *queue = task->queue;
    *(task->previous ? &task->previous->next : &queue->first) = task->next;
    *(task->next ? &task->next->previous : &queue->last) = task->previous;
    task->queue = NULL;
}
