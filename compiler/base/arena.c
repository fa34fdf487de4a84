#include "compiler/base/arena.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum {
    FIRST_CHUNK_SIZE = 512 << 10, // Small, for a process that resets after each tiny input.
    HUGE_PAGE = 2 << 20,
    CHUNK_SIZE = 16 * HUGE_PAGE,
    ALIGNMENT = 8
};

typedef struct Chunk {
    struct Chunk *previous;
    char bytes[];
} Chunk;

static Chunk *chunks;
static char *next;
static size_t room;
static unsigned epoch = 1;

static char *add_chunk(size_t size) {
    Chunk *chunk = calloc(1, sizeof(Chunk) + size);
    if (!chunk) {
        fputs("kerr: out of memory while compiling\n", stderr);
        exit(1);
    }
    chunk->previous = chunks;
    chunks = chunk;
    return chunk->bytes;
}

static void start_chunk(size_t wanted) {
    if (!next && wanted < FIRST_CHUNK_SIZE) {
        next = add_chunk(FIRST_CHUNK_SIZE);
        room = FIRST_CHUNK_SIZE;
        return;
    }
    char *bytes = add_chunk(CHUNK_SIZE + HUGE_PAGE);
    next = bytes + (-(uintptr_t)bytes & (HUGE_PAGE - 1));
    room = CHUNK_SIZE;
    // Faulting in small pages costs more than parsing the Prelude. This is a hint, and may fail.
    madvise(next, room, MADV_HUGEPAGE);
}

void *arena_alloc(size_t size) {
    size = (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (size >= room) {
        if (size > CHUNK_SIZE / 8) {
            return add_chunk(size);
        }
        start_chunk(size);
    }
    void *memory = next;
    next += size;
    room -= size;
    return memory;
}

void *arena_copy(const void *bytes, size_t size) {
    void *copy = arena_alloc(size);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_string(const char *bytes, size_t length) {
    char *copy = arena_alloc(length + 1);
    return length ? memcpy(copy, bytes, length) : copy;
}

char *arena_vformat(const char *format, va_list args) {
    va_list measuring;
    va_copy(measuring, args);
    size_t size = (size_t)vsnprintf(NULL, 0, format, measuring) + 1;
    va_end(measuring);
    char *text = arena_alloc(size);
    vsnprintf(text, size, format, args);
    return text;
}

char *arena_format(const char *format, ...) {
    va_list args;
    va_start(args, format);
    char *text = arena_vformat(format, args);
    va_end(args);
    return text;
}

void arena_reset(void) {
    while (chunks) {
        Chunk *previous = chunks->previous;
        free(chunks);
        chunks = previous;
    }
    next = NULL;
    room = 0;
    epoch++;
}

unsigned arena_epoch(void) {
    return epoch;
}
