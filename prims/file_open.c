/* Opening and closing files, and the list of those that are open. */
#include "gc/refs.h"
#include "kerr/prims.h"
#include "prims/file.h"
#include "prims/unicode.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define STANDARD_FILES 3

static KerrFile standard_files[STANDARD_FILES];
static pthread_once_t standard_once = PTHREAD_ONCE_INIT;

static pthread_mutex_t list_lock = PTHREAD_MUTEX_INITIALIZER;
static KerrFile *regular_files; /* those that are open, apart from the standard ones */

/* For each file that is opened. It is stored with release, to pair with attach's acquire. */
static _Atomic(const KerrEncoding *) locale_encoding;

int64_t kerr_prim_locale_encoding(void) {
    return (intptr_t)atomic_load_explicit(&locale_encoding, memory_order_acquire);
}

void kerr_prim_set_locale_encoding(int64_t address) {
    const KerrEncoding *encoding = (const KerrEncoding *)(intptr_t)address;
    atomic_store_explicit(&locale_encoding, encoding, memory_order_release);
}

static void start_file(KerrFile *file) {
    *file = (KerrFile){.openness = KERR_CLOSED, .descriptor = -1};
    pthread_mutex_init(&file->state, NULL);
    pthread_mutex_init(&file->device, NULL);
}

static void attach(KerrFile *file, int descriptor, int access, const struct stat *status) {
    file->descriptor = descriptor;
    file->access = access;
    file->openness = KERR_OPEN;
    file->buffering = isatty(descriptor) ? KERR_BY_LINE : KERR_BY_BLOCK;
    file->is_regular = S_ISREG(status->st_mode);
    file->is_seekable = file->is_regular && !(fcntl(descriptor, F_GETFL) & O_APPEND);
    file->device_number = status->st_dev;
    file->inode = status->st_ino;
    kerr_file_set_encoding(file, atomic_load_explicit(&locale_encoding, memory_order_acquire));
}

static void start_standard_files(void) {
    /* A closed pipe is an IOError. */
    signal(SIGPIPE, SIG_IGN);
    for (int descriptor = 0; descriptor < STANDARD_FILES; descriptor++) {
        KerrFile *file = &standard_files[descriptor];
        struct stat status;
        start_file(file);
        if (fstat(descriptor, &status) == 0)
            attach(file, descriptor, descriptor == 0 ? KERR_READABLE : KERR_WRITABLE, &status);
    }
    standard_files[STDERR_FILENO].buffering = KERR_UNBUFFERED;
}

int64_t kerr_prim_standard_file(int64_t descriptor) {
    pthread_once(&standard_once, start_standard_files);
    return (intptr_t)&standard_files[descriptor];
}

/* NULL if the path holds NUL or another character that no name can. */
static char *encode_path(const uint32_t *codes, size_t length) {
    uint8_t *path = malloc(length * KERR_MAX_UTF8_BYTES + 1);
    size_t used = 0;
    if (!path)
        return NULL;
    for (size_t i = 0; i < length; i++) {
        size_t bytes = codes[i] ? kerr_encode_char(codes[i], path + used) : 0;
        if (bytes == 0) {
            free(path);
            return NULL;
        }
        used += bytes;
    }
    path[used] = '\0';
    return (char *)path;
}

/* A closed file for KERR_CALL_OPEN, or -ENOMEM. */
int64_t kerr_prim_new_file(KerrWord path, int64_t length) {
    KerrFile *file = malloc(sizeof *file);
    if (!file)
        return -ENOMEM;
    start_file(file);
    file->path = encode_path((const uint32_t *)kerr_vector_payload(path), (size_t)length);
    return (intptr_t)file;
}

/* The caller holds the lock of the list. */
static void list_file(KerrFile *file) {
    file->next = regular_files;
    file->link = &regular_files;
    if (file->next)
        file->next->link = &file->next;
    regular_files = file;
}

static void unlist_file(KerrFile *file) {
    pthread_mutex_lock(&list_lock);
    if (file->link) {
        *file->link = file->next;
        if (file->next)
            file->next->link = file->link;
        file->link = NULL;
    }
    pthread_mutex_unlock(&list_lock);
}

/* A file may have many readers or one writer. So a lazy reader never sees it change. */
static bool is_locked(const struct stat *status, int access) {
    for (const KerrFile *other = regular_files; other; other = other->next) {
        if (other->device_number == status->st_dev && other->inode == status->st_ino &&
            ((other->access | access) & KERR_WRITABLE))
            return true;
    }
    return false;
}

/* A descriptor that the program brought along is taken as it is: not refused, and not emptied. */
static int64_t adopt(KerrFile *file, int descriptor, KerrFileMode mode, bool was_brought) {
    int access = KERR_READABLE | KERR_WRITABLE;
    if (mode < KERR_FILE_READ_WRITE)
        access = mode == KERR_FILE_READ ? KERR_READABLE : KERR_WRITABLE;
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return -errno;
    if (S_ISDIR(status.st_mode))
        return KERR_FILE_IS_DIRECTORY;
    if (!S_ISREG(status.st_mode)) {
        attach(file, descriptor, access, &status);
        return 0;
    }

    int64_t result = 0;
    pthread_mutex_lock(&list_lock);
    if (!was_brought && is_locked(&status, access)) {
        result = KERR_FILE_IS_LOCKED;
    } else if (!was_brought && mode == KERR_FILE_WRITE && ftruncate(descriptor, 0) != 0) {
        result = -errno;
    } else {
        attach(file, descriptor, access, &status);
        list_file(file);
    }
    pthread_mutex_unlock(&list_lock);
    return result;
}

