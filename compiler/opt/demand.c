#include "compiler/opt/demand.h"

#include "compiler/opt/facts.h"

#include <string.h>

enum {
    MAX_DEPTH = 3, // Products are followed this deep, which keeps those of a recursive type finite.
    MAX_NEEDS = 100, // See Note [Crowded needs].
};

const Demand demand_stored = {.is_whole = true, .is_boxed = true};
const Demand demand_forced = {.is_strict = true};
const Demand demand_returned = {.is_strict = true, .is_whole = true};
const Demand demand_consumed = {.is_strict = true, .is_whole = true, .is_boxed = true};

static const Demand unused = {0};

static const Demand *own_field(const Demand *demand, int index) {
    return demand->con ? demand->fields[index] : NULL;
}

static Demand *with_new_fields(Demand demand) {
    demand.fields = demand.con ? NEW_ARRAY(const Demand *, demand.con->fields.count) : NULL;
    return arena_copy(&demand, sizeof demand);
}

static const Demand *cut(const Demand *demand, int depth) {
    if (!demand || !demand->con) {
        return demand;
    }
    if (depth == 0) {
        return demand->is_strict ? &demand_consumed : &demand_stored;
    }
    Demand *result = with_new_fields(*demand);
    VEC_EACH (i, demand->con->fields) {
        result->fields[i] = cut(demand->fields[i], depth - 1);
    }
    return result;
}

const Demand *demand_product(CoreCon *con, const Demand **fields) {
    Demand *demand = NEW(Demand);
    *demand = (Demand){.is_strict = true, .con = con, .fields = fields};
    return cut(demand, MAX_DEPTH);
}

const Demand *demand_on_field(const Demand *demand, int index) {
    if (!demand) {
        return NULL;
    }
    return demand_both(own_field(demand, index), demand->is_whole ? &demand_stored : NULL);
}

static bool types_differ(const Demand *a, const Demand *b) {
    return a->con && b->con && a->con != b->con;
}

const Demand *demand_both(const Demand *a, const Demand *b) {
    if (!a || !b || a == b) {
        return a ? a : b;
    }
    if (types_differ(a, b)) {
        return a->is_strict || b->is_strict ? &demand_consumed : &demand_stored;
    }
    Demand *both = with_new_fields((Demand){.is_strict = a->is_strict || b->is_strict,
                                            .is_whole = a->is_whole || b->is_whole,
                                            .is_boxed = a->is_boxed || b->is_boxed,
                                            .con = a->con ? a->con : b->con});
    for (int i = 0; both->con && i < both->con->fields.count; i++) {
        both->fields[i] = demand_both(own_field(a, i), own_field(b, i));
    }
    return both;
}

// If `b` is from a branch that fails, it spoils no strictness, and its need for a box is ignored.
static const Demand *demand_either(const Demand *a, const Demand *b, bool b_diverges) {
    if (a == b || (!b && (b_diverges || !a->is_strict))) {
        return a;
    }
    a = a ? a : &unused;
    b = b ? b : &unused;
    if (types_differ(a, b)) {
        return &demand_stored;
    }
    Demand *either =
        with_new_fields((Demand){.is_strict = a->is_strict && (b->is_strict || b_diverges),
                                 .is_whole = a->is_whole || b->is_whole,
                                 .is_boxed = a->is_boxed || (b->is_boxed && !b_diverges),
                                 .con = a->con ? a->con : b->con});
    for (int i = 0; either->con && i < either->con->fields.count; i++) {
        either->fields[i] = demand_either(own_field(a, i), own_field(b, i), b_diverges);
    }
    return either;
}

const Demand *demand_lazily(const Demand *demand) {
    return demand_either(demand, NULL, false);
}

static bool demand_equal(const Demand *a, const Demand *b) {
    if (a == b || !a || !b) {
        return a == b;
    }
    bool equal = a->is_strict == b->is_strict && a->is_whole == b->is_whole &&
                 a->is_boxed == b->is_boxed && a->con == b->con;
    for (int i = 0; equal && a->con && i < a->con->fields.count; i++) {
        equal = demand_equal(a->fields[i], b->fields[i]);
    }
    return equal;
}

