/* An instance of the runtime: its workers, its heap, and the jobs that other threads give it.
 * Nothing here exits or prints. Instances are independent, except that they share static CAFs. */
#ifndef KERR_REDUCER_RUNTIME_H
#define KERR_REDUCER_RUNTIME_H

#include "gc/gc.h"
#include "kerr/calls.h"
#include "reducer/control.h"
#include "sched/wait.h"

#include <semaphore.h>

#define KERR_MAX_WORKERS 1024

/* Zero is the default for every field. */
typedef struct KerrRuntimeOptions {
    unsigned workers;       /* -N; by default one for each usable core */
    unsigned gc_threads;    /* -qn, or 1 for -qg */
    size_t max_stack_bytes; /* -K; by default a share of the machine's memory */
    size_t c_stack_bytes;   /* --c-stack */
    KerrGcOptions gc;       /* but for its `workers` */
    const char *loop_graph; /* --loop-graph */
    uint64_t yield_seed;    /* --yield-seed: disturb the timing of each protocol step */
    uint64_t collect_every; /* --collect-every: collect after this many words, however few */

    bool time_collections; /* count their processor time, which costs two system calls each */

    const KerrCalls *calls; /* what the compiled code expects */

    int argc; /* what the program sees */
    char **argv;

    void *context; /* for these three */
    KerrEventHook *event_hook;
    void (*roots)(void *context, KerrSlotVisitor *visit, void *visitor);    /* as in KerrGcClient */
    void (*live_object)(void *context, const KerrInfo *info, size_t words); /* likewise */
    bool report_sparks;                                                     /* as in SchedOptions */
    uint64_t full_collection_ns;                                            /* likewise */
    size_t note_bytes;               /* in each task, for the event hook */
    void (*inspect)(Worker *worker); /* answers CHORE_INSPECT, with the world stopped */
} KerrRuntimeOptions;

typedef enum KerrOutcome {
    KERR_PENDING,
    KERR_RETURNED,
    KERR_RAISED,
    KERR_HALTED /* the program exited, or kept going without memory: see `exit_status` */
} KerrOutcome;

/* A thread to run. The submitter fills in the first three fields and zeroes the others. */
typedef struct KerrJob {
    KerrBlock *start; /* gets `context` in r0, with both checks passed; returns one pointer or 0 */
    void *context;
    /* Optional. Runs on the worker, so it may read the heap: `result` is the value or exception,
     * and the last fault is in the task's SLOT_FAULT. With no fault maker, a fault is its own
     * exception. Not called for KERR_HALTED. */
    void (*finish)(struct KerrJob *job, Worker *worker, KerrOutcome outcome, KerrWord result);

    Carrier *carrier; /* for a callback: the only thread that may run it */
    sem_t changed;
    /* Guarded by the runtime's lock. */
    KerrOutcome outcome;
    Task *task; /* NULL until a worker starts it */
    struct KerrJob *next;
    struct KerrJob **link; /* what points to it, if it is listed */
} KerrJob;

typedef struct KerrRuntime {
    KerrRuntimeOptions options; /* with the defaults filled in */
    Sched *sched;
    KerrHeap *heap;
    uint64_t start_time;
    KerrWord fault_maker;     /* a root; set before any other task runs */
    atomic_uint capabilities; /* as the program has set them, or 0 */

    pthread_mutex_t lock;
    KerrJob *jobs; /* the unfinished ones */
    bool exited;
    int exit_status;

    /* For the thread that has stopped the world. */
    uint64_t collections;
    unsigned exhaustions; /* collections in a row that ran out of memory */
    bool out_of_memory;   /* so it halted */
    bool found_stuck;
    Task *dead_tasks; /* linked by `next` */
} KerrRuntime;

static inline KerrRuntime *kerr_runtime_of(const Worker *worker) {
    return worker->sched->options.client;
}

unsigned kerr_runtime_worker_count(const KerrRuntimeOptions *options);

/* Returns 0 or an errno. */
int kerr_runtime_start(const KerrRuntimeOptions *options, KerrRuntime **result);

/* Abandons all tasks and waits for the runtime's threads, but for those in a foreign call. Its
 * counts can then be read. */
void kerr_runtime_stop(KerrRuntime *runtime);

/* Stops it first, if need be, and waits for those calls too. */
void kerr_runtime_destroy(KerrRuntime *runtime);

/* Any thread but a worker may call these. Waiting gives KERR_PENDING if a signal or a stray post of
 * `changed` ends it early. Running submits a job and waits until it is over. */
void kerr_runtime_submit(KerrRuntime *runtime, KerrJob *job);
KerrOutcome kerr_runtime_wait(KerrRuntime *runtime, KerrJob *job);
KerrOutcome kerr_runtime_run(KerrRuntime *runtime, KerrJob *job);

/* Like kerr_runtime_run, but also for C code that is inside a kerr_safe_call. The job then runs on
 * the calling thread, and this never returns if the runtime halts meanwhile. */
KerrOutcome kerr_runtime_call_back(KerrRuntime *runtime, KerrJob *job);

/* The sum over all workers. The runtime, or the world, must be stopped. */
WorkerCounts kerr_runtime_counts(const KerrRuntime *runtime);

/* For workers. Exiting needs a stopped world. */
void kerr_runtime_start_jobs(Worker *worker);
void kerr_runtime_finish_job(Worker *worker, KerrJob *job, KerrOutcome outcome, KerrWord result);
void kerr_runtime_exit(KerrRuntime *runtime, int status);

#endif
