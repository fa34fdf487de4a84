#include "gc/clark.h"

#include "gc/copy.h"
#include "gc/crew.h"
#include "gc/evacuate.h"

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

/* Most objects have at most this many words. Copying them all, whatever the size, needs no branch.
 * The surplus lands on free space. */
#define BLIND_WORDS 4

/* The loop's copy of a cursor. It stops short at the next checkpoint, so one test serves both. */
typedef struct Room {
    KerrWord *top;
    KerrWord limit;
} Room;

GC_INLINE Room take_room(const GcThread *thread, const GcCursor *cursor) {
    KerrWord checkpoint = (KerrWord)cursor->top + (KerrWord)thread->fuel * GC_WORD_BYTES;
    if (!cursor->top)
        return (Room){NULL, 0};
    return (Room){cursor->top,
                  gc_min(checkpoint, (KerrWord)cursor->end - BLIND_WORDS * GC_WORD_BYTES)};
}

GC_INLINE void give_room_back(GcThread *thread, GcCursor *cursor, Room room) {
    size_t words = ((KerrWord)room.top - (KerrWord)cursor->top) / GC_WORD_BYTES;
    thread->object_words += words;
    thread->fuel -= (int)words;
    cursor->top = room.top;
}

/* The common case of gc_evacuate. Returns false, having changed nothing, for any other. */
GC_INLINE bool copy_plain_object(const GcThread *thread, Room *room, KerrWord *from,
                                 KerrWord header) {
    const KerrInfo *info = (const KerrInfo *)header;
    if (GC_UNLIKELY(!gc_is_info(header) || info->kind >= KERR_SELECTOR))
        return false;
    size_t words = info->words;
    KerrWord *to = room->top;
    if (GC_UNLIKELY((KerrWord)to + words * GC_WORD_BYTES > room->limit ||
                    !gc_owns_block(thread, (KerrWord)from)))
        return false;
    to[0] = header;
    to[1] = gc_load(from + 1);
    to[2] = gc_load(from + 2);
    to[3] = gc_load(from + 3);
    for (size_t i = BLIND_WORDS; i < words; i++)
        to[i] = gc_load(from + i);
    gc_store(from, KERR_FORWARDED | (KerrWord)to);
    room->top = to + words;
    return true;
}

static __attribute__((noinline)) GcMove move_any_object(GcThread *thread, KerrWord *slot,
                                                        KerrWord *path) {
    size_t words_before = thread->object_words;
    GcMove move = gc_move_field(thread, gc_spaces(thread->heap), slot, *slot);
    thread->fuel -= (int)(thread->object_words - words_before);
    if (thread->fuel < 0 && gc_checkpoint(thread))
        offer_from_path(thread, path);
    return move;
}

static void trace_promoting(GcThread *thread, KerrWord *original, KerrWord *field, size_t left);

/* Every other case, and the checkpoint. All that a promoted object reaches is promoted, so the
 * ageing traversal leaves it to a promoting one, which never calls another. */
GC_INLINE GcMove move_slowly(GcThread *thread, bool promoting, KerrWord *slot, KerrWord *path) {
    GcMove move = move_any_object(thread, slot, path);
    if (!promoting && move.count > 0 && !gc_contains(thread->heap->young, move.pointer)) {
        trace_promoting(thread, move.original, move.fields, move.count);
        move.count = 0;
    }
    return move;
}

GC_INLINE void trace(GcThread *thread, bool promoting, KerrWord *original, KerrWord *field,
                     size_t left) {
    const GcSpaces spaces = gc_spaces(thread->heap);
    GcCursor *cursor = promoting ? &thread->old : &thread->survivor;
    Room room = take_room(thread, cursor);
    KerrWord *path = NULL;
    while (left > 0 || path) {
        if (left == 0) {
            original = path;
            KerrWord resume = gc_load(original + RESUME);
            field = (KerrWord *)gc_link_address(resume);
            left = gc_link_number(resume);
            path = previous_on_path(original);
            continue;
        }
        KerrWord *slot = field++;
        left--;
        KerrWord pointer = *slot;
        if (!gc_contains(spaces.from, pointer)) {
            gc_keep_if_fresh(thread->heap, pointer);
            continue;
        }
        KerrWord header = gc_load_header(kerr_untag(pointer));
        if (kerr_header_is_value(header)) {
            *slot = pointer = header;
            if (!gc_contains(spaces.from, pointer))
                continue;
            header = gc_load_header(kerr_untag(pointer));
        }
        GcMove move = {(KerrWord)room.top | kerr_tag(pointer), kerr_untag(pointer), NULL, 0};
        if ((promoting || gc_contains(spaces.nurseries, pointer)) &&
            copy_plain_object(thread, &room, move.original, header)) {
            *slot = move.pointer;
            move.fields = kerr_untag(move.pointer) + 1;
            move.count = ((const KerrInfo *)header)->pointers;
        } else if (gc_state(header) == KERR_FORWARDED) {
            *slot = kerr_header_payload(header) | kerr_tag(pointer);
            if (promoting && gc_contains(spaces.young, *slot))
                gc_remember(thread, slot);
        } else {
            give_room_back(thread, cursor, room);
            move = move_slowly(thread, promoting, slot, path);
            room = take_room(thread, cursor);
        }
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
    }
    give_room_back(thread, cursor, room);
}

static void trace_promoting(GcThread *thread, KerrWord *original, KerrWord *field, size_t left) {
    trace(thread, true, original, field, left);
}

void gc_trace_depth_first(GcThread *thread, KerrWord *original, KerrWord *fields, size_t count) {
    if (gc_contains(thread->heap->young, (KerrWord)fields))
        trace(thread, false, original, fields, count);
    else
        trace_promoting(thread, original, fields, count);
}
