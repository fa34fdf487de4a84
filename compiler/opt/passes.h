// The optimiser's passes, one to a file. optimise.c gives their order.
#ifndef KERR_COMPILER_OPT_PASSES_H
#define KERR_COMPILER_OPT_PASSES_H

#include "compiler/core/core.h"

// Copies what main reaches, with a version of each overloaded binding for each tuple of constant
// dictionaries that it is used at.
void specialise_program(CoreProgram *program);

// Evaluates and unpacks strict fields, and expands the primitives that are only notation.
void normalise_program(CoreProgram *program);

// Copies higher-order library functions for the lines that call them, for cycle reports.
void borrow_user_sites(CoreProgram *program);

// Moves calls that give a number, or some other scalar, out of loops that they do not depend on.
void hoist_scalars(CoreProgram *program);

typedef enum {
    PHASE_QUICK,  // One round, inlining only what is tiny.
    PHASE_FUSE,   // foldrList and build stay as calls, and cancel where they meet.
    PHASE_INLINE, // They are inlined like anything else.
    PHASE_FINAL,  // Also reuses a matched constructor instead of building an equal one.
} Phase;

// Inlining, beta and case reduction, constant folding, arity raising and dead code removal.
// Afterwards every argument is an atom, which all the passes below rely on.
void simplify_program(CoreProgram *program, Phase phase);

// The same for phases 2 and 1, if the program has rules. Every other pass is in phase 0.
void simplify_early_phases(CoreProgram *program);

// Between these two, the simplifier applies the rules. The first needs a normalised program.
void attach_rules(CoreProgram *program);
void detach_rules(CoreProgram *program);

// Splits each join point that is only passed new constructors. Needs a simplified program.
void dispatch_jumps(CoreProgram *program);

// Copies each loop that takes SPEC for the patterns of constructors that its state has.
void copy_loops_by_pattern(CoreProgram *program);

// Marks the lambdas whose closures are applied at most once.
void mark_one_shot_lambdas(CoreProgram *program);

// Turns self recursion into a local loop inside a function that can be inlined.
void expose_loops(CoreProgram *program);

// Moves each let down to the branch that needs it.
void sink_lets(CoreProgram *program);

// Gives each branch that uses a small thunk its own copy of it.
void copy_thunks_into_branches(CoreProgram *program);

// Evaluates at once the thunks and arguments that are too cheap to be worth suspending.
void evaluate_cheap_thunks(CoreProgram *program);

// Finds how surely and how deeply each variable is used, and evaluates strict lets at once.
void analyse_strictness(CoreProgram *program);

// Finds the functions that always build their result. Needs analyse_strictness.
void analyse_results(CoreProgram *program);

// Splits functions into a worker on unboxed values and a wrapper to inline. Needs both analyses.
void split_functions(CoreProgram *program);

// Establishes Note [Prepared Core].
void prepare_program(CoreProgram *program);

// Packs variables into bundles where too many are live. Keeps Note [Prepared Core].
void bundle_variables(CoreProgram *program);

// A diagnostic: builds the arguments of a suspended call with it. Keeps Note [Prepared Core].
void build_argument_graphs(CoreProgram *program);

#endif
