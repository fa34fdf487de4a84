/* Just enough of a worker and a heap to call the data primitives. */
#ifndef TESTS_PRIMS_SUPPORT_H
#define TESTS_PRIMS_SUPPORT_H

#include "kerr/prims.h"

#include <uchar.h>

/* A worker whose nursery is never collected. */
KerrWorker *prims_worker(void);

/* Runs a block primitive that neither restarts nor suspends, and gives its result. */
KerrWord prims_call(KerrBlock *block, KerrWord r0, KerrWord r1, KerrWord r2);

/* A byte array of code points. */
KerrWord prims_text(const char32_t *text, int64_t *length);

/* The next number of a seeded sequence. */
uint64_t prims_random(uint64_t *state);

#endif
