/* A cycle as text for people, and as a graph for Graphviz. */
#ifndef KERR_OBSERVE_REPORT_H
#define KERR_OBSERVE_REPORT_H

#include "reducer/fault.h"

#include <stdio.h>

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
