#include "stress/watchdog.h"

#include <inttypes.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static struct {
    const Settings *settings;
    const Tally *tallies;
    bool on_terminal;
    pthread_t thread;
    sem_t stop;
    // The main thread writes `command` between graphs, when there is no worker. It holds the lock
    // against the watchdog's thread; a signal handler cannot, and only reads.
    pthread_mutex_t lock;
    char command[SETTINGS_TEXT_SIZE];
} watchdog = {.lock = PTHREAD_MUTEX_INITIALIZER};

// Safe in a signal handler.
static void print_failure(const char *problem) {
    const char *parts[] = {watchdog.on_terminal ? "\r\033[K" : "",
                           "kerr stress: FAILED: ",
                           problem,
                           "\nThis repeats the graph; the schedule may need several tries:\n  ",
                           watchdog.command,
                           "\n"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        if (write(STDERR_FILENO, parts[i], strlen(parts[i])) < 0) {
            return;
        }
    }
}

void watchdog_fail(const char *problem) {
    pthread_mutex_lock(&watchdog.lock);
    print_failure(problem);
    _exit(1);
}

static void report_crash(int number) {
    print_failure("the process crashed");
    signal(number, SIG_DFL);
    raise(number);
}

// A sanitizer's own handler says more, and ends in abort if asked to.
static void catch_crash(int number) {
    struct sigaction old;
    if (sigaction(number, NULL, &old) == 0 && old.sa_handler == SIG_DFL) {
        signal(number, report_crash);
    }
}

static bool stopped_within_a_second(void) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_sec++;
    return sem_timedwait(&watchdog.stop, &until) == 0;
}

static void *watch(void *unused) {
    uint64_t last_progress = 0;
    int idle_seconds = 0;
    while (!stopped_within_a_second()) {
        uint64_t graphs = 0;
        uint64_t claims = 0;
        for (int i = 0; i < SHAPE_COUNT; i++) {
            graphs += counter_get(&watchdog.tallies[i].graphs);
            claims += counter_get(&watchdog.tallies[i].claims);
        }
        idle_seconds = graphs + claims == last_progress ? idle_seconds + 1 : 0;
        last_progress = graphs + claims;
        if (idle_seconds >= watchdog.settings->patience) {
            watchdog_fail("no progress: a wake-up was lost, or a cycle was missed");
        }
        if (watchdog.on_terminal) {
            fprintf(stderr, "\r\033[K%" PRIu64 " graphs passed, %" PRIu64 " claims", graphs,
                    claims);
        }
    }
    return unused;
}

void watchdog_start(const Settings *settings, const Tally tallies[SHAPE_COUNT]) {
    watchdog.settings = settings;
    watchdog.tallies = tallies;
    watchdog.on_terminal = isatty(STDERR_FILENO);
    sem_init(&watchdog.stop, 0, 0);
    if (pthread_create(&watchdog.thread, NULL, watch, NULL) != 0) {
        fputs("kerr stress: cannot start a thread\n", stderr);
        _exit(1);
    }
    const int crashes[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT};
    for (size_t i = 0; i < sizeof crashes / sizeof *crashes; i++) {
        catch_crash(crashes[i]);
    }
}

void watchdog_stop(void) {
    sem_post(&watchdog.stop);
    pthread_join(watchdog.thread, NULL);
    if (watchdog.on_terminal) {
        fputs("\r\033[K", stderr);
    }
}

void watchdog_watch(Shape shape, uint64_t seed) {
    pthread_mutex_lock(&watchdog.lock);
    settings_command(watchdog.settings, shape, seed, watchdog.command);
    pthread_mutex_unlock(&watchdog.lock);
}
