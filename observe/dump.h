/* The answer to SIGQUIT: what each task is running or waiting for. */
#ifndef KERR_OBSERVE_DUMP_H
#define KERR_OBSERVE_DUMP_H

#include "reducer/runtime.h"

/* Writes to standard error. The world must be stopped. */
void kerr_dump_tasks(Worker *worker);

#endif
