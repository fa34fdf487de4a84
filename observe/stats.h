/* The statistics of +RTS -s and --stats-json. */
#ifndef KERR_OBSERVE_STATS_H
#define KERR_OBSERVE_STATS_H

#include "observe/observer.h"

#include <stdio.h>

typedef struct RunStats {
    unsigned workers;
    KerrGcStats gc;
    WorkerCounts counts;
    uint64_t allocated_bytes;
    uint64_t sparks;
    uint64_t dud_sparks;
    uint64_t unused_sparks; /* still waiting at the end */
    uint64_t average_live_bytes;
    uint64_t peak_resident_bytes;
    double cpu_seconds;
    double elapsed_seconds;
    double gc_cpu_seconds;
    double gc_elapsed_seconds;
    double gc_serial_seconds; /* the part that threads cannot share */
    double work_seconds;      /* in tasks, over all workers */
    double path_seconds;      /* see Note [Critical path] */
    const Tally *contention;
} RunStats;

/* Writes each form that the options ask for. The runtime must be stopped, and the observer
 * finished. */
void kerr_report_stats(const KerrRuntime *runtime, const Observer *observer);

/* brief.c: the forms that scripts written for GHC read. `stats` is a RunStats. */
void kerr_print_stats_line(FILE *out, const void *stats);
void kerr_print_stats_list(FILE *out, const void *stats);
void kerr_print_runtime_info(FILE *out);

#endif
