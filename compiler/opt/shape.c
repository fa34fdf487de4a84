#include "compiler/opt/shape.h"

#include "compiler/opt/demand.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/terms.h"

// Parameters are not taken apart past this many words in all.
enum {
    MAX_WORKER_WORDS = 14
};

const Shape shape_absent = {.kind = SHAPE_ABSENT};
const Shape shape_existing = {.kind = SHAPE_EXISTING};
static const Shape shape_evaluated = {.kind = SHAPE_EVALUATED};

Shape *shape_of_con(CoreCon *con) {
    Shape *shape = NEW(Shape);
    *shape = (Shape){.kind = SHAPE_CON, .con = con};
    shape->fields = NEW_ARRAY(const Shape *, con->fields.count);
    VEC_EACH (i, con->fields) {
        VEC_PUSH(shape->reps, con->fields.items[i].rep);
    }
    return shape;
}

int shape_width(const Shape *shape, Rep rep) {
    if (!shape || shape->kind == SHAPE_EVALUATED || shape->kind == SHAPE_EXISTING) {
        return rep != REP_VOID;
    }
    int width = 0;
    VEC_EACH (i, shape->reps) {
        width += shape_width(shape->fields[i], shape->reps.items[i]);
    }
    return width;
}

static bool same_head(const Shape *a, const Shape *b) {
    return a->kind == b->kind && a->con == b->con && a->reps.count == b->reps.count;
}

// An existing box may be taken apart: at worst the caller builds two words again.
static const Shape *meet_existing(const Shape *other) {
    return other->kind == SHAPE_CON && is_box(other->con) ? other : NULL;
}

const Shape *shape_meet(const Shape *a, const Shape *b) {
    if (a == b || a == &shape_absent || b == &shape_absent) {
        return a == &shape_absent ? b : a;
    }
    if (!a || !b) {
        return NULL;
    }
    if (a == &shape_existing || b == &shape_existing) {
        return meet_existing(a == &shape_existing ? b : a);
    }
    if (!same_head(a, b)) {
        return NULL;
    }
    Shape *meet = arena_copy(a, sizeof *a);
    meet->fields = NEW_ARRAY(const Shape *, a->reps.count);
    VEC_EACH (i, a->reps) {
        meet->fields[i] = shape_meet(a->fields[i], b->fields[i]);
    }
    return meet;
}

bool shape_equal(const Shape *a, const Shape *b) {
    if (a == b || !a || !b) {
        return a == b;
    }
    bool equal = same_head(a, b);
    for (int i = 0; equal && i < a->reps.count; i++) {
        equal = shape_equal(a->fields[i], b->fields[i]);
    }
    return equal;
}

bool may_split(CoreVar *function) {
    const Signature *signature = facts_of(function)->signature;
    return signature && signature->is_called && !signature->body.diverges &&
           function->pragma != INLINE_ALWAYS;
}

// `room` is how many more words the worker may take.
static const Shape *shape_for(const Demand *demand, Rep rep, bool is_evaluated, int *room) {
    if (!demand) {
        return rep == REP_VOID || rep == REP_OBJECT ? NULL : &shape_absent;
    }
    if (rep != REP_LAZY || !(demand->is_strict || is_evaluated)) {
        return NULL;
    }
    CoreCon *con = demand->con;
    int growth = con ? con->fields.count - 1 : 0;
    for (int i = 0; con && i < con->fields.count; i++) {
        growth -= !demand_on_field(demand, i);
    }
    if (!con || (demand->is_boxed && !is_box(con)) || growth > *room) {
        return is_evaluated ? NULL : &shape_evaluated;
    }
    *room -= growth;
    Shape *shape = shape_of_con(con);
    VEC_EACH (i, con->fields) {
        CoreField field = con->fields.items[i];
        shape->fields[i] = shape_for(demand_on_field(demand, i), field.rep, field.is_strict, room);
    }
    return shape;
}

void shape_params(CoreVarVec params) {
    int room = params.count < MAX_WORKER_WORDS ? MAX_WORKER_WORDS - params.count : 0;
    VEC_EACH (i, params) {
        CoreVar *param = params.items[i];
        Facts *facts = facts_of(param);
        facts->shape = shape_for(facts->demand, param->rep, param->is_evaluated, &room);
    }
}
