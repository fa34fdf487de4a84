// Simplifying a variable in its context: inlining, partial applications and list fusion.
#include "compiler/opt/copy.h"
#include "compiler/opt/inline.h"
#include "compiler/opt/occurrence.h"
#include "compiler/opt/rules.h"
#include "compiler/opt/terms.h"

enum {
    FOLD_ARITY = 3
};

static int passed_count(const Cont *cont) {
    return cont && cont->kind == CONT_APPLY ? cont->args.count : 0;
}

// The same arguments, with nothing waiting for the result.
static const Cont *only_args(const Cont *cont, int count) {
    return count ? cont_apply(cont->site, slice_args(cont->args, 0, count), NULL) : NULL;
}

// A case with no alternatives says that its scrutinee does not return.
static Core *call_failure(Simplifier *s, Core *function, const Cont *cont) {
    Core *call = rebuild(s, function, only_args(cont, known_of(function->var)->params.count));
    return core_case(call->site, call, new_temporary(REP_LAZY, call->site), (CoreAltVec){0});
}

// f a  =>  \b -> f a b, when f takes two arguments. The new call can then be inlined.
static Core *saturate(Simplifier *s, Core *function, const Cont *cont) {
    CoreVarVec params = known_of(function->var)->params;
    int passed = cont->args.count;
    Core *partial = core_app(cont->site, function, simplify_args(s, cont->args));
    Core *lambda =
        eta_expand(partial, new_params_like(params.items + passed, params.count - passed));
    s->changed = true;
    return simplify(s, lambda, cont->next);
}

static bool is_append(const Cont *cont) {
    return cont && cont->kind == CONT_FOLD && cont->args.items[0]->var->role == ROLE_APPEND;
}

// (xs ++ ys) ++ zs  =>  xs ++ (ys ++ zs), which copies xs once. The call in hand makes a list that
// ends in its second argument.
static Core *append_to_end(Simplifier *s, Core *function, const Cont *cont) {
    const Cont *append = cont->next;
    Core **outer = append->args.items;
    CoreVec args = core_args(cont->args.items, cont->args.count);
    args.items[1] = core_app(append->site, outer[0], CORE_ARGS(outer[1], outer[2], args.items[1]));
    s->changed = true;
    return simplify_call(s, function, cont_apply(cont->site, args, append->next));
}

static Core *start_fold(Simplifier *s, Core *function, const Cont *cont) {
    Core **args = cont->args.items;
    CoreVec later = slice_args(cont->args, FOLD_ARITY, cont->args.count);
    Cont *fold = NEW(Cont);
    *fold = (Cont){.kind = CONT_FOLD,
                   .site = cont->site,
                   .args = CORE_ARGS(function, args[0], args[1]),
                   .next = cont_apply(cont->site, later, cont->next)};
    return simplify(s, args[2], fold);
}

// foldrList k z (build g)  =>  g k z
static Core *fuse(Simplifier *s, Core *builder, const Cont *fold) {
    s->changed = true;
    CoreVec args = slice_args(fold->args, 1, FOLD_ARITY);
    return simplify(s, builder, cont_apply(fold->site, args, fold->next));
}

static const Core *known_cell(const Core *list) {
    if (list->kind == CORE_VAR) {
        return known_of(list->var)->con;
    }
    return list->kind == CORE_CON ? list : NULL;
}

Core *rebuild_fold(Simplifier *s, Core *list, const Cont *fold) {
    Core *step = fold->args.items[1];
    Core *end = fold->args.items[2];
    const Core *cell = known_cell(list);
    if (cell && cell->args.count == 0) {
        s->changed = true;
        return simplify(s, end, fold->next);
    }
    const Core *tail = cell ? known_cell(cell->args.items[1]) : NULL;
    if (tail && tail->args.count == 0) {
        s->changed = true;
        CoreVec args = CORE_ARGS(cell->args.items[0], end);
        return simplify(s, step, cont_apply(fold->site, args, fold->next));
    }
    Core *named = bind_output(s, new_temporary(REP_LAZY, fold->site), list);
    const Cont *call = cont_apply(fold->site, CORE_ARGS(step, end, named), fold->next);
    return rebuild(s, fold->args.items[0], call);
}

static Core *inline_call(Simplifier *s, const Core *function, const Cont *cont) {
    const Site *site = site_is_user(cont->site) ? cont->site : function->site;
    Core *copy = copy_expr(known_of(function->var)->unfolding, site);
    s->changed = true;
    return simplify(s, analyse_occurrences(copy), cont);
}

Core *simplify_call(Simplifier *s, Core *function, const Cont *cont) {
    CoreVar *var = function->var;
    const Known *known = known_of(var);
    Core *rewritten = apply_rules(s, function, cont);
    if (rewritten) {
        return rewritten;
    }
    int passed = passed_count(cont);
    if (var->is_join) {
        // The join point's body has already taken in the context.
        cont = only_args(cont, known->params.count);
    } else if (passed < known->params.count) {
        return passed ? saturate(s, function, cont) : rebuild(s, function, cont);
    } else if (known->fails) {
        return call_failure(s, function, cont);
    }
    if (s->phase == PHASE_FUSE && passed && passed == known->params.count &&
        is_append(cont->next) && (var->role == ROLE_APPEND || var->role == ROLE_UNPACK)) {
        return append_to_end(s, function, cont);
    }
    if (s->phase == PHASE_FUSE && passed >= FOLD_ARITY && is_list_fold(var)) {
        return start_fold(s, function, cont);
    }
    if (s->phase == PHASE_FUSE && passed == 1 && var->role == ROLE_BUILD) {
        bool folded = cont->next && cont->next->kind == CONT_FOLD;
        return folded ? fuse(s, cont->args.items[0], cont->next) : rebuild(s, function, cont);
    }
    if (passed && known->unfolding && !is_held(s, var) && should_inline(s, var, cont)) {
        return inline_call(s, function, cont);
    }
    return rebuild(s, function, cont);
}
