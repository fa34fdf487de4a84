/* An MVar is a value or nothing, and a first-in first-out queue of the tasks that wait for it.
 *
 * Invariant: only puts wait on a full MVar, and only takes and reads on an empty one. Whoever
 * changes it completes the waiting operations itself, so a woken task never has to compete again.
 * The queue is in the heap, so a task that waits on an unreachable MVar is unreachable too. */
#include "reducer/interrupt.h"
#include "reducer/tasks.h"
#include "sched/handoff.h"

#include <sched.h>

typedef enum Operation {
    TAKE,
    READ,
    PUT,
    COMPLETED
} Operation;

/* `locked` guards an MVar and its entries. It is never held at a safe point. */
typedef struct MVar {
    KerrWord header;
    KerrWord value; /* or 0 */
    KerrWord first;
    KerrWord last;
    KerrWord locked;
} MVar;

typedef struct Entry {
    KerrWord header;
    KerrWord mvar;
    KerrWord handle;
    KerrWord value; /* to be put, or that was taken or read */
    KerrWord previous;
    KerrWord next;
    KerrWord operation;
    const char *place; /* for whichever task tries the operation again */
} Entry;

enum {
    MVAR_WORDS = sizeof(MVar) / sizeof(KerrWord),
    ENTRY_WORDS = sizeof(Entry) / sizeof(KerrWord),
    SPINS_BEFORE_YIELD = 128
};

static const KerrInfo mvar_info = {KERR_LAYOUT(KERR_CELL, MVAR_WORDS - 2, 1)};
static const KerrInfo entry_info = {KERR_LAYOUT(KERR_CELL, ENTRY_WORDS - 3, 2)};

static MVar *as_mvar(KerrWord pointer) {
    return (MVar *)kerr_untag(pointer);
}

static Entry *as_entry(KerrWord pointer) {
    return (Entry *)kerr_untag(pointer);
}

static KerrWord pointer_to(const void *object) {
    return (KerrWord)object + KERR_TAG_VALUE;
}

static void set(Worker *worker, const void *object, KerrWord *field, KerrWord value) {
    kerr_write_field(&worker->fast.mutator, pointer_to(object), field, value);
}

static void lock(MVar *mvar) {
    for (unsigned spins = 1; __atomic_exchange_n(&mvar->locked, 1, __ATOMIC_ACQUIRE); spins++) {
        if (spins % SPINS_BEFORE_YIELD == 0)
            sched_yield();
        kerr_spin_pause();
    }
}

static void unlock(MVar *mvar) {
    KERR_STORE(&mvar->locked, 0, RELEASE);
}

/* Makes two entries, either of which may be 0, neighbours in the queue. */
static void join(Worker *worker, MVar *mvar, KerrWord before, KerrWord after) {
    if (before)
        set(worker, as_entry(before), &as_entry(before)->next, after);
    else
        set(worker, mvar, &mvar->first, after);
    if (after)
        set(worker, as_entry(after), &as_entry(after)->previous, before);
    else
        set(worker, mvar, &mvar->last, before);
}

/* Reads go to the front, so that each sees the very next value. */
static void enqueue(Worker *worker, MVar *mvar, Entry *entry) {
    KerrWord before = entry->operation == READ ? 0 : mvar->last;
    KerrWord after = entry->operation == READ ? mvar->first : 0;
    join(worker, mvar, before, pointer_to(entry));
    join(worker, mvar, pointer_to(entry), after);
}

static void dequeue_and_wake(Worker *worker, Entry *entry) {
    Task *task = kerr_handle_task(entry->handle);
    join(worker, as_mvar(entry->mvar), entry->previous, entry->next);
    entry->previous = entry->next = entry->handle = 0;
    kerr_handoff_wake(worker, task);
}

static void cancel_wait(Worker *worker, Task *task) {
    dequeue_and_wake(worker, as_entry(task->roots.slots[SLOT_AWAITED]));
}

static void complete(Worker *worker, Entry *entry) {
    entry->operation = COMPLETED;
    kerr_event(worker, KERR_EVENT_WAKE, kerr_handle_task(entry->handle), NULL);
    dequeue_and_wake(worker, entry);
}

static KerrWord take_locked(Worker *worker, MVar *mvar) {
    KerrWord value = mvar->value;
    Entry *putter = as_entry(mvar->first);
    set(worker, mvar, &mvar->value, putter ? putter->value : 0);
    if (putter)
        complete(worker, putter);
    return value;
}

static void put_locked(Worker *worker, MVar *mvar, KerrWord value) {
    while (mvar->first) {
        Entry *entry = as_entry(mvar->first);
        bool takes = entry->operation == TAKE;
        set(worker, entry, &entry->value, value);
        complete(worker, entry);
        if (takes)
            return;
    }
    set(worker, mvar, &mvar->value, value);
}

