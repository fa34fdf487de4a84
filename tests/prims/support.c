#include "tests/prims/support.h"

#include <criterion/criterion.h>
#include <string.h>

#define NURSERY_WORDS 65536

KerrWorker *prims_worker(void) {
    static KerrWord nursery[NURSERY_WORDS];
    static KerrWorker worker;
    if (!worker.hp) {
        worker.hp = nursery;
        worker.hp_limit = nursery + NURSERY_WORDS - KERR_HEAP_SLOP;
        worker.mutator.young_start = (KerrWord)nursery;
        worker.mutator.young_bytes = sizeof nursery;
    }
    return &worker;
}

static KERR_BLOCK(stop) {
    return kerr_bounce(NULL, w, sp, hp, r0, r1, r2);
}

KerrWord prims_call(KerrBlock *block, KerrWord r0, KerrWord r1, KerrWord r2) {
    static const KerrInfo stop_info = {.code = stop, KERR_LAYOUT(KERR_FRAME, 0, 0)};
    static KerrWord stack[] = {(KerrWord)&stop_info};
    KerrWorker *w = prims_worker();
    KerrNext next = kerr_bounce(block, w, stack, w->hp, r0, r1, r2);
    while (next.block)
        next = next.block(w, w->sp, w->hp, w->r[0], w->r[1], w->r[2]);
    cr_assert_eq(w->sp, stack);
    return w->r[0];
}

KerrWord prims_text(const char32_t *text, int64_t *length) {
    size_t count = 0;
    while (text[count])
        count++;
    KerrWord bytes = prims_call(kerr_prim_new_byte_array, count * sizeof *text, 0, 0);
    memcpy(kerr_vector_payload(bytes), text, count * sizeof *text);
    *length = (int64_t)count;
    return bytes;
}

uint64_t prims_random(uint64_t *state) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return *state ^ (*state >> 29);
}
