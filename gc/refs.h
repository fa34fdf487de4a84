/* References that are held outside the heap: weak pointers, stable pointers and stable names.
 *
 * Note [References]
 *
 * All three are one record, which keeps its value and its finalizer alive for as long as something
 * else keeps its key alive. A stable pointer has no key, so it lasts until it is ended. A stable
 * name is the value of a reference whose key is the named object.
 *
 * The collector frees a record once it has ended: by kerr_ref_end, or because its key is dead. It
 * then zeroes the record's address in the handle, which is the weak pointer that a program holds.
 *
 * Unless it says otherwise, a function here is for any worker while the world runs. */
#ifndef KERR_GC_REFS_H
#define KERR_GC_REFS_H

#include "kerr/heap.h"

#include <stdbool.h>

/* A call of `function(argument)`, or of `function(environment, argument)`. */
typedef struct KerrCleanup {
    void (*function)(void);
    void *argument;
    void *environment;
    bool has_environment;
    struct KerrCleanup *next;
} KerrCleanup;

typedef enum KerrRefSlot {
    KERR_REF_KEY,
    KERR_REF_VALUE,
    KERR_REF_FINALIZER,
    KERR_REF_HANDLE, /* [header][KerrRef * or 0] */
    KERR_REF_SLOTS
} KerrRefSlot;

typedef struct KerrRef {
    KerrWord slots[KERR_REF_SLOTS]; /* pointers or 0; only the collector changes them */
    KerrCleanup *cleanups;          /* atomic; newest first, or a mark that the record has ended */
    struct KerrRef *next;           /* in one of the collector's lists */
    struct KerrRef *link;           /* the next name in a bucket, or the next finalizer due */
    bool is_name;
} KerrRef;

KerrRef *kerr_ref_create(KerrMutator *mutator, const KerrWord slots[KERR_REF_SLOTS]);
bool kerr_ref_has_ended(const KerrRef *ref);

/* Returns false if the reference has ended. */
bool kerr_ref_add_cleanup(KerrRef *ref, KerrCleanup cleanup);

/* Calls the cleanups, and returns true, unless the reference had ended. Any thread may call this at
 * any time, but only a worker may touch the record afterwards, until its next safe point. */
bool kerr_ref_end(KerrRef *ref);

/* The name that `object` has, or else `fresh`, which becomes its name. */
KerrWord kerr_name_of(KerrMutator *mutator, KerrWord object, KerrWord fresh);

/* What dead keys have left to do. Each finalizer is the value of a reference with no key, to be
 * ended by whoever runs it. */
typedef struct KerrDue {
    KerrCleanup *cleanups;
    KerrRef *finalizers; /* chained by `link` */
} KerrDue;

/* Call this after each collection, before the world resumes. */
KerrDue kerr_gc_take_due(KerrHeap *heap);

/* Calls and frees a list. */
void kerr_run_cleanups(KerrCleanup *cleanups);

/* Ends every reference, and so calls the cleanups that are left. No worker may run again. */
void kerr_gc_end_refs(KerrHeap *heap);

#endif
