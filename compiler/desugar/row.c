#include "compiler/desugar/row.h"

typedef struct {
    const Pat *pat;
    CoreVar *subject;
    Body body;
} LazyMatch;

static Cell *cell_new(const Pat *pat, Cell *next) {
    Cell *cell = NEW(Cell);
    cell->pat = pat;
    cell->next = next;
    return cell;
}

Cell *cells_for(PatVec pats, Cell *rest) {
    for (int i = pats.count - 1; i >= 0; i--) {
        rest = cell_new(pats.items[i], rest);
    }
    return rest;
}

static Core *desugar_lazy_match(Desugarer *d, const void *context, Failure *failure) {
    const LazyMatch *lazy = context;
    return match_lazily(d, lazy->subject, lazy->pat, lazy->body, failure);
}

// A ~pattern tests nothing. Its variables are bound once the rest of the row has matched.
static void postpone(Row *row, const Pat *pat, CoreVar *subject) {
    LazyMatch *lazy = NEW(LazyMatch);
    *lazy = (LazyMatch){pat, subject, row->body};
    row->body = (Body){desugar_lazy_match, lazy};
}

static bool has_view(const Pat *pat) {
    bool found = pat->kind == PAT_VIEW || (pat->inner && has_view(pat->inner));
    VEC_EACH (i, pat->items) {
        found = found || has_view(pat->items.items[i]);
    }
    VEC_EACH (i, pat->fields) {
        found = found || has_view(pat->fields.items[i].pat);
    }
    return found;
}

// A view may use the variables to its left, so those cannot be postponed.
static bool view_follows(const Row *row) {
    for (const Cell *cell = row->cells->next; cell; cell = cell->next) {
        if (cell->pat && has_view(cell->pat)) {
            return true;
        }
    }
    return false;
}

static const Pat *newtype_content(const Pat *pat) {
    if (pat->kind == PAT_CON) {
        return pat->items.items[0];
    }
    return pat->fields.count > 0 ? pat->fields.items[0].pat : NULL;
}

// Removes all that wraps a test, and returns the test's pattern, or NULL if there is none.
static const Pat *unwrap(Row *row, const Pat *pat, CoreVar *subject, bool *has_bang) {
    while (pat) {
        switch (pat->kind) {
        case PAT_WILDCARD:
            return NULL;
        case PAT_VAR:
        case PAT_AS:
            pat->name.entity->lowered = subject;
            pat = pat->kind == PAT_AS ? pat->inner : NULL;
            break;
        case PAT_LAZY:
            if (view_follows(row)) {
                return pat;
            }
            postpone(row, pat->inner, subject);
            return NULL;
        case PAT_BANG:
        case PAT_SIGNATURE:
            *has_bang |= pat->kind == PAT_BANG;
            pat = pat->inner;
            break;
        case PAT_CON:
        case PAT_RECORD:
            if (!is_newtype_constructor(pat->name.entity) ||
                (!row->cells->is_refined && is_refined_pattern(pat))) {
                return pat;
            }
            pat = newtype_content(pat);
            break;
        default:
            return pat;
        }
    }
    return NULL;
}

static TestKind literal_test(Row *row, const Cell *cell) {
    const Literal *literal = cell->pat->literal;
    if (cell->is_unboxed || literal->hashes > 0) {
        return literal->kind == LITERAL_FRACTION ? TEST_EQUAL : TEST_INTEGER;
    }
    bool is_empty_string = literal->kind == LITERAL_STRING && literal->length == 0;
    row->constructor = is_empty_string ? wired_nil() : literal_box(literal, cell->pat->typed->type);
    return row->constructor ? TEST_CONSTRUCTOR : TEST_EQUAL;
}

bool cell_needs_refining(const Cell *cell) {
    PatKind kind = cell->pat->kind;
    return kind != PAT_VIEW && kind != PAT_LAZY && !cell->is_refined && !cell->is_unboxed &&
           cell->matched == 0 && is_refined_pattern(cell->pat);
}

static TestKind classify(Row *row, const Cell *cell) {
    const Pat *pat = cell->pat;
    if (cell_needs_refining(cell)) {
        return TEST_VIEW;
    }
    switch (pat->kind) {
    case PAT_LITERAL:
        return literal_test(row, cell);
    case PAT_LAZY:
    case PAT_VIEW:
    case PAT_UNBOXED_TUPLE:
        return TEST_VIEW;
    case PAT_N_PLUS_K:
        return TEST_EQUAL;
    case PAT_CON:
    case PAT_RECORD:
        row->constructor = pat->name.entity;
        return TEST_CONSTRUCTOR;
    case PAT_TUPLE:
        row->constructor = wired_tuple_constructor(pat->items.count);
        return TEST_CONSTRUCTOR;
    case PAT_LIST:
        row->constructor = cell->matched < pat->items.count ? wired_cons() : wired_nil();
        return TEST_CONSTRUCTOR;
    default:
        INTERNAL_ERROR("pattern of kind %d at %s", pat->kind, show_place(pat->pos));
    }
}

TestKind row_test(Row *row, CoreVar *subject) {
    if (row->test == TEST_UNKNOWN) {
        Cell *cell = row->cells;
        bool has_bang = false;
        cell->pat = unwrap(row, cell->pat, subject, &has_bang);
        if (cell->pat) {
            row->test = classify(row, cell);
        } else {
            row->test = has_bang && subject->rep == REP_LAZY ? TEST_FORCE : TEST_NONE;
        }
    }
    return row->test;
}

Row row_skip(const Row *row) {
    return (Row){.cells = row->cells->next, .body = row->body};
}

static Cell *record_cells(const Pat *pat, Cell *rest) {
    Entity *constructor = pat->name.entity;
    int count = constructor->constructor->fields.count;
    PatVec fields = {NEW_ARRAY(Pat *, count), count, count};
    VEC_EACH (i, pat->fields) {
        const FieldPat *field = &pat->fields.items[i];
        fields.items[entity_field_position(constructor, field->field.entity)] = field->pat;
    }
    return cells_for(fields, rest);
}

static Cell *field_cells(const Cell *cell, bool has_fields) {
    const Pat *pat = cell->pat;
    if (!has_fields) {
        return cell->next;
    }
    if (pat->kind == PAT_RECORD) {
        return record_cells(pat, cell->next);
    }
    if (pat->kind != PAT_LIST && pat->kind != PAT_LITERAL) {
        return cells_for(pat->items, cell->next);
    }
    Cell *rest = cell_new(pat, cell->next);
    if (pat->kind == PAT_LITERAL) {
        rest->is_unboxed = true;
        return rest;
    }
    rest->matched = cell->matched + 1;
    return cell_new(pat->items.items[cell->matched], rest);
}

Row row_enter(const Row *row, CoreVarVec vars) {
    DictionaryVec stored = row->cells->pat->typed->dictionaries;
    VEC_EACH (i, stored) {
        stored.items[i]->lowered = vars.items[i];
    }
    return (Row){.cells = field_cells(row->cells, vars.count > stored.count), .body = row->body};
}
