/* The answer to SIGQUIT: what each task is running or waiting for. */
#ifndef KERR_REDUCER_DUMP_H
#define KERR_REDUCER_DUMP_H

#include "reducer/runtime.h"

/* Stops the world, and writes to standard error. */
void kerr_dump_tasks(Worker *worker);

#endif
