/* Note [Pointer reversal]
 *
 * The marker goes depth first with no stack. To go down from field i of an object, it overwrites
 * that field with the link that it came by, and carries a new link, (object, i). To come back it
 * follows the link, takes the older link out of the field, and puts the child's pointer back.
 *
 * Headers are never reversed, and links have a state of their own, so other threads can still
 * follow indirections and select fields. Only the thread that wins an object's mark bit changes its
 * fields. It may pass that right on, for the fields after i, by flagging the link as LAST. */
#include "gc/mark.h"

#include "gc/bitmap.h"
#include "gc/crew.h"
#include "gc/large.h"
#include "gc/layout.h"
#include "gc/lock.h"
#include "gc/reach.h"
#include "gc/remembered.h"
#include "gc/selector.h"
#include "gc/stacks.h"

/* In a link's number, above any field's index: no field of the object is left to visit. */
#define LAST ((size_t)KERR_MAX_OBJECT_WORDS)

/* The link that ends a path. */
#define NO_PARENT KERR_PATH

/* Held apart from the heap so that it stays in registers across stores. */
typedef struct Spaces {
    GcRange all;
    KerrWord young_end;
    uint64_t *marks;
} Spaces;

GC_INLINE Spaces spaces_of(const KerrHeap *heap) {
    return (Spaces){heap->all, heap->young.start + heap->young.bytes, heap->marks};
}

/* For an address that is known to be in the heap. */
GC_INLINE bool is_young(Spaces spaces, KerrWord address) {
    return address < spaces.young_end;
}

typedef struct Visit {
    KerrWord pointer; /* what the slot holds now */
    /* If this thread has just marked the object: the fields that it must trace. */
    KerrWord *fields;
    KerrWord *end;
} Visit;

/* For an object that this thread has just seen unmarked. See Note [Block locks]. */
GC_INLINE bool win_mark(GcThread *thread, GcBitmap marks, KerrWord pointer) {
    if (!gc_owns_block(thread, pointer)) {
        if (gc_contains(thread->heap->large.range, pointer) || !gc_lock_to_mark(thread, pointer))
            return gc_bit_win(marks, pointer);
        if (gc_bit_test(marks, pointer))
            return false;
    }
    gc_bit_set(marks, pointer);
    return true;
}

/* The rare kinds of object, once this thread has won the mark. */
static __attribute__((noinline)) Visit open_special(GcThread *thread, KerrWord pointer,
                                                    KerrWord header) {
    KerrWord *object = kerr_untag(pointer);
    if (kerr_header_is_blackhole(header)) {
        thread->object_words += GC_BLACKHOLE_SHAPE.words;
        gc_reach_blackhole(thread, header);
        return (Visit){.pointer = pointer};
    }
    const KerrInfo *info = (const KerrInfo *)kerr_header_payload(header);
    if (gc_state(header) == KERR_STUCK) {
        /* Pairs with the lock in selector.c: whoever sees this header also sees the mark. */
        __atomic_store_n(object, (KerrWord)info, __ATOMIC_RELEASE);
    }
    GcShape shape = gc_shape(object, info);
    thread->object_words += shape.words;
    if (info->cafs)
        gc_reach_set(thread, info->cafs);
    if (info->kind == KERR_TASK_HANDLE)
        gc_reach_task(thread, gc_handle_task(object, info));
    if (shape.pointers > 0 && gc_contains(thread->heap->large.range, pointer)) {
        gc_reach_large(thread, gc_large_at(thread->heap, pointer));
        return (Visit){.pointer = pointer};
    }
    return (Visit){pointer, object + shape.first, object + shape.first + shape.pointers};
}

/* Shortcuts a slot and marks its target. */
GC_INLINE Visit visit_slot(GcThread *thread, Spaces spaces, KerrWord *slot) {
    GcBitmap marks = {spaces.marks, spaces.all.start};
    KerrWord pointer = gc_load(slot);
    for (;;) {
        if (!gc_contains(spaces.all, pointer)) {
            gc_reach_static(thread, pointer);
            return (Visit){.pointer = pointer};
        }
        if (gc_bit_test(marks, pointer))
            return (Visit){.pointer = pointer};
        KerrWord *object = kerr_untag(pointer);
        KerrWord header = gc_load_header(object);
        if (GC_LIKELY(gc_is_info(header))) {
            const KerrInfo *info = (const KerrInfo *)header;
            if (GC_LIKELY(info->kind < KERR_TASK_HANDLE)) {
                if (!win_mark(thread, marks, pointer))
                    return (Visit){.pointer = pointer};
                thread->object_words += info->words;
                if (GC_UNLIKELY(info->cafs))
                    gc_reach_set(thread, info->cafs);
                return (Visit){pointer, object + 1, object + 1 + info->pointers};
            }
            if (info->kind == KERR_SELECTOR) {
                gc_reduce_selector(thread, object);
                continue;
            }
        } else if (gc_is_indirection(header)) {
            pointer = kerr_tag(header) ? header : gc_follow(thread->heap, pointer);
            gc_store(slot, pointer);
            continue;
        } else if (gc_state(header) != KERR_BLACKHOLE && gc_state(header) != KERR_STUCK) {
            gc_await_selector(object, header);
            continue;
        }
        if (!win_mark(thread, marks, pointer))
            return (Visit){.pointer = pointer};
        return open_special(thread, pointer, header);
    }
}

