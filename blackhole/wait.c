/* What a task does about a thunk that is in another's hands. See Note [Blackholes]. */
#include "blackhole/blackhole.h"
#include "blackhole/chain.h"
#include "blackhole/cycle.h"
#include "sched/idle.h"
#include "sched/world.h"

#include <sched.h>

/* Note [Patience]
 *
 * A task that reads a stream as fast as another makes it would contend for every cell, and slow the
 * maker down. So it first spins without looking. If the thunk has moved on by then, it spins twice
 * as long next time, and soon falls far enough behind to read finished cells in bulk. If not, the
 * thunk is a slow one, and its patience shrinks. */
enum {
    MIN_PATIENCE = 4, /* in pauses */
    MAX_PATIENCE = 2048,
    MAX_YIELDS = 8
};

/* With more workers awake than cores, the owner may be waiting for this core. Starting another task
 * instead would keep it waiting, and that task would probably need the same thunk. */
static bool changes_after_yielding(Worker *worker, KerrWord thunk, KerrWord header) {
    for (int i = 0; i < MAX_YIELDS && !kerr_worker_requests(worker); i++) {
        sched_yield();
        if (kerr_thunk_header(thunk) != header)
            return true;
    }
    return false;
}

static bool changes_soon(Worker *worker, KerrWord thunk, KerrWord header) {
    if (worker->is_alone || header == worker->fast.signature ||
        (kerr_header_is_blackhole(header) && kerr_signature_waiters(header)))
        return false;
    if (kerr_sched_is_crowded(worker->sched))
        return changes_after_yielding(worker, thunk, header);
    unsigned patience = worker->patience < MIN_PATIENCE ? MIN_PATIENCE : worker->patience;
    for (unsigned i = 0; i < patience && !kerr_worker_requests(worker); i++)
        kerr_spin_pause();
    bool changed = kerr_thunk_header(thunk) != header;
    if (!changed)
        worker->patience = patience / 2;
    else if (patience < MAX_PATIENCE)
        worker->patience = patience * 2;
    return changed;
}

static KerrWord signature_with(const Task *owner, const Task *newest) {
    if (!newest)
        return kerr_task_signature(owner);
    return kerr_task_signature(newest) | SIGNATURE_HAS_WAITERS;
}

/* The release pairs with kerr_thunk_header, for a reader that goes on to find the owner. */
static void remove_waiter_locked(KerrWord thunk, Task *task) {
    WaitNode *node = kerr_node(task);
    if (node->older)
        kerr_node(node->older)->newer = node->newer;
    if (node->newer)
        kerr_node(node->newer)->older = node->older;
    else
        KERR_STORE((KerrWord *)thunk, signature_with(kerr_chain_next(task), node->older), RELEASE);
    kerr_chain_unlink(task);
}

static void leave_blackhole(Worker *worker, Task *task) {
    Task *owner = atomic_load_explicit(&kerr_node(task)->owner, memory_order_relaxed);
    kerr_worker_lock(worker, &owner->lock);
    if (kerr_chain_next(task)) {
        remove_waiter_locked(task->roots.slots[SLOT_AWAITED], task);
        kerr_chain_forget_shortcuts(worker->sched);
    }
    kerr_worker_unlock(worker, &owner->lock);
}

/* Waiting for a value is not an interruptible operation, though every other wait is. */
static const WaitKind blackhole_wait = {.name = WAIT_BLACKHOLE,
                                        .waker = WAKER_ONE_TASK,
                                        .deaf_from = MASK_INTERRUPTIBLE,
                                        .leave = leave_blackhole};

/* Fails if the owner has just settled the thunk. The release is as in remove_waiter_locked. */
static bool join_waiters_locked(Worker *worker, KerrWord thunk, KerrWord header, Task *owner) {
    Task *task = worker->task;
    WaitNode *node = kerr_node(task);
    atomic_store_explicit(&node->owner, owner, memory_order_relaxed);
    if (!__atomic_compare_exchange_n((KerrWord *)thunk, &header, signature_with(owner, task), false,
                                     __ATOMIC_RELEASE, __ATOMIC_RELAXED))
        return false;
    node->older = kerr_signature_waiters(header);
    node->newer = NULL;
    if (node->older)
        kerr_node(node->older)->newer = task;
    kerr_wait_begin(worker, &blackhole_wait);
    kerr_chain_link(task, owner);
    kerr_event(worker, KERR_EVENT_BLOCK, task, owner);
    worker->counts.blocks++;
    return true;
}

typedef enum Attempt {
    HEADER_CHANGED,
    OWN_BLACKHOLE,
    JOINED
} Attempt;

static Attempt try_to_wait(Worker *worker, KerrWord thunk) {
    KerrWord header = kerr_thunk_header(thunk);
    if (!kerr_header_is_blackhole(header))
        return HEADER_CHANGED;
    Task *owner = kerr_signature_owner(header);
    Attempt attempt = HEADER_CHANGED;
    kerr_jitter(worker);
    kerr_worker_lock(worker, &owner->lock);
    header = kerr_thunk_header(thunk);
    if (kerr_header_is_blackhole(header) && kerr_signature_owner(header) == owner) {
        if (owner == worker->task)
            attempt = OWN_BLACKHOLE;
        else if (join_waiters_locked(worker, thunk, header, owner))
            attempt = JOINED;
    }
    kerr_worker_unlock(worker, &owner->lock);
    return attempt;
}

static void close_cycle(Worker *worker) {
    kerr_node(worker->task)->cycle = kerr_cycle_describe(worker->task);
    kerr_task_alert(worker->task, ALERT_URGENT);
    worker->counts.cycles++;
    kerr_event(worker, KERR_EVENT_CYCLE, worker->task, NULL);
}

/* The task that confirms a cycle leaves it, so any other that suspected it finds none. */
static void confirm_cycle(Worker *worker) {
    worker->task->pinned = true;
    kerr_world_stop(worker);
    worker->task->pinned = false;
    if (kerr_chain_is_cycle(worker->task)) {
        close_cycle(worker);
        kerr_wait_break(worker, worker->task);
    }
    kerr_world_resume(worker);
}

static void wait_for_blackhole(Worker *worker, KerrWord thunk) {
    worker->task->roots.slots[SLOT_AWAITED] = thunk;
    Attempt attempt = try_to_wait(worker, thunk);
    if (attempt == JOINED && kerr_chain_seems_cyclic(worker))
        confirm_cycle(worker);
    else if (attempt == OWN_BLACKHOLE)
        close_cycle(worker);
}

void kerr_thunk_contest(Worker *worker, KerrWord thunk) {
    KerrWord header = kerr_thunk_header(thunk);
    if (kerr_header_is_value(header) || kerr_header_is_alias(header) ||
        changes_soon(worker, thunk, header))
        return;
    Worker *holder = kerr_bias_holder(worker, thunk);
    if (holder && holder != worker)
        kerr_bias_ask(worker, holder, thunk);
    else
        wait_for_blackhole(worker, thunk);
}

static void drop_dead_waiters_of(KerrWord thunk) {
    for (Task *waiter = kerr_signature_waiters(kerr_thunk_header(thunk)); waiter;
         waiter = kerr_node(waiter)->older)
        if (kerr_node(waiter)->dead)
            remove_waiter_locked(thunk, waiter);
}

void kerr_blackhole_drop_dead_waiters(Task *owner) {
    FrameCursor frames = kerr_frames_of(owner);
    for (const KerrWord *frame; (frame = kerr_next_frame(&frames));)
        if (kerr_frame_info(frame)->kind == KERR_UPDATE_FRAME)
            drop_dead_waiters_of(frame[1]);
}
