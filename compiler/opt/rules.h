// The program's rewrite rules, once they have been specialised. See Note [Rules].
#ifndef KERR_COMPILER_OPT_RULES_H
#define KERR_COMPILER_OPT_RULES_H

#include "compiler/opt/simplifier.h"

// Kept in the Facts of the function at the head of `left`. Neither side is ever simplified.
typedef struct Rule {
    CoreVarVec params;
    Core *left, *right;
    int first_phase, last_phase;
    struct Rule *next;
} Rule;

// If a rule matches the function in its context, simplifies the result. Otherwise returns NULL.
Core *apply_rules(Simplifier *s, const Core *function, const Cont *cont);

#endif
