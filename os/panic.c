#include "os/panic.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void kerr_panic(const char *function, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "kerr: fatal error in %s: ", function);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    abort();
}
