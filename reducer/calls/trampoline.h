/* The loop on which every scheme of calls rests; see kerr/calls.h. */
#ifndef KERR_REDUCER_CALLS_TRAMPOLINE_H
#define KERR_REDUCER_CALLS_TRAMPOLINE_H

#include "kerr/calls.h"

/* Calls `next`, and each block that is returned, until one returns none. */
void kerr_trampoline(KerrWorker *w, KerrNext next);

#endif
