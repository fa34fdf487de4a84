/* Reducing selector thunks during a collection: gc/selector.c.
 *
 * Two selectors and two records of one field point to each other in every possible way, cycles
 * included, and two threads each reduce a selector. Checked: neither waits for ever, no cycle of
 * aliases is made, a reduced selector means what it did, and a stuck one has its record back.
 *
 * BROKEN_NO_CYCLE_TEST  a selector becomes an alias of one that is being reduced
 * BROKEN_PLAIN_LOCK     a selector is locked by a load and a store
 * BROKEN_WAIT_FOR_LOCK  a thread waits for an inner selector that another has locked */

/* Objects 0 and 1 are the selectors, and 2 and 3 the records. */
#define IS_SELECTOR(object) (object < 2)
#define NONE 4
#define PATH 8 /* added to a link */

/* A selector's header is one of these, or else the object that it stands for. */
#define UNCLAIMED 5
#define SELECTING 6
#define STUCK 7
#define IS_INDIRECTION(word) (word < NONE)

byte header[2] = UNCLAIMED;
byte field[4];
byte meaning[5]; /* the record that each object evaluates to, or NONE */
byte finished;

inline choose(place) {
    if
    :: place = 0
    :: place = 1
    :: place = 2
    :: place = 3
    fi
}

/* gc_follow, with its splitting of the path. */
inline follow(pointer) {
    previous = NONE;
    do
    :: IS_SELECTOR(pointer) ->
       word = header[pointer];
       if
       :: IS_INDIRECTION(word)
       :: else -> break
       fi;
       if
       :: previous != NONE -> header[previous] = word
       :: else
       fi;
       previous = pointer;
       pointer = word
    :: else -> break
    od
}

inline try_lock(pointer) {
#ifdef BROKEN_WAIT_FOR_LOCK
    !IS_SELECTOR(pointer) || header[pointer % 2] != SELECTING || pointer == selector;
#endif
    locked = IS_SELECTOR(pointer) && header[pointer % 2] == UNCLAIMED;
    atomic {
#ifndef BROKEN_PLAIN_LOCK
        locked = locked && header[pointer % 2] == UNCLAIMED;
#endif
        if
        :: locked -> header[pointer] = SELECTING
        :: else
        fi
    }
}

inline push(inner) {
    record = field[inner];
    assert(record < PATH);
    field[inner] = PATH + selector;
    selector = inner
}

inline select_field() {
    if
    :: IS_SELECTOR(record) -> chosen = NONE
    :: else ->
       chosen = field[record];
       follow(chosen);
#ifndef BROKEN_NO_CYCLE_TEST
       if
       :: IS_SELECTOR(chosen) ->
          word = header[chosen];
          chosen = (word == SELECTING || IS_INDIRECTION(word) -> NONE : chosen)
       :: else
       fi
#endif
    fi
}

inline unlock_as(state) {
    atomic {
        header[selector] = state;
        assert(header[0] != 0 && header[1] != 1 && !(header[0] == 1 && header[1] == 0))
    }
}

proctype reduce(byte first) {
    byte selector = NONE, record, next, chosen, word, previous;
    bool locked;
    try_lock(first);
    if
    :: locked -> push(first)
    :: else
    fi;
    do
    :: selector == NONE -> break
    :: else ->
       follow(record);
       try_lock(record);
       if
       :: locked -> next = record; push(next)
       :: else ->
          select_field();
          do
          :: selector != NONE && chosen == NONE ->
             next = field[selector] - PATH;
             field[selector] = record;
             unlock_as(STUCK);
             record = selector;
             selector = next
          :: selector != NONE && chosen != NONE ->
             next = field[selector] - PATH;
             unlock_as(chosen);
             record = chosen;
             selector = next;
             break
          :: else -> break
          od
       fi
    od;
    finished++
}

#define SELECTED(selector) \
    (meaning[field[selector]] == NONE -> NONE : meaning[field[meaning[field[selector]]]])

inline check(selector) {
    if
    :: IS_INDIRECTION(header[selector]) -> assert(meaning[header[selector]] == meaning[selector])
    :: else -> assert(header[selector] != SELECTING && field[selector] < PATH);
       assert(SELECTED(selector) == meaning[selector])
    fi
}

init {
    atomic {
        choose(field[0]);
        choose(field[1]);
        choose(field[2]);
        choose(field[3]);
        meaning[0] = NONE; meaning[1] = NONE; meaning[2] = 2; meaning[3] = 3;
        meaning[0] = SELECTED(0); meaning[1] = SELECTED(1); meaning[0] = SELECTED(0);
        run reduce(0);
        if
        :: run reduce(0)
        :: run reduce(1)
        fi
    };
    finished == 2;
    check(0);
    check(1)
}
