/* Runs what the keys that died in a collection left to do. See Note [References]. */
#ifndef KERR_REDUCER_FINALIZE_H
#define KERR_REDUCER_FINALIZE_H

#include "gc/refs.h"
#include "reducer/runtime.h"

/* Calls the cleanups here, and starts a thread for the finalizers. The world must be running. */
void kerr_finalize(Worker *worker, KerrDue due);

#endif
