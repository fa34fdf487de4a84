// Pattern matching, compiled to a backtracking automaton.
//
// The rows are cut into runs whose first patterns need the same kind of test. A run is one case,
// and when none of its rows matches it fails over to the next run. Each row lands in exactly one
// place, so a value may be tested twice but no code is copied.
#include "compiler/desugar/row.h"

#include <stdint.h>

// The variables that the cells of each row are matched against.
typedef struct Subject {
    CoreVar *var;
    const struct Subject *next;
} Subject;

// The rows that go to one alternative.
typedef struct {
    CoreAlt alt;
    RowVec rows;
} Branch;

typedef VEC(Branch *) BranchVec;

static Core *match_rows(Desugarer *d, const Site *site, const Subject *subjects, RowVec rows,
                        Failure *failure);

static const Subject *subjects_for(CoreVarVec vars, int first, const Subject *rest) {
    for (int i = vars.count - 1; i >= first; i--) {
        Subject *subject = NEW(Subject);
        *subject = (Subject){vars.items[i], rest};
        rest = subject;
    }
    return rest;
}

static Core *match_skipping(Desugarer *d, const Site *site, const Subject *subjects, RowVec rows,
                            Failure *failure) {
    RowVec shorter = {0};
    VEC_EACH (i, rows) {
        VEC_PUSH(shorter, row_skip(&rows.items[i]));
    }
    return match_rows(d, site, subjects->next, shorter, failure);
}

static Core *make_case(const Site *site, CoreVar *subject, BranchVec branches, bool is_complete,
                       Failure *failure) {
    CoreAltVec alts = {0};
    VEC_EACH (i, branches) {
        VEC_PUSH(alts, branches.items[i]->alt);
    }
    if (!is_complete) {
        VEC_PUSH(alts, ((CoreAlt){.kind = ALT_DEFAULT, .body = failure_jump(failure, site)}));
    }
    return core_case(site, core_var(site, subject), core_new_var(subject->name, subject->rep, site),
                     alts);
}

// Finds the branch for `key`, or adds one whose alternative is still to be set.
static Branch *branch_for(Map *by_key, BranchVec *branches, const void *key) {
    Branch *branch = map_get(by_key, key);
    if (!branch) {
        branch = NEW(Branch);
        map_put(by_key, key, branch);
        VEC_PUSH(*branches, branch);
    }
    return branch;
}

// Gives fields the names that the first row has for them, which makes Core readable.
static void name_fields(CoreVarVec vars, int first, const Cell *cell) {
    for (int i = first; i < vars.count; i++, cell = cell->next) {
        if (cell->pat && cell->pat->kind == PAT_VAR) {
            vars.items[i]->name = cell->pat->name.text;
        }
    }
}

static Core *match_constructors(Desugarer *d, const Site *site, const Subject *subjects,
                                RowVec rows, Failure *failure) {
    Map by_constructor = {0};
    BranchVec branches = {0};
    EntityVec constructors = {0};
    VEC_EACH (i, rows) {
        Entity *constructor = rows.items[i].constructor;
        d->program->has_refinement |= pattern_refines(rows.items[i].cells->pat);
        Branch *branch = branch_for(&by_constructor, &branches, constructor);
        if (branch->rows.count == 0) {
            branch->alt = con_alt(constructor_con(d, constructor), site);
            VEC_PUSH(constructors, constructor);
        }
        VEC_PUSH(branch->rows, row_enter(&rows.items[i], branch->alt.vars));
    }
    VEC_EACH (i, branches) {
        Branch *branch = branches.items[i];
        int first = constructor_dictionary_count(constructors.items[i]);
        name_fields(branch->alt.vars, first, branch->rows.items[0].cells);
        branch->alt.body = match_rows(
            d, site, subjects_for(branch->alt.vars, first, subjects->next), branch->rows, failure);
    }
    bool is_complete = branches.count == rows.items[0].constructor->parent->children.count;
    return make_case(site, subjects->var, branches, is_complete, failure);
}

static Core *match_integers(Desugarer *d, const Site *site, const Subject *subjects, RowVec rows,
                            Failure *failure) {
    Map by_value = {0};
    BranchVec branches = {0};
    VEC_EACH (i, rows) {
        int64_t value = literal_bits(rows.items[i].cells->pat->literal);
        Symbol key = symbol(arena_format("%jd", (intmax_t)value));
        Branch *branch = branch_for(&by_value, &branches, key);
        branch->alt = (CoreAlt){.kind = ALT_INT, .integer = value};
        VEC_PUSH(branch->rows, row_skip(&rows.items[i]));
    }
    VEC_EACH (i, branches) {
        Branch *branch = branches.items[i];
        branch->alt.body = match_rows(d, site, subjects->next, branch->rows, failure);
    }
    return make_case(site, subjects->var, branches, false, failure);
}

static Core *pattern_literal(Desugarer *d, const Site *site, const Pat *pat) {
    return desugar_literal(d, site, pat->literal, pat->typed->type, pat->typed->number);
}

