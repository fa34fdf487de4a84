/* Transactions: reading, committing, and sleeping after a retry. See prims/stm/.
 *
 * Two writers each set a variable of their own to 1, if both variables are 0. The first then sets
 * both to 2. An observer reads both, with a short log or a snapshot, and retries until it sees
 * that. Another thread may interrupt one of its sleeps. Checked: no transaction ever sees a state
 * that no serial order has, and the observer finishes.
 * Reservations only delay a commit, so they are left out.
 *
 * BROKEN_NO_REVALIDATION  a read does not validate the earlier ones
 * BROKEN_NO_READ_CHECK    a commit does not validate what it only read
 * BROKEN_EARLY_CLOCK      a commit reads the clock before it takes its locks
 * BROKEN_BLIND_WATCH      a sleeper watches a variable without looking at its stamp
 * BROKEN_DEAF_TO_RING     a task sleeps though its log has been rung */

#define SLEEPS 6
#define NOBODY SLEEPS
#define LOCKED(v) (stamp[v] % 2 == 1)
#define LATER(a, b) ((a) > (b) -> (a) : (b))
#define SNAPSHOT_STEP 4

byte value[2];
byte stamp[2];
byte watcher[2] = NOBODY; /* the sleep that is on the variable's list */
byte clock;
bool sleeper[SLEEPS];
bool was_rung[SLEEPS];
byte sleeps;

/* These use the locals that TRANSACTION declares. */
#define TRANSACTION byte seen[2], stamps[2], snapshot; bool is_long, ok

inline look(v) {
    do
    :: atomic { !LOCKED(v) -> stamps[v] = stamp[v] };
       seen[v] = value[v];
       if
       :: stamp[v] == stamps[v] -> break
       :: else
       fi
    od
}

inline validate(v) {
    atomic { !LOCKED(v) -> ok = ok && stamp[v] == stamps[v] }
}

inline read(v) {
    look(v);
    if
    :: stamps[v] > snapshot && is_long ->
       atomic { clock = LATER(clock, stamps[v]) + SNAPSHOT_STEP; snapshot = clock };
       validate(v)
    :: else
    fi
}

inline read_both() {
    atomic { ok = true; snapshot = 0 };
    read(0);
    byte earlier = snapshot;
    read(1);
#ifndef BROKEN_NO_REVALIDATION
    if
    :: stamps[1] > earlier -> validate(0)
    :: else
    fi;
#endif
    assert(!ok || seen[0] + seen[1] <= 1 || (seen[0] == 2 && seen[1] == 2))
}

/* The log's lock makes this one step. */
inline ring(which) {
    atomic { was_rung[which] = true; sleeper[which] = false }
}

inline try_lock(v) {
    atomic {
        if
        :: ok && writes[v] && stamp[v] == stamps[v] -> stamp[v]++; held[v] = true
        :: else -> ok = ok && !writes[v]
        fi
    }
}

inline publish_or_unlock(v) {
    if
    :: held[v] && ok ->
       value[v] = writes[v];
       atomic { taken[v] = watcher[v]; watcher[v] = NOBODY };
       atomic { stamp[v] = LATER(now, stamps[v]) + 2; held[v] = false }
    :: held[v] && !ok -> atomic { stamp[v] = stamps[v]; held[v] = false }
    :: else
    fi
}

inline wake_watcher(v) {
    if
    :: taken[v] != NOBODY -> ring(taken[v]); taken[v] = NOBODY
    :: else
    fi
}

inline commit() {
#ifdef BROKEN_EARLY_CLOCK
    now = clock;
#endif
    try_lock(0);
    try_lock(1);
#ifndef BROKEN_NO_READ_CHECK
    ok = ok && (writes[0] || stamp[0] == stamps[0]);
    ok = ok && (writes[1] || stamp[1] == stamps[1]);
#endif
#ifndef BROKEN_EARLY_CLOCK
    now = clock;
#endif
    publish_or_unlock(0);
    publish_or_unlock(1);
    wake_watcher(0);
    wake_watcher(1)
}

active [2] proctype writer() {
    TRANSACTION;
    byte writes[2], taken[2] = NOBODY, now;
    bool held[2], has_tried;
    do
    :: read_both();
       if
       :: ok && !has_tried && seen[0] + seen[1] == 0 -> writes[_pid] = 1; commit()
       :: ok && has_tried -> atomic { writes[0] = 2; writes[1] = 2 }; commit()
       :: else
       fi;
       if
       :: ok && (has_tried || _pid == 1) -> break
       :: ok && !has_tried && _pid == 0 -> has_tried = true
       :: !ok
       fi
    od
}

inline watch(v) {
    atomic {
        !LOCKED(v) ->
#ifndef BROKEN_BLIND_WATCH
        ok = ok && stamp[v] == stamps[v];
#endif
        if
        :: ok -> stamp[v]++
        :: else
        fi
    };
    if
    :: ok -> watcher[v] = sleeps; stamp[v]--
    :: else
    fi
}

/* A commit that changed the stamp took the list too. */
inline unwatch(v) {
    atomic {
        !LOCKED(v) ->
        if
        :: stamp[v] == stamps[v] -> watcher[v] = NOBODY
        :: else
        fi
    }
}

active proctype observer() {
    TRANSACTION;
    if
    :: is_long = true
    :: skip
    fi;
    do
    :: read_both();
       if
       :: ok && seen[0] == 2 -> break
       :: ok && seen[0] != 2 ->
          watch(0);
          watch(1);
#ifdef BROKEN_DEAF_TO_RING
          sleeper[sleeps] = ok;
#else
          sleeper[sleeps] = ok && !was_rung[sleeps];
#endif
          !sleeper[sleeps];
          unwatch(0);
          unwatch(1);
          sleeps++
       :: !ok
       fi
    od
}

active proctype thrower() {
    if
    :: sleeper[sleeps] = false
    :: skip
    fi
}
