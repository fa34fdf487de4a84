/* MVars. kerr/abi.h declares the primitives. */
#ifndef KERR_PRIMS_MVAR_H
#define KERR_PRIMS_MVAR_H

#include "reducer/driver.h"

/* Takes a task out of its MVar's queue and wakes it. Needs a stopped world. */
void kerr_mvar_cancel_wait(Worker *worker, Task *task);

#endif
