// Finds the shape of each function's result: the constructors that it builds on every path, which
// its worker can return in pieces. A tail call of anything unknown has no shape, so no tail call
// that could be part of a loop stops being one.
#include "compiler/opt/demand.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/groups.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/shape.h"
#include "compiler/opt/terms.h"

enum {
    MAX_RESULT_WORDS = 6,
    MAX_NESTING = 2
};

// If not, a variable that one branch returns need not have the type that another builds.
static bool branches_agree;

static const Shape *result_of(const Core *expr);

// A parameter's shape may have absent or evaluated parts, which mean nothing in a result.
static const Shape *built_part(const Shape *shape, int depth) {
    if (!shape || shape->kind != SHAPE_CON || depth > MAX_NESTING || shape->reps.count == 0) {
        return NULL;
    }
    Shape *built = shape_of_con(shape->con);
    VEC_EACH (i, shape->reps) {
        built->fields[i] = built_part(shape->fields[i], depth + 1);
    }
    return built;
}

// The shape of a variable that is surely a constructor, and likely never to be allocated.
static const Shape *shape_of_atom(const Core *atom, int depth) {
    if (atom->kind != CORE_VAR || facts_of(atom->var)->signature) {
        return NULL;
    }
    Facts *facts = facts_of(atom->var);
    if (facts->is_constant && !facts->shape && is_product(atom->var->value->con)) {
        facts->shape = shape_of_con(atom->var->value->con);
    }
    const Shape *shape = built_part(facts->shape, depth);
    return shape && (!atom->var->is_global || is_box(shape->con) || depth == 0) ? shape : NULL;
}

static const Shape *shape_of_data(const Core *expr) {
    if (expr->kind == CORE_CON && (!is_product(expr->con) || expr->args.count == 0)) {
        return NULL;
    }
    Shape *shape = NEW(Shape);
    shape->kind = expr->kind == CORE_CON ? SHAPE_CON : SHAPE_TUPLE;
    shape->con = expr->kind == CORE_CON ? expr->con : NULL;
    shape->fields = NEW_ARRAY(const Shape *, expr->args.count);
    VEC_EACH (i, expr->args) {
        VEC_PUSH(shape->reps, core_arg_rep(expr->args.items[i]));
        shape->fields[i] = shape_of_atom(expr->args.items[i], 1);
    }
    return shape_width(shape, REP_LAZY) <= MAX_RESULT_WORDS ? shape : NULL;
}

// Entering a thunk is a tail call too, and a chain of them must not grow the stack.
static const Shape *result_of_var(const Core *atom) {
    const Shape *built = shape_of_atom(atom, 0);
    const Shape *passed = facts_of(atom->var)->shape;
    bool is_evaluated = atom->var->is_evaluated || (passed && passed->kind == SHAPE_EVALUATED);
    return !built && is_evaluated && branches_agree && atom->var->rep == REP_LAZY ? &shape_existing
                                                                                  : built;
}

static const Shape *result_of_call(const Core *call) {
    const Facts *callee = facts_of(callee_of(call));
    bool is_whole = callee->signature && callee->signature->params.count == call->args.count;
    return is_whole ? callee->shape : NULL;
}

// As with signatures, an inner loop carries on from the outer loop's last round.
static void declare_function(CoreBind bind) {
    bool *declared = NOTE_OF(bool, bind.var);
    if (*declared || !facts_of(bind.var)->signature) {
        return;
    }
    *declared = true;
    if (may_split(bind.var)) {
        shape_params(bind.value->params);
    }
    facts_of(bind.var)->shape = may_split(bind.var) || bind.var->is_join ? &shape_absent : NULL;
}

static bool update_shape(CoreBind bind) {
    Facts *facts = facts_of(bind.var);
    if (bind.value->kind != CORE_LAMBDA) {
        result_of(bind.value);
        return false;
    }
    const Shape *old = facts->shape;
    facts->shape = shape_meet(old, result_of(bind.value->body));
    return !shape_equal(old, facts->shape);
}

static void analyse_bindings(CoreBindVec binds, bool is_recursive) {
    VEC_EACH (i, binds) {
        CoreBind bind = binds.items[i];
        declare_function(bind);
        if (bind.value->kind == CORE_CON && !is_recursive) {
            facts_of(bind.var)->shape = shape_of_data(bind.value);
        }
    }
    for (bool changed = true; changed;) {
        changed = false;
        VEC_EACH (i, binds) {
            changed |= update_shape(binds.items[i]) && is_recursive;
        }
    }
}

// What is matched against a value in pieces is in pieces too.
static void shape_matched_vars(const Core *expr, const Shape *scrutinee) {
    bool is_pending = scrutinee == &shape_absent;
    if (expr->binder) {
        facts_of(expr->binder)->shape = scrutinee;
    }
    VEC_EACH (i, expr->alts) {
        const CoreAlt *alt = &expr->alts.items[i];
        bool matches = scrutinee && scrutinee->con == alt->con && !is_pending &&
                       scrutinee->reps.count == alt->vars.count;
        VEC_EACH (k, alt->vars) {
            facts_of(alt->vars.items[k])->shape = matches ? scrutinee->fields[k] : NULL;
        }
    }
}

static const Shape *result_of_case(const Core *expr) {
    shape_matched_vars(expr, result_of(expr->scrutinee));
    const Shape *shape = &shape_absent;
    VEC_EACH (i, expr->alts) {
        shape = shape_meet(shape, result_of(expr->alts.items[i].body));
    }
    return shape;
}

static const Shape *result_of(const Core *expr) {
    switch (expr->kind) {
    case CORE_VAR:
        return result_of_var(expr);
    case CORE_APP:
        return result_of_call(expr);
    case CORE_CON:
    case CORE_TUPLE:
        return shape_of_data(expr);
    case CORE_PRIM:
        return expr->prim->never_returns ? &shape_absent : NULL;
    case CORE_LAMBDA:
        result_of(expr->body);
        return NULL;
    case CORE_LET:
        analyse_bindings(expr->binds, expr->is_recursive);
        return result_of(expr->body);
    case CORE_CASE:
        return result_of_case(expr);
    default:
        return NULL;
    }
}

void analyse_results(CoreProgram *program) {
    branches_agree = !program->has_refinement;
    notes_clear();
    BindGroupVec groups = group_globals(program);
    VEC_EACH (i, groups) {
        analyse_bindings(groups.items[i].binds, groups.items[i].is_recursive);
    }
}
