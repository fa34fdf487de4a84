// A cycle report names the binding that called `map`, and not `map` itself, because inlined library
// code borrows the site of the user's call. Unoptimised code inlines next to nothing. To name the
// same bindings, it gives each of the user's lines its own copy of the higher-order library
// functions that the line calls.
#include "compiler/core/walk.h"
#include "compiler/opt/copy.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/groups.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

enum {
    NODES_PER_LINE = 400,
    MAX_TRACKED_PARAMS = 64
};

typedef struct {
    uint64_t called;  // For a global: a bit for each parameter that it calls, or has called.
    CoreVar *owner;   // For a parameter: its global.
    int position;     // And its place.
    CoreVar *copy;    // For a global: its latest copy.
    unsigned copy_of; // The Line.number that it was made for.
} Note;

static Note *note(CoreVar *var) {
    return NOTE_OF(Note, var);
}

static void mark_called(const Core *expr) {
    const Note *param = expr->kind == CORE_VAR ? note(expr->var) : NULL;
    if (param && param->owner) {
        note(param->owner)->called |= (uint64_t)1 << param->position;
    }
}

static void find_calls(Core **slot, void *unused) {
    Core *expr = *slot;
    if (expr->kind == CORE_APP) {
        mark_called(expr->function);
        uint64_t called = callee_of(expr) ? note(callee_of(expr))->called : 0;
        for (int i = 0; i < expr->args.count && i < MAX_TRACKED_PARAMS; i++) {
            if (called >> i & 1) {
                mark_called(expr->args.items[i]);
            }
        }
    }
    core_each_child(expr, find_calls, unused);
}

static void find_called_params(CoreVar *global) {
    Core *value = global->value;
    if (value->kind == CORE_VAR) {
        note(global)->called = note(value->var)->called;
    } else if (value->kind == CORE_LAMBDA) {
        for (int i = 0; i < value->params.count && i < MAX_TRACKED_PARAMS; i++) {
            note(value->params.items[i])->owner = global;
            note(value->params.items[i])->position = i;
        }
        find_calls(&value->body, NULL);
    }
}

typedef struct {
    CoreProgram *program;
    const Site *site;
    unsigned number;
    int nodes_left;
} Line;

static void enter_line(Line *line, const Site *site) {
    const Site *last = line->site;
    if (!last || last->binding != site->binding || last->pos.line != site->pos.line ||
        last->pos.source != site->pos.source) {
        *line = (Line){line->program, site, line->number + 1, NODES_PER_LINE};
    }
}

static void use_copies(Core **slot, void *line);

static CoreVar *copy_for_line(Line *line, CoreVar *global) {
    Note *known = note(global);
    if (known->copy_of == line->number) {
        return known->copy;
    }
    int size = core_count_nodes(global->value, NODES_PER_LINE);
    if (size > line->nodes_left) {
        return global;
    }
    line->nodes_left -= size;
    CoreVar *copy = copy_var(global);
    known->copy = copy;
    known->copy_of = line->number;
    copy->value = copy_expr(global->value, line->site);
    VEC_PUSH(line->program->globals, copy);
    use_copies(&copy->value, line);
    return copy;
}

static bool is_higher_order(const Core *expr) {
    return expr->kind == CORE_VAR && note(expr->var)->called;
}

static void use_copies(Core **slot, void *line) {
    if (is_higher_order(*slot)) {
        *slot = core_var((*slot)->site, copy_for_line(line, (*slot)->var));
    }
    core_each_child(*slot, use_copies, line);
}

static void find_user_calls(Core **slot, void *line) {
    if (is_higher_order(*slot) && site_is_user((*slot)->site)) {
        enter_line(line, (*slot)->site);
        use_copies(slot, line);
    }
    core_each_child(*slot, find_user_calls, line);
}

void borrow_user_sites(CoreProgram *program) {
    group_globals(program);
    notes_clear();
    int count = program->globals.count;
    for (int i = 0; i < count; i++) {
        CoreVar *global = program->globals.items[i];
        if (global->site && !site_is_user(global->site)) {
            find_called_params(global);
        }
    }
    Line line = {.program = program};
    for (int i = 0; i < count; i++) {
        find_user_calls(&program->globals.items[i]->value, &line);
    }
}
