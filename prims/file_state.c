/* A file's queues and properties. See Note [File locks]. */
#include "kerr/prims.h"
#include "prims/file.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

uint8_t *kerr_queue_reserve(KerrQueue *queue, size_t more) {
    size_t length = kerr_queue_length(queue);
    if (queue->start > 0) {
        memmove(queue->bytes, queue->bytes + queue->start, length);
        queue->start = 0;
        queue->end = length;
    }
    if (!queue->bytes || length + more > queue->capacity) {
        size_t capacity = 2 * length + more + 1;
        uint8_t *bytes = realloc(queue->bytes, capacity);
        if (!bytes)
            return NULL;
        queue->bytes = bytes;
        queue->capacity = capacity;
    }
    return queue->bytes + length;
}

int64_t kerr_file_check(const KerrFile *file, int access) {
    if (file->openness != KERR_OPEN)
        return file->openness == KERR_CLOSED ? KERR_FILE_IS_CLOSED : KERR_FILE_IS_SEMI_CLOSED;
    if ((file->access & access) != access)
        return access == KERR_READABLE ? KERR_FILE_NOT_READABLE : KERR_FILE_NOT_WRITABLE;
    return 0;
}

int64_t kerr_file_poll(const KerrFile *file, short events, int milliseconds) {
    struct pollfd request = {.fd = file->descriptor, .events = events};
    int ready = poll(&request, 1, milliseconds);
    return ready < 0 ? -errno : ready;
}

static int64_t get_property(const KerrFile *file, KerrFileProperty property) {
    struct termios terminal;
    switch (property) {
    case KERR_FILE_BUFFERING:
        return file->buffering;
    case KERR_FILE_BINARY:
        return file->is_binary;
    case KERR_FILE_ECHO:
        return tcgetattr(file->descriptor, &terminal) == 0 && (terminal.c_lflag & ECHO);
    case KERR_FILE_ACCESS:
        return file->access;
    case KERR_FILE_OPENNESS:
        return file->openness;
    case KERR_FILE_SEEKABLE:
        return file->is_seekable;
    case KERR_FILE_TERMINAL:
        return isatty(file->descriptor);
    case KERR_FILE_ENCODING:
        return (intptr_t)file->encoding;
    case KERR_FILE_NEWLINES:
        return file->newlines;
    case KERR_FILE_DESCRIPTOR:
        return file->descriptor;
    }
    return -EINVAL;
}

int64_t kerr_prim_file_get(int64_t address, int64_t property) {
    KerrFile *file = kerr_file(address);
    pthread_mutex_lock(&file->state);
    bool unknown = file->openness == KERR_CLOSED && property != KERR_FILE_OPENNESS;
    int64_t result = unknown ? KERR_FILE_IS_CLOSED : get_property(file, (KerrFileProperty)property);
    pthread_mutex_unlock(&file->state);
    return result;
}

/* The terminal's settings from before the first change. The lock guards both. */
static pthread_mutex_t terminal_lock = PTHREAD_MUTEX_INITIALIZER;
static struct termios first_settings;
static int changed_terminal = -1;

void kerr_prim_restore_terminal(void) {
    pthread_mutex_lock(&terminal_lock);
    if (changed_terminal >= 0)
        tcsetattr(changed_terminal, TCSANOW, &first_settings);
    pthread_mutex_unlock(&terminal_lock);
}

/* Does nothing to a file that is not a terminal. */
static int64_t set_terminal_flag(const KerrFile *file, tcflag_t flag, bool on) {
    struct termios settings;
    if (tcgetattr(file->descriptor, &settings) != 0)
        return 0;
    pthread_mutex_lock(&terminal_lock);
    if (changed_terminal < 0) {
        changed_terminal = dup(file->descriptor);
        first_settings = settings;
    }
    pthread_mutex_unlock(&terminal_lock);
    settings.c_lflag = on ? settings.c_lflag | flag : settings.c_lflag & ~flag;
    if (flag == ICANON && !on) {
        settings.c_cc[VMIN] = 1;
        settings.c_cc[VTIME] = 0;
    }
    return tcsetattr(file->descriptor, TCSANOW, &settings) == 0 ? 0 : -errno;
}

void kerr_file_set_encoding(KerrFile *file, const KerrEncoding *encoding) {
    file->encoding = encoding && !encoding->is_plain_utf8 ? encoding : NULL;
    file->mark = (KerrMarkState){0};
    file->is_binary = false;
}

static int64_t set_property(KerrFile *file, KerrFileProperty property, int64_t value) {
    int64_t failure;
    switch (property) {
    case KERR_FILE_BUFFERING:
        file->buffering = value;
        if (!(file->access & KERR_READABLE))
            return 0;
        return set_terminal_flag(file, ICANON, value != KERR_UNBUFFERED);
    case KERR_FILE_BINARY:
        kerr_file_set_encoding(file, NULL);
        file->is_binary = value != 0;
        file->newlines = 0;
        return 0;
    case KERR_FILE_ENCODING:
        kerr_file_set_encoding(file, (const KerrEncoding *)(intptr_t)value);
        return 0;
    case KERR_FILE_NEWLINES:
        file->newlines = (int)value;
        return 0;
    case KERR_FILE_ECHO:
        return set_terminal_flag(file, ECHO, value != 0);
    case KERR_FILE_OPENNESS:
        failure = kerr_file_check(file, KERR_READABLE);
        if (!failure)
            file->openness = KERR_SEMI_CLOSED;
        return failure;
    default:
        return -EINVAL;
    }
}

int64_t kerr_prim_file_set(int64_t address, int64_t property, int64_t value) {
    KerrFile *file = kerr_file(address);
    if (value < 0)
        return -EINVAL;
    pthread_mutex_lock(&file->state);
    int64_t result = KERR_FILE_IS_CLOSED;
    if (file->openness != KERR_CLOSED)
        result = set_property(file, (KerrFileProperty)property, value);
    pthread_mutex_unlock(&file->state);
    return result;
}
