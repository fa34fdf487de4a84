/* A worker: a nursery, a run queue, timers and sparks, with one system thread at a time to run
 * them.
 *
 * Invariant: it touches the heap only while it is ACTIVE, and answers requests at safe points. */
#ifndef KERR_SCHED_WORKER_H
#define KERR_SCHED_WORKER_H

#include "os/machine.h"
#include "sched/bell.h"
#include "sched/deque.h"
#include "sched/queue.h"
#include "sched/stack.h"
#include "sched/timers.h"

#include <stdalign.h>

typedef struct Sched Sched;

/*   IDLE --any thread--> ROUSED --itself--> ACTIVE <--itself, around a stop--> PAUSED
 *    ^ |                                     | |
 *    '-|------ itself, with nothing to do ---' |
 *      '--------------> ENDED <----------------'   itself, once the scheduler halts */
typedef enum WorkerState {
    WORKER_IDLE,
    WORKER_ROUSED,
    WORKER_ACTIVE,
    WORKER_PAUSED,
    WORKER_ENDED
} WorkerState;

/* Bits of Worker.requests. */
typedef enum Request {
    REQUEST_OPEN = 1,  /* move the watermark */
    REQUEST_PAUSE = 2, /* the world is stopping */
    REQUEST_YIELD = 4, /* let a queued task run */
    REQUEST_CHORE = 8, /* look at Sched.chores */
    REQUEST_ALERT = 16 /* look at the task's alerts */
} Request;

/* Who can end a wait. */
typedef enum Waker {
    WAKER_ONE_TASK, /* a blackhole's owner, or the target of a throwTo */
    WAKER_ANY_TASK, /* that can reach what it waits on, so the collector can show that none will */
    WAKER_OUTSIDE,  /* time, or the end of a call */
    WAKER_COUNT
} Waker;

typedef struct WorkerCounts {
    SparkCounts sparks;
    uint64_t tasks;
    uint64_t tasks_collected;
    uint64_t shared_claims; /* by compare-and-swap */
    uint64_t blocks;
    uint64_t wakes;
    uint64_t cycles;
    uint64_t bias_requests;
    uint64_t world_stops;
    uint64_t hand_overs; /* to another carrier, during a call */
    uint64_t gc_cpu_ns;  /* if the client times collections */
} WorkerCounts;

/* See Note [Waking workers]. */
typedef struct Search {
    bool is_counted;      /* in Sched.searching */
    uint64_t ends;        /* when it will give up and sleep, or 0 */
    uint64_t doze_ns;     /* how long it last dozed, or 0 */
    uint64_t offers_seen; /* threads that other workers had queued, when it last gave up */
} Search;

struct Worker {
    KerrWorker fast; /* first; `fast.hp` is current whenever no block is running */

    /* Its own thread's, and the stopper's. */
    Sched *sched;
    unsigned index;
    bool is_alone; /* there is no other worker, so what only workers share needs no atomics */
    Carrier *carrier;
    Task *task;          /* the task that it holds, or NULL */
    Task *spare_task;    /* a finished speculative task, for the next spark */
    Task *free_records;  /* linked by `next` */
    bool slot_is_closed; /* until it has served its lists */
    Search search;
    unsigned vain_spins; /* see kerr_worker_wait */
    ChunkCache chunks;
    KerrBlock *errand;  /* see kerr_errand */
    KerrWord *c_frames; /* the lowest C frame in its nursery, if blocks have run there; or NULL */
    uint64_t random;
    unsigned times_asked; /* to move the watermark, since the last collection */
    unsigned patience;    /* see Note [Patience] */
    WorkerCounts counts;

    /* Written by its own thread. The monitor reads them, as hints. */
    _Atomic uint64_t turns; /* tasks taken */
    _Atomic uint64_t slices;
    _Atomic uint64_t calls;
    atomic_long waiters[WAKER_COUNT]; /* waits begun here, less waits ended here */
    _Atomic(Carrier *) lent_by;       /* see Note [Calls] */

    /* Written by its own thread, and read by other workers. */
    alignas(CACHE_LINE) _Atomic KerrWord watermark; /* see Note [Biased claims] */
    _Atomic(Worker *) asking;                       /* whose watermark it waits for */

    /* Written by any thread. */
    alignas(CACHE_LINE) atomic_uint requests;
    Bell bell;
    _Atomic WorkerState state;
    atomic_bool help_wanted;
    atomic_bool speculating; /* a hint */
    uint64_t slices_seen;    /* these two are the monitor's */
    uint64_t calls_seen;
    alignas(CACHE_LINE) _Atomic(Task *) returned_records; /* by other workers */
    alignas(CACHE_LINE) RunQueue queue;
    alignas(CACHE_LINE) Timers timers;
    alignas(CACHE_LINE) SparkDeque sparks;
};

static inline Worker *kerr_worker(KerrWorker *w) {
    return (Worker *)w;
}

/* Sequentially consistent; see Note [Stopping the world] and Note [Waking workers]. */
static inline WorkerState kerr_worker_state(Worker *worker) {
    return atomic_load_explicit(&worker->state, memory_order_seq_cst);
}

/* Sequentially consistent; see kerr_worker_request. */
static inline unsigned kerr_worker_requests(Worker *worker) {
    return atomic_load_explicit(&worker->requests, memory_order_seq_cst);
}

static inline bool kerr_is_speculating(Worker *worker) {
    return atomic_load_explicit(&worker->speculating, memory_order_relaxed);
}

/* For a lock that only workers take. */
static inline void kerr_worker_lock(const Worker *worker, Lock *lock) {
    if (!worker->is_alone)
        kerr_lock(lock);
}

static inline void kerr_worker_unlock(const Worker *worker, Lock *lock) {
    if (!worker->is_alone)
        kerr_unlock(lock);
}

/* Any thread may ask a worker to come to a safe point. An IDLE one sleeps on. */
void kerr_worker_request(Worker *worker, Request request);

#endif
