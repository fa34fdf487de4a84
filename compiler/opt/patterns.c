// Copies a loop for each pattern of constructors that it is entered with, so that the constructors
// of its state are never built. The state of a fused stream, such as `(Left s, Just x)`, then
// becomes the choice of which copy is running.
//
// This multiplies code, so only a loop that asks for it, by taking GHC.Types.SPEC, is treated so.
// Every join point inside that loop is copied in the same way.
#include "compiler/core/walk.h"
#include "compiler/opt/copy.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

enum {
    MAX_PATTERN_DEPTH = 8,
    MAX_COPIED_NODES = 30000, // For one loop, counted before impossible branches are dropped.
};

// The constructors of all a jump's arguments, in prefix order. NULL stands for any value.
typedef CoreConVec Pattern;

typedef struct {
    Pattern pattern;
    CoreVar *var;
    Core *original;
} Version;

typedef VEC(Version) VersionVec;

typedef struct {
    const Core *con; // What it is known to hold.
    Core *alias;     // The atom that replaces it.

    // For a join point that is being copied.
    Core *lambda;
    VersionVec versions;
    VersionVec *pending; // Of its whole group.
} Note;

typedef struct {
    bool is_in_loop;
    int room; // How many more nodes may be copied.
} Walk;

static void walk_expr(Core **slot, void *context);

static Note *note(CoreVar *var) {
    return NOTE_OF(Note, var);
}

static const Core *con_of(const Core *atom) {
    if (atom->kind != CORE_VAR) {
        return NULL;
    }
    const Core *value = atom->var->is_global ? atom->var->value : NULL;
    return value && value->kind == CORE_CON ? value : note(atom->var)->con;
}

// Jumps

static void describe(Core *atom, const CoreCon *parent, int depth, Pattern *pattern,
                     CoreVec *leaves) {
    const Core *con = con_of(atom);
    // A cell inside another may be part of a list that grows without end.
    bool is_cell = con && con->con == parent && !is_product(parent) && parent->fields.count > 1;
    if (!con || is_cell || depth == MAX_PATTERN_DEPTH) {
        VEC_PUSH(*pattern, NULL);
        VEC_PUSH(*leaves, arena_copy(atom, sizeof *atom));
        return;
    }
    VEC_PUSH(*pattern, con->con);
    VEC_EACH (i, con->args) {
        describe(con->args.items[i], con->con, depth + 1, pattern, leaves);
    }
}

static CoreVar *find_version(VersionVec versions, Pattern pattern) {
    VEC_EACH (i, versions) {
        Pattern other = versions.items[i].pattern;
        bool same = other.count == pattern.count;
        for (int k = 0; same && k < pattern.count; k++) {
            same = other.items[k] == pattern.items[k];
        }
        if (same) {
            return versions.items[i].var;
        }
    }
    return NULL;
}

static void redirect(Walk *walk, Core *jump) {
    CoreVar *join = jump->function->var;
    Note *target = note(join);
    Pattern pattern = {0};
    CoreVec leaves = {0};
    VEC_EACH (i, jump->args) {
        describe(jump->args.items[i], NULL, 0, &pattern, &leaves);
    }
    CoreVar *var = find_version(target->versions, pattern);
    if (!var && walk->room <= 0) {
        leaves = jump->args;
        pattern = (Pattern){NEW_ARRAY(CoreCon *, leaves.count), leaves.count, leaves.count};
        var = find_version(target->versions, pattern);
    }
    if (!var) {
        var = copy_var(join);
        var->wants_patterns = false;
        walk->room -= core_count_nodes(target->lambda, MAX_COPIED_NODES);
        VEC_PUSH(target->versions, ((Version){pattern, var, target->lambda}));
        VEC_PUSH(*target->pending, VEC_LAST(target->versions));
    }
    jump->function = core_var(jump->site, var);
    jump->args = leaves.count > 0 ? leaves : CORE_ARGS(core_void(jump->site));
}

// Copies

// Makes `var` from the next part of the pattern: as a parameter, or by a let around `body`.
static void unpack(CoreVar *var, CoreCon *const **next, CoreVarVec *params, Core **body) {
    CoreCon *con = *(*next)++;
    if (!con) {
        VEC_PUSH(*params, var);
        return;
    }
    const Site *site = (*body)->site;
    CoreVarVec fields = new_field_vars(con, site);
    *body = core_let(site, var, core_con(site, con, core_var_args(site, fields)), *body);
    VEC_EACH (i, fields) {
        unpack(fields.items[i], next, params, body);
    }
}

