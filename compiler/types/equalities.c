// Turns given equalities into rewrites, each from a variable or a family that is stuck.
//
// The rewrites never form a cycle, as each new one is between normal forms and passes an occurs
// check. When one makes the arguments of an earlier one rewritable, that one is added afresh.
#include "compiler/types/solver.h"

enum {
    MAX_BROKEN_CYCLES = 8 // For one equality such as a ~ [F a], whose consequences may not end.
};

typedef struct {
    Assumptions *assumptions;
    int level;
    RewriteVec waiting;
    int broken_cycles;
    Type *from; // Of the rewrite being added.
} Completion;

static void postpone(Completion *completion, Type *a, Type *b) {
    VEC_PUSH(completion->waiting, ((Rewrite){a, b}));
}

static bool is_equal_to(Type *part, void *other) {
    return type_equal(part, other);
}

static bool contains(Type *type, Type *part) {
    return type_any(type, is_equal_to, part);
}

// Names each family that contains `from`, so that a ~ [F a] becomes a ~ [b] and F a ~ b.
static Type *break_cycle(Type *type, void *context) {
    Completion *completion = context;
    type = type_resolve(type);
    if (type->tag != TYPE_FAMILY || type_equal(type, completion->from) ||
        !contains(type, completion->from)) {
        return type_map(type, break_cycle, completion);
    }
    Type *name = type_variable(TYPE_RIGID, NULL, type_kind(type), 0);
    if (completion->broken_cycles++ < MAX_BROKEN_CYCLES) {
        postpone(completion, type, name);
    }
    return name;
}

// An equality that only names a variable of its own scope tells nothing of the types outside.
static bool is_local_name(const Completion *completion, const Type *type) {
    return type->tag == TYPE_RIGID && type->level == completion->level;
}

static void add_absurd(Completion *completion, Type *a, Type *b) {
    VEC_PUSH(completion->assumptions->absurd, ((Rewrite){a, b}));
    completion->assumptions->touchable_level = completion->level;
}

static void add_rewrite(Completion *completion, Type *from, Type *to) {
    completion->from = from;
    to = contains(to, from) ? break_cycle(to, completion) : to;
    if (contains(to, from)) {
        add_absurd(completion, from, to);
        return;
    }
    Assumptions *assumptions = completion->assumptions;
    RewriteVec kept = {0};
    VEC_EACH (i, assumptions->rewrites) {
        Rewrite rewrite = assumptions->rewrites.items[i];
        if (rewrite.from->tag == TYPE_FAMILY && contains(rewrite.from, from)) {
            postpone(completion, rewrite.from, rewrite.to);
        } else {
            VEC_PUSH(kept, rewrite);
        }
    }
    VEC_PUSH(kept, ((Rewrite){from, to}));
    assumptions->rewrites = kept;
    if (!is_local_name(completion, from)) {
        assumptions->touchable_level = completion->level;
    }
    postpone(completion, type_kind(from), type_kind(to));
}

// How much better it is to rewrite this type than to rewrite to it; 0 if it cannot be rewritten.
static int rewriting_rank(const Completion *completion, Type *type, Type *other) {
    enum {
        FAMILY = 1 << 29,
        LOCAL_NAME = 1 << 30
    };
    if (type->tag == TYPE_FAMILY) {
        return FAMILY + contains(type, other);
    }
    if (!type_is_variable(type)) {
        return 0;
    }
    if (is_local_name(completion, type) && !contains(other, type)) {
        return LOCAL_NAME;
    }
    return 1 + (type->level < FAMILY / 2 ? type->level : 0);
}

static bool take_apart(Completion *completion, Type *a, Type *b) {
    if (a->tag == TYPE_APP && b->tag == TYPE_APP) {
        if (type_head(a) && type_head(b) && type_head(a) != type_head(b)) {
            return false;
        }
        postpone(completion, a->right, b->right);
        postpone(completion, a->left, b->left);
        return true;
    }
    if (a->tag != TYPE_CON || b->tag != TYPE_CON || a->con != b->con) {
        return false;
    }
    VEC_EACH (i, a->args) {
        postpone(completion, a->args.items[i], b->args.items[i]);
    }
    return true;
}

void assume_equal(Assumptions *assumptions, int level, Type *first, Type *second) {
    Completion completion = {.assumptions = assumptions, .level = level};
    postpone(&completion, first, second);
    postpone(&completion, type_kind(first), type_kind(second));
    while (completion.waiting.count > 0) {
        effort_step();
        Rewrite next = VEC_POP(completion.waiting);
        Type *a = normalise(assumptions, next.from);
        Type *b = normalise(assumptions, next.to);
        if (type_equal(a, b)) {
            continue;
        }
        int rank = rewriting_rank(&completion, a, b);
        int other_rank = rewriting_rank(&completion, b, a);
        if (rank > 0 || other_rank > 0) {
            add_rewrite(&completion, rank >= other_rank ? a : b, rank >= other_rank ? b : a);
        } else if (!take_apart(&completion, a, b)) {
            add_absurd(&completion, a, b);
        }
    }
}
