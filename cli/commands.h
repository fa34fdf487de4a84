// What `kerr run`, `build`, `check` and `eval` do.
#ifndef KERR_CLI_COMMANDS_H
#define KERR_CLI_COMMANDS_H

#include "cli/options.h"

// Returns on success, except that running a program replaces this process.
void command_perform(const Options *options);

#endif
