/* What reducer/ keeps in each task. */
#ifndef KERR_REDUCER_CONTROL_H
#define KERR_REDUCER_CONTROL_H

#include "blackhole/node.h"

typedef enum ThrowState {
    THROW_LISTED, /* among its target's throwers */
    THROW_TAKEN,  /* the target has the exception, or has ended */
    THROW_CANCELLED
} ThrowState;

typedef struct TaskControl {
    TaskList throwers;      /* blocked in throwTo on this task, oldest first; under its lock */
    ThrowState throw_state; /* of its own throwTo; under the target's lock */
    unsigned placement;     /* the capability of forkOn plus one, or 0; fixed while it lives */

    /* Written by its carrier during a call, and otherwise by its holder. */
    KerrWord call_result;
    int saved_errno;

    /* The holder's. */
    int fault_due; /* a FaultKind, to be raised when it next runs */
    Task *throw_target;
    const char *wait_place;    /* "FILE:LINE:COL" of its latest MVar operation, or NULL */
    const KerrSite *failed_in; /* the first user's code that its latest exception left, or NULL */
    struct KerrJob *job;
    size_t wanted_words;  /* of heap, before it can go on */
    bool wants_large;     /* it was refused a large object, and needs a collection first */
    bool stuck;           /* a collection has found that nothing can wake it */
    uint64_t demanded_in; /* the last collection in which it was a thread or one waited for it */
    Task *chain_end;      /* in that collection, where its chain of blackholes led */
} TaskControl;

typedef struct WholeTask {
    GraphTask start;
    TaskControl control;
    KerrWord notes[]; /* for the event hook: KerrRuntimeOptions.note_bytes, zero at the start */
} WholeTask;

static inline TaskControl *kerr_control(const Task *task) {
    return &((WholeTask *)task)->control;
}

#endif
