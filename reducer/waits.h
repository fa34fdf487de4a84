/* Waiting for time and for system calls, and the end of every kind of wait. */
#ifndef KERR_REDUCER_WAITS_H
#define KERR_REDUCER_WAITS_H

#include "reducer/driver.h"

/* Called when a task runs again after a wait. It records the outcome on the stack, before an
 * interrupt can freeze the frame that would repeat the operation. Returns the new `sp`. */
KerrWord *kerr_end_wait(Worker *worker, KerrWord *sp);

#endif
