#include "gc/evacuate.h"

#include "gc/blocks.h"
#include "gc/cheney.h"

GcCursor *gc_refill(GcThread *thread, GcCursor *cursor, size_t words) {
    if (words > KERR_MAX_OBJECT_WORDS)
        kerr_panic(__func__, "a nursery holds an object of %zu words", words);
    GcCursor full = *cursor;
    if (cursor == &thread->survivor && !thread->survivors_full) {
        if (gc_take_survivor_block(thread, cursor)) {
            gc_queue_block(thread, full);
            return cursor;
        }
        thread->survivors_full = true;
    }
    full = thread->old;
    if ((KerrWord)full.top + words * GC_WORD_BYTES > (KerrWord)full.end) {
        gc_take_old_block(thread, &thread->old);
        gc_queue_block(thread, full);
    }
    return &thread->old;
}
