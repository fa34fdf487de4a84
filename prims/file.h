/* What lies behind a Haskell Handle: a descriptor, its buffers and its locks.
 *
 * Note [File locks]
 *
 * A worker must never wait for a slow device, so a file has two locks. `state` guards the
 * buffers that Haskell code fills and empties, and nobody holds it over a call that can block.
 * `device` is held over reads and writes, which keeps them in order. A worker takes it only for
 * a regular file, or with trylock. Otherwise the call is handed off, and waits for it there.
 * The order is: the list of files, `device`, `state`.
 *
 * Every function here that gives an int64_t gives a negative status if it fails: -errno, or one
 * of KerrFileFailure. After -EINTR it may be called again, and nothing is lost. */
#ifndef REDUCER_PRIMS_FILE_H
#define REDUCER_PRIMS_FILE_H

#include "prims/encoding.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#define KERR_FILE_BLOCK_BYTES 8192

typedef enum KerrFileFailure {
    KERR_FILE_END = -1000, /* lib/Kerr/IO/Handle.hs knows this number */
    KERR_FILE_IS_CLOSED = -1001,
    KERR_FILE_IS_SEMI_CLOSED = -1002,
    KERR_FILE_CLOSED_UNDER_READER = -1003,
    KERR_FILE_NOT_READABLE = -1004,
    KERR_FILE_NOT_WRITABLE = -1005,
    KERR_FILE_NOT_SEEKABLE = -1006,
    KERR_FILE_NOT_REGULAR = -1007,
    KERR_FILE_IS_DIRECTORY = -1008,
    KERR_FILE_IS_LOCKED = -1009,
    KERR_FILE_BAD_BYTES = -1010,
    KERR_FILE_BAD_CHARACTER = -1011
} KerrFileFailure;

/* These four are in the order of their namesakes in lib/Kerr/IO/Handle.hs. */
typedef enum KerrFileMode {
    KERR_FILE_READ,
    KERR_FILE_WRITE,
    KERR_FILE_APPEND,
    KERR_FILE_READ_WRITE,
    KERR_FILE_FRESH,       /* a new file for both, which only its owner may open */
    KERR_FILE_FRESH_SHARED /* the same, with the usual permissions */
} KerrFileMode;

/* What kerr_prim_file_call does with a file and one more argument. Each may block. */
typedef enum KerrFileCall {
    KERR_CALL_OPEN,  /* in a KerrFileMode */
    KERR_CALL_CLOSE, /* but not the descriptor, if the argument is 1 */
    KERR_CALL_FLUSH,
    KERR_CALL_FILL,      /* reads until there is a character to take; or with 1, a byte */
    KERR_CALL_FLUSH_ALL, /* flushes the standard files and every regular one */
    KERR_CALL_SEEK_START,
    KERR_CALL_SEEK_HERE,
    KERR_CALL_SEEK_END,
    KERR_CALL_SIZE,
    KERR_CALL_RESIZE,
    KERR_CALL_WAIT,      /* for input, that many milliseconds; gives 1 if there is some */
    KERR_CALL_HAS_ROOM,  /* gives 1 if PIPE_BUF bytes can be written without waiting */
    KERR_CALL_DUPLICATE, /* gives a new descriptor for the same file */
    KERR_CALL_REDIRECT   /* makes its descriptor a copy of the argument */
} KerrFileCall;

typedef enum KerrFileProperty {
    KERR_FILE_BUFFERING, /* a KerrBuffering */
    KERR_FILE_BINARY,    /* each character is one byte */
    KERR_FILE_ECHO,
    KERR_FILE_ACCESS,    /* a set of KerrAccess; fixed */
    KERR_FILE_OPENNESS,  /* a KerrOpenness; can be set only to KERR_SEMI_CLOSED */
    KERR_FILE_SEEKABLE,  /* fixed */
    KERR_FILE_TERMINAL,  /* fixed */
    KERR_FILE_ENCODING,  /* the address of a KerrEncoding, or 0; setting it ends binary mode */
    KERR_FILE_NEWLINES,  /* a set of KerrAccess: the directions in which a newline is CR LF */
    KERR_FILE_DESCRIPTOR /* fixed */
} KerrFileProperty;

