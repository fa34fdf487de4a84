/* Stack frames kept in the heap, so that interrupted work can go on. See Note [Unwinding].
 * Both functions return 0 if the heap is full. */
#ifndef KERR_REDUCER_FREEZE_H
#define KERR_REDUCER_FREEZE_H

#include "reducer/driver.h"

/* Adds a frame to a list of newer ones, or to 0. */
KerrWord kerr_freeze_frame(KerrWorker *w, KerrWord **hp, const KerrWord *frame, KerrWord newer);

/* A thunk that pushes the frames, and returns no value to the newest. */
KerrWord kerr_frozen_thunk(KerrWorker *w, KerrWord **hp, KerrWord frames);

#endif
