/* ApplicativeDo, after Marlow and others, "Desugaring Haskell's do-notation into applicative
 * operations" (2016). The steps are cut into segments that share no variable, which are joined with
 * <*>. A lone segment is cut in two, which are joined with >>=. No effect changes its place.
 *
 * `tail` is always what follows the steps: at least the expression that ends the block. */
#include "compiler/names/steps.h"

typedef VEC(StepVec) SegmentVec;

typedef struct Tail {
    StmtVec stmts;
    UseVec uses;
} Tail;

static StmtVec arrange(const Scope *scope, StepVec steps, Tail tail);

/* Matching such a pattern may diverge, which would stop the statements after it. */
static bool is_strict_bind(const Stmt *stmt) {
    const Pat *pat = stmt->kind == STMT_BIND ? stmt->pat : NULL;
    while (pat && (pat->kind == PAT_AS || pat->kind == PAT_SIGNATURE || pat->kind == PAT_VIEW)) {
        pat = pat->inner;
    }
    return pat && pat->kind != PAT_VAR && pat->kind != PAT_WILDCARD && pat->kind != PAT_LAZY;
}

static bool has_only_lets(StepVec steps) {
    VEC_EACH (i, steps) {
        if (steps.items[i]->stmt->kind != STMT_LET) {
            return false;
        }
    }
    return true;
}

/* By step: the last step that uses one of its variables, or else itself. */
static int *last_users(StepVec steps) {
    int *last = NEW_ARRAY(int, steps.count);
    Map binder_of = {0};
    VEC_EACH (i, steps) {
        last[i] = i;
        VEC_EACH (j, steps.items[i]->uses) {
            int *binder = map_get(&binder_of, steps.items[i]->uses.items[j]->entity);
            if (binder) {
                *binder = i;
            }
        }
        VEC_EACH (j, steps.items[i]->binders) {
            map_put(&binder_of, steps.items[i]->binders.items[j], &last[i]);
        }
    }
    return last;
}

static SegmentVec independent_segments(StepVec steps) {
    const int *last = last_users(steps);
    SegmentVec segments = {0};
    int from = 0;
    int reach = 0;
    VEC_EACH (i, steps) {
        reach = last[i] > reach ? last[i] : reach;
        if (i + 1 < steps.count && (reach > i || is_strict_bind(steps.items[i]->stmt))) {
            continue;
        }
        StepVec segment = steps_slice(steps, from, i + 1);
        if (segments.count > 0 && has_only_lets(segment)) {
            VEC_LAST(segments).count += segment.count;
        } else {
            VEC_PUSH(segments, segment);
        }
        from = i + 1;
    }
    return segments;
}

static bool is_library(const Scope *scope, const Expr *expr, const char *name) {
    return expr->kind == EXPR_VAR &&
           expr->name.entity == library_entity(scope, "Prelude", name, expr->pos);
}

/* The x of a tail that is just `return x`, `pure x`, `return $ x` or `pure $ x`, or NULL. */
static Expr *returned_value(const Scope *scope, StmtVec tail) {
    const Expr *call = tail.items[0]->expr;
    if (tail.count > 1 || call->kind != EXPR_APP) {
        return NULL;
    }
    bool uses_dollar = is_library(scope, call->app.function, "$");
    const Expr *function = uses_dollar ? call->app.args.items[0] : call->app.function;
    bool returns = is_library(scope, function, "return") || is_library(scope, function, "pure");
    return returns && call->app.args.count == 1 + uses_dollar ? VEC_LAST(call->app.args) : NULL;
}

static StmtVec prepend(Stmt *first, StmtVec rest) {
    StmtVec stmts = {0};
    VEC_PUSH(stmts, first);
    VEC_EACH (i, rest) {
        VEC_PUSH(stmts, rest.items[i]);
    }
    return stmts;
}

static StmtVec arrange_segment(const Scope *scope, StepVec steps, Tail tail);

/* The segment as one statement, `pattern <- action`. */
static Stmt *segment_as_bind(const Scope *scope, StepVec segment, Tail *tail) {
    Stmt *first = segment.items[0]->stmt;
    Pos pos = first->pos;
    if (segment.count > 1 || first->kind == STMT_LET) {
        Handover handover = hand_over(segment, tail->uses, pos);
        Stmt *result = handover.result->stmt;
        result->expr = library_call(scope, "Prelude", "pure", pos, EXPRS(result->expr));
        Tail inner = {prepend(result, (StmtVec){0}), handover.result->uses};
        return stmt_bind(handover.pat, expr_do(pos, arrange_segment(scope, segment, inner)));
    }
    if (first->kind == STMT_EXPR) {
        return stmt_bind(pat_new(PAT_WILDCARD, pos), first->expr);
    }
    if (!pattern_is_refutable(first->pat)) {
        return first;
    }
    /* Only a statement can call `fail`. */
    Entity *value = made_up_variable(symbol("value"), pos);
    Expr *action = library_call(scope, "Prelude", "pure", pos, EXPRS(expr_of_entity(value, pos)));
    tail->stmts = prepend(stmt_bind(first->pat, action), tail->stmts);
    return stmt_bind(pat_named(PAT_VAR, entity_name(value, pos)), first->expr);
}

