#include "compiler/opt/spine.h"

#include "compiler/opt/facts.h"
#include "compiler/opt/terms.h"

#include <limits.h>

Tracked *tracked_of(CoreVar *var) {
    return NOTE_OF(Tracked, var);
}

static int min(int a, int b) {
    return a < b ? a : b;
}

static void bind(Node *node, CoreVar *var) {
    *tracked_of(var) = (Tracked){var->rep != REP_VOID && !var->is_join, node->depth, -1, NULL};
    VEC_PUSH(node->bound, var);
}

static void bind_all(Node *node, CoreVarVec vars) {
    VEC_EACH (i, vars) {
        bind(node, vars.items[i]);
    }
}

// This and the other `add` functions return the least depth of the tracked variables that they
// meet.
static int add_atom(Node *node, Core *atom) {
    node->size++;
    if (atom->kind != CORE_VAR || !tracked_of(atom->var)->is_tracked) {
        return INT_MAX;
    }
    VEC_PUSH(node->atoms, atom);
    return tracked_of(atom->var)->depth;
}

static int add_args(Node *node, const Core *call) {
    int least = call->kind == CORE_APP ? add_atom(node, call->function) : INT_MAX;
    VEC_EACH (i, call->args) {
        least = min(least, add_atom(node, call->args.items[i]));
    }
    return least;
}

static int add_child(Node *parent, Core **slot, bool is_closure);

static int add_value(Node *node, const CoreVar *var, Core **value) {
    if ((*value)->kind == CORE_CON) {
        return add_args(node, *value);
    }
    if ((*value)->kind != CORE_LAMBDA) {
        return add_child(node, value, true);
    }
    bind_all(node, (*value)->params);
    return add_child(node, &(*value)->body, !var->is_join);
}

static int add_let(Node *node, Core *let) {
    VEC_EACH (i, let->binds) {
        bind(node, let->binds.items[i].var);
    }
    int least = INT_MAX;
    bool is_constant = true;
    VEC_EACH (i, let->binds) {
        CoreBind *binding = &let->binds.items[i];
        CoreKind kind = binding->value->kind;
        is_constant &= kind == CORE_LAMBDA || (kind == CORE_CON && !let->is_recursive);
        least = min(least, add_value(node, binding->var, &binding->value));
    }
    for (int i = 0; is_constant && least >= node->depth && i < let->binds.count; i++) {
        tracked_of(let->binds.items[i].var)->is_tracked = false;
    }
    return min(least, add_child(node, &let->body, false));
}

static int add_case(Node *node, Core *expr) {
    int least = add_child(node, &expr->scrutinee, false);
    if (expr->binder) {
        bind(node, expr->binder);
    }
    VEC_EACH (i, expr->alts) {
        bind_all(node, expr->alts.items[i].vars);
        least = min(least, add_child(node, &expr->alts.items[i].body, false));
    }
    return least;
}

static int add_expr(Node *node, Core *expr) {
    if (core_is_atom(expr)) {
        return add_atom(node, expr);
    }
    if (expr->kind == CORE_LET) {
        return add_let(node, expr);
    }
    return expr->kind == CORE_CASE ? add_case(node, expr) : add_args(node, expr);
}

static int add_child(Node *parent, Core **slot, bool is_closure) {
    Node *child = NEW(Node);
    *child = (Node){.slot = slot, .depth = parent->depth + 1, .size = 1, .is_closure = is_closure};
    int least = add_expr(child, *slot);
    parent->size += child->size;
    VEC_PUSH(parent->children, child);
    Node **last = &VEC_LAST(parent->children);
    if (parent->children.count > 1 && last[-1]->size > child->size) {
        last[0] = last[-1];
        last[-1] = child;
    }
    return least;
}

static void number_uses(Tree *tree, Node *node) {
    node->first = tree->uses.count;
    VEC_EACH (i, node->atoms) {
        if (tracked_of(node->atoms.items[i]->var)->is_tracked) {
            VEC_PUSH(tree->uses, node->atoms.items[i]->var);
        }
    }
    VEC_EACH (i, node->children) {
        number_uses(tree, node->children.items[i]);
    }
    node->end = tree->uses.count;
}

Tree tree_of_global(CoreVar *global) {
    Tree tree = {.root = NEW(Node)};
    tree.root->slot = &global->value;
    add_value(tree.root, global, &global->value);
    number_uses(&tree, tree.root);
    return tree;
}
