/* The verifier changes nothing in the heap and keeps no stack. It has its own bitmaps, and a list
 * of the blocks that hold objects which it has seen but not yet scanned. */
#include "gc/verify.h"

#include "gc/bitmap.h"
#include "gc/blocks.h"
#include "gc/large.h"
#include "gc/layout.h"
#include "gc/pinned.h"
#include "gc/tasks.h"
#include "gc/weak.h"

#include <stdlib.h>

/* Makes words that have an impossible state, and are not addresses either. */
#define POISON_BYTE 0xf8

/* In `next_block`, where other entries are a block's index plus one and 0 means unlisted. */
#define LIST_END SIZE_MAX

struct GcVerifier {
    KerrHeap *heap;
    GcStage stage;
    GcRange tables;
    GcBitmap seen;
    GcBitmap unscanned;
    GcBitmap remembered;
    size_t *next_block;
    size_t first_block;
    const char *holder; /* what is being scanned, for the message */
    const KerrSite *site;
};

static _Noreturn void fail(const GcVerifier *verifier, const void *slot, KerrWord word,
                           const char *problem) {
    static const char *const stages[] = {"before collecting", "after marking", "after reclaiming",
                                         "after copying"};
    const KerrSite *site = verifier->site;
    kerr_panic(__func__, "%s, the word %#zx at %p in %s (%s, %s:%d) %s", stages[verifier->stage],
               (size_t)word, slot, verifier->holder, site ? site->name : "unnamed",
               site ? site->file : "no file", site ? site->line : 0, problem);
}

static bool is_allocated(const KerrHeap *heap, KerrWord address) {
    if (gc_contains(heap->nurseries, address)) {
        unsigned worker = (unsigned)((address - heap->nurseries.start) / heap->nursery_stride);
        return gc_contains(gc_nursery_in_use(heap, worker), address);
    }
    if (gc_contains(heap->young, address))
        return gc_contains(gc_survivors(heap), address);
    if (gc_contains(heap->old.range, address))
        return gc_block_at(heap, address)->state == GC_BLOCK_USED;
    size_t page = (address - heap->large.range.start) / GC_PAGE_BYTES;
    if (page >= heap->large.high)
        return false;
    const GcPage *run = &heap->large.pages[heap->large.pages[page].first];
    return run->used && (run->is_pinned_block ||
                         (KerrWord)gc_large_object(gc_large_at(heap, address)) == address);
}

static bool is_plausible_info(const KerrHeap *heap, KerrWord header) {
    if (!gc_is_info(header) || header < GC_PAGE_BYTES || header > GC_ADDRESS_MASK ||
        gc_contains(heap->all, header))
        return false;
    const KerrInfo *info = (const KerrInfo *)header;
    return info->kind < KERR_PAP ? info->pointers < info->words : info->kind <= KERR_BYTES;
}

/* Returns what is wrong with the target of a pointer, or NULL. */
static const char *header_problem(const KerrHeap *heap, KerrWord pointer) {
    KerrWord header = *kerr_untag(pointer);
    bool is_claimed = kerr_header_is_blackhole(header) || kerr_header_is_alias(header) ||
                      (gc_state(header) == 0 && kerr_header_is_value(header));
    if (is_claimed)
        return kerr_tag(pointer) ? "is tagged, but points to a thunk" : NULL;
    if (!is_plausible_info(heap, header))
        return "points to something with an impossible header";
    const KerrInfo *info = (const KerrInfo *)header;
    KerrWord tag = KERR_TAG_VALUE;
    if (info->kind == KERR_THUNK || info->kind == KERR_SELECTOR)
        tag = 0;
    else if (info->kind == KERR_CONSTRUCTOR)
        tag = kerr_constructor_tag(info->index);
    return kerr_tag(pointer) == tag ? NULL : "has the wrong tag";
}

static void note_seen(GcVerifier *verifier, KerrWord pointer) {
    if (gc_bit_test(verifier->seen, pointer))
        return;
    gc_bit_set(verifier->seen, pointer);
    gc_bit_set(verifier->unscanned, pointer);
    size_t block = (pointer - verifier->heap->all.start) / GC_BLOCK_BYTES;
    if (verifier->next_block[block] == 0) {
        verifier->next_block[block] = verifier->first_block;
        verifier->first_block = block + 1;
    }
}

