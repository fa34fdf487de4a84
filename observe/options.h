/* The runtime's options on a program's command line, between +RTS and -RTS. */
#ifndef KERR_OBSERVE_OPTIONS_H
#define KERR_OBSERVE_OPTIONS_H

#include "reducer/runtime.h"

#include <stdio.h>

typedef struct ProgramOptions {
    KerrRuntimeOptions runtime;
    bool help;
    bool info;
    bool leave_signals;      /* --install-signal-handlers=no */
    const char *stats;       /* -s: a file, "" for standard error, or NULL */
    const char *brief_stats; /* -t: likewise */
    bool machine_readable;
    const char *stats_json;    /* --stats-json: a file, or NULL */
    bool eventlog;             /* -l */
    const char *eventlog_path; /* -ol */
    const char *trace;         /* --trace */
    bool heap_profile;         /* -hT */
    uint64_t sample_ns;        /* -i */
    char *words;               /* the built-in options, split */
    char *environment_words;   /* those of GHCRTS */
    char error[256];
} ProgramOptions;

/* Reads `built_in`, which may be NULL, and then, unless `argv` is NULL, GHCRTS and the command
 * line. The program's own arguments are left in `runtime.argv`. On failure `error` says why. Free
 * the result either way. */
bool kerr_parse_options(ProgramOptions *options, const char *built_in, int argc, char **argv);
void kerr_free_options(ProgramOptions *options);

static inline bool kerr_wants_stats(const ProgramOptions *options) {
    return options->stats || options->brief_stats || options->stats_json;
}

void kerr_print_option_help(FILE *out);

#endif
