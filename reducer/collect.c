#include "reducer/collect.h"

#include "reducer/driver.h"
#include "reducer/finalize.h"
#include "reducer/liveness.h"
#include "reducer/tasks.h"
#include "sched/bias.h"
#include "sched/monitor.h"
#include "sched/world.h"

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

static void note_phase(void *context, const char *name) {
    const KerrRuntime *runtime = context;
    kerr_event(kerr_sched_stopper(runtime->sched), KERR_EVENT_GC_PHASE, NULL, name);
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
    kerr_gc_help(&worker->fast.mutator);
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
                           .request_helpers = request_helpers,
                           .phase = note_phase,
                           .live_object = runtime->options.live_object ? note_live_object : NULL};
    kerr_liveness_advise(&client);
    runtime->heap = kerr_gc_create(&runtime->options.gc, &client);
    for (unsigned i = 0; runtime->heap && i < runtime->options.workers; i++) {
        Worker *worker = &runtime->sched->workers[i];
        kerr_gc_attach(runtime->heap, i, &worker->fast.mutator);
        use_empty_nursery(worker);
    }
    return runtime->heap != NULL;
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
    KerrGcResult result = kerr_gc_collect(&collector->fast.mutator, request);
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
    kerr_free_ended_tasks(worker);
    KerrGcResult result = run_collector(worker, request);
    worker->counts.gc_cpu_ns += cpu_time(runtime) - start;
    kerr_liveness_conclude(worker);
    if (result == KERR_GC_EXHAUSTED)
        kerr_handle_exhaustion(worker);
    if (stats->full_collections != full_before) {
        kerr_monitor_checked(worker->sched, stats->full_ns - full_ns_before);
        if (result == KERR_GC_OK)
            runtime->exhaustions = 0;
    }
    kerr_event(worker, KERR_EVENT_GC_END, NULL, NULL);
}

static void collect_and_resume(Worker *worker, KerrGcRequest request) {
    collect_while_stopped(worker, request);
    KerrDue due = kerr_gc_take_due(kerr_runtime_of(worker)->heap);
    kerr_world_resume(worker);
    kerr_finalize(worker, due);
}

void kerr_collect_for_room(Worker *worker) {
    if (kerr_world_try_stop(worker))
        collect_and_resume(worker, KERR_GC_AS_NEEDED);
    if (worker->task)
        kerr_control(worker->task)->wants_large = false;
}

void kerr_find_stuck_tasks(Worker *worker) {
    kerr_world_stop(worker);
    collect_and_resume(worker, KERR_GC_FULL);
}

static KERR_BLOCK(collect_now) {
    kerr_find_stuck_tasks(kerr_save(w, sp, hp));
    return kerr_leave();
}

KERR_BLOCK(kerr_prim_collect) {
    return kerr_errand(collect_now, w, sp, hp, 0);
}
