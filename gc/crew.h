/* Shares one collection between threads.
 *
 * Note [Sharing work]
 *
 * The leader starts every phase alone, with no atomic instruction. Every so many steps a thread
 * reaches a checkpoint. Once the job has proved big, the leader asks there for helpers. While any
 * thread is idle, a busy one offers it work through a few fixed slots. A thread that gives or takes
 * work becomes `shared`, and locks the blocks that it works in. When it finds at a checkpoint that
 * all the others are idle again, it stops locking. So a small job wakes nobody, a job that cannot
 * be split runs at one thread's speed, and no phase waits for a helper to arrive. */
#ifndef KERR_GC_CREW_H
#define KERR_GC_CREW_H

#include "gc/state.h"

/* How many links of its path a thread looks back along for work to offer. */
#define GC_OFFER_DEPTH 64

void gc_init_crew(KerrHeap *heap);
void gc_destroy_crew(GcCrew *crew);

/* Refuels the thread. Returns whether it should look along its path for work to offer. */
bool gc_checkpoint(GcThread *thread);

/* Whether some thread is waiting for work. */
GC_INLINE bool gc_is_wanted(const GcThread *thread) {
    return __atomic_load_n(&thread->heap->crew.hunger, __ATOMIC_RELAXED) > 0;
}

/* Returns false if the slots are full, and the caller must do the work. */
bool gc_offer(GcThread *thread, GcWork work);

/* Offers the work if somebody is waiting, and otherwise does it. */
GC_INLINE void gc_offer_or_run(GcThread *thread, GcWork work) {
    if (!gc_is_wanted(thread) || !gc_offer(thread, work))
        work.job(thread, work.start, work.count);
}

/* Calls `piece` on successive parts of an array of words. While somebody is waiting, offers them
 * half of what is left, as work for `job`. */
void gc_run_in_pieces(GcThread *thread, GcJob *piece, GcJob *job, KerrWord *start, size_t count);

/* The leader works on what is offered until every thread is idle. */
void gc_finish_phase(GcThread *leader);

/* Sends the helpers away. Returns whether any of them did work. */
bool gc_dismiss_crew(KerrHeap *heap);

#endif
