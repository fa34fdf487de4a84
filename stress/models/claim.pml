/* Claiming, waiting and updating, with biased claims: reducer/eval.c, sched/bias.c, sched/turn.c,
 * blackhole/claim.c and blackhole/wait.c.
 *
 * Three workers run a task each. Thunk 0 starts biased to worker 0, and thunk 1 to worker 1.
 * Thunk 0 needs thunk 1, and each task needs either. Checked: a thunk is evaluated once, a task is
 * queued once for each sleep, and every task gets its value.
 *
 * BROKEN_NO_ASK        a thunk that is biased to another worker is treated as open
 * BROKEN_NO_RING       a worker that opens its nursery does not ring those who asked
 * BROKEN_PLAIN_UPDATE  an open thunk is updated by a load and a store, not an exchange
 * BROKEN_PLAIN_PARK    a task parks by a store, not a compare-and-swap */

#define WORKERS 3
#define NOBODY WORKERS
#define me _pid

/* A header. A signature names the owner, or else the newest waiter. */
#define UNCLAIMED 0
#define VALUE 1
#define OWNED_BY(task) (2 + (task))
#define AWAITED_BY(task) (8 + (task))
#define NEWEST_WAITER(header) ((header) >= 8 -> (header) - 8 : NOBODY)

mtype = { READY, PARKING, BLOCKED };

byte header[2];
byte evaluations[2];
bool biased[WORKERS] = true; /* thunk N lies above worker N's watermark */
bool requested[WORKERS];
byte asking[WORKERS] = NOBODY;
bool rung[WORKERS];
mtype state[WORKERS] = READY;
byte next_waiter[WORKERS] = NOBODY;
bool queued[WORKERS];

#define IS_MINE(thunk) (thunk == me && biased[thunk])
#ifdef BROKEN_NO_ASK
#define IS_ANOTHERS(thunk) false
#else
#define IS_ANOTHERS(thunk) (thunk != me && biased[thunk])
#endif

inline ring_if_asking(other) {
    if
    :: asking[other] == me -> rung[other] = true
    :: else
    fi
}

inline open() {
    biased[me] = false;
    if
    :: requested[me] ->
       requested[me] = false;
#ifndef BROKEN_NO_RING
       ring_if_asking((me + 1) % WORKERS);
       ring_if_asking((me + 2) % WORKERS)
#endif
    :: else
    fi
}

inline safe_point() {
    if
    :: requested[me] -> open()
    :: else
    fi
}

inline ask(holder) {
    open();
    asking[me] = holder;
    requested[holder] = true;
    rung[holder] = true;
    do
    :: rung[me] = false;
       if
       :: !biased[holder] || requested[me] -> break
       :: else -> rung[me]
       fi
    od;
    atomic { asking[me] = NOBODY; rung[me] = false }
}

inline park() {
    open();
    if
#ifdef BROKEN_PLAIN_PARK
    :: state[me] = BLOCKED;
#else
    :: atomic { state[me] == PARKING -> state[me] = BLOCKED };
#endif
       atomic { queued[me] -> queued[me] = false }
    :: else
    fi
}

inline wait_for(thunk) {
    seen = header[thunk];
    if
    :: atomic { seen == UNCLAIMED || seen == VALUE -> seen = 0 }
    :: else ->
       atomic { next_waiter[me] = NEWEST_WAITER(seen); state[me] = PARKING };
       if
       :: atomic { header[thunk] == seen -> header[thunk] = AWAITED_BY(me); seen = 0 }; park()
       :: else -> atomic { state[me] = READY; next_waiter[me] = NOBODY; seen = 0 }
       fi
    fi
}

/* A waiter may wait again as soon as it is woken, so its link is read first. */
inline wake_waiters() {
    atomic { waiter = NEWEST_WAITER(seen); seen = 0 };
    do
    :: waiter == NOBODY -> break
    :: else ->
       atomic { seen = next_waiter[waiter]; next_waiter[waiter] = NOBODY };
       if
       :: atomic { state[waiter] == BLOCKED -> state[waiter] = READY };
          atomic { assert(!queued[waiter]); queued[waiter] = true }
       :: atomic { state[waiter] != BLOCKED -> state[waiter] = READY }
       fi;
       atomic { waiter = seen; seen = 0 }
    od
}

inline update(thunk) {
    if
    :: IS_MINE(thunk) -> header[thunk] = VALUE
    :: else ->
#ifdef BROKEN_PLAIN_UPDATE
       seen = header[thunk];
       header[thunk] = VALUE;
#else
       atomic { seen = header[thunk]; header[thunk] = VALUE };
#endif
       wake_waiters()
    fi
}

/* Leaves `claimed` true if this task must evaluate the thunk, and false if it has its value. */
inline enter(thunk) {
    do
    :: safe_point();
       seen = header[thunk];
       if
       :: seen == VALUE -> claimed = false; break
       :: seen == UNCLAIMED && IS_MINE(thunk) -> header[thunk] = OWNED_BY(me); claimed = true; break
       :: else ->
          if
          :: atomic { IS_ANOTHERS(thunk) -> seen = 0 }; ask(thunk)
          :: else ->
             if
             :: atomic { seen == UNCLAIMED && header[thunk] == UNCLAIMED ->
                         header[thunk] = OWNED_BY(me); claimed = true };
                break
             :: else -> wait_for(thunk)
             fi
          fi
       fi
    od;
    atomic {
        seen = 0;
        evaluations[thunk] = evaluations[thunk] + claimed;
        assert(evaluations[thunk] == 1)
    }
}

active [WORKERS] proctype worker() {
    byte seen;
    byte waiter = NOBODY;
    bool claimed;
    bool owns_outer;
    if
    :: enter(0); owns_outer = claimed
    :: claimed = true
    fi;
    if
    :: claimed ->
       enter(1);
       if
       :: claimed -> safe_point(); update(1)
       :: else
       fi
    :: else
    fi;
    if
    :: owns_outer -> update(0)
    :: else
    fi;
    /* The task goes on with other work for ever, and answers requests at its safe points. */
end:
    do
    :: requested[me] -> open()
    od
}
