// A private folder for the files of one compilation, and the tools that work in it.
// The folder is removed, and a running tool is stopped, at exit or on a fatal signal.
#ifndef KERR_CLI_SCRATCH_H
#define KERR_CLI_SCRATCH_H

#include "cli/words.h"

typedef enum {
    SCRATCH_SOURCE,
    SCRATCH_OBJECT,
    SCRATCH_EXECUTABLE,
    SCRATCH_LOG, // What the last tool printed.
    SCRATCH_FILE_COUNT
} ScratchFile;

// Makes the folder at the first call.
const char *scratch_path(ScratchFile file);
void scratch_remove(void);

// Runs a command, whose first word is a path, and returns true if it succeeds.
bool scratch_run(Words command);

#endif
