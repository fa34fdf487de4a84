#include "reducer/tasks.h"

#include "reducer/eval.h"
#include "reducer/interrupt.h"
#include "sched/bias.h"
#include "sched/handoff.h"

#include <stdlib.h>
#include <string.h>

static KERR_BLOCK(end_with_value) {
    return kerr_task_end(kerr_save(w, sp, hp), KERR_RETURNED, r0);
}

static KERR_BLOCK(run_action) {
    KERR_JUMP(kerr_apply1, w, sp + 2, hp, sp[1], 0, 0);
}

static KERR_BLOCK(run_job) {
    const KerrJob *job = (const KerrJob *)sp[1];
    KERR_JUMP(job->start, w, sp + 2, hp, (KerrWord)job->context, 0, 0);
}

const KerrInfo kerr_end_frame = {.code = end_with_value, KERR_LAYOUT(KERR_FRAME, 0, 0)};
const KerrInfo kerr_action_frame = {.code = run_action, KERR_LAYOUT(KERR_FRAME, 1, 0)};
static const KerrInfo job_frame = {.code = run_job, KERR_LAYOUT(KERR_FRAME, 0, 1)};

/* [header][the task's id][the task, or 0] */
static const KerrInfo handle_info = {KERR_LAYOUT(KERR_TASK_HANDLE, 0, HANDLE_WORDS - 1)};

static Task *new_task(Worker *worker) {
    size_t bytes = sizeof(WholeTask) + kerr_runtime_of(worker)->options.note_bytes;
    Task *task = memset(kerr_must_allocate(bytes), 0, bytes);
    task->id = atomic_fetch_add(&worker->sched->last_task_id, 1) + 1;
    kerr_gc_add_task(&worker->fast.mutator, &task->roots);
    worker->counts.tasks++;
    return task;
}

static Task *with_first_frame(Task *task, const KerrInfo *info, KerrWord field) {
    KerrWord *frames = kerr_stack_create(task, 3);
    frames[0] = (KerrWord)info;
    frames[1] = field;
    frames[2] = (KerrWord)&kerr_end_frame;
    return task;
}

Task *kerr_task_for_job(Worker *worker, KerrJob *job) {
    Task *task = new_task(worker);
    kerr_control(task)->job = job;
    task->is_main = true;
    return with_first_frame(task, &job_frame, (KerrWord)job);
}

Task *kerr_task_for_spark(Worker *worker, KerrWord thunk) {
    Task *task = worker->spare_task;
    worker->spare_task = NULL;
    if (!task) {
        task = new_task(worker);
        task->speculative = true;
    }
    kerr_gc_touch_task(&worker->fast.mutator, &task->roots);
    kerr_event(worker, KERR_EVENT_CONVERT, task, (const void *)thunk);
    return with_first_frame(task, &kerr_force_frame, thunk);
}

void kerr_task_spawn(Worker *worker, const KerrInfo *frame, KerrWord word) {
    kerr_sched_enqueue(worker->sched, with_first_frame(new_task(worker), frame, word));
}

void kerr_task_free(Worker *worker, Task *task) {
    kerr_stack_destroy(&worker->chunks, task);
    free(kerr_node(task)->cycle);
    free(task->call);
    kerr_rcu_retire(&worker->sched->reclaimer, &task->link, task);
}

static void keep_as_spare(Worker *worker, Task *task) {
    kerr_stack_destroy(&worker->chunks, task);
    task->roots.slots[SLOT_FAULT] = 0;
    kerr_control(task)->mask = MASK_NONE;
    kerr_control(task)->fault_due = FAULT_NONE;
    atomic_store_explicit(&task->needed, false, memory_order_relaxed);
    worker->spare_task = task;
}

KerrNext kerr_task_end(Worker *worker, KerrOutcome outcome, KerrWord result) {
    Task *task = worker->task;
    KerrWord handle = task->roots.slots[SLOT_HANDLE];
    if (handle)
        kerr_untag(handle)[HANDLE_WORDS - 1] = 0;
    while (kerr_control(task)->throwers)
        kerr_release_thrower(worker, task);
    if (kerr_control(task)->job)
        kerr_runtime_finish_job(worker, kerr_control(task)->job, outcome, result);
    kerr_control(task)->job = NULL;
    kerr_worker_drop(worker);
    if (task->speculative && !handle && !worker->spare_task) {
        keep_as_spare(worker, task);
    } else {
        kerr_stack_destroy(&worker->chunks, task);
        memset(task->roots.slots, 0, sizeof task->roots.slots);
        task->next = worker->ended_tasks;
        worker->ended_tasks = task;
    }
    return kerr_leave();
}

void kerr_free_ended_tasks(Worker *collector) {
    KerrRuntime *runtime = kerr_runtime_of(collector);
    for (unsigned i = 0; i < runtime->options.workers; i++) {
        Worker *worker = &runtime->sched->workers[i];
        while (worker->ended_tasks) {
            Task *task = worker->ended_tasks;
            worker->ended_tasks = task->next;
            kerr_gc_remove_task(runtime->heap, &task->roots);
            kerr_task_free(collector, task);
        }
    }
}

static KerrWord make_handle(KerrWord *handle, Task *task) {
    handle[0] = (KerrWord)&handle_info;
    handle[1] = task->id;
    handle[2] = (KerrWord)&task->roots;
    return task->roots.slots[SLOT_HANDLE] = (KerrWord)handle + KERR_TAG_VALUE;
}

KerrWord kerr_task_handle(KerrWorker *w, KerrWord **hp) {
    Task *task = kerr_worker(w)->task;
    if (task->roots.slots[SLOT_HANDLE])
        return task->roots.slots[SLOT_HANDLE];
    KerrWord *handle = kerr_allocate(w, hp, HANDLE_WORDS);
    return handle ? make_handle(handle, task) : 0;
}

KERR_BLOCK(kerr_prim_my_thread) {
    KerrWord handle = kerr_task_handle(w, &hp);
    if (!handle)
        return kerr_restart(kerr_prim_my_thread, 0, w, sp, hp, 0, 0, 0);
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, handle, 0, 0);
}

int64_t kerr_prim_thread_number(KerrWord thread) {
    return (int64_t)kerr_untag(thread)[1];
}

KERR_BLOCK(kerr_prim_fork) {
    KerrWord *object = kerr_allocate(w, &hp, HANDLE_WORDS);
    if (!object)
        return kerr_restart(kerr_prim_fork, KERR_POINTER(0), w, sp, hp, r0, 0, 0);
    Worker *worker = kerr_worker(w);
    Task *task = with_first_frame(new_task(worker), &kerr_action_frame, r0);
    kerr_control(task)->mask = kerr_control(worker->task)->mask;
    KerrWord handle = make_handle(object, task);
    kerr_event(worker, KERR_EVENT_FORK, task, NULL);
    w->hp = hp;
    kerr_bias_open(worker); /* the thread is sure to need the thunks that it was given */
    kerr_handoff_enqueue(worker, task);
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, handle, 0, 0);
}

KERR_BLOCK(kerr_prim_yield) {
    kerr_worker_yield(kerr_save(w, sp, hp));
    return kerr_leave();
}
