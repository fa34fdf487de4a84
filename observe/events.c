/* What the observer does at each of the runtime's events. */
#include "observe/observer.h"
#include "reducer/tasks.h"

#include <string.h>

enum {
    MAX_FRAMES_SEARCHED = 32
};

/* An event in progress. */
typedef struct Moment {
    Observer *observer;
    Worker *worker;
    WorkerWatch *watch;
    uint64_t now;
} Moment;

static void record(const Moment *moment, Record entry) {
    Observer *observer = moment->observer;
    entry.time = moment->now - observer->start_time;
    if (observer->trace.buffers)
        kerr_trace_add(&observer->trace, moment->worker->index, &entry);
}

static void record_sparks(const Moment *moment) {
    Worker *worker = moment->worker;
    KerrWord bottom = worker->fast.spark_bottom;
    SparkTotals totals = {.created = bottom + worker->sparks.pruned,
                          .dud = worker->fast.dud_sparks,
                          .remaining = bottom - atomic_load(&worker->sparks.top),
                          .fates = worker->counts.sparks};
    record(moment, (Record){.kind = RECORD_SPARKS, .sparks = totals});
}

static void start_running(const Moment *moment) {
    Task *task = moment->worker->task;
    TaskRecord run = {.id = task->id,
                      .role = kerr_task_role(task),
                      .site = kerr_notes(task)->origin,
                      .flow = atomic_exchange(&kerr_notes(task)->flow, 0),
                      .is_new = !kerr_notes(task)->has_run};
    kerr_notes(task)->has_run = true;
    moment->watch->running = true;
    kerr_path_start(&moment->observer->paths, moment->worker, moment->now);
    record(moment, (Record){.kind = RECORD_RUN, .task = run});
}

static void stop_running(const Moment *moment, StopReason reason) {
    const Task *task = moment->worker->task;
    if (!moment->watch->running)
        return;
    moment->watch->running = false;
    kerr_path_advance(&moment->observer->paths, moment->worker, moment->now);
    TaskRecord stop = {task->id, kerr_task_role(task), .reason = reason, .wait = task->wait};
    if (reason == STOP_WAITING && task->wait == WAIT_BLACKHOLE)
        stop.owner = kerr_notes(task)->owner_id;
    record(moment, (Record){.kind = RECORD_STOP, .task = stop});
}

static StopReason reason_for_leaving(const Task *task) {
    if (task->wait != WAIT_NONE)
        return STOP_WAITING;
    return kerr_frame_info(task->roots.stack->top) == &kerr_end_frame ? STOP_FINISHED
                                                                      : STOP_YIELDED;
}

static void note_conversion(Observer *observer, Task *task, KerrWord thunk) {
    if (observer->trace.buffers)
        kerr_notes(task)->origin = kerr_path_thunk_site(&observer->paths, thunk);
    kerr_notes(task)->path_ns = 0;
    kerr_notes(task)->spark_depth = 0;
}

/* A library's thunk is named by the user's code that was waiting for it, if that is near. */
static const KerrSite *contended_site(const Task *owner, const KerrWord *update_frame) {
    FrameCursor frames = {owner->roots.stack, update_frame};
    const KerrWord *frame;
    for (int i = 0; i < MAX_FRAMES_SEARCHED && (frame = kerr_next_frame(&frames)); i++) {
        const KerrSite *site = kerr_frame_site(frame);
        if (site && site->is_user)
            return site;
    }
    return kerr_frame_site(update_frame);
}

/* There is no update frame if an MVar wakes the task. */
static void note_wake(const Moment *moment, Task *task, const KerrWord *update_frame) {
    Worker *worker = moment->worker;
    const KerrSite *site = update_frame ? contended_site(worker->task, update_frame) : NULL;
    if (site)
        kerr_tally_add(&moment->watch->contention, site, 1,
                       moment->now - kerr_notes(task)->blocked_at);
    kerr_path_hand_on(&moment->observer->paths, worker, task, moment->now);
    uint64_t flow = ++moment->watch->wakes * worker->sched->options.workers + worker->index;
    atomic_store(&kerr_notes(task)->flow, flow);
    record(moment, (Record){.kind = RECORD_WAKE, .task = {task->id, .site = site, .flow = flow}});
}

