/* A running transaction: its reads, its writes, and the undoing of a branch. */
#include "prims/stm/stm.h"
#include "reducer/driver.h"

#include <string.h>

typedef struct Undo {
    KerrWord header;
    KerrWord entry;
    KerrWord written;
    KerrWord older;
} Undo;

enum {
    TVAR_WORDS = sizeof(TVar) / sizeof(KerrWord),
    ENTRY_WORDS = sizeof(Entry) / sizeof(KerrWord),
    LOG_WORDS = sizeof(Log) / sizeof(KerrWord),
    UNDO_WORDS = sizeof(Undo) / sizeof(KerrWord),
    SHORT_LOG = 12, /* up to this many entries, there is no index and no snapshot */
    INDEX_GROWTH = 4,
    FIRST_INDEX_SLOTS = 64
};

#define GOLDEN_RATIO UINT64_C(0x9e3779b97f4a7c15)

static const KerrInfo tvar_info = {KERR_LAYOUT(KERR_CELL, 2, TVAR_WORDS - 3)};
static const KerrInfo entry_info = {KERR_LAYOUT(KERR_CELL, 5, ENTRY_WORDS - 6)};
static const KerrInfo log_info = {KERR_LAYOUT(KERR_CELL, 4, LOG_WORDS - 5)};
static const KerrInfo undo_info = {KERR_LAYOUT(KERR_CELL, UNDO_WORDS - 1, 0)};

/* The slot that holds the variable's entry, or the empty one where it belongs. */
static KerrWord *index_slot(KerrWord index, KerrWord tvar) {
    KerrWord *slots = kerr_vector_payload(index);
    KerrWord mask = kerr_vector_length(index) - 1;
    KerrWord i = as_tvar(tvar)->hash & mask;
    while (slots[i] && as_entry(slots[i])->tvar != tvar)
        i = (i + 1) & mask;
    return &slots[i];
}

static inline Entry *find_entry(const Log *log, KerrWord tvar) {
    if (KERR_UNLIKELY(log->index))
        return as_entry(*index_slot(log->index, tvar));
    Entry *entry = as_entry(log->newest);
    while (entry && entry->tvar != tvar)
        entry = as_entry(entry->older);
    return entry;
}

static void add_to_index(KerrWorker *w, KerrWord index, const Entry *entry) {
    kerr_write_field(&w->mutator, index, index_slot(index, entry->tvar), stm_pointer(entry));
}

static inline bool index_is_full(const Log *log) {
    return log->count >= (log->index ? kerr_vector_length(log->index) / 2 : SHORT_LOG);
}

static bool grow_index(KerrWorker *w, KerrWord **hp, Log *log) {
    size_t slots = log->index ? INDEX_GROWTH * kerr_vector_length(log->index) : FIRST_INDEX_SLOTS;
    KerrWord *array = kerr_allocate(w, hp, kerr_array_words(slots));
    if (!array)
        return false;
    array[0] = (KerrWord)&kerr_array_info;
    array[1] = slots;
    KerrWord index = stm_pointer(array);
    memset(kerr_vector_payload(index), 0, slots * sizeof(KerrWord));
    for (Entry *entry = as_entry(log->newest); entry; entry = as_entry(entry->older))
        add_to_index(w, index, entry);
    stm_set(w, log, &log->index, index);
    return true;
}

static inline bool is_valid(const Entry *newest) {
    for (const Entry *entry = newest; entry; entry = as_entry(entry->older))
        if (stm_stamp(as_tvar(entry->tvar)) != entry->stamp)
            return false;
    return true;
}

/* Whether the newest entry was true at one instant with the others. See Note [Stamps]. */
static inline bool fits_the_rest(Log *log, const Entry *newest) {
    if (newest->stamp <= log->snapshot)
        return true;
    if (log->count <= SHORT_LOG)
        return is_valid(as_entry(newest->older));
    log->snapshot = stm_take_snapshot(newest->stamp);
    return is_valid(newest);
}

/* Fills in an entry for a variable that has none. Returns its value, or 0 for a conflict. */
static inline __attribute__((always_inline)) KerrWord add_entry(KerrWorker *w, Log *log,
                                                                Entry *entry, KerrWord tvar) {
    if (KERR_UNLIKELY(log->deadline))
        stm_reserve(as_tvar(tvar), log->deadline);
    Sighting seen = stm_look(as_tvar(tvar));
    *entry = (Entry){(KerrWord)&entry_info, tvar, log->newest, .stamp = seen.stamp};
    stm_set(w, log, &log->newest, stm_pointer(entry));
    log->count++;
    if (KERR_UNLIKELY(log->index))
        add_to_index(w, log->index, entry);
    return fits_the_rest(log, entry) ? seen.value : 0;
}

/* Makes what a read or a write may need, and goes back to it. r0 is the log. */
static KerrNext make_room(KerrBlock *block, KerrWorker *w, KerrWord *sp, KerrWord *hp, KerrWord r0,
                          KerrWord r1, KerrWord r2) {
    w->wanted_words = 0;
    if (!kerr_heap_full(w, hp) && grow_index(w, &hp, as_log(r0)))
        return kerr_bounce(block, w, sp, hp, r0, r1, r2);
    return kerr_restart(block, KERR_POINTER(0) | KERR_POINTER(1) | KERR_POINTER(2), w, sp, hp, r0,
                        r1, r2);
}

