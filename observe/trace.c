#include "observe/trace.h"

#include <stdlib.h>

enum {
    BUFFER_RECORDS = 2048
};

/* The child of a fork would write out what is left in a stream a second time, at its exit. */
static void empty_streams(Trace *trace) {
    if (trace->eventlog)
        fflush(trace->eventlog);
    if (trace->chrome)
        fflush(trace->chrome);
}

void kerr_trace_begin(Trace *trace, unsigned workers, int argc, char **argv) {
    if (!trace->eventlog && !trace->chrome)
        return;
    pthread_mutex_init(&trace->lock, NULL);
    trace->workers = workers;
    trace->buffers = kerr_must_allocate(workers * sizeof *trace->buffers);
    for (unsigned i = 0; i < workers; i++)
        trace->buffers[i] = (RecordBuffer){0, kerr_must_allocate(BUFFER_RECORDS * sizeof(Record))};
    if (trace->eventlog)
        kerr_eventlog_begin(trace->eventlog, workers, argc, argv);
    if (trace->chrome)
        kerr_chrome_begin(trace->chrome, workers, argv[0]);
    empty_streams(trace);
}

static void flush(Trace *trace, unsigned worker) {
    RecordBuffer *buffer = &trace->buffers[worker];
    pthread_mutex_lock(&trace->lock);
    if (trace->eventlog && buffer->count)
        kerr_eventlog_write(trace->eventlog, worker, buffer->records, buffer->count);
    if (trace->chrome)
        kerr_chrome_write(trace->chrome, worker, buffer->records, buffer->count);
    empty_streams(trace);
    pthread_mutex_unlock(&trace->lock);
    buffer->count = 0;
}

void kerr_trace_add(Trace *trace, unsigned worker, const Record *record) {
    RecordBuffer *buffer = &trace->buffers[worker];
    buffer->records[buffer->count++] = *record;
    if (buffer->count == BUFFER_RECORDS)
        flush(trace, worker);
}

void kerr_trace_end(Trace *trace, uint64_t time) {
    if (!trace->buffers)
        return;
    for (unsigned i = 0; i < trace->workers; i++) {
        flush(trace, i);
        free(trace->buffers[i].records);
    }
    free(trace->buffers);
    trace->buffers = NULL;
    if (trace->eventlog)
        kerr_eventlog_end(trace->eventlog, trace->workers, time);
    if (trace->chrome)
        kerr_chrome_end(trace->chrome);
    pthread_mutex_destroy(&trace->lock);
}
