/* The parts of a task that the collector reads. The scheduler embeds these in its own records. */
#ifndef KERR_ROOTS_H
#define KERR_ROOTS_H

#include "kerr/object.h"

#include <stdbool.h>

/* One piece of a stack, which grows downwards. Frames fill [top, base) exactly.
 * Touched by the worker that runs the task, and by the collector while the world is stopped. */
typedef struct KerrChunk {
    struct KerrChunk *older;
    KerrWord *top;
    KerrWord *base;
    /* Not zero if neither this chunk nor an older one has a young pointer, so young collections
     * skip them. Zero it when the chunk becomes the newest, by a push or by an underflow. */
    unsigned char clean;
} KerrChunk;

#define KERR_TASK_SLOTS 4

typedef enum KerrTaskList {
    KERR_ALL_TASKS,
    KERR_TOUCHED_TASKS, /* those that may have young pointers */
    KERR_TASK_LISTS
} KerrTaskList;

/* A task's place in one worker's list. Only that worker changes it while the world runs. */
typedef struct KerrTaskLink {
    struct KerrTaskRoots *next;
    struct KerrTaskRoots **from; /* what points to the task */
} KerrTaskLink;

/* Start with every field zero. */
typedef struct KerrTaskRoots {
    KerrChunk *stack;                /* the newest chunk, or NULL */
    KerrWord slots[KERR_TASK_SLOTS]; /* pointers or 0, for the scheduler's use */
    /* The collector's. */
    KerrTaskLink links[KERR_TASK_LISTS];
    struct KerrTaskRoots *next_to_scan;
    KerrWord epoch;
    unsigned char hold;
    bool touched; /* whoever holds the task may set it */
} KerrTaskRoots;

#endif