static void check_pointer(GcVerifier *verifier, const KerrWord *slot, KerrWord pointer) {
    const KerrHeap *heap = verifier->heap;
    if (pointer == 0)
        return;
    if (pointer < GC_PAGE_BYTES || pointer > GC_ADDRESS_MASK)
        fail(verifier, slot, pointer, "is not a pointer");
    bool in_heap = gc_contains(heap->all, pointer);
    if (in_heap && !is_allocated(heap, (KerrWord)kerr_untag(pointer)))
        fail(verifier, slot, pointer, "points to free memory");
    const char *problem = header_problem(heap, pointer);
    if (problem)
        fail(verifier, slot, pointer, problem);
    if (!in_heap) {
        const KerrCaf *caf = (const KerrCaf *)pointer;
        if (kerr_tag(pointer) == 0 && gc_is_indirection(caf->header) && !caf->listed)
            fail(verifier, slot, pointer, "points to a CAF that was updated with no barrier");
        return;
    }
    if (verifier->stage == GC_AFTER_MARKING && !gc_bit_test(gc_marks(heap), pointer))
        fail(verifier, slot, pointer, "points to an unmarked object");
    note_seen(verifier, pointer);
}

static bool is_remembered(const GcVerifier *verifier, const KerrWord *slot) {
    const KerrHeap *heap = verifier->heap;
    if (!gc_contains(heap->large.range, (KerrWord)slot))
        return gc_bit_test(verifier->remembered, (KerrWord)slot);
    GcLarge *large = gc_large_at(heap, (KerrWord)slot);
    return large->dirty && *gc_card_of(large, slot);
}

static bool is_new(const KerrHeap *heap, KerrWord pointer) {
    return gc_contains(heap->young, pointer) || gc_is_fresh(heap, pointer);
}

static void check_field(GcVerifier *verifier, const KerrWord *slot, KerrWord pointer) {
    GcRange young = verifier->heap->young;
    if (is_new(verifier->heap, pointer) && !gc_contains(young, (KerrWord)slot) &&
        !is_remembered(verifier, slot))
        fail(verifier, slot, pointer, "points from old to young, but is not remembered");
    check_pointer(verifier, slot, pointer);
}

static void scan_object(GcVerifier *verifier, const KerrWord *object) {
    verifier->holder = "an object";
    verifier->site = gc_is_info(*object) ? ((const KerrInfo *)*object)->site : NULL;
    if (gc_is_indirection(*object)) {
        check_field(verifier, object, kerr_header_payload(*object));
        return;
    }
    GcShape shape = gc_shape_of(object);
    size_t most = gc_contains(verifier->heap->large.range, (KerrWord)object)
                      ? gc_large_at(verifier->heap, (KerrWord)object)->words
                      : KERR_MAX_OBJECT_WORDS;
    if (shape.words > most)
        fail(verifier, object, *object, "heads an object that is too big for its place");
    for (size_t i = shape.first; i < shape.first + shape.pointers; i++)
        check_field(verifier, object + i, object[i]);
}

static void scan_seen_objects(GcVerifier *verifier) {
    while (verifier->first_block != LIST_END) {
        size_t block = verifier->first_block - 1;
        verifier->first_block = verifier->next_block[block];
        verifier->next_block[block] = 0;
        GcRange range = {verifier->heap->all.start + block * GC_BLOCK_BYTES, GC_BLOCK_BYTES};
        GcBitWalk walk = gc_bit_walk(verifier->unscanned, range);
        for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk)) {
            *gc_bit_cell(verifier->unscanned, (KerrWord)object) &= ~gc_bit_mask((KerrWord)object);
            scan_object(verifier, object);
        }
    }
}

static void check_roots(void *verifier, KerrWord *slots, size_t count) {
    for (size_t i = 0; i < count; i++)
        check_pointer(verifier, slots + i, slots[i]);
}

/* `is_skipped` says that young collections will not look at these slots. */
static void check_task_slots(GcVerifier *verifier, KerrWord *slots, size_t count, bool is_skipped) {
    for (size_t i = 0; is_skipped && i < count; i++) {
        if (is_new(verifier->heap, slots[i]))
            fail(verifier, slots + i, slots[i], "is young, but its task or chunk counts as clean");
    }
    check_roots(verifier, slots, count);
}

static void check_chunk(GcVerifier *verifier, const KerrChunk *chunk, bool is_skipped) {
    verifier->holder = "a frame";
    KerrWord *frame = chunk->top;
    while (frame != chunk->base) {
        if (frame > chunk->base || !is_plausible_info(verifier->heap, *frame))
            fail(verifier, frame, *frame, "follows that frame, but is not a frame's header");
        GcShape shape = gc_shape_of(frame);
        verifier->site = ((const KerrInfo *)*frame)->site;
        check_task_slots(verifier, frame + shape.first, shape.pointers, is_skipped);
        frame += shape.words;
    }
}

