/* What a program chooses to do about signals. A handler only writes to a pipe, and a Haskell thread
 * reads that and runs the program's action. */
#include "prims/posix/posix.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

/* Stored once, before a handler is installed. The release pairs with the acquire in on_signal. */
static atomic_int pipe_input;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
/* Guarded by `lock`. */
static void (*displaced[NSIG])(int);
static int delegations;
static struct sigaction suspended[NSIG]; /* what the keyboard's signals do once those end */

static bool is_from_keyboard(int number) {
    return number == SIGINT || number == SIGQUIT;
}

void kerr_delegate_interrupts(bool starts) {
    static const struct sigaction ignore = {.sa_handler = SIG_IGN};
    pthread_mutex_lock(&lock);
    if (starts && delegations++ == 0) {
        sigaction(SIGINT, &ignore, &suspended[SIGINT]);
        sigaction(SIGQUIT, &ignore, &suspended[SIGQUIT]);
    } else if (!starts && delegations > 0 && --delegations == 0) {
        sigaction(SIGINT, &suspended[SIGINT], NULL);
        sigaction(SIGQUIT, &suspended[SIGQUIT], NULL);
    }
    pthread_mutex_unlock(&lock);
}

/* If thousands are waiting already, the pipe is full and this one is dropped. */
static void on_signal(int number, siginfo_t *info, void *context) {
    (void)context;
    int saved_errno = errno;
    int record[] = {number,       info->si_errno, info->si_code,
                    info->si_pid, info->si_uid,   info->si_status};
    int input = atomic_load_explicit(&pipe_input, memory_order_acquire);
    TEMP_FAILURE_RETRY(write(input, record, sizeof record));
    errno = saved_errno;
}

int kerr_signal_pipe(void) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC | O_NONBLOCK) != 0)
        return -1;
    atomic_store_explicit(&pipe_input, ends[1], memory_order_release);
    return ends[0];
}

static struct sigaction action_for(KerrDisposition disposition) {
    if (disposition == KERR_SIGNAL_DEFAULT)
        return (struct sigaction){.sa_handler = SIG_DFL};
    if (disposition == KERR_SIGNAL_IGNORE)
        return (struct sigaction){.sa_handler = SIG_IGN};
    int once = disposition == KERR_SIGNAL_CATCH_ONCE ? SA_RESETHAND : 0;
    return (struct sigaction){.sa_sigaction = on_signal,
                              .sa_flags = SA_SIGINFO | SA_RESTART | once};
}

static KerrDisposition disposition_of(const struct sigaction *action) {
    if (action->sa_handler == SIG_DFL)
        return KERR_SIGNAL_DEFAULT;
    if (action->sa_handler == SIG_IGN)
        return KERR_SIGNAL_IGNORE;
    return action->sa_flags & SA_RESETHAND ? KERR_SIGNAL_CATCH_ONCE : KERR_SIGNAL_CATCH;
}

/* The caller holds `lock`. */
static int exchange_action(int number, const struct sigaction *action, struct sigaction *before) {
    if (delegations == 0 || !is_from_keyboard(number))
        return sigaction(number, action, before);
    *before = suspended[number];
    suspended[number] = *action;
    return 0;
}

int kerr_set_disposition(int number, KerrDisposition disposition) {
    struct sigaction action = action_for(disposition), before;
    pthread_mutex_lock(&lock);
    int result = exchange_action(number, &action, &before) == 0 ? (int)disposition_of(&before) : -1;
    if (result >= KERR_SIGNAL_CATCH && !(before.sa_flags & SA_SIGINFO))
        displaced[number] = before.sa_handler;
    pthread_mutex_unlock(&lock);
    return result;
}

void kerr_run_displaced_handler(int number) {
    pthread_mutex_lock(&lock);
    void (*handler)(int) = displaced[number];
    pthread_mutex_unlock(&lock);
    if (handler)
        handler(number);
}
