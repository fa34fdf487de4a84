/* The time of day, and time zones. */
#include "prims/posix/posix.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static int64_t ask_clock(int (*ask)(clockid_t, struct timespec *), bool is_atomic) {
    struct timespec time;
    if (ask(is_atomic ? CLOCK_TAI : CLOCK_REALTIME, &time) != 0)
        return 0;
    return time.tv_sec * 1000000000 + time.tv_nsec;
}

int64_t kerr_wall_clock(bool is_atomic) {
    return ask_clock(clock_gettime, is_atomic);
}

int64_t kerr_wall_clock_resolution(bool is_atomic) {
    return ask_clock(clock_getres, is_atomic);
}

/* The C library learns of a zone only from its own environment. A change of that is a hazard to
 * other threads, so it is made only once the program has changed TZ. */
static void select_zone(const char *setting) {
    const char *current = getenv("TZ");
    if (setting && (!current || strcmp(current, setting) != 0))
        setenv("TZ", setting, true);
    else if (!setting && current)
        unsetenv("TZ");
    tzset();
}

const char *kerr_time_zone(const char *setting, int64_t seconds, int64_t out[2]) {
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    struct tm parts;
    pthread_mutex_lock(&lock);
    select_zone(setting);
    bool is_known = localtime_r(&(time_t){seconds}, &parts) != NULL;
    pthread_mutex_unlock(&lock);
    if (!is_known)
        return NULL;
    out[0] = parts.tm_gmtoff;
    out[1] = parts.tm_isdst > 0;
    return parts.tm_zone;
}
