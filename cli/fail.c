#include "cli/fail.h"

#include "cli/progress.h"
#include "compiler/base/arena.h"

#include <stdio.h>
#include <stdlib.h>

static void report(const char *format, va_list args) {
    progress_stop();
    fprintf(stderr, "kerr: error: %s\n", arena_vformat(format, args));
}

void fail(const char *format, ...) {
    va_list args;
    va_start(args, format);
    report(format, args);
    va_end(args);
    exit(1);
}

void fail_usage(const char *format, ...) {
    va_list args;
    va_start(args, format);
    report(format, args);
    va_end(args);
    fputs("Try 'kerr --help'.\n", stderr);
    exit(2);
}
