#include "sched/stack.h"

#include "sched/sched.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_SPARE_CHUNKS = 8,
    MAX_LOOSE_STACKS = 12,
    MIN_PACKED_WORDS = 16,
    MAX_PACKED_WORDS = 1024,
    CARRIED_WORDS = 128
};

/* Passes any results on to the newest frame of the chunk below. */
static KERR_BLOCK(underflow) {
    sp = kerr_stack_underflow(kerr_worker(w));
    KERR_RETURN(w, sp, hp, r0, r1, r2);
}

const KerrInfo kerr_underflow_frame = {.code = underflow, KERR_LAYOUT(KERR_FRAME, 0, 0)};

static Chunk *newest(const Task *task) {
    return (Chunk *)task->roots.stack;
}

static size_t used_words(const Chunk *chunk) {
    return (size_t)(chunk->frames.base - chunk->frames.top);
}

static intptr_t chunk_bytes(size_t capacity) {
    return (intptr_t)(sizeof(Chunk) + (capacity + 1) * sizeof(KerrWord));
}

static __attribute__((noinline)) Chunk *allocate(Worker *worker, size_t capacity) {
    Chunk *chunk = kerr_must_allocate((size_t)chunk_bytes(capacity));
    kerr_charge(&worker->fast, chunk_bytes(capacity));
    chunk->capacity = capacity;
    chunk->words[capacity] = (KerrWord)&kerr_underflow_frame;
    return chunk;
}

static __attribute__((noinline)) void discard(Worker *worker, Chunk *chunk) {
    if (chunk)
        kerr_charge(&worker->fast, -chunk_bytes(chunk->capacity));
    free(chunk);
}

static inline Chunk *obtain(Worker *worker, size_t words) {
    ChunkCache *cache = &worker->chunks;
    Chunk *chunk = cache->spare;
    if (words > CHUNK_WORDS || !chunk)
        return allocate(worker, words > CHUNK_WORDS ? words : CHUNK_WORDS);
    cache->spare = (Chunk *)chunk->frames.older;
    cache->count--;
    return chunk;
}

static inline void release(Worker *worker, const Task *task, Chunk *chunk) {
    ChunkCache *cache = &worker->chunks;
    if (chunk == task->packed)
        return;
    if (chunk->capacity != CHUNK_WORDS || cache->count == MAX_SPARE_CHUNKS) {
        discard(worker, chunk);
        return;
    }
    chunk->frames.older = (KerrChunk *)cache->spare;
    cache->spare = chunk;
    cache->count++;
}

void kerr_chunk_cache_clear(Worker *worker) {
    while (worker->chunks.spare)
        discard(worker, obtain(worker, CHUNK_WORDS));
}

/* The task's packed chunk, which is replaced if it is too small or far too big. */
static inline Chunk *fitted(Worker *worker, Task *task, size_t words) {
    Chunk *chunk = task->packed;
    if (chunk && words <= chunk->capacity && chunk->capacity <= 4 * (words + MIN_PACKED_WORDS))
        return chunk;
    discard(worker, chunk);
    return task->packed = allocate(worker, words + MIN_PACKED_WORDS - words % MIN_PACKED_WORDS);
}

/* Makes `chunk` the newest, with `words` of it in use. */
static void push_chunk(Task *task, Chunk *chunk, size_t words) {
    KerrWord *base = chunk->words + chunk->capacity;
    chunk->frames = (KerrChunk){.older = task->roots.stack, .top = base - words, .base = base};
    task->roots.stack = &chunk->frames;
    task->stack_words += chunk->capacity;
}

static Chunk *pop_chunk(Task *task) {
    Chunk *chunk = newest(task);
    task->roots.stack = chunk->frames.older;
    task->stack_words -= chunk->capacity;
    return chunk;
}

KerrWord *kerr_stack_create(Worker *worker, Task *task, size_t words) {
    KERR_ASSERT(!task->roots.stack, "the task has no stack");
    push_chunk(task, fitted(worker, task, words), words);
    return task->roots.stack->top;
}

void kerr_stack_destroy(Worker *worker, Task *task) {
    while (task->roots.stack)
        release(worker, task, pop_chunk(task));
}

void kerr_stack_free(Worker *worker, Task *task) {
    kerr_stack_destroy(worker, task);
    discard(worker, task->packed);
    task->packed = NULL;
}

/* Frames that were just written a word at a time are slow to load in wider pieces. */
static inline void copy_words(KerrWord *to, const volatile KerrWord *from, size_t count) {
    if (count > MIN_PACKED_WORDS)
        memcpy(to, (const KerrWord *)from, count * sizeof(KerrWord));
    else
        for (size_t i = 0; i < count; i++)
            to[i] = from[i];
}

static inline void replace_newest(Worker *worker, Task *task, Chunk *replacement) {
    Chunk *old = pop_chunk(task);
    push_chunk(task, replacement, used_words(old));
    copy_words(replacement->frames.top, old->frames.top, used_words(old));
    release(worker, task, old);
}

void kerr_stack_pack(Worker *worker, Task *task) {
    size_t words = used_words(newest(task));
    if (newest(task) != task->packed && words <= MAX_PACKED_WORDS)
        replace_newest(worker, task, fitted(worker, task, words));
}

void kerr_stack_pack_lazily(Worker *worker, Task *task) {
    task->is_loose = worker->chunks.loose < MAX_LOOSE_STACKS;
    worker->chunks.loose += task->is_loose;
    if (!task->is_loose)
        kerr_stack_pack(worker, task);
}

void kerr_stack_unpack(Worker *worker, Task *task) {
    worker->chunks.loose -= task->is_loose;
    task->is_loose = false;
    if (newest(task) == task->packed)
        replace_newest(worker, task, obtain(worker, used_words(newest(task)) + KERR_STACK_SLOP));
}

void kerr_stack_grow(Worker *worker, Task *task, size_t words) {
    KERR_ASSERT(newest(task) != task->packed, "only the newest chunk is ever packed");
    KerrChunk *old = task->roots.stack;
    size_t carried = 0;
    while (carried < CARRIED_WORDS && old->top + carried < old->base)
        carried += kerr_frame_words(old->top + carried);
    push_chunk(task, obtain(worker, carried + words + KERR_STACK_SLOP), carried);
    memcpy(task->roots.stack->top, old->top, carried * sizeof(KerrWord));
    old->top += carried;
}

KerrWord *kerr_stack_underflow(Worker *worker) {
    Task *task = worker->task;
    release(worker, task, pop_chunk(task));
    task->roots.stack->clean = false;
    worker->fast.sp_limit = kerr_stack_limit(task);
    return task->roots.stack->top;
}

FrameCursor kerr_frames_of(const Task *task) {
    const KerrChunk *chunk = task->roots.stack;
    return (FrameCursor){chunk, chunk ? chunk->top : NULL};
}

const KerrWord *kerr_next_frame(FrameCursor *cursor) {
    while (cursor->chunk && cursor->next == cursor->chunk->base) {
        cursor->chunk = cursor->chunk->older;
        cursor->next = cursor->chunk ? cursor->chunk->top : NULL;
    }
    const KerrWord *frame = cursor->next;
    if (frame)
        cursor->next += kerr_frame_words(frame);
    return frame;
}
