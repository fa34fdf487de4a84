#include "reducer/liveness.h"

#include "blackhole/blackhole.h"
#include "blackhole/chain.h"
#include "reducer/collect.h"
#include "reducer/eval.h"
#include "reducer/interrupt.h"
#include "reducer/tasks.h"
#include "sched/turn.h"

enum {
    /* Full collections in a row that run out of memory: all threads get the exception after the
     * first number, and the runtime halts after the second. */
    EXHAUSTIONS_BEFORE_ALL_FAIL = 3,
    EXHAUSTIONS_BEFORE_HALT = 8
};

/* Marks each task on a thread's chain of blackholes with the chain's end. That is NULL for a cycle
 * which a worker is about to confirm. Each task is passed twice a collection at most. */
static Task *find_chain_end(Task *thread, uint64_t collection) {
    Task *last = thread;
    while (kerr_control(last)->demanded_in != collection) {
        Task *next = kerr_chain_next(last);
        kerr_control(last)->demanded_in = collection;
        kerr_control(last)->chain_end = next ? NULL : last;
        last = next ? next : last;
    }
    Task *end = kerr_control(last)->chain_end;
    for (Task *task = thread; end && !kerr_control(task)->chain_end; task = kerr_chain_next(task))
        kerr_control(task)->chain_end = end;
    return end;
}

static bool can_be_stuck(Task *task) {
    return kerr_task_is_waiting(task) && task->wait_kind->waker == WAKER_ANY_TASK;
}

/* Until it runs again, since a thread that is not stopped may be waking it. */
static bool will_be_woken(const Task *task) {
    const WaitKind *kind = task->wait_kind;
    return kind && kind->waker != WAKER_ANY_TASK && kind->name != WAIT_BLACKHOLE;
}

/* Such a task owns no blackhole yet, but to free it would lose its spark. */
static bool is_about_to_claim(const Task *task) {
    FrameCursor frames = kerr_frames_of(task);
    const KerrWord *top = kerr_next_frame(&frames);
    if (!top || kerr_frame_info(top) != &kerr_force_frame || kerr_tag(top[1]))
        return false;
    const KerrWord *below = kerr_next_frame(&frames);
    return below && kerr_frame_info(below) == &kerr_end_frame &&
           kerr_header_is_unclaimed(kerr_thunk_header(top[1]));
}

static KerrTaskHold hold_of(void *context, KerrTaskRoots *roots) {
    KerrRuntime *runtime = context;
    Task *task = kerr_task_of_roots(roots);
    if (task->pinned || !roots->stack || will_be_woken(task) ||
        (task->speculative && task->carrier))
        return KERR_HOLD_ROOT;
    if (task->speculative)
        return is_about_to_claim(task) ? KERR_HOLD_ROOT : KERR_HOLD_SPECULATIVE;
    Task *end = find_chain_end(task, runtime->collections);
    return end && can_be_stuck(end) ? KERR_HOLD_WAITING : KERR_HOLD_ROOT;
}

static void visit_blackhole(void *context, KerrWord header, KerrTaskVisitor *visit, void *visitor) {
    const KerrRuntime *runtime = context;
    visit(visitor, &kerr_signature_owner(header)->roots);
    for (Task *waiter = kerr_signature_waiters(header); waiter; waiter = kerr_node(waiter)->older)
        if (!waiter->speculative || kerr_control(waiter)->demanded_in == runtime->collections)
            visit(visitor, &waiter->roots);
}

static void note_stuck(void *context, KerrTaskRoots *roots) {
    KerrRuntime *runtime = context;
    kerr_control(kerr_control(kerr_task_of_roots(roots))->chain_end)->stuck = true;
    runtime->found_stuck = true;
}

static void note_dead(void *context, KerrTaskRoots *roots) {
    KerrRuntime *runtime = context;
    Task *task = kerr_task_of_roots(roots);
    kerr_queue_extract(task);
    kerr_node(task)->dead = true;
    task->next = runtime->dead_tasks;
    runtime->dead_tasks = task;
    Task *owner = kerr_chain_next(task);
    if (owner)
        kerr_node(owner)->has_dead_waiters = true;
}

void kerr_liveness_advise(KerrGcClient *client) {
    client->task_hold = hold_of;
    client->blackhole_tasks = visit_blackhole;
    client->task_stuck = note_stuck;
    client->task_dead = note_dead;
}

static void free_dead_tasks(Worker *collector) {
    KerrRuntime *runtime = kerr_runtime_of(collector);
    for (unsigned i = 0; i < runtime->options.workers; i++) {
        Worker *worker = &runtime->sched->workers[i];
        if (worker->task && kerr_node(worker->task)->dead) {
            worker->task = NULL;
            kerr_set_speculating(worker, false);
        }
    }
    for (Task *task = runtime->dead_tasks; task; task = task->next) {
        Task *owner = kerr_chain_next(task);
        if (owner && !kerr_node(owner)->dead && kerr_node(owner)->has_dead_waiters) {
            kerr_node(owner)->has_dead_waiters = false;
            kerr_blackhole_drop_dead_waiters(owner);
        }
    }
    while (runtime->dead_tasks) {
        Task *task = runtime->dead_tasks;
        runtime->dead_tasks = task->next;
        collector->counts.tasks_collected++;
        kerr_task_free(collector, task);
    }
}

static void raise_if_stuck(void *worker, KerrTaskRoots *roots) {
    Task *task = kerr_task_of_roots(roots);
    if (kerr_control(task)->stuck)
        kerr_post_fault(worker, task, (FaultKind)task->wait_kind->stuck_fault);
    kerr_control(task)->stuck = false;
}

void kerr_liveness_conclude(Worker *worker) {
    KerrRuntime *runtime = kerr_runtime_of(worker);
    if (runtime->dead_tasks)
        free_dead_tasks(worker);
    if (runtime->found_stuck)
        kerr_gc_each_task(runtime->heap, raise_if_stuck, worker);
    runtime->found_stuck = false;
}

typedef struct Cull {
    Worker *worker;
    bool threads_too;
    size_t victims;
} Cull;

static void cull_task(void *context, KerrTaskRoots *roots) {
    Cull *cull = context;
    Task *task = kerr_task_of_roots(roots);
    bool is_hog = task->speculative && !kerr_task_is_waiting(task) && !kerr_task_is_needed(task);
    if (roots->stack && (cull->threads_too || is_hog)) {
        kerr_post_fault(cull->worker, task, FAULT_HEAP_OVERFLOW);
        cull->victims++;
    }
}

/* Speculation goes first: its exception stays in its thunks, and the program may never look. */
void kerr_handle_exhaustion(Worker *worker) {
    KerrRuntime *runtime = kerr_runtime_of(worker);
    runtime->exhaustions++;
    if (runtime->exhaustions > EXHAUSTIONS_BEFORE_HALT) {
        runtime->out_of_memory = true;
        kerr_runtime_exit(runtime, HEAP_OVERFLOW_STATUS);
        return;
    }
    Cull cull = {worker, .threads_too = runtime->exhaustions > EXHAUSTIONS_BEFORE_ALL_FAIL};
    kerr_gc_each_task(runtime->heap, cull_task, &cull);
    if (cull.victims > 0)
        return;
    if (worker->task && kerr_control(worker->task)->wants_large)
        kerr_post_fault(worker, worker->task, FAULT_HEAP_OVERFLOW);
    else
        kerr_post_fault_to_jobs(worker, FAULT_HEAP_OVERFLOW);
}
