// From a component, and all that it depends on, to the options for compiling one program.
#ifndef KERR_CLI_PROJECT_PLAN_H
#define KERR_CLI_PROJECT_PLAN_H

#include "cli/project/workspace.h"

// A library's program imports each of its modules, and is only for checking.
Options plan_component(Workspace *workspace, const Component *component);

// For a lone file or an expression: adds those of its -package names that are in vendor/.
Options plan_lone_program(const Options *options);

// generated.c: what Cabal writes for a component.
const char *paths_module_name(const Cabal *cabal);
const char *paths_module_text(const Cabal *cabal);
void add_version_macros(Words *defines, const char *package, Version version);

// advice.c: a Package's `advise`. Its context is the Workspace.
const char *advise_on_missing_module(const Package *package, const char *module);

#endif
