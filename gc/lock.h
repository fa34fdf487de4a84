/* Note [Block locks]
 *
 * An atomic instruction for each object would double the cost of copying or marking it. So a
 * thread that shares a phase locks a whole block, and then forwards or marks the objects in it with
 * plain stores. Objects that point to each other mostly lie together, so it seldom changes block.
 * It holds one lock at most, and lets go at each checkpoint and at the end of its work, so a wait
 * is short and cannot be part of a deadlock. Reading needs no lock.
 *
 * Scattered objects, such as the elements of a sorted list, would change the lock at every step.
 * So a block that one marking has locked many times becomes busy. Nobody marks under its lock
 * again, and each of its bits is won by an atomic instruction. */
#ifndef KERR_GC_LOCK_H
#define KERR_GC_LOCK_H

#include "gc/blocks.h"

#define GC_BUSY_LOCKINGS 32

/* A mutex that is held only briefly, so a thread spins for it before it sleeps. */
void gc_init_mutex(pthread_mutex_t *mutex);

/* Lets go of any other block first. What the thread read about the block before may be stale. */
void gc_lock_block(GcThread *thread, KerrWord pointer);
void gc_unlock_block(GcThread *thread);

/* Like gc_lock_block, but returns false, without the lock, if the block is busy. */
bool gc_lock_to_mark(GcThread *thread, KerrWord pointer);

/* Pairs with the store in gc_lock_to_mark, which follows every plain store to the block's marks. */
GC_INLINE bool gc_is_busy_block(const KerrHeap *heap, KerrWord pointer) {
    return __atomic_load_n(&gc_block_at(heap, pointer)->lockings, __ATOMIC_ACQUIRE) >=
           GC_BUSY_LOCKINGS;
}

/* Whether the thread may forward or mark this small object. */
GC_INLINE bool gc_owns_block(const GcThread *thread, KerrWord pointer) {
    return !thread->shared || pointer - thread->locked_block < GC_BLOCK_BYTES;
}

#endif
