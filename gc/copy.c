#include "gc/copy.h"

#include "gc/blocks.h"
#include "gc/crew.h"
#include "gc/evacuate.h"
#include "gc/remembered.h"
#include "gc/tasks.h"

/* Less than this is not worth handing to another thread. */
#define MIN_OFFERED_SCAN_WORDS 64

/* The address ranges that the loops test, held apart from the heap so that they stay in registers
 * across stores. */
typedef struct Spaces {
    GcRange from;
    GcRange young;
    GcRange nurseries;
} Spaces;

GC_INLINE Spaces spaces_of(const KerrHeap *heap) {
    return (Spaces){heap->condemned, heap->young, heap->nurseries};
}

/* Queues a full block's unscanned objects, for Cheney's order. */
static void queue_block(GcThread *thread, GcCursor full) {
    if (thread->heap->copy_order != KERR_COPY_CHENEY || full.scan == full.top)
        return;
    GcBlock *block = gc_block_at(thread->heap, (KerrWord)full.scan);
    block->scan = full.scan;
    block->scan_end = full.top;
    block->next_to_scan = NULL;
    if (thread->first_to_scan)
        thread->last_to_scan->next_to_scan = block;
    else
        thread->first_to_scan = block;
    thread->last_to_scan = block;
}

GcCursor *gc_refill(GcThread *thread, GcCursor *cursor, size_t words) {
    if (words > KERR_MAX_OBJECT_WORDS)
        gc_fatal("a nursery holds an object of %zu words", words);
    GcCursor full = *cursor;
    if (cursor == &thread->survivor && !thread->survivors_full) {
        if (gc_take_survivor_block(thread, cursor)) {
            queue_block(thread, full);
            return cursor;
        }
        thread->survivors_full = true;
    }
    full = thread->old;
    if ((KerrWord)full.top + words * GC_WORD_BYTES > (KerrWord)full.end) {
        gc_take_old_block(thread, &thread->old);
        queue_block(thread, full);
    }
    return &thread->old;
}

/* Moves the from-space object `pointer` that a heap field holds, and updates the field. */
GC_INLINE GcMove move_field(GcThread *thread, Spaces spaces, KerrWord *field, KerrWord pointer) {
    bool is_old = !gc_contains(spaces.young, (KerrWord)field);
    GcRange may_age = {spaces.nurseries.start, is_old ? 0 : spaces.nurseries.bytes};
    GcMove move = gc_evacuate(thread, spaces.from, may_age, pointer);
    gc_store(field, move.pointer);
    if (GC_UNLIKELY(is_old && gc_contains(spaces.young, move.pointer)))
        gc_remember(thread, field);
    return move;
}

/* Note [Clark's path]
 *
 * Clark's copy goes depth first, and keeps its way back in the originals, which are garbage once
 * copied. Before it leaves an object that has fields still to visit, it writes in the original:
 *
 *   [FORWARDED, the copy][PATH, the previous such original][PATH, fields left, the next field]
 *
 * Such an object has at least two pointers, so there is room. The last field needs no way back, so
 * a list is copied by a plain loop.
 *
 * D. W. Clark, "An efficient list-moving algorithm using constant workspace", CACM 19(6), 1976. */
enum {
    PREVIOUS = 1,
    RESUME = 2
};

GC_INLINE KerrWord *previous_on_path(const KerrWord *original) {
    return (KerrWord *)gc_link_address(gc_load(original + PREVIOUS));
}

/* Offers the fields nearest the root, which tend to hold the most. */
static void offer_from_path(GcThread *thread, KerrWord *path) {
    KerrWord *best = NULL;
    for (int depth = 0; path && depth < GC_OFFER_DEPTH; depth++, path = previous_on_path(path)) {
        if (gc_link_number(gc_load(path + RESUME)) > 0)
            best = path;
    }
    if (!best)
        return;
    KerrWord resume = gc_load(best + RESUME);
    KerrWord fields = gc_link_address(resume);
    if (gc_offer(thread, (GcWork){gc_copy_fields, (void *)fields, gc_link_number(resume)}))
        gc_store(best + RESUME, gc_link(fields, 0));
}

