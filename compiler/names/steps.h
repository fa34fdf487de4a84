/* Statements with the variables that they bind and use, for the forms that regroup them: mdo and
 * rec, ApplicativeDo, and parallel comprehensions.
 *
 * A group of statements hands its variables on in a tuple. An entity has one binder, so the
 * pattern that takes the tuple apart binds new entities, and the later uses are changed to them. */
#ifndef KERR_COMPILER_NAMES_STEPS_H
#define KERR_COMPILER_NAMES_STEPS_H

#include "compiler/names/resolve.h"

typedef VEC(Name *) UseVec;

typedef struct Step {
    Stmt *stmt;
    EntityVec binders;
    UseVec uses; /* of local variables */
} Step;
typedef VEC(Step *) StepVec;

/* Resolves a statement, and leaves its variables in scope. */
Step *resolve_step(Scope *scope, Stmt *stmt);

StepVec steps_slice(StepVec steps, int from, int to);
StmtVec steps_stmts(StepVec steps);
EntityVec steps_binders(StepVec steps);
/* Adds their uses to `uses`. */
void steps_add_uses(StepVec steps, UseVec *uses);

/* For each of `variables`, a new entity that now has its uses in `later`, or NULL if it has none.
 */
EntityVec rebind_variables(EntityVec variables, UseVec later);

/* A tuple of the variables, of any size. A NULL in a pattern is `_`. Each use is added to `uses`.
 */
Expr *tuple_of_variables(EntityVec variables, Pos pos, UseVec *uses);
Pat *tuple_pattern(EntityVec variables, Pos pos);

/* How the variables of some steps reach the code after them. */
typedef struct Handover {
    Step *result; /* an expression: the tuple */
    Pat *pat;
} Handover;

Handover hand_over(StepVec steps, UseVec later, Pos pos);

/* recursive_do.c: resolves the statements of an mdo, or of a do with a rec, and ties each knot. */
StepVec resolve_recursive_steps(Scope *scope, StmtVec stmts, bool is_mdo);

/* applicative_do.c: runs independent steps side by side. The last step is an expression. */
Expr *arrange_applicatively(const Scope *scope, StepVec steps, Pos pos);

#endif
