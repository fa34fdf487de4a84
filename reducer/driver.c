#include "reducer/driver.h"

#include "reducer/collect.h"
#include "reducer/eval.h"
#include "reducer/interrupt.h"
#include "reducer/tasks.h"
#include "reducer/waits.h"
#include "sched/bias.h"
#include "sched/world.h"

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
        kerr_control(task)->fault_due = FAULT_STACK_OVERFLOW;
        KERR_STORE(&w->hp_limit, NULL, RELAXED);
    }
    kerr_stack_grow(&worker->chunks, task, words);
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
    kerr_gc_touch_task(&worker->fast.mutator, &task->roots);
    kerr_stack_unpack(&worker->chunks, task);
    task->roots.stack->clean = false;
    w->sp_limit = kerr_stack_limit(task);
    KerrWord *sp = task->roots.stack->top;
    task->roots.slots[SLOT_AWAITED] = 0;
    if (task->wait != WAIT_NONE)
        sp = kerr_end_wait(worker, sp);
    sp = kerr_stack_reserve(w, sp, 0);
    KerrBlock *block =
        kerr_interrupt_is_due(task, MASK_NONE) ? kerr_take_interrupt : kerr_frame_info(sp)->code;
    return kerr_bounce(block, w, sp, w->hp, 0, 0, 0);
}

KerrNext kerr_errand(KerrBlock *block, KerrWorker *w, KerrWord *sp, KerrWord *hp, KerrWord r0) {
    kerr_worker(w)->errand = kerr_bounce(block, w, sp, hp, r0, 0, 0).block;
    return kerr_leave();
}

static KerrNext run_errand(Worker *worker) {
    KerrWorker *w = &worker->fast;
    KerrBlock *errand = worker->errand;
    worker->errand = NULL;
    return errand ? errand(w, w->sp, w->hp, w->r[0], 0, 0) : kerr_leave();
}

static void run_task(Worker *worker) {
    const KerrCalls *calls = kerr_runtime_of(worker)->options.calls;
    kerr_control(worker->task)->wanted_words = 0;
    for (KerrNext next = resume(worker); next.block; next = run_errand(worker))
        calls->run(&worker->fast, next);
    if (worker->task)
        kerr_worker_park(worker);
}

static void inspect(Worker *worker) {
    kerr_world_stop(worker);
    kerr_runtime_of(worker)->options.inspect(worker);
    kerr_world_resume(worker);
}

static void do_chores(Worker *worker) {
    unsigned chores = atomic_exchange(&worker->sched->chores, 0);
    if (chores & CHORE_START_JOBS)
        kerr_runtime_start_jobs(worker);
    if (chores & CHORE_INTERRUPT)
        kerr_interrupt_jobs(worker);
    if (chores & CHORE_INSPECT)
        inspect(worker);
    if (chores & CHORE_FIND_STUCK)
        kerr_find_stuck_tasks(worker);
}

/* Returns false if the scheduler is halting. */
static bool answer_requests(Worker *worker) {
    if (atomic_load(&worker->requests) & REQUEST_OPEN)
        kerr_bias_open(worker);
    unsigned requests = atomic_fetch_and(&worker->requests, REQUEST_OPEN);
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
        if (atomic_load(&worker->requests)) {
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

void kerr_run_worker(Worker *worker) {
    while (attend(worker)) {
        Work work;
        if (worker->task)
            run_task(worker);
        else if (!kerr_worker_find_work(worker, &work))
            return;
        else if (work.task)
            kerr_worker_take(worker, work.task);
        else if (work.spark)
            kerr_worker_take(worker, kerr_task_for_spark(worker, work.spark));
    }
    kerr_world_leave(worker);
}
