/* The scheduler: what its workers share. docs/runtime.md gives the whole picture.
 *
 * The scheduler decides what runs where; its client runs it. */
#ifndef KERR_SCHED_SCHED_H
#define KERR_SCHED_SCHED_H

#include "os/clock.h"
#include "os/futex.h"
#include "os/memory.h"
#include "os/random.h"
#include "sched/worker.h"

#include <pthread.h>

/* Bits of Sched.chores: work for the client that needs a worker but no task. */
typedef enum Chore {
    CHORE_START_JOBS = 1,
    CHORE_FIND_STUCK = 2,
    CHORE_INTERRUPT = 4,
    CHORE_INSPECT = 8
} Chore;

/* What an event hook is told, with the `detail` that comes with each. */
typedef enum KerrEvent {
    KERR_EVENT_RUN,      /* the worker takes the task */
    KERR_EVENT_LEAVE,    /* and lets go of it */
    KERR_EVENT_PAUSE,    /* the worker starts, or joins, a stop of the world */
    KERR_EVENT_RESUME,   /* which has ended; its task may have been collected */
    KERR_EVENT_FORK,     /* the running task makes the task */
    KERR_EVENT_SPARK,    /* the thunk; only if SchedOptions.report_sparks */
    KERR_EVENT_CONVERT,  /* the thunk of the spark that the task is about to run */
    KERR_EVENT_BLOCK,    /* the owner of the blackhole that the task has begun to wait on */
    KERR_EVENT_WAKE,     /* after the task's LEAVE: the update frame that wakes it, or NULL */
    KERR_EVENT_CYCLE,    /* the task has closed a cycle */
    KERR_EVENT_GC_START, /* these three have no task */
    KERR_EVENT_GC_PHASE, /* its name */
    KERR_EVENT_GC_END
} KerrEvent;

/* Called on the worker's thread. */
typedef void KerrEventHook(void *context, Worker *worker, KerrEvent event, Task *task,
                           const void *detail);

typedef struct SchedOptions {
    unsigned workers;
    size_t c_stack_bytes;
    uint64_t yield_seed; /* if not 0, kerr_jitter disturbs the timing */
    /* Runs the worker on the calling carrier. Returns false once the worker has ended, and true
     * when the carrier's worker has changed or its bound task has ended. */
    bool (*run_worker)(Worker *worker);
    void (*help)(Worker *worker); /* see kerr_world_ask_help */
    void *client;
    KerrEventHook *event_hook; /* or NULL */
    void *event_context;
    bool report_sparks;          /* to the hook, which makes every push a slow one */
    uint64_t full_collection_ns; /* if not 0, the monitor asks for one this often */
} SchedOptions;

/* A full collection; see Note [Looking for stuck tasks]. */
typedef struct StuckCheck {
    uint64_t time;
    uint64_t cost_ns;
    uint64_t turns; /* of all workers until then, or NEVER if a task was running */
} StuckCheck;

/* The monitor's own thread and its callers share these; sched/monitor.c gives the orders. */
typedef struct Monitor {
    pthread_t thread;
    bool started;
    Bell bell;
    _Atomic uint64_t wakes_at;
    atomic_bool ticks;
    atomic_bool watches_calls;
    atomic_bool signals_calls;
    Lock lock; /* guards the last check */
    StuckCheck last_check;
} Monitor;

typedef struct Carriers {
    Lock lock;              /* for changing either list */
    _Atomic(Carrier *) all; /* only grows */
    Carrier *spare;
} Carriers;

struct Sched {
    /* Fixed before any thread starts. */
    SchedOptions options;
    unsigned cores;
    Worker *workers;

    /* Any thread changes these, but seldom. */
    atomic_uint enabled; /* a hint: the workers from this index on take no work from others */
    atomic_uint room;    /* a hint: how many workers may be awake for speculation's sake */
    atomic_bool halting;
    _Atomic uint64_t graph_epoch; /* see Note [Finding cycles] */

    /* See Note [Waking workers]. They change when a worker runs out of work, or finds more. */
    alignas(CACHE_LINE) atomic_int searching;
    atomic_uint idle;
    atomic_bool dozing;

    alignas(CACHE_LINE) _Atomic(Worker *) stopper;
    atomic_uint chores;
    atomic_uint workers_left; /* started and not ended */
    Bell join_bell;
    Reclaimer reclaimer;
    Carriers carriers;

    alignas(CACHE_LINE) Monitor monitor;

    /* One count for all, so that a later fork has a greater id wherever it happens. */
    alignas(CACHE_LINE) _Atomic uint64_t last_task_id;
};

/* Only a benchmark defines KERR_NO_EVENTS, to find what the tests for a hook cost. */
#ifndef KERR_NO_EVENTS
#define KERR_NO_EVENTS 0
#endif

static inline void kerr_event(Worker *worker, KerrEvent event, Task *task, const void *detail) {
    const SchedOptions *options = &worker->sched->options;
    if (!KERR_NO_EVENTS && KERR_UNLIKELY(options->event_hook))
        options->event_hook(options->event_context, worker, event, task, detail);
}

void kerr_jitter_slow(Worker *worker);

/* Marks a step of a protocol, where a stress test may inject a delay. */
static inline void kerr_jitter(Worker *worker) {
    if (KERR_UNLIKELY(worker->sched->options.yield_seed))
        kerr_jitter_slow(worker);
}

/* The acquire pairs with the release in kerr_sched_halt. */
static inline bool kerr_sched_is_halting(Sched *sched) {
    return atomic_load_explicit(&sched->halting, memory_order_acquire);
}

/* Sequentially consistent; see Note [Stopping the world]. */
static inline Worker *kerr_sched_stopper(Sched *sched) {
    return atomic_load_explicit(&sched->stopper, memory_order_seq_cst);
}

static inline bool kerr_is_stopper(Worker *worker) {
    return kerr_sched_stopper(worker->sched) == worker;
}

static inline unsigned kerr_sched_enabled(Sched *sched) {
    return atomic_load_explicit(&sched->enabled, memory_order_relaxed);
}

static inline bool kerr_worker_is_enabled(Worker *worker) {
    return worker->index < kerr_sched_enabled(worker->sched);
}

/* Counts round from a worker, by fewer steps than there are workers. */
static inline Worker *kerr_worker_after(Worker *worker, unsigned steps) {
    unsigned count = worker->sched->options.workers;
    return worker->index + steps < count ? worker + steps : worker - (count - steps);
}

/* The life of a scheduler. Creating gives NULL, and starting an errno, on failure. */
Sched *kerr_sched_create(const SchedOptions *options);
int kerr_sched_start(Sched *sched);
void kerr_sched_halt(Sched *sched); /* any thread; asks all workers to end */
void kerr_sched_join(Sched *sched); /* after a halt; leaves calls that cannot be interrupted */
void kerr_sched_destroy(Sched *sched);

/* Any thread. The first worker to see the chore takes it. */
void kerr_sched_post_chore(Sched *sched, Chore chore);

/* Starts a thread that takes no signals. Returns an errno. */
int kerr_start_thread(pthread_t *thread, size_t stack_bytes, void *(*run)(void *), void *argument);

#endif
