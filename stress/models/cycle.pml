/* Finding cycles: blackhole/chain.c, and the confirmation in blackhole/wait.c.
 *
 * Three tasks each own a blackhole, and may need any other task's before they update it. Task 0
 * first does the same for an inner blackhole, so that edges and shortcuts can go stale under a
 * walker. Checked: each reported cycle exists at that moment, and no task waits for ever.
 *
 * BROKEN_NO_CONFIRM    a suspected cycle is reported without stopping the world
 * BROKEN_WALK_FIRST    a task follows the chain before it publishes its own edge
 * BROKEN_LATE_AWAITED  the owner's count of waiters is raised only after the walk
 * BROKEN_PLAIN_LINK    the edge is published by a store, even if the owner has cut it */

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

/* The fields of WaitNode. An edge to the task itself is not published yet. */
byte edge[TASKS] = NONE;
byte awaited[TASKS];
byte wakes[TASKS];
byte shortcut[TASKS] = NONE;
byte shortcut_wakes[TASKS];

#define NEXT(task) (task == NONE -> NONE : (edge[task] == task -> NONE : edge[task]))
#define TRUE_NEXT(task) (task == NONE -> NONE : (awaits[task] == NONE -> NONE : OWNER(awaits[task])))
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
    :: atomic { shortcut[at] != NONE -> target = shortcut[at]; target_wakes = shortcut_wakes[at] };
       if
       :: atomic { wakes[target] != target_wakes -> target = next; target_wakes = next_wakes }
       :: else
       fi
    :: atomic { shortcut[at] == NONE -> target = next; target_wakes = next_wakes }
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

inline walk(first) {
    atomic { at = me; at_wakes = wakes[me]; next = first };
    do
    :: next == NONE ->
       atomic {
           if
           :: at != me -> shortcut[me] = at; shortcut_wakes[me] = at_wakes
           :: else
           fi
       };
       break
    :: else -> step_along(); next = NEXT(at)
    od;
    atomic {
        at = 0; at_wakes = 0; next = 0; next_wakes = 0; target = 0; target_wakes = 0; steps = 0
    }
}

/* A thread always walks. A speculative task does so only if another waits for it. */
inline link() {
#ifdef BROKEN_WALK_FIRST
    next = NEXT(OWNER(wanted));
    atomic { suspect = next == me || NEXT(next) == me; next = 0 };
#endif
    if
#ifdef BROKEN_PLAIN_LINK
    :: edge[me] = OWNER(wanted);
#else
    :: atomic { edge[me] == me -> edge[me] = OWNER(wanted) };
#endif
#ifndef BROKEN_WALK_FIRST
       if
       :: walk(NEXT(me))
       :: awaited[me] == 0
       fi
#endif
    :: else
    fi
}

inline report_cycle() {
    next = TRUE_NEXT(me);
    next = TRUE_NEXT(next);
    assert(next == me || TRUE_NEXT(next) == me);
    unlink(me, OWNER(wanted));
    waiters[wanted] = waiters[wanted] & ~(1 << me);
    awaits[me] = NONE;
    asleep[me] = false;
    shortcut[0] = NONE; shortcut[1] = NONE; shortcut[2] = NONE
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

inline wait_for_wanted() {
    atomic { between_safe_points[me] = true; shortcut[me] = NONE; shortcut_wakes[me] = 0 };
    edge[me] = me;
#ifndef BROKEN_LATE_AWAITED
    awaited[OWNER(wanted)]++;
#endif
    if
    :: atomic { !settled[wanted] ->
                waiters[wanted] = waiters[wanted] | 1 << me; awaits[me] = wanted; asleep[me] = true };
       link()
    :: else -> unlink(me, OWNER(wanted))
    fi;
#ifdef BROKEN_LATE_AWAITED
    awaited[OWNER(wanted)]++;
#endif
    between_safe_points[me] = false;
    if
    :: suspect -> confirm()
    :: else
    fi;
    atomic { !asleep[me] -> wanted = 0 }
}

inline need_something() {
    if
    :: atomic {
           if
           :: me != 0 -> wanted = 0
           :: me != 1 -> wanted = 1
           :: me != 2 -> wanted = 2
           :: me != 0 -> wanted = INNER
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
    atomic { waiters[thunk] = 0; between_safe_points[me] = false }
}

active [TASKS] proctype runner() {
    byte wanted, at, at_wakes, next, next_wakes, target, target_wakes, steps;
    bool suspect;
    if
    :: me == 0 -> need_something(); settle(INNER)
    :: else
    fi;
    need_something();
    settle(me)
}
