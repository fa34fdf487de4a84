/* Reads a cycle off the stacks of its tasks, and folds it into one row for each binding. */
#include "blackhole/cycle.h"

#include "blackhole/chain.h"

#include <stdlib.h>
#include <string.h>

TaskRole kerr_task_role(const Task *task) {
    if (task->speculative)
        return ROLE_SPARK;
    return task->is_main ? ROLE_MAIN : ROLE_THREAD;
}

const KerrSite *kerr_frame_site(const KerrWord *frame) {
    const KerrInfo *info = kerr_frame_info(frame);
    return info->kind == KERR_UPDATE_FRAME ? ((const KerrInfo *)frame[2])->site : info->site;
}

static bool same_text(const char *a, const char *b) {
    return a == b || (a && b && strcmp(a, b) == 0);
}

bool kerr_same_binding(const KerrSite *a, const KerrSite *b) {
    return a == b ||
           (a->line == b->line && same_text(a->name, b->name) && same_text(a->file, b->file));
}

/* Both arrays grow as they fill. */
static void *make_room(void *items, size_t count, size_t item_bytes) {
    if (count & (count - 1))
        return items;
    items = realloc(items, (count ? 2 * count : 1) * item_bytes);
    if (!items)
        kerr_panic(__func__, "the system has no more memory");
    return items;
}

typedef struct Steps {
    CycleStep *items;
    size_t count;
} Steps;

static void reverse(CycleStep *steps, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        CycleStep step = steps[i];
        steps[i] = steps[count - 1 - i];
        steps[count - 1 - i] = step;
    }
}

/* Adds what `owner` has been doing since it claimed `thunk`. A recursion counts once. */
static void add_steps_of(Steps *steps, const Task *owner, KerrWord thunk) {
    size_t start = steps->count;
    const KerrSite *previous = NULL;
    FrameCursor frames = kerr_frames_of(owner);
    for (const KerrWord *frame; (frame = kerr_next_frame(&frames));) {
        const KerrSite *site = kerr_frame_site(frame);
        bool is_thunk = kerr_frame_info(frame)->kind == KERR_UPDATE_FRAME;
        if (!is_thunk && (!site || !site->is_user || site == previous))
            continue;
        steps->items = make_room(steps->items, steps->count, sizeof(CycleStep));
        steps->items[steps->count++] =
            (CycleStep){site, owner->id, kerr_task_role(owner), is_thunk};
        previous = is_thunk ? NULL : site;
        if (is_thunk && frame[1] == thunk) {
            reverse(steps->items + start, steps->count - start);
            return;
        }
    }
    kerr_panic(__func__, "a blackhole is not on its owner's stack");
}

/* The user's code comes first, then the earliest in the source. */
static bool comes_before(const KerrSite *a, const KerrSite *b) {
    if (!a || !b)
        return a && !b;
    if (!a->is_user != !b->is_user)
        return a->is_user;
    int files = a->file && b->file ? strcmp(a->file, b->file) : 0;
    if (files)
        return files < 0;
    return a->line != b->line ? a->line < b->line : a->column < b->column;
}

/* Makes the report the same whichever task closed the cycle. */
static void rotate_to_earliest(Steps *steps) {
    size_t first = 0;
    for (size_t i = 1; i < steps->count; i++)
        if (comes_before(steps->items[i].site, steps->items[first].site))
            first = i;
    reverse(steps->items, first);
    reverse(steps->items + first, steps->count - first);
    reverse(steps->items, steps->count);
}

typedef struct Folded {
    CycleRow row;
    uint64_t last_task;
} Folded;

static void fold_step(Folded *folded, const CycleStep *step) {
    CycleRow *row = &folded->row;
    /* One pass through a binding can leave several steps, so only those like the first count. */
    row->repeats += step->site == row->first.site && step->is_thunk == row->first.is_thunk;
    /* A task's steps are adjacent, except that the rotation may have split the first task's. */
    row->tasks += step->task != folded->last_task && step->task != row->first.task;
    folded->last_task = step->task;
}

/* Leaves out library code, unless there is nothing else. */
static Folded *fold(const Steps *steps, size_t *count, bool *left_out) {
    bool user_only = steps->items[0].site && steps->items[0].site->is_user;
    Folded *rows = NULL;
    for (size_t i = 0; i < steps->count; i++) {
        const CycleStep *step = &steps->items[i];
        if (!step->site || (user_only && !step->site->is_user))
            continue;
        size_t row = 0;
        while (row < *count && !kerr_same_binding(rows[row].row.first.site, step->site))
            row++;
        if (row == MAX_CYCLE_ROWS) {
            *left_out = true;
            continue;
        }
        if (row == *count) {
            rows = make_room(rows, (*count)++, sizeof *rows);
            rows[row] = (Folded){.row = {.first = *step, .tasks = 1}};
        }
        fold_step(&rows[row], step);
    }
    return rows;
}

static Cycle *assemble(const Steps *steps, size_t task_count) {
    static _Atomic uint64_t cycles_made;
    size_t row_count = 0;
    bool left_out = false;
    Folded *folded = fold(steps, &row_count, &left_out);
    size_t bytes = sizeof(Cycle) + steps->count * sizeof(CycleStep) + row_count * sizeof(CycleRow);
    Cycle *cycle = kerr_must_allocate(bytes);
    *cycle = (Cycle){
        bytes,     task_count, steps->count,
        row_count, left_out,   atomic_fetch_add_explicit(&cycles_made, 1, memory_order_relaxed)};
    memcpy(cycle->steps, steps->items, steps->count * sizeof(CycleStep));
    CycleRow *rows = (CycleRow *)(cycle->steps + steps->count);
    for (size_t i = 0; i < row_count; i++)
        rows[i] = folded[i].row;
    free(folded);
    return cycle;
}

Cycle *kerr_cycle_describe(Task *task) {
    Steps steps = {0};
    size_t task_count = 0;
    Task *waiter = task;
    do {
        Task *next = kerr_chain_next(waiter);
        Task *owner = next ? next : task;
        add_steps_of(&steps, owner, waiter->roots.slots[SLOT_AWAITED]);
        task_count++;
        waiter = owner;
    } while (waiter != task);
    rotate_to_earliest(&steps);
    Cycle *cycle = assemble(&steps, task_count);
    free(steps.items);
    return cycle;
}

bool kerr_cycle_names(const Cycle *cycle, const KerrSite *site) {
    for (size_t i = 0; i < cycle->row_count; i++)
        if (kerr_same_binding(kerr_cycle_rows(cycle)[i].first.site, site))
            return true;
    return false;
}
