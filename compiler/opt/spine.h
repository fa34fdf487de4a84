// Prepared Core as a tree in which each node's largest child comes last.
//
// Following the largest child from a node gives its spine. Any other child has at most half of the
// nodes, so a pass that rescans each of those takes n log n time in all. And since a spine's uses
// of variables are numbered in order, a variable is needed further along it exactly if its last use
// is.
#ifndef KERR_COMPILER_OPT_SPINE_H
#define KERR_COMPILER_OPT_SPINE_H

#include "compiler/core/core.h"

typedef struct Node Node;

// A lambda, or a constructor that a let builds, is part of its let. So code may go before any node.
struct Node {
    Core **slot;
    int depth;
    int size;
    bool is_closure;  // It is a thunk, or the body of a function that is no join point.
    CoreVec atoms;    // The node's own uses of variables.
    CoreVarVec bound; // What it binds, for any of its children.
    VEC(Node *) children;
    int first, end; // Its range of Tree.uses: its own, and then each child's.
};

// A variable is tracked if it takes up a word: it is no global, constant, join point or void.
typedef struct {
    Node *root;
    CoreVarVec uses; // Of the tracked variables.
} Tree;

// Kept as the variable's note.
typedef struct {
    bool is_tracked;
    int depth; // Of the node that binds it.
    // These two are the client's.
    int last_use;
    struct Item *item;
} Tracked;

Tracked *tracked_of(CoreVar *var);

Tree tree_of_global(CoreVar *global);

#endif
