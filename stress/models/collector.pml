/* Sharing a marking: the crew in gc/crew.c, the locks in gc/lock.c, and win_mark in gc/mark.c.
 *
 * A leader and two helpers, which may arrive at any time, mark four objects that share a block and
 * a cell of the bitmap. Checked: each object is won once, no mark is lost, the phase ends only when
 * all are marked and nobody is working, and everybody goes home. Copying uses the same crew and
 * locks, with a forwarding address in place of the mark.
 *
 * BROKEN_NO_RECHECK     a thread trusts what it read before it had the block's lock
 * BROKEN_EARLY_UNSHARE  a thread stops locking while work that it offered is still in a slot
 * BROKEN_BUSY_UNLOCKED  a block becomes busy while another thread may be marking under its lock
 * BROKEN_SILENT_END     the last thread to go idle does not wake the leader */

#define THREADS 3
#define ALL 15
#define BUSY 3
#define me _pid

/* Sets of objects. 0 points to 1, 2 and 3; 1 to 2; and 2 to 3. */
#define FIELDS(object) (object == 1 -> 14 : (object == 2 -> 4 : (object == 4 -> 8 : 0)))

byte marks;
byte won; /* the truth */
bool block_locked;
byte lockings;

/* The crew. What its mutex guards is changed in atomic steps. */
bool open = true;
byte busy = 1;
byte queued;
byte slots[THREADS];
bool asleep[THREADS];

inline wake_all() {
    asleep[0] = false;
    asleep[1] = false;
    asleep[2] = false
}

inline wake_one() {
    if
    :: asleep[0] -> asleep[0] = false
    :: asleep[1] -> asleep[1] = false
    :: asleep[2] -> asleep[2] = false
    :: else
    fi
}

inline unlock_block() {
    atomic {
        if
        :: has_lock -> has_lock = false; block_locked = false
        :: else
        fi
    }
}

inline take() {
    assert(!(won & object));
    won = won | object;
    todo = todo | FIELDS(object)
}

inline set_plainly() {
    cell = marks;
    atomic { marks = cell | object; cell = 0; take() }
}

inline set_atomically() {
    atomic {
        if
        :: !(marks & object) -> marks = marks | object; take()
        :: else
        fi
    }
}

inline lock_and_mark() {
#ifdef BROKEN_BUSY_UNLOCKED
    lockings++;
    if
    :: lockings < BUSY -> atomic { !block_locked -> block_locked = true; has_lock = true }
    :: else
    fi;
#else
    atomic { !block_locked -> block_locked = true; has_lock = true };
    lockings = (lockings < BUSY -> lockings + 1 : BUSY);
#endif
    if
    :: lockings >= BUSY -> unlock_block(); set_atomically()
    :: else ->
       if
#ifndef BROKEN_NO_RECHECK
       :: marks & object
#endif
       :: else -> set_plainly()
       fi
    fi
}

inline visit() {
    if
    :: marks & object
    :: else ->
       if
       :: !shared || has_lock -> set_plainly()
       :: shared && !has_lock && lockings >= BUSY -> set_atomically()
       :: else -> lock_and_mark()
       fi
    fi
}

/* It may offer its lowest object, whether or not anybody is idle: hunger is only a hint. */
inline checkpoint() {
    unlock_block();
#ifdef BROKEN_EARLY_UNSHARE
    shared = shared && busy != 1;
#else
    shared = shared && busy + queued != 1;
#endif
    atomic {
        if
        :: todo && queued < THREADS ->
           slots[queued] = todo & -todo;
           todo = todo & ~slots[queued];
           queued++;
           shared = true;
           wake_one()
        :: true
        fi
    }
}

inline work_then_idle() {
    do
    :: atomic { todo -> object = todo & -todo; todo = todo & ~object };
       visit();
       object = 0;
       if
       :: checkpoint()
       :: true
       fi
    :: else -> break
    od;
    unlock_block();
    atomic {
        busy--;
        shared = false;
#ifndef BROKEN_SILENT_END
        if
        :: busy + queued == 0 -> wake_all()
        :: else
        fi
#endif
    }
}

inline take_offer() {
    queued--;
    todo = slots[queued];
    slots[queued] = 0;
    busy++;
    shared = true
}

active [THREADS] proctype collector() {
    byte todo, object, cell;
    bool shared, has_lock;
    if
    :: me == 0 -> todo = 1; work_then_idle()
    :: else
    fi;
    do
    :: atomic { queued > 0 -> take_offer() }; work_then_idle()
    :: atomic { me == 0 && busy + queued == 0 ->
                assert(marks == ALL && won == ALL && !block_locked);
                open = false;
                wake_all() };
       break
    :: me != 0 && !open -> break
    :: atomic { open && queued == 0 && (me != 0 || busy > 0) -> asleep[me] = true }; !asleep[me]
    od
}