static SLOW_PATH KERR_BLOCK(make_room_to_read) {
    return make_room(kerr_prim_stm_read, w, sp, hp, r0, r1, 0);
}

static SLOW_PATH KERR_BLOCK(make_room_to_write) {
    return make_room(kerr_prim_stm_write, w, sp, hp, r0, r1, r2);
}

static inline KerrWord read_again(const Entry *entry) {
    if (entry->written)
        return entry->written;
    Sighting seen = stm_look(as_tvar(entry->tvar));
    return seen.stamp == entry->stamp ? seen.value : 0;
}

/* r0 is the log and r1 the variable. Returns a status and the value. */
KERR_BLOCK(kerr_prim_stm_read) {
    Log *log = as_log(r0);
    Entry *entry = find_entry(log, r1);
    KerrWord value;
    if (entry) {
        value = read_again(entry);
    } else {
        if (kerr_heap_full(w, hp) || KERR_UNLIKELY(index_is_full(log)))
            KERR_JUMP(make_room_to_read, w, sp, hp, r0, r1, 0);
        value = add_entry(w, log, (Entry *)hp, r1);
        hp += ENTRY_WORDS;
    }
    KERR_RETURN(w, sp, hp, value ? STM_DONE : STM_CONFLICT, value, 0);
}

static inline void save_for_undo(KerrWorker *w, Log *log, Undo *undo, Entry *entry) {
    *undo = (Undo){(KerrWord)&undo_info, stm_pointer(entry), entry->written, log->undo};
    stm_set(w, log, &log->undo, stm_pointer(undo));
    log->undo_count++;
    entry->saved_at = log->serial;
}

/* r0 is the log, r1 the variable and r2 the value. Returns a status. */
KERR_BLOCK(kerr_prim_stm_write) {
    Log *log = as_log(r0);
    Entry *entry = find_entry(log, r1);
    if (kerr_heap_full(w, hp) || KERR_UNLIKELY(!entry && index_is_full(log)))
        KERR_JUMP(make_room_to_write, w, sp, hp, r0, r1, r2);
    StmStatus status = STM_DONE;
    if (!entry) {
        entry = (Entry *)hp;
        hp += ENTRY_WORDS;
        status = add_entry(w, log, entry, r1) ? STM_DONE : STM_CONFLICT;
    }
    if (KERR_UNLIKELY(entry->saved_at != log->serial)) {
        save_for_undo(w, log, (Undo *)hp, entry);
        hp += UNDO_WORDS;
    }
    stm_set(w, entry, &entry->written, r2);
    log->has_writes = true;
    KERR_RETURN(w, sp, hp, status, 0, 0);
}

int64_t kerr_prim_stm_checkpoint(KerrWord log) {
    as_log(log)->serial++;
    return (int64_t)as_log(log)->undo_count;
}

/* The entries stay, since what the branch read decided what happens next. */
void kerr_prim_stm_roll_back(KerrWorker *w, KerrWord pointer, int64_t checkpoint) {
    Log *log = as_log(pointer);
    for (; log->undo_count > (KerrWord)checkpoint; log->undo_count--) {
        const Undo *undo = (const Undo *)kerr_untag(log->undo);
        Entry *entry = as_entry(undo->entry);
        stm_set(w, entry, &entry->written, undo->written);
        stm_set(w, log, &log->undo, undo->older);
    }
    log->serial++;
}

/* r0 is the deadline of its reservations, or 0. */
KERR_BLOCK(kerr_prim_stm_begin) {
    Log *log = (Log *)kerr_allocate(w, &hp, LOG_WORDS);
    if (!log)
        return kerr_restart(kerr_prim_stm_begin, 0, w, sp, hp, r0, 0, 0);
    /* gcc would clear the whole of a literal with a string instruction, which is slow to start. */
    log->header = (KerrWord)&log_info;
    log->newest = log->index = log->undo = log->sleeper = 0;
    log->count = log->undo_count = log->serial = log->snapshot = 0;
    log->deadline = r0;
    log->lock = (Lock){0};
    log->was_rung = log->has_writes = false;
    KERR_RETURN(w, sp, hp, stm_pointer(log), 0, 0);
}

/* Objects move, so a variable keeps a hash of where and when it was made. */
KERR_BLOCK(kerr_prim_new_tvar) {
    TVar *tvar = (TVar *)kerr_allocate(w, &hp, TVAR_WORDS);
    if (!tvar)
        return kerr_restart(kerr_prim_new_tvar, KERR_POINTER(0), w, sp, hp, r0, 0, 0);
    KerrWord birth = (KerrWord)tvar + GOLDEN_RATIO * kerr_runtime_of(kerr_worker(w))->collections;
    *tvar = (TVar){(KerrWord)&tvar_info, .value = r0, .hash = birth * GOLDEN_RATIO >> 32};
    KERR_RETURN(w, sp, hp, stm_pointer(tvar), 0, 0);
}

KerrWord kerr_prim_peek_tvar(KerrWord tvar) {
    return stm_look(as_tvar(tvar)).value;
}
