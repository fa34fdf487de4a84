// Ends a stress run that hangs or crashes with the command that repeats it, and shows progress.
#ifndef KERR_STRESS_WATCHDOG_H
#define KERR_STRESS_WATCHDOG_H

#include "stress/settings.h"
#include "stress/tally.h"

// A run hangs if no tally counts a graph or a claim for `settings->patience` seconds.
void watchdog_start(const Settings *settings, const Tally tallies[SHAPE_COUNT]);
void watchdog_stop(void);

// Says which graph is about to run.
void watchdog_watch(Shape shape, uint64_t seed);

// Prints the problem and the command, and exits with status 1.
_Noreturn void watchdog_fail(const char *problem);

#endif
