/* What text's inner loops share with bytestring's. */
#ifndef KERR_PRIMS_BYTESTRING_H
#define KERR_PRIMS_BYTESTRING_H

#include <stddef.h>
#include <stdint.h>

#define KERR_MAX_DECIMAL 20

/* Writes a number in decimal, and returns the address after it. */
char *kerr_put_signed(int64_t number, char *to);

#endif