GC_INLINE bool points_to_young(Spaces spaces, KerrWord pointer) {
    return pointer - spaces.all.start < spaces.young_end - spaces.all.start;
}

GC_INLINE KerrWord *end_of_fields(KerrWord *object) {
    /* A selector is locked for a moment even when marked, so the header may carry a state. */
    GcShape shape = gc_shape(object, (const KerrInfo *)kerr_header_payload(gc_load(object)));
    return object + shape.first + shape.pointers;
}

GC_INLINE KerrWord *linked_field(KerrWord link) {
    return kerr_untag(gc_link_address(link)) + gc_link_number(link) % LAST;
}

/* The fields that the marker will visit when it comes back by this link. */
GC_INLINE size_t fields_after(KerrWord link) {
    if (gc_link_number(link) >= LAST)
        return 0;
    return (size_t)(end_of_fields(kerr_untag(gc_link_address(link))) - linked_field(link)) - 1;
}

static GcJob mark_offered_slots;

/* Offers the unvisited fields nearest the root, which tend to hold the most. Returns the path. */
static KerrWord offer_from_path(GcThread *thread, KerrWord path) {
    KerrWord *best = NULL;
    KerrWord *holder = &path;
    for (int depth = 0; depth < GC_OFFER_DEPTH && gc_load(holder) != NO_PARENT; depth++) {
        KerrWord link = gc_load(holder);
        if (fields_after(link) > 0)
            best = holder;
        holder = linked_field(link);
    }
    if (!best)
        return path;
    KerrWord link = gc_load(best);
    if (gc_offer(thread, (GcWork){mark_offered_slots, linked_field(link) + 1, fields_after(link)}))
        gc_store(best, link | gc_link(0, LAST));
    return path;
}

/* A traversal's whole state. */
typedef struct Position {
    KerrWord path;
    KerrWord current;
    KerrWord *field; /* the next of `current`'s fields to visit */
    KerrWord *end;
} Position;

/* Goes down from the field just visited. */
GC_INLINE void advance(Position *at, Visit child) {
    /* The root's last field needs no way back, so a list that hangs there takes one pass. */
    if (at->field != at->end || at->path != NO_PARENT) {
        KerrWord *slot = at->field - 1;
        size_t index = (size_t)(slot - kerr_untag(at->current));
        gc_store(slot, at->path);
        at->path = gc_link(at->current, at->field == at->end ? index | LAST : index);
    }
    *at = (Position){at->path, child.pointer, child.fields, child.end};
}

/* Goes up until some object has a field left. Returns false if none has. */
GC_INLINE bool retreat(Position *at) {
    while (at->path != NO_PARENT) {
        KerrWord link = at->path;
        KerrWord *slot = linked_field(link);
        at->path = gc_load(slot);
        gc_store(slot, at->current);
        at->current = gc_link_address(link);
        if (gc_link_number(link) < LAST) {
            at->field = slot + 1;
            at->end = end_of_fields(kerr_untag(at->current));
            return true;
        }
    }
    at->field = at->end;
    return false;
}

/* Whether a pointer outside the heap needs no attention. */
GC_INLINE bool is_inert(KerrWord pointer) {
    return pointer == 0 || (kerr_tag(pointer) != 0 && kerr_untag(pointer)[-1] == 0);
}

GC_INLINE void prefetch_ahead(Spaces spaces, const KerrWord *field) {
    KerrWord ahead = gc_prefetch_ahead(spaces.all, field);
    if (ahead)
        __builtin_prefetch(gc_bit_cell((GcBitmap){spaces.marks, spaces.all.start}, ahead), 1);
}

/* The inner loop, which makes no calls so that it runs in registers. It marks plain objects, and
 * stops before any other field, when the fuel runs out, or at the end. */
