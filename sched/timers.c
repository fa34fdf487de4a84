#include "sched/timers.h"

#include "os/clock.h"
#include "os/panic.h"

#include <stdlib.h>

static void place(Timers *timers, size_t index, Timer timer) {
    timers->heap[index] = timer;
    timer.task->timer_index = index;
}

/* Moves the hole at `index` up or down until `timer` fits in it. */
static void settle(Timers *timers, size_t index, Timer timer) {
    Timer *heap = timers->heap;
    for (; index > 1 && heap[index / 2].deadline > timer.deadline; index /= 2)
        place(timers, index, heap[index / 2]);
    for (size_t child = 2 * index; child <= timers->count; child = 2 * index) {
        if (child < timers->count && heap[child + 1].deadline < heap[child].deadline)
            child++;
        if (heap[child].deadline >= timer.deadline)
            break;
        place(timers, index, heap[child]);
        index = child;
    }
    place(timers, index, timer);
}

void kerr_timers_add(Timers *timers, Task *task, uint64_t deadline) {
    if (timers->count + 1 >= timers->capacity) {
        timers->capacity = 2 * timers->capacity + 16;
        Timer *heap = realloc(timers->heap, timers->capacity * sizeof(Timer));
        if (!heap)
            kerr_panic(__func__, "the system has no more memory");
        timers->heap = heap;
    }
    settle(timers, ++timers->count, (Timer){deadline, task});
}

bool kerr_timers_remove(Timers *timers, Task *task) {
    size_t index = task->timer_index;
    if (!index)
        return false;
    task->timer_index = 0;
    Timer last = timers->heap[timers->count--];
    if (last.task != task)
        settle(timers, index, last);
    return true;
}

uint64_t kerr_timers_earliest(const Timers *timers) {
    return timers->count ? timers->heap[1].deadline : NEVER;
}

Task *kerr_timers_take_due(Timers *timers, uint64_t now) {
    if (kerr_timers_earliest(timers) > now)
        return NULL;
    Task *task = timers->heap[1].task;
    kerr_timers_remove(timers, task);
    return task;
}