static Core *compare_with_literal(Desugarer *d, const Site *site, CoreVar *subject,
                                  const Pat *pat) {
    if (pat->literal->kind == LITERAL_STRING) {
        Literal address = *pat->literal;
        address.hashes = 1;
        Core *text = desugar_literal(d, site, &address, NULL, NULL);
        return call_builtin(d, site, "isLiteral", CORE_ARGS(core_var(site, subject), text));
    }
    CoreVec operands = CORE_ARGS(core_var(site, subject), pattern_literal(d, site, pat));
    if (pat->literal->hashes > 0) {
        Core *equal = core_prim(site, entity_prim(d, builtin_value("==##")), operands);
        return apply_arguments(site, call_builtin(d, site, "isTrue#", (CoreVec){0}),
                               argument_new(equal, REP_INT, NULL));
    }
    return call_method(d, site, pat->kind == PAT_N_PLUS_K ? ">=" : "==", pat->typed->comparison,
                       operands);
}

// `rows` is one row.
static Core *match_by_comparison(Desugarer *d, const Subject *subjects, RowVec rows,
                                 Failure *failure) {
    const Pat *pat = rows.items[0].cells->pat;
    const Site *site = site_at(d, pat->pos);
    CoreBindVec difference = {0};
    if (pat->kind == PAT_N_PLUS_K) {
        CoreVec operands = CORE_ARGS(core_var(site, subjects->var), pattern_literal(d, site, pat));
        pat->name.entity->lowered = share(
            site, call_method(d, site, "-", pat->typed->number, operands), REP_LAZY, &difference);
    }
    Core *condition = compare_with_literal(d, site, subjects->var, pat);
    Core *then = after_sharing(site, difference, match_skipping(d, site, subjects, rows, failure));
    return make_if(d, site, condition, then, failure_jump(failure, site));
}

// The rest of a row whose first pattern is a view.
typedef struct {
    const Site *site;
    const Subject *subjects;
    RowVec rows;
} AfterView;

static Core *match_after_view(Desugarer *d, const void *context, Failure *failure) {
    const AfterView *after = context;
    return match_skipping(d, after->site, after->subjects, after->rows, failure);
}

// `rows` is one row.
static Core *match_view(Desugarer *d, const Site *site, const Subject *subjects, RowVec rows,
                        Failure *failure) {
    const Pat *pat = rows.items[0].cells->pat;
    Body rest = {match_after_view, &(AfterView){site, subjects, rows}};
    if (pat->kind == PAT_LAZY) {
        return match_lazily(d, subjects->var, pat->inner, rest, failure);
    }
    const Site *own = site_at(d, pat->pos);
    if (cell_needs_refining(rows.items[0].cells)) {
        CoreVar *refined = new_local("refined", REP_LAZY, own);
        rows.items[0].cells->is_refined = true;
        rows.items[0].test = TEST_UNKNOWN;
        return core_let(own, refined,
                        call_builtin(d, own, "refined", CORE_ARGS(core_var(own, subjects->var))),
                        match_rows(d, site, &(Subject){refined, subjects->next}, rows, failure));
    }
    if (pat->kind == PAT_UNBOXED_TUPLE) {
        Core *tuple = load_value(own, core_var(own, subjects->var), pat->typed->type);
        return match_pattern(d, tuple, pat, rest, failure);
    }
    Argument *subject = argument_new(core_var(own, subjects->var), subjects->var->rep, NULL);
    return match_pattern(d, desugar_call(d, own, pat->view, subject), pat->inner, rest, failure);
}

static Core *match_run(Desugarer *d, const Site *site, const Subject *subjects, RowVec run,
                       Failure *failure) {
    if (!subjects) {
        Body body = run.items[0].body;
        return body.lower(d, body.context, failure);
    }
    CoreVar *subject = subjects->var;
    switch (run.items[0].test) {
    case TEST_CONSTRUCTOR:
        return match_constructors(d, site, subjects, run, failure);
    case TEST_INTEGER:
        return match_integers(d, site, subjects, run, failure);
    case TEST_EQUAL:
        return match_by_comparison(d, subjects, run, failure);
    case TEST_VIEW:
        return match_view(d, site, subjects, run, failure);
    case TEST_FORCE:
        return core_eval(site, core_var(site, subject), core_new_var(subject->name, REP_LAZY, site),
                         match_skipping(d, site, subjects, run, failure));
    default:
        return match_skipping(d, site, subjects, run, failure);
    }
}

static int run_length(const Subject *subjects, RowVec rows) {
    TestKind first = subjects ? row_test(&rows.items[0], subjects->var) : TEST_UNKNOWN;
    if (!subjects || first == TEST_EQUAL || first == TEST_VIEW) {
        return 1;
    }
    int length = 1;
    for (; length < rows.count; length++) {
        TestKind test = row_test(&rows.items[length], subjects->var);
        if (test != first && !(first == TEST_FORCE && test == TEST_NONE)) {
            break;
        }
    }
    return length;
}