/* (\p q -> x) <$> a <*> b, or join ((\p q -> tail) <$> a <*> b) */
static StmtVec side_by_side(const Scope *scope, SegmentVec segments, Tail tail) {
    PatVec pats = {0};
    ExprVec actions = {0};
    VEC_EACH (i, segments) {
        const Stmt *bind = segment_as_bind(scope, segments.items[i], &tail);
        VEC_PUSH(pats, bind->pat);
        VEC_PUSH(actions, bind->expr);
    }
    Pos pos = segments.items[0].items[0]->stmt->pos;
    Expr *value = returned_value(scope, tail.stmts);
    Expr *result = expr_lambda(pos, pats, value ? value : expr_do(pos, tail.stmts));
    VEC_EACH (i, actions) {
        result = library_call(scope, "Prelude", i == 0 ? "fmap" : "<*>", actions.items[i]->pos,
                              EXPRS(result, actions.items[i]));
    }
    if (!value) {
        result = library_call(scope, "Control.Monad", "join", pos, EXPRS(result));
    }
    return prepend(stmt_action(result), (StmtVec){0});
}

static bool uses_any(const Step *step, const Map *variables) {
    VEC_EACH (i, step->uses) {
        if (map_get(variables, step->uses.items[i]->entity)) {
            return true;
        }
    }
    return false;
}

/* Finds where to cut a lone segment: after the binds at its start, if several are independent.
 * The lets among them move to the front, which changes `steps`. */
static int choose_cut(StepVec *steps) {
    StepVec reordered = {0};
    StepVec binds = {0};
    Map bound = {0};
    int taken = 0;
    for (; taken < steps->count; taken++) {
        Step *step = steps->items[taken];
        if (step->stmt->kind == STMT_EXPR || is_strict_bind(step->stmt) || uses_any(step, &bound)) {
            break;
        }
        VEC_PUSH(*(step->stmt->kind == STMT_LET ? &reordered : &binds), step);
        for (int i = 0; step->stmt->kind == STMT_BIND && i < step->binders.count; i++) {
            map_put(&bound, step->binders.items[i], step);
        }
    }
    int lets = reordered.count;
    if (binds.count < 2) {
        return 1;
    }
    VEC_EACH (i, binds) {
        VEC_PUSH(reordered, binds.items[i]);
    }
    for (int i = taken; i < steps->count; i++) {
        VEC_PUSH(reordered, steps->items[i]);
    }
    *steps = reordered;
    return lets > 0 ? lets : taken;
}

static StmtVec arrange_segment(const Scope *scope, StepVec steps, Tail tail) {
    Stmt *first = steps.items[0]->stmt;
    if (steps.count == 1) {
        if (first->kind == STMT_LET || is_strict_bind(first) ||
            !returned_value(scope, tail.stmts)) {
            return prepend(first, tail.stmts);
        }
        return side_by_side(scope, (SegmentVec){&steps, 1, 0}, tail);
    }
    int cut = choose_cut(&steps);
    if (cut == steps.count) {
        return arrange(scope, steps, tail);
    }
    StepVec after = steps_slice(steps, cut, steps.count);
    Tail rest = {arrange(scope, after, tail), tail.uses};
    rest.uses.capacity = 0; /* so that it is copied, not grown in place */
    steps_add_uses(after, &rest.uses);
    return arrange(scope, steps_slice(steps, 0, cut), rest);
}

static StmtVec arrange(const Scope *scope, StepVec steps, Tail tail) {
    SegmentVec segments = independent_segments(steps);
    return segments.count == 1 ? arrange_segment(scope, steps, tail)
                               : side_by_side(scope, segments, tail);
}

Expr *arrange_applicatively(const Scope *scope, StepVec steps, Pos pos) {
    const Step *last = VEC_POP(steps);
    Tail tail = {prepend(last->stmt, (StmtVec){0}), last->uses};
    if (steps.count > 0) {
        return expr_do(pos, arrange(scope, steps, tail));
    }
    Expr *value = returned_value(scope, tail.stmts);
    return value ? library_call(scope, "Prelude", "pure", pos, EXPRS(value)) : last->stmt->expr;
}
