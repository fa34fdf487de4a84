/* Chrome's trace format: a track for each worker, and a flow from each wake-up to the next run. */
#include "observe/report.h"
#include "observe/text.h"
#include "observe/trace.h"

#include <inttypes.h>

void kerr_chrome_begin(FILE *out, unsigned workers, const char *program) {
    fputs("{\"traceEvents\":[\n{\"ph\":\"M\",\"pid\":1,\"name\":\"process_name\",", out);
    fputs("\"args\":{\"name\":\"", out);
    kerr_print_json_text(out, program);
    fputs("\"}}", out);
    for (unsigned i = 0; i < workers; i++)
        fprintf(out,
                ",\n{\"ph\":\"M\",\"pid\":1,\"tid\":%u,\"name\":\"thread_name\","
                "\"args\":{\"name\":\"worker %u\"}}",
                i + 1, i);
}

void kerr_chrome_end(FILE *out) {
    fputs("\n]}\n", out);
}

/* What every event of a record starts with. */
typedef struct Writer {
    FILE *out;
    unsigned worker;
    uint64_t time;
} Writer;

/* The caller closes the object. */
static void open_event(const Writer *writer, char type) {
    fprintf(writer->out, ",\n{\"ph\":\"%c\",\"pid\":1,\"tid\":%u,\"ts\":%" PRIu64 ".%03u", type,
            writer->worker + 1, writer->time / NS_PER_US, (unsigned)(writer->time % NS_PER_US));
}

static void begin_slice(const Writer *writer, const char *name) {
    open_event(writer, 'B');
    fprintf(writer->out, ",\"cat\":\"gc\",\"name\":\"%s\"}", name);
}

static void end_slice(const Writer *writer) {
    open_event(writer, 'E');
    fputc('}', writer->out);
}

static void print_place(FILE *out, const KerrSite *site) {
    if (!site || !site->file)
        return;
    fputs(",\"at\":\"", out);
    kerr_print_json_text(out, site->file);
    fprintf(out, ":%" PRId32 ":%" PRId32 "\"", site->line, site->column);
}

static void write_flow(const Writer *writer, char type, uint64_t flow) {
    open_event(writer, type);
    fprintf(writer->out, ",\"cat\":\"wake\",\"name\":\"wake\",\"bp\":\"e\",\"id\":%" PRIu64 "}",
            flow);
}

/* Sparks are named by their binding, so that Perfetto colours and sums them by it. */
static void write_run(const Writer *writer, const TaskRecord *task) {
    FILE *out = writer->out;
    open_event(writer, 'B');
    fputs(",\"cat\":\"task\",\"name\":\"", out);
    if (task->role == ROLE_SPARK) {
        fputs(task->site ? "spark " : "spark", out);
        kerr_print_json_text(out, task->site ? task->site->name : NULL);
    } else {
        kerr_print_task(out, task->role, task->id);
    }
    fprintf(out, "\",\"args\":{\"task\":%" PRIu64, task->id);
    print_place(out, task->site);
    fputs("}}", out);
    if (task->flow)
        write_flow(writer, 'f', task->flow);
}

static void write_stop(const Writer *writer, const TaskRecord *task) {
    static const char *const reasons[] = {
        [STOP_PAUSED] = "pause", [STOP_YIELDED] = "yield", [STOP_FINISHED] = "end"};
    static const char *const waits[] = {[WAIT_BLACKHOLE] = "blackhole",
                                        [WAIT_MVAR] = "MVar",
                                        [WAIT_STM] = "STM",
                                        [WAIT_TIMER] = "delay",
                                        [WAIT_CALL] = "input or output",
                                        [WAIT_THROW] = "throwTo"};
    open_event(writer, 'E');
    fprintf(writer->out, ",\"args\":{\"stopped by\":\"%s\"}}",
            task->reason == STOP_WAITING ? waits[task->wait] : reasons[task->reason]);
}

static void write_wake(const Writer *writer, const TaskRecord *task) {
    FILE *out = writer->out;
    if (task->site) {
        open_event(writer, 'i');
        fputs(",\"cat\":\"update\",\"s\":\"t\",\"name\":\"update ", out);
        kerr_print_json_text(out, task->site->name);
        fprintf(out, "\",\"args\":{\"wakes task\":%" PRIu64, task->id);
        print_place(out, task->site);
        fputs("}}", out);
    }
    write_flow(writer, 's', task->flow);
}

static void write_gc_end(const Writer *writer, const HeapRecord *heap) {
    end_slice(writer);
    open_event(writer, 'E');
    fprintf(writer->out, ",\"args\":{\"full\":%s,\"copied bytes\":%" PRIu64 "}}",
            heap->was_full ? "true" : "false", heap->copied_bytes);
    open_event(writer, 'C');
    fprintf(writer->out, ",\"name\":\"heap\",\"args\":{\"bytes\":%" PRIu64 "}}", heap->heap_bytes);
}

static void write_record(const Writer *writer, const Record *record) {
    switch (record->kind) {
    case RECORD_RUN:
        write_run(writer, &record->task);
        break;
    case RECORD_STOP:
        write_stop(writer, &record->task);
        break;
    case RECORD_WAKE:
        write_wake(writer, &record->task);
        break;
    case RECORD_CYCLE:
        open_event(writer, 'i');
        fputs(",\"s\":\"g\",\"name\":\"<<loop>>\"}", writer->out);
        break;
    case RECORD_GC_START:
        begin_slice(writer, "collection");
        break;
    case RECORD_GC_PHASE:
        if (!record->phase.is_first)
            end_slice(writer);
        begin_slice(writer, record->phase.name);
        break;
    case RECORD_GC_END:
        write_gc_end(writer, &record->heap);
        break;
    case RECORD_SPARKS:
        open_event(writer, 'C');
        fprintf(writer->out, ",\"name\":\"sparks\",\"args\":{\"worker %u\":%" PRIu64 "}}",
                writer->worker, record->sparks.remaining);
        break;
    }
}

void kerr_chrome_write(FILE *out, unsigned worker, const Record *records, size_t count) {
    for (size_t i = 0; i < count; i++)
        write_record(&(Writer){out, worker, records[i].time}, &records[i]);
}
