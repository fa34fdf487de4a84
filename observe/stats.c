#include "observe/stats.h"

#include "observe/messages.h"
#include "observe/report.h"
#include "observe/text.h"

#include <inttypes.h>
#include <sys/resource.h>

enum {
    MAX_CONTENDED_SITES = 10
};

static double seconds(uint64_t ns) {
    return (double)ns / NS_PER_S;
}

static double timeval_seconds(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static void add_worker(RunStats *stats, Worker *worker) {
    const KerrWorker *w = &worker->fast;
    stats->allocated_bytes += (uint64_t)(w->hp - w->mutator.nursery_start) * sizeof(KerrWord);
    stats->dud_sparks += w->dud_sparks;
    stats->unused_sparks += w->spark_bottom - atomic_load(&worker->sparks.top);
}

static RunStats gather(const KerrRuntime *runtime, const Observer *observer) {
    RunStats stats = {.workers = runtime->options.workers,
                      .gc = *kerr_gc_stats(runtime->heap),
                      .counts = kerr_runtime_counts(runtime)};
    stats.allocated_bytes = stats.gc.allocated_bytes;
    for (unsigned i = 0; i < stats.workers; i++)
        add_worker(&stats, &runtime->sched->workers[i]);
    const SparkCounts *sparks = &stats.counts.sparks;
    stats.sparks = sparks->converted + sparks->overflowed + sparks->collected + sparks->fizzled +
                   stats.dud_sparks + stats.unused_sparks;

    if (stats.gc.full_collections)
        stats.average_live_bytes = observer->live_bytes_sum / stats.gc.full_collections;
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    stats.peak_resident_bytes = (uint64_t)usage.ru_maxrss * 1024;
    stats.cpu_seconds = timeval_seconds(usage.ru_utime) + timeval_seconds(usage.ru_stime);
    stats.elapsed_seconds = seconds(kerr_now() - runtime->start_time);
    stats.gc_cpu_seconds = seconds(stats.counts.gc_cpu_ns);
    stats.gc_elapsed_seconds = seconds(stats.gc.young_ns + stats.gc.full_ns);
    stats.gc_serial_seconds = stats.gc_elapsed_seconds - seconds(stats.gc.parallel_ns);
    stats.work_seconds = seconds(observer->work_ns);
    stats.path_seconds = seconds(observer->path_ns);
    stats.contention = &observer->contention;
    return stats;
}

/* Right-aligned, with commas between the thousands. */
static void print_amount(FILE *out, uint64_t amount, const char *what) {
    char text[32];
    char *start = text + sizeof text;
    *--start = '\0';
    for (int digits = 0; digits == 0 || amount > 0; digits++, amount /= 10) {
        if (digits > 0 && digits % 3 == 0)
            *--start = ',';
        *--start = (char)('0' + amount % 10);
    }
    fprintf(out, "%16s %s", start, what);
}

static void print_generation(FILE *out, int generation, uint64_t collections, uint64_t ns) {
    fprintf(out, "  Gen  %d  %8" PRIu64 " colls  %8.3fs  %9.4fs\n", generation, collections,
            seconds(ns), collections ? seconds(ns) / (double)collections : 0.0);
}

static void print_memory(FILE *out, const RunStats *stats) {
    const KerrGcStats *gc = &stats->gc;
    print_amount(out, stats->allocated_bytes, "bytes allocated in the heap\n");
    print_amount(out, gc->copied_bytes, "bytes copied during GC\n");
    print_amount(out, gc->peak_live_bytes, "bytes maximum residency");
    fprintf(out, " (%" PRIu64 " sample(s))\n", gc->full_collections);
    print_amount(out, stats->peak_resident_bytes >> 20, "MiB total memory in use\n\n");
    fputs("                            Elapsed   Avg pause\n", out);
    print_generation(out, 0, gc->young_collections, gc->young_ns);
    print_generation(out, 1, gc->full_collections, gc->full_ns);
    fprintf(out, "\n  COLLECTIONS: %" PRIu64 " parallel, %" PRIu64 " compacting, ",
            gc->parallel_collections, gc->compactions);
    fprintf(out, "longest pause %.4fs\n", seconds(gc->longest_pause_ns));
    fprintf(out, "  peak live words: %" PRIu64 "\n\n", gc->peak_live_bytes / sizeof(KerrWord));
}

static void print_scheduling(FILE *out, const RunStats *stats) {
    const WorkerCounts *counts = &stats->counts;
    fprintf(out, "  TASKS: %" PRIu64 " (%" PRIu64 " collected unfinished, using -N%u)\n\n",
            counts->tasks, counts->tasks_collected, stats->workers);
    fprintf(out, "  WORKERS: %" PRIu64 " world stops, %" PRIu64 " hand-overs in long calls\n\n",
            counts->world_stops, counts->hand_overs);
    fprintf(out,
            "  SPARKS: %" PRIu64 " (%" PRIu64 " converted, %" PRIu64 " overflowed, %" PRIu64
            " dud, %" PRIu64 " GC'd, %" PRIu64 " fizzled)\n\n",
            stats->sparks, counts->sparks.converted, counts->sparks.overflowed, stats->dud_sparks,
            counts->sparks.collected, counts->sparks.fizzled);
    fprintf(out,
            "  BLACKHOLES: %" PRIu64 " blocks, %" PRIu64 " wakes, %" PRIu64 " cycles (%" PRIu64
            " atomic claims, %" PRIu64 " bias requests)\n\n",
            counts->blocks, counts->wakes, counts->cycles, counts->shared_claims,
            counts->bias_requests);
}

static double percent(double part, double whole) {
    return whole > 0 ? 100 * part / whole : 0;
}

static void print_times(FILE *out, const RunStats *stats) {
    static const char line[] = "  %-7s time  %7.3fs  (%7.3fs elapsed)\n";
    double cpu = stats->cpu_seconds - stats->gc_cpu_seconds;
    double elapsed = stats->elapsed_seconds - stats->gc_elapsed_seconds;
    fprintf(out, line, "MUT", cpu, elapsed);
    fprintf(out, line, "GC", stats->gc_cpu_seconds, stats->gc_elapsed_seconds);
    fprintf(out, line, "Total", stats->cpu_seconds, stats->elapsed_seconds);
    fprintf(out, "\n  Productivity %5.1f%% of total user, %.1f%% of total elapsed\n",
            percent(cpu, stats->cpu_seconds), percent(elapsed, stats->elapsed_seconds));
}

static size_t contended_count(const RunStats *stats) {
    size_t count = stats->contention->used;
    return count < MAX_CONTENDED_SITES ? count : MAX_CONTENDED_SITES;
}

static void print_contention(FILE *out, const RunStats *stats) {
    if (contended_count(stats) == 0)
        return;
    fputs("  Tasks blocked   Time lost  Binding\n", out);
    for (size_t i = 0; i < contended_count(stats); i++) {
        const TallyEntry *entry = &stats->contention->entries[i];
        fprintf(out, "  %13" PRIu64 "  %9.3fs  ", entry->count, seconds(entry->amount));
        kerr_print_site(out, entry->key);
        fputc('\n', out);
    }
    fputc('\n', out);
}

/* No schedule beats either the critical path or an even share of the work. */
static double best_speed_up(const RunStats *stats, int cores) {
    double tasks = stats->work_seconds / cores;
    double shared_gc = stats->gc_elapsed_seconds - stats->gc_serial_seconds;
    double best = (tasks > stats->path_seconds ? tasks : stats->path_seconds) +
                  stats->gc_serial_seconds + shared_gc / cores;
    return best > 0 ? (stats->work_seconds + stats->gc_elapsed_seconds) / best : 1;
}

static void print_parallelism(FILE *out, const RunStats *stats) {
    fprintf(out, "  PARALLELISM: work %.3fs, critical path %.3fs, collection %.0f%% serial\n",
            stats->work_seconds, stats->path_seconds,
            percent(stats->gc_serial_seconds, stats->gc_elapsed_seconds));
    fprintf(out, "  Modelled speed-up: at most %.1f on 16 cores, %.1f on 64\n\n",
            best_speed_up(stats, 16), best_speed_up(stats, 64));
}

static void print_contention_json(FILE *out, const RunStats *stats) {
    fputs("  \"contended\": [", out);
    for (size_t i = 0; i < contended_count(stats); i++) {
        const TallyEntry *entry = &stats->contention->entries[i];
        const KerrSite *site = entry->key;
        fputs(i ? ",\n    {\"name\": \"" : "\n    {\"name\": \"", out);
        kerr_print_json_text(out, site->name);
        fputs("\", \"file\": \"", out);
        kerr_print_json_text(out, site->file);
        fprintf(out, "\", \"line\": %" PRId32 ", \"tasks_blocked\": %" PRIu64, site->line,
                entry->count);
        fprintf(out, ", \"seconds_lost\": %.6f}", seconds(entry->amount));
    }
    fputs("],\n", out);
}

static void print_text(FILE *out, const void *stats) {
    print_memory(out, stats);
    print_scheduling(out, stats);
    print_contention(out, stats);
    print_parallelism(out, stats);
    print_times(out, stats);
}

static void print_json(FILE *out, const void *data) {
    const RunStats *stats = data;
    const KerrGcStats *gc = &stats->gc;
    const WorkerCounts *counts = &stats->counts;
    const struct {
        const char *name;
        uint64_t value;
    } numbers[] = {
        {"workers", stats->workers},
        {"allocated_bytes", stats->allocated_bytes},
        {"copied_bytes", gc->copied_bytes},
        {"peak_live_bytes", gc->peak_live_bytes},
        {"peak_resident_bytes", stats->peak_resident_bytes},
        {"young_collections", gc->young_collections},
        {"full_collections", gc->full_collections},
        {"parallel_collections", gc->parallel_collections},
        {"compactions", gc->compactions},
        {"tasks", counts->tasks},
        {"tasks_collected", counts->tasks_collected},
        {"sparks", stats->sparks},
        {"sparks_converted", counts->sparks.converted},
        {"sparks_overflowed", counts->sparks.overflowed},
        {"sparks_dud", stats->dud_sparks},
        {"sparks_collected", counts->sparks.collected},
        {"sparks_fizzled", counts->sparks.fizzled},
        {"blocks", counts->blocks},
        {"wakes", counts->wakes},
        {"cycles", counts->cycles},
        {"atomic_claims", counts->shared_claims},
        {"bias_requests", counts->bias_requests},
        {"world_stops", counts->world_stops},
        {"hand_overs", counts->hand_overs},
    };
    fputs("{\n", out);
    for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++)
        fprintf(out, "  \"%s\": %" PRIu64 ",\n", numbers[i].name, numbers[i].value);
    print_contention_json(out, stats);
    fprintf(out, "  \"work_seconds\": %.6f,\n", stats->work_seconds);
    fprintf(out, "  \"critical_path_seconds\": %.6f,\n", stats->path_seconds);
    fprintf(out, "  \"gc_serial_seconds\": %.6f,\n", stats->gc_serial_seconds);
    fprintf(out, "  \"modelled_speed_up_16\": %.2f,\n", best_speed_up(stats, 16));
    fprintf(out, "  \"modelled_speed_up_64\": %.2f,\n", best_speed_up(stats, 64));
    fprintf(out, "  \"longest_pause_seconds\": %.6f,\n", seconds(gc->longest_pause_ns));
    fprintf(out, "  \"gc_cpu_seconds\": %.6f,\n", stats->gc_cpu_seconds);
    fprintf(out, "  \"gc_elapsed_seconds\": %.6f,\n", stats->gc_elapsed_seconds);
    fprintf(out, "  \"cpu_seconds\": %.6f,\n", stats->cpu_seconds);
    fprintf(out, "  \"elapsed_seconds\": %.6f\n}\n", stats->elapsed_seconds);
}

/* An empty path means standard error. */
static void report(const ProgramOptions *options, const char *path,
                   void (*print)(FILE *out, const void *stats), const RunStats *stats) {
    if (path && *path)
        kerr_write_file(&options->runtime, path, print, stats);
    else if (path)
        print(stderr, stats);
}

void kerr_report_stats(const KerrRuntime *runtime, const Observer *observer) {
    const ProgramOptions *options = observer->options;
    if (!kerr_wants_stats(options))
        return;
    RunStats stats = gather(runtime, observer);
    report(options, options->stats, print_text, &stats);
    report(options, options->stats_json, print_json, &stats);
    report(options, options->brief_stats,
           options->machine_readable ? kerr_print_stats_list : kerr_print_stats_line, &stats);
}
