/* A stand-in for the runtime: one heap, its roots, its tasks and its helper threads. */
#ifndef KERR_TESTS_GC_RIG_H
#define KERR_TESTS_GC_RIG_H

#include "gc/state.h"

#include <semaphore.h>

#define RIG_MAX_WORKERS 8
#define RIG_ROOTS 8
#define RIG_SPARKS 8

/* A blackhole's signature is its owner's address. */
typedef struct RigTask {
    KerrTaskRoots roots;
    KerrTaskHold hold;
    bool stuck;
    bool dead;
} RigTask;

typedef struct Rig {
    KerrHeap *heap;
    unsigned workers;
    KerrMutator mutators[RIG_MAX_WORKERS];
    KerrWord roots[RIG_ROOTS];
    KerrWord sparks[RIG_SPARKS];
    bool exhausted; /* some collection has said so */
    pthread_t helpers[RIG_MAX_WORKERS];
    sem_t calls_for_help;
    unsigned started; /* atomic; how many helpers have taken a worker's place */
    bool closing;     /* atomic */
} Rig;

extern const KerrInfo rig_box_info;  /* one word that is not a pointer; tag 1 */
extern const KerrInfo rig_pair_info; /* two pointers; tag 1 */

/* With no limit in the options, the heap may take 256 MiB. Helpers get small C stacks. */
void rig_open(Rig *rig, KerrGcOptions options);
void rig_close(Rig *rig);
void rig_collect(Rig *rig, KerrGcRequest request);

/* Collects until everything alive is old. */
void rig_tenure(Rig *rig);

/* Returns NULL instead of collecting. */
KerrWord *rig_try_allocate(Rig *rig, unsigned worker, size_t words);

/* These may collect, so they take pointers from roots. Each returns a tagged pointer or a thunk. */
KerrWord rig_object(Rig *rig, const KerrInfo *info, const KerrWord *roots);
KerrWord rig_box(Rig *rig, KerrWord number);
KerrWord rig_array(Rig *rig, size_t length);

/* Puts a complete binary tree of pairs in roots[0]. Uses roots[1] as well. */
void rig_build_tree(Rig *rig, unsigned depth);

void rig_update(Rig *rig, KerrWord thunk, KerrWord target);

void rig_add_task(Rig *rig, RigTask *task, KerrTaskHold hold);

/* Pushes a chunk that holds one vector frame of zeroed slots, and returns the slots. */
KerrWord *rig_push_chunk(Rig *rig, RigTask *task, size_t slots);
void rig_pop_chunk(Rig *rig, RigTask *task);
void rig_free_stack(RigTask *task);

static inline KerrWord *rig_fields(KerrWord pointer) {
    return kerr_untag(pointer) + 1;
}

static inline size_t rig_live_words(const Rig *rig) {
    return kerr_gc_stats(rig->heap)->live_bytes / sizeof(KerrWord);
}

#endif
