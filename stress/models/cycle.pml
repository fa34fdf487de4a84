/* Finding cycles: blackhole/chain.c, and the confirmation in blackhole/wait.c.
 *
 * Three tasks each own a blackhole, and may need any other task's before they update it. Task 0
 * first does the same for an inner blackhole, so that edges and shortcuts can go stale under a
 * walker; or else its wait is cancelled, which breaks a chain in the middle.
 * Checked: each reported cycle exists at that moment, and no task waits for ever.
 *
 * BROKEN_NO_CONFIRM    a suspected cycle is reported without stopping the world
 * BROKEN_WALK_FIRST    a task follows the chain before it publishes its own edge
 * BROKEN_LATE_AWAITED  the owner's count of waiters is raised only after the walk
 * BROKEN_SAME_EPOCH    a cancelled waiter leaves the shortcuts that pass over it in force */

#define TASKS 3
#define NONE 4
#define INNER 3 /* blackhole N is task N's, and this one is task 0's too */
#define OWNER(thunk) (thunk % TASKS)
#define me _pid

bool settled[4];
byte waiters[4];            /* a set of tasks */
byte awaits[TASKS] = NONE;  /* the truth: the blackhole whose list the task is on */
bool asleep[TASKS];
bool between_safe_points[TASKS];

bool locked[TASKS];
bool cancels; /* task 0's first wait is cancelled, and nobody needs its inner blackhole */
bool started;
byte epoch = 1;

/* The fields of WaitNode. */
byte edge[TASKS] = NONE;
byte awaited[TASKS];
byte wakes[TASKS];
byte shortcut[TASKS];
byte shortcut_wakes[TASKS];
byte shortcut_epoch[TASKS];

#define NEXT(task) (task == NONE -> NONE : edge[task])
#define TRUE_NEXT(task) (task == NONE -> NONE : (awaits[task] == NONE -> NONE : OWNER(awaits[task])))
#define HAS_SHORTCUT(task) (shortcut_epoch[task] == my_epoch)
#define WORLD_CAN_STOP \
    (!between_safe_points[0] && !between_safe_points[1] && !between_safe_points[2])

inline unlink(task, owner) {
    edge[task] = NONE;
    awaited[owner]--
}

/* One `advance`, then the tests of `walk`. A chain of three tasks that is longer has gone round. */
inline step_along() {
    next_wakes = wakes[next];
    if
    :: NEXT(at) != next -> break
    :: else
    fi;
    if
    :: HAS_SHORTCUT(at) ->
       target = shortcut[at];
       target_wakes = shortcut_wakes[at];
       if
       :: atomic { wakes[target] != target_wakes -> target = next; target_wakes = next_wakes }
       :: else
       fi
    :: atomic { !HAS_SHORTCUT(at) -> target = next; target_wakes = next_wakes }
    fi;
    if
    :: wakes[next] != next_wakes -> break
    :: else
    fi;
    atomic {
        if
        :: wakes[at] != at_wakes -> break
        :: else -> at = target; at_wakes = target_wakes; steps++
        fi;
        next = 0; next_wakes = 0; target = 0; target_wakes = 0;
        if
        :: at == me -> suspect = true; break
        :: at != me && steps > TASKS -> break
        :: else
        fi
    }
}

inline walk() {
    atomic { my_epoch = epoch; at = me; at_wakes = wakes[me] };
    next = NEXT(me);
    do
    :: next == NONE ->
       if
       :: atomic { at != me -> shortcut[me] = at };
          shortcut_wakes[me] = at_wakes;
          shortcut_epoch[me] = my_epoch
       :: else
       fi;
       break
    :: else -> step_along(); next = NEXT(at)
    od;
    atomic {
        at = 0; at_wakes = 0; next = 0; next_wakes = 0; target = 0; target_wakes = 0; steps = 0;
        my_epoch = 0
    }
}

inline lock(task) {
    atomic { !locked[task] -> locked[task] = true }
}

inline report_cycle() {
    next = TRUE_NEXT(me);
    next = TRUE_NEXT(next);
    assert(next == me || TRUE_NEXT(next) == me);
    unlink(me, OWNER(wanted));
    waiters[wanted] = waiters[wanted] & ~(1 << me);
    awaits[me] = NONE;
    asleep[me] = false;
    epoch++
}

