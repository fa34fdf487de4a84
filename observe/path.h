/* Note [Critical path]
 *
 * Each task carries the length of the longest chain of work that led to where it is. The chain
 * grows as the task runs, passes to a thread that it forks and to a task that it wakes, and is
 * stored with a spark. Whoever enters that spark, even the task that made it, goes on from the
 * stored length, and afterwards from the longer of the two. So the result describes the program's
 * dependencies, and hardly depends on how many workers ran it.
 *
 * It is an estimate. Only a ration of the sparks is followed, outer ones first, and the rest count
 * as sequential, which lengthens it. Reading a value that is already finished is not seen, which
 * shortens it. Times are elapsed, so they assume that each worker had a core. */
#ifndef KERR_OBSERVE_PATH_H
#define KERR_OBSERVE_PATH_H

#include "observe/notes.h"
#include "reducer/runtime.h"

/* One for each worker, touched by its thread alone. */
typedef struct PathMeter {
    uint64_t last_reading;
    uint64_t work_ns;
    uint64_t longest_ns;
    uint64_t ration; /* sparks that it may still follow */
    uint64_t ration_time;
    unsigned refusals;
} PathMeter;

typedef struct Paths {
    PathMeter *meters;
    pthread_mutex_t lock; /* guards the records */
    struct SparkRecord *records;
    struct SparkRecord *free_records;
    size_t used_records;
} Paths;

void kerr_paths_init(Paths *paths, unsigned workers);
void kerr_paths_destroy(Paths *paths);

/* The worker starts running its task, or has run it until now. */
void kerr_path_start(Paths *paths, Worker *worker, uint64_t now);
void kerr_path_advance(Paths *paths, Worker *worker, uint64_t now);

/* The running task forks or wakes another. */
void kerr_path_hand_on(Paths *paths, Worker *worker, Task *task, uint64_t now);

void kerr_path_spark(Paths *paths, Worker *worker, KerrWord thunk);

/* The site of a thunk, followed or not; NULL once it has been claimed. */
const KerrSite *kerr_path_thunk_site(Paths *paths, KerrWord thunk);

#endif
