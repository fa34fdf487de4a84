/* What a task does about a thunk that is in another's hands. See Note [Blackholes]. */
#include "blackhole/blackhole.h"
#include "blackhole/chain.h"
#include "blackhole/cycle.h"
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
    for (int i = 0; i < MAX_YIELDS && !atomic_load(&worker->requests); i++) {
        sched_yield();
        if (kerr_thunk_header(thunk) != header)
            return true;
    }
    return false;
}

static bool changes_soon(Worker *worker, KerrWord thunk, KerrWord header) {
    if (worker->sched->options.workers == 1 || header == worker->fast.signature ||
        (kerr_header_is_blackhole(header) && kerr_signature_waiters(header)))
        return false;
    if (kerr_sched_is_crowded(worker->sched))
        return changes_after_yielding(worker, thunk, header);
    unsigned patience = worker->patience < MIN_PATIENCE ? MIN_PATIENCE : worker->patience;
    for (unsigned i = 0; i < patience && !atomic_load(&worker->requests); i++)
        kerr_spin_pause();
    bool changed = kerr_thunk_header(thunk) != header;
    if (!changed)
        worker->patience = patience / 2;
    else if (patience < MAX_PATIENCE)
        worker->patience = patience * 2;
    return changed;
}

/* Fails if the header has changed. Called in a read section. */
static bool join_waiters(Worker *worker, KerrWord thunk, KerrWord header, Task *owner) {
    Task *task = worker->task;
    kerr_chain_prepare(task, owner);
    kerr_node(task)->next_waiter = kerr_signature_waiters(header);
    kerr_task_announce_wait(task, WAIT_BLACKHOLE);
    kerr_jitter(worker);
    KerrWord joined = kerr_task_signature(task) | SIGNATURE_HAS_WAITERS;
    /* The release pairs with the exchange in kerr_thunk_settle, and with later waiters' loads. */
    if (__atomic_compare_exchange_n((KerrWord *)thunk, &header, joined, false, __ATOMIC_ACQ_REL,
                                    __ATOMIC_ACQUIRE))
        return true;
    kerr_chain_unlink(task);
    atomic_store(&task->state, TASK_READY);
    return false;
}

typedef enum Attempt {
    HEADER_CHANGED,
    OWN_BLACKHOLE,
    JOINED
} Attempt;

/* The owner may come from a waiter that has moved on, so it counts only if the header is the same
 * afterwards. Called in a read section. */
static Attempt try_to_wait(Worker *worker, KerrWord thunk) {
    KerrWord header = kerr_thunk_header(thunk);
    if (!kerr_header_is_blackhole(header))
        return HEADER_CHANGED;
    Task *owner = kerr_signature_owner(header);
    if (owner == worker->task)
        return kerr_thunk_header(thunk) == header ? OWN_BLACKHOLE : HEADER_CHANGED;
    kerr_event(worker, KERR_EVENT_BLOCK, worker->task, owner);
    if (!join_waiters(worker, thunk, header, owner))
        return HEADER_CHANGED;
    worker->counts.blocks++;
    return JOINED;
}

static void close_cycle(Worker *worker) {
    kerr_node(worker->task)->cycle = kerr_cycle_describe(worker->task);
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
        kerr_blackhole_cancel_wait(worker->sched, worker->task);
    }
    kerr_world_resume(worker);
}

static void wait_for_blackhole(Worker *worker, KerrWord thunk) {
    worker->task->roots.slots[SLOT_AWAITED] = thunk;
    kerr_rcu_read_lock();
    Attempt attempt = try_to_wait(worker, thunk);
    bool suspect = attempt == JOINED && kerr_chain_link(worker);
    kerr_rcu_read_unlock();
    if (suspect)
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

/* Takes `leaver`, or else every dead task, off a blackhole's list. */
static void remove_waiters(KerrWord thunk, const Task *leaver) {
    KerrWord header = kerr_thunk_header(thunk);
    Task *owner = kerr_signature_owner(header);
    Task *newest = kerr_signature_waiters(header);
    for (Task **link = &newest; *link;) {
        Task *waiter = *link;
        if (leaver ? waiter != leaver : !kerr_node(waiter)->dead) {
            link = &kerr_node(waiter)->next_waiter;
            continue;
        }
        *link = kerr_node(waiter)->next_waiter;
        kerr_chain_unlink(waiter);
        if (leaver)
            break;
    }
    header =
        newest ? kerr_task_signature(newest) | SIGNATURE_HAS_WAITERS : kerr_task_signature(owner);
    KERR_STORE((KerrWord *)thunk, header, RELEASE);
}

void kerr_blackhole_cancel_wait(Sched *sched, Task *task) {
    remove_waiters(task->roots.slots[SLOT_AWAITED], task);
    kerr_chain_forget_shortcuts(sched);
    kerr_sched_wake(sched, task);
}

void kerr_blackhole_drop_dead_waiters(Task *owner) {
    FrameCursor frames = kerr_frames_of(owner);
    for (const KerrWord *frame; (frame = kerr_next_frame(&frames));)
        if (kerr_frame_info(frame)->kind == KERR_UPDATE_FRAME)
            remove_waiters(frame[1], NULL);
}
