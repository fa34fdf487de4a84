#include "tests/reducer/graph_rig.h"

#include "reducer/eval.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const KerrInfo box_info = {KERR_LAYOUT(KERR_CONSTRUCTOR, 0, 1)};

KerrWord graph_rig_box(KerrWord **hp, uint64_t value) {
    KerrWord *box = *hp;
    *hp += 2;
    box[0] = (KerrWord)&box_info;
    box[1] = value;
    return (KerrWord)box + KERR_TAG_VALUE;
}

static GraphRig *rig_of(KerrWorker *w) {
    return kerr_runtime_of(kerr_worker(w))->options.context;
}

/* Both frames are [header][node][needs done][sum]. */
static KerrBlock step, add_need;
static const KerrInfo step_frame = {.code = step, KERR_LAYOUT(KERR_FRAME, 0, 3)};
static const KerrInfo need_frame = {.code = add_need, KERR_LAYOUT(KERR_FRAME, 0, 3)};

static KERR_BLOCK(step) {
    GraphRig *rig = rig_of(w);
    const Node *node = &rig->nodes[sp[1]];
    if (kerr_heap_full(w, hp))
        KERR_JUMP(kerr_safepoint, w, sp, hp, 0, 0, 0);
    if (node->spins && !atomic_load(&rig->gate_is_open))
        return kerr_bounce(step, w, sp, hp, 0, 0, 0);
    if (node->gated && !atomic_load(&rig->gate_is_open))
        KERR_JUMP(kerr_prim_delay, w, sp, hp, 1000, 0, 0);
    if (node->is_tail)
        KERR_JUMP(kerr_force, w, sp + step_frame.words, hp, rig->thunks[node->needs[0]], 0, 0);
    if (sp[2] < node->need_count) {
        sp[0] = (KerrWord)&need_frame;
        KERR_JUMP(kerr_force, w, sp, hp, rig->thunks[node->needs[sp[2]]], 0, 0);
    }
    KerrWord box = graph_rig_box(&hp, node->fails ? sp[1] : sp[3]);
    sp += step_frame.words;
    return kerr_bounce(node->fails ? kerr_prim_raise : kerr_frame_info(sp)->code, w, sp, hp, box, 0,
                       0);
}

static KERR_BLOCK(add_need) {
    sp[0] = (KerrWord)&step_frame;
    sp[2]++;
    sp[3] += kerr_untag(r0)[1];
    KERR_JUMP(step, w, sp, hp, 0, 0, 0);
}

static KERR_BLOCK(enter_node) {
    GraphRig *rig = rig_of(w);
    size_t index = ((const KerrWord *)r0)[1];
    atomic_fetch_add(&rig->nodes[index].entries, 1);
    atomic_fetch_add(&rig->entered, 1);
    sp -= step_frame.words;
    sp[0] = (KerrWord)&step_frame;
    sp[1] = index;
    sp[2] = 0;
    sp[3] = 1;
    KERR_JUMP(step, w, sp, hp, 0, 0, 0);
}

/* r1 is the next node to allocate. */
static KERR_BLOCK(build_from) {
    GraphRig *rig = rig_of(w);
    for (; r1 < rig->count; r1++) {
        KerrWord *thunk = kerr_allocate(w, &hp, 2);
        if (!thunk)
            return kerr_restart(build_from, 0, w, sp, hp, 0, r1, 0);
        Node *node = &rig->nodes[r1];
        node->info = (KerrInfo){.code = enter_node, KERR_LAYOUT(KERR_THUNK, 0, 1)};
        node->info.site = node->site;
        thunk[0] = (KerrWord)&node->info;
        thunk[1] = r1;
        rig->thunks[r1] = (KerrWord)thunk;
    }
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, 0, 0, 0);
}

static void visit_thunks(void *context, KerrSlotVisitor *visit, void *visitor) {
    GraphRig *rig = context;
    visit(visitor, rig->thunks, rig->count);
}

static void count_blocks(void *context, Worker *worker, KerrEvent event, Task *task,
                         const void *detail) {
    (void)detail;
    (void)worker;
    (void)task;
    if (event == KERR_EVENT_BLOCK)
        atomic_fetch_add(&((GraphRig *)context)->blocks, 1);
}

