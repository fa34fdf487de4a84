/* Exceptions and masking. kerr/abi.h declares the primitives. */
#ifndef KERR_REDUCER_RAISE_H
#define KERR_REDUCER_RAISE_H

#include "reducer/driver.h"

/* Raises r0, leaving the thunks that it unwinds able to resume. The top frame takes no value. */
KerrBlock kerr_raise_async;

/* [header][exception][fault or 0][TaskControl.failed_in]. A thunk that failed becomes an alias of
 * one of these. It is entered without being claimed, so it can raise any number of times.
 * kerr_eval's fast path never sees one: nothing points to it directly until a collection has moved
 * it out of the nursery. */
extern const KerrInfo kerr_failed_thunk;

#endif
