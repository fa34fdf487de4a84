#include "sched/blocking.h"

#include "sched/sched.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>

/* Ignored by default, so a stray one is harmless. */
#define INTERRUPT_SIGNAL SIGURG

typedef struct Caller {
    Sched *sched;
    pthread_t thread;
    Bell bell;
    /* Guarded by the scheduler's lock. */
    Task *task; /* NULL while it is unused */
    bool interrupted;
    struct Caller *next;
    struct Caller *next_unused;
} Caller;

/* Returns NULL once the scheduler halts. */
static Task *await_task(Caller *caller) {
    for (;;) {
        unsigned rings = kerr_bell_listen(&caller->bell);
        pthread_mutex_lock(&caller->sched->lock);
        Task *task = caller->task;
        pthread_mutex_unlock(&caller->sched->lock);
        if (task || kerr_sched_is_halting(caller->sched))
            return task;
        kerr_bell_wait(&caller->bell, rings, NEVER);
    }
}

static void finish_call(Caller *caller) {
    Sched *sched = caller->sched;
    pthread_mutex_lock(&sched->lock);
    kerr_sched_wake_locked(sched, caller->task);
    sched->calls.busy--;
    sched->calls.interrupted -= caller->interrupted;
    caller->task = NULL;
    caller->interrupted = false;
    caller->next_unused = sched->calls.unused;
    sched->calls.unused = caller;
    pthread_mutex_unlock(&sched->lock);
}

static void *caller_thread(void *argument) {
    Caller *caller = argument;
    sigset_t interrupt;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, INTERRUPT_SIGNAL);
    pthread_sigmask(SIG_UNBLOCK, &interrupt, NULL);
    for (Task *task; (task = await_task(caller));) {
        BlockingCall *call = task->call;
        call->result = call->function(call->arguments[0], call->arguments[1], call->arguments[2]);
        finish_call(caller);
    }
    return NULL;
}

/* Returns an errno. */
static int add_caller_locked(Sched *sched) {
    Caller *caller = calloc(1, sizeof *caller);
    if (!caller)
        return ENOMEM;
    caller->sched = sched;
    int error = kerr_start_thread(&caller->thread, 0, caller_thread, caller);
    if (error) {
        free(caller);
        return error;
    }
    caller->next = sched->calls.all;
    sched->calls.all = caller;
    sched->calls.unused = caller;
    return 0;
}

void kerr_blocking_start(Sched *sched, Task *task) {
    pthread_mutex_lock(&sched->lock);
    int error = sched->calls.unused ? 0 : add_caller_locked(sched);
    Caller *caller = sched->calls.unused;
    if (caller) {
        sched->calls.unused = caller->next_unused;
        sched->calls.busy++;
        caller->task = task;
    } else {
        task->call->result = -error;
        kerr_sched_wake_locked(sched, task);
    }
    pthread_mutex_unlock(&sched->lock);
    if (caller)
        kerr_bell_ring(&caller->bell);
}

static void do_nothing(int signal_number) {
    (void)signal_number;
}

static void install_handler(void) {
    struct sigaction action = {.sa_handler = do_nothing};
    sigaction(INTERRUPT_SIGNAL, &action, NULL);
}

static void interrupt_locked(Caller *caller) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, install_handler);
    caller->sched->calls.interrupted += !caller->interrupted;
    caller->interrupted = true;
    pthread_kill(caller->thread, INTERRUPT_SIGNAL);
}

void kerr_blocking_interrupt(Sched *sched, Task *task) {
    pthread_mutex_lock(&sched->lock);
    for (Caller *caller = sched->calls.all; caller; caller = caller->next)
        if (caller->task == task)
            interrupt_locked(caller);
    pthread_mutex_unlock(&sched->lock);
}

void kerr_blocking_repeat_interrupts_locked(Sched *sched) {
    if (!sched->calls.interrupted)
        return;
    for (Caller *caller = sched->calls.all; caller; caller = caller->next)
        if (caller->interrupted)
            interrupt_locked(caller);
}

/* Returns whether any call was still going. */
static bool interrupt_all(Sched *sched) {
    pthread_mutex_lock(&sched->lock);
    for (Caller *caller = sched->calls.all; caller; caller = caller->next)
        if (caller->task)
            interrupt_locked(caller);
    bool busy = sched->calls.busy > 0;
    pthread_mutex_unlock(&sched->lock);
    return busy;
}

void kerr_blocking_shut_down(Sched *sched) {
    while (interrupt_all(sched))
        nanosleep(&(struct timespec){.tv_nsec = 200 * NS_PER_US}, NULL);
    while (sched->calls.all) {
        Caller *caller = sched->calls.all;
        sched->calls.all = caller->next;
        kerr_bell_ring(&caller->bell);
        pthread_join(caller->thread, NULL);
        free(caller);
    }
    sched->calls.unused = NULL;
}
