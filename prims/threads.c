/* Haskell's threads: starting, placing and watching them, and waiting for time or a descriptor. */
#include "reducer/interrupt.h"
#include "reducer/tasks.h"
#include "sched/carrier.h"
#include "sched/idle.h"
#include "sched/monitor.h"
#include "sched/turn.h"

#include <errno.h>
#include <poll.h>

KERR_BLOCK(kerr_prim_my_thread) {
    KerrWord handle = kerr_task_handle(w, &hp);
    if (!handle)
        return kerr_restart(kerr_prim_my_thread, 0, w, sp, hp, 0, 0, 0);
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, handle, 0, 0);
}

int64_t kerr_prim_thread_number(KerrWord thread) {
    return (int64_t)kerr_untag(thread)[1];
}

/* r0 is the action, and r1 the capability plus one, or 0 for any. */
static KERR_BLOCK(fork_thread) {
    KerrWord *memory = kerr_allocate(w, &hp, HANDLE_WORDS);
    if (!memory)
        return kerr_restart(fork_thread, KERR_POINTER(0), w, sp, hp, r0, r1, 0);
    Worker *worker = kerr_worker(w);
    Task *task = kerr_task_for_thread(worker, &kerr_action_frame, r0);
    task->mask = worker->task->mask;
    kerr_control(task)->placement = (unsigned)r1;
    if (r1)
        task->home = &worker->sched->workers[(r1 - 1) % worker->sched->options.workers];
    KerrWord handle = kerr_handle_make(memory, task);
    kerr_event(worker, KERR_EVENT_FORK, task, NULL);
    w->hp = hp;
    kerr_bias_open(worker); /* the thread is sure to need the thunks that it was given */
    kerr_worker_enqueue(worker, task);
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, handle, 0, 0);
}

KERR_BLOCK(kerr_prim_fork) {
    KERR_JUMP(fork_thread, w, sp, hp, r0, 0, 0);
}

KERR_BLOCK(kerr_prim_fork_on) {
    int64_t count = kerr_prim_capability_count(w);
    KERR_JUMP(fork_thread, w, sp, hp, r1, (KerrWord)(((int64_t)r0 % count + count) % count) + 1, 0);
}

static void leave_timer(Worker *worker KERR_UNUSED, Task *task) {
    kerr_timers_remove(task);
}

static const WaitKind timer_wait = {.name = WAIT_TIMER,
                                    .waker = WAKER_OUTSIDE,
                                    .deaf_from = MASK_UNINTERRUPTIBLE,
                                    .leave = leave_timer};

/* The code of [header][deadline]. */
static KERR_BLOCK(sleep_until) {
    Worker *worker = kerr_save(w, sp, hp);
    if (kerr_interrupt_is_due(worker->task, MASK_INTERRUPTIBLE))
        return kerr_bounce(kerr_take_interrupt, w, sp, hp, 0, 0, 0);
    if (kerr_now() >= sp[1])
        return kerr_bounce(kerr_frame_info(sp + 2)->code, w, sp + 2, hp, 0, 0, 0);
    kerr_wait_begin(worker, &timer_wait);
    kerr_monitor_set_timer(worker, sp[1]);
    return kerr_leave();
}

static const KerrInfo sleep_frame = {.code = sleep_until, KERR_LAYOUT(KERR_FRAME, 0, 1)};

KERR_BLOCK(kerr_prim_delay) {
    const uint64_t longest = INT64_MAX / NS_PER_US / 2; /* over a century */
    uint64_t microseconds = (int64_t)r0 < 0 ? 0 : r0;
    sp = kerr_push(w, sp, &sleep_frame);
    sp[1] = kerr_now() + (microseconds < longest ? microseconds : longest) * NS_PER_US;
    KERR_JUMP(sleep_until, w, sp, hp, 0, 0, 0);
}

static int64_t poll_one(int64_t descriptor, int64_t for_writing, int64_t unused KERR_UNUSED) {
    struct pollfd wanted = {.fd = (int)descriptor, .events = for_writing ? POLLOUT : POLLIN};
    if (descriptor < 0)
        return -EBADF;
    if (poll(&wanted, 1, -1) < 0)
        return -errno;
    return wanted.revents & POLLNVAL ? -EBADF : 0;
}

KERR_BLOCK(kerr_prim_await_descriptor) {
    return kerr_blocking_call(poll_one, w, sp, hp, (int64_t)r0, (int64_t)r1, 0);
}

/* The count carries no data, so its accesses are relaxed. */
int64_t kerr_prim_capability_count(KerrWorker *w) {
    KerrRuntime *runtime = kerr_runtime_of(kerr_worker(w));
    unsigned count = atomic_load_explicit(&runtime->capabilities, memory_order_relaxed);
    return count ? count : runtime->options.workers;
}

/* No worker is added: capabilities beyond the workers share them. */
void kerr_prim_set_capability_count(KerrWorker *w, int64_t wanted) {
    Sched *sched = kerr_worker(w)->sched;
    unsigned count = wanted < INT32_MAX ? (unsigned)wanted : INT32_MAX;
    unsigned enabled = count < sched->options.workers ? count : sched->options.workers;
    atomic_store_explicit(&kerr_runtime_of(kerr_worker(w))->capabilities, count,
                          memory_order_relaxed);
    atomic_store_explicit(&sched->enabled, enabled, memory_order_relaxed);
}

int64_t kerr_prim_thread_capability(KerrWorker *w, KerrWord thread) {
    Worker *worker = kerr_worker(w);
    Task *task = kerr_handle_lock(worker, thread);
    if (!task)
        return 0;
    int64_t placement = kerr_control(task)->placement;
    const Worker *runner = atomic_load_explicit(&task->runner, memory_order_relaxed);
    kerr_worker_unlock(worker, &task->lock);
    return placement ? -placement : runner ? runner->index : 0;
}

int64_t kerr_prim_thread_status(KerrWorker *w, KerrWord thread) {
    Worker *worker = kerr_worker(w);
    Task *task = kerr_handle_lock(worker, thread);
    if (!task)
        return -1;
    TaskWait wait = WAIT_NONE;
    if (kerr_task_is_waiting(task))
        wait = atomic_load_explicit(&task->wait, memory_order_relaxed);
    kerr_worker_unlock(worker, &task->lock);
    return wait;
}

int64_t kerr_prim_is_bound(KerrWorker *w) {
    return kerr_worker(w)->task->carrier != NULL;
}

void kerr_prim_set_bound(KerrWorker *w, int64_t is_bound) {
    Worker *worker = kerr_worker(w);
    worker->carrier->is_bound = is_bound;
    worker->task->carrier = is_bound ? worker->carrier : NULL;
}
