// `kerr build`, `run`, `check` and `test` on a project.
#ifndef KERR_CLI_PROJECT_TARGETS_H
#define KERR_CLI_PROJECT_TARGETS_H

#include "cli/options.h"

// Whether the command is for a project, and not for a lone file.
bool is_for_project(const Options *options);

// Returns the exit status.
int project_perform(const Options *options);

#endif
