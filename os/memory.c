#include "os/memory.h"

#include <errno.h>
#include <malloc.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

static size_t round_up(size_t size, size_t unit) {
    return (size + unit - 1) / unit * unit;
}

void *kerr_pages_reserve(size_t bytes) {
    size_t wanted = round_up(bytes, HUGE_PAGE_BYTES);
    char *mapped = mmap(NULL, wanted + HUGE_PAGE_BYTES, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (mapped == MAP_FAILED)
        return NULL;
    size_t before = round_up((uintptr_t)mapped, HUGE_PAGE_BYTES) - (uintptr_t)mapped;
    if (before)
        munmap(mapped, before);
    munmap(mapped + before + wanted, HUGE_PAGE_BYTES - before);
    return mapped + before;
}

void kerr_pages_unreserve(void *start, size_t bytes) {
    if (start)
        munmap(start, round_up(bytes, HUGE_PAGE_BYTES));
}

void kerr_pages_release(void *start, size_t bytes) {
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    uintptr_t first = round_up((uintptr_t)start, page);
    uintptr_t end = ((uintptr_t)start + bytes) / page * page;
    if (first < end)
        madvise((void *)first, end - first, MADV_DONTNEED);
}

void kerr_pages_prefer_huge(void *start, size_t bytes) {
    /* A kernel without them refuses, which is harmless. */
    madvise(start, bytes, MADV_HUGEPAGE);
}

void kerr_out_of_memory(void) {
    fprintf(stderr, "%s: Heap exhausted: the system has no more memory\n",
            program_invocation_short_name);
    _exit(OUT_OF_MEMORY_STATUS);
}

static void *or_exit(void *memory) {
    if (!memory)
        kerr_out_of_memory();
    return memory;
}

void *kerr_must_allocate(size_t bytes) {
    return or_exit(malloc(bytes));
}

void *kerr_must_reallocate(void *memory, size_t bytes) {
    return or_exit(realloc(memory, bytes));
}

void kerr_conserve_addresses(void) {
    mallopt(M_ARENA_MAX, 1);
}
