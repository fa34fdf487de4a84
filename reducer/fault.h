/* A fault is the reason for an exception that the runtime raises. It is an immutable heap object.
 * As the exception passes through the user's bindings, new faults that wrap it record the trail. */
#ifndef KERR_REDUCER_FAULT_H
#define KERR_REDUCER_FAULT_H

#include "blackhole/cycle.h"
#include "reducer/driver.h"

/* The library sees these less one. */
typedef enum FaultKind {
    FAULT_NONE,
    FAULT_LOOP,
    FAULT_STUCK,
    FAULT_STACK_OVERFLOW,
    FAULT_HEAP_OVERFLOW,
    FAULT_INTERRUPT,
    FAULT_STUCK_IN_STM
} FaultKind;

static inline bool kerr_fault_is_stuck(FaultKind kind) {
    return kind == FAULT_STUCK || kind == FAULT_STUCK_IN_STM;
}

#define MAX_TRAIL 12

/* The user's bindings through which a task came to a fault, outermost first. */
typedef struct Trail {
    const KerrSite *sites[MAX_TRAIL];
    size_t count;
    size_t skipped; /* bindings left out after the first */
    uint64_t task;
    TaskRole role;
} Trail;

/* Raises a fault of kind r0 in the running task. FAULT_LOOP takes its WaitNode.cycle. */
KerrBlock kerr_raise_fault;

/* Adds a frame's site to the trail of the task's fault. Returns false if the heap is full. */
bool kerr_fault_pass(KerrWorker *w, KerrWord **hp, const KerrSite *site);

bool kerr_is_fault(KerrWord pointer);
FaultKind kerr_fault_kind(KerrWord fault);

/* NULL but for FAULT_LOOP. It lies in the heap, so it lasts until the next safe point. */
const Cycle *kerr_fault_cycle(KerrWord fault);

/* For a stuck task: "FILE:LINE:COL", or NULL. */
const char *kerr_fault_wait_place(KerrWord fault);

Trail kerr_fault_trail(KerrWord fault, const Task *task);

#endif
