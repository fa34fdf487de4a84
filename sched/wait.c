#include "sched/wait.h"

#include "sched/monitor.h"

/* Returns whether the caller now holds the task. */
static bool interrupt_wait(Worker *worker, Task *task) {
    TaskState state = TASK_BLOCKED;
    kerr_jitter(worker);
    if (atomic_compare_exchange_strong_explicit(&task->state, &state, TASK_READY,
                                                memory_order_seq_cst, memory_order_seq_cst)) {
        kerr_jitter(worker);
        task->wait_kind->leave(worker, task);
        return true;
    }
    if (state == TASK_CALLING)
        kerr_monitor_signal_calls(worker->sched);
    return false;
}

static TaskState parked_state(const Task *task) {
    if (task->mask >= task->wait_kind->deaf_from)
        return TASK_DEAF;
    return task->wait_kind->leave ? TASK_BLOCKED : TASK_CALLING;
}

/* Publishes the task to whoever claims it, or fails because one has. See Note [Alerts]. */
static bool finish_parking(Worker *worker, Task *task) {
    TaskState parking = TASK_PARKING;
    if (worker->is_alone && task->wait_kind->waker != WAKER_OUTSIDE) {
        atomic_store_explicit(&task->state, parked_state(task), memory_order_relaxed);
        return true;
    }
    kerr_jitter(worker);
    return atomic_compare_exchange_strong_explicit(&task->state, &parking, parked_state(task),
                                                   memory_order_seq_cst, memory_order_acquire);
}

void kerr_worker_park(Worker *worker) {
    Task *task = worker->task;
    if (!kerr_task_is_waiting(task))
        return;
    /* The thread that it has just woken often wakes it in turn. */
    if (kerr_queue_slot_is_full(&worker->queue) && task->wait_kind->waker == WAKER_ANY_TASK)
        kerr_stack_pack_lazily(worker, task);
    else
        kerr_stack_pack(worker, task);
    kerr_worker_drop(worker);
    if (!finish_parking(worker, task))
        kerr_worker_take(worker, task);
    else if (KERR_UNLIKELY(kerr_task_alerts(task)) && interrupt_wait(worker, task))
        kerr_worker_hurry(worker, task);
}

void kerr_task_interrupt(Worker *worker, Task *task) {
    /* Whoever interrupts speculation is waiting for it. */
    atomic_store_explicit(&task->needed, true, memory_order_relaxed);
    if (interrupt_wait(worker, task) || kerr_queue_extract(task)) {
        kerr_worker_hurry(worker, task);
        return;
    }
    Worker *runner = atomic_load_explicit(&task->runner, memory_order_seq_cst);
    if (runner && runner != worker)
        kerr_worker_request(runner, REQUEST_ALERT);
}

void kerr_wait_break(Worker *worker, Task *task) {
    KERR_ASSERT(kerr_is_stopper(worker), "the world is stopped");
    if (!kerr_task_is_waiting(task))
        return;
    if (!task->wait_kind->leave) {
        kerr_monitor_signal_calls(worker->sched);
        return;
    }
    TaskList woken = {0};
    if (kerr_wait_claim(NULL, task, &woken))
        task->wait_kind->leave(worker, task);
    if (woken.first)
        kerr_worker_enqueue(worker, task);
}
