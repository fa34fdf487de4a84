#include "observe/path.h"

#include "reducer/driver.h"
#include "reducer/raise.h"
#include "sched/bias.h"

#include <stdlib.h>

enum {
    MAX_RECORDS = 1 << 17,
    MAX_RATION = 16384,
    RATION_PER_DEPTH = 1024, /* what a spark must leave for those outside it */
    NS_PER_RATIONED_SPARK = 20000,
    REFUSALS_PER_REFILL = 64,
    JOIN_FRAME_WORDS = 4
};

/* A followed spark's header points to one of these, until it is entered. The record of a spark
 * that is collected instead is not used again. */
typedef struct SparkRecord {
    KerrInfo info; /* first: the thunk's own, but for its code */
    const KerrInfo *original;
    Paths *paths;
    uint64_t path_ns;
    unsigned depth;
    struct SparkRecord *next_free;
} SparkRecord;

void kerr_paths_init(Paths *paths, unsigned workers) {
    *paths = (Paths){.meters = kerr_must_allocate(workers * sizeof(PathMeter)),
                     .records = kerr_must_allocate(MAX_RECORDS * sizeof(SparkRecord))};
    for (unsigned i = 0; i < workers; i++)
        paths->meters[i] = (PathMeter){.ration = MAX_RATION};
    pthread_mutex_init(&paths->lock, NULL);
}

void kerr_paths_destroy(Paths *paths) {
    pthread_mutex_destroy(&paths->lock);
    free(paths->meters);
    free(paths->records);
}

static uint64_t longer(uint64_t a, uint64_t b) {
    return a > b ? a : b;
}

void kerr_path_start(Paths *paths, Worker *worker, uint64_t now) {
    TaskNotes *notes = kerr_notes(worker->task);
    notes->path_ns = longer(notes->path_ns, atomic_exchange(&notes->handed_path_ns, 0));
    paths->meters[worker->index].last_reading = now;
}

void kerr_path_advance(Paths *paths, Worker *worker, uint64_t now) {
    PathMeter *meter = &paths->meters[worker->index];
    TaskNotes *notes = kerr_notes(worker->task);
    meter->work_ns += now - meter->last_reading;
    notes->path_ns += now - meter->last_reading;
    meter->last_reading = now;
    meter->longest_ns = longer(meter->longest_ns, notes->path_ns);
}

void kerr_path_hand_on(Paths *paths, Worker *worker, Task *task, uint64_t now) {
    kerr_path_advance(paths, worker, now);
    atomic_store(&kerr_notes(task)->handed_path_ns, kerr_notes(worker->task)->path_ns);
}

static SparkRecord *take_record(Paths *paths) {
    pthread_mutex_lock(&paths->lock);
    SparkRecord *record = paths->free_records;
    if (record)
        paths->free_records = record->next_free;
    else if (paths->used_records < MAX_RECORDS)
        record = &paths->records[paths->used_records++];
    pthread_mutex_unlock(&paths->lock);
    return record;
}

static void return_record(Paths *paths, SparkRecord *record) {
    pthread_mutex_lock(&paths->lock);
    record->next_free = paths->free_records;
    paths->free_records = record;
    pthread_mutex_unlock(&paths->lock);
}

/* The code of [header][Paths][the task's path before the spark][its depth]. */
static KERR_BLOCK(join_spark) {
    Worker *worker = kerr_worker(w);
    TaskNotes *notes = kerr_notes(worker->task);
    kerr_path_advance((Paths *)sp[1], worker, kerr_now());
    notes->path_ns = longer(notes->path_ns, sp[2]);
    notes->spark_depth = (unsigned)sp[3];
    sp += JOIN_FRAME_WORDS;
    KERR_RETURN(w, sp, hp, r0, 0, 0);
}

static const KerrInfo join_frame = {.code = join_spark,
                                    KERR_LAYOUT(KERR_FRAME, 0, JOIN_FRAME_WORDS - 1)};

static KERR_BLOCK(enter_spark) {
    Worker *worker = kerr_worker(w);
    TaskNotes *notes = kerr_notes(worker->task);
    SparkRecord *record = (SparkRecord *)sp[2];
    const KerrInfo *original = record->original;
    sp[2] = (KerrWord)original;
    kerr_path_advance(record->paths, worker, kerr_now());
    sp = kerr_push(w, sp, &join_frame);
    sp[1] = (KerrWord)record->paths;
    sp[2] = notes->path_ns;
    sp[3] = notes->spark_depth;
    notes->path_ns = record->path_ns;
    notes->spark_depth = record->depth;
    return_record(record->paths, record);
    KERR_JUMP(original->code, w, sp, hp, r0, 0, 0);
}

static bool is_within_ration(PathMeter *meter, unsigned depth) {
    uint64_t reserve = (uint64_t)depth * RATION_PER_DEPTH;
    if (meter->ration > reserve) {
        meter->ration--;
        return true;
    }
    if (++meter->refusals % REFUSALS_PER_REFILL == 0) {
        uint64_t periods = kerr_now() / NS_PER_RATIONED_SPARK;
        meter->ration += meter->ration_time ? periods - meter->ration_time : 0;
        meter->ration = meter->ration < MAX_RATION ? meter->ration : MAX_RATION;
        meter->ration_time = periods;
    }
    return false;
}

/* Signing the thunk first would be simpler, but others could then start to wait on it. */
static bool replace_header(Worker *worker, KerrWord thunk, KerrWord header, SparkRecord *record) {
    Worker *holder = kerr_bias_holder(worker, thunk);
    return (!holder || holder == worker) &&
           __atomic_compare_exchange_n((KerrWord *)thunk, &header, (KerrWord)record, false,
                                       __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);
}

static bool is_record(const Paths *paths, KerrWord header) {
    return header - (KerrWord)paths->records < MAX_RECORDS * sizeof(SparkRecord);
}

static bool can_follow(const Paths *paths, KerrWord header) {
    return kerr_header_is_unclaimed(header) && !is_record(paths, header) &&
           header != (KerrWord)&kerr_failed_thunk;
}

/* The lock keeps a record from being used again while it is read. */
const KerrSite *kerr_path_thunk_site(Paths *paths, KerrWord thunk) {
    pthread_mutex_lock(&paths->lock);
    KerrWord header = kerr_thunk_header(thunk);
    const KerrSite *site =
        kerr_header_is_unclaimed(header) ? ((const KerrInfo *)header)->site : NULL;
    pthread_mutex_unlock(&paths->lock);
    return site;
}

void kerr_path_spark(Paths *paths, Worker *worker, KerrWord thunk) {
    const TaskNotes *notes = kerr_notes(worker->task);
    KerrWord header = kerr_thunk_header(thunk);
    if (!can_follow(paths, header) ||
        !is_within_ration(&paths->meters[worker->index], notes->spark_depth))
        return;
    SparkRecord *record = take_record(paths);
    if (!record)
        return;
    kerr_path_advance(paths, worker, kerr_now());
    const KerrInfo *info = (const KerrInfo *)header;
    *record = (SparkRecord){*info, info, paths, notes->path_ns, notes->spark_depth + 1, NULL};
    record->info.code = enter_spark;
    if (!replace_header(worker, thunk, header, record))
        return_record(paths, record);
}
