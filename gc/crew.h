/* Shares one collection between threads.
 *
 * Note [Sharing work]
 *
 * The leader starts alone, with no atomic instruction. Every so many steps a thread reaches a
 * checkpoint. Once the job has proved big, the leader asks there for helpers. Work reaches them
 * through a few fixed slots, the coarsest first:
 *
 *   1. Each thread takes its own worker's roots, which are in its cache, then any that are left.
 *   2. While any thread is idle, a busy one offers it the roots that it has yet to come to.
 *   3. Failing that, it offers unvisited fields from the path of its traversal.
 *
 * A thread that gives or takes work becomes `shared`, and locks the blocks that it works in. When
 * it finds at a checkpoint that all the others are idle again, it stops locking. So a small job
 * wakes nobody, a job that cannot be split runs at one thread's speed, and no phase waits for a
 * helper to arrive. */
#ifndef KERR_GC_CREW_H
#define KERR_GC_CREW_H

#include "gc/state.h"

/* How many links of its path a thread looks back along for work to offer. */
#define GC_OFFER_DEPTH 64

/* Returns false if there is no memory. */
bool gc_init_crew(KerrHeap *heap);
void gc_destroy_crew(GcCrew *crew);

/* Asks for helpers now if a job of this many words is worth waking them for. */
void gc_expect_work(GcThread *leader, size_t words);

/* Refuels the thread. Returns whether it should look along its path for work to offer. */
bool gc_checkpoint(GcThread *thread);

/* Counts the scanning of roots as progress, so that a deep stack or a big array gets help too. */
GC_INLINE void gc_spend(GcThread *thread, size_t steps) {
    thread->fuel -= (int)steps;
    if (GC_UNLIKELY(thread->fuel < 0))
        gc_checkpoint(thread);
}

/* Returns false if the slots are full, and the caller must do the work. */
bool gc_offer(GcThread *thread, GcWork work);

/* The leader offers the same work to every helper, now or when it asks for them in this phase. */
void gc_offer_to_all(GcThread *leader, GcWork work);

/* Takes a part off some work, which is not empty, and returns it. */
typedef GcWork GcSplit(GcWork *work);
GcSplit gc_split_words; /* for an array: the far half */
GcSplit gc_split_whole;

/* What a loop over roots has yet to come to. A checkpoint inside the loop may give some of it away,
 * so the loop takes each item out of `work` before it starts on it. */
typedef struct GcRest {
    GcWork work;
    GcSplit *split;
    struct GcRest *outer; /* of the loop around this one; loops nest to a fixed depth */
} GcRest;

GC_INLINE void gc_begin_loop(GcThread *thread, GcRest *rest, GcWork work, GcSplit *split) {
    *rest = (GcRest){work, split, thread->rest};
    thread->rest = rest;
}

GC_INLINE void gc_end_loop(GcThread *thread, const GcRest *rest) {
    thread->rest = rest->outer;
}

/* For a loop over an array of words. */
GC_INLINE KerrWord *gc_take_word(GcRest *rest) {
    KerrWord *word = rest->work.start;
    rest->work.start = word + 1;
    rest->work.count--;
    return word;
}

/* The leader works on what is offered until every thread is idle. */
void gc_finish_phase(GcThread *leader);

/* Each of these is a whole phase. The first calls `job` once for each worker's index, by preference
 * on that worker's thread; the leader's is sure to be on its own. The second calls it for each
 * number below `count`. */
void gc_for_each_worker(GcThread *leader, GcItemJob *job);
void gc_for_each_item(GcThread *leader, GcItemJob *job, size_t count);

/* Sends the helpers away. Returns whether any of them did work. */
bool gc_dismiss_crew(KerrHeap *heap);

#endif
