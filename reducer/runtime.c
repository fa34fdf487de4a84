#include "reducer/runtime.h"

#include "reducer/collect.h"
#include "reducer/driver.h"
#include "reducer/tasks.h"
#include "sched/carrier.h"
#include "sched/turn.h"

#include <errno.h>
#include <stdlib.h>

enum {
    MAPPABLE_BYTES_PER_WORKER = 32 << 20,
    MACHINE_BYTES_PER_STACK_BYTE = 4
};

static unsigned default_worker_count(void) {
    size_t affordable = kerr_mappable_bytes() / MAPPABLE_BYTES_PER_WORKER + 1;
    unsigned cores = kerr_usable_cores();
    return cores < affordable ? cores : (unsigned)affordable;
}

unsigned kerr_runtime_worker_count(const KerrRuntimeOptions *options) {
    unsigned count = options->workers ? options->workers : default_worker_count();
    return count < KERR_MAX_WORKERS ? count : KERR_MAX_WORKERS;
}

static void fill_in_defaults(KerrRuntimeOptions *options) {
    options->workers = kerr_runtime_worker_count(options);
    if (!options->gc_threads)
        options->gc_threads = options->workers;
    if (!options->max_stack_bytes)
        options->max_stack_bytes = kerr_machine_bytes() / MACHINE_BYTES_PER_STACK_BYTE;
    if (!options->c_stack_bytes)
        options->c_stack_bytes = kerr_thread_stack_bytes();
    if (!options->calls)
        options->calls = &kerr_calls_trampoline;
    if (options->calls->least_nursery)
        options->gc.least_nursery = options->calls->least_nursery(options->gc.largest_allocation);
    options->gc.workers = options->workers;
    options->gc.c_stack_bytes = options->workers * options->c_stack_bytes;
}

static Sched *create_sched(KerrRuntime *runtime) {
    const KerrRuntimeOptions *options = &runtime->options;
    return kerr_sched_create(&(SchedOptions){
        .workers = options->workers,
        .c_stack_bytes = options->c_stack_bytes,
        .yield_seed = options->yield_seed,
        .run_worker = kerr_run_worker,
        .help = kerr_help_collect,
        .client = runtime,
        .event_hook = options->event_hook,
        .event_context = options->context,
        .report_sparks = options->report_sparks,
        .full_collection_ns = options->full_collection_ns,
    });
}

int kerr_runtime_start(const KerrRuntimeOptions *options, KerrRuntime **result) {
    *result = NULL;
    if (options->workers > KERR_MAX_WORKERS)
        return EINVAL;
    KerrRuntime *runtime = calloc(1, sizeof *runtime);
    if (!runtime)
        return ENOMEM;
    runtime->start_time = kerr_now();
    runtime->options = *options;
    fill_in_defaults(&runtime->options);
    pthread_mutex_init(&runtime->lock, NULL);
    runtime->sched = create_sched(runtime);
    bool has_memory = runtime->sched && kerr_create_heap(runtime);
    int error = has_memory ? kerr_sched_start(runtime->sched) : ENOMEM;
    if (error)
        kerr_runtime_destroy(runtime);
    else
        *result = runtime;
    return error;
}

static void end_job_locked(KerrJob *job, KerrOutcome outcome) {
    *job->link = job->next;
    if (job->next)
        job->next->link = job->link;
    job->outcome = outcome;
    sem_post(&job->changed);
}

/* No task may run after this, since the jobs that they point to can be gone. */
void kerr_runtime_exit(KerrRuntime *runtime, int status) {
    kerr_sched_halt(runtime->sched);
    pthread_mutex_lock(&runtime->lock);
    if (!runtime->exited)
        runtime->exit_status = status;
    runtime->exited = true;
    while (runtime->jobs)
        end_job_locked(runtime->jobs, KERR_HALTED);
    pthread_mutex_unlock(&runtime->lock);
}

void kerr_runtime_stop(KerrRuntime *runtime) {
    kerr_sched_halt(runtime->sched);
    kerr_sched_join(runtime->sched);
    kerr_runtime_exit(runtime, 0);
}