static void run(GraphRig *rig, KerrBlock *start, void *context) {
    KerrJob job = {.start = start, .context = context};
    cr_assert_eq(kerr_runtime_run(rig->runtime, &job), KERR_RETURNED);
}

GraphRig *graph_rig_create(size_t count) {
    GraphRig *rig = calloc(1, sizeof *rig);
    cr_assert_not_null(rig);
    rig->count = count;
    rig->nodes = calloc(count, sizeof *rig->nodes);
    rig->thunks = calloc(count, sizeof *rig->thunks);
    return rig;
}

void graph_rig_start(GraphRig *rig, KerrRuntimeOptions options) {
    options.context = rig;
    options.roots = visit_thunks;
    options.event_hook = count_blocks;
    options.gc.verify = true;
    options.gc.max_heap_bytes = 256 << 20;
    cr_assert_eq(kerr_runtime_start(&options, &rig->runtime), 0);
    run(rig, build_from, NULL);
}

WorkerCounts graph_rig_finish(GraphRig *rig) {
    kerr_runtime_stop(rig->runtime);
    WorkerCounts counts = kerr_runtime_counts(rig->runtime);
    kerr_runtime_destroy(rig->runtime);
    for (size_t i = 0; i < rig->count; i++)
        if (atomic_load(&rig->nodes[i].entries) > 1)
            cr_assert_fail("node %zu ran twice", i);
    free(rig->nodes);
    free(rig->thunks);
    free(rig);
    return counts;
}

void graph_rig_need(GraphRig *rig, size_t node, size_t needed) {
    rig->nodes[node].needs[rig->nodes[node].need_count++] = needed;
}

static KERR_BLOCK(spark_range) {
    const size_t *range = (const size_t *)r0;
    for (size_t i = range[0]; i < range[0] + range[1]; i++)
        kerr_prim_spark(w, rig_of(w)->thunks[i]);
    KERR_RETURN(w, sp, hp, 0, 0, 0);
}

void graph_rig_spark(GraphRig *rig, size_t first, size_t count) {
    run(rig, spark_range, (size_t[]){first, count});
}

static KERR_BLOCK(forget_node) {
    rig_of(w)->thunks[*(const size_t *)r0] = 0;
    KERR_RETURN(w, sp, hp, 0, 0, 0);
}

void graph_rig_forget(GraphRig *rig, size_t node) {
    run(rig, forget_node, &node);
}

void graph_rig_collect(GraphRig *rig) {
    run(rig, kerr_prim_collect, NULL);
}

static KERR_BLOCK(force_node) {
    KERR_JUMP(kerr_force, w, sp, hp, rig_of(w)->thunks[((const Forced *)r0)->node], 0, 0);
}

static void record_result(KerrJob *job, Worker *worker, KerrOutcome outcome, KerrWord result) {
    (void)worker;
    Forced *forced = (Forced *)job;
    if (outcome == KERR_RETURNED || !kerr_is_fault(result)) {
        forced->value = kerr_untag(result)[1];
        return;
    }
    forced->fault = kerr_fault_kind(result);
    const Cycle *cycle = kerr_fault_cycle(result);
    if (cycle)
        forced->cycle = memcpy(kerr_must_allocate(cycle->bytes), cycle, cycle->bytes);
}

void graph_rig_begin_force(GraphRig *rig, size_t node, Forced *forced) {
    *forced = (Forced){.job = {.start = force_node, .context = forced, .finish = record_result},
                       .rig = rig,
                       .node = node};
    kerr_runtime_submit(rig->runtime, &forced->job);
}

void graph_rig_end_force(Forced *forced) {
    while (kerr_runtime_wait(forced->rig->runtime, &forced->job) == KERR_PENDING)
        continue;
}

void graph_rig_force(GraphRig *rig, size_t node, Forced *forced) {
    graph_rig_begin_force(rig, node, forced);
    graph_rig_end_force(forced);
}

void graph_rig_await(atomic_size_t *counter, size_t value) {
    while (atomic_load(counter) < value)
        usleep(200);
}
