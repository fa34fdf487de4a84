// Constraints, and the solver that proves them.
//
// Note [Generate, then solve]
// The checker follows OutsideIn(X) (Vytiniotis, Peyton Jones, Schrijvers and Sulzmann, 2011).
// Walking a program generates Wanted constraints, each in the Implication that says what may be
// assumed there. An equality that is plain at once is solved at once. The rest are solved when a
// binding is generalised or a top-level one ends, and defaulted when the module ends. Whatever is
// left is a message, so a mistake stops nothing. Kinds go through the same solver.
//
// Note [Untouchable unknowns]
// Under a given equality such as `a ~ Int`, an unknown from outside that must equal Int might be
// either Int or `a`. The solver does not guess: the constraint waits until code outside decides.
#ifndef KERR_COMPILER_TYPES_SOLVER_H
#define KERR_COMPILER_TYPES_SOLVER_H

#include "compiler/base/arena.h"
#include "compiler/types/declared.h"
#include "compiler/types/known.h"

enum {
    MAX_INSTANCE_DEPTH = 200,
    MAX_REDUCTION_DEPTH = 5000,
    MAX_SUPERCLASS_DEPTH = 32, // Only recursive superclasses go on for ever.
};

// A constraint that holds, in a list of all those in scope, innermost first.
typedef struct Given {
    Entity *class_entity; // NULL if it is quantified, or headed by a variable or a family.
    Type *predicate;
    Evidence *evidence;
    int level;
    const struct Given *next;
} Given;

typedef struct {
    Type *from, *to;
} Rewrite;

typedef VEC(Rewrite) RewriteVec;

// All that follows from the givens of a scope and those around it.
typedef struct {
    const Given *givens;
    RewriteVec rewrites; // Each from a variable, or from a family whose arguments none rewrites.
    RewriteVec absurd;   // Equalities that cannot hold, in code that cannot be reached.
    int touchable_level; // Shallower unknowns are untouchable.
    bool has_quantified;
    bool has_irreducible;
} Assumptions;

// A scope: rigid variables at its level, and what may be assumed in it.
typedef struct Implication {
    struct Implication *outer;
    int level;
    TypeVec predicates;
    EvidenceVec evidence; // One for each predicate.
    bool is_inferring;    // It is a binding group whose context is still to be inferred.

    // givens.c keeps these. They hold while the predicates and their unknowns are unchanged.
    const Assumptions *assumptions, *outer_assumptions;
    TypeVec unknowns;
    unsigned epoch;
} Implication;

// What needs a constraint, for messages: a name, or else a phrase such as "this literal".
typedef struct {
    Pos pos;
    Symbol name;
    const char *phrase;
    bool is_call; // A call stack that it needs gains an entry for it.
} Origin;

// Two types that must be equal.
typedef struct {
    Pos pos;
    Type *expected, *found;
    const char *headline;   // What to say in place of "type mismatch", or NULL.
    const AstType *written; // If they are kinds: the type that has the one found.
} Mismatch;

typedef enum {
    CLASH_DIFFERENT,
    CLASH_KINDS,
    CLASH_INFINITE,
    CLASH_ESCAPE,
    CLASH_POLYMORPHIC,
    CLASH_UNLIFTED,
    CLASH_UNTOUCHABLE,
} ClashKind;

// The innermost parts of a mismatch that are not equal, or not yet.
typedef struct {
    ClashKind kind;
    Type *expected, *found;
    Type *culprit; // The variable that would escape.
} Clash;

// A top-level binding or an instance. One mistake in it excuses the ambiguities that may follow.
typedef struct {
    bool has_error;
    VEC(const struct Wanted *) reported;
} Unit;

typedef struct Wanted {
    Implication *scope;
    Unit *unit;
    Origin origin;
    const char *message; // If not NULL, it can never be solved, and this is why.

    Type *predicate; // NULL for an equality.
    Evidence *evidence;
    const struct Wanted *whole; // The constraint whose instance needs it, or NULL.
    int depth;                  // The length of that chain.
    int size; // If it has a `whole`: the size of its predicate, for a quick comparison.

    const Mismatch *mismatch; // For an equality, with `clash`.
    Clash clash;
} Wanted;

typedef VEC(Wanted *) WantedVec;

// An expression or variable that is looked at once its type is as solved as it will be.
typedef struct {
    Pos pos;
    Type *type;
    const Expr *hole; // Or NULL, if its representation must be fixed.
} Pending;

typedef enum {
    WILDCARDS_FORBIDDEN,
    WILDCARDS_ALLOWED,
} Wildcards;

// The state of one run of checking, over a module, a declaration or a library binding.
typedef struct Checker {
    Module *module;
    Implication *scope; // Code that opens a scope keeps this first, and puts it back at the end.
    Unit *unit;
    WantedVec wanted; // A stack: each binding works on those added since it began.
    VEC(Pending) pending;
    Wildcards wildcards;
    bool is_in_liberal_synonym; // Synonyms in its arguments are expanded after it.
    bool is_finishing;          // No more code is coming that could solve an unknown.
    bool keeps_kinds_open;      // As if under PolyKinds.
    bool has_levity;            // Some rigid variable is a representation.

    int unlifted_variables; // How many the patterns so far have bound.
    int births;             // See Note [Closed bindings].
    int oldest_open_use;
} Checker;