// There is at least one row.
static Core *match_rows(Desugarer *d, const Site *site, const Subject *subjects, RowVec rows,
                        Failure *failure) {
    int length = run_length(subjects, rows);
    if (length == rows.count) {
        return match_run(d, site, subjects, rows, failure);
    }
    Failure inner = {0};
    Core *attempt = match_run(d, site, subjects, (RowVec){rows.items, length, 0}, &inner);
    if (inner.jumps.count == 0) {
        return attempt;
    }
    RowVec others = {rows.items + length, rows.count - length, 0};
    return failure_catch(&inner, attempt, match_rows(d, site, subjects, others, failure));
}

static Core *desugar_clause_body(Desugarer *d, const void *clause, Failure *failure) {
    return desugar_rhs(d, &((const Clause *)clause)->rhs, failure);
}

static RowVec clause_rows(ClauseVec clauses) {
    RowVec rows = {0};
    VEC_EACH (i, clauses) {
        const Clause *clause = clauses.items[i];
        VEC_PUSH(rows, ((Row){.cells = cells_for(clause->pats, NULL),
                              .body = {desugar_clause_body, clause}}));
    }
    return rows;
}

CoreVar *pattern_subject(const Pat *pat, const Site *site) {
    const Pat *named = pat->kind == PAT_BANG ? pat->inner : pat;
    bool has_name = named->kind == PAT_VAR || named->kind == PAT_AS;
    return new_local(has_name ? named->name.text : "subject", type_rep(pat->typed->type), site);
}

Core *match_clauses(Desugarer *d, const Site *site, CoreVarVec subjects, ClauseVec clauses,
                    Failure *failure) {
    return match_rows(d, site, subjects_for(subjects, 0, NULL), clause_rows(clauses), failure);
}

static const Pat *bare_pattern(const Row *row) {
    const Pat *pat = row->cells->pat;
    while (pat->kind == PAT_BANG || pat->kind == PAT_SIGNATURE) {
        pat = pat->inner;
    }
    return pat;
}

static bool needs_stored_tuple(RowVec rows) {
    VEC_EACH (i, rows) {
        PatKind kind = bare_pattern(&rows.items[i])->kind;
        if (kind != PAT_UNBOXED_TUPLE && kind != PAT_WILDCARD) {
            return true;
        }
    }
    return false;
}

// Each row has one pattern.
static Core *match_unboxed_tuple(Desugarer *d, const Site *site, Core *value, Type *type,
                                 RowVec rows, Failure *failure) {
    if (needs_stored_tuple(rows)) {
        CoreVar *stored = new_local("tuple", REP_LAZY, site);
        return core_eval(site, store_value(site, value, type), stored,
                         match_rows(d, site, &(Subject){stored, NULL}, rows, failure));
    }
    CoreAlt alt = tuple_alt(site, type);
    PatVec anything = {NEW_ARRAY(Pat *, alt.vars.count), alt.vars.count, 0};
    VEC_EACH (i, rows) {
        const Pat *pat = bare_pattern(&rows.items[i]);
        rows.items[i].cells =
            cells_for(pat->kind == PAT_UNBOXED_TUPLE ? pat->items : anything, NULL);
    }
    if (rows.count == 0) {
        alt.body = failure_jump(failure, site);
    } else {
        name_fields(alt.vars, 0, rows.items[0].cells);
        alt.body = match_rows(d, site, subjects_for(alt.vars, 0, NULL), rows, failure);
    }
    return core_case_one(site, value, NULL, alt);
}

static Core *match_value(Desugarer *d, const Site *site, Core *value, Type *type, RowVec rows,
                         Failure *failure) {
    if (type_is_unboxed_tuple(type)) {
        return match_unboxed_tuple(d, site, value, type, rows, failure);
    }
    if (rows.count == 0) {
        return core_eval(site, value, new_local("subject", type_rep(type), site),
                         failure_jump(failure, site));
    }
    CoreVar *var = pattern_subject(rows.items[0].cells->pat, value->site ? value->site : site);
    if (value->kind == CORE_VAR && value->var->rep == var->rep) {
        return match_rows(d, site, &(Subject){value->var, NULL}, rows, failure);
    }
    TestKind test = row_test(&rows.items[0], var);
    Core *match = match_rows(d, site, &(Subject){var, NULL}, rows, failure);
    if (var->rep == REP_LAZY && test != TEST_CONSTRUCTOR && test != TEST_FORCE) {
        return core_let(site, var, value, match);
    }
    if (test == TEST_NONE || test == TEST_EQUAL || test == TEST_VIEW || match->kind != CORE_CASE) {
        return core_eval(site, value, var, match);
    }
    // The match starts with a case on `var` whose own binder is unused.
    return core_case(site, value, var, match->alts);
}

Core *match_alternatives(Desugarer *d, const Site *site, Core *value, Type *type, ClauseVec alts,
                         Failure *failure) {
    return match_value(d, site, value, type, clause_rows(alts), failure);
}

Core *match_pattern(Desugarer *d, Core *value, const Pat *pat, Body body, Failure *failure) {
    Row row = {.cells = &(Cell){.pat = pat}, .body = body};
    return match_value(d, site_at(d, pat->pos), value, pat->typed->type, (RowVec){&row, 1, 0},
                       failure);
}
