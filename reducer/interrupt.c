#include "reducer/interrupt.h"

#include "reducer/eval.h"
#include "reducer/raise.h"
#include "reducer/tasks.h"
#include "sched/turn.h"
#include "sched/world.h"

#include <stdlib.h>

enum {
    THROW_FRAME_WORDS = 3
};

/* A fault that is already due stays, unless it is one that a mask can hold back. */
void kerr_set_fault(Task *task, FaultKind kind) {
    TaskControl *control = kerr_control(task);
    if (control->fault_due == FAULT_NONE || control->fault_due == FAULT_INTERRUPT)
        control->fault_due = kind;
    kerr_task_alert(task, kind == FAULT_INTERRUPT ? ALERT_SIGNAL : ALERT_URGENT);
}

void kerr_post_fault(Worker *worker, Task *task, FaultKind kind) {
    kerr_set_fault(task, kind);
    if (kind != FAULT_INTERRUPT || (task->wait_kind && task->mask < task->wait_kind->deaf_from))
        kerr_wait_break(worker, task);
    kerr_worker_promote(worker, task);
}

void kerr_post_fault_to_jobs(Worker *worker, FaultKind kind) {
    KerrRuntime *runtime = kerr_runtime_of(worker);
    pthread_mutex_lock(&runtime->lock);
    for (KerrJob *job = runtime->jobs; job; job = job->next)
        if (job->task && job->task->is_main)
            kerr_post_fault(worker, job->task, kind);
    pthread_mutex_unlock(&runtime->lock);
}

void kerr_interrupt_jobs(Worker *worker) {
    kerr_world_stop(worker);
    kerr_post_fault_to_jobs(worker, FAULT_INTERRUPT);
    kerr_world_resume(worker);
}

static void unlist_thrower_locked(Task *target, Task *thrower) {
    TaskList *throwers = &kerr_control(target)->throwers;
    kerr_list_remove(throwers, thrower);
    kerr_control(thrower)->throw_state = THROW_CANCELLED;
    if (!throwers->first)
        kerr_task_clear_alert(target, ALERT_THROW);
}

/* Claims the oldest thrower that has not been cancelled, and returns its exception; or 0. */
static KerrWord take_thrower_locked(Worker *worker, TaskList *woken) {
    Task *target = worker->task;
    for (Task *thrower; (thrower = kerr_control(target)->throwers.first);) {
        KerrWord exception = thrower->roots.slots[SLOT_AWAITED];
        unlist_thrower_locked(target, thrower);
        kerr_control(thrower)->throw_state = THROW_TAKEN;
        if (kerr_wait_claim(worker, thrower, woken))
            return exception;
        kerr_control(thrower)->throw_state = THROW_CANCELLED;
    }
    return 0;
}

static KerrWord take_thrown_exception(Worker *worker) {
    Task *task = worker->task;
    TaskList woken = {0};
    kerr_worker_lock(worker, &task->lock);
    KerrWord exception = take_thrower_locked(worker, &woken);
    kerr_worker_unlock(worker, &task->lock);
    kerr_wait_wake(worker, &woken, NULL);
    return exception;
}

void kerr_release_throwers(Worker *worker, KerrWord handle) {
    Task *task = worker->task;
    TaskList woken = {0};
    kerr_worker_lock(worker, &task->lock);
    kerr_handle_clear(handle);
    while (take_thrower_locked(worker, &woken))
        continue;
    kerr_worker_unlock(worker, &task->lock);
    kerr_wait_wake(worker, &woken, NULL);
}

/* A cycle comes first, unless there is no room to describe it. */
static FaultKind take_fault(Task *task) {
    WaitNode *node = kerr_node(task);
    FaultKind kind = kerr_control(task)->fault_due;
    kerr_control(task)->fault_due = FAULT_NONE;
    kerr_task_clear_alert(task, ALERT_URGENT | ALERT_SIGNAL);
    if (node->cycle && kind != FAULT_HEAP_OVERFLOW) {
        if (kind != FAULT_NONE)
            kerr_set_fault(task, kind);
        return FAULT_LOOP;
    }
    free(node->cycle);
    node->cycle = NULL;
    return kind;
}

KERR_BLOCK(kerr_take_interrupt) {
    Worker *worker = kerr_worker(w);
    if (kerr_task_alerts(worker->task) & (ALERT_URGENT | ALERT_SIGNAL))
        return kerr_bounce(kerr_raise_fault, w, sp, hp, take_fault(worker->task), 0, 0);
    KerrWord exception = take_thrown_exception(worker);
    KerrBlock *next = exception ? kerr_raise_async : kerr_frame_info(sp)->code;
    return kerr_bounce(next, w, sp, hp, exception, 0, 0);
}

/* The target may have ended, and its record be another's. The thrower is then not listed. */
static void leave_throw(Worker *worker, Task *thrower) {
    Task *target = kerr_control(thrower)->throw_target;
    kerr_worker_lock(worker, &target->lock);
    if (kerr_control(thrower)->throw_state == THROW_LISTED)
        unlist_thrower_locked(target, thrower);
    kerr_worker_unlock(worker, &target->lock);
}

static KerrWord *end_throw(Worker *worker, KerrWord *sp) {
    return kerr_control(worker->task)->throw_state == THROW_TAKEN ? sp + THROW_FRAME_WORDS : sp;
}

static const WaitKind throw_wait = {.name = WAIT_THROW,
                                    .waker = WAKER_ONE_TASK,
                                    .deaf_from = MASK_UNINTERRUPTIBLE,
                                    .leave = leave_throw,
                                    .resume = end_throw};

/* Fails if the thread has ended. */
static bool post_throw(Worker *worker, KerrWord handle, KerrWord exception) {
    Task *task = worker->task;
    Task *target = kerr_handle_lock(worker, handle);
    if (!target)
        return false;
    task->roots.slots[SLOT_AWAITED] = exception;
    kerr_control(task)->throw_target = target;
    kerr_control(task)->throw_state = THROW_LISTED;
    kerr_wait_begin(worker, &throw_wait);
    kerr_list_insert(&kerr_control(target)->throwers, task, NULL);
    kerr_task_alert(target, ALERT_THROW);
    kerr_worker_unlock(worker, &target->lock);
    kerr_task_interrupt(worker, target);
    return true;
}

/* The code of [header][thread id][exception]. */
static KERR_BLOCK(try_throw) {
    Worker *worker = kerr_save(w, sp, hp);
    if (kerr_interrupt_is_due(worker->task, MASK_INTERRUPTIBLE))
        return kerr_bounce(kerr_take_interrupt, w, sp, hp, 0, 0, 0);
    if (post_throw(worker, sp[1], sp[2]))
        return kerr_leave();
    sp += THROW_FRAME_WORDS;
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, 0, 0, 0);
}

static const KerrInfo throw_frame = {.code = try_throw, KERR_LAYOUT(KERR_FRAME, 2, 0)};

KERR_BLOCK(kerr_prim_throw_to) {
    if (r0 == kerr_worker(w)->task->roots.slots[SLOT_HANDLE]) {
        sp = kerr_push(w, sp, &kerr_word_frame);
        sp[1] = 0;
        return kerr_bounce(kerr_raise_async, w, sp, hp, r1, 0, 0);
    }
    sp = kerr_push(w, sp, &throw_frame);
    sp[1] = r0;
    sp[2] = r1;
    return kerr_bounce(try_throw, w, sp, hp, 0, 0, 0);
}