static void note_phase(const Moment *moment, const char *name) {
    if (strcmp(name, "mark") == 0)
        kerr_tally_clear(&moment->observer->profile.live);
    record(moment, (Record){.kind = RECORD_GC_PHASE, .phase = {name, !moment->watch->in_phase}});
    moment->watch->in_phase = true;
}

static void note_collection(const Moment *moment) {
    Observer *observer = moment->observer;
    WorkerWatch *watch = moment->watch;
    KerrHeap *heap = kerr_runtime_of(moment->worker)->heap;
    const KerrGcStats *stats = kerr_gc_stats(heap);
    watch->in_phase = false;
    watch->allocated_bytes += stats->allocated_bytes - watch->before.allocated_bytes;
    HeapRecord end = {.was_full = stats->full_collections != watch->before.full_collections,
                      .allocated_here = watch->allocated_bytes,
                      .copied_bytes = stats->copied_bytes - watch->before.copied_bytes,
                      .heap_bytes = stats->heap_bytes,
                      .live_bytes = stats->live_bytes};
    record(moment, (Record){.kind = RECORD_GC_END, .heap = end});
    if (end.was_full)
        observer->live_bytes_sum += stats->live_bytes;
    if (end.was_full && observer->profile.out)
        kerr_profile_sample(&observer->profile, heap, moment->now - observer->start_time);
}

static void observe_at(const Moment *moment, KerrEvent event, Task *task, const void *detail) {
    switch (event) {
    case KERR_EVENT_RUN:
        start_running(moment);
        break;
    case KERR_EVENT_LEAVE:
        stop_running(moment, reason_for_leaving(task));
        break;
    case KERR_EVENT_PAUSE:
        stop_running(moment, STOP_PAUSED);
        break;
    case KERR_EVENT_RESUME:
        record_sparks(moment);
        if (moment->worker->task)
            start_running(moment);
        break;
    case KERR_EVENT_FORK:
        kerr_path_hand_on(&moment->observer->paths, moment->worker, task, moment->now);
        break;
    case KERR_EVENT_BLOCK:
        kerr_notes(task)->blocked_at = moment->now;
        kerr_notes(task)->owner_id = ((const Task *)detail)->id;
        break;
    case KERR_EVENT_WAKE:
        note_wake(moment, task, detail);
        break;
    case KERR_EVENT_CYCLE:
        record(moment, (Record){.kind = RECORD_CYCLE});
        break;
    case KERR_EVENT_GC_START:
        moment->watch->before = *kerr_gc_stats(kerr_runtime_of(moment->worker)->heap);
        record(moment, (Record){.kind = RECORD_GC_START});
        break;
    case KERR_EVENT_GC_PHASE:
        note_phase(moment, detail);
        break;
    case KERR_EVENT_GC_END:
        note_collection(moment);
        break;
    case KERR_EVENT_SPARK:
    case KERR_EVENT_CONVERT:
        break; /* too common to read the clock for */
    }
}

void kerr_observe(void *context, Worker *worker, KerrEvent event, Task *task, const void *detail) {
    Observer *observer = context;
    if (event == KERR_EVENT_SPARK)
        kerr_path_spark(&observer->paths, worker, (KerrWord)detail);
    else if (event == KERR_EVENT_CONVERT)
        note_conversion(observer, task, (KerrWord)detail);
    else
        observe_at(&(Moment){observer, worker, &observer->watches[worker->index], kerr_now()},
                   event, task, detail);
}

void kerr_observe_end(Observer *observer, Worker *worker) {
    Moment moment = {observer, worker, &observer->watches[worker->index], kerr_now()};
    stop_running(&moment, STOP_FINISHED);
    record_sparks(&moment);
}