/* How much kerr_prim_file_take moves. It gives the count, which is 0 if a fill must come first. */
typedef enum KerrFileTake {
    KERR_TAKE_CHAR,
    KERR_PEEK_CHAR,
    KERR_TAKE_LINE,    /* stops after a newline */
    KERR_TAKE_CONTENTS /* for the lazy reader of a semi-closed file */
} KerrFileTake;

/* KERR_BY_BLOCK plus n asks for blocks of n bytes. */
typedef enum KerrBuffering {
    KERR_UNBUFFERED,
    KERR_BY_LINE,
    KERR_BY_BLOCK
} KerrBuffering;

typedef enum KerrAccess {
    KERR_READABLE = 1,
    KERR_WRITABLE = 2
} KerrAccess;

typedef enum KerrOpenness {
    KERR_OPEN,
    KERR_SEMI_CLOSED,
    KERR_CLOSED
} KerrOpenness;

/* The bytes from `start` to `end` are waiting. */
typedef struct KerrQueue {
    uint8_t *bytes;
    size_t start;
    size_t end;
    size_t capacity;
} KerrQueue;

/* Closing frees the buffers. The rest goes when the collector finds the file's owner dead. */
typedef struct KerrFile {
    /* Fixed once the file is open. */
    char *path;
    int access;
    dev_t device_number;
    ino_t inode;

    /* Only a redirection changes it later, holding both locks, and only to false. A stale value
     * makes a worker wait, and orders nothing. */
    atomic_bool is_regular;

    pthread_mutex_t state;
    KerrOpenness openness;
    int64_t buffering;
    bool is_seekable;
    bool is_binary;
    const KerrEncoding *encoding; /* NULL for UTF-8, and in binary mode */
    KerrMarkState mark;
    int newlines;
    bool input_ended; /* the latest read met the end of the file */
    KerrQueue input;
    KerrQueue output;

    pthread_mutex_t device;
    int descriptor;     /* holders of `state` may use it too, until the file is KERR_CLOSED */
    KerrQueue outgoing; /* taken from `output`, and not yet written */
    bool reader_left;   /* a write met a closed pipe; guarded by `state` */

    /* Guarded by the lock of the list. */
    struct KerrFile *next;
    struct KerrFile **link; /* what points to it, or NULL */
} KerrFile;

static inline KerrFile *kerr_file(int64_t address) {
    return (KerrFile *)(intptr_t)address;
}

static inline size_t kerr_queue_length(const KerrQueue *queue) {
    return queue->end - queue->start;
}

/* Room for more bytes at the end, or NULL if memory has run out. */
uint8_t *kerr_queue_reserve(KerrQueue *queue, size_t more);

/* Why a file is not open with that access, or 0. The caller holds `state`. */
int64_t kerr_file_check(const KerrFile *file, int access);

/* Waits until the descriptor is ready for the poll events. Gives 0 if the time ran out. */
int64_t kerr_file_poll(const KerrFile *file, short events, int milliseconds);

/* The caller of these holds `device`. */
int64_t kerr_file_drain(KerrFile *file);
int64_t kerr_file_fill(KerrFile *file, bool any_byte);
int64_t kerr_file_wait(KerrFile *file, int64_t milliseconds);

/* Whether a block of output is waiting. The caller holds `state`. */
bool kerr_file_is_full(const KerrFile *file);

/* The caller holds `state`, or alone knows of the file. */
void kerr_file_set_encoding(KerrFile *file, const KerrEncoding *encoding);

/* Flushes a file if that is sure to be quick, and says whether it did. */
bool kerr_file_try_flush(KerrFile *file);

/* Gives back to a seekable file what was read ahead. The caller holds `state`. */
void kerr_file_unread(KerrFile *file);

int64_t kerr_file_open(KerrFile *file, KerrFileMode mode);
int64_t kerr_file_close(KerrFile *file, bool keeps_descriptor);
int64_t kerr_file_flush_all(void);

/* Makes a KerrFileCall on this thread. */
int64_t kerr_file_call(int64_t call, int64_t file, int64_t argument);

#endif
