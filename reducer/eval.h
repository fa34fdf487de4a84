/* The frames that evaluation pushes. kerr/abi.h declares the blocks. */
#ifndef KERR_REDUCER_EVAL_H
#define KERR_REDUCER_EVAL_H

#include "reducer/driver.h"

#define UPDATE_FRAME_WORDS 3

extern const KerrInfo kerr_update_frame; /* [header][thunk][the thunk's info] */

/* These ignore what is returned to them. */
extern const KerrInfo kerr_force_frame;   /* [header][pointer]: returns its value */
extern const KerrInfo kerr_pointer_frame; /* [header][pointer]: returns it as it is */
extern const KerrInfo kerr_word_frame;    /* [header][word]: returns it */

/* Shortens long runs of update frames in [top, base), and returns the new top. */
KerrWord *kerr_squeeze_updates(Worker *worker, KerrWord *top, KerrWord *base);

#endif
