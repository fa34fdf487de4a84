#include "reducer/freeze.h"

#include <string.h>

/* A frame can be bigger than any object but an array or bytes, so it is kept as one of each. */
typedef struct FrozenFrame {
    KerrWord header;
    KerrWord image;    /* bytes: the whole frame, whose pointers go stale */
    KerrWord pointers; /* an array */
    KerrWord newer;
} FrozenFrame;

static const KerrInfo frozen_frame_info = {KERR_LAYOUT(KERR_CONSTRUCTOR, 3, 0)};

static size_t first_pointer(const KerrWord *frame) {
    return kerr_frame_info(frame)->kind == KERR_VECTOR_FRAME ? KERR_VECTOR_HEADER_WORDS : 1;
}

static size_t pointer_count(const KerrWord *frame) {
    const KerrInfo *info = kerr_frame_info(frame);
    return info->kind == KERR_VECTOR_FRAME ? frame[1] : info->pointers;
}

static KerrWord copy_to_vector(KerrWorker *w, KerrWord **hp, const KerrInfo *info,
                               const KerrWord *words, size_t count) {
    KerrWord *vector = kerr_allocate(w, hp, kerr_array_words(count));
    if (!vector)
        return 0;
    vector[0] = (KerrWord)info;
    vector[1] = info->kind == KERR_BYTES ? count * sizeof(KerrWord) : count;
    memcpy(vector + KERR_VECTOR_HEADER_WORDS, words, count * sizeof(KerrWord));
    return (KerrWord)vector + KERR_TAG_VALUE;
}

KerrWord kerr_freeze_frame(KerrWorker *w, KerrWord **hp, const KerrWord *frame, KerrWord newer) {
    KerrWord image = copy_to_vector(w, hp, &kerr_bytes_info, frame, kerr_frame_words(frame));
    if (!image)
        return 0;
    KerrWord pointers =
        copy_to_vector(w, hp, &kerr_array_info, frame + first_pointer(frame), pointer_count(frame));
    KerrWord *frozen = pointers ? kerr_allocate(w, hp, frozen_frame_info.words) : NULL;
    if (!frozen)
        return 0;
    *(FrozenFrame *)frozen = (FrozenFrame){(KerrWord)&frozen_frame_info, image, pointers, newer};
    return (KerrWord)frozen + KERR_TAG_VALUE;
}

static KERR_BLOCK(thaw) {
    for (KerrWord next = ((const KerrWord *)r0)[1]; next;) {
        const FrozenFrame *frozen = (const FrozenFrame *)kerr_untag(next);
        size_t words = kerr_vector_length(frozen->image) / sizeof(KerrWord);
        sp = kerr_stack_reserve(w, sp, words) - words;
        memcpy(sp, kerr_vector_payload(frozen->image), words * sizeof(KerrWord));
        memcpy(sp + first_pointer(sp), kerr_vector_payload(frozen->pointers),
               pointer_count(sp) * sizeof(KerrWord));
        next = frozen->newer;
    }
    /* The newest frame may have asked kerr_safepoint for any amount. */
    size_t wanted = kerr_runtime_of(kerr_worker(w))->options.gc.largest_allocation;
    if (wanted < 2 * (size_t)KERR_MAX_SMALL_WORDS)
        wanted = 2 * (size_t)KERR_MAX_SMALL_WORDS;
    KERR_JUMP(kerr_safepoint, w, sp, hp, wanted, 0, 0);
}

/* [header][the oldest frame] */
static const KerrInfo frozen_thunk_info = {.code = thaw, KERR_LAYOUT(KERR_THUNK, 1, 0)};

KerrWord kerr_frozen_thunk(KerrWorker *w, KerrWord **hp, KerrWord frames) {
    KerrWord *thunk = kerr_allocate(w, hp, frozen_thunk_info.words);
    if (thunk) {
        thunk[0] = (KerrWord)&frozen_thunk_info;
        thunk[1] = frames;
    }
    return (KerrWord)thunk;
}
