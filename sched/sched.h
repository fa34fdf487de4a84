/* Workers, run queues and requests. docs/runtime.md gives the whole picture.
 *
 * Each worker is one thread. It touches the heap only while it is ACTIVE, and it answers requests
 * at safe points. The scheduler decides what runs where; its client runs it. */
#ifndef KERR_SCHED_SCHED_H
#define KERR_SCHED_SCHED_H

#include "os/clock.h"
#include "os/futex.h"
#include "os/machine.h"
#include "os/memory.h"
#include "os/panic.h"
#include "os/random.h"
#include "sched/bell.h"
#include "sched/blocking.h"
#include "sched/deque.h"
#include "sched/stack.h"
#include "sched/timers.h"

#include <pthread.h>
#include <stdalign.h>

typedef struct Sched Sched;
typedef struct Worker Worker;

/*   ACTIVE --itself, with nothing to do--> IDLE --a waker--> ACTIVE, or PAUSED during a stop
 *   ACTIVE --itself, at a safe point--> PAUSED --the stopper, at the end--> ACTIVE */
typedef enum WorkerState {
    WORKER_IDLE,
    WORKER_ACTIVE,
    WORKER_PAUSED
} WorkerState;

/* Bits of Worker.requests. */
typedef enum Request {
    REQUEST_OPEN = 1,  /* move the watermark */
    REQUEST_PAUSE = 2, /* the world is stopping */
    REQUEST_YIELD = 4, /* let a queued task run */
    REQUEST_CHORE = 8  /* look at Sched.chores */
} Request;

/* Bits of Sched.chores: work for the client that needs a worker but no task. */
typedef enum Chore {
    CHORE_START_JOBS = 1,
    CHORE_FIND_STUCK = 2,
    CHORE_INTERRUPT = 4,
    CHORE_INSPECT = 8
} Chore;

/* Run queues, in the order in which workers serve them. New sparks come after all three. */
typedef enum Priority {
    PRIORITY_DEMANDED, /* threads, and speculation that they wait for */
    PRIORITY_WOKEN,    /* other speculation that was woken, or displaced by a thread */
    PRIORITY_PREEMPTED,
    PRIORITY_COUNT
} Priority;

/* What an event hook is told, with the `detail` that comes with each. */
typedef enum KerrEvent {
    KERR_EVENT_RUN,      /* the worker takes the task */
    KERR_EVENT_LEAVE,    /* and lets go of it */
    KERR_EVENT_PAUSE,    /* the worker starts, or joins, a stop of the world */
    KERR_EVENT_RESUME,   /* which has ended; its task may have been collected */
    KERR_EVENT_FORK,     /* the running task makes the task */
    KERR_EVENT_SPARK,    /* the thunk; only if SchedOptions.report_sparks */
    KERR_EVENT_CONVERT,  /* the thunk of the spark that the task is about to run */
    KERR_EVENT_BLOCK,    /* the owner of the blackhole that the task is about to wait on */
    KERR_EVENT_WAKE,     /* the update frame that is about to wake the task, or NULL for an MVar */
    KERR_EVENT_CYCLE,    /* the task has closed a cycle */
    KERR_EVENT_GC_START, /* these three have no task */
    KERR_EVENT_GC_PHASE, /* its name */
    KERR_EVENT_GC_END
} KerrEvent;

/* Called on the worker's thread. */
typedef void KerrEventHook(void *context, Worker *worker, KerrEvent event, Task *task,
                           const void *detail);

typedef struct WorkerCounts {
    SparkCounts sparks;
    uint64_t tasks;
    uint64_t tasks_collected;
    uint64_t shared_claims; /* by compare-and-swap */
    uint64_t blocks;
    uint64_t wakes;
    uint64_t cycles;
    uint64_t bias_requests;
    uint64_t gc_cpu_ns; /* if the client times collections */
} WorkerCounts;

/* See Note [Hand-offs]. */
typedef struct Handoff {
    _Atomic(Task *) successor; /* the monitor reads it */
    uint64_t since;            /* when the running task first woke another, or 0 */
    uint64_t streak;           /* wakers in a row that blocked promptly */
    uint64_t penalty;          /* the extra streak that wrong guesses have cost */
} Handoff;

struct Worker {
    KerrWorker fast; /* first; `fast.hp` is current whenever no block is running */

    /* Its own thread's, and the stopper's. */
    Sched *sched;
    unsigned index;
    Task *task;           /* the task that it holds, or NULL */
    Task *spare_task;     /* a finished speculative task, for the next spark */
    Task *ended_tasks;    /* the others, until the world stops; linked by `next` */
    uint64_t search_ends; /* when it will stop searching and sleep, or 0 */
    unsigned vain_spins;  /* see kerr_worker_wait */
    Handoff handoff;
    ChunkCache chunks;
    KerrBlock *errand;  /* see kerr_errand */
    KerrWord *c_frames; /* the lowest C frame in its nursery, if blocks have run there; or NULL */
    uint64_t random;
    unsigned times_asked; /* to move the watermark, since the last collection */
    unsigned patience;    /* see Note [Patience] */
    WorkerCounts counts;
    pthread_t thread;

    /* Written by its own thread, and read by others. */
    alignas(CACHE_LINE) _Atomic KerrWord watermark; /* see Note [Biased claims] */
    _Atomic(Worker *) asking;                       /* whose watermark it waits for */
    _Atomic uint64_t turns;                         /* a hint: the tasks that it has taken */
    atomic_bool speculating;                        /* a hint */

