// Demands: how surely, and how deeply, an expression uses a variable.
#ifndef KERR_COMPILER_OPT_DEMAND_H
#define KERR_COMPILER_OPT_DEMAND_H

#include "compiler/core/core.h"

// Immutable. NULL is the demand on a variable that is not used at all.
typedef struct Demand {
    bool is_strict; // It is sure to be evaluated.
    bool is_whole;  // Any of its fields may be used, beside what `fields` says.
    bool is_boxed;  // The object itself is stored or passed on. Implies is_whole.
    CoreCon *con;   // If it is matched as a product.
    const struct Demand **fields;
} Demand;

extern const Demand demand_stored;   // Anything may happen to it, or nothing.
extern const Demand demand_forced;   // It is evaluated, and no more.
extern const Demand demand_returned; // It is evaluated and becomes the result.
extern const Demand demand_consumed; // It is evaluated, and used as an object.

const Demand *demand_product(CoreCon *con, const Demand **fields);
const Demand *demand_on_field(const Demand *demand, int index);
const Demand *demand_both(const Demand *a, const Demand *b);
const Demand *demand_lazily(const Demand *demand);

typedef struct {
    CoreVar *var;
    const Demand *demand;
} Need;

// The demands of one expression on its free variables. Immutable.
typedef struct {
    Need *items; // In order of variable id.
    int count;
    bool diverges; // It never returns, so it is as good as strict in everything.
} Needs;

Needs needs_one(CoreVar *var, const Demand *demand);
Needs needs_both(Needs a, Needs b);
Needs needs_either(Needs a, Needs b);
Needs needs_lazily(Needs needs);
bool needs_equal(Needs a, Needs b);

// Removes a variable, where it is bound, and returns the demand on it.
const Demand *needs_take(Needs *needs, CoreVar *var);

// How many variables have been crowded out so far. See Note [Crowded needs].
unsigned needs_crowded_out(void);

// What a call with all its arguments needs: of the parameters, and of the free variables.
typedef struct Signature {
    CoreVarVec params;
    Needs body; // Includes the parameters.
    Needs free;
    bool is_called;
} Signature;

#endif
