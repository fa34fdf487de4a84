// What the optimiser knows about each variable. Each group of fields has one writer.
#ifndef KERR_COMPILER_OPT_FACTS_H
#define KERR_COMPILER_OPT_FACTS_H

#include "compiler/base/arena.h"
#include "compiler/core/core.h"

// How deeply a place in the program is nested.
typedef struct {
    int lambdas; // That may run many times.
    int copies;  // INLINE bindings. A use inside one is as good as many.
} Depth;

// Written by occurrence.c, and for globals by groups.c.
typedef struct {
    int count;
    Depth depth;          // Of the binding.
    bool under_lambda;    // Some use may run many times for one binding.
    bool is_called;       // Some use has arguments.
    bool is_loop_breaker; // Never inlined, which is what ends inlining in a recursive group.
    bool not_only_jumps;  // Some use is no tail call, or two differ in their argument counts.
    bool collects_jumps;  // It is a let whose body is being analysed.
    CoreVec jumps;        // The uses so far, while they are all tail calls.
    struct Group *group;  // The recursive group that is being analysed, if it is a member.
    int index;            // Its place in that group, or among the globals.
    CoreVar *only_user;   // For a global with one use: the global that has it.
} Uses;

// Written by the simplifier. Cleared when the variable's binding is analysed again.
typedef struct {
    Core *replacement; // An atom that stands for it. In a branch, also what a case found it to be.
    Core *suspended;   // Its definition, not yet simplified, waiting at its only use.
    Core *con;         // The constructor that it holds, with atoms as arguments.
    Core *unfolding;   // The lambda that it holds, if that may be inlined.
    struct Guidance *guidance; // For inlining the unfolding; computed at the first call.
    CoreVarVec params;         // If it is a function. Also written by arity.c.
    CoreVar *field_of;         // The case binder whose first field it is.
    bool fails;                // Evaluating it, or calling it in full, always raises an error.
    bool is_written;           // It appears in the simplifier's output.
} Known;

typedef struct Facts {
    Uses uses;
    Known known;

    // A variable of a lazy pattern. Its thunk stays where it is, because the collector can
    // reduce it there, and so free the rest of the matched value.
    bool is_selection;

    // A global constructor of nothing but literals and other such globals. No pass can improve it,
    // so it is left out of the program's list until the end, which keeps large tables cheap.
    bool is_constant;

    // For a global: how much more may be inlined into it. A function can reach itself through
    // data, with no recursive binding, and only this ends the inlining of such a one.
    long fuel;

    struct Rule *rules;    // Those that it heads, until their phases are over.
    unsigned derived_keys; // How many have been made from its own.

    struct Traits *traits; // Written by scalars.c.

    // Written by copy.c: the variable's name in the copy numbered `copy_number`.
    CoreVar *copy;
    unsigned copy_number;

    // Written by strictness.c and results.c, for split.c.
    const struct Demand *demand;
    struct Signature *signature;
    const struct Shape *shape;
    bool is_crowded_out; // See Note [Crowded needs].

    // A record private to the running pass, valid while `note_pass` is that pass's number.
    void *note;
    unsigned note_pass;
} Facts;

static inline Facts *facts_of(CoreVar *var) {
    if (!var->facts) {
        var->facts = NEW(Facts);
    }
    return var->facts;
}

static inline Uses *uses_of(CoreVar *var) {
    return &facts_of(var)->uses;
}

static inline Known *known_of(CoreVar *var) {
    return &facts_of(var)->known;
}

// A key for a global that is split off from this one.
static inline Key derived_key(CoreVar *parent) {
    return key_mix(parent->key, facts_of(parent)->derived_keys++);
}

// Forgets every variable's note.
void notes_clear(void);

// The variable's note for this pass, zeroed at first use.
void *note_of(CoreVar *var, size_t size);
#define NOTE_OF(type, var) ((type *)note_of((var), sizeof(type)))

#endif
