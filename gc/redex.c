#include "gc/redex.h"

#include "gc/layout.h"
#include "gc/tasks.h"

enum {
    FRAME_THUNK = 1,
    FRAME_INFO = 2
};

static void swap_in_frame(KerrWord *frame) {
    if (kerr_tag(frame[FRAME_THUNK]) != 0)
        return;
    KerrWord *thunk = (KerrWord *)frame[FRAME_THUNK];
    KerrWord saved = frame[FRAME_INFO];
    /* A selector is left alone, because the collector might reduce it. */
    bool unveil = kerr_header_is_blackhole(*thunk) && ((const KerrInfo *)saved)->kind == KERR_THUNK;
    if (unveil || kerr_header_is_blackhole(saved)) {
        frame[FRAME_INFO] = *thunk;
        *thunk = saved;
    }
}

static void swap_in_task(void *visitor, KerrTaskRoots *task) {
    (void)visitor;
    for (KerrChunk *chunk = task->stack; chunk; chunk = chunk->older) {
        for (KerrWord *frame = chunk->top; frame < chunk->base; frame += gc_shape_of(frame).words) {
            if (((const KerrInfo *)frame[0])->kind == KERR_UPDATE_FRAME)
                swap_in_frame(frame);
        }
    }
}

void gc_swap_redex_headers(KerrHeap *heap) {
    if (heap->options.keep_redexes)
        kerr_gc_each_task(heap, swap_in_task, NULL);
}
