#include "reducer/interrupt.h"

#include "blackhole/blackhole.h"
#include "reducer/eval.h"
#include "reducer/raise.h"
#include "reducer/tasks.h"
#include "sched/handoff.h"
#include "sched/world.h"

#include <stdlib.h>

enum {
    THROW_FRAME_WORDS = 3
};

KerrWord kerr_release_thrower(Worker *worker, Task *task) {
    Task *thrower = kerr_control(task)->throwers;
    kerr_control(task)->throwers = kerr_node(thrower)->next_waiter;
    KerrWord exception = thrower->roots.slots[SLOT_AWAITED];
    kerr_control(thrower)->throw_target = NULL;
    kerr_handoff_wake(worker, thrower);
    return exception;
}

KERR_BLOCK(kerr_take_interrupt) {
    Worker *worker = kerr_worker(w);
    Task *task = worker->task;
    if (kerr_node(task)->cycle && kerr_control(task)->fault_due != FAULT_HEAP_OVERFLOW)
        return kerr_bounce(kerr_raise_fault, w, sp, hp, FAULT_LOOP, 0, 0);
    free(kerr_node(task)->cycle); /* there is no room to describe it */
    kerr_node(task)->cycle = NULL;
    FaultKind kind = kerr_control(task)->fault_due;
    kerr_control(task)->fault_due = FAULT_NONE;
    if (kind != FAULT_NONE)
        return kerr_bounce(kerr_raise_fault, w, sp, hp, kind, 0, 0);
    return kerr_bounce(kerr_raise_async, w, sp, hp, kerr_release_thrower(worker, task), 0, 0);
}

/* The link that holds `thrower`, or the last link if that is NULL. */
static Task **find_thrower(Task *target, const Task *thrower) {
    Task **link = &kerr_control(target)->throwers;
    while (*link != thrower)
        link = &kerr_node((*link))->next_waiter;
    return link;
}

/* Waiting for a value is not an interruptible operation, though every other wait is. */
static void wake_if_due(Worker *worker, Task *task) {
    Sched *sched = worker->sched;
    TaskMask open_mask = task->wait == WAIT_BLACKHOLE ? MASK_NONE : MASK_INTERRUPTIBLE;
    if (!kerr_task_is_waiting(task) || !kerr_interrupt_is_due(task, open_mask))
        return;
    switch (task->wait) {
    case WAIT_BLACKHOLE:
        kerr_blackhole_cancel_wait(sched, task);
        break;
    case WAIT_MVAR:
        task->cancel_wait(worker, task);
        break;
    case WAIT_TIMER:
        if (kerr_sched_cancel_timer(sched, task))
            kerr_handoff_wake(worker, task);
        break;
    case WAIT_CALL:
        kerr_blocking_interrupt(sched, task);
        break;
    case WAIT_THROW:
        *find_thrower(kerr_control(task)->throw_target, task) = kerr_node(task)->next_waiter;
        kerr_sched_wake(sched, task);
        break;
    case WAIT_NONE:
        kerr_panic(__func__, "a task waits for nothing");
    }
}

/* A fault that is already due stays, unless it is one that a mask can hold back. */
void kerr_post_fault(Worker *worker, Task *task, FaultKind kind) {
    if (kerr_control(task)->fault_due == FAULT_NONE ||
        kerr_control(task)->fault_due == FAULT_INTERRUPT)
        kerr_control(task)->fault_due = kind;
    wake_if_due(worker, task);
    kerr_sched_promote(worker->sched, task);
}

void kerr_post_fault_to_jobs(Worker *worker, FaultKind kind) {
    KerrRuntime *runtime = kerr_runtime_of(worker);
    pthread_mutex_lock(&runtime->lock);
    for (KerrJob *job = runtime->jobs; job; job = job->next)
        if (job->task)
            kerr_post_fault(worker, job->task, kind);
    pthread_mutex_unlock(&runtime->lock);
}

void kerr_interrupt_jobs(Worker *worker) {
    kerr_world_stop(worker);
    kerr_post_fault_to_jobs(worker, FAULT_INTERRUPT);
    kerr_world_resume(worker);
}

static void post_throw(Worker *worker, Task *target, KerrWord exception) {
    Task *task = worker->task;
    kerr_gc_touch_task(&worker->fast.mutator, &task->roots);
    task->roots.slots[SLOT_AWAITED] = exception;
    kerr_control(task)->throw_target = target;
    kerr_node(task)->next_waiter = NULL;
    *find_thrower(target, NULL) = task;
    kerr_task_announce_wait(task, WAIT_THROW);
    wake_if_due(worker, target);
    kerr_sched_promote(worker->sched, target);
}

/* The code of [header][thread id][exception]. If another stop comes first, it runs again. */
static KERR_BLOCK(try_throw) {
    Worker *worker = kerr_save(w, sp, hp);
    Task *task = worker->task;
    if (kerr_interrupt_is_due(task, MASK_INTERRUPTIBLE))
        return kerr_bounce(kerr_take_interrupt, w, sp, hp, 0, 0, 0);
    uint64_t start = kerr_now();
    if (!kerr_world_try_stop(worker))
        return kerr_leave();
    Task *target = kerr_handle_task(sp[1]);
    if (target)
        post_throw(worker, target, sp[2]);
    else
        kerr_save(w, sp + THROW_FRAME_WORDS, hp);
    kerr_world_resume(worker);
    kerr_handoff_discount(worker, start);
    return kerr_leave();
}

static KERR_BLOCK(throw_on_errand) {
    return kerr_errand(try_throw, w, sp, hp, 0);
}

static const KerrInfo throw_frame = {.code = throw_on_errand, KERR_LAYOUT(KERR_FRAME, 2, 0)};

KERR_BLOCK(kerr_prim_throw_to) {
    if (r0 == kerr_worker(w)->task->roots.slots[SLOT_HANDLE]) {
        sp = kerr_push(w, sp, &kerr_word_frame);
        sp[1] = 0;
        return kerr_bounce(kerr_raise_async, w, sp, hp, r1, 0, 0);
    }
    sp = kerr_push(w, sp, &throw_frame);
    sp[1] = r0;
    sp[2] = r1;
    return kerr_errand(try_throw, w, sp, hp, 0);
}

KerrWord *kerr_end_throw(const Task *task, KerrWord *sp) {
    return kerr_control(task)->throw_target ? sp : sp + THROW_FRAME_WORDS;
}
