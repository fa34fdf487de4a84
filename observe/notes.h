/* What observe/ keeps in each task. It is there only if the runtime has the event hook. */
#ifndef KERR_OBSERVE_NOTES_H
#define KERR_OBSERVE_NOTES_H

#include "reducer/control.h"

/* The task's holder may touch these, and so may its waker. */
typedef struct TaskNotes {
    const KerrSite *origin;
    uint64_t blocked_at;
    uint64_t owner_id;
    uint64_t path_ns;
    _Atomic uint64_t handed_path_ns; /* the waker writes these two */
    _Atomic uint64_t flow;
    unsigned spark_depth;
    bool has_run;
} TaskNotes;

static inline TaskNotes *kerr_notes(const Task *task) {
    return (TaskNotes *)((WholeTask *)task)->notes;
}

#endif
