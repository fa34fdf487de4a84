/* Walks the heap and the model side by side. */
#include "tests/gc/model.h"

#include "gc/layout.h"

#include <criterion/criterion.h>
#include <stdlib.h>

/* Criterion's assertions are slow even when they pass. */
static void require(const Model *model, bool holds, const char *claim) {
    if (!holds)
        cr_assert_fail("seed %lu, %u workers, collection %u: not true that %s", model->seed,
                       model->rig.workers, model->visit, claim);
}

typedef struct Walk {
    Model *model;
    size_t words;
    size_t indirections;
} Walk;

static Node *node_of(KerrWord pointer) {
    KerrWord header = *kerr_untag(pointer);
    if (kerr_header_is_blackhole(header))
        return (Node *)kerr_header_payload(header);
    return (Node *)(header - offsetof(Node, info));
}

/* Takes the steps that the collector may take, until it comes to `goal` or can go no further. */
static Node *reduce(Node *node, const Node *goal, int *fuel) {
    while (node && node != goal && --*fuel > 0) {
        if (node->target) {
            node = node->target;
            continue;
        }
        if (node->info.kind != KERR_SELECTOR || node->is_blackhole)
            break;
        Node *record = reduce(node->fields[0], NULL, fuel);
        if (!record || record->info.kind != KERR_CONSTRUCTOR)
            break;
        node = record->fields[node->info.index];
    }
    return node;
}

static void check_slot(Walk *walk, Node *expected, KerrWord pointer) {
    Model *model = walk->model;
    require(model, pointer <= GC_ADDRESS_MASK, "every reversed pointer was restored");
    require(model, !expected == !pointer, "a slot is empty just when the model's is");
    if (!pointer)
        return;
    while (kerr_tag(pointer) == 0 && gc_is_indirection(*(KerrWord *)pointer)) {
        pointer = kerr_header_payload(*(KerrWord *)pointer);
        walk->indirections++;
    }
    Node *node = node_of(pointer);
    int fuel = MODEL_MAX_NODES;
    require(model, reduce(expected, node, &fuel) == node, "a slot holds the right object");
    if (node->visit == model->visit) {
        require(model, node->pointer == pointer, "a shared object is still shared");
        return;
    }
    require(model, kerr_tag(node->pointer) == kerr_tag(pointer), "a pointer keeps its tag");
    node->visit = model->visit;
    node->before = node->pointer;
    node->pointer = pointer;
    model->usable[model->usable_count++] = node;
}

static void check_object(Walk *walk, Node *node) {
    Model *model = walk->model;
    KerrWord *object = kerr_untag(node->pointer);
    GcShape shape = gc_shape_of(object);
    walk->words += shape.words;
    require(model, kerr_header_is_blackhole(*object) == node->is_blackhole, "a claim is kept");
    if (node->is_blackhole)
        return;
    require(model, shape.pointers == node->count, "an object keeps its size");
    for (size_t i = 0; i < node->count; i++)
        check_slot(walk, node->fields[i], object[shape.first + i]);
    for (size_t i = shape.first + shape.pointers; i < shape.words; i++)
        require(model, object[i] == model_payload(model, node), "a payload is unchanged");
}

static void check_stack(Walk *walk, ModelTask *task) {
    KerrChunk *chunk = task->task.roots.stack;
    for (size_t depth = task->depth; depth > 0; depth--, chunk = chunk->older) {
        walk->words += kerr_array_words(MODEL_CHUNK_SLOTS);
        for (size_t i = 0; i < MODEL_CHUNK_SLOTS; i++)
            check_slot(walk, task->slots[depth - 1][i], chunk->top[KERR_VECTOR_HEADER_WORDS + i]);
    }
}

static int by_former_address(const void *left, const void *right) {
    KerrWord a = (*(Node *const *)left)->before;
    KerrWord b = (*(Node *const *)right)->before;
    return (a > b) - (a < b);
}

static void check_old_objects(Model *model, bool was_compacted) {
    const KerrHeap *heap = model->rig.heap;
    qsort(model->usable, model->usable_count, sizeof(Node *), by_former_address);
    KerrWord previous = 0;
    for (size_t i = 0; i < model->usable_count; i++) {
        const Node *node = model->usable[i];
        if (gc_contains(heap->young, node->before))
            continue;
        require(model, node->pointer > previous, "old objects keep their order");
        bool may_slide = was_compacted && gc_contains(heap->old.range, node->before);
        require(model, may_slide ? node->pointer <= node->before : node->pointer == node->before,
                "an old object moves only downwards, and only by compaction");
        previous = node->pointer;
    }
}

void model_collect_and_check(Model *model, KerrGcRequest request) {
    const KerrGcStats *stats = kerr_gc_stats(model->rig.heap);
    uint64_t compactions = stats->compactions;
    rig_collect(&model->rig, request);

    Walk walk = {.model = model};
    model->visit++;
    model->usable_count = 0;
    for (size_t i = 0; i < RIG_ROOTS; i++)
        check_slot(&walk, model->roots[i], model->rig.roots[i]);
    for (size_t i = 0; i < MODEL_TASKS; i++)
        check_stack(&walk, &model->tasks[i]);
    for (size_t i = 0; i < model->usable_count; i++)
        check_object(&walk, model->usable[i]);
    check_old_objects(model, stats->compactions > compactions);
    if (request == KERR_GC_AS_NEEDED)
        return;

    require(model, walk.indirections == 0, "a full collection leaves no indirection");
    /* The copy that follows marking may reduce a selector that the marker could not. */
    size_t live = rig_live_words(&model->rig);
    require(model, model->has_selectors ? live >= walk.words : live == walk.words,
            "exactly the reachable words are alive");
}
