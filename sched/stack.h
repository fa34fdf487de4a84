/* Task stacks: lists of chunks, each of which grows downwards.
 *
 * While a task runs, its newest chunk has the slop that Note [Blocks] promises, and the worker's
 * `sp` stands in for the chunk's `top`. Past each chunk's last frame lies an underflow frame,
 * which the collector does not see. A suspended task's newest chunk may be packed: copied to a
 * small one that the task's record keeps, so that a waiting task costs a few hundred bytes and a
 * switch allocates nothing. Every chunk counts against the heap's limit. */
#ifndef KERR_SCHED_STACK_H
#define KERR_SCHED_STACK_H

#include "kerr/worker.h"
#include "sched/task.h"

#define CHUNK_WORDS 4000

typedef struct Chunk {
    KerrChunk frames; /* first */
    size_t capacity;
    KerrWord words[];
} Chunk;

/* Spare chunks of CHUNK_WORDS, for one worker. */
typedef struct ChunkCache {
    Chunk *spare;
    unsigned count;
    int loose; /* tasks that it has left unpacked, less such tasks that it has resumed */
} ChunkCache;

/* Gives a new task a packed stack, and returns the `words` for its first frames. */
KerrWord *kerr_stack_create(Worker *worker, Task *task, size_t words);
void kerr_stack_destroy(Worker *worker, Task *task);
void kerr_chunk_cache_clear(Worker *worker);

/* Also frees the chunk that it packs into. */
void kerr_stack_free(Worker *worker, Task *task);

/* Both need the newest chunk's `top` to be saved. */
void kerr_stack_pack(Worker *worker, Task *task);
void kerr_stack_unpack(Worker *worker, Task *task);

/* For a task that will probably run again at once. A few of those are left as they are. */
void kerr_stack_pack_lazily(Worker *worker, Task *task);

/* Adds a chunk with room for `words` above its limit. The newest frames move to it, so that code
 * which calls and returns at the boundary does not cross it each time. */
void kerr_stack_grow(Worker *worker, Task *task, size_t words);

/* Drops the running task's newest chunk, which is empty, and returns the next frame. */
KerrWord *kerr_stack_underflow(Worker *worker);

/* The frame past the end of each chunk. */
extern const KerrInfo kerr_underflow_frame;

static inline KerrWord *kerr_stack_limit(const Task *task) {
    return ((Chunk *)task->roots.stack)->words + KERR_STACK_SLOP;
}

static inline size_t kerr_frame_words(const KerrWord *frame) {
    return kerr_object_words(frame, kerr_frame_info(frame));
}

/* Walks the frames of a task that is not running, newest first. */
typedef struct FrameCursor {
    const KerrChunk *chunk;
    const KerrWord *next;
} FrameCursor;

FrameCursor kerr_frames_of(const Task *task);

/* Returns NULL after the oldest. */
const KerrWord *kerr_next_frame(FrameCursor *cursor);

#endif
