/* What an IOError says of a negative status: its kind, and the words that describe it. */
#include "kerr/prims.h"
#include "prims/file.h"

#include <errno.h>
#include <string.h>

/* In the order of IOErrorType in lib/Kerr/IO/Error.hs. */
typedef enum KerrFailureKind {
    EXISTS,
    MISSING,
    BUSY,
    EXHAUSTED,
    END_OF_FILE,
    ILLEGAL,
    DENIED,
    USER,
    UNSATISFIED,
    SYSTEM,
    PROTOCOL,
    OTHER,
    INVALID,
    WRONG_TYPE,
    HARDWARE,
    UNSUPPORTED,
    TIMED_OUT,
    VANISHED,
    INTERRUPTED
} KerrFailureKind;

static const char *const kind_texts[] = {
    [EXISTS] = "already exists",
    [MISSING] = "does not exist",
    [BUSY] = "resource busy",
    [EXHAUSTED] = "resource exhausted",
    [END_OF_FILE] = "end of file",
    [ILLEGAL] = "illegal operation",
    [DENIED] = "permission denied",
    [USER] = "user error",
    [UNSATISFIED] = "unsatisfied constraints",
    [SYSTEM] = "system error",
    [PROTOCOL] = "protocol error",
    [OTHER] = "failed",
    [INVALID] = "invalid argument",
    [WRONG_TYPE] = "inappropriate type",
    [HARDWARE] = "hardware fault",
    [UNSUPPORTED] = "unsupported operation",
    [TIMED_OUT] = "timeout",
    [VANISHED] = "resource vanished",
    [INTERRUPTED] = "interrupted",
};

/* The errnos of each kind. Any other is OTHER. */
static const uint8_t errnos[INTERRUPTED + 1][16] = {
    [EXISTS] = {EALREADY, EEXIST, EINPROGRESS, EISCONN},
    [MISSING] = {ECHILD, ECONNREFUSED, EHOSTDOWN, EHOSTUNREACH, ENETUNREACH, ENODATA, ENOENT,
                 ENOMSG, ENONET, ENXIO, ESRCH},
    [BUSY] = {EADDRINUSE, EBUSY, EDEADLK, ETXTBSY},
    [EXHAUSTED] = {EAGAIN, EMFILE, EMLINK, EMSGSIZE, ENFILE, ENOBUFS, ENOLCK, ENOMEM, ENOSPC, ENOSR,
                   ETOOMANYREFS, EUSERS, E2BIG},
    [ILLEGAL] = {ENOTTY, EREMOTE, ESHUTDOWN},
    [DENIED] = {EACCES, EDQUOT, EFBIG, EPERM, EROFS},
    [UNSATISFIED] = {ENOTEMPTY},
    [PROTOCOL] = {EPROTO, EPROTONOSUPPORT, EPROTOTYPE},
    [INVALID] = {EBADF, EDESTADDRREQ, EDOM, EILSEQ, EINVAL, ELOOP, ENAMETOOLONG, ENOEXEC, ENOSTR,
                 ENOTBLK, ENOTCONN, ENOTSOCK},
    [WRONG_TYPE] = {EBADMSG, EISDIR, ENOTDIR},
    [HARDWARE] = {EIO},
    [UNSUPPORTED] = {EADDRNOTAVAIL, EAFNOSUPPORT, EMULTIHOP, ENODEV, ENOPROTOOPT, ENOSYS,
                     EOPNOTSUPP, EPFNOSUPPORT, ERANGE, ESOCKTNOSUPPORT, ESPIPE, EXDEV},
    [TIMED_OUT] = {ETIME, ETIMEDOUT},
    [VANISHED] = {ECOMM, ECONNRESET, EIDRM, ENETDOWN, ENETRESET, ENOLINK, EPIPE, EREMCHG, ESTALE},
    [INTERRUPTED] = {EINTR},
};

typedef struct Failure {
    int status;
    KerrFailureKind kind;
    const char *text;
} Failure;

static const Failure file_failures[] = {
    {KERR_FILE_END, END_OF_FILE, ""},
    {KERR_FILE_IS_CLOSED, ILLEGAL, "handle is closed"},
    {KERR_FILE_IS_SEMI_CLOSED, ILLEGAL, "handle is semi-closed"},
    {KERR_FILE_CLOSED_UNDER_READER, ILLEGAL, "delayed read on closed handle"},
    {KERR_FILE_NOT_READABLE, ILLEGAL, "handle is not open for reading"},
    {KERR_FILE_NOT_WRITABLE, ILLEGAL, "handle is not open for writing"},
    {KERR_FILE_NOT_SEEKABLE, ILLEGAL, "handle is not seekable"},
    {KERR_FILE_NOT_REGULAR, WRONG_TYPE, "not a regular file"},
    {KERR_FILE_IS_DIRECTORY, WRONG_TYPE, "is a directory"},
    {KERR_FILE_IS_LOCKED, BUSY, "file is locked"},
    {KERR_FILE_BAD_BYTES, INVALID, "invalid byte sequence"},
    {KERR_FILE_BAD_CHARACTER, INVALID, "invalid character"},
};

/* Unlike strerror's, the result of strerrordesc_np is constant. */
static Failure failure_of(int64_t status) {
    for (size_t i = 0; i < sizeof file_failures / sizeof *file_failures; i++) {
        if (file_failures[i].status == status)
            return file_failures[i];
    }
    const char *text = strerrordesc_np((int)-status);
    Failure failure = {(int)status, OTHER, text ? text : "Unknown error"};
    for (int kind = 0; kind <= INTERRUPTED && status < 0 && -status <= UINT8_MAX; kind++) {
        if (memchr(errnos[kind], (int)-status, sizeof errnos[kind]))
            failure.kind = (KerrFailureKind)kind;
    }
    return failure;
}

int64_t kerr_prim_failure_kind(int64_t status) {
    return failure_of(status).kind;
}

int64_t kerr_prim_failure_text(int64_t status) {
    return (intptr_t)failure_of(status).text;
}

int64_t kerr_prim_failure_kind_text(int64_t kind) {
    return (intptr_t)kind_texts[kind];
}

int64_t kerr_prim_lacks_descriptors(int64_t status) {
    return status == -EMFILE || status == -ENFILE;
}
