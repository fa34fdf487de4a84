/* A request to move the watermark that meets a stop of the world: sched/bias.c, with the safe point
 * of reducer/driver.c. claim.pml has the claims themselves, and world.pml the stop.
 *
 * Worker 0 claims a thunk that is biased to it, with plain stores. Worker 1 wants the same thunk.
 * At any moment worker 2 stops the world, once: either it collects, which moves the thunk out of the
 * nursery, or it leaves the bias as it is. Checked: one worker claims the thunk, and nobody waits
 * for ever.
 *
 * BROKEN_DEAF_ASKER   an asker waits for the watermark even when it is asked to pause
 * BROKEN_ASK_IS_LEAVE an asker that was interrupted claims without looking at the watermark again
 * BROKEN_OPEN_IN_STOP the holder's watermark is moved for it before it has paused */

#define me _pid

bool biased = true;
bool claimed;
byte claims;
bool asking;
bool open_requested;
bool pause_requested[2];
bool paused[2];
bool rung;
bool stopping;

inline pause_if_asked() {
    if
    :: atomic { pause_requested[me] -> pause_requested[me] = false; paused[me] = true };
       atomic { !stopping -> paused[me] = false }
    :: else
    fi
}

inline claim_atomically() {
    atomic { claims = claims + !claimed; claimed = true }
}

inline open_if_asked() {
    if
    :: open_requested ->
       biased = false;
       open_requested = false;
       rung = rung || asking
    :: else
    fi
}

active proctype holder() {
    do
    :: open_if_asked(); pause_if_asked()
    :: break
    od;
    if
    :: biased ->
       if
       :: !claimed -> claimed = true; claims++
       :: else
       fi
    :: else -> claim_atomically()
    fi;
    assert(claims == 1);
end:
    do
    :: open_requested || pause_requested[me] -> open_if_asked(); pause_if_asked()
    od
}

inline ask() {
    asking = true;
    open_requested = true;
    do
    :: rung = false;
       if
#ifdef BROKEN_DEAF_ASKER
       :: !biased -> break
#else
       :: !biased || pause_requested[me] -> break
#endif
       :: else -> rung
       fi
    od;
    asking = false
}

active proctype asker() {
    do
    :: pause_if_asked();
       if
       :: !biased -> break
       :: else ->
          ask();
#ifdef BROKEN_ASK_IS_LEAVE
          break
#endif
       fi
    od;
    claim_atomically();
    assert(claims == 1);
end:
    do
    :: pause_requested[me] -> pause_if_asked()
    od
}

active proctype stopper() {
    stopping = true;
    pause_requested[0] = true;
    pause_requested[1] = true;
    rung = true;
#ifdef BROKEN_OPEN_IN_STOP
    biased = false;
#endif
    paused[0] && paused[1];
    if
    :: biased = false
    :: skip
    fi;
    stopping = false
}