static void check_task(void *visitor, KerrTaskRoots *task) {
    GcVerifier *verifier = visitor;
    verifier->holder = "a task";
    verifier->site = NULL;
    bool is_skipped = !task->touched;
    check_task_slots(verifier, task->slots, KERR_TASK_SLOTS, is_skipped);
    for (const KerrChunk *chunk = task->stack; chunk; chunk = chunk->older) {
        is_skipped |= chunk != task->stack && chunk->clean == GC_CHUNK_CLEAN;
        check_chunk(verifier, chunk, is_skipped);
    }
}

static void note_remembered_slots(GcVerifier *verifier) {
    const KerrHeap *heap = verifier->heap;
    for (unsigned worker = 0; worker < heap->options.workers; worker++) {
        const KerrMutator *mutator = heap->threads[worker].mutator;
        for (size_t i = 0; i < mutator->remembered_count; i++) {
            if (gc_contains(heap->all, (KerrWord)mutator->remembered[i]))
                gc_bit_set(verifier->remembered, (KerrWord)mutator->remembered[i]);
        }
    }
}

static GcVerifier *create_verifier(KerrHeap *heap) {
    size_t bitmap_bytes = gc_bitmap_bytes(heap->all.bytes);
    size_t bytes = 3 * bitmap_bytes + heap->all.bytes / GC_BLOCK_BYTES * sizeof(size_t);
    char *tables = kerr_pages_reserve(bytes);
    GcVerifier *verifier = malloc(sizeof *verifier);
    if (!tables || !verifier)
        kerr_out_of_memory();
    *verifier = (GcVerifier){
        .heap = heap,
        .tables = {(KerrWord)tables, bytes},
        .seen = {(uint64_t *)tables, heap->all.start},
        .unscanned = {(uint64_t *)(tables + bitmap_bytes), heap->all.start},
        .remembered = {(uint64_t *)(tables + 2 * bitmap_bytes), heap->all.start},
        .next_block = (size_t *)(tables + 3 * bitmap_bytes),
        .first_block = LIST_END,
    };
    return verifier;
}

static void clear_bitmap(const KerrHeap *heap, GcBitmap bitmap) {
    gc_bits_clear(bitmap, gc_survivors(heap));
    gc_bits_clear(bitmap, gc_old_extent(heap));
    gc_bits_clear(bitmap, (GcRange){heap->large.range.start, heap->large.high * GC_PAGE_BYTES});
    for (unsigned i = 0; i < heap->options.workers; i++)
        gc_bits_clear(bitmap, gc_nursery_in_use(heap, i));
}

void gc_verify(KerrHeap *heap, GcStage stage) {
    if (!heap->options.verify)
        return;
    if (!heap->verifier)
        heap->verifier = create_verifier(heap);
    GcVerifier *verifier = heap->verifier;
    verifier->stage = stage;
    note_remembered_slots(verifier);

    verifier->site = NULL;
    verifier->holder = "the roots";
    if (heap->client.roots)
        heap->client.roots(heap->client.context, check_roots, verifier);
    verifier->holder = "the sparks";
    if (heap->client.sparks)
        heap->client.sparks(heap->client.context, true, check_roots, verifier);
    verifier->holder = "a weak or stable pointer";
    gc_visit_ref_slots(verifier->heap, check_roots, verifier);
    verifier->holder = "a CAF";
    for (const KerrCaf *caf = heap->cafs; caf; caf = caf->next) {
        verifier->site = caf->info->site;
        if (gc_is_indirection(caf->header))
            check_pointer(verifier, &caf->header, kerr_header_payload(caf->header));
    }
    kerr_gc_each_task(heap, check_task, verifier);
    scan_seen_objects(verifier);
    clear_bitmap(heap, verifier->seen);
    clear_bitmap(heap, verifier->remembered);
}

void gc_poison(const KerrHeap *heap, GcRange range) {
    if (heap->options.verify)
        memset((void *)range.start, POISON_BYTE, range.bytes);
}

void gc_destroy_verifier(KerrHeap *heap) {
    if (heap->verifier)
        kerr_pages_unreserve((void *)heap->verifier->tables.start, heap->verifier->tables.bytes);
    free(heap->verifier);
}