GC_INLINE void trace_plain_as(GcThread *thread, Position *position, bool is_shared) {
    const Spaces spaces = spaces_of(thread->heap);
    const GcBitmap marks = {spaces.marks, spaces.all.start};
    Position at = *position;
    int fuel = thread->fuel;
    while (at.field != at.end || retreat(&at)) {
        KerrWord pointer = gc_load(at.field);
        if (!gc_contains(spaces.all, pointer)) {
            if (GC_UNLIKELY(!is_inert(pointer)))
                break;
            at.field++;
            continue;
        }
        if (GC_UNLIKELY(is_young(spaces, pointer) && !is_young(spaces, at.current)))
            break;
        if (GC_UNLIKELY((pointer ^ at.current) >= GC_BLOCK_BYTES))
            prefetch_ahead(spaces, at.field);
        if (gc_bit_test(marks, pointer)) {
            at.field++;
            continue;
        }
        KerrWord *object = kerr_untag(pointer);
        KerrWord header = gc_load_header(object);
        const KerrInfo *info = (const KerrInfo *)header;
        if (GC_UNLIKELY(!gc_is_info(header) || info->kind >= KERR_TASK_HANDLE || info->cafs ||
                        fuel < 0))
            break;
        if (!is_shared || GC_LIKELY(gc_owns_block(thread, pointer)))
            gc_bit_set(marks, pointer);
        else if (!gc_is_busy_block(thread->heap, pointer) || !gc_bit_win(marks, pointer))
            break;
        fuel -= info->words;
        at.field++;
        /* A leaf needs no reversal. */
        Visit child = {pointer, object + 1, object + 1 + info->pointers};
        while (child.fields != child.end && !gc_contains(spaces.all, *child.fields) &&
               is_inert(*child.fields))
            child.fields++;
        if (child.fields != child.end)
            advance(&at, child);
    }
    thread->object_words += (size_t)(thread->fuel - fuel);
    thread->fuel = fuel;
    *position = at;
}

static __attribute__((noinline)) void trace_plain(GcThread *thread, Position *position) {
    if (thread->shared)
        trace_plain_as(thread, position, true);
    else
        trace_plain_as(thread, position, false);
}

/* Marks all that a newly marked object reaches. See Note [Pointer reversal]. */
static void trace(GcThread *thread, Visit root) {
    const Spaces spaces = spaces_of(thread->heap);
    Position at = {NO_PARENT, root.pointer, root.fields, root.end};
    for (trace_plain(thread, &at); at.field != at.end; trace_plain(thread, &at)) {
        if (--thread->fuel < 0 && gc_checkpoint(thread) && !gc_offer_pending(thread))
            at.path = offer_from_path(thread, at.path);
        KerrWord *slot = at.field++;
        Visit child = visit_slot(thread, spaces, slot);
        if (points_to_young(spaces, child.pointer) && !is_young(spaces, at.current))
            gc_remember(thread, slot);
        if (child.fields != child.end)
            advance(&at, child);
    }
}

/* Returns whether the slot points to something young. */
GC_INLINE bool mark_slot(GcThread *thread, Spaces spaces, KerrWord *slot) {
    Visit target = visit_slot(thread, spaces, slot);
    if (target.fields != target.end)
        trace(thread, target);
    return points_to_young(spaces, target.pointer);
}

void gc_mark_slots(GcThread *thread, KerrWord *slots, size_t count) {
    const Spaces spaces = spaces_of(thread->heap);
    bool are_old = gc_contains(spaces.all, (KerrWord)slots) && !is_young(spaces, (KerrWord)slots);
    GcRest rest;
    gc_begin_loop(thread, &rest, (GcWork){mark_offered_slots, slots, count}, gc_split_words);
    while (rest.work.count > 0) {
        KerrWord *slot = gc_take_word(&rest);
        if (mark_slot(thread, spaces, slot) && are_old)
            gc_remember(thread, slot);
        if (--thread->fuel < 0 && gc_checkpoint(thread))
            gc_offer_pending(thread);
    }
    gc_end_loop(thread, &rest);
}

static void mark_offered_slots(GcThread *thread, void *start, size_t count) {
    gc_mark_slots(thread, start, count);
    gc_scan_pending(thread);
}

/* A shortcut can put a young pointer in a frame that had none. */
GC_INLINE bool mark_frame(GcThread *thread, KerrWord *frame, GcShape shape) {
    const Spaces spaces = spaces_of(thread->heap);
    const KerrInfo *info = (const KerrInfo *)frame[0];
    if (info->cafs)
        gc_reach_set(thread, info->cafs);
    bool has_young = false;
    for (size_t i = 0; i < shape.pointers; i++)
        has_young |= mark_slot(thread, spaces, frame + shape.first + i);
    return has_young;
}

static GcJob mark_offered_frames, mark_offered_chunks;

static void mark_frames(GcThread *thread, void *chunk, size_t words) {
    gc_trace_frames(thread, mark_offered_frames, chunk, words, mark_frame);
}

void gc_mark_stack(GcThread *thread, KerrChunk *newest) {
    gc_trace_chunks(thread, mark_offered_chunks, newest, mark_frames);
}

static void mark_offered_frames(GcThread *thread, void *chunk, size_t words) {
    mark_frames(thread, chunk, words);
    gc_scan_pending(thread);
}

static void mark_offered_chunks(GcThread *thread, void *newest, size_t count) {
    (void)count;
    gc_mark_stack(thread, newest);
    gc_scan_pending(thread);
}
