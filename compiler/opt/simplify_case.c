// Simplifying cases: known values, what a branch learns, and one case inside another.
#include "compiler/opt/copy.h"
#include "compiler/opt/simplifier.h"
#include "compiler/opt/terms.h"

enum {
    MANY_USES = 2
};

static Core *match_to_use(const Cont *cont) {
    return cont->is_shared ? copy_expr(cont->match, NULL) : cont->match;
}

static Core *enter_alt(Simplifier *s, const CoreAlt *alt, const Core *value, const Cont *cont) {
    VEC_EACH (i, alt->vars) {
        simplify_binding(s, alt->vars.items[i], value->args.items[i], !cont->is_shared);
    }
    s->changed = true;
    return simplify(s, alt->body, cont->next);
}

Core *match_directly(Simplifier *s, const Core *value, const Cont *cont) {
    CoreVar *binder = cont->match->binder;
    int index = find_alt(cont->match, value);
    if (index < 0 || (binder && uses_of(binder)->count > 0)) {
        return NULL;
    }
    return enter_alt(s, &match_to_use(cont)->alts.items[index], value, cont);
}

// The constructor, tuple, lambda or literal that an output expression is known to be, or NULL.
static const Core *known_value(const Core *scrutinee) {
    if (scrutinee->kind == CORE_VAR) {
        return known_of(scrutinee->var)->con;
    }
    bool is_address = scrutinee->kind == CORE_LIT && scrutinee->literal.kind == LIT_STRING;
    bool is_known = is_value(scrutinee) || scrutinee->kind == CORE_TUPLE || core_is_atom(scrutinee);
    return is_known && !is_address ? scrutinee : NULL;
}

static bool is_evaluated_atom(const Core *expr) {
    if (expr->kind == CORE_VAR) {
        return expr->var->is_evaluated || expr->var->rep != REP_LAZY;
    }
    return expr->kind == CORE_LIT;
}

// A default that can only be one constructor says more as that constructor.
static void refine_default(Core *match) {
    CoreAltVec alts = match->alts;
    if (alts.count < 2 || alts.items[0].kind != ALT_CON || VEC_LAST(alts).kind != ALT_DEFAULT) {
        return;
    }
    CoreConVec cons = alts.items[0].con->data->cons;
    if (cons.count < alts.count) {
        match->alts.count--;
    } else if (cons.count == alts.count) {
        int missing = cons.count * (cons.count - 1) / 2;
        for (int i = 0; i < alts.count - 1; i++) {
            missing -= alts.items[i].con->index;
        }
        CoreAlt *last = &VEC_LAST(alts);
        last->kind = ALT_CON;
        last->con = cons.items[missing];
        last->vars = new_field_vars(last->con, match->site);
    }
}

// Records what the scrutinee is inside one branch. `subject` is the name that it has there.
static void assume_alt(Simplifier *s, CoreVar *subject, const CoreAlt *alt, const Site *site) {
    if (alt->kind == ALT_CON) {
        assume(s, &known_of(subject)->con,
               core_con(site, alt->con, core_var_args(site, alt->vars)));
        if (alt->vars.count) {
            known_of(alt->vars.items[0])->field_of = subject;
        }
    } else if (alt->kind == ALT_INT) {
        assume(s, &known_of(subject)->replacement, core_int(site, alt->integer));
    }
}

// Branches name the value by the case's binder, which is tagged, unless it was tagged already.
static void assume_branch(Simplifier *s, const Core *output, const CoreAlt *alt) {
    const Core *scrutinee = output->scrutinee;
    CoreVar *subject = output->binder;
    if (scrutinee->kind == CORE_VAR && subject) {
        bool tagged = is_evaluated_atom(scrutinee);
        CoreVar *other = tagged ? subject : scrutinee->var;
        subject = tagged ? scrutinee->var : subject;
        assume(s, &known_of(other)->replacement, core_var(output->site, subject));
    }
    assume_alt(s, subject, alt, output->site);
}

static Core *keep_case(Simplifier *s, Core *scrutinee, Core *match, const Cont *next) {
    refine_default(match);
    if (core_is_atom(scrutinee)) {
        scrutinee = write_atom(scrutinee, scrutinee->site);
    }
    if (match->binder) {
        match->binder->is_evaluated = true;
    }
    Core *output = core_case(match->site, scrutinee, match->binder, (CoreAltVec){0});
    if (match->alts.count == 1) {
        VEC_PUSH(output->alts, match->alts.items[0]);
        frames_push(s, output);
        assume_branch(s, output, &match->alts.items[0]);
        return simplify(s, match->alts.items[0].body, next);
    }
    next = match->alts.count ? share_cont(s, next) : NULL;
    VEC_EACH (i, match->alts) {
        CoreAlt alt = match->alts.items[i];
        Mark mark = frames_mark(s);
        assume_branch(s, output, &alt);
        alt.body = frames_wrap(s, mark, simplify(s, alt.body, next));
        VEC_PUSH(output->alts, alt);
    }
    return output;
}

