// What the files of the C API share.
//
// Note [The edit log]
// Only a worker may touch the heap or a root. So a caller's thread writes each change to the graph
// in a log, and a job replays the log before anything is forced or sparked, or when it is full.
// Building a graph then costs one trip to a worker for thousands of nodes. The replay is in order,
// so a released root can be handed out again at once.
#ifndef KERR_API_API_H
#define KERR_API_API_H

#include "kerr.h"
#include "observe/observer.h"

struct KerrRule {
    KerrInfo info; // The header of its unclaimed nodes.
    KerrSite site;
    KerrStepFunction *function;
    void *data;
    KerrRule *next;
    char name[];
};

struct KerrNode {
    KerrWord root; // Touched only by workers and the collector. 0 when unused.
    size_t input_count;
    KerrNode *next_free;
};

enum {
    SLAB_NODES = 1024,
    LOG_EDITS = 4096
};

typedef struct Slab {
    struct Slab *next;
    KerrNode nodes[SLAB_NODES];
} Slab;

typedef enum {
    EDIT_MAKE_INPUTS, // The root holds the array of inputs until the EDIT_MAKE_NODE that follows.
    EDIT_MAKE_NODE,
    EDIT_CONNECT,
    EDIT_SPARK,
    EDIT_RELEASE
} EditKind;

typedef struct {
    EditKind kind;
    KerrNode *node;
    KerrWord number; // The count of inputs, the argument, or the index of an input.
    union {
        const KerrRule *rule;
        const KerrNode *input;
    };
} Edit;

struct Kerr {
    KerrRuntime *runtime;
    ProgramOptions options;
    Observer observer;   // The context of the runtime's hooks.
    unsigned generation; // Of the process that opened it.

    // Held by a caller, also while a job replays the log for it. So no worker may take it.
    pthread_mutex_t lock;
    _Atomic(Slab *) slabs; // The collector reads it without the lock.
    KerrNode *free_nodes;
    KerrRule *rules;
    KerrStatus failure; // Of a replay. Edits were lost, so nothing more can be done.
    size_t edit_count;
    size_t replayed;

    pthread_mutex_t cycles_lock; // Taken by workers.
    void *cycles;                // A tsearch tree of the cycles that callers have been given.

    Edit log[LOG_EDITS];
};

// Layouts in the heap. An array is 0 when it would be empty.
typedef struct {
    KerrWord header;
    KerrWord inputs;
    const KerrRule *rule;
    int64_t argument;
} NodeThunk;

typedef struct {
    KerrWord header;
    KerrWord fields;
    int64_t number;
} NodeValue;

#define WORDS_OF(type) (sizeof(type) / sizeof(KerrWord))

static inline size_t kerr_api_length(KerrWord array) {
    return array ? kerr_vector_length(array) : 0;
}

// step.c. The first two fill in memory that the caller has allocated; `items` may be NULL.
KerrWord kerr_api_make_array(KerrWord *memory, const KerrRef *items, size_t count);
KerrWord kerr_api_make_node(KerrWord *memory, const KerrRule *rule, int64_t argument,
                            KerrWord inputs);
KerrBlock kerr_api_enter_node;

// Whether this thread is in a step function, where waiting for a job could never end.
bool kerr_api_in_step(void);

// instance.c. KERR_OK if this thread may call on the runtime from outside.
KerrStatus kerr_api_check_caller(const Kerr *kerr);

// nodes.c. The first replays the log; if `fresh` is not NULL, it also gets an unused root.
KerrStatus kerr_api_flush(Kerr *kerr, KerrNode **fresh);
void kerr_api_visit_roots(void *observer, KerrSlotVisitor *visit, void *visitor);

#endif
