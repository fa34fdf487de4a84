/* Note [Threading]
 *
 * As in Spitbol, an object's header becomes the head of a list through all the slots that point to
 * it, and the real header ends the list. Once the object's new address is known, one walk of the
 * list updates every slot and restores the header. So no table of addresses is needed.
 *
 * The roots are threaded first. Pass one goes up the heap: it updates the slots threaded so far,
 * which are the roots and those at lower addresses, then threads the object's own fields. Pass two
 * updates the rest, which are in objects that have not moved yet, and moves the object. */
#include "gc/compact.h"

#include "gc/bitmap.h"
#include "gc/blocks.h"
#include "gc/large.h"
#include "gc/layout.h"
#include "gc/remembered.h"
#include "gc/tasks.h"
#include "gc/weak.h"

/* A block with this much alive gains too little from sliding. */
#define DENSE_BLOCK_WORDS (GC_BLOCK_WORDS - GC_BLOCK_WORDS / 16)

GC_INLINE void thread_slots(GcRange moving, KerrWord *slots, size_t count) {
    for (size_t i = 0; i < count; i++) {
        KerrWord pointer = slots[i];
        if (!gc_contains(moving, pointer))
            continue;
        KerrWord *object = kerr_untag(pointer);
        slots[i] = *object;
        *object = KERR_THREADED | (KerrWord)(slots + i) | kerr_tag(pointer);
    }
}

/* Points every slot on the object's list at `address`. */
GC_INLINE void unthread(KerrWord *object, const KerrWord *address) {
    KerrWord header = *object;
    while (gc_state(header) == KERR_THREADED) {
        KerrWord *slot = kerr_untag(kerr_header_payload(header));
        KerrWord tag = kerr_tag(header);
        header = *slot;
        *slot = (KerrWord)address | tag;
    }
    *object = header;
}

GC_INLINE GcShape threaded_shape(const KerrWord *object) {
    KerrWord header = *object;
    while (gc_state(header) == KERR_THREADED)
        header = *kerr_untag(kerr_header_payload(header));
    return gc_shape_by(object, header);
}

/* Restores an object's header and updates the slots on its list. `*top` is the next free address;
 * it becomes the object's new one, which is in the next block if the object would not fit. */
GC_INLINE GcShape place(KerrWord *object, KerrWord **top) {
    GcShape shape = threaded_shape(object);
    KerrWord *block_end = (KerrWord *)gc_round_up((KerrWord)*top + 1, GC_BLOCK_BYTES);
    if (GC_UNLIKELY(*top + shape.words > block_end))
        *top = block_end;
    unthread(object, *top);
    return shape;
}

static void thread_visited_slots(void *visitor, KerrWord *slots, size_t count) {
    const KerrHeap *heap = visitor;
    thread_slots(heap->condemned, slots, count);
}

static void thread_task(void *heap, KerrTaskRoots *task) {
    thread_visited_slots(heap, task->slots, KERR_TASK_SLOTS);
    for (KerrChunk *chunk = task->stack; chunk; chunk = chunk->older)
        gc_visit_chunk(chunk, thread_visited_slots, heap);
}

static void thread_fixed_objects(KerrHeap *heap, GcRange range) {
    GcBitWalk walk = gc_bit_walk(gc_marks(heap), range);
    for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk)) {
        GcShape shape = gc_shape_of(object);
        thread_slots(heap->condemned, object + shape.first, shape.pointers);
    }
}

/* Threads every slot outside the objects that will move. */
static void thread_roots(KerrHeap *heap) {
    const KerrGcClient *client = &heap->client;
    if (client->roots)
        client->roots(client->context, thread_visited_slots, heap);
    if (client->sparks)
        client->sparks(client->context, true, thread_visited_slots, heap);
    kerr_gc_each_task(heap, thread_task, heap);
    gc_visit_ref_slots(heap, thread_visited_slots, heap);
    for (KerrCaf *caf = heap->cafs; caf; caf = caf->next) {
        caf->target = gc_is_indirection(caf->header) ? kerr_header_payload(caf->header) : 0;
        thread_slots(heap->condemned, &caf->target, 1);
    }
    gc_visit_large_arrays(heap, thread_visited_slots, heap);
    thread_fixed_objects(heap, gc_survivors(heap));
    for (unsigned i = 0; i < heap->options.workers; i++)
        thread_fixed_objects(heap, gc_nursery_in_use(heap, i));
    KerrWord old_start = heap->old.range.start;
    thread_fixed_objects(heap, (GcRange){old_start, heap->condemned.start - old_start});
}

static void update_forward_pointers(KerrHeap *heap) {
    const GcRange moving = heap->condemned;
    KerrWord *top = (KerrWord *)moving.start;
    GcBitWalk walk = gc_bit_walk(gc_marks(heap), moving);
    for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk)) {
        GcShape shape = place(object, &top);
        thread_slots(moving, object + shape.first, shape.pointers);
        top += shape.words;
    }
}

/* Returns the end of the last object. */
static KerrWord *slide(KerrHeap *heap) {
    const GcRange young = heap->young;
    KerrWord *top = (KerrWord *)heap->condemned.start;
    GcBitWalk walk = gc_bit_walk(gc_marks(heap), heap->condemned);
    for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk)) {
        GcShape shape = place(object, &top);
        for (size_t i = 0; i < shape.words; i++)
            top[i] = object[i];
        for (size_t i = shape.first; i < shape.first + shape.pointers; i++) {
            if (gc_contains(young, top[i]))
                gc_remember(&heap->threads[0], top + i);
        }
        top += shape.words;
    }
    return top;
}

static size_t live_words_in(const KerrHeap *heap, GcRange block) {
    size_t words = 0;
    GcBitWalk walk = gc_bit_walk(gc_marks(heap), block);
    for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk))
        words += gc_shape_of(object).words;
    return words;
}

static size_t dense_prefix_bytes(const KerrHeap *heap) {
    size_t index = 0;
    while (index < heap->old.high &&
           live_words_in(heap, gc_old_block_range(heap, index)) >= DENSE_BLOCK_WORDS)
        index++;
    return index * GC_BLOCK_BYTES;
}

void gc_compact(KerrHeap *heap, GcCompaction compaction) {
    GcRange extent = gc_old_extent(heap);
    size_t fixed = compaction == GC_COMPACT_SPARSE ? dense_prefix_bytes(heap) : 0;
    heap->condemned = (GcRange){extent.start + fixed, extent.bytes - fixed};
    gc_forget_range(heap, heap->condemned);
    thread_roots(heap);
    update_forward_pointers(heap);
    gc_truncate_blocks(heap, slide(heap));
    for (KerrCaf *caf = heap->cafs; caf; caf = caf->next) {
        if (caf->target)
            caf->header = gc_indirection_to(caf->target);
    }
}