Needs needs_one(CoreVar *var, const Demand *demand) {
    if (!demand || var->is_global) {
        return (Needs){0};
    }
    return (Needs){arena_copy(&(Need){var, demand}, sizeof(Need)), 1, false};
}

typedef enum {
    MERGE_BOTH,
    MERGE_EITHER,
    MERGE_EITHER_OR_FAILURE
} Merge;

// Note [Crowded needs]
// Each step copies a list of needs, so long lists would take quadratic time and memory. When one
// grows too long, half of its variables are crowded out. Such a variable counts as stored wherever
// it is bound, which is always safe, and lists mention it again only if they are strict in it.
static unsigned crowded_out;

unsigned needs_crowded_out(void) {
    return crowded_out;
}

static Needs shorten(Needs needs) {
    int excess = needs.count - MAX_NEEDS / 2;
    for (int i = 0; i < excess; i++) {
        Facts *facts = facts_of(needs.items[i].var);
        crowded_out += !facts->is_crowded_out;
        facts->is_crowded_out = true;
    }
    return (Needs){needs.items + excess, needs.count - excess, needs.diverges};
}

static Needs merge(Needs a, Needs b, Merge how) {
    Needs merged = {.items = NEW_ARRAY(Need, a.count + b.count)};
    for (int i = 0, k = 0; i < a.count || k < b.count;) {
        bool in_a = i < a.count && (k == b.count || a.items[i].var->id <= b.items[k].var->id);
        CoreVar *var = in_a ? a.items[i].var : b.items[k].var;
        const Demand *x = in_a ? a.items[i++].demand : NULL;
        const Demand *y = k < b.count && b.items[k].var == var ? b.items[k++].demand : NULL;
        const Demand *demand = how == MERGE_BOTH
                                   ? demand_both(x, y)
                                   : demand_either(x, y, how == MERGE_EITHER_OR_FAILURE);
        if (demand->is_strict || !facts_of(var)->is_crowded_out) {
            merged.items[merged.count++] = (Need){var, demand};
        }
    }
    return merged.count > MAX_NEEDS ? shorten(merged) : merged;
}

Needs needs_both(Needs a, Needs b) {
    Needs both = a.count == 0 ? b : a;
    if (a.count && b.count) {
        both = merge(a, b, MERGE_BOTH);
    }
    both.diverges = a.diverges || b.diverges;
    return both;
}

Needs needs_either(Needs a, Needs b) {
    if (a.diverges != b.diverges) {
        return a.diverges ? merge(b, a, MERGE_EITHER_OR_FAILURE)
                          : merge(a, b, MERGE_EITHER_OR_FAILURE);
    }
    Needs either = merge(a, b, MERGE_EITHER);
    either.diverges = a.diverges;
    return either;
}

Needs needs_lazily(Needs needs) {
    for (int i = 0; i < needs.count; i++) {
        if (needs.items[i].demand->is_strict) {
            return merge(needs, (Needs){0}, MERGE_EITHER);
        }
    }
    return (Needs){needs.items, needs.count, false};
}

bool needs_equal(Needs a, Needs b) {
    bool equal = a.count == b.count && a.diverges == b.diverges;
    for (int i = 0; equal && i < a.count; i++) {
        equal =
            a.items[i].var == b.items[i].var && demand_equal(a.items[i].demand, b.items[i].demand);
    }
    return equal;
}

static const Demand *remove_need(Needs *needs, const CoreVar *var) {
    for (int i = needs->count - 1; i >= 0; i--) {
        if (needs->items[i].var == var) {
            const Need *old = needs->items;
            if (i < --needs->count) {
                needs->items = arena_copy(old, sizeof(Need) * (size_t)needs->count);
                memcpy(needs->items + i, old + i + 1, sizeof(Need) * (size_t)(needs->count - i));
            }
            return old[i].demand;
        }
    }
    return NULL;
}

const Demand *needs_take(Needs *needs, CoreVar *var) {
    const Demand *listed = remove_need(needs, var);
    return demand_both(listed, facts_of(var)->is_crowded_out ? &demand_stored : NULL);
}
