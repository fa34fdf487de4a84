#include "tests/gc/rig.h"

#include "gc/layout.h"

#include <stdlib.h>
#include <string.h>

#define HELPER_STACK_BYTES (256 * GC_KIB)
#define MAX_TREE_DEPTH 40

const KerrInfo rig_box_info = {KERR_LAYOUT(KERR_CONSTRUCTOR, 0, 1)};
const KerrInfo rig_pair_info = {KERR_LAYOUT(KERR_CONSTRUCTOR, 2, 0)};
static const KerrInfo vector_frame_info = {.kind = KERR_VECTOR_FRAME};

static void visit_roots(void *context, KerrSlotVisitor *visit, void *visitor) {
    Rig *rig = context;
    visit(visitor, rig->roots, RIG_ROOTS);
}

static void visit_sparks(void *context, bool all, KerrSlotVisitor *visit, void *visitor) {
    (void)all;
    Rig *rig = context;
    visit(visitor, rig->sparks, RIG_SPARKS);
}

static KerrTaskHold task_hold(void *context, KerrTaskRoots *task) {
    (void)context;
    return ((RigTask *)task)->hold;
}

static void visit_owner(void *context, KerrWord header, KerrTaskVisitor *visit, void *visitor) {
    (void)context;
    visit(visitor, (KerrTaskRoots *)kerr_header_payload(header));
}

static void note_stuck(void *context, KerrTaskRoots *task) {
    (void)context;
    ((RigTask *)task)->stuck = true;
}

static void note_dead(void *context, KerrTaskRoots *task) {
    (void)context;
    ((RigTask *)task)->dead = true;
}

static void call_helpers(void *context, unsigned count) {
    Rig *rig = context;
    for (unsigned i = 0; i < count; i++)
        sem_post(&rig->calls_for_help);
}

static void *help(void *context) {
    Rig *rig = context;
    KerrMutator *own = &rig->mutators[__atomic_add_fetch(&rig->started, 1, __ATOMIC_RELAXED)];
    while (sem_wait(&rig->calls_for_help) == 0 && !__atomic_load_n(&rig->closing, __ATOMIC_RELAXED))
        kerr_gc_help(own);
    return NULL;
}

static void start_helpers(Rig *rig) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, HELPER_STACK_BYTES);
    sem_init(&rig->calls_for_help, 0, 0);
    for (unsigned i = 1; i < rig->workers; i++) {
        if (pthread_create(&rig->helpers[i], &attributes, help, rig) != 0)
            kerr_panic(__func__, "the rig cannot start a thread");
    }
    pthread_attr_destroy(&attributes);
}

void rig_open(Rig *rig, KerrGcOptions options) {
    options.workers = options.workers ? options.workers : 1;
    options.max_heap_bytes = options.max_heap_bytes ? options.max_heap_bytes : 256 * GC_MIB;
    KerrGcClient client = {.context = rig,
                           .roots = visit_roots,
                           .sparks = visit_sparks,
                           .task_hold = task_hold,
                           .blackhole_tasks = visit_owner,
                           .task_stuck = note_stuck,
                           .task_dead = note_dead,
                           .request_helpers = call_helpers};
    *rig = (Rig){.heap = kerr_gc_create(&options, &client), .workers = options.workers};
    if (!rig->heap)
        kerr_panic(__func__, "the rig cannot create a heap");
    for (unsigned i = 0; i < rig->workers; i++)
        kerr_gc_attach(rig->heap, i, &rig->mutators[i]);
    start_helpers(rig);
}

void rig_close(Rig *rig) {
    __atomic_store_n(&rig->closing, true, __ATOMIC_RELAXED);
    call_helpers(rig, rig->workers - 1);
    for (unsigned i = 1; i < rig->workers; i++)
        pthread_join(rig->helpers[i], NULL);
    sem_destroy(&rig->calls_for_help);
    kerr_gc_destroy(rig->heap);
}

void rig_collect(Rig *rig, KerrGcRequest request) {
    rig->exhausted |= kerr_gc_collect(&rig->mutators[0], request) == KERR_GC_EXHAUSTED;
}

void rig_tenure(Rig *rig) {
    rig_collect(rig, KERR_GC_AS_NEEDED);
    rig_collect(rig, KERR_GC_AS_NEEDED);
}

KerrWord *rig_try_allocate(Rig *rig, unsigned worker, size_t words) {
    KerrMutator *mutator = &rig->mutators[worker];
    if (words > gc_max(KERR_MAX_SMALL_WORDS, rig->heap->options.largest_allocation))
        return kerr_allocate_large(mutator, words);
    KerrWord *object = mutator->nursery_top;
    if (object + words > mutator->nursery_end)
        return NULL;
    mutator->nursery_top += words;
    return object;
}

