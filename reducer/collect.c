/* Note [Weak tasks]
 *
 * A full collection keeps a thread that can run, or that time or input will wake, and a task that
 * is about to claim its spark. Other tasks live only if the collector reaches them:
 *
 *   - A blackhole reaches its owner, and those waiters that a thread is waiting for.
 *   - A thread id reaches its task, and an MVar holds the ids of the tasks in its queue.
 *
 * Speculation that is not reached is freed. A thread that is not reached can never be woken, so the
 * task at the end of its chain of blackholes, which waits on an MVar, gets an exception. */
#include "reducer/collect.h"

#include "blackhole/blackhole.h"
#include "blackhole/chain.h"
#include "reducer/eval.h"
#include "reducer/interrupt.h"
#include "reducer/tasks.h"
#include "sched/monitor.h"
#include "sched/world.h"

enum {
    /* Full collections in a row that run out of memory: all threads get the exception after the
     * first number, and the runtime halts after the second. */
    EXHAUSTIONS_BEFORE_ALL_FAIL = 3,
    EXHAUSTIONS_BEFORE_HALT = 8
};

static void visit_roots(void *context, KerrSlotVisitor *visit, void *visitor) {
    KerrRuntime *runtime = context;
    visit(visitor, &runtime->fault_maker, 1);
    if (runtime->options.roots)
        runtime->options.roots(runtime->options.context, visit, visitor);
}

static void visit_sparks(void *context, bool all, KerrSlotVisitor *visit, void *visitor) {
    KerrRuntime *runtime = context;
    for (unsigned i = 0; i < runtime->options.workers; i++)
        kerr_deque_visit(&runtime->sched->workers[i].sparks, all, visit, visitor);
}

/* Marks each task on a thread's chain of blackholes with the chain's end. That is NULL for a cycle
 * which a worker is about to confirm. Each task is passed twice a collection at most. */
static Task *find_chain_end(Task *thread, uint64_t collection) {
    Task *last = thread;
    while (last->demanded_in != collection) {
        Task *next = kerr_chain_next(last);
        last->demanded_in = collection;
        last->chain_end = next ? NULL : last;
        last = next ? next : last;
    }
    Task *end = last->chain_end;
    for (Task *task = thread; end && !task->chain_end; task = kerr_chain_next(task))
        task->chain_end = end;
    return end;
}

static bool waits_on(Task *task, TaskWait wait) {
    return task->wait == wait && kerr_task_is_waiting(task);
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
    if (task->pinned || !roots->stack || waits_on(task, WAIT_TIMER) || waits_on(task, WAIT_CALL) ||
        waits_on(task, WAIT_THROW))
        return KERR_HOLD_ROOT;
    if (task->speculative)
        return is_about_to_claim(task) ? KERR_HOLD_ROOT : KERR_HOLD_SPECULATIVE;
    Task *end = find_chain_end(task, runtime->collections);
    return end && waits_on(end, WAIT_MVAR) ? KERR_HOLD_WAITING : KERR_HOLD_ROOT;
}

static void visit_blackhole(void *context, KerrWord header, KerrTaskVisitor *visit, void *visitor) {
    const KerrRuntime *runtime = context;
    visit(visitor, &kerr_signature_owner(header)->roots);
    for (Task *waiter = kerr_signature_waiters(header); waiter; waiter = waiter->node.next_waiter)
        if (!waiter->speculative || waiter->demanded_in == runtime->collections)
            visit(visitor, &waiter->roots);
}

static void note_stuck(void *context, KerrTaskRoots *roots) {
    KerrRuntime *runtime = context;
    kerr_task_of_roots(roots)->chain_end->stuck = true;
    runtime->found_stuck = true;
}

static void note_dead(void *context, KerrTaskRoots *roots) {
    KerrRuntime *runtime = context;
    Task *task = kerr_task_of_roots(roots);
    kerr_sched_forget(runtime->sched, task);
    task->dead = true;
    task->next = runtime->dead_tasks;
    runtime->dead_tasks = task;
    Task *owner = kerr_chain_next(task);
    if (owner)
        owner->has_dead_waiters = true;
}

static void note_phase(void *context, const char *name) {
    const KerrRuntime *runtime = context;
    kerr_event(runtime->sched->stopper, KERR_EVENT_GC_PHASE, NULL, name);
}

static void note_live_object(void *context, const KerrInfo *info, size_t words) {
    const KerrRuntime *runtime = context;
    runtime->options.live_object(runtime->options.context, info, words);
}

static void request_helpers(void *context, unsigned count) {
    KerrRuntime *runtime = context;
    unsigned allowed = runtime->options.gc_threads - 1;
    /* More threads than cores would only take turns. */
    if (!runtime->options.gc.always_parallel && allowed >= runtime->sched->cores)
        allowed = runtime->sched->cores - 1;
    kerr_world_ask_help(runtime->sched, count < allowed ? count : allowed);
}

static uint64_t cpu_time(const KerrRuntime *runtime) {
    return runtime->options.time_collections ? kerr_thread_cpu_time() : 0;
}

void kerr_help_collect(Worker *worker) {
    KerrRuntime *runtime = kerr_runtime_of(worker);
    uint64_t start = cpu_time(runtime);
    kerr_gc_help(runtime->heap);
    worker->counts.gc_cpu_ns += cpu_time(runtime) - start;
}

static void use_empty_nursery(Worker *worker) {
    worker->fast.hp = worker->fast.mutator.nursery_start;
    worker->c_frames = NULL;
    kerr_bias_reset(worker);
}

