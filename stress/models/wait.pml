/* Waits and alerts: sched/wait.h, sched/wait.c, and prims/mvar.c as the object.
 *
 * A task takes a token from an object, waiting if it must. It may run on either of two workers.
 * Meanwhile one thread gives the token, and another throws an exception to the task. If the task
 * has the token first, it runs on, or waits again for good, until the exception comes.
 * Checked: the task has one holder at a time, it never runs while it is listed, the token is neither
 * lost nor doubled, and the exception arrives.
 *
 * BROKEN_NO_LAST_LOOK  a worker does not read the alerts after it has parked the task
 * BROKEN_LATE_ALERT    the thrower looks for the task before it sets the alert
 * BROKEN_LATE_RUNNER   a worker names itself the runner after it has read the alerts
 * BROKEN_PLAIN_CANCEL  the canceller reads the state and then stores it
 * BROKEN_NO_LEAVE      the canceller queues the task without taking it off the waiters
 * BROKEN_NO_SKIP       the waker gives the token to a waiter that it has failed to claim */

#define NOBODY 2

mtype = { READY, PARKING, BLOCKED };

mtype state = READY;
bool queued = true;
bool alerted;
byte runner = NOBODY;
bool requested[2];
bool raised;

bool locked; /* the object's */
bool listed;
bool stored; /* the object has the token */
bool handed; /* the task has it */
bool given;

inline lock() {
    atomic { !locked -> locked = true }
}

inline enqueue() {
    atomic { assert(!queued && state == READY); queued = true }
}

/* interrupt_wait, and the hurry that follows. `won` says whether it has cancelled the wait. */
inline cancel() {
    if
#ifdef BROKEN_PLAIN_CANCEL
    :: state == BLOCKED -> state = READY; won = true;
#else
    :: atomic { state == BLOCKED -> state = READY; won = true };
#endif
#ifndef BROKEN_NO_LEAVE
       lock();
       listed = false;
       locked = false;
#endif
       enqueue()
    :: else -> won = false
    fi
}

/* Leaves `holding` true if the task was woken before the worker had let go. */
inline park() {
    if
    :: atomic { state == PARKING -> state = BLOCKED; holding = false };
#ifndef BROKEN_NO_LAST_LOOK
       if
       :: alerted -> cancel()
       :: else
       fi
#endif
    :: else
    fi
}

inline take_or_wait() {
    lock();
    if
    :: stored -> stored = false; handed = true; locked = false
    :: else -> state = PARKING; listed = true; locked = false; park()
    fi
}

active [2] proctype worker() {
    bool holding, won;
end:
    do
    :: atomic { queued -> queued = false; holding = true };
#ifndef BROKEN_LATE_RUNNER
       runner = _pid;
#endif
       do
       :: !holding -> break
       :: else ->
          assert(!listed && !queued && state == READY);
          requested[_pid] = false;
          if
          :: alerted -> raised = true; holding = false
          :: else ->
#ifdef BROKEN_LATE_RUNNER
             runner = _pid;
#endif
             if
             :: take_or_wait()
             :: handed -> requested[_pid] /* it computes until it is asked for a safe point */
             :: handed -> holding = false; enqueue() /* it yields */
             fi
          fi
       od
    od
}

active proctype giver() {
    mtype before;
    lock();
    if
    :: listed ->
       listed = false;
       handed = true;
       atomic { before = state; state = READY };
#ifndef BROKEN_NO_SKIP
       if
       :: before == READY -> handed = false; stored = true
       :: else
       fi;
#endif
       assert(before != READY || !handed) /* a cancelled task would raise, and lose it */
    :: else -> stored = true
    fi;
    locked = false;
    if
    :: before == BLOCKED -> enqueue()
    :: else
    fi;
    given = true
}

active proctype thrower() {
    bool won;
    byte seen;
#ifndef BROKEN_LATE_ALERT
    alerted = true;
#endif
    cancel();
    seen = runner;
    if
    :: !won && seen != NOBODY -> requested[seen] = true
    :: else
    fi;
#ifdef BROKEN_LATE_ALERT
    alerted = true;
#endif
    raised && given;
    assert(stored != handed)
}
