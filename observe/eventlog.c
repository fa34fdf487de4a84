/* GHC's eventlog format. A header declares the types of event and their sizes. Blocks of events
 * follow, each for one capability, which here is a worker. All numbers are big-endian. */
#include "observe/trace.h"

#include <stdlib.h>
#include <string.h>

/* The numbers are GHC's. */
typedef enum EventType {
    CREATE_THREAD = 0,
    RUN_THREAD = 1,
    STOP_THREAD = 2,
    THREAD_WAKEUP = 8,
    GC_START = 9,
    GC_END = 10,
    REQUEST_SEQ_GC = 11,
    BLOCK_MARKER = 18,
    GC_WORK = 21,
    GC_DONE = 22,
    CAPSET_CREATE = 25,
    CAPSET_ASSIGN_CAP = 27,
    RTS_IDENTIFIER = 29,
    PROGRAM_ARGS = 30,
    SPARK_COUNTERS = 34,
    THREAD_LABEL = 44,
    CAP_CREATE = 45,
    CAP_DELETE = 46,
    HEAP_ALLOCATED = 49,
    HEAP_SIZE = 50,
    HEAP_LIVE = 51,
    GC_STATS = 53,
    GC_GLOBAL_SYNC = 54,
    USER_MARKER = 58,
    STATUS_VERSION = 59, /* never sent: declaring it tells readers how statuses are numbered */
    EVENT_TYPE_LIMIT
} EventType;

enum {
    NO_CAPABILITY = 0xffff,
    VARIABLE_SIZE = 0xffff,
    END_OF_DATA = 0xffff,
    PROCESS_CAPSET_TYPE = 2,
    BLOCK_MARKER_BYTES = 24,
    MAX_TEXT_BYTES = 4096
};

typedef struct EventLayout {
    const char *description;
    const char *fields; /* the bytes in each, as a digit; "*" ends them with text */
} EventLayout;

static const EventLayout layouts[EVENT_TYPE_LIMIT] = {
    [CREATE_THREAD] = {"Task begins", "4"},
    [RUN_THREAD] = {"Task runs", "4"},
    [STOP_THREAD] = {"Task stops", "424"},
    [THREAD_WAKEUP] = {"Task is woken", "42"},
    [GC_START] = {"Collection starts", ""},
    [GC_END] = {"Collection ends", ""},
    [REQUEST_SEQ_GC] = {"Collection is requested", ""},
    [BLOCK_MARKER] = {"Block", "482"},
    [GC_WORK] = {"Collector works", ""},
    [GC_DONE] = {"Collector is done", ""},
    [CAPSET_CREATE] = {"Process", "42"},
    [CAPSET_ASSIGN_CAP] = {"Worker of the process", "42"},
    [RTS_IDENTIFIER] = {"Runtime", "4*"},
    [PROGRAM_ARGS] = {"Arguments", "4*"},
    [SPARK_COUNTERS] = {"Spark counts", "8888888"},
    [THREAD_LABEL] = {"Task's name", "4*"},
    [CAP_CREATE] = {"Worker starts", "2"},
    [CAP_DELETE] = {"Worker ends", "2"},
    [HEAP_ALLOCATED] = {"Bytes allocated", "48"},
    [HEAP_SIZE] = {"Bytes held", "48"},
    [HEAP_LIVE] = {"Bytes live", "48"},
    [GC_STATS] = {"Collection's figures", "428884888"},
    [GC_GLOBAL_SYNC] = {"World is stopped", ""},
    [USER_MARKER] = {"Marker", "*"},
    [STATUS_VERSION] = {"Current statuses", ""},
};

static void put(FILE *out, uint64_t value, int bytes) {
    while (bytes-- > 0)
        putc_unlocked((int)(value >> (8 * bytes) & 0xff), out);
}

static size_t fixed_bytes(EventType type) {
    size_t bytes = 0;
    for (const char *field = layouts[type].fields; *field && *field != '*'; field++)
        bytes += (size_t)(*field - '0');
    return bytes;
}

