/* Queueing, stealing and going to sleep: sched/turn.c, sched/search.c and sched/idle.c.
 *
 * Worker 0 queues two threads and then computes for ever, as each of them will. Two more workers
 * start out searching, and there is no monitor. So both threads run only if no wake-up is lost.
 * The first thread may go by the slot, if a worker is searching or dozing at that moment; if not,
 * the code accepts a missed wake-up. Worker 0 may also take it back from there, and queue it.
 * Checked: each thread runs, and only once.
 *
 * BROKEN_NO_LAST_LOOK  a searcher goes to sleep without looking at the queues again
 * BROKEN_LOOK_FIRST    it looks before it leaves the count of searchers
 * BROKEN_NO_HEIR       a searcher that finds work wakes nobody for what is left
 * BROKEN_LATE_DOZER    a dozer clears its flag only after it has searched again
 * BROKEN_PLAIN_SLOT    the slot is emptied by a load and a store */

#define WORKERS 3
#define me _pid

mtype = { IDLE, ROUSED, ACTIVE };

mtype state[WORKERS] = ACTIVE;
short searching = 2;
byte idle;
bool dozing;
bool slot;
byte listed; /* under the queue's lock, so each change is one step */
byte started;

inline rouse(other) {
    if
    :: atomic { state[other] == IDLE -> state[other] = ROUSED };
       searching++;
       idle--;
       roused = true
    :: else
    fi
}

inline wake_searcher() {
    roused = searching > 0;
    if
    :: !roused && idle > 0 -> rouse(1)
    :: else
    fi;
    if
    :: !roused && idle > 0 -> rouse(2)
    :: else
    fi;
    roused = false
}

inline advertise() {
    if
    :: !dozing -> wake_searcher()
    :: else
    fi
}

inline look_for_what_is_left() {
    if
    :: idle > 0 && searching <= 0 ->
       if
       :: listed > 0 || slot -> advertise()
       :: else
       fi
    :: else
    fi
}

inline take_slot() {
    if
#ifdef BROKEN_PLAIN_SLOT
    :: slot -> slot = false; found = true
#else
    :: atomic { slot -> slot = false; found = true }
#endif
    :: else
    fi
}

active proctype owner() {
    bool roused, found;
    if
    :: atomic { searching > 0 || dozing -> slot = true };
       if
       :: take_slot()
       :: skip
       fi
    :: found = true
    fi;
    if
    :: found -> listed++; advertise()
    :: else
    fi;
    listed++;
    advertise();
    started >= 2;
    assert(started == 2 && listed == 0 && !slot)
}

/* A patient thief may leave what it sees, but only once for each thread that is queued. */
active [2] proctype thief() {
    bool roused, found, dozes, was_left;
    do
    :: if
       :: atomic { listed > 0 -> listed--; found = true }
       :: listed == 0 -> take_slot()
       :: atomic { !was_left -> was_left = true }
       fi;
#ifdef BROKEN_LATE_DOZER
       if
       :: found -> searching--; look_for_what_is_left(); dozing = dozing && !dozes; break
       :: else -> dozing = dozing && !dozes
       fi;
#else
       if
       :: found ->
          searching--;
#ifndef BROKEN_NO_HEIR
          look_for_what_is_left();
#endif
          break
       :: else
       fi;
#endif
       if
       :: atomic { !dozing && started < 2 && (listed > 0 || slot || !was_left) ->
                   dozing = true; dozes = true; was_left = true }
       :: dozes = false
       fi;
       idle++;
       state[me] = IDLE;
#ifdef BROKEN_LOOK_FIRST
       found = listed > 0 || slot;
       searching--;
       if
       :: found -> found = false; advertise()
       :: else
       fi;
#else
       searching--;
#ifndef BROKEN_NO_LAST_LOOK
       look_for_what_is_left();
#endif
#endif
end:   if
       :: state[me] != IDLE
       :: dozes -> rouse(me); roused = false
       fi;
#ifndef BROKEN_LATE_DOZER
       if
       :: dozes -> dozing = false; dozes = false
       :: else
       fi;
#endif
       state[me] = ACTIVE
    od;
    started++
}