Core *rebuild_case(Simplifier *s, Core *scrutinee, const Cont *cont) {
    Core *match = match_to_use(cont);
    const Core *value = known_value(scrutinee);
    int index = value ? find_alt(match, value) : -1;
    if (is_evaluated_atom(scrutinee) && match->alts.count == 1 &&
        match->alts.items[0].kind == ALT_DEFAULT) {
        index = 0;
        value = scrutinee;
    }
    if (index < 0 && value) {
        // No alternative accepts the value, so this code cannot be reached.
        return core_case(match->site, core_void(match->site), new_temporary(REP_VOID, match->site),
                         (CoreAltVec){0});
    }
    if (index < 0) {
        return keep_case(s, scrutinee, match, cont->next);
    }
    if (match->binder) {
        bind_output(s, match->binder, scrutinee);
    }
    return enter_alt(s, &match->alts.items[index], value, cont);
}

// If the join point's body uses `var`, makes it a parameter, for which the jump passes `renamed`.
static CoreVar *pass_if_written(CoreVar *var, CoreVar *renamed, CoreVarVec *params, CoreVec *args) {
    if (known_of(var)->is_written) {
        uses_of(renamed)->count = MANY_USES;
        VEC_PUSH(*params, var);
        VEC_PUSH(*args, core_var(var->site, renamed));
    }
    return renamed;
}

static CoreVar *unused_copy(CoreVar *var) {
    CoreVar *copy = copy_var(var);
    uses_of(copy)->count = 0;
    return copy;
}

// Moves an output alternative's body into a join point, and leaves a jump. `inner` is the name that
// the body has for the scrutinee, and `binder` the shared case's. A box is built again inside the
// join point, so that a jump need not allocate it.
static void share_alt(Simplifier *s, CoreAlt *alt, CoreVar *inner, CoreVar *binder) {
    const Site *site = alt->body->site;
    CoreVarVec params = {0};
    CoreVec args = {0};
    Core *body = alt->body;
    if (inner && known_of(inner)->is_written && alt->kind == ALT_CON && is_box(alt->con)) {
        Core *field = write_atom(core_var(site, alt->vars.items[0]), site);
        body = core_let(site, inner, core_con(site, alt->con, CORE_ARGS(field)), body);
    } else if (inner) {
        pass_if_written(inner, binder, &params, &args);
    }
    CoreVarVec vars = {0};
    VEC_EACH (i, alt->vars) {
        CoreVar *var = alt->vars.items[i];
        VEC_PUSH(vars, pass_if_written(var, unused_copy(var), &params, &args));
    }
    if (params.count == 0) {
        VEC_PUSH(params, new_temporary(REP_VOID, site));
        VEC_PUSH(args, core_void(site));
    }
    CoreVar *join = core_new_var(symbol("join"), REP_LAZY, site);
    join->is_join = true;
    bind_output(s, join, core_lambda(site, params, body));
    alt->vars = vars;
    alt->body = core_app(site, core_var(site, join), args);
}

static const Cont *share_case(Simplifier *s, const Cont *cont) {
    Core *match = cont->match;
    refine_default(match);
    const Cont *next = match->alts.count > 1 ? share_cont(s, cont->next) : cont->next;
    CoreVar *binder = match->binder ? unused_copy(match->binder) : NULL;
    Core *shared = core_case(match->site, core_void(NULL), binder, (CoreAltVec){0});
    VEC_EACH (i, match->alts) {
        CoreAlt alt = match->alts.items[i];
        CoreVar *inner = binder ? unused_copy(match->binder) : NULL;
        Mark mark = frames_mark(s);
        if (inner) {
            inner->is_evaluated = true;
            assume(s, &known_of(match->binder)->replacement, core_var(match->site, inner));
        }
        assume_alt(s, inner, &alt, match->site);
        alt.body = frames_wrap(s, mark, simplify(s, alt.body, next));
        share_alt(s, &alt, inner, binder);
        VEC_PUSH(shared->alts, alt);
    }
    Cont *result = NEW(Cont);
    *result = (Cont){.kind = CONT_CASE, .site = cont->site, .match = shared, .is_shared = true};
    return result;
}

const Cont *share_cont(Simplifier *s, const Cont *cont) {
    if (!cont || cont->is_shared) {
        return cont;
    }
    s->changed = true;
    if (cont->kind == CONT_CASE) {
        return share_case(s, cont);
    }
    Cont *shared = arena_copy(cont, sizeof *cont);
    shared->next = share_cont(s, cont->next);
    shared->args = simplify_args(s, cont->args);
    shared->is_shared = true;
    return shared;
}
