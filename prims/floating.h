/* The printed form of Double and Float. */
#ifndef REDUCER_PRIMS_FLOATING_H
#define REDUCER_PRIMS_FLOATING_H

#define KERR_FLOATING_TEXT_BYTES 32

/* Writes what `show` gives, and a NUL. `bits` is 53 for a Double and 24 for a Float. */
void kerr_show_floating(char text[KERR_FLOATING_TEXT_BYTES], int bits, double number);

#endif
