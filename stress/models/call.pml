/* A call that may lose its worker: sched/call.c, with the parking of sched/wait.c.
 *
 * Two tasks make a call each. The first may return at once, or block until the second has run on
 * the same worker. The monitor may try to take the worker at any moment, and must in the end.
 * Checked: the worker has one carrier at a time, each task has one holder, and both calls return.
 *
 * BROKEN_PLAIN_RETURN  the caller removes its mark by a load and a store
 * BROKEN_ANY_MARK      it removes any carrier's mark, not just its own
 * BROKEN_PLAIN_WAKE    a caller that has lost its worker queues the task, parked or not */

#define CARRIERS 3
#define NOBODY CARRIERS
#define me _pid

mtype = { READY, PARKING, BLOCKED };

byte lent_by = NOBODY;
bool gift[CARRIERS];
bool spare[CARRIERS] = true;
byte carriers_in_worker;

/* Both tasks make calls. The worker holds at most one. */
mtype state[2] = READY;
bool queued[2] = true;
byte calls_left[2] = 1;
byte finished;
byte held = 2;
#define NO_TASK 2

inline park() {
    if
    :: held != NO_TASK ->
       if
       :: atomic { state[held] == PARKING -> state[held] = BLOCKED; held = NO_TASK }
       :: else
       fi
    :: else
    fi
}

inline remove_own_mark() {
    if
#if defined(BROKEN_PLAIN_RETURN)
    :: lent_by == me -> lent_by = NOBODY; has_worker = true
#elif defined(BROKEN_ANY_MARK)
    :: atomic { lent_by != NOBODY -> lent_by = NOBODY; has_worker = true }
#else
    :: atomic { lent_by == me -> lent_by = NOBODY; has_worker = true }
#endif
    :: else -> has_worker = false
    fi
}

inline make_call() {
    atomic { task = held; calls_left[task]--; state[task] = PARKING };
    atomic { carriers_in_worker--; lent_by = me };
    if
    :: skip
    :: task == 0 -> calls_left[1] == 0 /* it blocks until the other task has run */
    fi;
    remove_own_mark();
    if
    :: has_worker ->
       atomic { carriers_in_worker++; assert(carriers_in_worker == 1 && held == task) };
       state[task] = READY
    :: else ->
       atomic { before = state[task]; state[task] = READY };
       if
#ifndef BROKEN_PLAIN_WAKE
       :: before != BLOCKED
#endif
       :: else -> atomic { assert(held != task && !queued[task]); queued[task] = true }
       fi
    fi
}

active [CARRIERS] proctype carrier() {
    bool has_worker;
    byte task;
    mtype before;
end:
    do
    :: atomic { gift[me] -> gift[me] = false; has_worker = true; carriers_in_worker++ };
       assert(carriers_in_worker == 1);
       park();
       do
       :: !has_worker -> break
       :: atomic { has_worker && held == NO_TASK && queued[0] -> queued[0] = false; held = 0 }
       :: atomic { has_worker && held == NO_TASK && queued[1] -> queued[1] = false; held = 1 }
       :: has_worker && held != NO_TASK && calls_left[held] > 0 -> make_call()
       :: atomic { has_worker && held != NO_TASK && calls_left[held] == 0 ->
                   assert(state[held] == READY); finished++; held = NO_TASK }
       :: has_worker && finished == 2 -> break
       od;
       spare[me] = !has_worker
    od
}

inline hire() {
    atomic {
        if
        :: spare[0] -> hired = 0
        :: !spare[0] && spare[1] -> hired = 1
        :: !spare[0] && !spare[1] && spare[2] -> hired = 2
        fi;
        spare[hired] = false
    }
}

active proctype monitor() {
    byte hired, lender;
    hire();
    gift[hired] = true;
    do
    :: atomic { lent_by != NOBODY -> lender = lent_by };
       hire();
       if
       :: atomic { lent_by == lender -> lent_by = NOBODY }; gift[hired] = true
       :: else -> spare[hired] = true
       fi
    :: finished == 2 -> break
    od
}
