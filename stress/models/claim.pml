/* Claiming, waiting and updating, with biased claims: reducer/eval.c, sched/bias.c, sched/wait.c,
 * blackhole/claim.c and blackhole/wait.c.
 *
 * Three workers run a task each. Thunk 0 starts biased to worker 0, and thunk 1 to worker 1.
 * Thunk 0 needs thunk 1, and tasks 0 and 2 need either. Or else all need only thunk 1, and task 2's
 * wait may be cancelled, once.
 * Checked: a thunk is evaluated once, a task is queued once for each sleep, and every task gets its
 * value.
 *
 * BROKEN_NO_ASK        a thunk that is biased to another worker is treated as open
 * BROKEN_NO_RING       a worker that opens its nursery does not ring those who asked
 * BROKEN_PLAIN_UPDATE  an open thunk is updated by a load and a store, not a compare-and-swap
 * BROKEN_PLAIN_PARK    a task parks by a store, not a compare-and-swap
 * BROKEN_LOOSE_LEAVE   a cancelled waiter leaves without the owner's lock */

#define WORKERS 3
#define NOBODY WORKERS
#define me _pid

/* A header. A signature names the owner, or else the newest waiter. */
#define UNCLAIMED 0
#define VALUE 1
#define OWNED_BY(task) (2 + (task))
#define AWAITED_BY(task) (8 + (task))
#define NEWEST_WAITER(header) ((header) >= 8 -> (header) - 8 : NOBODY)
#define OWNER(header) ((header) >= 8 -> owner_of[(header) - 8] : (header) - 2)
#define IS_BLACKHOLE(header) ((header) > VALUE)

mtype = { READY, PARKING, BLOCKED };

byte header[2];
byte evaluations[2];
bool biased[WORKERS] = true; /* thunk N lies above worker N's watermark */
bool requested[WORKERS];
byte asking[WORKERS] = NOBODY;
bool rung[WORKERS];
mtype state[WORKERS] = READY;
byte owner_of[WORKERS] = NOBODY;
bool linked[WORKERS]; /* its edge is set */
byte older[WORKERS] = NOBODY;
bool locked[WORKERS];
bool may_cancel;
bool only_inner;
bool started;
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

inline lock(task) {
    atomic { !locked[task] -> locked[task] = true }
}

/* The canceller's steps, which the cancelled task's own process stands for. With three tasks, a
 * newer waiter can only be the newest. */
inline leave(thunk) {
#ifndef BROKEN_LOOSE_LEAVE
    lock(owner);
#endif
    if
    :: linked[me] ->
       if
       :: header[thunk] == AWAITED_BY(me) ->
          header[thunk] = (older[me] == NOBODY -> OWNED_BY(owner) : AWAITED_BY(older[me]))
       :: else -> older[NEWEST_WAITER(header[thunk]) % WORKERS] = older[me]
       fi;
       atomic { linked[me] = false; older[me] = NOBODY }
    :: else
    fi;
#ifndef BROKEN_LOOSE_LEAVE
    locked[owner] = false
#endif
}

inline park(thunk) {
    open();
    if
#ifdef BROKEN_PLAIN_PARK
    :: state[me] = BLOCKED;
#else
    :: atomic { state[me] == PARKING -> state[me] = BLOCKED };
#endif
       if
       :: atomic { queued[me] -> queued[me] = false }
       :: atomic { me == 2 && may_cancel && state[me] == BLOCKED ->
                   state[me] = READY; may_cancel = false };
          leave(thunk)
       fi
    :: else
    fi
}

inline wait_for(thunk) {
    seen = header[thunk];
    if
    :: IS_BLACKHOLE(seen) ->
       atomic { owner = OWNER(seen); seen = 0 };
       lock(owner);
       seen = header[thunk];
       if
       :: atomic { IS_BLACKHOLE(seen) && OWNER(seen) == owner -> owner_of[me] = owner };
          if
          :: atomic { header[thunk] == seen -> header[thunk] = AWAITED_BY(me) };
             atomic {
                 older[me] = NEWEST_WAITER(seen); state[me] = PARKING; linked[me] = true;
                 locked[owner] = false; seen = 0
             };
             park(thunk)
          :: else -> locked[owner] = false
          fi
       :: else -> locked[owner] = false
       fi
    :: else
    fi;
    atomic { seen = 0; owner = 0 }
}

/* A waiter may wait again as soon as it is claimed, so its link is read first. `seen` is the set of
 * those to queue. */
inline settle_awaited(thunk) {
    lock(me);
    waiter = NEWEST_WAITER(header[thunk]);
    atomic { header[thunk] = VALUE; seen = 0 };
    do
    :: waiter == NOBODY -> break
    :: else ->
       atomic { owner = older[waiter]; older[waiter] = NOBODY; linked[waiter] = false };
       atomic {
           seen = seen | (state[waiter] == BLOCKED) << waiter;
           state[waiter] = READY;
           waiter = owner;
           owner = 0
       }
    od;
    locked[me] = false;
    atomic {
        for (waiter : 0 .. WORKERS - 1) {
            assert(!(queued[waiter] && seen >> waiter & 1));
            queued[waiter] = queued[waiter] || seen >> waiter & 1
        };
        seen = 0;
        waiter = NOBODY
    }
}

inline update(thunk) {
    if
    :: IS_MINE(thunk) -> header[thunk] = VALUE
    :: else ->
       if
#ifdef BROKEN_PLAIN_UPDATE
       :: header[thunk] == OWNED_BY(me) -> header[thunk] = VALUE
#else
       :: atomic { header[thunk] == OWNED_BY(me) -> header[thunk] = VALUE }
#endif
       :: else -> settle_awaited(thunk)
       fi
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
    byte seen, owner;
    byte waiter = NOBODY;
    bool claimed;
    bool owns_outer;
    atomic {
        if
        :: !started -> may_cancel = true; only_inner = true
        :: skip
        fi;
        started = true
    };
    if
    :: !only_inner && me != 1 -> enter(0); owns_outer = claimed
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
