// The values are split by the heads in the first column, as in Maranget, "Warnings for pattern
// matching" (2007), until the rows run out or one matches for sure.
//
// Heads of different kinds, such as a constructor and a pattern synonym, may match the same value,
// and nothing is known of that. So one family of heads, which between them match everything, is
// chosen to find what is missed. Any other head is followed only to see which rows it reaches.
#include "compiler/warn/coverage.h"

#include "compiler/base/arena.h"
#include "compiler/types/declared.h"
#include "compiler/warn/form.h"

enum {
    MAX_STEPS = 1000000
};

// A list of the forms that a row has still to match, or of their types.
typedef struct List {
    const void *first;
    const struct List *rest;
} List;

typedef struct {
    const List *forms;
    MatchRow *row;
} Line;

typedef VEC(Line) LineVec;

typedef struct {
    LineVec lines;
    const List *types; // One for each column. NULL stands for an unknown type.
    Refinement known;
    bool is_quiet; // What it misses is not reported.
} Problem;

typedef struct {
    int width;
    FormVec path; // The heads that lead to the problem in hand.
    TextVec missing;
    int steps;
} Search;

static void explore(Search *search, Problem problem);

static const List *push(const void *first, const List *rest) {
    return arena_copy(&(List){first, rest}, sizeof(List));
}

// The problem for the values that have this head. With NULL, for those that no head matches.
static void explore_head(Search *search, Problem problem, const Form *head) {
    Problem inner = {{0}, problem.types->rest, problem.known, problem.is_quiet};
    int arity = head ? head->parts.count : 0;
    TypeVec fields = {0};
    if (head && head->entity && head->entity->constructor && problem.types->first &&
        !refine_by_constructor(&inner.known, head->entity, (Type *)problem.types->first, &fields)) {
        return;
    }
    for (int i = arity - 1; i >= 0; i--) {
        inner.types = push(fields.count > 0 ? fields.items[i] : NULL, inner.types);
    }
    VEC_EACH (i, problem.lines) {
        Line line = problem.lines.items[i];
        const Form *form = line.forms->first;
        if (form && (!head || form->key != head->key)) {
            continue;
        }
        line.forms = line.forms->rest;
        for (int j = arity - 1; j >= 0; j--) {
            line.forms = push(form ? form->parts.items[j] : NULL, line.forms);
        }
        VEC_PUSH(inner.lines, line);
    }
    search->steps += problem.lines.count;
    VEC_PUSH(search->path, head);
    explore(search, inner);
    search->path.count--;
}

static FormVec constructor_forms(EntityVec constructors) {
    FormVec family = {0};
    VEC_EACH (i, constructors) {
        VEC_PUSH(family, constructor_form(constructors.items[i]));
    }
    return family;
}

static FormVec sum_forms(const Form *head) {
    FormVec family = {0};
    for (int i = 0; i < head->choices; i++) {
        Form *choice = arena_copy(head, sizeof *head);
        choice->index = i;
        choice->key = symbol(arena_format("%d", i));
        VEC_PUSH(family, choice);
    }
    return family;
}

typedef struct {
    const Map *present; // The heads of the column, by key.
    FormVec best;
    int absent; // How many of `best` are not present.
} Choice;

static void offer(Choice *choice, FormVec family) {
    int absent = 0;
    VEC_EACH (i, family) {
        absent += !map_get(choice->present, family.items[i]->key);
    }
    if (choice->best.count == 0 || absent < choice->absent) {
        choice->best = family;
        choice->absent = absent;
    }
}

// Empty if no head belongs to a family.
static FormVec choose_family(FormVec heads, const Map *present) {
    Choice choice = {.present = present};
    const Entity *last_type = NULL;
    VEC_EACH (i, heads) {
        const Entity *entity = heads.items[i]->entity;
        if (entity && entity->constructor && entity->parent != last_type) {
            last_type = entity->parent;
            offer(&choice, constructor_forms(last_type->children));
        }
        for (int j = 0; entity && j < entity->complete_sets.count; j++) {
            offer(&choice, constructor_forms(*entity->complete_sets.items[j]));
        }
        if (heads.items[i]->kind == HEAD_SUM) {
            offer(&choice, sum_forms(heads.items[i]));
        }
    }
    VEC_EACH (i, heads) {
        if (heads.items[i]->kind == HEAD_VIEW) {
            offer(&choice, (FormVec){heads.items + i, 1, 0});
        }
    }
    return choice.best;
}

static void explore_column(Search *search, Problem problem) {
    Map present = {0};
    FormVec heads = {0};
    VEC_EACH (i, problem.lines) {
        const Form *form = problem.lines.items[i].forms->first;
        if (form && !map_get(&present, form->key)) {
            map_put(&present, form->key, (void *)form);
            VEC_PUSH(heads, form);
        }
    }
    if (heads.count > 0 && !problem.types->first) {
        problem.types = push(heads.items[0]->type, problem.types->rest);
    }
    FormVec family = choose_family(heads, &present);
    VEC_EACH (i, family) {
        map_put(&present, family.items[i]->key, NULL);
        explore_head(search, problem, family.items[i]);
    }
    if (family.count == 0) {
        explore_head(search, problem, NULL);
    }
    problem.is_quiet = true;
    VEC_EACH (i, heads) {
        if (map_get(&present, heads.items[i]->key)) {
            explore_head(search, problem, heads.items[i]);
        }
    }
}

static bool matches_everything(const List *forms) {
    while (forms && !forms->first) {
        forms = forms->rest;
    }
    return forms == NULL;
}

static void explore(Search *search, Problem problem) {
    for (; problem.lines.count > 0 && matches_everything(problem.lines.items->forms);
         problem.lines.items++, problem.lines.count--) {
        problem.lines.items->row->is_reached = true;
        if (!problem.lines.items->row->may_fall_through) {
            return;
        }
    }
    if (problem.lines.count > 0 && ++search->steps < MAX_STEPS) {
        explore_column(search, problem);
    } else if (!problem.is_quiet && search->missing.count <= MAX_MISSING_SHOWN) {
        VEC_PUSH(search->missing, show_forms(search->path, search->width));
    }
}

// An empty case evaluates its subject, so it misses only the constructors that are possible.
static void explore_empty_case(Search *search, Problem problem) {
    const Entity *data = type_data(refined_type(problem.known, (Type *)problem.types->first));
    if (!data) {
        explore(search, problem);
    } else if (!data->decl->data->is_newtype) {
        VEC_EACH (i, data->children) {
            explore_head(search, problem, constructor_form(data->children.items[i]));
        }
    }
}

TextVec check_coverage(MatchRowVec rows, TypeVec types, Refinement known) {
    Search search = {.width = types.count};
    Problem problem = {.known = known};
    Views views = {0};
    for (int i = types.count - 1; i >= 0; i--) {
        problem.types = push(types.items[i], problem.types);
    }
    VEC_EACH (i, rows) {
        Line line = {.row = &rows.items[i]};
        for (int j = types.count - 1; j >= 0; j--) {
            line.forms = push(form_of(line.row->pats.items[j], &views), line.forms);
        }
        VEC_PUSH(problem.lines, line);
    }
    if (rows.count > 0) {
        explore(&search, problem);
    } else {
        explore_empty_case(&search, problem);
    }
    if (search.steps < MAX_STEPS) {
        return search.missing;
    }
    VEC_EACH (i, rows) {
        rows.items[i].is_reached = true;
    }
    return (TextVec){0};
}
