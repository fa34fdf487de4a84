// A status line for compilations that take more than a second. It appears only on a terminal.
#ifndef KERR_CLI_PROGRESS_H
#define KERR_CLI_PROGRESS_H

// Names the present stage, and starts the clock at the first call. `stage` must stay valid.
void progress_stage(const char *stage);

// Erases the line. Call it before writing anything else to the terminal.
void progress_stop(void);

// Prints each stage's time as it ends, in place of the status line.
void progress_be_verbose(void);

#endif
