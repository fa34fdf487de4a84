// `kerr stress`: the contention driver. docs/stress.md describes it.
#ifndef KERR_STRESS_STRESS_H
#define KERR_STRESS_STRESS_H

// argv[0] is the subcommand's name. Returns the exit status.
int stress_main(int argc, char **argv);

#endif
