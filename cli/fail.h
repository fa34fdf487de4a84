// How the kerr command gives up.
#ifndef KERR_CLI_FAIL_H
#define KERR_CLI_FAIL_H

// Prints "kerr: error: MESSAGE" and exits with status 1.
_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

// For a mistake on the command line: also points to --help, and exits with status 2.
_Noreturn void fail_usage(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
