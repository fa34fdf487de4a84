/* The runtime's side of a collection: stopping the world, the roots, and the helpers. */
#ifndef KERR_REDUCER_COLLECT_H
#define KERR_REDUCER_COLLECT_H

#include "os/memory.h"
#include "reducer/runtime.h"

#define HEAP_OVERFLOW_STATUS OUT_OF_MEMORY_STATUS

/* Gives the runtime its heap, and each worker its nursery. */
bool kerr_create_heap(KerrRuntime *runtime);

/* These need the worker's registers to be saved. Afterwards the worker has no task if it was
 * running speculation that nothing needs. The first settles for another worker's collection. */
void kerr_collect_for_room(Worker *worker);
void kerr_find_stuck_tasks(Worker *worker);

void kerr_help_collect(Worker *worker);

#endif
