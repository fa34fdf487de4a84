// Traversal for passes that treat most kinds of expression alike.
#ifndef KERR_COMPILER_CORE_WALK_H
#define KERR_COMPILER_CORE_WALK_H

#include "compiler/core/core.h"

typedef void CoreVisitor(Core **slot, void *context);

// Visits the slot of each direct subexpression, in the order of the text.
void core_each_child(Core *expr, CoreVisitor *visit, void *context);

// The number of nodes, or some number above `limit` if there are more than that.
int core_count_nodes(Core *expr, int limit);

#endif
