/* Output: encoding into a file's buffer, and draining it. See Note [File locks]. */
#include "kerr/prims.h"
#include "prims/file.h"
#include "prims/unicode.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

bool kerr_file_is_full(const KerrFile *file) {
    size_t length = kerr_queue_length(&file->output);
    if (file->buffering > KERR_BY_BLOCK)
        return length >= (size_t)(file->buffering - KERR_BY_BLOCK);
    return length >= KERR_FILE_BLOCK_BYTES;
}

static bool wants_flush(const KerrFile *file, const uint8_t *added, size_t count) {
    if (file->buffering == KERR_UNBUFFERED)
        return kerr_queue_length(&file->output) > 0;
    return (file->buffering == KERR_BY_LINE && memchr(added, '\n', count)) ||
           kerr_file_is_full(file);
}

/* Gives the number of bytes, or a failure. */
static int64_t encode(KerrFile *file, uint32_t code, uint8_t *bytes) {
    if (file->encoding)
        return file->encoding->encode(file->encoding, &file->mark, code, bytes);
    if (code < 0x80 || file->is_binary) {
        *bytes = (uint8_t)code;
        return 1;
    }
    size_t width = kerr_encode_char(code, bytes);
    return width > 0 ? (int64_t)width : KERR_FILE_BAD_CHARACTER;
}

static int64_t encode_with_newline_mode(KerrFile *file, uint32_t code, uint8_t *bytes) {
    bool needs_return = code == '\n' && (file->newlines & KERR_WRITABLE);
    int64_t before = needs_return ? encode(file, '\r', bytes) : 0;
    int64_t width = before < 0 ? before : encode(file, code, bytes + before);
    return width < 0 ? width : before + width;
}

static int64_t append(KerrFile *file, const uint32_t *codes, size_t length) {
    bool is_plain = !file->encoding && !file->newlines;
    size_t widest = is_plain ? KERR_MAX_UTF8_BYTES : 2 * KERR_MAX_ENCODED_BYTES;
    uint8_t *bytes = kerr_queue_reserve(&file->output, length * widest);
    size_t used = 0;
    if (!bytes)
        return -ENOMEM;
    for (size_t i = 0; i < length; i++) {
        int64_t width = 1;
        if (codes[i] < 0x80 && is_plain)
            bytes[used] = (uint8_t)codes[i];
        else
            width = encode_with_newline_mode(file, codes[i], bytes + used);
        if (width < 0) {
            file->output.end += used;
            return width;
        }
        used += (size_t)width;
    }
    file->output.end += used;
    return wants_flush(file, bytes, used);
}

/* Gives 1 if the caller should now flush, and otherwise 0. */
int64_t kerr_prim_file_put(int64_t address, KerrWord text, int64_t length) {
    KerrFile *file = kerr_file(address);
    pthread_mutex_lock(&file->state);
    int64_t result = kerr_file_check(file, KERR_WRITABLE);
    if (result == 0) {
        kerr_file_unread(file);
        result = append(file, (const uint32_t *)kerr_vector_payload(text), (size_t)length);
    }
    pthread_mutex_unlock(&file->state);
    return result;
}

/* Makes the buffered output outgoing, unless some still is. */
static void take_output(KerrFile *file) {
    KerrQueue empty = file->outgoing;
    if (kerr_queue_length(&empty) > 0)
        return;
    pthread_mutex_lock(&file->state);
    file->outgoing = file->output;
    file->output = empty;
    pthread_mutex_unlock(&file->state);
}

static int64_t write_some(KerrFile *file) {
    KerrQueue *queue = &file->outgoing;
    ssize_t count = write(file->descriptor, queue->bytes + queue->start, kerr_queue_length(queue));
    if (count < 0)
        return -errno;
    queue->start += (size_t)count;
    return 0;
}

/* What cannot be written is dropped, so that each failure is reported once. */
static int64_t write_outgoing(KerrFile *file) {
    int64_t result = 0;
    while (result >= 0 && kerr_queue_length(&file->outgoing) > 0) {
        result = write_some(file);
        if (result == -EAGAIN)
            result = kerr_file_poll(file, POLLOUT, -1);
    }
    if (result != -EINTR)
        file->outgoing.start = file->outgoing.end;
    if (result == -EPIPE) {
        pthread_mutex_lock(&file->state);
        file->reader_left = true;
        pthread_mutex_unlock(&file->state);
    }
    return result;
}

int64_t kerr_file_drain(KerrFile *file) {
    int64_t result = write_outgoing(file);
    if (result < 0)
        return result;
    take_output(file);
    return write_outgoing(file);
}

/* A device that polls as writable takes PIPE_BUF bytes at once. A failure is left for the slow
 * path to meet again. */
bool kerr_file_try_flush(KerrFile *file) {
    if (pthread_mutex_trylock(&file->device) != 0)
        return false;
    bool flushed = false;
    if (kerr_queue_length(&file->outgoing) == 0) {
        take_output(file);
        size_t length = kerr_queue_length(&file->outgoing);
        if (length > 0 && length <= PIPE_BUF && kerr_file_poll(file, POLLOUT, 0) > 0)
            write_some(file);
        flushed = kerr_queue_length(&file->outgoing) == 0;
    }
    pthread_mutex_unlock(&file->device);
    return flushed;
}

/* Whether standard output is a pipe that nobody reads any more. */
int64_t kerr_prim_output_was_closed(void) {
    KerrFile *file = kerr_file(kerr_prim_standard_file(STDOUT_FILENO));
    pthread_mutex_lock(&file->state);
    bool closed = file->reader_left;
    pthread_mutex_unlock(&file->state);
    return closed;
}
