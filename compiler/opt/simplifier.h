// The simplifier's own interface, shared by the simplify_*.c files.
//
// Note [The simplifier]
// It turns an input expression and the context around it into an output expression, in one walk.
// Each input expression is simplified at most once: an inlined body is copied first, with new
// variables. So no environment is needed, and what a variable stands for is kept in its Known.
//
// Output lets and one-armed cases are not built at once. They are pushed on a stack of frames,
// and wrapped round the result at the end of the enclosing lambda, thunk or branch. A thunk that
// ends in a value can then leave its frames outside, and become that value.
#ifndef KERR_COMPILER_OPT_SIMPLIFIER_H
#define KERR_COMPILER_OPT_SIMPLIFIER_H

#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"

typedef enum {
    CONT_APPLY, // _ args
    CONT_CASE,  // case _ of alts
    CONT_FOLD,  // foldrList k z _, with args holding foldrList, k and z
} ContKind;

// What is done with the value of the expression in hand. NULL returns it.
typedef struct Cont {
    ContKind kind;
    const Site *site;
    CoreVec args;
    Core *match;    // CONT_CASE: a case whose scrutinee is ignored.
    bool is_shared; // It holds only small output expressions, so it can be used many times.
    const struct Cont *next;
} Cont;

typedef struct {
    Core *node; // A let, or a case with one alternative, that still lacks its body.
    long cost;  // Of running this frame and all below it when they may not be needed.
} Frame;

// A fact that holds only inside a branch, and what it replaced.
typedef struct {
    Core **slot;
    Core *old;
} Assumption;

typedef struct {
    Phase phase;
    int rule_phase;
    CoreVar *global; // The one being simplified.
    bool changed;
    VEC(Frame) frames;
    VEC(Assumption) assumptions;
} Simplifier;

typedef struct {
    int frames;
    int assumptions;
} Mark;

// Whether the variable must not be inlined yet.
static inline bool is_held(const Simplifier *s, const CoreVar *var) {
    return var->held_until && s->rule_phase >= var->held_until;
}

// simplify_frames.c
Mark frames_mark(const Simplifier *s);
void frames_push(Simplifier *s, Core *node);
// What it would cost to run the frames above the mark unasked: 0 if they are all lets.
long frames_cost(const Simplifier *s, Mark mark);
Core *frames_wrap(Simplifier *s, Mark mark, Core *body);
// Moves the frames above the mark, which must all be lets, into `binds`.
void frames_take_lets(Simplifier *s, Mark mark, CoreBindVec *binds);
void assume(Simplifier *s, Core **slot, Core *fact);

// simplify_expr.c
Core *simplify(Simplifier *s, Core *expr, const Cont *cont);
// Simplifies, and wraps the frames that this pushes.
Core *simplify_body(Simplifier *s, Core *expr, const Cont *cont);
// Puts an output expression in its context.
Core *rebuild(Simplifier *s, Core *output, const Cont *cont);
Core *write_atom(const Core *atom, const Site *site);
// Follows replacements. The result may be a variable whose definition is suspended.
Core *resolve(Core *expr);
// Replaces each argument with an output atom, binding it first if need be.
CoreVec simplify_args(Simplifier *s, CoreVec args);
const Cont *cont_apply(const Site *site, CoreVec args, const Cont *next);

// simplify_call.c
Core *simplify_call(Simplifier *s, Core *function, const Cont *cont);
Core *rebuild_fold(Simplifier *s, Core *list, const Cont *fold);

// simplify_bind.c
// Binds a let's variable, a parameter or a field to an input expression.
void simplify_binding(Simplifier *s, CoreVar *var, Core *value, bool may_suspend);
// Binds a variable to an output expression, and returns the atom that stands for it.
Core *bind_output(Simplifier *s, CoreVar *var, Core *output);
// Returns the context for the let's body.
const Cont *simplify_let(Simplifier *s, const Core *let, const Cont *cont);
// Simplifies a member of a recursive group or a global. Lets that it floats out go to `floated`.
Core *simplify_member(Simplifier *s, Core *value, CoreBindVec *floated);
void learn_binding(CoreVar *var, Core *output);

// simplify_case.c
Core *rebuild_case(Simplifier *s, Core *scrutinee, const Cont *cont);
// Matches an input constructor or tuple without building it. Returns NULL if it must be built.
Core *match_directly(Simplifier *s, const Core *value, const Cont *cont);
// Returns an equal context that can be used many times.
const Cont *share_cont(Simplifier *s, const Cont *cont);

#endif
