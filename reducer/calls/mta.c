/* Cheney on the M.T.A.: blocks never return, and allocate their objects in their own C frames. They
 * run on a C stack that lies in the worker's nursery:
 *
 *   nursery_start                  c_stack_limit       c_frames                nursery_end
 *   [what primitives allocate -->][reserve]|        <--[C frames and their objects]
 *
 * The collector only follows pointers, so it needs to know nothing of the frames. The scheduler and
 * the collector run on the thread's own stack. A worker that comes back from them carries on below
 * the frames that it left, until a collection has emptied the nursery.
 *
 * The limit may be reached at a call whose pointers the runtime cannot tell from its other words.
 * So the worker asks itself for a safe point, and runs on to it in the reserve, by Appel's method.
 * Every heap check fails from then on, so the frames that it drops hold no objects. The reserve is
 * also the C stack of primitives and direct functions. */
#include "os/panic.h"
#include "reducer/calls/trampoline.h"
#include "reducer/runtime.h"

#include <ucontext.h>

enum {
    RESERVE_WORDS = 32 * 1024,
    HEAP_FRACTION = 6 /* `hp` gets this fraction of what the reserve leaves */
};

/* One stay on the nursery's stack. */
typedef struct Ride {
    Worker *worker;
    KerrNext first;
    bool is_full;
    ucontext_t home;
} Ride;

static _Thread_local Ride *ride;

static size_t least_nursery(size_t largest) {
    return RESERVE_WORDS + HEAP_FRACTION * (largest + 3 * (size_t)KERR_MAX_SMALL_WORDS);
}

static size_t heap_share(size_t words) {
    return (words - RESERVE_WORDS) / HEAP_FRACTION;
}

static KerrWord *heap_end(const KerrMutator *mutator) {
    return mutator->nursery_start +
           heap_share((size_t)(mutator->nursery_end - mutator->nursery_start));
}

/* A block may take the program's largest allocation after any passed check. */
static KerrWord stack_limit(const Worker *worker) {
    const KerrRuntimeOptions *options = &kerr_runtime_of(worker)->options;
    const KerrMutator *mutator = &worker->fast.mutator;
    KerrWord *limit = heap_end(mutator) + RESERVE_WORDS + options->gc.largest_allocation;
    size_t every = options->collect_every + 3 * (size_t)KERR_MAX_SMALL_WORDS;
    if (options->collect_every && every < (size_t)(mutator->nursery_end - limit))
        limit = mutator->nursery_end - every;
    return (KerrWord)limit;
}

/* It has a frame of its own, which is below every object. */
static __attribute__((noinline)) _Noreturn void go_home(void) {
    ride->worker->c_frames = __builtin_frame_address(0);
    setcontext(&ride->home);
    kerr_panic(__func__, "cannot return to the thread's own stack");
}

KerrNext kerr_mta_continue(KerrWorker *w, KerrNext next) {
    kerr_trampoline(w, next);
    go_home();
}

KerrNext kerr_mta_overflow(KerrWorker *w, KerrNext next) {
    if (ride->is_full)
        return kerr_appel_overflow(w, next);
    ride->is_full = true;
    KERR_STORE(&w->hp_limit, NULL, RELAXED);
    kerr_calls_appel.run(w, next);
    go_home();
}

static void start(void) {
    kerr_mta_continue(&ride->worker->fast, ride->first);
}

static void run(KerrWorker *w, KerrNext first) {
    Worker *worker = kerr_worker(w);
    Ride this_ride = {.worker = worker, .first = first};
    KerrWord *floor = heap_end(&w->mutator);
    KerrWord limit = stack_limit(worker);
    if (!worker->c_frames)
        worker->c_frames = w->mutator.nursery_end;
    ride = &this_ride;
    w->c_stack_limit = limit;

    ucontext_t away;
    getcontext(&away);
    away.uc_stack.ss_sp = floor;
    away.uc_stack.ss_size = (size_t)(worker->c_frames - floor) * sizeof(KerrWord);
    makecontext(&away, start, 0);
    swapcontext(&this_ride.home, &away);

    ride = NULL;
    /* The worker's loop collects when it finds no room at `hp`. */
    if (this_ride.is_full || (KerrWord)worker->c_frames < limit)
        w->hp = floor;
}

const KerrCalls kerr_calls_mta = {
    .run = run, .least_nursery = least_nursery, .heap_share = heap_share};
