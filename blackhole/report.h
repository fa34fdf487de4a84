/* A cycle as text for people, and as a graph for Graphviz. */
#ifndef KERR_BLACKHOLE_REPORT_H
#define KERR_BLACKHOLE_REPORT_H

#include "blackhole/cycle.h"

#include <stdio.h>

#define MAX_TRAIL 12

/* The user's bindings through which a task came to a fault, outermost first. */
typedef struct Trail {
    const KerrSite *sites[MAX_TRAIL];
    size_t count;
    size_t skipped; /* bindings left out after the first */
    uint64_t task;
    TaskRole role;
} Trail;

void kerr_report_cycle(FILE *out, const Cycle *cycle, const Trail *trail);
void kerr_report_graph(FILE *out, const Cycle *cycle, const Trail *trail);

/* Where a task was stuck on an MVar. `place` is "FILE:LINE:COL", or NULL. */
void kerr_report_stuck(FILE *out, const char *place, const Trail *trail);

/* "main thread", "thread 4" or "spark 7". */
void kerr_print_task(FILE *out, TaskRole role, uint64_t task);

/* "main thread", or "1000 times, in 2 tasks". */
void kerr_print_row_owner(FILE *out, const CycleRow *row);

/* "NAME at FILE:LINE:COL", with no control characters. */
void kerr_print_site(FILE *out, const KerrSite *site);

#endif
