#include "tests/gc/model.h"

#include "gc/layout.h"

#include <criterion/criterion.h>
#include <stdlib.h>

#define ROUNDS 14
#define MAX_STEPS_A_ROUND (MODEL_MAX_NODES / ROUNDS)
#define RECENT_NODES 6

/* A linear congruential generator, of which only the high bits are used. */
static size_t below(Model *model, size_t bound) {
    model->random = model->random * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(model->random >> 33) % bound;
}

/* Half the choices are recent nodes, which makes deep structures. */
static Node *pick(Model *model) {
    size_t count = model->usable_count;
    if (count == 0 || below(model, 16) == 0)
        return NULL;
    size_t range = below(model, 2) ? count : gc_min(count, RECENT_NODES);
    return model->usable[count - 1 - below(model, range)];
}

static KerrWord pointer_to(const Node *node) {
    return node ? node->pointer : 0;
}

static bool is_thunk(const Node *node) {
    return node->info.kind == KERR_THUNK || node->info.kind == KERR_SELECTOR;
}

/* Records have two fields, so any selector fits any record. */
static bool is_record(const Node *node) {
    return node->info.kind == KERR_CONSTRUCTOR && node->count == 2;
}

static size_t vector_length(Model *model) {
    size_t choice = below(model, 24);
    if (choice == 0)
        return KERR_MAX_SMALL_WORDS + below(model, 1200);
    return choice == 1 ? KERR_MAX_SMALL_WORDS - 4 + below(model, 4) : below(model, 9);
}

static void choose_kind(Model *model, Node *node) {
    static const KerrKind kinds[] = {
        KERR_CONSTRUCTOR, KERR_CONSTRUCTOR, KERR_CONSTRUCTOR, KERR_CONSTRUCTOR, KERR_THUNK,
        KERR_THUNK,       KERR_THUNK,       KERR_FUNCTION,    KERR_CELL,        KERR_PAP,
        KERR_ARRAY,       KERR_BYTES,       KERR_SELECTOR,    KERR_SELECTOR,    KERR_SELECTOR};
    KerrKind kind = kinds[below(model, sizeof kinds / sizeof *kinds)];
    if (kind == KERR_SELECTOR && !model->has_selectors)
        kind = KERR_THUNK;
    if (kind >= KERR_PAP) {
        node->info.kind = kind;
        node->count = kind == KERR_BYTES ? 0 : kind == KERR_PAP ? 3 : vector_length(model);
    } else if (kind == KERR_SELECTOR) {
        node->count = 1;
        node->info = (KerrInfo){KERR_LAYOUT(kind, 1, 0), .index = below(model, 2)};
    } else {
        node->count = below(model, 2) ? 2 : below(model, 6);
        node->info = (KerrInfo){KERR_LAYOUT(kind, node->count, below(model, 3))};
        node->info.index = below(model, 9);
    }
}

static Node *pick_record_or_thunk(Model *model) {
    Node *node = pick(model);
    return node && (is_record(node) || is_thunk(node)) ? node : NULL;
}

/* A thunk's value must suit the selectors that wait for it, and so must a selected field. */
static Node *pick_field(Model *model, const Node *holder) {
    bool may_be_selected = is_record(holder) || holder->info.kind == KERR_SELECTOR;
    return model->has_selectors && may_be_selected ? pick_record_or_thunk(model) : pick(model);
}

static void create_node(Model *model) {
    Node *node = &model->nodes[model->node_count];
    *node = (Node){0};
    choose_kind(model, node);
    KerrWord start[] = {(KerrWord)&node->info, node->count};
    if (node->info.kind == KERR_BYTES)
        start[1] = vector_length(model) * sizeof(KerrWord);
    GcShape shape = gc_shape_of(start);
    unsigned worker = below(model, model->rig.workers);
    KerrWord *object = node->info.kind == KERR_BYTES && below(model, 2)
                           ? kerr_allocate_pinned(&model->rig.mutators[worker], shape.words, 16)
                           : rig_try_allocate(&model->rig, worker, shape.words);
    if (!object)
        return;
    for (size_t i = 0; i < shape.words; i++)
        object[i] = i < shape.first ? start[i] : model_payload(model, node);
    node->fields = calloc(node->count + 1, sizeof(Node *));
    for (size_t i = 0; i < node->count; i++) {
        node->fields[i] = node->count < 10 || below(model, 8) == 0 ? pick_field(model, node) : NULL;
        object[shape.first + i] = pointer_to(node->fields[i]);
    }
    KerrWord tag = node->info.kind == KERR_CONSTRUCTOR ? kerr_constructor_tag(node->info.index)
                                                       : !is_thunk(node);
    node->pointer = (KerrWord)object + tag;
    model->node_count++;
    model->usable[model->usable_count++] = node;
}

