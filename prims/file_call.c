/* The file operations that may block, and the choice of thread for each. See Note [File locks]. */
#include "kerr/abi.h"
#include "kerr/prims.h"
#include "prims/file.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

static int64_t check(KerrFile *file, int access) {
    pthread_mutex_lock(&file->state);
    int64_t failure = kerr_file_check(file, access);
    pthread_mutex_unlock(&file->state);
    return failure;
}

static int64_t seek(KerrFile *file, int64_t offset, int origin) {
    int64_t result = KERR_FILE_NOT_SEEKABLE;
    pthread_mutex_lock(&file->state);
    if (file->is_seekable) {
        kerr_file_unread(file);
        off_t position = lseek(file->descriptor, offset, origin);
        result = position < 0 ? -errno : position;
    }
    pthread_mutex_unlock(&file->state);
    return result;
}

static int64_t size_of(const KerrFile *file) {
    struct stat status;
    if (!file->is_regular)
        return KERR_FILE_NOT_REGULAR;
    return fstat(file->descriptor, &status) == 0 ? status.st_size : -errno;
}

static int64_t duplicate(KerrFile *file) {
    pthread_mutex_lock(&file->state);
    kerr_file_unread(file);
    pthread_mutex_unlock(&file->state);
    int copy = fcntl(file->descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    return copy < 0 ? -errno : copy;
}

/* The standard descriptors stay open in a child process. */
static int64_t redirect(KerrFile *file, int target) {
    struct stat status;
    int flags = file->descriptor > STDERR_FILENO ? O_CLOEXEC : 0;
    if (fstat(target, &status) != 0 || dup3(target, file->descriptor, flags) < 0)
        return -errno;
    pthread_mutex_lock(&file->state);
    file->input.start = file->input.end;
    if (!S_ISREG(status.st_mode))
        file->is_regular = file->is_seekable = false;
    pthread_mutex_unlock(&file->state);
    return 0;
}

/* The caller holds `device`. */
static int64_t use_device(KerrFileCall call, KerrFile *file, int64_t argument) {
    if (call == KERR_CALL_FILL)
        return kerr_file_fill(file, argument != 0);
    int access = call == KERR_CALL_FLUSH || call == KERR_CALL_RESIZE ? KERR_WRITABLE : 0;
    int64_t result = check(file, call == KERR_CALL_WAIT ? KERR_READABLE : access);
    if (result == 0)
        result = kerr_file_drain(file);
    if (result < 0)
        return result;
    switch (call) {
    case KERR_CALL_SEEK_START:
        return seek(file, argument, SEEK_SET);
    case KERR_CALL_SEEK_HERE:
        return seek(file, argument, SEEK_CUR);
    case KERR_CALL_SEEK_END:
        return seek(file, argument, SEEK_END);
    case KERR_CALL_SIZE:
        return size_of(file);
    case KERR_CALL_RESIZE:
        return ftruncate(file->descriptor, argument) == 0 ? 0 : -errno;
    case KERR_CALL_WAIT:
        return kerr_file_wait(file, argument);
    case KERR_CALL_HAS_ROOM:
        return kerr_file_poll(file, POLLOUT, 0);
    case KERR_CALL_DUPLICATE:
        return duplicate(file);
    case KERR_CALL_REDIRECT:
        return redirect(file, (int)argument);
    default:
        return 0;
    }
}

int64_t kerr_file_call(int64_t call, int64_t address, int64_t argument) {
    if (address < 0)
        return address; /* kerr_prim_new_file failed */
    KerrFile *file = kerr_file(address);
    if (call == KERR_CALL_OPEN)
        return kerr_file_open(file, (KerrFileMode)argument);
    if (call == KERR_CALL_CLOSE)
        return kerr_file_close(file, argument != 0);
    if (call == KERR_CALL_FLUSH_ALL)
        return kerr_file_flush_all();
    pthread_mutex_lock(&file->device);
    int64_t result = use_device((KerrFileCall)call, file, argument);
    pthread_mutex_unlock(&file->device);
    return result;
}

static bool flushes_quickly(int descriptor) {
    KerrFile *file = kerr_file(kerr_prim_standard_file(descriptor));
    return file->is_regular || kerr_file_try_flush(file);
}

/* A hand-off costs two thread switches, so what cannot wait on a device runs on the worker. */
static bool is_quick(KerrFileCall call, const KerrFile *file) {
    if (call == KERR_CALL_FLUSH_ALL)
        return flushes_quickly(STDOUT_FILENO) && flushes_quickly(STDERR_FILENO);
    return call != KERR_CALL_OPEN && file->is_regular;
}

/* r0 = a KerrFileCall, r1 = the file, r2 = the argument. */
KERR_BLOCK(kerr_prim_file_call) {
    KerrFileCall call = (KerrFileCall)r0;
    int64_t address = (int64_t)r1;
    KerrFile *file = kerr_file(address);
    int64_t result = 0;
    if (is_quick(call, file))
        result = kerr_file_call(call, address, (int64_t)r2);
    else if (call != KERR_CALL_FLUSH || check(file, KERR_WRITABLE) || !kerr_file_try_flush(file))
        return kerr_blocking_call(kerr_file_call, w, sp, hp, call, address, (int64_t)r2);
    KERR_RETURN(w, sp, hp, (KerrWord)result, r1, r2);
}