static bool has_text(EventType type) {
    return strchr(layouts[type].fields, '*') != NULL;
}

static void put_with_text(FILE *out, EventType type, uint64_t time, const uint64_t *values,
                          const char *text, size_t length) {
    length = length < MAX_TEXT_BYTES ? length : MAX_TEXT_BYTES;
    put(out, type, 2);
    put(out, time, 8);
    if (has_text(type))
        put(out, fixed_bytes(type) + length, 2);
    for (const char *field = layouts[type].fields; *field && *field != '*'; field++)
        put(out, *values++, *field - '0');
    fwrite(text, 1, length, out);
}

#define PUT_EVENT(out, type, time, ...)                                                            \
    put_with_text(out, type, time, (const uint64_t[]){__VA_ARGS__}, "", 0)

static void put_text_event(FILE *out, EventType type, uint64_t time, uint64_t id,
                           const char *text) {
    put_with_text(out, type, time, &id, text, strlen(text));
}

/* A block starts with its size, so its events are gathered in memory first. */
typedef struct Block {
    FILE *events;
    char *bytes;
    size_t size;
} Block;

static void open_block(Block *block) {
    block->events = open_memstream(&block->bytes, &block->size);
    if (!block->events)
        kerr_panic(__func__, "the system has no more memory");
}

static void write_block(FILE *out, Block *block, unsigned worker, uint64_t start, uint64_t end) {
    fclose(block->events);
    PUT_EVENT(out, BLOCK_MARKER, start, BLOCK_MARKER_BYTES + block->size, end, worker);
    fwrite(block->bytes, 1, block->size, out);
    free(block->bytes);
}

static void put_header(FILE *out) {
    fputs("hdrbhetb", out);
    for (EventType type = 0; type < EVENT_TYPE_LIMIT; type++) {
        const char *description = layouts[type].description;
        if (!description)
            continue;
        fwrite("etb", 1, 4, out);
        put(out, type, 2);
        put(out, has_text(type) ? VARIABLE_SIZE : fixed_bytes(type), 2);
        put(out, strlen(description), 4);
        fputs(description, out);
        put(out, 0, 4);
        fwrite("ete", 1, 4, out);
    }
    fputs("hetehdredatb", out);
}

/* Readers decode the text, so all that is not ASCII is replaced. */
static void put_arguments(FILE *out, int argc, char **argv) {
    char text[MAX_TEXT_BYTES];
    size_t length = 0;
    for (int i = 0; i < argc && length + strlen(argv[i]) < sizeof text; i++) {
        for (const char *c = argv[i]; *c; c++)
            text[length++] = (char)((unsigned char)*c < 0x80 ? *c : '?');
        text[length++] = '\0';
    }
    put_with_text(out, PROGRAM_ARGS, 0, (const uint64_t[]){0}, text, length);
}

void kerr_eventlog_begin(FILE *out, unsigned workers, int argc, char **argv) {
    put_header(out);
    Block block;
    open_block(&block);
    PUT_EVENT(block.events, CAPSET_CREATE, 0, 0, PROCESS_CAPSET_TYPE);
    for (unsigned i = 0; i < workers; i++) {
        PUT_EVENT(block.events, CAP_CREATE, 0, i);
        PUT_EVENT(block.events, CAPSET_ASSIGN_CAP, 0, 0, i);
    }
    put_text_event(block.events, RTS_IDENTIFIER, 0, 0, "Kerr");
    put_arguments(block.events, argc, argv);
    write_block(out, &block, NO_CAPABILITY, 0, 0);
}