/* Returns the value that was taken, read or put, or 0 if the operation would have to wait. */
static KerrWord try_locked(Worker *worker, MVar *mvar, Operation operation, KerrWord value) {
    if (operation == READ)
        return mvar->value;
    if (operation == TAKE)
        return mvar->value ? take_locked(worker, mvar) : 0;
    if (mvar->value)
        return 0;
    put_locked(worker, mvar, value);
    return value;
}

static KerrBlock operate;

/* The code of [header][entry]. An entry that is not COMPLETED was interrupted. */
static KERR_BLOCK(after_wait) {
    const Entry *entry = as_entry(sp[1]);
    if (entry->operation == COMPLETED)
        KERR_RETURN(w, sp + 2, hp, entry->value, 0, 0);
    kerr_control(kerr_worker(w)->task)->wait_place = entry->place;
    KERR_JUMP(operate, w, sp + 2, hp, entry->mvar, entry->value, entry->operation);
}

static const KerrInfo wait_frame = {.code = after_wait, KERR_LAYOUT(KERR_FRAME, 1, 0)};

/* Takes the arguments of `operate`, and releases the MVar's lock. */
static SLOW_PATH KERR_BLOCK(start_waiting) {
    Worker *worker = kerr_worker(w);
    Task *task = worker->task;
    KerrWord handle = kerr_task_handle(w, &hp);
    Entry *entry = handle ? (Entry *)kerr_allocate(w, &hp, ENTRY_WORDS) : NULL;
    if (!entry) {
        unlock(as_mvar(r0));
        return kerr_restart(operate, KERR_POINTER(0) | KERR_POINTER(1), w, sp, hp, r0, r1, r2);
    }
    *entry =
        (Entry){(KerrWord)&entry_info, .mvar = r0,      .handle = handle,
                .value = r1,           .operation = r2, .place = kerr_control(task)->wait_place};
    bool interrupted = kerr_interrupt_is_due(task, MASK_INTERRUPTIBLE);
    if (!interrupted) {
        task->roots.slots[SLOT_AWAITED] = pointer_to(entry);
        atomic_fetch_add(&worker->sched->mvar_waiters, 1);
        task->cancel_wait = cancel_wait;
        kerr_task_announce_wait(task, WAIT_MVAR);
        enqueue(worker, as_mvar(r0), entry);
    }
    unlock(as_mvar(r0));
    sp = kerr_push(w, sp, &wait_frame);
    sp[1] = pointer_to(entry);
    kerr_save(w, sp, hp);
    return interrupted ? kerr_bounce(kerr_take_interrupt, w, sp, hp, 0, 0, 0) : kerr_leave();
}

/* r0 is the MVar, r1 the value to put or 0, and r2 the Operation. */
static KERR_BLOCK(operate) {
    lock(as_mvar(r0));
    KerrWord value = try_locked(kerr_worker(w), as_mvar(r0), (Operation)r2, r1);
    if (!value)
        KERR_JUMP(start_waiting, w, sp, hp, r0, r1, r2);
    unlock(as_mvar(r0));
    KERR_RETURN(w, sp, hp, value, 0, 0);
}

static KERR_BLOCK(try_once) {
    lock(as_mvar(r0));
    KerrWord value = try_locked(kerr_worker(w), as_mvar(r0), (Operation)r2, r1);
    unlock(as_mvar(r0));
    KERR_RETURN(w, sp, hp, value != 0, value, 0);
}

KERR_BLOCK(kerr_prim_new_mvar) {
    MVar *mvar = (MVar *)kerr_allocate(w, &hp, MVAR_WORDS);
    if (!mvar)
        return kerr_restart(kerr_prim_new_mvar, 0, w, sp, hp, 0, 0, 0);
    *mvar = (MVar){.header = (KerrWord)&mvar_info};
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, pointer_to(mvar), 0, 0);
}

KERR_BLOCK(kerr_prim_take_mvar) {
    KERR_JUMP(operate, w, sp, hp, r0, 0, TAKE);
}

KERR_BLOCK(kerr_prim_read_mvar) {
    KERR_JUMP(operate, w, sp, hp, r0, 0, READ);
}

KERR_BLOCK(kerr_prim_put_mvar) {
    KERR_JUMP(operate, w, sp, hp, r0, r1, PUT);
}

KERR_BLOCK(kerr_prim_try_take_mvar) {
    KERR_JUMP(try_once, w, sp, hp, r0, 0, TAKE);
}

KERR_BLOCK(kerr_prim_try_read_mvar) {
    KERR_JUMP(try_once, w, sp, hp, r0, 0, READ);
}

KERR_BLOCK(kerr_prim_try_put_mvar) {
    KERR_JUMP(try_once, w, sp, hp, r0, r1, PUT);
}

void kerr_prim_set_wait_place(KerrWorker *w, int64_t place) {
    kerr_control(kerr_worker(w)->task)->wait_place = (const char *)(intptr_t)place;
}

int64_t kerr_prim_same_mvar(KerrWord a, KerrWord b) {
    return a == b;
}
