#include "sched/stack.h"

#include "sched/sched.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_SPARE_CHUNKS = 8,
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

static Chunk *allocate(size_t capacity, bool packed) {
    Chunk *chunk = kerr_must_allocate(sizeof *chunk + (capacity + 1) * sizeof(KerrWord));
    chunk->capacity = capacity;
    chunk->packed = packed;
    chunk->words[capacity] = (KerrWord)&kerr_underflow_frame;
    return chunk;
}

static Chunk *obtain(ChunkCache *cache, size_t words) {
    if (words > CHUNK_WORDS)
        return allocate(words, false);
    Chunk *chunk = cache->spare;
    if (!chunk)
        return allocate(CHUNK_WORDS, false);
    cache->spare = (Chunk *)chunk->frames.older;
    cache->count--;
    return chunk;
}

static void release(ChunkCache *cache, Chunk *chunk) {
    if (chunk->packed || chunk->capacity != CHUNK_WORDS || cache->count == MAX_SPARE_CHUNKS) {
        free(chunk);
        return;
    }
    chunk->frames.older = (KerrChunk *)cache->spare;
    cache->spare = chunk;
    cache->count++;
}

void kerr_chunk_cache_clear(ChunkCache *cache) {
    while (cache->spare)
        free(obtain(cache, CHUNK_WORDS));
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

KerrWord *kerr_stack_create(Task *task, size_t words) {
    push_chunk(task, allocate(words, true), words);
    return task->roots.stack->top;
}

void kerr_stack_destroy(ChunkCache *cache, Task *task) {
    while (task->roots.stack)
        release(cache, pop_chunk(task));
}

static void replace_newest(ChunkCache *cache, Task *task, Chunk *replacement) {
    Chunk *old = pop_chunk(task);
    push_chunk(task, replacement, used_words(old));
    memcpy(replacement->frames.top, old->frames.top, used_words(old) * sizeof(KerrWord));
    release(cache, old);
}

void kerr_stack_pack(ChunkCache *cache, Task *task) {
    size_t words = used_words(newest(task));
    if (!newest(task)->packed && words <= MAX_PACKED_WORDS)
        replace_newest(cache, task, allocate(words, true));
}

void kerr_stack_unpack(ChunkCache *cache, Task *task) {
    if (newest(task)->packed)
        replace_newest(cache, task, obtain(cache, used_words(newest(task)) + KERR_STACK_SLOP));
}

void kerr_stack_grow(ChunkCache *cache, Task *task, size_t words) {
    KerrChunk *old = task->roots.stack;
    size_t carried = 0;
    while (carried < CARRIED_WORDS && old->top + carried < old->base)
        carried += kerr_frame_words(old->top + carried);
    push_chunk(task, obtain(cache, carried + words + KERR_STACK_SLOP), carried);
    memcpy(task->roots.stack->top, old->top, carried * sizeof(KerrWord));
    old->top += carried;
}

KerrWord *kerr_stack_underflow(Worker *worker) {
    Task *task = worker->task;
    release(&worker->chunks, pop_chunk(task));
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
