/* Committing a log: lock what it wrote, validate what it read, then publish.
 * A commit never waits for a lock, so two cannot deadlock. */
#include "os/clock.h"
#include "prims/stm/stm.h"
#include "reducer/driver.h"

#define EACH_ENTRY(entry, log)                                                                     \
    for (Entry *entry = as_entry((log)->newest); entry; entry = as_entry(entry->older))

/* Note [Reservations] */
void stm_reserve(TVar *tvar, KerrWord deadline) {
    KerrWord until = KERR_LOAD(&tvar->reserved_until, RELAXED);
    while (until < deadline &&
           !__atomic_compare_exchange_n(&tvar->reserved_until, &until, deadline, true,
                                        __ATOMIC_RELAXED, __ATOMIC_RELAXED)) {
    }
}

void kerr_prim_stm_release(KerrWord pointer) {
    const Log *log = as_log(pointer);
    EACH_ENTRY(entry, log) {
        KerrWord ours = log->deadline;
        __atomic_compare_exchange_n(&as_tvar(entry->tvar)->reserved_until, &ours, 0, false,
                                    __ATOMIC_RELAXED, __ATOMIC_RELAXED);
    }
}

static bool is_outranked(const Log *log, TVar *tvar) {
    KerrWord until = KERR_LOAD(&tvar->reserved_until, RELAXED);
    return KERR_UNLIKELY(until > log->deadline) && until > kerr_now();
}

/* Up to `end`, which is NULL for the whole log. */
static void unlock_unchanged(const Log *log, const Entry *end) {
    for (Entry *entry = as_entry(log->newest); entry != end; entry = as_entry(entry->older))
        if (entry->written)
            stm_unlock(as_tvar(entry->tvar), entry->stamp);
}

/* With one worker, nothing can come between the steps of a commit. */
static bool try_lock(KerrWorker *w, const Entry *entry) {
    TVar *tvar = as_tvar(entry->tvar);
    return kerr_worker(w)->is_alone ? tvar->stamp == entry->stamp
                                    : stm_try_lock(tvar, entry->stamp);
}

/* Looks for a reservation first, since even a brief lock could fail its holder's commit. */
static StmStatus lock_writes(KerrWorker *w, const Log *log) {
    EACH_ENTRY(entry, log) {
        if (!entry->written)
            continue;
        bool outranked = is_outranked(log, as_tvar(entry->tvar));
        if (outranked || !try_lock(w, entry)) {
            unlock_unchanged(log, entry);
            return outranked ? STM_DEFERRED : STM_CONFLICT;
        }
    }
    return STM_DONE;
}

/* Note [Stamps] gives the order. */
static bool reads_still_hold(const Log *log) {
    EACH_ENTRY(entry, log)
    if (!entry->written && KERR_LOAD(&as_tvar(entry->tvar)->stamp, SEQ_CST) != entry->stamp)
        return false;
    return true;
}

/* Waking may call the system, so each variable's watchers wait in its entry until no lock is held.
 * That needs no barrier, as they are gone before the next safe point. Returns whether any wait. */
static bool publish(KerrWorker *w, const Log *log) {
    KerrWord now = stm_clock();
    bool watched = false;
    EACH_ENTRY(entry, log) {
        if (!entry->written)
            continue;
        TVar *tvar = as_tvar(entry->tvar);
        stm_set(w, tvar, &tvar->value, entry->written);
        if (KERR_UNLIKELY(tvar->watchers)) {
            entry->next_watcher = tvar->watchers;
            tvar->watchers = 0;
            watched = true;
        }
        stm_unlock(tvar, (now > entry->stamp ? now : entry->stamp) + STAMP_STEP);
    }
    return watched;
}

static void wake_all(KerrWorker *w, const Log *log) {
    EACH_ENTRY(entry, log) {
        if (entry->next_watcher)
            stm_wake_watchers(w, entry->next_watcher);
        entry->next_watcher = 0;
    }
}

/* A transaction that only read takes effect at the instant when all its reads were true. */
int64_t kerr_prim_stm_commit(KerrWorker *w, KerrWord pointer) {
    const Log *log = as_log(pointer);
    if (!log->has_writes)
        return STM_DONE;
    StmStatus status = lock_writes(w, log);
    if (status != STM_DONE)
        return status;
    if (!reads_still_hold(log)) {
        unlock_unchanged(log, NULL);
        return STM_CONFLICT;
    }
    if (publish(w, log))
        wake_all(w, log);
    return STM_DONE;
}