/* Copies all that a fresh copy reaches. */
static void trace_depth_first(GcThread *thread, KerrWord *original, KerrWord *field, size_t left) {
    const Spaces spaces = spaces_of(thread->heap);
    KerrWord *path = NULL;
    for (;;) {
        while (left == 0) {
            if (!path)
                return;
            original = path;
            KerrWord resume = gc_load(original + RESUME);
            field = (KerrWord *)gc_link_address(resume);
            left = gc_link_number(resume);
            path = previous_on_path(original);
        }
        KerrWord *slot = field++;
        left--;
        KerrWord pointer = *slot;
        if (!gc_contains(spaces.from, pointer))
            continue;
        GcMove move = move_field(thread, spaces, slot, pointer);
        if (move.count == 0)
            continue;
        if (left > 0) {
            gc_store(original + PREVIOUS, gc_link((KerrWord)path, 0));
            gc_store(original + RESUME, gc_link((KerrWord)field, left));
            path = original;
        }
        original = move.original;
        field = move.fields;
        left = move.count;
        if (GC_UNLIKELY(--thread->fuel < 0) && gc_checkpoint(thread))
            offer_from_path(thread, path);
    }
}

/* Cheney's order: scans a stretch of copies, which makes more copies. */
static void scan_objects(GcThread *thread, KerrWord *object, const KerrWord *end) {
    const Spaces spaces = spaces_of(thread->heap);
    while (object < end) {
        GcShape shape = gc_shape_of(object);
        KerrWord *fields = object + shape.first;
        for (size_t i = 0; i < shape.pointers; i++) {
            if (gc_contains(spaces.from, fields[i]))
                move_field(thread, spaces, fields + i, fields[i]);
        }
        object += shape.words;
        thread->fuel--;
    }
}

/* Takes the oldest stretch of unscanned copies off this thread's queue. */
static bool next_stretch(GcThread *thread, KerrWord **start, KerrWord **end) {
    GcBlock *block = thread->first_to_scan;
    if (block) {
        thread->first_to_scan = block->next_to_scan;
        *start = block->scan;
        *end = block->scan_end;
        return true;
    }
    GcCursor *cursor = thread->old.scan != thread->old.top ? &thread->old : &thread->survivor;
    *start = cursor->scan;
    *end = cursor->top;
    cursor->scan = cursor->top;
    return *start != *end;
}

static void scan_offered(GcThread *thread, void *start, size_t count);

/* Scans until this thread's queue is empty. Clark's order leaves nothing in it. */
static void trace_breadth_first(GcThread *thread) {
    if (thread->heap->copy_order != KERR_COPY_CHENEY)
        return;
    KerrWord *start;
    KerrWord *end;
    while (next_stretch(thread, &start, &end)) {
        size_t words = (size_t)(end - start);
        bool wanted = thread->fuel < 0 && gc_checkpoint(thread);
        if (wanted && words >= MIN_OFFERED_SCAN_WORDS) {
            KerrWord *middle = start;
            while (middle < start + words / 2)
                middle += gc_shape_of(middle).words;
            if (gc_offer(thread, (GcWork){scan_offered, middle, (size_t)(end - middle)}))
                end = middle;
        }
        scan_objects(thread, start, end);
    }
}

static void scan_offered(GcThread *thread, void *start, size_t count) {
    scan_objects(thread, start, (KerrWord *)start + count);
    trace_breadth_first(thread);
}

GC_INLINE void trace_move(GcThread *thread, GcMove move) {
    if (move.count > 0 && thread->heap->copy_order == KERR_COPY_CLARK)
        trace_depth_first(thread, move.original, move.fields, move.count);
}

/* Counts the scanning of roots as progress, so that a deep stack or a big array gets help too. */
static void count_roots(GcThread *thread, size_t words) {
    thread->root_words += words;
    thread->fuel -= (int)words;
    if (thread->fuel < 0 && thread->heap->copy_order == KERR_COPY_CLARK)
        gc_checkpoint(thread);
}

/* Returns whether any slot is left pointing to a young object. */
GC_INLINE bool copy_root_slots(GcThread *thread, Spaces spaces, KerrWord *slots, size_t count) {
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
    copy_root_slots(thread, spaces_of(thread->heap), start, count);
    trace_breadth_first(thread);
}

void gc_copy_chunk(GcThread *thread, void *start, size_t count) {
    const Spaces spaces = spaces_of(thread->heap);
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
    trace_breadth_first(thread);
}

static void copy_some_fields(GcThread *thread, void *start, size_t count) {
    const Spaces spaces = spaces_of(thread->heap);
    KerrWord *fields = start;
    for (size_t i = 0; i < count; i++) {
        if (gc_contains(spaces.from, fields[i]))
            trace_move(thread, move_field(thread, spaces, fields + i, fields[i]));
    }
    count_roots(thread, count);
}

void gc_copy_fields(GcThread *thread, void *start, size_t count) {
    gc_run_in_pieces(thread, copy_some_fields, gc_copy_fields, start, count);
    trace_breadth_first(thread);
}

/* A slot may be in two sets, so two threads may update it at once, to the same effect. */
static void copy_some_remembered(GcThread *thread, void *start, size_t count) {
    const Spaces spaces = spaces_of(thread->heap);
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
    trace_breadth_first(thread);
}
