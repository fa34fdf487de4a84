/* Input and output of bytes, with no encoding or newline mode. See Note [File locks]. */
#include "kerr/prims.h"
#include "prims/file.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* One call moves no more than this, so that a worker soon reaches a safe point. */
#define MOST_BYTES (256 << 10)

static size_t at_most(size_t count, size_t limit) {
    return count < limit ? count : limit;
}

/* Gives 1 if the caller should now flush, and otherwise 0. */
int64_t kerr_prim_file_put_bytes(int64_t address, int64_t bytes, int64_t count) {
    KerrFile *file = kerr_file(address);
    pthread_mutex_lock(&file->state);
    int64_t result = kerr_file_check(file, KERR_WRITABLE);
    uint8_t *room = result == 0 ? kerr_queue_reserve(&file->output, (size_t)count) : NULL;
    if (room) {
        kerr_file_unread(file);
        memcpy(room, (const void *)(intptr_t)bytes, (size_t)count);
        file->output.end += (size_t)count;
        result = file->buffering < KERR_BY_BLOCK || kerr_file_is_full(file);
    } else if (result == 0) {
        result = -ENOMEM;
    }
    pthread_mutex_unlock(&file->state);
    return result;
}

static int64_t take_buffered(KerrFile *file, uint8_t *bytes, size_t room, bool one_line) {
    pthread_mutex_lock(&file->state);
    int64_t result = kerr_file_check(file, KERR_READABLE);
    size_t count = at_most(kerr_queue_length(&file->input), room);
    if (result == 0 && count > 0) {
        const uint8_t *first = file->input.bytes + file->input.start;
        const uint8_t *newline = one_line ? memchr(first, '\n', count) : NULL;
        count = newline ? (size_t)(newline - first) + 1 : count;
        memcpy(bytes, first, count);
        file->input.start += count;
        result = (int64_t)count;
    }
    pthread_mutex_unlock(&file->state);
    return result;
}

/* Holding `device` keeps the buffer empty between the look at it and the read. */
static int64_t take_directly(KerrFile *file, uint8_t *bytes, size_t room) {
    pthread_mutex_lock(&file->device);
    int64_t result = take_buffered(file, bytes, room, false);
    if (result == 0)
        result = kerr_file_drain(file);
    if (result == 0) {
        ssize_t count = read(file->descriptor, bytes, at_most(room, MOST_BYTES));
        result = count < 0 ? -errno : count;
    }
    pthread_mutex_unlock(&file->device);
    return result == -EINTR ? 0 : result;
}

/* Gives the count, which is 0 if a fill must come first. With `one_line`, stops after a newline. */
int64_t kerr_prim_file_take_bytes(int64_t address, int64_t bytes, int64_t room, int64_t one_line) {
    KerrFile *file = kerr_file(address);
    if (!one_line && room >= KERR_FILE_BLOCK_BYTES && file->is_regular)
        return take_directly(file, (uint8_t *)(intptr_t)bytes, (size_t)room);
    return take_buffered(file, (uint8_t *)(intptr_t)bytes, (size_t)room, one_line != 0);
}
