/* The messages for faults that end a thread or a program. */
#ifndef KERR_OBSERVE_MESSAGES_H
#define KERR_OBSERVE_MESSAGES_H

#include "reducer/fault.h"

#include <stdio.h>

/* The last part of argv[0]. */
const char *kerr_program_name(const KerrRuntimeOptions *options);

void kerr_report_heap_overflow(const KerrRuntime *runtime);

/* For an uncaught fault, with what the running task knows of its cause. */
void kerr_report_fault(const KerrRuntime *runtime, const Task *task, FaultKind kind);

/* Says where the task's latest exception first left the user's code, if it did. */
void kerr_report_failed_site(const Task *task);

/* Calls `write` on a new file. Says so on standard error if the file cannot be written. */
void kerr_write_file(const KerrRuntimeOptions *options, const char *path,
                     void (*write)(FILE *out, const void *data), const void *data);

#endif