    /* Written by any thread. */
    alignas(CACHE_LINE) atomic_uint requests;
    Bell bell;
    _Atomic WorkerState state; /* written under the scheduler's lock */
    atomic_bool help_wanted;
    bool searching;         /* written under the lock by a waker, or by itself while ACTIVE */
    uint64_t turns_at_tick; /* the monitor's */

    alignas(CACHE_LINE) SparkDeque sparks;
};

typedef struct SchedOptions {
    unsigned workers;
    size_t c_stack_bytes;
    uint64_t yield_seed; /* if not 0, kerr_jitter disturbs the timing */
    void (*run_worker)(Worker *worker);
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

struct Sched {
    /* Fixed before any thread starts. */
    SchedOptions options;
    unsigned cores;
    Worker *workers;
    unsigned started_workers;
    pthread_t monitor;
    bool monitor_started;

    /* The lock guards these. Those that are atomic may be read without it. */
    alignas(CACHE_LINE) pthread_mutex_t lock;
    TaskQueue queues[PRIORITY_COUNT];
    Timers timers;
    CallPool calls;
    Worker *stopper;
    bool monitor_ticks; /* it will wake within a tick */
    StuckCheck last_check;
    atomic_uint active;     /* workers */
    atomic_uint idle;       /* workers */
    atomic_size_t runnable; /* tasks in the queues */
    atomic_bool halting;

    /* Any thread changes these. */
    alignas(CACHE_LINE) atomic_uint searching; /* workers; see Note [Waking workers] */
    atomic_uint chores;
    alignas(CACHE_LINE) atomic_size_t mvar_waiters;
    _Atomic uint64_t last_task_id;
    Bell monitor_bell;
    Reclaimer reclaimer;
};

static inline Worker *kerr_worker(KerrWorker *w) {
    return (Worker *)w;
}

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

static inline bool kerr_sched_is_halting(Sched *sched) {
    return atomic_load(&sched->halting);
}

/* The life of a scheduler (sched.c). Creating gives NULL, and starting an errno, on failure. */
Sched *kerr_sched_create(const SchedOptions *options);
int kerr_sched_start(Sched *sched);
void kerr_sched_halt(Sched *sched); /* any thread; asks all workers to end */
void kerr_sched_join(Sched *sched); /* after a halt */
void kerr_sched_destroy(Sched *sched);

/* Starts a thread that takes no signals. Returns an errno. */
int kerr_start_thread(pthread_t *thread, size_t stack_bytes, void *(*run)(void *), void *argument);

/* Any thread may ask a worker to come to a safe point. */
void kerr_worker_request(Worker *worker, Request request);

/* Whether more workers are awake than there are cores. */
bool kerr_sched_is_crowded(Sched *sched);

/* How long to spin before sleeping: not at all if it is crowded. */
uint64_t kerr_sched_spin_ns(Sched *sched);

/* Waits on the worker's own bell. */
void kerr_worker_wait(Worker *worker, unsigned rings);

/* Waits until the worker is ACTIVE. Returns false if it is IDLE and the scheduler is halting. */
bool kerr_worker_await_active(Worker *worker);

/* Run queues (queue.c). The `_locked` functions need the scheduler's lock. */
void kerr_sched_enqueue(Sched *sched, Task *task);
void kerr_sched_wake(Sched *sched, Task *task); /* see Note [Parking] */
void kerr_sched_wake_locked(Sched *sched, Task *task);
void kerr_sched_promote(Sched *sched, Task *task);
void kerr_sched_promote_locked(Sched *sched, Task *task);
void kerr_sched_forget(Sched *sched, Task *task); /* takes it out of its queue, if any */
void kerr_sched_post_chore(Sched *sched, Chore chore);
void kerr_sched_post_chore_locked(Sched *sched, Chore chore);
Task *kerr_sched_dequeue(Sched *sched);

/* Takes a task that deserves a worker as much as `running` does, if there is one. */
Task *kerr_sched_dequeue_rival(Sched *sched, Task *running);
void kerr_sched_requeue(Sched *sched, Task *preempted, Task *rival);

/* The monitor wakes a PARKING task at the deadline, unless its timer is cancelled in time. */
void kerr_sched_set_timer(Sched *sched, Task *task, uint64_t deadline);
bool kerr_sched_cancel_timer(Sched *sched, Task *task);

/* A worker's task (turn.c). All but the first need the stack's `top` to be saved. */
void kerr_worker_take(Worker *worker, Task *task);
void kerr_worker_park(Worker *worker);  /* lets go of a PARKING task, unless it has been woken */
void kerr_worker_yield(Worker *worker); /* swaps it for a rival, if one is queued */
void kerr_worker_drop(Worker *worker);  /* lets go of a task that has ended */

/* Finding work (search.c). */
typedef struct Work {
    Task *task;
    KerrWord spark; /* not a root: put it in a frame before the next safe point */
} Work;

/* Sleeps if there is nothing to do. Finds no work when there is a request to answer. Returns false
 * if the scheduler halted while it slept: the worker must then end, without touching the heap. */
bool kerr_worker_find_work(Worker *worker, Work *work);

/* Wakes a worker to search, unless one is searching. Returns false if all are busy. */
bool kerr_sched_wake_searcher_locked(Sched *sched);
bool kerr_sched_has_sparks(Sched *sched);

#endif
