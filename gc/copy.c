#include "gc/copy.h"

#include "gc/cheney.h"
#include "gc/clark.h"
#include "gc/evacuate.h"
#include "gc/stacks.h"

GC_INLINE void trace_move(GcThread *thread, GcMove move) {
    if (move.count > 0 && thread->heap->copy_order == KERR_COPY_CLARK)
        gc_trace_depth_first(thread, move.original, move.fields, move.count);
}

/* Returns whether the slot is left pointing to a young object. */
GC_INLINE bool copy_root(GcThread *thread, KerrWord *slot) {
    const KerrHeap *heap = thread->heap;
    if (!gc_contains(heap->condemned, *slot)) {
        gc_keep_if_fresh(heap, *slot);
        return false;
    }
    GcMove move = gc_evacuate(thread, heap->condemned, heap->nurseries, *slot);
    *slot = move.pointer;
    trace_move(thread, move);
    return gc_contains(heap->young, move.pointer);
}

GC_INLINE void copy_one_root(GcThread *thread, KerrWord *slot) {
    copy_root(thread, slot);
}

GC_INLINE void copy_field(GcThread *thread, KerrWord *field) {
    if (gc_contains(thread->heap->condemned, *field))
        trace_move(thread, gc_move_field(thread, gc_spaces(thread->heap), field, *field));
    else
        gc_keep_if_fresh(thread->heap, *field);
}

/* A slot may be in two sets, so two threads may update it at once, to the same effect. */
GC_INLINE void copy_remembered(GcThread *thread, KerrWord *entry) {
    const KerrHeap *heap = thread->heap;
    KerrWord *slot = *(KerrWord **)entry;
    KerrWord word = gc_load(slot);
    bool is_alias = kerr_header_is_alias(word);
    KerrWord pointer = is_alias ? kerr_header_payload(word) : word;
    if (!gc_contains(heap->condemned, pointer)) {
        gc_keep_if_fresh(heap, pointer);
        return;
    }
    GcMove move = gc_evacuate(thread, heap->condemned, (GcRange){0, 0}, pointer);
    gc_store(slot, is_alias ? gc_indirection_to(move.pointer) : move.pointer);
    if (gc_contains(heap->young, move.pointer))
        gc_remember(thread, slot);
    trace_move(thread, move);
}

GC_INLINE void copy_each(GcThread *thread, GcWork work, void (*copy)(GcThread *, KerrWord *)) {
    GcRest rest;
    gc_begin_loop(thread, &rest, work, gc_split_words);
    while (rest.work.count > 0) {
        copy(thread, gc_take_word(&rest));
        thread->root_words++;
        gc_spend(thread, 1);
    }
    gc_end_loop(thread, &rest);
    gc_trace_breadth_first(thread);
}

void gc_copy_roots(GcThread *thread, void *start, size_t count) {
    copy_each(thread, (GcWork){gc_copy_roots, start, count}, copy_one_root);
}

void gc_copy_fields(GcThread *thread, void *start, size_t count) {
    copy_each(thread, (GcWork){gc_copy_fields, start, count}, copy_field);
}

void gc_copy_remembered(GcThread *thread, void *start, size_t count) {
    copy_each(thread, (GcWork){gc_copy_remembered, start, count}, copy_remembered);
}

GC_INLINE bool copy_frame(GcThread *thread, KerrWord *frame, GcShape shape) {
    bool has_young = false;
    for (size_t i = 0; i < shape.pointers; i++)
        has_young |= copy_root(thread, frame + shape.first + i);
    return has_young;
}

static void copy_frames(GcThread *thread, void *chunk, size_t words) {
    gc_trace_frames(thread, copy_frames, chunk, words, copy_frame);
    gc_trace_breadth_first(thread);
}

static void copy_chunk(GcThread *thread, void *chunk, size_t words) {
    ((KerrChunk *)chunk)->clean = GC_CHUNK_SCANNED;
    copy_frames(thread, chunk, words);
}

static void copy_chunks(GcThread *thread, void *newest, size_t count) {
    (void)count;
    gc_trace_chunks(thread, copy_chunks, newest, copy_chunk);
}

static KerrTaskRoots *next_touched(const KerrTaskRoots *task) {
    return task->links[KERR_TOUCHED_TASKS].next;
}

/* Keeps a batch of a long list, and half of a short one. */
static GcWork split_tasks(GcWork *work) {
    size_t length = 0;
    size_t most = gc_min(work->count, (size_t)2 * GC_TASK_BATCH);
    for (const KerrTaskRoots *task = work->start; task && length < most; task = next_touched(task))
        length++;
    GcWork part = *work;
    for (work->count = 0; work->count < length / 2; work->count++) {
        part.start = next_touched(part.start);
        part.count--;
    }
    return part;
}

void gc_copy_tasks(GcThread *thread, void *start, size_t count) {
    GcRest rest;
    gc_begin_loop(thread, &rest, (GcWork){gc_copy_tasks, start, start ? count : 0}, split_tasks);
    while (rest.work.count > 0) {
        KerrTaskRoots *task = rest.work.start;
        rest.work.start = next_touched(task);
        rest.work.count = rest.work.start ? rest.work.count - 1 : 0;
        gc_copy_roots(thread, task->slots, KERR_TASK_SLOTS);
        copy_chunks(thread, task->stack, 1);
    }
    gc_end_loop(thread, &rest);
}
