/* What the stubs of foreign declarations use. See Note [Foreign stubs].
 *
 * Generated code includes this file, so it stays small and plain enough for tcc. */
#ifndef KERR_FOREIGN_H
#define KERR_FOREIGN_H

#include "kerr/abi.h"

/* Keeps an IO action for C to call, and returns the stable pointer that names it. */
int64_t kerr_callback_new(KerrWorker *w, KerrWord action);

/* Runs such an action as a new thread, and waits for it. Any thread may call this, except from an
 * unsafe call. */
void kerr_call_haskell(int64_t callback, KerrWord *frame);

/* In that thread: the frame, which holds the arguments and takes the result. */
int64_t kerr_prim_callback_frame(KerrWorker *w);

/* Returns a C function that runs the action. The signature has a letter
 * for the result and one for each parameter: v void; b, h, i and l, integers of 8 to 64 bits;
 * B, H and I, unsigned ones; f float; d double. */
int64_t kerr_wrapper_new(KerrWorker *w, KerrWord action, const char *signature);

/* Each Haskell thread has its own errno. */
int kerr_get_errno(void);
void kerr_reset_errno(void);

#endif
