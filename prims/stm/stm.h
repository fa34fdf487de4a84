/* Software transactional memory: what its files share. Kerr.STM has the loop that runs a
 * transaction, and stress/models/stm.pml models the protocol.
 *
 * Invariant: all that a running transaction has read was true at one instant. It changes nothing
 * that another can see, and holds no lock, until it commits. So it may evaluate, wait for a
 * blackhole, be collected or be killed, and its log is then just garbage.
 *
 * Note [Stamps]
 *
 * A variable's stamp grows at each commit that writes it. Its low bit is the variable's lock, which
 * is never held at a safe point. A log has the stamp of each variable that it has touched, and is
 * valid while they are all unchanged.
 *
 * A short log is validated at each read, which touches nothing but its own variables. For a long
 * one that would be quadratic, so it uses a clock, after TL2 (Dice, Shalev and Shavit, 2006). It
 * advances the clock, validates once, and keeps the new time as its snapshot. A commit reads the
 * clock once it has its locks, and stamps its writes later than that. So a stamp at or before the
 * snapshot is from a commit that held all its locks by then, and the read needs no validation.
 * A later stamp means a new snapshot. Unlike in TL2, a commit never writes the clock, so short
 * transactions on separate variables write no common word.
 *
 * A commit takes its locks and then loads stamps and the clock, and a snapshot stores the clock and
 * then loads stamps. Each store must come before the loads, so all these are seq_cst.
 *
 * Note [Reservations]
 *
 * A transaction that keeps failing reserves each variable that it touches, until a deadline. Only
 * a transaction with a later deadline may then commit a write to it. A reservation is a hint and
 * not a lock: it runs out by itself, so its holder may wait for anything. Each failure lengthens
 * the next one, so every transaction comes to outrank the rest for as long as it needs. */
#ifndef KERR_PRIMS_STM_STM_H
#define KERR_PRIMS_STM_STM_H

#include "kerr/abi.h"
#include "kerr/prims/stm.h"
#include "sched/lock.h"

#include <stdbool.h>

/* In the order of Kerr.STM's numbers. */
typedef enum StmStatus {
    STM_DONE,
    STM_RETRIED,
    STM_CONFLICT,
    STM_DEFERRED
} StmStatus;

#define STAMP_LOCKED ((KerrWord)1)
#define STAMP_STEP ((KerrWord)2)

typedef struct TVar {
    KerrWord header;
    KerrWord value;          /* written under the lock; read by stm_look */
    KerrWord watchers;       /* entries of sleeping transactions; guarded by the lock */
    KerrWord stamp;          /* any worker; see Note [Stamps] */
    KerrWord reserved_until; /* any worker, relaxed, as it guards no data; or 0 */
    KerrWord hash;           /* never changes */
} TVar;

/* A log and its entries are their own task's, but for the fields that say otherwise. */
typedef struct Entry {
    KerrWord header;
    KerrWord tvar;
    KerrWord older;
    union {
        KerrWord written; /* the new value, or 0 */
        KerrWord watcher; /* once the transaction has retried: its log */
    };
    /* Guarded by the variable's lock while it has this stamp, and then the committer's. */
    KerrWord previous_watcher;
    KerrWord next_watcher;
    KerrWord stamp;
    KerrWord saved_at; /* the log's serial when `written` last went on the undo list */
} Entry;

typedef struct Log {
    KerrWord header;
    KerrWord newest;
    KerrWord index;   /* a hash table of the entries, once they are many; or 0 */
    KerrWord undo;    /* what to put back if a branch is abandoned */
    KerrWord sleeper; /* the task's handle while it sleeps; guarded by `lock` */
    KerrWord count;
    KerrWord undo_count;
    KerrWord serial; /* changes at each checkpoint and rollback */
    KerrWord snapshot;
    KerrWord deadline; /* of its reservations, or 0 */
    Lock lock;
    bool was_rung;   /* a variable that it watches has changed; guarded by `lock` */
    bool has_writes; /* though they may have been undone */
} Log;

static inline TVar *as_tvar(KerrWord pointer) {
    return (TVar *)kerr_untag(pointer);
}

static inline Entry *as_entry(KerrWord pointer) {
    return (Entry *)kerr_untag(pointer);
}

static inline Log *as_log(KerrWord pointer) {
    return (Log *)kerr_untag(pointer);
}

static inline KerrWord stm_pointer(const void *object) {
    return (KerrWord)object + KERR_TAG_VALUE;
}

static inline void stm_set(KerrWorker *w, const void *object, KerrWord *field, KerrWord value) {
    kerr_write_field(&w->mutator, stm_pointer(object), field, value);
}

/* stamps.c */
KerrWord stm_await_unlock(TVar *tvar);
KerrWord stm_clock(void);
KerrWord stm_take_snapshot(KerrWord past_stamp);

/* The stamp, once any commit that is under way has finished. Pairs with stm_unlock. */
static inline KerrWord stm_stamp(TVar *tvar) {
    KerrWord stamp = KERR_LOAD(&tvar->stamp, SEQ_CST);
    return KERR_UNLIKELY(stamp & STAMP_LOCKED) ? stm_await_unlock(tvar) : stamp;
}

/* Fails if the variable is locked, or no longer has that stamp. Pairs with stm_unlock. */
static inline bool stm_try_lock(TVar *tvar, KerrWord stamp) {
    return __atomic_compare_exchange_n(&tvar->stamp, &stamp, stamp | STAMP_LOCKED, false,
                                       __ATOMIC_SEQ_CST, __ATOMIC_RELAXED);
}

static inline void stm_unlock(TVar *tvar, KerrWord stamp) {
    KERR_STORE(&tvar->stamp, stamp, RELEASE);
}

typedef struct Sighting {
    KerrWord value;
    KerrWord stamp;
} Sighting;

/* The acquire pairs with the committer's write of the value, and so shows its lock too. */
static inline Sighting stm_look(TVar *tvar) {
    for (;;) {
        KerrWord stamp = stm_stamp(tvar);
        KerrWord value = KERR_LOAD(&tvar->value, ACQUIRE);
        if (KERR_LOAD(&tvar->stamp, RELAXED) == stamp)
            return (Sighting){value, stamp};
    }
}

/* commit.c */
void stm_reserve(TVar *tvar, KerrWord deadline);

/* retry.c. Wakes a list that a commit took from a variable. */
void stm_wake_watchers(KerrWorker *w, KerrWord watchers);

#endif
