/* +RTS -hT: a heap profile for hp2ps, with one sample at each full collection. */
#ifndef KERR_OBSERVE_PROFILE_H
#define KERR_OBSERVE_PROFILE_H

#include "observe/tally.h"
#include "reducer/runtime.h"

#include <stdio.h>

/* For the thread that has stopped the world. */
typedef struct HeapProfile {
    FILE *out; /* NULL if no profile is wanted */
    Tally live;
} HeapProfile;

void kerr_profile_begin(HeapProfile *profile, const char *program);

/* Counting starts again at each mark phase, since one collection can have two. */
void kerr_profile_count(HeapProfile *profile, const KerrInfo *info, size_t words);

/* Writes what was counted, and what the stacks hold. */
void kerr_profile_sample(HeapProfile *profile, KerrHeap *heap, uint64_t time);

void kerr_profile_end(HeapProfile *profile, uint64_t time);

#endif
