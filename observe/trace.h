/* A record of what each worker did, for +RTS -l and --trace.
 *
 * Each worker fills its own buffer. When that is full, the worker writes it out in both formats,
 * so memory is bounded and a file is in order of time within each worker only. */
#ifndef KERR_OBSERVE_TRACE_H
#define KERR_OBSERVE_TRACE_H

#include "blackhole/cycle.h"
#include "reducer/runtime.h"

#include <stdio.h>

typedef enum RecordKind {
    RECORD_RUN,
    RECORD_STOP,
    RECORD_WAKE,
    RECORD_CYCLE,
    RECORD_GC_START,
    RECORD_GC_PHASE,
    RECORD_GC_END,
    RECORD_SPARKS
} RecordKind;

typedef enum StopReason {
    STOP_PAUSED, /* the world stopped */
    STOP_YIELDED,
    STOP_FINISHED,
    STOP_WAITING
} StopReason;

typedef struct TaskRecord {
    uint64_t id;
    TaskRole role;
    const KerrSite *site; /* RUN: what it was started for. WAKE: the thunk. Or NULL */
    uint64_t flow;        /* links a WAKE to the RUN that follows it; or 0 */
    bool is_new;          /* RUN */
    StopReason reason;    /* STOP */
    TaskWait wait;
    uint64_t owner; /* for WAIT_BLACKHOLE */
} TaskRecord;

typedef struct HeapRecord {
    bool was_full;
    uint64_t allocated_here; /* the bytes that this worker has collected after, since the start */
    uint64_t copied_bytes;
    uint64_t heap_bytes;
    uint64_t live_bytes;
} HeapRecord;

/* One worker's counts since the start. */
typedef struct SparkTotals {
    uint64_t created;
    uint64_t dud;
    uint64_t remaining;
    SparkCounts fates;
} SparkTotals;

typedef struct Record {
    uint64_t time; /* since the start */
    RecordKind kind;
    union {
        TaskRecord task;
        HeapRecord heap;
        SparkTotals sparks;
        struct {
            const char *name;
            bool is_first;
        } phase;
    };
} Record;

typedef struct RecordBuffer {
    size_t count;
    Record *records;
} RecordBuffer;

typedef struct Trace {
    pthread_mutex_t lock; /* guards the files, either of which may be NULL */
    FILE *eventlog;
    FILE *chrome;
    unsigned workers;
    RecordBuffer *buffers; /* NULL if both are */
} Trace;

/* The files must have been opened. */
void kerr_trace_begin(Trace *trace, unsigned workers, int argc, char **argv);
void kerr_trace_add(Trace *trace, unsigned worker, const Record *record);

/* Once the workers have stopped. It leaves the files open. */
void kerr_trace_end(Trace *trace, uint64_t time);

/* GHC's eventlog format, which ThreadScope reads. */
void kerr_eventlog_begin(FILE *out, unsigned workers, int argc, char **argv);
void kerr_eventlog_write(FILE *out, unsigned worker, const Record *records, size_t count);
void kerr_eventlog_end(FILE *out, unsigned workers, uint64_t time);

/* Chrome's trace format, which Perfetto reads. */
void kerr_chrome_begin(FILE *out, unsigned workers, const char *program);
void kerr_chrome_write(FILE *out, unsigned worker, const Record *records, size_t count);
void kerr_chrome_end(FILE *out);

#endif