inline confirm() {
#ifdef BROKEN_NO_CONFIRM
    atomic { report_cycle(); next = 0; suspect = false }
#else
    atomic {
        WORLD_CAN_STOP ->
        next = NEXT(me);
        next = NEXT(next);
        if
        :: next == me || NEXT(next) == me -> report_cycle()
        :: else
        fi;
        next = 0;
        suspect = false
    }
#endif
}

/* The canceller's steps, which the cancelled task's own process stands for. */
inline leave() {
    lock(OWNER(wanted));
    if
    :: edge[me] != NONE ->
       atomic {
           waiters[wanted] = waiters[wanted] & ~(1 << me);
           awaits[me] = NONE;
           unlink(me, OWNER(wanted))
       };
#ifndef BROKEN_SAME_EPOCH
       epoch++
#endif
    :: else
    fi;
    atomic {
        locked[OWNER(wanted)] = false;
        asleep[me] = false;
        between_safe_points[me] = false;
        wanted = 0
    }
}

/* A thread always walks. A speculative task does so only if another waits for it. */
inline wait_for_wanted() {
    atomic { !locked[OWNER(wanted)] -> locked[OWNER(wanted)] = true; between_safe_points[me] = true };
    if
    :: atomic { !settled[wanted] ->
                waiters[wanted] = waiters[wanted] | 1 << me; awaits[me] = wanted; asleep[me] = true;
                shortcut_epoch[me] = 0 };
#ifndef BROKEN_LATE_AWAITED
       awaited[OWNER(wanted)]++;
#endif
#ifdef BROKEN_WALK_FIRST
       atomic { next = NEXT(OWNER(wanted)); suspect = next == me || NEXT(next) == me; next = 0 };
#endif
       atomic { edge[me] = OWNER(wanted); locked[OWNER(wanted)] = false };
#ifndef BROKEN_WALK_FIRST
       if
       :: walk()
       :: awaited[me] == 0
       fi;
#endif
#ifdef BROKEN_LATE_AWAITED
       awaited[OWNER(wanted)]++;
#endif
       between_safe_points[me] = false
    :: else -> atomic { locked[OWNER(wanted)] = false; between_safe_points[me] = false }
    fi;
    if
    :: suspect -> confirm()
    :: else
    fi;
    if
    :: atomic { !asleep[me] -> wanted = 0 }
    :: atomic { asleep[me] && me == 0 && cancels && !settled[INNER] ->
                between_safe_points[me] = true };
       leave()
    fi
}

inline need_something() {
    if
    :: atomic {
           if
           :: me != 0 -> wanted = 0
           :: me != 1 -> wanted = 1
           :: me != 2 -> wanted = 2
           :: me != 0 && !cancels -> wanted = INNER
           fi
       };
       wait_for_wanted()
    :: skip
    fi
}

#define IS_WAITER(thunk, task) (waiters[thunk] >> (task) & 1)

inline cut(thunk, task) {
    if
    :: IS_WAITER(thunk, task) -> unlink(task, me)
    :: else
    fi
}

inline wake(thunk, task) {
    atomic { asleep[task] = asleep[task] && !IS_WAITER(thunk, task) }
}

inline settle(thunk) {
    atomic {
        !locked[me] ->
        locked[me] = true;
        between_safe_points[me] = true;
        settled[thunk] = true;
        awaits[0] = (awaits[0] == thunk -> NONE : awaits[0]);
        awaits[1] = (awaits[1] == thunk -> NONE : awaits[1]);
        awaits[2] = (awaits[2] == thunk -> NONE : awaits[2])
    };
    if
    :: waiters[thunk] != 0 ->
       cut(thunk, (me + 1) % TASKS);
       cut(thunk, (me + 2) % TASKS);
       wakes[me]++;
       wake(thunk, (me + 1) % TASKS);
       wake(thunk, (me + 2) % TASKS)
    :: else
    fi;
    atomic { waiters[thunk] = 0; locked[me] = false; between_safe_points[me] = false }
}

active [TASKS] proctype runner() {
    byte wanted, at, at_wakes, next, next_wakes, target, target_wakes, steps, my_epoch;
    bool suspect;
    if
    :: me == 0 ->
       atomic {
           if
           :: cancels = true
           :: skip
           fi;
           wanted = 1; /* task 2 is the same */
           started = true
       };
       wait_for_wanted();
       settle(INNER)
    :: me != 0 && started
    fi;
    need_something();
    settle(me)
}
