/* The loops over a task's stack, for both the copier and the marker. What they have yet to come to
 * can be given away; see GcRest. Each takes the job that calls it, to describe that work. */
#ifndef KERR_GC_STACKS_H
#define KERR_GC_STACKS_H

#include "gc/crew.h"
#include "gc/layout.h"
#include "gc/tasks.h"

/* Traces from a frame. Returns whether it is left pointing to anything young. */
typedef bool GcFrameTracer(GcThread *thread, KerrWord *frame, GcShape shape);

/* Traces the frames in the oldest `words` of a chunk, and makes it dirty if need be. */
GC_INLINE void gc_trace_frames(GcThread *thread, GcJob *job, KerrChunk *chunk, size_t words,
                               GcFrameTracer *trace) {
    bool has_young = false;
    GcRest rest;
    gc_begin_loop(thread, &rest, (GcWork){job, chunk, words}, gc_split_whole);
    while (rest.work.count > 0) {
        KerrWord *frame = chunk->base - rest.work.count;
        GcShape shape = gc_shape(frame, (const KerrInfo *)frame[0]);
        rest.work.count -= shape.words;
        thread->root_words += shape.words;
        has_young |= trace(thread, frame, shape);
    }
    gc_end_loop(thread, &rest);
    /* Threads that share the chunk all store the same, and it is read after the phase. */
    if (has_young)
        __atomic_store_n(&chunk->clean, GC_CHUNK_DIRTY, __ATOMIC_RELAXED);
    gc_spend(thread, words);
}

/* Calls `scan` on a chunk and the older ones. A young collection stops at the first clean one. */
GC_INLINE void gc_trace_chunks(GcThread *thread, GcJob *job, KerrChunk *newest, GcJob *scan) {
    GcRest rest;
    gc_begin_loop(thread, &rest, (GcWork){job, newest, newest != NULL}, gc_split_whole);
    while (rest.work.count > 0) {
        KerrChunk *chunk = rest.work.start;
        KerrChunk *older = chunk->older;
        rest.work.start = older;
        rest.work.count = older && (thread->heap->marking || older->clean != GC_CHUNK_CLEAN);
        scan(thread, chunk, gc_chunk_words(chunk));
    }
    gc_end_loop(thread, &rest);
}

#endif
