/* The words of an IOError: its kind, by which System.IO.Error knows it, and its description. */
#include "kerr/prims.h"
#include "prims/file.h"

#include <errno.h>
#include <string.h>

typedef struct Failure {
    int status;
    const char *kind;
    const char *text; /* NULL for an errno, which the C library describes */
} Failure;

static const Failure failures[] = {
    {KERR_FILE_END, "end of file", ""},
    {KERR_FILE_IS_CLOSED, "illegal operation", "handle is closed"},
    {KERR_FILE_IS_SEMI_CLOSED, "illegal operation", "handle is semi-closed"},
    {KERR_FILE_CLOSED_UNDER_READER, "illegal operation", "delayed read on closed handle"},
    {KERR_FILE_NOT_READABLE, "illegal operation", "handle is not open for reading"},
    {KERR_FILE_NOT_WRITABLE, "illegal operation", "handle is not open for writing"},
    {KERR_FILE_NOT_SEEKABLE, "illegal operation", "handle is not seekable"},
    {KERR_FILE_NOT_REGULAR, "inappropriate type", "not a regular file"},
    {KERR_FILE_IS_DIRECTORY, "inappropriate type", "is a directory"},
    {KERR_FILE_IS_LOCKED, "resource busy", "file is locked"},
    {KERR_FILE_BAD_BYTES, "invalid argument", "invalid byte sequence"},
    {KERR_FILE_BAD_CHARACTER, "invalid argument", "invalid character"},
    {-ENOENT, "does not exist", NULL},
    {-ENXIO, "does not exist", NULL},
    {-EEXIST, "already exists", NULL},
    {-EACCES, "permission denied", NULL},
    {-EPERM, "permission denied", NULL},
    {-EROFS, "permission denied", NULL},
    {-EFBIG, "permission denied", NULL},
    {-EDQUOT, "permission denied", NULL},
    {-EBUSY, "resource busy", NULL},
    {-ETXTBSY, "resource busy", NULL},
    {-ENOSPC, "resource exhausted", NULL},
    {-ENOMEM, "resource exhausted", NULL},
    {-EMFILE, "resource exhausted", NULL},
    {-ENFILE, "resource exhausted", NULL},
    {-EPIPE, "resource vanished", NULL},
    {-ECONNRESET, "resource vanished", NULL},
    {-EISDIR, "inappropriate type", NULL},
    {-ENOTDIR, "inappropriate type", NULL},
    {-EINVAL, "invalid argument", NULL},
    {-EBADF, "invalid argument", NULL},
    {-ELOOP, "invalid argument", NULL},
    {-ENAMETOOLONG, "invalid argument", NULL},
    {-EIO, "hardware fault", NULL},
    {-EINTR, "interrupted", NULL},
};

static Failure failure_of(int64_t status) {
    for (size_t i = 0; i < sizeof failures / sizeof *failures; i++) {
        if (failures[i].status == status)
            return failures[i];
    }
    return (Failure){.status = (int)status, .kind = "failed"};
}

int64_t kerr_prim_failure_kind(int64_t status) {
    return (intptr_t)failure_of(status).kind;
}

/* Unlike strerror's, the result of strerrordesc_np is constant. */
int64_t kerr_prim_failure_text(int64_t status) {
    const char *text = failure_of(status).text;
    if (!text)
        text = strerrordesc_np((int)-status);
    return (intptr_t)(text ? text : "Unknown error");
}

int64_t kerr_prim_lacks_descriptors(int64_t status) {
    return status == -EMFILE || status == -ENFILE;
}
