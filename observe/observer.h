/* Watches a running program through the runtime's event hook, for the statistics, the traces and
 * the heap profile. When none of them is wanted there is no hook, and no cost. */
#ifndef KERR_OBSERVE_OBSERVER_H
#define KERR_OBSERVE_OBSERVER_H

#include "observe/options.h"
#include "observe/path.h"
#include "observe/profile.h"
#include "observe/trace.h"

/* Touched by one worker's thread alone. */
typedef struct WorkerWatch {
    alignas(CACHE_LINE) bool running; /* it holds a task, and the world is not stopped */
    bool in_phase;
    uint64_t wakes;
    uint64_t allocated_bytes;
    KerrGcStats before; /* the collection that it is making */
    Tally contention;   /* by site: tasks blocked, and nanoseconds lost */
} WorkerWatch;

typedef struct Observer {
    const ProgramOptions *options;
    uint64_t start_time;
    bool keeps_stats;
    WorkerWatch *watches; /* NULL if it is not watching */
    Paths paths;
    Trace trace;
    HeapProfile profile;

    /* The results. */
    uint64_t work_ns;
    uint64_t path_ns;
    uint64_t live_bytes_sum; /* over the full collections; written by whoever collects */
    Tally contention;        /* sorted */
} Observer;

/* Opens the files and adds the hooks to the options. Says why on standard error if it fails. */
bool kerr_observer_start(Observer *observer, ProgramOptions *options);

/* Once the runtime has stopped, or with NULL if it never started: completes the files and the
 * results. */
void kerr_observer_finish(Observer *observer, KerrRuntime *runtime);

/* The runtime's event hook. */
KerrEventHook kerr_observe;

/* Ends what the worker was doing when the runtime stopped. */
void kerr_observe_end(Observer *observer, Worker *worker);

#endif
