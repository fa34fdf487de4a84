/* A transaction that retries sleeps until a commit writes one of its variables.
 *
 * Its entries join their variables' lists of watchers, and then it waits on its own log, in the way
 * of Note [Waits]. A commit takes each list whole, and rings each log on it. The lists are in the
 * heap, so a task that watches only unreachable variables is unreachable too. */
#include "prims/stm/stm.h"
#include "reducer/eval.h"
#include "reducer/interrupt.h"
#include "reducer/tasks.h"

/* Fails if a commit has written the variable since the entry was made, and so taken its list. */
static bool lock_if_unchanged(const Entry *entry) {
    TVar *tvar = as_tvar(entry->tvar);
    while (stm_stamp(tvar) == entry->stamp)
        if (stm_try_lock(tvar, entry->stamp))
            return true;
    return false;
}

/* Makes two watchers, either of which may be 0, neighbours. */
static void join(KerrWorker *w, TVar *tvar, KerrWord before, KerrWord after) {
    if (before)
        stm_set(w, as_entry(before), &as_entry(before)->next_watcher, after);
    else
        stm_set(w, tvar, &tvar->watchers, after);
    if (after)
        stm_set(w, as_entry(after), &as_entry(after)->previous_watcher, before);
}

/* Up to `end`, which is NULL for the whole log. */
static void stop_watching(KerrWorker *w, const Log *log, const Entry *end) {
    for (Entry *entry = as_entry(log->newest); entry != end; entry = as_entry(entry->older)) {
        if (lock_if_unchanged(entry)) {
            join(w, as_tvar(entry->tvar), entry->previous_watcher, entry->next_watcher);
            stm_unlock(as_tvar(entry->tvar), entry->stamp);
        }
    }
}

/* Fails, watching nothing, if a variable has changed already. */
static bool start_watching(KerrWorker *w, const Log *log) {
    for (Entry *entry = as_entry(log->newest); entry; entry = as_entry(entry->older)) {
        if (!lock_if_unchanged(entry)) {
            stop_watching(w, log, entry);
            return false;
        }
        TVar *tvar = as_tvar(entry->tvar);
        stm_set(w, entry, &entry->watcher, stm_pointer(log));
        join(w, tvar, stm_pointer(entry), tvar->watchers);
        join(w, tvar, 0, stm_pointer(entry));
        stm_unlock(tvar, entry->stamp);
    }
    return true;
}

static void ring(Worker *worker, Log *log, TaskList *woken) {
    kerr_worker_lock(worker, &log->lock);
    log->was_rung = true;
    if (log->sleeper)
        kerr_wait_claim(worker, kerr_handle_task(log->sleeper), woken);
    log->sleeper = 0;
    kerr_worker_unlock(worker, &log->lock);
}

/* The list has the newest first, and the longest waiting should run first. */
void stm_wake_watchers(KerrWorker *w, KerrWord watchers) {
    Entry *entry = as_entry(watchers);
    while (entry->next_watcher)
        entry = as_entry(entry->next_watcher);
    TaskList woken = {0};
    for (; entry; entry = as_entry(entry->previous_watcher))
        ring(kerr_worker(w), as_log(entry->watcher), &woken);
    kerr_wait_wake(kerr_worker(w), &woken, NULL);
}

static void leave_log(Worker *worker, Task *task) {
    Log *log = as_log(task->roots.slots[SLOT_AWAITED]);
    kerr_worker_lock(worker, &log->lock);
    log->sleeper = 0;
    kerr_worker_unlock(worker, &log->lock);
}

static KerrWord *after_sleep(Worker *worker, KerrWord *sp) {
    stop_watching(&worker->fast, as_log(sp[1]), NULL);
    return sp;
}

static const WaitKind stm_wait = {.name = WAIT_STM,
                                  .waker = WAKER_ANY_TASK,
                                  .deaf_from = MASK_UNINTERRUPTIBLE,
                                  .stuck_fault = FAULT_STUCK_IN_STM,
                                  .leave = leave_log,
                                  .resume = after_sleep};

static bool begin_wait_unless_rung(Worker *worker, Log *log, KerrWord handle) {
    kerr_worker_lock(worker, &log->lock);
    bool sleeps = !log->was_rung;
    if (sleeps) {
        worker->task->roots.slots[SLOT_AWAITED] = stm_pointer(log);
        kerr_wait_begin(worker, &stm_wait);
        stm_set(&worker->fast, log, &log->sleeper, handle);
    }
    kerr_worker_unlock(worker, &log->lock);
    return sleeps;
}

/* r0 is the log. However the sleep ends, the caller runs the transaction again. */
KERR_BLOCK(kerr_prim_stm_sleep) {
    KerrWord handle = kerr_task_handle(w, &hp);
    if (!handle)
        return kerr_restart(kerr_prim_stm_sleep, KERR_POINTER(0), w, sp, hp, r0, 0, 0);
    sp = kerr_push(w, sp, &kerr_pointer_frame);
    sp[1] = r0;
    Worker *worker = kerr_save(w, sp, hp);
    if (kerr_interrupt_is_due(worker->task, MASK_INTERRUPTIBLE))
        return kerr_bounce(kerr_take_interrupt, w, sp, hp, 0, 0, 0);
    if (start_watching(w, as_log(r0))) {
        if (begin_wait_unless_rung(worker, as_log(r0), handle))
            return kerr_leave();
        stop_watching(w, as_log(r0), NULL);
    }
    return kerr_bounce(kerr_pointer_frame.code, w, sp, hp, 0, 0, 0);
}
