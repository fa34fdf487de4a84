// What happens when a pattern or a guard fails.
//
// Note [Failure]
// Code that may fail is lowered first, with an empty node at each place where it gives up. What
// comes next is lowered only if there is such a place. With one place it is put there. With more
// it is named as a function of a void argument, which suits a result of any representation and
// makes no thunk. So nothing is copied, and the Core grows linearly with the source.
#include "compiler/desugar/desugarer.h"

Core *failure_jump(Failure *failure, const Site *site) {
    Core *jump = core_void(site);
    VEC_PUSH(failure->jumps, jump);
    return jump;
}

Core *failure_catch(Failure *failure, Core *body, Core *otherwise) {
    CoreVec jumps = failure->jumps;
    if (jumps.count <= 1 || core_is_atom(otherwise)) {
        VEC_EACH (i, jumps) {
            *jumps.items[i] = *otherwise;
        }
        return body;
    }
    const Site *site = otherwise->site;
    CoreVar *next = new_local("next", REP_LAZY, site);
    VEC_EACH (i, jumps) {
        const Site *from = jumps.items[i]->site;
        *jumps.items[i] = *core_app(from, core_var(from, next), CORE_ARGS(core_void(from)));
    }
    Core *function = core_lambda(site, CORE_VARS(new_local("void", REP_VOID, site)), otherwise);
    return core_let(site, next, function, body);
}

const char *show_place(Pos pos) {
    if (!pos.source) {
        return "<unknown>";
    }
    return arena_format("%s:%d:%d", pos.source->path, pos.line, pos.column);
}

Core *raise_with(Desugarer *d, const char *raiser, Pos pos, const char *problem) {
    const Site *site = site_at(d, pos);
    Core *message = core_string(site, arena_format("%s: %s", show_place(pos), problem));
    return call_builtin(d, site, raiser, CORE_ARGS(message));
}

Core *raise_at(Desugarer *d, Pos pos, const char *problem) {
    return raise_with(d, "matchFailure", pos, problem);
}

Core *failure_raise(Desugarer *d, Failure *failure, Core *body, Pos pos, const char *problem) {
    if (failure->jumps.count == 0) {
        return body;
    }
    return failure_catch(failure, body, raise_at(d, pos, problem));
}
