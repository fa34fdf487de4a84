/* Cheap pseudo-random numbers, for choices that need only be spread out. */
#ifndef KERR_OS_RANDOM_H
#define KERR_OS_RANDOM_H

#include <stdint.h>

/* One step of xorshift64. The state must not be 0. */
static inline uint64_t kerr_next_random(uint64_t *state) {
    *state ^= *state << 13;
    *state ^= *state >> 7;
    *state ^= *state << 17;
    return *state;
}

#endif