/* Aliases go only to blackholes, as in the runtime, so they form no cycle. */
static void advance_thunk(Model *model, Node *thunk) {
    if (!thunk->is_blackhole) {
        thunk->is_blackhole = true;
        *(KerrWord *)thunk->pointer = KERR_BLACKHOLE | (KerrWord)thunk;
        if (below(model, 3) == 0)
            return;
    }
    Node *value = pick_record_or_thunk(model);
    if (!value || value == thunk || value->target || (is_thunk(value) && !value->is_blackhole))
        return;
    thunk->target = value;
    rig_update(&model->rig, thunk->pointer, value->pointer);
}

static void change_node(Model *model) {
    Node *node = model->usable[below(model, model->usable_count)];
    if (is_thunk(node) && !node->target) {
        advance_thunk(model, node);
    } else if ((node->info.kind == KERR_CELL || node->info.kind == KERR_ARRAY) && node->count) {
        size_t index = below(model, node->count);
        KerrWord *object = kerr_untag(node->pointer);
        node->fields[index] = pick(model);
        kerr_write_field(&model->rig.mutators[below(model, model->rig.workers)], node->pointer,
                         object + gc_shape_of(object).first + index,
                         pointer_to(node->fields[index]));
    }
}

static void change_stack(Model *model, ModelTask *task) {
    if (task->depth == MODEL_MAX_CHUNKS || (task->depth > 0 && below(model, 3) == 0)) {
        rig_pop_chunk(&model->rig, &task->task);
        task->depth--;
        return;
    }
    KerrWord *slots = rig_push_chunk(&model->rig, &task->task, MODEL_CHUNK_SLOTS);
    for (size_t i = 0; i < MODEL_CHUNK_SLOTS; i++) {
        task->slots[task->depth][i] = pick(model);
        slots[i] = pointer_to(task->slots[task->depth][i]);
    }
    task->depth++;
}

static void take_step(Model *model) {
    size_t choice = below(model, 200);
    if (choice < 110 || model->usable_count == 0) {
        create_node(model);
    } else if (choice < 196) {
        change_node(model);
    } else if (choice < 199) {
        size_t index = below(model, RIG_ROOTS);
        model->roots[index] = pick(model);
        model->rig.roots[index] = pointer_to(model->roots[index]);
    } else {
        change_stack(model, &model->tasks[below(model, MODEL_TASKS)]);
    }
}

uint64_t model_run(KerrGcOptions options, uint64_t seed) {
    static const KerrGcRequest requests[] = {KERR_GC_AS_NEEDED, KERR_GC_AS_NEEDED,
                                             KERR_GC_AS_NEEDED, KERR_GC_FULL, KERR_GC_COMPACT};
    Model *model = calloc(1, sizeof *model);
    cr_assert_not_null(model);
    model->seed = seed;
    model->random = seed;
    model->has_selectors = seed % 2;
    rig_open(&model->rig, options);
    for (size_t i = 0; i < MODEL_TASKS; i++)
        rig_add_task(&model->rig, &model->tasks[i].task, KERR_HOLD_ROOT);

    for (int round = 0; round < ROUNDS; round++) {
        for (size_t steps = MAX_STEPS_A_ROUND - below(model, 300); steps > 0; steps--)
            take_step(model);
        model_collect_and_check(model, requests[below(model, sizeof requests / sizeof *requests)]);
    }

    uint64_t shared = kerr_gc_stats(model->rig.heap)->parallel_collections;
    rig_close(&model->rig);
    for (size_t i = 0; i < MODEL_TASKS; i++)
        rig_free_stack(&model->tasks[i].task);
    for (size_t i = 0; i < model->node_count; i++)
        free(model->nodes[i].fields);
    free(model);
    return shared;
}
