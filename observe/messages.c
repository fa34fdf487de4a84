#include "observe/messages.h"

#include "observe/report.h"

#include <errno.h>
#include <string.h>

const char *kerr_program_name(const KerrRuntimeOptions *options) {
    const char *path = options->argc > 0 ? options->argv[0] : "kerr";
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

void kerr_write_file(const KerrRuntimeOptions *options, const char *path,
                     void (*write)(FILE *out, const void *data), const void *data) {
    FILE *file = fopen(path, "we");
    if (file) {
        write(file, data);
        bool failed = ferror(file);
        if (fclose(file) == 0 && !failed)
            return;
    }
    fprintf(stderr, "%s: cannot write %s: %s\n", kerr_program_name(options), path, strerror(errno));
}

static void report_limit(const KerrRuntime *runtime, const char *what, const char *flag,
                         uint64_t bytes) {
    const char *name = kerr_program_name(&runtime->options);
    bool in_megabytes = bytes >= 10 << 20 || bytes % (1 << 20) == 0;
    fprintf(stderr, "%s: %s: the limit is %llu %s.\n", name, what,
            (unsigned long long)(bytes >> (in_megabytes ? 20 : 10)), in_megabytes ? "MiB" : "KiB");
    fprintf(stderr, "%s: Raise it with +RTS %s<size> -RTS.\n", name, flag);
}

void kerr_report_heap_overflow(const KerrRuntime *runtime) {
    report_limit(runtime, "Heap exhausted", "-M", kerr_gc_stats(runtime->heap)->max_heap_bytes);
}

typedef struct LoopReport {
    const Cycle *cycle;
    Trail trail;
} LoopReport;

static void write_graph(FILE *out, const void *data) {
    const LoopReport *report = data;
    kerr_report_graph(out, report->cycle, &report->trail);
}

static void report_loop(const KerrRuntimeOptions *options, KerrWord fault, const Task *task) {
    fprintf(stderr, "%s: <<loop>>\n", kerr_program_name(options));
    if (!fault)
        return;
    LoopReport report = {kerr_fault_cycle(fault), kerr_fault_trail(fault, task)};
    kerr_report_cycle(stderr, report.cycle, &report.trail);
    if (options->loop_graph)
        kerr_write_file(options, options->loop_graph, write_graph, &report);
}

static void report_stuck(const KerrRuntimeOptions *options, FaultKind kind, KerrWord fault,
                         const Task *task) {
    fprintf(stderr, "%s: thread blocked indefinitely in an %s\n", kerr_program_name(options),
            kind == FAULT_STUCK ? "MVar operation" : "STM transaction");
    if (!fault)
        return;
    Trail trail = kerr_fault_trail(fault, task);
    kerr_report_stuck(stderr, kerr_fault_wait_place(fault), &trail);
}

/* The exception may have been thrown by hand, or by another thread: then there are no details. */
void kerr_report_fault(const KerrRuntime *runtime, const Task *task, FaultKind kind) {
    KerrWord fault = task->roots.slots[SLOT_FAULT];
    if (fault && kerr_fault_kind(fault) != kind)
        fault = 0;
    flockfile(stderr);
    if (kind == FAULT_LOOP)
        report_loop(&runtime->options, fault, task);
    else if (kerr_fault_is_stuck(kind))
        report_stuck(&runtime->options, kind, fault, task);
    else if (kind == FAULT_STACK_OVERFLOW)
        report_limit(runtime, "Stack space overflow", "-K", runtime->options.max_stack_bytes);
    else if (kind == FAULT_HEAP_OVERFLOW)
        kerr_report_heap_overflow(runtime);
    funlockfile(stderr);
}

void kerr_report_failed_site(const Task *task) {
    const KerrSite *site = kerr_control(task)->failed_in;
    if (!site)
        return;
    flockfile(stderr);
    fputs("  while evaluating ", stderr);
    kerr_print_site(stderr, site);
    fputc('\n', stderr);
    funlockfile(stderr);
}
