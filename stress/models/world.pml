/* Stopping the world: sched/world.c, and the sleeping and waking of sched/search.c.
 *
 * Each worker runs, polls, collects and goes idle in any order, for ever. An outside thread wakes
 * idle workers. Checked: nobody touches the heap during a stop, there is one stopper at a time,
 * no request is left without a lowered limit, and no worker waits for ever.
 *
 * BROKEN_WAKE_ACTIVE   a worker woken during a stop starts out ACTIVE
 * BROKEN_NO_RING       the last worker to pause does not ring the stopper
 * BROKEN_IDLE_UNASKED  a worker goes idle without a last look at its requests
 * BROKEN_LATE_LIMIT    a safe point restores the limit after it reads the requests */

#define WORKERS 3
#define NOBODY WORKERS
#define me _pid

mtype = { IDLE, ACTIVE, PAUSED };

mtype state[WORKERS] = ACTIVE;
bool requested[WORKERS];
bool limit_lowered[WORKERS];
bool rung[WORKERS]; /* since the worker last listened to its bell */
bool in_heap[WORKERS];
bool locked;
byte active_count = WORKERS;
byte stopper = NOBODY;

inline lock() {
    atomic { !locked -> locked = true }
}

inline await_active() {
    do
    :: rung[me] = false;
       if
       :: state[me] == ACTIVE -> break
       :: else -> rung[me]
       fi
    od
}

/* Releases the lock. */
inline pause_locked() {
    state[me] = PAUSED;
    active_count--;
#ifndef BROKEN_NO_RING
    if
    :: active_count == 1 -> rung[stopper] = true
    :: else
    fi;
#endif
    locked = false;
    await_active()
}

inline safe_point() {
#ifndef BROKEN_LATE_LIMIT
    limit_lowered[me] = false;
#endif
    if
    :: atomic { requested[me] -> requested[me] = false };
       lock();
       if
       :: stopper != NOBODY -> pause_locked()
       :: else -> locked = false
       fi
    :: else
    fi;
#ifdef BROKEN_LATE_LIMIT
    limit_lowered[me] = false;
#endif
}

inline ask_to_pause(other) {
    if
    :: atomic { other != me && state[other] == ACTIVE -> requested[other] = true };
       limit_lowered[other] = true
    :: else
    fi
}

inline stop_locked() {
    stopper = me;
    ask_to_pause(0);
    ask_to_pause(1);
    ask_to_pause(2);
    locked = false;
    do
    :: rung[me] = false;
       if
       :: active_count == 1 -> break
       :: else -> rung[me]
       fi
    od
}

inline let_go(other) {
    if
    :: atomic { state[other] == PAUSED -> active_count++; state[other] = ACTIVE };
       rung[other] = true
    :: else
    fi
}

inline resume() {
    lock();
    stopper = NOBODY;
    let_go(0);
    let_go(1);
    let_go(2);
    locked = false
}

inline collect() {
    lock();
    if
    :: stopper != NOBODY -> pause_locked()
    :: else ->
       stop_locked();
       assert(stopper == me && !in_heap[0] && !in_heap[1] && !in_heap[2]);
       resume()
    fi
}

inline go_idle() {
    lock();
    if
#ifndef BROKEN_IDLE_UNASKED
    :: requested[me] -> locked = false
    :: else ->
#else
    ::
#endif
       state[me] = IDLE;
       active_count--;
       locked = false;
       await_active()
    fi
}

/* Between safe points a worker stays in the heap for as long as it likes, or until its limit is
 * lowered. So a request that is lost leaves the stopper waiting, which Spin reports. */
active [WORKERS] proctype worker() {
    do
    :: in_heap[me] = true;
       if
       :: atomic { limit_lowered[me] || stopper == NOBODY -> in_heap[me] = false }; safe_point()
       :: atomic { stopper == NOBODY -> in_heap[me] = false }; go_idle()
       :: atomic { stopper == NOBODY -> in_heap[me] = false }; collect()
       fi
    od
}

/* Stands for the monitor, and for a worker that makes new work. */
active proctype waker() {
    byte whom;
    do
    :: atomic {
           !locked && (state[0] == IDLE || state[1] == IDLE || state[2] == IDLE) ->
           locked = true;
           whom = (state[0] == IDLE -> 0 : (state[1] == IDLE -> 1 : 2))
       };
       if
#ifndef BROKEN_WAKE_ACTIVE
       :: stopper != NOBODY -> state[whom] = PAUSED
       :: else ->
#else
       ::
#endif
          active_count++;
          state[whom] = ACTIVE
       fi;
       rung[whom] = true;
       whom = 0;
       locked = false
    od
}
