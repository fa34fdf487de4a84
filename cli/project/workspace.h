// The packages that a command can use: the user's own, those in vendor/, and Kerr's.
#ifndef KERR_CLI_PROJECT_WORKSPACE_H
#define KERR_CLI_PROJECT_WORKSPACE_H

#include "cli/options.h"
#include "cli/project/cabal.h"

typedef struct {
    const Options *options;
    const char *root; // Holds vendor/ and kerr.lock, and cabal.project if there is one.
    FieldVec project; // That file's fields.
    CabalVec local;
    CabalVec chosen;   // The local packages that the command is for.
    CabalVec vendored; // Those that have been read so far.
    Leniency leniency;
} Workspace;

bool folder_has_project(const char *folder);

// For a folder or a .cabal file.
Workspace *workspace_of_project(const Options *options, const char *place);

// With no packages of the user's: only a vendor/ in the folder.
Workspace *workspace_of_vendor(const Options *options, const char *folder);

const char *workspace_vendor(const Workspace *workspace);

// The .cabal files just inside a folder, in order.
Words cabal_files_in(const char *folder);

// A local package, or else a vendored one, or NULL.
Cabal *workspace_find(Workspace *workspace, const char *name);

// Reads every vendored package.
CabalVec workspace_vendored(Workspace *workspace);

// What meets a dependency: a library from source, or one of Kerr's. With neither, it is missing.
typedef struct {
    Component *library;
    bool is_shipped;
    Version version;
} Provider;

Provider workspace_provider(Workspace *workspace, const Cabal *user, const Dependency *dependency);

// flags.c. Gives each flag its value: the user's, or else its default, unless flipping automatic
// flags is needed to meet the dependencies. `may_fetch` counts a missing package as met.
void settle_flags(Workspace *workspace, Cabal *cabal, bool may_fetch);

#endif
