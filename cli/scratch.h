// A private folder for the files of one compilation, and the tools that work in it.
//
// Note [The janitor]
// However kerr ends, even by SIGKILL, no tool may outlive it: a C compiler on a huge file can take
// the machine. So a child process, the janitor, waits for the end of a pipe that only kerr holds
// open. Tools join its process group, with the passes that they start, and keep their temporary
// files in the folder. When the pipe closes, the janitor ends the group and removes the folder.
#ifndef KERR_CLI_SCRATCH_H
#define KERR_CLI_SCRATCH_H

#include "cli/words.h"

// Puts the folder in this one, an absolute path, and not in TMPDIR. Call it before the rest.
void scratch_choose_parent(const char *path);

// Makes the folder at the first call.
const char *scratch_path(const char *name);

// Ends any running tool, and returns once the folder is gone.
void scratch_remove(void);

typedef struct {
    const char *text;
    bool succeeded;
} Printed;

// Runs a command, whose first word is a path, in a folder.
Printed scratch_run_in(const char *place, Words command);

// Runs it here. Returns NULL if it succeeds, or else what it printed.
const char *scratch_run(Words command);

// Runs commands here, up to `most` at once. Returns NULL, or what the first that fails printed.
const char *scratch_run_all(const Words *commands, int count, int most);

#endif
