#include "reducer/tasks.h"

#include "blackhole/chain.h"
#include "reducer/eval.h"
#include "reducer/interrupt.h"
#include "sched/carrier.h"
#include "sched/turn.h"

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

static size_t record_bytes(const Worker *worker) {
    return sizeof(WholeTask) + kerr_runtime_of(worker)->options.note_bytes;
}

/* The acquire pairs with the release in return_record. */
static Task *take_free_record(Worker *worker) {
    Task *task = worker->free_records;
    if (!task && atomic_load_explicit(&worker->returned_records, memory_order_relaxed))
        task = atomic_exchange_explicit(&worker->returned_records, NULL, memory_order_acquire);
    if (task)
        worker->free_records = task->next;
    return task;
}

/* To the worker that made it, or one that only forks would always need new ones. */
static void return_record(Worker *worker, Task *task) {
    if (task->maker == worker) {
        task->next = worker->free_records;
        worker->free_records = task;
        return;
    }
    _Atomic(Task *) *list = &task->maker->returned_records;
    task->next = atomic_load_explicit(list, memory_order_relaxed);
    while (!atomic_compare_exchange_weak_explicit(list, &task->next, task, memory_order_release,
                                                  memory_order_relaxed))
        continue;
}

static Task *allocate_record(Worker *worker) {
    size_t bytes = record_bytes(worker);
    Task *task = memset(kerr_must_allocate(bytes), 0, bytes);
    kerr_charge(&worker->fast, (intptr_t)bytes);
    task->maker = worker;
    kerr_gc_add_task(&worker->fast.mutator, &task->roots);
    return task;
}

static Task *new_task(Worker *worker, bool speculative) {
    Task *task = take_free_record(worker);
    size_t note_bytes = kerr_runtime_of(worker)->options.note_bytes;
    if (!task)
        task = allocate_record(worker);
    else if (note_bytes)
        memset(((WholeTask *)task)->notes, 0, note_bytes);
    task->id = atomic_fetch_add_explicit(&worker->sched->last_task_id, 1, memory_order_relaxed) + 1;
    task->speculative = speculative;
    worker->counts.tasks++;
    return task;
}

static Task *with_first_frame(Worker *worker, Task *task, const KerrInfo *info, KerrWord field) {
    kerr_gc_touch_task(&worker->fast.mutator, &task->roots);
    atomic_store_explicit(&task->needed, !task->speculative, memory_order_relaxed);
    KerrWord *frames = kerr_stack_create(worker, task, 3);
    frames[0] = (KerrWord)info;
    frames[1] = field;
    frames[2] = (KerrWord)&kerr_end_frame;
    return task;
}

Task *kerr_task_for_thread(Worker *worker, const KerrInfo *frame, KerrWord word) {
    return with_first_frame(worker, new_task(worker, false), frame, word);
}

Task *kerr_task_for_job(Worker *worker, KerrJob *job) {
    Task *task = kerr_task_for_thread(worker, &job_frame, (KerrWord)job);
    kerr_control(task)->job = job;
    task->carrier = job->carrier;
    task->is_main = !job->carrier;
    return task;
}

Task *kerr_task_for_spark(Worker *worker, KerrWord thunk) {
    Task *task = worker->spare_task ? worker->spare_task : new_task(worker, true);
    worker->spare_task = NULL;
    kerr_event(worker, KERR_EVENT_CONVERT, task, (const void *)thunk);
    return with_first_frame(worker, task, &kerr_force_frame, thunk);
}

void kerr_task_spawn(Worker *worker, const KerrInfo *frame, KerrWord word) {
    kerr_worker_enqueue(worker, kerr_task_for_thread(worker, frame, word));
}

void kerr_task_free(Worker *worker, Task *task) {
    kerr_wait_end(worker, task);
    kerr_stack_free(worker, task);
    free(kerr_node(task)->cycle);
    kerr_charge(&worker->fast, -(intptr_t)record_bytes(worker));
    free(task);
}

void kerr_free_ended_tasks(Worker *collector) {
    KERR_ASSERT(kerr_is_stopper(collector), "records are freed only while the world is stopped");
    for (unsigned i = 0; i < collector->sched->options.workers; i++) {
        for (Task *task; (task = take_free_record(kerr_worker_after(collector, i)));) {
            kerr_gc_remove_task(kerr_runtime_of(collector)->heap, &task->roots);
            kerr_task_free(collector, task);
        }
    }
    kerr_chain_forget_shortcuts(collector->sched);
}

/* Leaves alone what other workers may still be looking at; see sched/task.h. */
static void clear_record(Worker *worker, Task *task) {
    KERR_ASSERT(!task->wait_kind && !kerr_control(task)->throwers.first, "nothing is pending");
    kerr_stack_destroy(worker, task);
    memset(task->roots.slots, 0, sizeof task->roots.slots);
    if (task->carrier)
        task->carrier->is_bound = false;
    task->carrier = NULL;
    task->home = NULL;
    task->mask = MASK_NONE;
    task->is_main = false;
    if (kerr_task_alerts(task))
        kerr_task_clear_alert(task, ALERT_URGENT | ALERT_SIGNAL);
    TaskControl *control = kerr_control(task);
    control->fault_due = FAULT_NONE;
    control->wait_place = NULL;
    control->failed_in = NULL;
    control->job = NULL;
    control->placement = 0;
    control->wanted_words = 0;
    control->saved_errno = 0;
}

KerrNext kerr_task_end(Worker *worker, KerrOutcome outcome, KerrWord result) {
    Task *task = worker->task;
    KerrWord handle = task->roots.slots[SLOT_HANDLE];
    if (handle)
        kerr_release_throwers(worker, handle);
    if (kerr_control(task)->job)
        kerr_runtime_finish_job(worker, kerr_control(task)->job, outcome, result);
    kerr_worker_drop(worker);
    clear_record(worker, task);
    if (task->speculative && !handle && !worker->spare_task)
        worker->spare_task = task;
    else
        return_record(worker, task);
    return kerr_leave();
}

KerrWord kerr_handle_make(KerrWord *memory, Task *task) {
    memory[0] = (KerrWord)&handle_info;
    memory[1] = task->id;
    memory[2] = (KerrWord)&task->roots;
    return task->roots.slots[SLOT_HANDLE] = (KerrWord)memory + KERR_TAG_VALUE;
}

Task *kerr_handle_lock(Worker *worker, KerrWord handle) {
    Task *task = kerr_handle_task(handle);
    if (!task)
        return NULL;
    kerr_worker_lock(worker, &task->lock);
    if (kerr_handle_task(handle))
        return task;
    kerr_worker_unlock(worker, &task->lock);
    return NULL;
}
