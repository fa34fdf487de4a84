/* Input: filling a file's buffer, and decoding from it. See Note [File locks]. */
#include "kerr/prims.h"
#include "os/utf8.h"
#include "prims/file.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

/* Gives the width of the character that many bytes into the buffer, 0 if it has not all arrived,
 * or a failure. */
static int64_t char_at(KerrFile *file, size_t offset, uint32_t *code) {
    size_t available = kerr_queue_length(&file->input) - offset;
    if (available == 0)
        return 0;
    const uint8_t *bytes = file->input.bytes + file->input.start + offset;
    const KerrEncoding *encoding = file->encoding;
    if (encoding)
        return encoding->decode(encoding, &file->mark, bytes, available, file->input_ended, code);
    if (*bytes < 0x80 || file->is_binary) {
        *code = *bytes;
        return 1;
    }
    if (available < kerr_utf8_length(*bytes) && !file->input_ended)
        return 0;
    size_t width = kerr_utf8_decode(bytes, available, code);
    return width ? (int64_t)width : KERR_FILE_BAD_BYTES;
}

/* The same for the next character, once bytes that stand for none are dropped, and with CR LF as
 * one newline if the file asks for that. */
static int64_t next_char_slow(KerrFile *file, uint32_t *code) {
    int64_t width;
    while ((width = char_at(file, 0, code)) > 0 && *code == KERR_NO_CHAR)
        file->input.start += (size_t)width;
    if (width <= 0 || *code != '\r' || !(file->newlines & KERR_READABLE))
        return width;
    uint32_t following;
    int64_t more = char_at(file, (size_t)width, &following);
    if (more == 0 && !file->input_ended)
        return 0;
    if (more <= 0 || following != '\n')
        return width;
    *code = '\n';
    return width + more;
}

static inline int64_t next_char(KerrFile *file, uint32_t *code) {
    if (file->encoding || kerr_queue_length(&file->input) == 0)
        return next_char_slow(file, code);
    *code = file->input.bytes[file->input.start];
    return *code < 0x80 && *code != '\r' ? 1 : next_char_slow(file, code);
}

/* The characters before a bad one are delivered first. */
static int64_t decode(KerrFile *file, KerrFileTake how, uint32_t *codes, int64_t room) {
    int64_t count = 0;
    while (count < room) {
        int64_t width = next_char(file, &codes[count]);
        if (width <= 0)
            return count > 0 ? count : width;
        if (how != KERR_PEEK_CHAR)
            file->input.start += (size_t)width;
        count++;
        if (how == KERR_TAKE_LINE && codes[count - 1] == '\n')
            break;
    }
    return count;
}

int64_t kerr_prim_file_take(int64_t address, int64_t how, KerrWord text) {
    KerrFile *file = kerr_file(address);
    int64_t room = 1;
    if (how == KERR_TAKE_LINE || how == KERR_TAKE_CONTENTS)
        room = (int64_t)(kerr_vector_length(text) / sizeof(uint32_t));

    pthread_mutex_lock(&file->state);
    int64_t result = kerr_file_check(file, KERR_READABLE);
    if (how == KERR_TAKE_CONTENTS)
        result = file->openness == KERR_CLOSED ? KERR_FILE_CLOSED_UNDER_READER : 0;
    if (result == 0)
        result = decode(file, (KerrFileTake)how, (uint32_t *)kerr_vector_payload(text), room);
    pthread_mutex_unlock(&file->state);
    return result;
}

void kerr_file_unread(KerrFile *file) {
    size_t length = kerr_queue_length(&file->input);
    if (length > 0 && file->is_regular && lseek(file->descriptor, -(off_t)length, SEEK_CUR) >= 0)
        file->input.start = file->input.end;
}

/* Whether a take would find something, even if only a failure. */
static bool has_input(KerrFile *file, bool any_byte) {
    uint32_t code;
    pthread_mutex_lock(&file->state);
    bool found = file->openness == KERR_CLOSED ||
                 (any_byte ? kerr_queue_length(&file->input) > 0 : next_char(file, &code) != 0);
    pthread_mutex_unlock(&file->state);
    return found;
}

static int64_t keep_input(KerrFile *file, const uint8_t *block, size_t count) {
    int64_t result = 0;
    pthread_mutex_lock(&file->state);
    uint8_t *room = kerr_queue_reserve(&file->input, count);
    file->input_ended = count == 0;
    if (!room) {
        result = -ENOMEM;
    } else if (count == 0) {
        result = kerr_queue_length(&file->input) > 0 ? 0 : KERR_FILE_END;
    } else {
        memcpy(room, block, count);
        file->input.end += count;
    }
    pthread_mutex_unlock(&file->state);
    return result;
}

static int64_t read_block(KerrFile *file) {
    uint8_t block[KERR_FILE_BLOCK_BYTES];
    ssize_t count = read(file->descriptor, block, sizeof block);
    if (count >= 0)
        return keep_input(file, block, (size_t)count);
    return errno == EAGAIN ? kerr_file_poll(file, POLLIN, -1) : -errno;
}

int64_t kerr_file_fill(KerrFile *file, bool any_byte) {
    int64_t result = kerr_file_drain(file);
    while (result >= 0 && !has_input(file, any_byte))
        result = read_block(file);
    return result;
}

int64_t kerr_file_wait(KerrFile *file, int64_t milliseconds) {
    int limit = milliseconds > INT_MAX ? INT_MAX : (int)milliseconds;
    int64_t result = kerr_file_drain(file);
    while (result >= 0 && !has_input(file, false)) {
        result = kerr_file_poll(file, POLLIN, milliseconds < 0 ? -1 : limit);
        if (result <= 0)
            return result;
        result = read_block(file);
    }
    return result < 0 ? result : 1;
}