/* GHC's statuses. It too reports a pause for a collection as a full heap. */
static unsigned stop_status(const TaskRecord *task) {
    static const unsigned reasons[] = {[STOP_PAUSED] = 1, [STOP_YIELDED] = 3, [STOP_FINISHED] = 5};
    static const unsigned waits[] = {[WAIT_CALL] = 6,      [WAIT_MVAR] = 7,   [WAIT_STM] = 12,
                                     [WAIT_BLACKHOLE] = 8, [WAIT_TIMER] = 11, [WAIT_THROW] = 16};
    /* One task runs spark after spark, so to a reader it never finishes. */
    if (task->reason == STOP_FINISHED && task->role == ROLE_SPARK)
        return reasons[STOP_YIELDED];
    return task->reason == STOP_WAITING ? waits[task->wait] : reasons[task->reason];
}

static void put_run(FILE *out, uint64_t time, const TaskRecord *task) {
    static const char *const labels[] = {
        [ROLE_MAIN] = "main", [ROLE_THREAD] = "thread", [ROLE_SPARK] = "sparks"};
    if (task->is_new) {
        PUT_EVENT(out, CREATE_THREAD, time, task->id);
        put_text_event(out, THREAD_LABEL, time, task->id, labels[task->role]);
    }
    PUT_EVENT(out, RUN_THREAD, time, task->id);
}

static void put_gc_end(FILE *out, uint64_t time, const HeapRecord *heap) {
    uint64_t copied = heap->copied_bytes;
    PUT_EVENT(out, GC_DONE, time, 0);
    PUT_EVENT(out, HEAP_ALLOCATED, time, 0, heap->allocated_here);
    PUT_EVENT(out, GC_GLOBAL_SYNC, time, 0);
    PUT_EVENT(out, GC_STATS, time, 0, heap->was_full, copied, 0, 0, 1, copied, copied, 0);
    if (heap->was_full)
        PUT_EVENT(out, HEAP_LIVE, time, 0, heap->live_bytes);
    PUT_EVENT(out, HEAP_SIZE, time, 0, heap->heap_bytes);
    PUT_EVENT(out, GC_END, time, 0);
}

static void put_record(FILE *out, unsigned worker, const Record *record) {
    uint64_t time = record->time;
    const SparkTotals *sparks = &record->sparks;
    switch (record->kind) {
    case RECORD_RUN:
        put_run(out, time, &record->task);
        break;
    case RECORD_STOP:
        PUT_EVENT(out, STOP_THREAD, time, record->task.id, stop_status(&record->task),
                  record->task.owner);
        break;
    case RECORD_WAKE:
        PUT_EVENT(out, THREAD_WAKEUP, time, record->task.id, worker);
        break;
    case RECORD_CYCLE:
        put_text_event(out, USER_MARKER, time, 0, "<<loop>>");
        break;
    case RECORD_GC_START:
        PUT_EVENT(out, REQUEST_SEQ_GC, time, 0);
        PUT_EVENT(out, GC_START, time, 0);
        PUT_EVENT(out, GC_WORK, time, 0);
        break;
    case RECORD_GC_PHASE:
        break;
    case RECORD_GC_END:
        put_gc_end(out, time, &record->heap);
        break;
    case RECORD_SPARKS:
        PUT_EVENT(out, SPARK_COUNTERS, time, sparks->created, sparks->dud, sparks->fates.overflowed,
                  sparks->fates.converted, sparks->fates.collected, sparks->fates.fizzled,
                  sparks->remaining);
        break;
    }
}

void kerr_eventlog_write(FILE *out, unsigned worker, const Record *records, size_t count) {
    Block block;
    open_block(&block);
    for (size_t i = 0; i < count; i++)
        put_record(block.events, worker, &records[i]);
    write_block(out, &block, worker, records[0].time, records[count - 1].time);
}

void kerr_eventlog_end(FILE *out, unsigned workers, uint64_t time) {
    Block block;
    open_block(&block);
    for (unsigned i = 0; i < workers; i++)
        PUT_EVENT(block.events, CAP_DELETE, time, i);
    write_block(out, &block, NO_CAPABILITY, time, time);
    put(out, END_OF_DATA, 2);
}
