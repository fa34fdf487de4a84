#include "gc/cheney.h"

#include "gc/blocks.h"
#include "gc/crew.h"
#include "gc/evacuate.h"

/* Less than this is not worth handing to another thread. */
#define MIN_OFFERED_SCAN_WORDS 64

void gc_queue_block(GcThread *thread, GcCursor full) {
    if (thread->heap->copy_order != KERR_COPY_CHENEY || full.scan == full.top)
        return;
    GcBlock *block = gc_block_at(thread->heap, (KerrWord)full.scan);
    block->scan = (GcBlockScan){.start = full.scan, .end = full.top};
    if (thread->first_to_scan)
        thread->last_to_scan->scan.next = block;
    else
        thread->first_to_scan = block;
    thread->last_to_scan = block;
}

/* Scans a stretch of copies, which makes more copies. */
static void scan_objects(GcThread *thread, KerrWord *object, const KerrWord *end) {
    const GcSpaces spaces = gc_spaces(thread->heap);
    while (object < end) {
        GcShape shape = gc_shape_of(object);
        KerrWord *fields = object + shape.first;
        for (size_t i = 0; i < shape.pointers; i++) {
            if (gc_contains(spaces.from, fields[i]))
                gc_move_field(thread, spaces, fields + i, fields[i]);
            else
                gc_keep_if_fresh(thread->heap, fields[i]);
        }
        object += shape.words;
        thread->fuel -= (int)shape.words;
    }
}

/* Takes the oldest stretch of unscanned copies off this thread's queue. */
static bool next_stretch(GcThread *thread, KerrWord **start, KerrWord **end) {
    GcBlock *block = thread->first_to_scan;
    if (block) {
        thread->first_to_scan = block->scan.next;
        *start = block->scan.start;
        *end = block->scan.end;
        return true;
    }
    GcCursor *cursor = thread->old.scan != thread->old.top ? &thread->old : &thread->survivor;
    *start = cursor->scan;
    *end = cursor->top;
    cursor->scan = cursor->top;
    return *start != *end;
}

static void scan_offered(GcThread *thread, void *start, size_t count);

void gc_trace_breadth_first(GcThread *thread) {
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
    gc_trace_breadth_first(thread);
}
