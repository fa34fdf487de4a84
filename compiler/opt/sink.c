// A let moves to the deepest place that still covers all its uses, so that other branches do not
// allocate it. It never enters a lambda, a loop or another thunk.
#include "compiler/core/walk.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

// Somewhere a let can be put. Places form a tree, cut into regions that a let cannot enter.
typedef struct Place {
    Core **slot;
    struct Place *parent;
    struct Place *region; // The topmost place of its region.
    int depth;
} Place;

typedef struct {
    const Place *region; // Of its binding. NULL if it does not move.
    Place *cover;        // The deepest place above all its uses so far.
} Mover;

static void sink(Core **slot, void *place);

static Place *place_within(Place *parent, Core **slot) {
    Place *place = NEW(Place);
    *place = (Place){slot, parent, parent->region, parent->depth + 1};
    return place;
}

static void sink_in_region(Place *parent, Core **slot) {
    Place *place = NEW(Place);
    *place = (Place){slot, parent, place, parent ? parent->depth + 1 : 0};
    sink(slot, place);
}

static Place *common_ancestor(Place *a, Place *b) {
    while (a != b) {
        if (a->depth > b->depth) {
            a = a->parent;
        } else {
            b = b->parent;
        }
    }
    return a;
}

static void record_use(CoreVar *var, Place *place) {
    Mover *mover = NOTE_OF(Mover, var);
    if (!mover->region) {
        return;
    }
    while (place->region != mover->region) {
        place = place->region->parent;
    }
    mover->cover = mover->cover ? common_ancestor(mover->cover, place) : place;
}

static void sink_in_value(Core **value, Place *place) {
    if ((*value)->kind == CORE_CON) {
        core_each_child(*value, sink, place);
    } else {
        sink_in_region(place, (*value)->kind == CORE_LAMBDA ? &(*value)->body : value);
    }
}

// Inner lets are placed first, so an outer one that goes to the same place wraps them.
static void move_let(Core **slot, Place *place) {
    Core *let = *slot;
    VEC_EACH (i, let->binds) {
        NOTE_OF(Mover, let->binds.items[i].var)->region = place->region;
    }
    *slot = let->body;
    sink(slot, place);
    Place *target = NULL;
    VEC_EACH (i, let->binds) {
        Mover *mover = NOTE_OF(Mover, let->binds.items[i].var);
        if (mover->cover) {
            target = target ? common_ancestor(target, mover->cover) : mover->cover;
        }
        mover->region = NULL;
    }
    if (!target) {
        return;
    }
    let->body = *target->slot;
    *target->slot = let;
    VEC_EACH (i, let->binds) {
        sink_in_value(&let->binds.items[i].value, target);
    }
}

static void keep_let(Core *let, Place *place) {
    VEC_EACH (i, let->binds) {
        CoreBind *bind = &let->binds.items[i];
        if (bind->var->is_join && !let->is_recursive) {
            sink(&bind->value->body, place_within(place, &bind->value->body));
        } else {
            sink_in_value(&bind->value, place);
        }
    }
    sink(&let->body, place_within(place, &let->body));
}

static void sink(Core **slot, void *place) {
    Core *expr = *slot;
    if (expr->kind == CORE_VAR) {
        record_use(expr->var, place);
    } else if (expr->kind == CORE_LAMBDA) {
        sink_in_region(place, &expr->body);
    } else if (expr->kind == CORE_LET) {
        CoreVar *first = expr->binds.items[0].var;
        if (first->is_join || facts_of(first)->is_selection) {
            keep_let(expr, place);
        } else {
            move_let(slot, place);
        }
    } else if (expr->kind == CORE_CASE) {
        sink_in_region(place, &expr->scrutinee);
        VEC_EACH (i, expr->alts) {
            Core **body = &expr->alts.items[i].body;
            sink(body, place_within(place, body));
        }
    } else {
        core_each_child(expr, sink, place);
    }
}

void sink_lets(CoreProgram *program) {
    notes_clear();
    VEC_EACH (i, program->globals) {
        sink_in_region(NULL, &program->globals.items[i]->value);
    }
}