static Core *make_version(Walk *walk, Version version) {
    Core *lambda = copy_expr(version.original, NULL);
    CoreCon *const *next = version.pattern.items;
    CoreVarVec params = {0};
    VEC_EACH (i, lambda->params) {
        unpack(lambda->params.items[i], &next, &params, &lambda->body);
    }
    lambda->params = params.count > 0 ? params : CORE_VARS(new_temporary(REP_VOID, lambda->site));
    walk_expr(&lambda->body, walk);
    return lambda;
}

static void copy_joins(Walk *walk, Core **slot) {
    Core *let = *slot;
    VersionVec pending = {0};
    VEC_EACH (i, let->binds) {
        *note(let->binds.items[i].var) =
            (Note){.lambda = let->binds.items[i].value, .pending = &pending};
    }
    walk_expr(&let->body, walk);
    CoreBindVec binds = {0};
    VEC_EACH (i, pending) {
        Version version = pending.items[i];
        VEC_PUSH(binds, ((CoreBind){version.var, make_version(walk, version)}));
    }
    *slot = core_letrec(let->site, binds, let->body);
}

// The walk, which also drops the branches that known constructors rule out

static void walk_let(Walk *walk, Core **slot) {
    Core *let = *slot;
    CoreBind first = let->binds.items[0];
    if (first.var->is_join && walk->is_in_loop) {
        copy_joins(walk, slot);
    } else if (first.var->is_join && first.var->wants_patterns) {
        copy_joins(&(Walk){true, MAX_COPIED_NODES}, slot);
    } else {
        if (!let->is_recursive && first.value->kind == CORE_CON) {
            note(first.var)->con = first.value;
        }
        core_each_child(let, walk_expr, walk);
    }
}

static void walk_alt(Walk *walk, const Core *match, CoreAlt *alt) {
    if (alt->kind != ALT_CON) {
        walk_expr(&alt->body, walk);
        return;
    }
    const Core *con = core_con(match->site, alt->con, core_var_args(match->site, alt->vars));
    CoreVar *subject = match->scrutinee->kind == CORE_VAR ? match->scrutinee->var : match->binder;
    note(match->binder)->con = note(subject)->con = con;
    walk_expr(&alt->body, walk);
    note(match->binder)->con = note(subject)->con = NULL;
}

static void walk_case(Walk *walk, Core **slot) {
    Core *match = *slot;
    walk_expr(&match->scrutinee, walk);
    const Core *con = con_of(match->scrutinee);
    int chosen = con ? find_alt(match, con) : -1;
    if (chosen < 0) {
        VEC_EACH (i, match->alts) {
            walk_alt(walk, match, &match->alts.items[i]);
        }
        return;
    }
    const CoreAlt *alt = &match->alts.items[chosen];
    note(match->binder)->alias = match->scrutinee;
    VEC_EACH (i, alt->vars) {
        note(alt->vars.items[i])->alias = con->args.items[i];
    }
    *slot = alt->body;
    walk_expr(slot, walk);
}

static void walk_expr(Core **slot, void *context) {
    Core *expr = *slot;
    if (expr->kind == CORE_VAR && note(expr->var)->alias) {
        *slot = arena_copy(note(expr->var)->alias, sizeof *expr);
        (*slot)->site = expr->site;
    } else if (expr->kind == CORE_LET) {
        walk_let(context, slot);
    } else if (expr->kind == CORE_CASE) {
        walk_case(context, slot);
    } else {
        core_each_child(expr, walk_expr, context);
        if (expr->kind == CORE_APP && callee_of(expr) && note(callee_of(expr))->lambda) {
            redirect(context, expr);
        }
    }
}

static void find_request(Core **slot, void *found) {
    const Core *expr = *slot;
    *(bool *)found |= expr->kind == CORE_LET && expr->binds.items[0].var->wants_patterns;
    core_each_child(*slot, find_request, found);
}

void copy_loops_by_pattern(CoreProgram *program) {
    notes_clear();
    VEC_EACH (i, program->globals) {
        bool found = false;
        find_request(&program->globals.items[i]->value, &found);
        if (found) {
            walk_expr(&program->globals.items[i]->value, &(Walk){0});
        }
    }
}
