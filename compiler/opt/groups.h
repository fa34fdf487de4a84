// Splitting bindings into recursive groups, and choosing where inlining stops in each.
#ifndef KERR_COMPILER_OPT_GROUPS_H
#define KERR_COMPILER_OPT_GROUPS_H

#include "compiler/base/graph.h"
#include "compiler/core/core.h"

// Note [Knots]
// Every thunk on a cycle of bindings is a loop breaker. So it is never inlined and never made
// strict: it stays a thunk with its own name, and if it needs itself it meets its own blackhole.

typedef struct {
    CoreBindVec binds; // Each one that is no loop breaker comes before its users.
    bool is_recursive;
} BindGroup;

typedef VEC(BindGroup) BindGroupVec;

// `edges[i]` lists the bindings that binding i mentions. A group comes after those that it needs.
// Sets is_loop_breaker on every variable.
BindGroupVec group_bindings(CoreBindVec binds, const IntVec *edges);

// Drops the globals that main does not reach, counts the uses of the others, and groups them.
BindGroupVec group_globals(CoreProgram *program);

// Lists the constants that the globals reach, or takes them out again. See Facts.is_constant.
void list_constants(CoreProgram *program);
void unlist_constants(CoreProgram *program);

#endif