bool kerr_create_heap(KerrRuntime *runtime) {
    KerrGcClient client = {.context = runtime,
                           .roots = visit_roots,
                           .sparks = visit_sparks,
                           .task_hold = hold_of,
                           .blackhole_tasks = visit_blackhole,
                           .task_stuck = note_stuck,
                           .task_dead = note_dead,
                           .request_helpers = request_helpers,
                           .phase = note_phase,
                           .live_object = runtime->options.live_object ? note_live_object : NULL};
    runtime->heap = kerr_gc_create(&runtime->options.gc, &client);
    for (unsigned i = 0; runtime->heap && i < runtime->options.workers; i++) {
        Worker *worker = &runtime->sched->workers[i];
        kerr_gc_attach(runtime->heap, i, &worker->fast.mutator);
        use_empty_nursery(worker);
    }
    return runtime->heap != NULL;
}

static void free_dead_tasks(Worker *collector) {
    KerrRuntime *runtime = kerr_runtime_of(collector);
    for (unsigned i = 0; i < runtime->options.workers; i++) {
        Worker *worker = &runtime->sched->workers[i];
        if (worker->task && worker->task->dead) {
            worker->task = NULL;
            atomic_store(&worker->speculating, false);
        }
    }
    for (Task *task = runtime->dead_tasks; task; task = task->next) {
        Task *owner = kerr_chain_next(task);
        if (owner && !owner->dead && owner->has_dead_waiters) {
            owner->has_dead_waiters = false;
            kerr_blackhole_drop_dead_waiters(owner);
        }
    }
    while (runtime->dead_tasks) {
        Task *task = runtime->dead_tasks;
        runtime->dead_tasks = task->next;
        if (task->wait == WAIT_MVAR)
            atomic_fetch_sub(&runtime->sched->mvar_waiters, 1);
        collector->counts.tasks_collected++;
        kerr_task_free(collector, task);
    }
}

static void raise_if_stuck(void *worker, KerrTaskRoots *roots) {
    Task *task = kerr_task_of_roots(roots);
    if (task->stuck)
        kerr_post_fault(worker, task, FAULT_STUCK);
    task->stuck = false;
}

typedef struct Cull {
    Worker *worker;
    bool threads_too;
    size_t victims;
} Cull;

static void cull_task(void *context, KerrTaskRoots *roots) {
    Cull *cull = context;
    Task *task = kerr_task_of_roots(roots);
    bool is_hog = task->speculative && !kerr_task_is_waiting(task) && !atomic_load(&task->needed);
    if (roots->stack && (cull->threads_too || is_hog)) {
        kerr_post_fault(cull->worker, task, FAULT_HEAP_OVERFLOW);
        cull->victims++;
    }
}

/* Speculation goes first: its exception stays in its thunks, and the program may never look. */
static void handle_exhaustion(Worker *worker) {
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
    if (worker->task && worker->task->wants_large)
        kerr_post_fault(worker, worker->task, FAULT_HEAP_OVERFLOW);
    else
        kerr_post_fault_to_jobs(worker, FAULT_HEAP_OVERFLOW);
}

static KerrGcResult run_collector(Worker *collector, KerrGcRequest request) {
    KerrRuntime *runtime = kerr_runtime_of(collector);
    Worker *workers = runtime->sched->workers;
    for (unsigned i = 0; i < runtime->options.workers; i++) {
        KerrMutator *mutator = &workers[i].fast.mutator;
        mutator->nursery_top = workers[i].c_frames ? mutator->nursery_end : workers[i].fast.hp;
        kerr_deque_begin_collection(&workers[i].sparks, &workers[i].counts.sparks);
    }
    runtime->collections++;
    KerrGcResult result = kerr_gc_collect(runtime->heap, request);
    for (unsigned i = 0; i < runtime->options.workers; i++) {
        kerr_deque_end_collection(&workers[i].sparks, &workers[i].counts.sparks);
        use_empty_nursery(&workers[i]);
    }
    return result;
}

static void collect_while_stopped(Worker *worker, KerrGcRequest request) {
    KerrRuntime *runtime = kerr_runtime_of(worker);
    const KerrGcStats *stats = kerr_gc_stats(runtime->heap);
    uint64_t full_before = stats->full_collections;
    uint64_t full_ns_before = stats->full_ns;
    kerr_event(worker, KERR_EVENT_GC_START, NULL, NULL);
    uint64_t start = cpu_time(runtime);
    KerrGcResult result = run_collector(worker, request);
    worker->counts.gc_cpu_ns += cpu_time(runtime) - start;
    if (runtime->dead_tasks)
        free_dead_tasks(worker);
    if (runtime->found_stuck)
        kerr_gc_each_task(runtime->heap, raise_if_stuck, worker);
    runtime->found_stuck = false;
    if (result == KERR_GC_EXHAUSTED)
        handle_exhaustion(worker);
    if (stats->full_collections != full_before) {
        kerr_monitor_checked(worker->sched, stats->full_ns - full_ns_before);
        if (result == KERR_GC_OK)
            runtime->exhaustions = 0;
    }
    kerr_event(worker, KERR_EVENT_GC_END, NULL, NULL);
}

void kerr_collect_for_room(Worker *worker) {
    if (kerr_world_try_stop(worker)) {
        collect_while_stopped(worker, KERR_GC_AS_NEEDED);
        kerr_world_resume(worker);
    }
    if (worker->task)
        worker->task->wants_large = false;
}

void kerr_find_stuck_tasks(Worker *worker) {
    kerr_world_stop(worker);
    collect_while_stopped(worker, KERR_GC_FULL);
    kerr_world_resume(worker);
}

static KERR_BLOCK(collect_now) {
    kerr_find_stuck_tasks(kerr_save(w, sp, hp));
    return kerr_leave();
}

KERR_BLOCK(kerr_prim_collect) {
    return kerr_errand(collect_now, w, sp, hp, 0);
}
