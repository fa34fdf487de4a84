#include "gc/copy.h"

#include "gc/cheney.h"
#include "gc/clark.h"
#include "gc/crew.h"
#include "gc/evacuate.h"
#include "gc/tasks.h"

GC_INLINE void trace_move(GcThread *thread, GcMove move) {
    if (move.count > 0 && thread->heap->copy_order == KERR_COPY_CLARK)
        gc_trace_depth_first(thread, move.original, move.fields, move.count);
}

/* Counts the scanning of roots as progress, so that a deep stack or a big array gets help too. */
static void count_roots(GcThread *thread, size_t words) {
    thread->root_words += words;
    thread->fuel -= (int)words;
    if (thread->fuel < 0)
        gc_checkpoint(thread);
}

/* Returns whether any slot is left pointing to a young object. */
GC_INLINE bool copy_root_slots(GcThread *thread, GcSpaces spaces, KerrWord *slots, size_t count) {
    bool has_young = false;
    for (size_t i = 0; i < count; i++) {
        if (!gc_contains(spaces.from, slots[i]))
            continue;
        GcMove move = gc_evacuate(thread, spaces.from, spaces.nurseries, slots[i]);
        slots[i] = move.pointer;
        has_young |= gc_contains(spaces.young, move.pointer);
        trace_move(thread, move);
    }
    return has_young;
}

void gc_copy_roots(GcThread *thread, void *start, size_t count) {
    copy_root_slots(thread, gc_spaces(thread->heap), start, count);
    gc_trace_breadth_first(thread);
}

void gc_copy_chunk(GcThread *thread, void *start, size_t count) {
    const GcSpaces spaces = gc_spaces(thread->heap);
    KerrChunk *chunk = start;
    bool has_young = false;
    KerrWord *frame = chunk->top;
    while (frame < chunk->base) {
        GcShape shape = gc_shape(frame, (const KerrInfo *)frame[0]);
        has_young |= copy_root_slots(thread, spaces, frame + shape.first, shape.pointers);
        frame += shape.words;
    }
    chunk->clean = has_young ? GC_CHUNK_DIRTY : GC_CHUNK_SCANNED;
    count_roots(thread, count);
    gc_trace_breadth_first(thread);
}

static void copy_some_fields(GcThread *thread, void *start, size_t count) {
    const GcSpaces spaces = gc_spaces(thread->heap);
    KerrWord *fields = start;
    for (size_t i = 0; i < count; i++) {
        if (gc_contains(spaces.from, fields[i]))
            trace_move(thread, gc_move_field(thread, spaces, fields + i, fields[i]));
    }
    count_roots(thread, count);
}

void gc_copy_fields(GcThread *thread, void *start, size_t count) {
    gc_run_in_pieces(thread, copy_some_fields, gc_copy_fields, start, count);
    gc_trace_breadth_first(thread);
}

/* A slot may be in two sets, so two threads may update it at once, to the same effect. */
static void copy_some_remembered(GcThread *thread, void *start, size_t count) {
    const GcSpaces spaces = gc_spaces(thread->heap);
    KerrWord **entries = start;
    for (size_t i = 0; i < count; i++) {
        KerrWord *slot = entries[i];
        KerrWord word = gc_load(slot);
        bool is_alias = kerr_header_is_alias(word);
        KerrWord pointer = is_alias ? kerr_header_payload(word) : word;
        if (!gc_contains(spaces.from, pointer))
            continue;
        GcMove move = gc_evacuate(thread, spaces.from, (GcRange){0, 0}, pointer);
        gc_store(slot, is_alias ? gc_indirection_to(move.pointer) : move.pointer);
        if (gc_contains(spaces.young, move.pointer))
            gc_remember(thread, slot);
        trace_move(thread, move);
    }
    count_roots(thread, count);
}

void gc_copy_remembered(GcThread *thread, void *start, size_t count) {
    gc_run_in_pieces(thread, copy_some_remembered, gc_copy_remembered, start, count);
    gc_trace_breadth_first(thread);
}