/* Opens a new file on a descriptor, which it then owns. A negative mode means the descriptor's. */
int64_t kerr_prim_file_adopt(int64_t address, int64_t descriptor, int64_t mode) {
    static const KerrFileMode modes[O_ACCMODE + 1] = {
        [O_RDONLY] = KERR_FILE_READ, [O_WRONLY] = KERR_FILE_WRITE, [O_RDWR] = KERR_FILE_READ_WRITE};
    if (address < 0)
        return address;
    int flags = fcntl((int)descriptor, F_GETFL);
    if (flags < 0)
        return -errno;
    KerrFileMode chosen = mode < 0 ? modes[flags & O_ACCMODE] : (KerrFileMode)mode;
    return adopt(kerr_file(address), (int)descriptor, chosen, true);
}

int64_t kerr_file_open(KerrFile *file, KerrFileMode mode) {
    static const int flags[] = {
        [KERR_FILE_READ] = O_RDONLY,
        [KERR_FILE_WRITE] = O_WRONLY | O_CREAT,
        [KERR_FILE_APPEND] = O_WRONLY | O_CREAT | O_APPEND,
        [KERR_FILE_READ_WRITE] = O_RDWR | O_CREAT,
        [KERR_FILE_FRESH] = O_RDWR | O_CREAT | O_EXCL,
        [KERR_FILE_FRESH_SHARED] = O_RDWR | O_CREAT | O_EXCL,
    };
    if (!file->path)
        return KERR_FILE_BAD_CHARACTER;
    mode_t permissions = mode == KERR_FILE_FRESH ? 0600 : 0666;
    int descriptor = open(file->path, flags[mode] | O_CLOEXEC | O_NOCTTY, permissions);
    int64_t result = descriptor < 0 ? -errno : adopt(file, descriptor, mode, false);
    if (result < 0 && descriptor >= 0)
        close(descriptor);
    return result;
}

static void free_queue(KerrQueue *queue) {
    free(queue->bytes);
    *queue = (KerrQueue){0};
}

/* The caller holds `device`. */
static int64_t release(KerrFile *file, bool keeps_descriptor) {
    pthread_mutex_lock(&file->state);
    file->openness = KERR_CLOSED;
    free_queue(&file->input);
    pthread_mutex_unlock(&file->state);

    int64_t result = kerr_file_drain(file);
    if (result == -EINTR)
        return result;
    if (!keeps_descriptor && close(file->descriptor) != 0 && errno != EINTR && result == 0)
        result = -errno;
    file->descriptor = -1;
    free_queue(&file->outgoing);
    pthread_mutex_lock(&file->state);
    free_queue(&file->output);
    pthread_mutex_unlock(&file->state);
    return result;
}

int64_t kerr_file_close(KerrFile *file, bool keeps_descriptor) {
    pthread_mutex_lock(&file->device);
    int64_t result = file->descriptor < 0 ? 0 : release(file, keeps_descriptor);
    pthread_mutex_unlock(&file->device);
    unlist_file(file);
    return result;
}

/* Nobody is left to hear of a failure. */
static void *close_and_free(void *abandoned) {
    KerrFile *file = abandoned;
    while (kerr_file_close(file, false) == -EINTR)
        continue;
    pthread_mutex_destroy(&file->state);
    pthread_mutex_destroy(&file->device);
    free(file->path);
    free(file);
    return NULL;
}

/* This runs on a worker, so output that must wait for a device gets a thread of its own. */
static void abandon(void *abandoned) {
    KerrFile *file = abandoned;
    pthread_t closer;
    if (!file->is_regular && !kerr_file_try_flush(file) &&
        pthread_create(&closer, NULL, close_and_free, file) == 0)
        pthread_detach(closer);
    else
        close_and_free(file);
}

void kerr_prim_own_file(KerrWorker *w, KerrWord owner, int64_t address) {
    if (address < 0)
        return;
    KerrRef *ref = kerr_ref_create(&w->mutator, (KerrWord[KERR_REF_SLOTS]){[KERR_REF_KEY] = owner});
    kerr_ref_add_cleanup(
        ref, (KerrCleanup){.function = (void (*)(void))abandon, .argument = kerr_file(address)});
}

/* Gives the earlier failure, if there was one. */
static int64_t flush_another(KerrFile *file, int64_t earlier) {
    pthread_mutex_lock(&file->device);
    int64_t result = kerr_file_drain(file);
    pthread_mutex_unlock(&file->device);
    return earlier < 0 ? earlier : result;
}

int64_t kerr_file_flush_all(void) {
    int64_t result = 0;
    pthread_mutex_lock(&list_lock);
    for (KerrFile *file = regular_files; file; file = file->next)
        result = flush_another(file, result);
    pthread_mutex_unlock(&list_lock);
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        result = flush_another(kerr_file(kerr_prim_standard_file(descriptor)), result);
    return result;
}
