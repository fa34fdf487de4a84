// Evaluation of dictionaries at compile time. See Note [Dictionaries].
#ifndef KERR_COMPILER_OPT_INSTANCES_H
#define KERR_COMPILER_OPT_INSTANCES_H

#include "compiler/base/map.h"
#include "compiler/core/core.h"

typedef struct Instance Instance;
typedef VEC(Instance *) InstanceVec;

// A global, or an overloaded local, applied to some constant dictionaries (perhaps none).
// There is one Instance for each such application, so they compare by address.
struct Instance {
    CoreVar *origin;
    InstanceVec *wanted; // The instances of its scope whose code is still to be made.
    Instance *parent;    // The same with one dictionary less, or NULL.
    CoreVar *param;      // The parameter that the last dictionary binds.
    Instance *dictionary;
    Core *rest;     // The definition, less the parameters that are bound.
    int depth;      // Of the nesting of dictionaries.
    int deepenings; // See Note [Deep dictionaries].
    Key key;
    Map applications;
    Instance *target; // What it is another name for, or itself. NULL until known.
    CoreVar *var;     // Its name in the specialised program, once it is used there.
};

// What a variable of the original program stands for while its scope is being copied.
typedef struct {
    Instance *instance;
    CoreVar *var;
    CoreRuleVec rules; // For a global: the overloaded rules that it heads.
} Meaning;

Meaning *meaning_of(CoreVar *var);

Instance *instance_new(CoreVar *origin, Core *value, InstanceVec *wanted);

// Gives the instance's bound parameters their dictionaries, before its code is read.
// Returns what instance_leave needs afterwards.
const Instance *instance_enter(const Instance *instance);
void instance_leave(const Instance *outer);

// Applies `instance` to as many leading arguments as are constant dictionaries, selecting methods
// on the way, and counts them in `used`.
Instance *instance_apply(Instance *instance, CoreVec args, int *used);

// The instance that the whole expression denotes, or NULL.
Instance *instance_of(const Core *expr);

// The instance of an overloaded rule whose left side starts with `head`, or NULL if there is none
// or that does not settle all its dictionaries.
Instance *instance_of_rule(Instance *rule, Instance *head);

#endif