static inline bool has_extension(const Checker *checker, Extension extension) {
    return extension_on(checker->module->ast->extensions, extension);
}

// givens.c

Checker checker_new(Module *module);
// Opens a scope one level deeper, and returns the one to put back.
Implication *enter_scope(Checker *checker);
// Assumes a predicate in a scope that was just entered. The evidence of an equality may be NULL.
void assume_given(Implication *scope, Type *predicate, Evidence *evidence);
// Assumes each predicate, with a new dictionary that it appends to `dictionaries`.
void assume_all(Implication *scope, TypeVec predicates, DictionaryVec *dictionaries);
const Assumptions *assumptions_in(Implication *scope);
void forget_assumptions(void);
// Drops the predicates that others imply.
TypeVec minimal_context(TypeVec predicates);

// equalities.c

// Adds a given equality, in a scope at this level.
void assume_equal(Assumptions *assumptions, int level, Type *a, Type *b);

// reduce.c

// Applies the given equalities and the equations of families, all through the type.
// `assumptions` may be NULL.
Type *normalise(const Assumptions *assumptions, Type *type);

// unify.c

Type *fresh_of_kind(const Checker *checker, Type *kind);
// The type of a lifted value.
Type *fresh_type(const Checker *checker);
// The type of an expression, which may be unlifted.
Type *fresh_open_type(const Checker *checker);
void solve_unknown(Type *unknown, Type *solution);
// Counts the calls of solve_unknown, so that the solver can tell when it has got further.
unsigned solved_unknown_count(void);
void unify(Checker *checker, Pos pos, Type *expected, Type *found);
void want_equal(Checker *checker, Mismatch mismatch);
// Solves the unknowns that an implied equality decides, and wants nothing if it cannot yet.
// Returns false if the equality can never hold, which becomes a message.
bool improve_equal(Checker *checker, Mismatch mismatch);
void retry_equality(Checker *checker, const Wanted *wanted);
// Makes the type a function if it can be one.
bool expect_function(Checker *checker, Pos pos, Type *type, Type **parameter, Type **result);
// Makes the type lifted, or reports that `what` cannot have such a type.
void require_lifted(Checker *checker, Pos pos, Type *type, const char *what);
void lower_levels(Type *type, int level);

// solve.c

Wanted *wanted_new(Checker *checker, Origin origin);
Evidence *want(Checker *checker, Type *predicate, Origin origin);
// Wants a builtin class of one parameter.
Evidence *want_class(Checker *checker, const char *name, Type *type, Origin origin);
// Records a mistake that needs no solving.
void want_impossible(Checker *checker, Pos pos, const char *message);
// Starts on a constraint that `whole` needs, and returns its evidence.
Evidence *want_part(Checker *checker, const Wanted *whole, Type *predicate);
// The constraint further up the chain that is this very one, or NULL.
const Wanted *find_repetition(const Wanted *wanted);
bool solve_by_quantified(Checker *checker, const Wanted *wanted, Type *predicate);
// Solves what it can of the constraints from `first` on, and leaves the rest there.
void solve_wanted(Checker *checker, int first);

// builtin_classes.c and coercible.c. Each returns whether it has dealt with the constraint.

bool solve_builtin(Checker *checker, const Wanted *wanted);
bool solve_implicit(Checker *checker, const Wanted *wanted);
bool solve_coercible(Checker *checker, const Wanted *wanted);
bool is_call_stack(Type *predicate);
bool has_call_stack(Implication *scope);
Type *implicit_predicate(Symbol name, Type *type);

// improve.c

// Solves the unknowns of a stuck constraint that dependencies decide, given the `stuck` ones before
// it. Returns false if they contradict it.
bool improve(Checker *checker, const Wanted *wanted, WantedVec stuck);
bool dependency_side_has(uint64_t side, int position);
// Like type_match, for the arguments of two predicates on one side of a dependency.
bool dependency_side_matches(uint64_t side, TypeVec patterns, TypeVec targets, Substitution found);

// defaults.c

// Solves every constraint, by defaulting if need be, and reports those that cannot be.
void solve_all(Checker *checker);
void check_default_declaration(Decl *decl, Module *module);

// report.c

// Its predicate, or the equality that is stuck.
Type *wanted_type(const Wanted *wanted);
const char *describe_origin(Origin origin);
const char *describe_mismatch(const Mismatch *mismatch, const Clash *clash);
// Reports the constraints from `first` on, and drops them.
void report_unsolved(Checker *checker, int first);
// Whether any constraint from `first` on can never be solved.
bool any_refused(const Checker *checker, int first);

// holes.c

void report_hole(const Checker *checker, const Expr *hole, Type *type);

#endif