static KerrWord *allocate(Rig *rig, size_t words) {
    KerrWord *object = rig_try_allocate(rig, 0, words);
    if (object)
        return object;
    rig_collect(rig, KERR_GC_AS_NEEDED);
    object = rig_try_allocate(rig, 0, words);
    if (!object)
        kerr_panic(__func__, "a collection left no room for %zu words", words);
    return object;
}

KerrWord rig_object(Rig *rig, const KerrInfo *info, const KerrWord *roots) {
    KerrWord *object = allocate(rig, info->words);
    object[0] = (KerrWord)info;
    for (size_t i = 1; i < info->words; i++)
        object[i] = roots && i <= info->pointers ? roots[i - 1] : 0;
    bool is_thunk = info->kind == KERR_THUNK || info->kind == KERR_SELECTOR;
    return (KerrWord)object + (is_thunk ? 0 : KERR_TAG_VALUE);
}

KerrWord rig_box(Rig *rig, KerrWord number) {
    KerrWord box = rig_object(rig, &rig_box_info, NULL);
    rig_fields(box)[0] = number;
    return box;
}

KerrWord rig_array(Rig *rig, size_t length) {
    KerrWord *array = allocate(rig, kerr_array_words(length));
    array[0] = (KerrWord)&kerr_array_info;
    array[1] = length;
    memset(array + KERR_VECTOR_HEADER_WORDS, 0, length * sizeof(KerrWord));
    return (KerrWord)array + KERR_TAG_VALUE;
}

/* Works like a binary counter: a frame holds at most one finished subtree of each height. */
void rig_build_tree(Rig *rig, unsigned depth) {
    RigTask task;
    rig_add_task(rig, &task, KERR_HOLD_ROOT);
    KerrWord *waiting = rig_push_chunk(rig, &task, MAX_TREE_DEPTH);
    while (!waiting[depth]) {
        rig->roots[1] = rig_object(rig, &rig_pair_info, NULL);
        unsigned height = 0;
        for (; waiting[height]; height++) {
            rig->roots[0] = waiting[height];
            waiting[height] = 0;
            rig->roots[1] = rig_object(rig, &rig_pair_info, rig->roots);
        }
        waiting[height] = rig->roots[1];
        kerr_gc_touch_task(&rig->mutators[rig->workers - 1], &task.roots);
    }
    rig->roots[0] = waiting[depth];
    rig->roots[1] = 0;
    kerr_gc_remove_task(rig->heap, &task.roots);
    rig_free_stack(&task);
}

void rig_update(Rig *rig, KerrWord thunk, KerrWord target) {
    *(KerrWord *)thunk = gc_indirection_to(target);
    kerr_update_barrier(&rig->mutators[rig->workers - 1], (KerrWord *)thunk, *(KerrWord *)thunk);
}

void rig_add_task(Rig *rig, RigTask *task, KerrTaskHold hold) {
    *task = (RigTask){.hold = hold};
    kerr_gc_add_task(&rig->mutators[rig->workers - 1], &task->roots);
}

KerrWord *rig_push_chunk(Rig *rig, RigTask *task, size_t slots) {
    size_t words = kerr_array_words(slots);
    KerrChunk *chunk = calloc(1, sizeof *chunk + words * sizeof(KerrWord));
    if (!chunk)
        kerr_panic(__func__, "the rig has no memory for a chunk");
    KerrWord *frame = (KerrWord *)(chunk + 1);
    frame[0] = (KerrWord)&vector_frame_info;
    frame[1] = slots;
    *chunk = (KerrChunk){.older = task->roots.stack, .top = frame, .base = frame + words};
    task->roots.stack = chunk;
    kerr_gc_touch_task(&rig->mutators[rig->workers - 1], &task->roots);
    return frame + KERR_VECTOR_HEADER_WORDS;
}

void rig_pop_chunk(Rig *rig, RigTask *task) {
    KerrChunk *chunk = task->roots.stack;
    task->roots.stack = chunk->older;
    if (chunk->older)
        chunk->older->clean = 0;
    free(chunk);
    kerr_gc_touch_task(&rig->mutators[rig->workers - 1], &task->roots);
}

void rig_free_stack(RigTask *task) {
    while (task->roots.stack) {
        KerrChunk *chunk = task->roots.stack;
        task->roots.stack = chunk->older;
        free(chunk);
    }
}
