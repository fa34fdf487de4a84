/* What a running program can learn about its process, and the messages for faults that end it. */
#ifndef KERR_REDUCER_PROCESS_H
#define KERR_REDUCER_PROCESS_H

#include "reducer/runtime.h"

#include <stdio.h>

/* The last part of argv[0]. */
const char *kerr_program_name(const KerrRuntimeOptions *options);

void kerr_report_heap_overflow(const KerrRuntime *runtime);

/* Calls `write` on a new file. Says so on standard error if the file cannot be written. */
void kerr_write_file(const KerrRuntimeOptions *options, const char *path,
                     void (*write)(FILE *out, const void *data), const void *data);

#endif