static void free_task(void *worker, KerrTaskRoots *roots) {
    kerr_gc_remove_task(kerr_runtime_of(worker)->heap, roots);
    kerr_task_free(worker, kerr_task_of_roots(roots));
}

void kerr_runtime_destroy(KerrRuntime *runtime) {
    if (runtime->sched) {
        kerr_runtime_stop(runtime);
        kerr_carriers_join(runtime->sched, true);
    }
    if (runtime->heap) {
        kerr_gc_each_task(runtime->heap, free_task, runtime->sched->workers);
        kerr_gc_destroy(runtime->heap);
    }
    if (runtime->sched)
        kerr_sched_destroy(runtime->sched);
    pthread_mutex_destroy(&runtime->lock);
    free(runtime);
}

void kerr_runtime_submit(KerrRuntime *runtime, KerrJob *job) {
    sem_init(&job->changed, 0, 0);
    pthread_mutex_lock(&runtime->lock);
    job->outcome = KERR_PENDING;
    job->task = NULL;
    job->next = runtime->jobs;
    /* One chore starts all the jobs that are waiting, so only the first of them posts it. */
    bool is_posted = job->next && !job->next->task;
    job->link = &runtime->jobs;
    if (job->next)
        job->next->link = &job->next;
    runtime->jobs = job;
    if (runtime->exited)
        end_job_locked(job, KERR_HALTED);
    pthread_mutex_unlock(&runtime->lock);
    if (!is_posted)
        kerr_sched_post_chore(runtime->sched, CHORE_START_JOBS);
}

KerrOutcome kerr_runtime_wait(KerrRuntime *runtime, KerrJob *job) {
    sem_wait(&job->changed);
    pthread_mutex_lock(&runtime->lock);
    KerrOutcome outcome = job->outcome;
    pthread_mutex_unlock(&runtime->lock);
    return outcome;
}

KerrOutcome kerr_runtime_run(KerrRuntime *runtime, KerrJob *job) {
    kerr_runtime_submit(runtime, job);
    KerrOutcome outcome = KERR_PENDING;
    while (outcome == KERR_PENDING)
        outcome = kerr_runtime_wait(runtime, job);
    sem_destroy(&job->changed);
    return outcome;
}

void kerr_runtime_start_jobs(Worker *worker) {
    KerrRuntime *runtime = kerr_runtime_of(worker);
    TaskList started = {0};
    pthread_mutex_lock(&runtime->lock);
    for (KerrJob *job = runtime->jobs; job && !job->task; job = job->next) {
        job->task = kerr_task_for_job(worker, job);
        kerr_list_insert(&started, job->task, NULL);
    }
    pthread_mutex_unlock(&runtime->lock);
    for (Task *task; (task = kerr_list_take(&started));)
        kerr_worker_post(worker, task);
}

void kerr_runtime_finish_job(Worker *worker, KerrJob *job, KerrOutcome outcome, KerrWord result) {
    KerrRuntime *runtime = kerr_runtime_of(worker);
    if (job->finish)
        job->finish(job, worker, outcome, result);
    if (job->carrier && !job->task) { /* a callback that was never listed */
        job->outcome = outcome;
        return;
    }
    pthread_mutex_lock(&runtime->lock);
    end_job_locked(job, outcome);
    pthread_mutex_unlock(&runtime->lock);
}

WorkerCounts kerr_runtime_counts(const KerrRuntime *runtime) {
    WorkerCounts total = {0};
    for (unsigned i = 0; i < runtime->options.workers; i++) {
        const WorkerCounts *counts = &runtime->sched->workers[i].counts;
        total.sparks.converted += counts->sparks.converted;
        total.sparks.overflowed += counts->sparks.overflowed;
        total.sparks.collected += counts->sparks.collected;
        total.sparks.fizzled += counts->sparks.fizzled;
        total.tasks += counts->tasks;
        total.tasks_collected += counts->tasks_collected;
        total.gc_cpu_ns += counts->gc_cpu_ns;
        total.shared_claims += counts->shared_claims;
        total.blocks += counts->blocks;
        total.wakes += counts->wakes;
        total.cycles += counts->cycles;
        total.world_stops += counts->world_stops;
        total.hand_overs += counts->hand_overs;
        total.bias_requests += counts->bias_requests;
    }
    return total;
}
