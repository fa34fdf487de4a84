// Prints the figures of a stress run that has passed.
#ifndef KERR_STRESS_FIGURES_H
#define KERR_STRESS_FIGURES_H

#include "stress/settings.h"
#include "stress/tally.h"

void figures_print(const Settings *settings, const Tally tallies[SHAPE_COUNT]);

#endif
