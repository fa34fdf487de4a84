// The phases that RULES and INLINE pragmas name. They count down to 0.
#ifndef KERR_COMPILER_BASE_PHASE_H
#define KERR_COMPILER_BASE_PHASE_H

enum {
    FIRST_PHASE = 2
};

// One more than the phase before which a function is not inlined, or 0 if there is none.
typedef unsigned char HeldUntil;

#endif
