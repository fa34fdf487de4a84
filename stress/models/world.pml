/* Stopping the world: sched/world.c, and the going to sleep and rousing of sched/idle.c.
 *
 * Three workers run and poll for ever. Two of them also collect, and the third goes idle and is
 * roused. Checked: nobody touches the heap during a stop, no request is left without a lowered
 * limit, and no worker waits for ever.
 *
 * BROKEN_LOOK_FIRST  a worker looks for a stopper before it marks itself ACTIVE
 * BROKEN_NO_RING     a worker that steps aside does not ring the stopper
 * BROKEN_RING_FIRST  the stopper rings the paused workers before it resigns
 * BROKEN_LATE_LIMIT  a safe point restores the limit after it reads the requests */

#define WORKERS 3
#define NOBODY WORKERS
#define me _pid
#define AFTER(steps) ((me + steps) % WORKERS)
#define ANY_PAUSED (state[0] == PAUSED || state[1] == PAUSED || state[2] == PAUSED)

mtype = { IDLE, ACTIVE, PAUSED };

mtype state[WORKERS] = ACTIVE;
bool requested[WORKERS];
bool limit_lowered[WORKERS];
bool rung[WORKERS]; /* since the worker last listened to its bell */
bool in_heap[WORKERS];
byte stopper = NOBODY;

inline await(condition) {
    do
    :: rung[me] = false;
       if
       :: condition -> break
       :: else -> rung[me]
       fi
    od
}

inline step_aside(new_state) {
    state[me] = new_state;
#ifndef BROKEN_NO_RING
    atomic {
        if
        :: stopper != NOBODY -> rung[stopper] = true
        :: else
        fi
    }
#endif
}

inline enter() {
    do
#ifdef BROKEN_LOOK_FIRST
    :: if
       :: stopper == NOBODY -> state[me] = ACTIVE; break
#else
    :: state[me] = ACTIVE;
       if
       :: stopper == NOBODY -> break
#endif
       :: else -> step_aside(PAUSED); await(stopper == NOBODY)
       fi
    od
}

inline safe_point() {
#ifndef BROKEN_LATE_LIMIT
    limit_lowered[me] = false;
#endif
    if
    :: atomic { requested[me] -> requested[me] = false }; enter()
    :: else
    fi;
#ifdef BROKEN_LATE_LIMIT
    limit_lowered[me] = false;
#endif
}

inline ask_to_pause(other) {
    if
    :: state[other] == ACTIVE -> requested[other] = true; limit_lowered[other] = true
    :: else
    fi
}

inline ring_if_paused(other) {
    atomic { rung[other] = rung[other] || state[other] == PAUSED }
}

inline collect() {
    if
    :: atomic { stopper == NOBODY -> stopper = me };
       ask_to_pause(AFTER(1));
       ask_to_pause(AFTER(2));
       await(state[AFTER(1)] != ACTIVE);
       await(state[AFTER(2)] != ACTIVE);
       assert(!in_heap[0] && !in_heap[1] && !in_heap[2]);
#ifndef BROKEN_RING_FIRST
       stopper = NOBODY;
#endif
       ring_if_paused(AFTER(1));
       ring_if_paused(AFTER(2));
#ifdef BROKEN_RING_FIRST
       stopper = NOBODY;
#endif
    :: else -> enter()
    fi
}

/* Between safe points a worker stays in the heap for as long as it likes, or until its limit is
 * lowered. It starts nothing new while another is stopping or paused. So a request or a ring that
 * is lost leaves every worker waiting, which Spin reports. */
active [WORKERS] proctype worker() {
    do
    :: in_heap[me] = true;
       if
       :: atomic { limit_lowered[me] || stopper == NOBODY && !ANY_PAUSED -> in_heap[me] = false };
          safe_point()
       :: atomic { me == 2 && stopper == NOBODY && !ANY_PAUSED -> in_heap[me] = false };
          step_aside(IDLE);
          enter()
       :: atomic { me != 2 && stopper == NOBODY && !ANY_PAUSED -> in_heap[me] = false }; collect()
       fi
    od
}
