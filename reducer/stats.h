/* The statistics of +RTS -s and --stats-json. */
#ifndef KERR_REDUCER_STATS_H
#define KERR_REDUCER_STATS_H

#include "reducer/runtime.h"

#include <stdio.h>

typedef struct RunStats {
    unsigned workers;
    KerrGcStats gc;
    WorkerCounts counts;
    uint64_t allocated_bytes;
    uint64_t sparks;
    uint64_t dud_sparks;
    uint64_t unused_sparks; /* still waiting at the end */
    uint64_t peak_resident_bytes;
    double cpu_seconds;
    double elapsed_seconds;
    double gc_cpu_seconds;
    double gc_elapsed_seconds;
} RunStats;

/* The runtime must be stopped. */
RunStats kerr_gather_stats(const KerrRuntime *runtime);

void kerr_print_stats(FILE *out, const RunStats *stats);
void kerr_print_stats_json(FILE *out, const RunStats *stats);

#endif
