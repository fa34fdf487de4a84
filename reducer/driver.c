#include "reducer/driver.h"

#include "reducer/collect.h"
#include "reducer/eval.h"
#include "reducer/interrupt.h"
#include "reducer/tasks.h"
#include "sched/carrier.h"
#include "sched/search.h"
#include "sched/turn.h"
#include "sched/world.h"

#include <errno.h>

KerrWord *kerr_stack_reserve(KerrWorker *w, KerrWord *sp, size_t words) {
    if (sp >= w->sp_limit + words)
        return sp;
    Worker *worker = kerr_worker(w);
    Task *task = worker->task;
    KerrChunk *chunk = task->roots.stack;
    chunk->top = kerr_squeeze_updates(worker, sp, chunk->base);
    /* A squeeze that gains little would only have to be done again soon. */
    if (chunk->top >= w->sp_limit + words + CHUNK_WORDS / 4)
        return chunk->top;
    if (task->stack_words * sizeof(KerrWord) > kerr_runtime_of(worker)->options.max_stack_bytes) {
        kerr_set_fault(task, FAULT_STACK_OVERFLOW);
        KERR_STORE(&w->hp_limit, NULL, RELAXED);
    }
    kerr_stack_grow(worker, task, words);
    w->sp_limit = kerr_stack_limit(task);
    return task->roots.stack->top;
}

KERR_BLOCK(kerr_safepoint) {
    kerr_control(kerr_save(w, sp, hp)->task)->wanted_words = r0;
    return kerr_leave();
}

enum {
    RESTART_ARGS = 6,
    RESTART_WORDS = 2 + 2 * RESTART_ARGS
};

_Static_assert(RESTART_WORDS <= KERR_STACK_RESERVE, "the restart frame needs no stack check");

/* [header][six pointers][six other words][block]. Of each pair, one is the argument and one is 0.
 */
static KERR_BLOCK(restart) {
    KerrWord args[RESTART_ARGS];
    for (int i = 0; i < RESTART_ARGS; i++)
        args[i] = sp[1 + i] | sp[1 + RESTART_ARGS + i];
    for (int i = 3; i < RESTART_ARGS; i++)
        w->args[i - 3] = args[i];
    KerrBlock *block = (KerrBlock *)sp[RESTART_WORDS - 1];
    return kerr_bounce(block, w, sp + RESTART_WORDS, hp, args[0], args[1], args[2]);
}

static const KerrInfo restart_frame = {.code = restart,
                                       KERR_LAYOUT(KERR_FRAME, RESTART_ARGS, RESTART_ARGS + 1)};

KerrNext kerr_restart(KerrBlock *block, unsigned pointers, KerrWorker *w, KerrWord *sp,
                      KerrWord *hp, KerrWord r0, KerrWord r1, KerrWord r2) {
    KerrWord args[RESTART_ARGS] = {r0, r1, r2, w->args[0], w->args[1], w->args[2]};
    sp -= RESTART_WORDS;
    sp[0] = (KerrWord)&restart_frame;
    for (int i = 0; i < RESTART_ARGS; i++) {
        bool is_pointer = pointers & KERR_POINTER(i);
        sp[1 + i] = is_pointer ? args[i] : 0;
        sp[1 + RESTART_ARGS + i] = is_pointer ? 0 : args[i];
    }
    sp[RESTART_WORDS - 1] = (KerrWord)block;
    bool large = w->wanted_words > KERR_MAX_SMALL_WORDS;
    kerr_control(kerr_worker(w)->task)->wants_large = large;
    return kerr_safepoint(w, sp, hp, large ? 0 : w->wanted_words, 0, 0);
}

/* Loads the registers from the worker's task, and returns the block that continues it. */
static KerrNext resume(Worker *worker) {
    KerrWorker *w = &worker->fast;
    Task *task = worker->task;
    KERR_ASSERT(!kerr_task_is_waiting(task), "a task runs only when its wait is over");
    kerr_gc_touch_task(&worker->fast.mutator, &task->roots);
    kerr_stack_unpack(worker, task);
    task->roots.stack->clean = false;
    w->sp_limit = kerr_stack_limit(task);
    KerrWord *sp = task->roots.stack->top;
    const WaitKind *wait = kerr_wait_end(worker, task);
    if (wait && wait->resume)
        sp = wait->resume(worker, sp);
    task->roots.slots[SLOT_AWAITED] = 0;
    if (kerr_stack_full(w, sp))
        sp = kerr_stack_reserve(w, sp, 0);
    KerrBlock *block =
        kerr_interrupt_is_due(task, MASK_NONE) ? kerr_take_interrupt : kerr_frame_info(sp)->code;
    return kerr_bounce(block, w, sp, w->hp, 0, 0, 0);
}

KerrNext kerr_errand(KerrBlock *block, KerrWorker *w, KerrWord *sp, KerrWord *hp, KerrWord r0) {
    kerr_worker(w)->errand = kerr_bounce(block, w, sp, hp, r0, 0, 0).block;
    return kerr_leave();
}

