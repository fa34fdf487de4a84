/* Note [Long arithmetic]
 *
 * GMP has no safe points, so an operation that may take milliseconds gets a thread of its own, and
 * its task waits as if in a system call. Collections go on meanwhile: the thread touches only
 * objects that never move, and stable pointers keep those alive. An exception ends the wait at
 * once, and the thread gives up at its next allocation. If the heap's limit leaves it too little
 * scratch memory, the task asks for that room as it would for a large object, and starts again. */
#include "gc/gc.h"
#include "gc/refs.h"
#include "os/machine.h"
#include "prims/bytes.h"
#include "prims/integer.h"
#include "prims/scratch.h"

#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <string.h>

/* The frame of a task that has a job. */
enum {
    FRAME_RESULT = 1,
    FRAME_A,
    FRAME_B,
    FRAME_JOB,
    FRAME_WORDS,
    HELD_OBJECTS = FRAME_JOB - FRAME_RESULT
};

/* It lies in the result's byte array, after the room for the result. The job's thread has it from
 * its start until it posts `ended`, and otherwise the task does. */
typedef struct Job {
    KerrBigOp op;
    KerrOperand a;
    KerrOperand b;
    KerrBig *result;
    KerrRef *held[HELD_OBJECTS];
    ScratchBudget budget;
    ScratchOutcome outcome;
    size_t requested; /* the room that the task last asked for */
    sem_t ended;
    KerrWord copies[2][KERR_MAX_SMALL_WORDS]; /* of operands that might move */
} Job;

/* More jobs at once than cores would only hold more memory. */
static sem_t free_cores;

static void count_cores(void) {
    sem_init(&free_cores, 0, kerr_usable_cores());
}

static void wait_on(sem_t *semaphore) {
    while (sem_wait(semaphore) != 0)
        continue;
}

static void compute(void *argument) {
    const Job *job = argument;
    kerr_big_apply(job->op, job->a, job->b, job->result);
}

static void *run_job(void *argument) {
    Job *job = argument;
    wait_on(&free_cores);
    job->outcome = kerr_with_scratch(&job->budget, compute, job);
    sem_post(&free_cores);
    KerrRef *held[HELD_OBJECTS];
    memcpy(held, job->held, sizeof held);
    sem_post(&job->ended);
    for (size_t i = 0; i < HELD_OBJECTS; i++)
        kerr_ref_end(held[i]);
    return NULL;
}

/* With no thread to be had, the worker does the job itself. */
static void launch(KerrWorker *w, const KerrWord *frame) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, count_cores);
    Job *job = (Job *)frame[FRAME_JOB];
    job->budget = (ScratchBudget){w->mutator.heap, .ceiling = kerr_gc_lendable(w->mutator.heap)};
    for (size_t i = 0; i < HELD_OBJECTS; i++) {
        KerrWord slots[KERR_REF_SLOTS] = {[KERR_REF_VALUE] = frame[FRAME_RESULT + i]};
        job->held[i] = kerr_ref_create(&w->mutator, slots);
    }
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    pthread_attr_setstacksize(&attributes, kerr_thread_stack_bytes());
    pthread_t thread;
    if (pthread_create(&thread, &attributes, run_job, job) != 0)
        run_job(job);
    pthread_attr_destroy(&attributes);
}

/* A KerrBlockingCall. */
static int64_t await_job(int64_t address, int64_t unused, int64_t also_unused) {
    (void)unused, (void)also_unused;
    Job *job = (Job *)address;
    if (sem_wait(&job->ended) == 0)
        return 0;
    atomic_store_explicit(&job->budget.cancelled, true, memory_order_relaxed);
    return -EINTR;
}

static KERR_BLOCK(start_job) {
    launch(w, sp);
    return kerr_blocking_call(await_job, w, sp, hp, (int64_t)sp[FRAME_JOB], 0, 0);
}

/* Each request is a quarter bigger than the last, so there are few. */
static void request_room(KerrWorker *w, Job *job) {
    size_t least = job->requested > job->budget.needed ? job->requested : job->budget.needed;
    job->requested = least + least / 4;
    w->wanted_words = job->requested / sizeof(KerrWord) + KERR_MAX_SMALL_WORDS + 1;
    w->mutator.wanted_words = w->wanted_words;
}

/* The frame's code. r0 is negative if there was no thread to wait on. */
static KERR_BLOCK(end_job) {
    Job *job = (Job *)sp[FRAME_JOB];
    if ((int64_t)r0 < 0)
        wait_on(&job->ended);
    if (job->outcome == SCRATCH_CANCELLED)
        return kerr_bounce(start_job, w, sp, hp, 0, 0, 0);
    if (job->outcome == SCRATCH_EXHAUSTED) {
        request_room(w, job);
        return kerr_restart(start_job, 0, w, sp, hp, 0, 0, 0);
    }
    KerrWord result = sp[FRAME_RESULT];
    kerr_untag(result)[1] = kerr_big_result_bytes(job->op, job->result);
    sp += FRAME_WORDS;
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, result, 0, 0);
}

static const KerrInfo job_frame = {.code = end_job, KERR_LAYOUT(KERR_FRAME, HELD_OBJECTS, 1)};

static KerrOperand fixed_operand(KerrWorker *w, KerrWord word, bool is_big, KerrWord *copy) {
    if (!is_big)
        return (KerrOperand){.small = (int64_t)word};
    if (kerr_is_pinned(&w->mutator, word))
        return (KerrOperand){.big = kerr_big(word)};
    return (KerrOperand){.big = memcpy(copy, kerr_big(word), kerr_vector_length(word))};
}

KerrNext kerr_big_start_job(KerrWorker *w, KerrWord *sp, KerrWord *hp, KerrBigCall call) {
    size_t room = kerr_limit_length(kerr_big_bytes(call.room));
    KerrWord result = kerr_allocate_pinned_bytes(w, room + sizeof(Job), KERR_PINNED_ALIGNMENT);
    if (!result)
        return kerr_restart(call.block, call.pointers, w, sp, hp, call.op, call.a, call.b);
    bool a_is_big = call.pointers & KERR_POINTER(1);
    bool b_is_big = call.pointers & KERR_POINTER(2);
    Job *job = (Job *)((char *)kerr_big(result) + room);
    job->op = call.op;
    job->a = fixed_operand(w, call.a, a_is_big, job->copies[0]);
    job->b = fixed_operand(w, call.b, b_is_big, job->copies[1]);
    job->result = kerr_big(result);
    job->requested = 0;
    sem_init(&job->ended, 0, 0);

    sp = kerr_stack_reserve(w, sp, FRAME_WORDS) - FRAME_WORDS;
    sp[0] = (KerrWord)&job_frame;
    sp[FRAME_RESULT] = result;
    sp[FRAME_A] = a_is_big ? call.a : 0;
    sp[FRAME_B] = b_is_big ? call.b : 0;
    sp[FRAME_JOB] = (KerrWord)job;
    return kerr_bounce(start_job, w, sp, hp, 0, 0, 0);
}
