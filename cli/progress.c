#include "cli/progress.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum {
    QUIET_SECONDS = 1,
    TICK_NANOSECONDS = 200 * 1000 * 1000
};

static struct {
    pthread_mutex_t lock; // Guards `stage` against the ticker. The rest is the caller's alone.
    pthread_cond_t stopped;
    const char *stage; // NULL when nothing is under way.
    double stage_start;
    bool verbose;
    bool ticking;
    pthread_t ticker;
} progress = {.lock = PTHREAD_MUTEX_INITIALIZER, .stopped = PTHREAD_COND_INITIALIZER};

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void wait_one_tick(void) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    long nanoseconds = until.tv_nsec + TICK_NANOSECONDS;
    until.tv_sec += nanoseconds / 1000000000;
    until.tv_nsec = nanoseconds % 1000000000;
    pthread_cond_timedwait(&progress.stopped, &progress.lock, &until);
}

static void *tick(void *unused) {
    double start = seconds_now();
    bool drawn = false;
    pthread_mutex_lock(&progress.lock);
    while (progress.stage != NULL) {
        double elapsed = seconds_now() - start;
        if (elapsed >= QUIET_SECONDS) {
            fprintf(stderr, "\r\033[Kkerr: %s (%.0f s)", progress.stage, elapsed);
            drawn = true;
        }
        wait_one_tick();
    }
    pthread_mutex_unlock(&progress.lock);
    if (drawn) {
        fputs("\r\033[K", stderr);
    }
    return unused;
}

static void set_stage(const char *stage) {
    double now = seconds_now();
    if (progress.verbose && progress.stage != NULL) {
        fprintf(stderr, "kerr: %8.1f ms  %s\n", (now - progress.stage_start) * 1e3, progress.stage);
    }
    progress.stage_start = now;
    pthread_mutex_lock(&progress.lock);
    progress.stage = stage;
    pthread_cond_signal(&progress.stopped);
    pthread_mutex_unlock(&progress.lock);
}

void progress_stage(const char *stage) {
    set_stage(stage);
    if (!progress.ticking && !progress.verbose && isatty(STDERR_FILENO)) {
        progress.ticking = pthread_create(&progress.ticker, NULL, tick, NULL) == 0;
    }
}

void progress_stop(void) {
    set_stage(NULL);
    if (progress.ticking) {
        pthread_join(progress.ticker, NULL);
        progress.ticking = false;
    }
}

void progress_be_verbose(void) {
    progress.verbose = true;
}