static KERR_BLOCK(yield_now) {
    kerr_worker_yield(kerr_save(w, sp, hp));
    return kerr_leave();
}

KERR_BLOCK(kerr_prim_yield) {
    return kerr_errand(yield_now, w, sp, hp, 0);
}

static KerrNext run_errand(Worker *worker) {
    KerrWorker *w = &worker->fast;
    KerrBlock *errand = worker->errand;
    worker->errand = NULL;
    return errand ? errand(w, w->sp, w->hp, w->r[0], 0, 0) : kerr_leave();
}

/* errno belongs to the task. An errand that makes a call may lose the worker. */
static void run_task(Worker *worker, const Carrier *carrier) {
    const KerrCalls *calls = kerr_runtime_of(worker)->options.calls;
    TaskControl *control = kerr_control(worker->task);
    control->wanted_words = 0;
    for (KerrNext next = resume(worker); next.block; next = run_errand(worker)) {
        errno = control->saved_errno;
        calls->run(&worker->fast, next);
        if (worker->task)
            control->saved_errno = errno;
    }
    if (carrier->worker == worker && worker->task)
        kerr_worker_park(worker);
}

static void inspect(Worker *worker) {
    kerr_world_stop(worker);
    kerr_runtime_of(worker)->options.inspect(worker);
    kerr_world_resume(worker);
}

static void do_chores(Worker *worker) {
    unsigned chores = atomic_exchange_explicit(&worker->sched->chores, 0, memory_order_acquire);
    if (chores & CHORE_START_JOBS)
        kerr_runtime_start_jobs(worker);
    if (chores & CHORE_INTERRUPT)
        kerr_interrupt_jobs(worker);
    if (chores & CHORE_INSPECT)
        inspect(worker);
    if (chores & CHORE_FIND_STUCK)
        kerr_find_stuck_tasks(worker);
}

/* Returns false if the scheduler is halting. The acquire pairs with kerr_worker_request. An alert
 * needs nothing more: `resume` looks. */
static bool answer_requests(Worker *worker) {
    if (kerr_worker_requests(worker) & REQUEST_OPEN)
        kerr_bias_open(worker);
    unsigned requests =
        atomic_fetch_and_explicit(&worker->requests, REQUEST_OPEN, memory_order_acquire);
    if (requests & REQUEST_PAUSE)
        kerr_world_pause(worker);
    if (kerr_sched_is_halting(worker->sched))
        return false;
    if (requests & REQUEST_CHORE)
        do_chores(worker);
    if ((requests & REQUEST_YIELD) && worker->task)
        kerr_worker_yield(worker);
    return true;
}

static KerrWord *heap_limit(const Worker *worker, size_t wanted_words) {
    const KerrMutator *mutator = &worker->fast.mutator;
    const KerrRuntimeOptions *options = &kerr_runtime_of(worker)->options;
    size_t words = (size_t)(mutator->nursery_end - mutator->nursery_start);
    if (options->calls->heap_share)
        words = options->calls->heap_share(words);
    size_t room = words - KERR_HEAP_SLOP;
    size_t every = options->collect_every;
    if (every && every < room - wanted_words)
        room = every + wanted_words;
    return mutator->nursery_start + room;
}

/* Does what is due at a safe point, until the worker's task, if any, can go on.
 * Returns false if the scheduler is halting. */
static bool attend(Worker *worker) {
    KerrWorker *w = &worker->fast;
    for (;;) {
        size_t wanted = worker->task ? kerr_control(worker->task)->wanted_words : 0;
        KerrWord *limit = heap_limit(worker, wanted);
        /* The limit is restored before the requests are read; see kerr_worker_request. */
        if (KERR_LOAD(&w->hp_limit, SEQ_CST) != limit)
            KERR_STORE(&w->hp_limit, limit, SEQ_CST);
        if (kerr_worker_requests(worker)) {
            if (!answer_requests(worker))
                return false;
        } else if (worker->task && (kerr_control(worker->task)->wants_large ||
                                    w->hp + wanted > limit || kerr_owes_collection(&w->mutator))) {
            kerr_collect_for_room(worker);
        } else {
            return true;
        }
    }
}

/* Returns false if the worker has ended. */
static bool take_work(Worker *worker) {
    Work work;
    if (!kerr_worker_find_work(worker, &work))
        return false;
    if (work.task)
        kerr_worker_take(worker, work.task);
    else if (work.spark)
        kerr_worker_take(worker, kerr_task_for_spark(worker, work.spark));
    return true;
}

bool kerr_run_worker(Worker *worker) {
    Carrier *carrier = worker->carrier;
    if (worker->task)
        kerr_worker_park(worker); /* it may be in a call on the carrier before */
    while (attend(worker)) {
        if (KERR_UNLIKELY(kerr_carrier_must_pass(carrier, worker)))
            kerr_carrier_pass(carrier);
        else if (worker->task)
            run_task(worker, carrier);
        else if (!take_work(worker))
            return false;
        if (carrier->worker != worker || kerr_carrier_callback_is_over(carrier))
            return true;
    }
    kerr_world_leave(worker);
    return false;
}
