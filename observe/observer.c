/* Setting the observer up, and winding it down. */
#include "observe/observer.h"

#include "observe/messages.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define DEFAULT_SAMPLE_NS (100 * NS_PER_MS)

/* The file is the program's name with `suffix`, unless a path is given. */
static bool open_output(const Observer *observer, FILE **file, const char *path,
                        const char *suffix) {
    const char *program = kerr_program_name(&observer->options->runtime);
    char default_path[FILENAME_MAX];
    snprintf(default_path, sizeof default_path, "%s%s", program, suffix);
    path = path ? path : default_path;
    *file = fopen(path, "we");
    if (!*file)
        fprintf(stderr, "%s: cannot write %s: %s\n", program, path, strerror(errno));
    return *file != NULL;
}

static void close_output(const Observer *observer, FILE *file, const char *what) {
    if (!file)
        return;
    bool failed = ferror(file);
    if (fclose(file) != 0 || failed)
        fprintf(stderr, "%s: the %s could not be written in full\n",
                kerr_program_name(&observer->options->runtime), what);
}

static bool open_outputs(Observer *observer) {
    const ProgramOptions *options = observer->options;
    if ((options->eventlog || options->eventlog_path) &&
        !open_output(observer, &observer->trace.eventlog, options->eventlog_path, ".eventlog"))
        return false;
    if (options->trace && !open_output(observer, &observer->trace.chrome, options->trace, ""))
        return false;
    return !options->heap_profile || open_output(observer, &observer->profile.out, NULL, ".hp");
}

static void count_live_object(void *context, const KerrInfo *info, size_t words) {
    kerr_profile_count(&((Observer *)context)->profile, info, words);
}

bool kerr_observer_start(Observer *observer, ProgramOptions *options) {
    *observer = (Observer){.options = options, .start_time = kerr_now()};
    observer->keeps_stats = kerr_wants_stats(options);
    if (!open_outputs(observer))
        return false;
    if (!observer->keeps_stats && !observer->trace.eventlog && !observer->trace.chrome &&
        !observer->profile.out)
        return true;

    KerrRuntimeOptions *runtime = &options->runtime;
    runtime->workers = kerr_runtime_worker_count(runtime);
    runtime->context = observer;
    runtime->event_hook = kerr_observe;
    runtime->note_bytes = sizeof(TaskNotes);
    runtime->time_collections = runtime->report_sparks = observer->keeps_stats;
    size_t bytes = runtime->workers * sizeof(WorkerWatch);
    observer->watches = aligned_alloc(CACHE_LINE, bytes);
    if (!observer->watches)
        kerr_panic(__func__, "the system has no more memory");
    memset(observer->watches, 0, bytes);
    kerr_paths_init(&observer->paths, runtime->workers);
    kerr_trace_begin(&observer->trace, runtime->workers, runtime->argc, runtime->argv);
    if (observer->profile.out) {
        runtime->live_object = count_live_object;
        runtime->full_collection_ns = options->sample_ns ? options->sample_ns : DEFAULT_SAMPLE_NS;
        kerr_profile_begin(&observer->profile, kerr_program_name(runtime));
    }
    return true;
}

static void add_results_of(Observer *observer, unsigned worker) {
    const PathMeter *meter = &observer->paths.meters[worker];
    observer->work_ns += meter->work_ns;
    if (meter->longest_ns > observer->path_ns)
        observer->path_ns = meter->longest_ns;
    Tally *contention = &observer->watches[worker].contention;
    for (size_t i = 0; i < contention->capacity; i++) {
        const TallyEntry *entry = &contention->entries[i];
        if (entry->key)
            kerr_tally_add(&observer->contention, entry->key, entry->count, entry->amount);
    }
    kerr_tally_clear(contention);
}

static void stop_watching(Observer *observer, KerrRuntime *runtime) {
    for (unsigned i = 0; runtime && i < runtime->options.workers; i++) {
        kerr_observe_end(observer, &runtime->sched->workers[i]);
        add_results_of(observer, i);
    }
    kerr_tally_sort(&observer->contention);
    uint64_t time = kerr_now() - observer->start_time;
    kerr_trace_end(&observer->trace, time);
    if (observer->profile.out)
        kerr_profile_end(&observer->profile, time);
    kerr_paths_destroy(&observer->paths);
    free(observer->watches);
    observer->watches = NULL;
}

void kerr_observer_finish(Observer *observer, KerrRuntime *runtime) {
    if (observer->watches)
        stop_watching(observer, runtime);
    close_output(observer, observer->trace.eventlog, "eventlog");
    close_output(observer, observer->trace.chrome, "trace");
    close_output(observer, observer->profile.out, "heap profile");
}
