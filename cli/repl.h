// `kerr repl`. There is no interpreter: each expression is compiled, together with the loaded file
// and the definitions so far, and run as a process of its own.
#ifndef KERR_CLI_REPL_H
#define KERR_CLI_REPL_H

#include "cli/options.h"

// Returns the exit status.
int repl_perform(const Options *options);

#endif
