/* Kerr's C API: lazy graphs, reduced in parallel.
 *
 * A node applies a rule to an argument and some input nodes. It is evaluated when first needed,
 * and exactly once, however many tasks need it. Its value is a number and some fields, which are
 * further nodes. A node that needs itself, through any number of others, gives a cycle.
 *
 * The kerr_step_ functions are for use inside a step function, and the others for use outside.
 * Those others may be called from any thread, and at once. No function ends the process. */
#ifndef KERR_H
#define KERR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum KerrStatus {
    KERR_OK,
    KERR_ERROR_CYCLE,   /* the node needs itself, or needs a node that does */
    KERR_ERROR_MEMORY,  /* the system's memory, or the -M or -K limit, ran out */
    KERR_ERROR_OPTIONS, /* kerr_open could not follow its options */
    KERR_ERROR_USAGE,   /* a call, or a call in a step, broke a rule of this header */
    KERR_ERROR_FORKED   /* this process is a fork of the one that opened the runtime */
} KerrStatus;

const char *kerr_status_text(KerrStatus status);

/* ---- Runtimes ---- */

typedef struct Kerr Kerr;

/* Starts the workers. `options` are those of +RTS, such as "-N4 -M1g", or NULL. The files of -l,
 * --trace and -hT are complete after kerr_close. Other options that print or write are refused.
 *
 * The child of a fork has no workers. There every call on its parent's runtime gives
 * KERR_ERROR_FORKED, and kerr_close does nothing. The child may open a runtime of its own. */
KerrStatus kerr_open(const char *options, Kerr **kerr);

/* Waits for running steps to return, then frees the runtime with all its rules, nodes and cycles.
 * No other call on it may be under way. */
void kerr_close(Kerr *kerr);

/* Collects the whole heap now. Collection is otherwise automatic. */
KerrStatus kerr_collect_garbage(Kerr *kerr);

typedef enum KerrCounter {
    KERR_COUNT_BLOCKS, /* tasks suspended on a node that another was evaluating */
    KERR_COUNT_WAKES,  /* such tasks woken */
    KERR_COUNT_COLLECTIONS
} KerrCounter;

KerrStatus kerr_counter(Kerr *kerr, KerrCounter counter, uint64_t *count);

/* ---- Rules ---- */

typedef struct KerrRule KerrRule;
typedef struct KerrStep KerrStep;

/* Takes a node's evaluation a step further. It is called again, perhaps on another thread, until
 * it calls kerr_step_finish. Collections wait for it, so it must return soon: returning with
 * nothing needed lets other tasks run. It must not block, throw or longjmp. */
typedef void KerrStepFunction(KerrStep *step, void *data);

/* The name is copied, and appears in cycles. A rule lasts as long as its runtime. */
KerrStatus kerr_rule_new(Kerr *kerr, const char *name, KerrStepFunction *function, void *data,
                         const KerrRule **rule);

/* ---- Nodes, from outside ---- */

/* A root: it keeps its node alive, and stays valid across collections until it is released. */
typedef struct KerrNode KerrNode;

KerrStatus kerr_node_new(Kerr *kerr, const KerrRule *rule, int64_t argument, size_t input_count,
                         KerrNode **node);

/* Sets an input, which may be any node, even this one. Do so before anything needs the node:
 * once its evaluation has begun, this has no effect. */
KerrStatus kerr_node_connect(Kerr *kerr, KerrNode *node, size_t index, KerrNode *input);

KerrStatus kerr_node_release(Kerr *kerr, KerrNode *node);

/* Lets an idle worker evaluate the node. */
KerrStatus kerr_node_spark(Kerr *kerr, KerrNode *node);

typedef struct KerrCycleLink {
    const char *name; /* of the node's rule */
    void *data;       /* of the node's rule */
    uint64_t task;    /* the task that was evaluating the node */
} KerrCycleLink;

typedef struct KerrResult {
    KerrStatus status;
    int64_t number;     /* with KERR_OK */
    size_t field_count; /* with KERR_OK */
    /* With KERR_ERROR_CYCLE: each node needs the next, and the last needs the first. The links
     * last as long as the runtime. */
    const KerrCycleLink *cycle;
    size_t cycle_length;
} KerrResult;

/* Evaluates each node in a task of its own, and waits for them all. Returns the first status among
 * the results that is not KERR_OK. A node that has failed gives the same result every time. */
KerrStatus kerr_node_force(Kerr *kerr, KerrNode *const *nodes, size_t count, KerrResult *results);

/* Forces the node, and makes a root for one of its value's fields. */
KerrStatus kerr_node_field(Kerr *kerr, KerrNode *node, size_t index, KerrNode **field);

/* ---- Inside a step ---- */

/* A node, valid only until the step function returns. Keep it longer with kerr_step_set_input. */
typedef struct KerrRef {
    uintptr_t bits;
} KerrRef;

#define KERR_STEP_LOCALS 4

/* One call of a step function may make this many nodes and values, which may have this many
 * inputs and fields in all. A step that breaks a limit, or gives a bad index or an input that was
 * never connected, fails its node with KERR_ERROR_USAGE. */
#define KERR_STEP_MAX_NODES 32
#define KERR_STEP_MAX_REFS 128

/* Numbers that last from one call to the next. The first starts as the node's argument, and the
 * others as 0. */
int64_t *kerr_step_locals(KerrStep *step);

size_t kerr_step_input_count(const KerrStep *step);
KerrRef kerr_step_input(KerrStep *step, size_t index);
void kerr_step_set_input(KerrStep *step, size_t index, KerrRef node);

/* If the node has its value, stores the number (unless `number` is NULL) and returns true.
 * Otherwise the step function must return. It is called again once the value is there; if the
 * needed node fails, this one fails in the same way. */
bool kerr_step_need(KerrStep *step, KerrRef node, int64_t *number);

/* The fields of a node for which kerr_step_need has returned true. */
size_t kerr_step_field_count(KerrStep *step, KerrRef node);
KerrRef kerr_step_field(KerrStep *step, KerrRef node, size_t index);

/* Makes a node. If `inputs` is NULL, its inputs are left for its own steps to set. */
KerrRef kerr_step_node(KerrStep *step, const KerrRule *rule, int64_t argument,
                       const KerrRef *inputs, size_t input_count);
void kerr_step_spark(KerrStep *step, KerrRef node);

/* Gives the node its value. */
void kerr_step_finish(KerrStep *step, int64_t number, const KerrRef *fields, size_t field_count);

#ifdef __cplusplus
}
#endif

#endif
