/* An MVar is a value or nothing, and a first-in first-out queue of the tasks that wait for it.
 *
 * Invariant: only puts wait on a full MVar, and only takes and reads on an empty one. Whoever
 * changes it completes the waiting operations itself, so a woken task never has to compete again.
 * The queue is in the heap, so a task that waits on an unreachable MVar is unreachable too. */
#include "reducer/interrupt.h"
#include "reducer/tasks.h"

typedef enum Operation {
    TAKE,
    READ,
    PUT,
    COMPLETED
} Operation;

/* The lock guards an MVar and its entries. See Note [Waits]. */
typedef struct MVar {
    KerrWord header;
    KerrWord value; /* or 0 */
    KerrWord first;
    KerrWord last;
    Lock lock;
} MVar;

typedef struct Entry {
    KerrWord header;
    KerrWord mvar;
    KerrWord handle; /* 0 once it has left the queue */
    KerrWord value;  /* to be put, or that was taken or read */
    KerrWord previous;
    KerrWord next;
    KerrWord operation;
    const char *place; /* for whichever task tries the operation again */
} Entry;

enum {
    MVAR_WORDS = sizeof(MVar) / sizeof(KerrWord),
    ENTRY_WORDS = sizeof(Entry) / sizeof(KerrWord)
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

static inline void set(Worker *worker, const void *object, KerrWord *field, KerrWord value) {
    kerr_write_field(&worker->fast.mutator, pointer_to(object), field, value);
}

/* Makes two entries, either of which may be 0, neighbours in the queue. */
static inline void join(Worker *worker, MVar *mvar, KerrWord before, KerrWord after) {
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

static inline void dequeue(Worker *worker, Entry *entry) {
    join(worker, as_mvar(entry->mvar), entry->previous, entry->next);
    entry->previous = entry->next = entry->handle = 0;
}

static void leave_queue(Worker *worker, Task *task) {
    Entry *entry = as_entry(task->roots.slots[SLOT_AWAITED]);
    kerr_worker_lock(worker, &as_mvar(entry->mvar)->lock);
    if (entry->handle)
        dequeue(worker, entry);
    kerr_worker_unlock(worker, &as_mvar(entry->mvar)->lock);
}

static const WaitKind mvar_wait = {.name = WAIT_MVAR,
                                   .waker = WAKER_ANY_TASK,
                                   .deaf_from = MASK_UNINTERRUPTIBLE,
                                   .stuck_fault = FAULT_STUCK,
                                   .leave = leave_queue};

/* Takes the first entry out of the queue. Fails if its task's wait has just been cancelled. */
static inline bool complete_first(Worker *worker, MVar *mvar, TaskList *woken) {
    Entry *entry = as_entry(mvar->first);
    Task *task = kerr_handle_task(entry->handle);
    KerrWord operation = entry->operation;
    dequeue(worker, entry);
    entry->operation = COMPLETED;
    if (kerr_wait_claim(worker, task, woken))
        return true;
    entry->operation = operation;
    return false;
}

/* Returns the value of the first put that is still waiting, or 0. */
static KerrWord serve_putter(Worker *worker, MVar *mvar, TaskList *woken) {
    while (mvar->first) {
        KERR_ASSERT(as_entry(mvar->first)->operation == PUT, "only puts wait on a full MVar");
        KerrWord value = as_entry(mvar->first)->value;
        if (complete_first(worker, mvar, woken))
            return value;
    }
    return 0;
}

/* Returns the value, or 0 if a waiter has taken it. */
static KerrWord serve_takers(Worker *worker, MVar *mvar, KerrWord value, TaskList *woken) {
    while (mvar->first) {
        Entry *entry = as_entry(mvar->first);
        KERR_ASSERT(entry->operation != PUT, "no put waits on an empty MVar");
        bool takes = entry->operation == TAKE;
        set(worker, entry, &entry->value, value);
        if (complete_first(worker, mvar, woken) && takes)
            return 0;
    }
    return value;
}

/* Takes or puts, where others are waiting, and releases the lock. */
static SLOW_PATH void serve_waiters(Worker *worker, MVar *mvar, KerrWord value) {
    TaskList woken = {0};
    value = value ? serve_takers(worker, mvar, value, &woken) : serve_putter(worker, mvar, &woken);
    set(worker, mvar, &mvar->value, value);
    kerr_worker_unlock(worker, &mvar->lock);
    kerr_wait_wake(worker, &woken, NULL);
}

/* Returns the value that was taken, read or put, having released the lock; or 0, with the lock
 * held, if the operation would have to wait. `value` is 0 but for a put. */
static inline KerrWord try_operation(Worker *worker, MVar *mvar, Operation operation,
                                     KerrWord value) {
    kerr_worker_lock(worker, &mvar->lock);
    KerrWord old = mvar->value;
    if (operation == PUT ? old != 0 : old == 0)
        return 0;
    if (operation != READ && mvar->first) {
        serve_waiters(worker, mvar, value);
        return old | value;
    }
    if (operation != READ)
        set(worker, mvar, &mvar->value, value);
    kerr_worker_unlock(worker, &mvar->lock);
    return old | value;
}

static KerrBlock operate;

/* The code of [header][entry]. An entry that is not COMPLETED was interrupted. */
static KERR_BLOCK(after_wait) {
    const Entry *entry = as_entry(sp[1]);
    if (entry->operation == COMPLETED)
        KERR_RETURN(w, sp + 2, hp, entry->value, 0, 0);
    kerr_control(kerr_worker(w)->task)->wait_place = entry->place;
    KERR_JUMP(operate, w, sp + 2, hp, entry->mvar, entry->operation == PUT ? entry->value : 0,
              entry->operation);
}

static const KerrInfo wait_frame = {.code = after_wait, KERR_LAYOUT(KERR_FRAME, 1, 0)};

/* Takes the arguments of `operate`, and releases the MVar's lock. */
static SLOW_PATH KERR_BLOCK(start_waiting) {
    Worker *worker = kerr_worker(w);
    Task *task = worker->task;
    KerrWord handle = kerr_task_handle(w, &hp);
    Entry *entry = handle ? (Entry *)kerr_allocate(w, &hp, ENTRY_WORDS) : NULL;
    if (!entry) {
        kerr_worker_unlock(worker, &as_mvar(r0)->lock);
        return kerr_restart(operate, KERR_POINTER(0) | KERR_POINTER(1), w, sp, hp, r0, r1, r2);
    }
    *entry =
        (Entry){(KerrWord)&entry_info, .mvar = r0,      .handle = handle,
                .value = r1,           .operation = r2, .place = kerr_control(task)->wait_place};
    bool interrupted = kerr_interrupt_is_due(task, MASK_INTERRUPTIBLE);
    if (!interrupted) {
        task->roots.slots[SLOT_AWAITED] = pointer_to(entry);
        kerr_wait_begin(worker, &mvar_wait);
        enqueue(worker, as_mvar(r0), entry);
    }
    kerr_worker_unlock(worker, &as_mvar(r0)->lock);
    sp = kerr_push(w, sp, &wait_frame);
    sp[1] = pointer_to(entry);
    kerr_save(w, sp, hp);
    return interrupted ? kerr_bounce(kerr_take_interrupt, w, sp, hp, 0, 0, 0) : kerr_leave();
}

/* r0 is the MVar, r1 the value to put or 0, and r2 the Operation. */
static KERR_BLOCK(operate) {
    KerrWord value = try_operation(kerr_worker(w), as_mvar(r0), (Operation)r2, r1);
    if (!value)
        KERR_JUMP(start_waiting, w, sp, hp, r0, r1, r2);
    KERR_RETURN(w, sp, hp, value, 0, 0);
}

static KERR_BLOCK(try_once) {
    Worker *worker = kerr_worker(w);
    KerrWord value = try_operation(worker, as_mvar(r0), (Operation)r2, r1);
    if (!value)
        kerr_worker_unlock(worker, &as_mvar(r0)->lock);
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
