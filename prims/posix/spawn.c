/* Starting other programs.
 *
 * Note [The child of vfork]
 *
 * vfork copies no page table, so a large heap costs a new process nothing. Until its exec the
 * child borrows our memory, while our other threads run on. So it makes only system calls, and
 * has every signal blocked until it has dropped our handlers. posix_spawn does the same, but cannot
 * change the user, or say which step failed. The child reports through a pipe, and not through
 * memory, because ThreadSanitizer turns vfork into fork. */
#include "prims/posix/posix.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#define STANDARD_COUNT 3

typedef struct Failure {
    const char *step;
    int64_t error;
} Failure;

/* Gives the failure that says most: a program that is not there is the least of them. */
static int try_programs(char **programs, char **arguments, char **environment) {
    int error = ENOENT;
    for (char **path = programs; *path; path++) {
        execve(*path, arguments, environment);
        if (errno != ENOENT && errno != ENOTDIR && errno != EACCES)
            return -1;
        if (error != EACCES)
            error = errno;
    }
    errno = error;
    return -1;
}

/* An ignored SIGHUP stays so, or nohup would not protect our children. */
static void reset_signals(void) {
    struct sigaction hangup;
    sigaction(SIGHUP, NULL, &hangup);
    for (int number = 1; number < NSIG; number++) {
        if (number != SIGHUP || hangup.sa_handler != SIG_IGN)
            sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
    }
    sigset_t none;
    sigemptyset(&none);
    pthread_sigmask(SIG_SETMASK, &none, NULL);
}

/* A copy that placing the standard descriptors will not overwrite. */
static int above_standard(int descriptor) {
    if (descriptor >= STANDARD_COUNT)
        return descriptor;
    return fcntl(descriptor, F_DUPFD_CLOEXEC, STANDARD_COUNT);
}

/* A pipe can have the very number that it is to take, if ours was closed. It is copied even then,
 * as that clears its close-on-exec flag. */
static bool place_standard(const int64_t wanted[STANDARD_COUNT]) {
    int sources[STANDARD_COUNT];
    for (int i = 0; i < STANDARD_COUNT; i++) {
        sources[i] = wanted[i] < 0 ? -1 : above_standard(wanted[i]);
        if (wanted[i] >= 0 && sources[i] == -1)
            return false;
    }
    for (int i = 0; i < STANDARD_COUNT; i++) {
        if (wanted[i] == KERR_STREAM_CLOSED)
            close(i);
        else if (wanted[i] != KERR_STREAM_INHERITED && dup2(sources[i], i) == -1)
            return false;
    }
    return true;
}

/* They are marked and not closed, as the pipe for a failure is one of them. */
static void close_others_at_exec(void) {
    if (close_range(STANDARD_COUNT, ~0U, CLOSE_RANGE_CLOEXEC) == 0)
        return;
    for (int descriptor = getdtablesize() - 1; descriptor >= STANDARD_COUNT; descriptor--)
        fcntl(descriptor, F_SETFD, FD_CLOEXEC);
}

/* The C library's setuid would signal the parent's threads. The child keeps none of our further
 * groups; one that may not drop them may not become another user either. */
static const char *change_identity(const KerrLaunch *launch) {
    if (launch->group != -1 && syscall(SYS_setgid, launch->group) != 0)
        return "setgid";
    if (launch->user != -1 && launch->user != getuid() && syscall(SYS_setgroups, 0, NULL) != 0)
        return "initgroups";
    if (launch->user != -1 && syscall(SYS_setuid, launch->user) != 0)
        return "setuid";
    return NULL;
}

/* Returns only if a step fails, with its name. */
static const char *become(const KerrLaunch *launch) {
    if (launch->starts_session && setsid() == -1)
        return "setsid";
    if (launch->starts_group && !launch->starts_session && setpgid(0, 0) != 0)
        return "setpgid";
    const char *step = change_identity(launch);
    if (step)
        return step;
    if (launch->folder && chdir(launch->folder) != 0)
        return "chdir";
    if (!place_standard(launch->standard))
        return "dup2";
    if (launch->closes_others)
        close_others_at_exec();
    reset_signals();
    try_programs(launch->programs, launch->arguments, launch->environment);
    return "exec";
}

/* Not inlined, so that the child changes no variable of the frame that the parent returns to. */
static _Noreturn __attribute__((noinline)) void run_child(const KerrLaunch *launch, int report) {
    report = above_standard(report);
    Failure failure = {.step = become(launch)};
    failure.error = errno;
    _exit(write(report, &failure, sizeof failure) < 0 ? 126 : 127);
}

static pid_t start_child(const KerrLaunch *launch, int report) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pid_t child = vfork();
    if (child == 0)
        run_child(launch, report);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return child;
}

pid_t kerr_spawn(const KerrLaunch *launch, const char **step) {
    int report[2];
    *step = "pipe";
    if (pipe2(report, O_CLOEXEC) != 0)
        return -1;
    pid_t child = start_child(launch, report[1]);
    Failure failure = {.step = "fork", .error = errno};
    close(report[1]);
    if (child != -1 && TEMP_FAILURE_RETRY(read(report[0], &failure, sizeof failure)) > 0) {
        TEMP_FAILURE_RETRY(waitpid(child, NULL, 0));
        child = -1;
    }
    close(report[0]);
    *step = failure.step;
    errno = failure.error;
    return child;
}

static void do_nothing(int number) {
    (void)number;
}

/* exec resets a signal that is caught, but not one that is ignored. This process must go on as it
 * was if exec fails, so SIGPIPE is caught for the while, and the mask is put back. */
int kerr_execute(char **programs, char **arguments, char **environment) {
    struct sigaction pipe_action;
    sigset_t none, before;
    sigemptyset(&none);
    sigaction(SIGPIPE, &(struct sigaction){.sa_handler = do_nothing}, &pipe_action);
    pthread_sigmask(SIG_SETMASK, &none, &before);
    try_programs(programs, arguments, environment);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    sigaction(SIGPIPE, &pipe_action, NULL);
    return -1;
}

int kerr_watch_child(pid_t child) {
    return syscall(SYS_pidfd_open, child, 0);
}
