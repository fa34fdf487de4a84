/* +RTS -t and --info, in GHC's formats. Kerr does not time its start apart, so that is 0. */
#include "config.h"
#include "observe/stats.h"

#include <inttypes.h>

static uint64_t collections(const RunStats *stats) {
    return stats->gc.young_collections + stats->gc.full_collections;
}

void kerr_print_stats_line(FILE *out, const void *data) {
    const RunStats *stats = data;
    fprintf(out, "<<ghc: %" PRIu64 " bytes, %" PRIu64 " GCs, ", stats->allocated_bytes,
            collections(stats));
    fprintf(out, "%" PRIu64 "/%" PRIu64 " avg/max bytes residency (%" PRIu64 " samples), ",
            stats->average_live_bytes, stats->gc.peak_live_bytes, stats->gc.full_collections);
    fprintf(out, "%" PRIu64 "M in use, 0.000 INIT (0.000 elapsed), ",
            stats->peak_resident_bytes >> 20);
    fprintf(out, "%.3f MUT (%.3f elapsed), %.3f GC (%.3f elapsed) :ghc>>\n",
            stats->cpu_seconds - stats->gc_cpu_seconds,
            stats->elapsed_seconds - stats->gc_elapsed_seconds, stats->gc_cpu_seconds,
            stats->gc_elapsed_seconds);
}

void kerr_print_stats_list(FILE *out, const void *data) {
    const RunStats *stats = data;
    const struct {
        const char *name;
        uint64_t value;
    } counts[] = {
        {"bytes allocated", stats->allocated_bytes},
        {"num_GCs", collections(stats)},
        {"average_bytes_used", stats->average_live_bytes},
        {"max_bytes_used", stats->gc.peak_live_bytes},
        {"num_byte_usage_samples", stats->gc.full_collections},
        {"peak_megabytes_allocated", stats->peak_resident_bytes >> 20},
        {"major_gcs", stats->gc.full_collections},
        {"allocated_bytes", stats->allocated_bytes},
        {"max_live_bytes", stats->gc.peak_live_bytes},
        {"max_mem_in_use_bytes", stats->peak_resident_bytes},
        {"copied_bytes", stats->gc.copied_bytes},
    };
    const struct {
        const char *name;
        double value;
    } times[] = {
        {"mut_cpu_seconds", stats->cpu_seconds - stats->gc_cpu_seconds},
        {"mut_wall_seconds", stats->elapsed_seconds - stats->gc_elapsed_seconds},
        {"GC_cpu_seconds", stats->gc_cpu_seconds},
        {"GC_wall_seconds", stats->gc_elapsed_seconds},
        {"total_cpu_seconds", stats->cpu_seconds},
        {"total_wall_seconds", stats->elapsed_seconds},
    };
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++)
        fprintf(out, " %c(\"%s\", \"%" PRIu64 "\")\n", i ? ',' : '[', counts[i].name,
                counts[i].value);
    for (size_t i = 0; i < sizeof times / sizeof *times; i++)
        fprintf(out, " ,(\"%s\", \"%.6f\")\n", times[i].name, times[i].value);
    fputs(" ]\n", out);
}

void kerr_print_runtime_info(FILE *out) {
    fputs(" [(\"GHC RTS\", \"NO\")\n"
          " ,(\"Kerr version\", \"" PACKAGE_VERSION "\")\n"
          " ,(\"RTS way\", \"rts_thr\")\n"
          " ,(\"Word size\", \"64\")\n"
          " ]\n",
          out);
}
