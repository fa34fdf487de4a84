#include "gc/crew.h"

#include "gc/lock.h"
#include "os/clock.h"
#include "os/futex.h"

#include <sched.h>
#include <stdlib.h>

/* A step is a word copied or a slot visited. */
#define CHECKPOINT_STEPS 1024
#define EAGER_CHECKPOINT_STEPS 16

/* Waking a thread costs about as much as tracing this many words. */
#define WORTH_SHARING_WORDS ((size_t)24 * 1024)

/* The most checkpoints that a thread lets pass between offers. */
#define MAX_PATIENCE 256

/* An idle thread has a core to itself, and waking it would take tens of microseconds. */
#define SPIN_NS (200 * NS_PER_US)
#define PAUSES_PER_CLOCK_READ 32

bool gc_init_crew(KerrHeap *heap) {
    GcCrew *crew = &heap->crew;
    gc_init_mutex(&crew->lock);
    pthread_cond_init(&crew->changed, NULL);
    crew->capacity = heap->options.workers;
    if (crew->capacity > 1 && !heap->options.always_parallel)
        crew->capacity = (unsigned)gc_min(crew->capacity, kerr_usable_cores());
    crew->slots = calloc(crew->capacity, sizeof *crew->slots);
    return crew->slots != NULL;
}

void gc_destroy_crew(GcCrew *crew) {
    free(crew->slots);
    pthread_cond_destroy(&crew->changed);
    pthread_mutex_destroy(&crew->lock);
}

/* Call this, holding the lock, after any change. */
static void publish_hints(GcCrew *crew) {
    KERR_ASSERT(crew->busy <= crew->members, "only members work");
    unsigned outstanding = crew->busy + crew->queued;
    __atomic_store_n(&crew->hunger, (int)crew->members - (int)outstanding, __ATOMIC_RELAXED);
    __atomic_store_n(&crew->outstanding, outstanding, __ATOMIC_RELAXED);
    __atomic_store_n(&crew->version, crew->version + 1, __ATOMIC_RELAXED);
}

static void queue_for_all(GcThread *leader) {
    GcCrew *crew = &leader->heap->crew;
    pthread_mutex_lock(&crew->lock);
    while (crew->queued + 1 < gc_min(crew->capacity, crew->for_all.count))
        crew->slots[crew->queued++] = crew->for_all;
    leader->shared |= crew->queued > 0;
    publish_hints(crew);
    pthread_mutex_unlock(&crew->lock);
    pthread_cond_broadcast(&crew->changed);
}

void gc_offer_to_all(GcThread *leader, GcWork work) {
    GcCrew *crew = &leader->heap->crew;
    crew->for_all = work;
    if (crew->open)
        queue_for_all(leader);
}

static void invite_helpers(GcThread *leader) {
    KerrHeap *heap = leader->heap;
    GcCrew *crew = &heap->crew;
    pthread_mutex_lock(&crew->lock);
    crew->open = true;
    crew->helped = false;
    crew->members = 1;
    crew->busy = 1;
    crew->patience = 1;
    publish_hints(crew);
    pthread_mutex_unlock(&crew->lock);
    queue_for_all(leader);
    heap->client.request_helpers(heap->client.context, crew->capacity - 1);
}

void gc_expect_work(GcThread *leader, size_t words) {
    const KerrHeap *heap = leader->heap;
    if (heap->crew.capacity > 1 && heap->client.request_helpers && !heap->crew.open &&
        (words >= WORTH_SHARING_WORDS || heap->options.always_parallel))
        invite_helpers(leader);
}

static void unshare_if_alone(GcThread *thread) {
    GcCrew *crew = &thread->heap->crew;
    if (__atomic_load_n(&crew->outstanding, __ATOMIC_RELAXED) != 1)
        return;
    /* The lock also orders the others' last writes before this thread's plain accesses. */
    pthread_mutex_lock(&crew->lock);
    thread->shared = crew->busy + crew->queued != 1;
    pthread_mutex_unlock(&crew->lock);
}

GcWork gc_split_words(GcWork *work) {
    size_t kept = work->count / 2;
    GcWork part = {work->job, (KerrWord *)work->start + kept, work->count - kept};
    work->count = kept;
    return part;
}

GcWork gc_split_whole(GcWork *work) {
    GcWork part = *work;
    work->count = 0;
    return part;
}

/* Returns false if the thread's loops have nothing left. The outermost tends to have the most. */
static bool offer_rest(GcThread *thread) {
    GcRest *best = NULL;
    for (GcRest *rest = thread->rest; rest; rest = rest->outer) {
        if (rest->work.count > 0)
            best = rest;
    }
    if (!best)
        return false;
    GcWork kept = best->work;
    if (gc_offer(thread, best->split(&kept)))
        best->work = kept;
    return true;
}

bool gc_checkpoint(GcThread *thread) {
    GcCrew *crew = &thread->heap->crew;
    bool eager = thread->heap->options.always_parallel;
    thread->fuel = eager ? EAGER_CHECKPOINT_STEPS : CHECKPOINT_STEPS;
    if (!crew->open) {
        gc_expect_work(thread, thread->object_words + thread->root_words);
        return false;
    }
    gc_unlock_block(thread);
    if (thread->shared)
        unshare_if_alone(thread);
    thread->checkpoints++;
    if (__atomic_load_n(&crew->hunger, __ATOMIC_RELAXED) <= 0 ||
        (!eager && thread->checkpoints < __atomic_load_n(&crew->patience, __ATOMIC_RELAXED)))
        return false;
    return !offer_rest(thread);
}

bool gc_offer(GcThread *thread, GcWork work) {
    GcCrew *crew = &thread->heap->crew;
    pthread_mutex_lock(&crew->lock);
    bool has_room = crew->queued < crew->capacity;
    if (has_room) {
        crew->slots[crew->queued++] = work;
        thread->shared = true;
        thread->checkpoints = 0;
        publish_hints(crew);
        pthread_cond_signal(&crew->changed);
    }
    pthread_mutex_unlock(&crew->lock);
    if (thread->heap->options.always_parallel)
        sched_yield(); /* so that a helper gets its turn even on a busy machine */
    return has_room;
}

/* A thread that runs dry straight after an exchange shows that the split was lopsided, as it
 * always is in a list. Offers then become rarer. */
static void become_idle(GcThread *thread) {
    GcCrew *crew = &thread->heap->crew;
    size_t patience = thread->checkpoints <= 1 ? gc_min((size_t)crew->patience * 2, MAX_PATIENCE)
                                               : gc_max(crew->patience / 2, 1);
    __atomic_store_n(&crew->patience, (unsigned)patience, __ATOMIC_RELAXED);
    crew->busy--;
    publish_hints(crew);
    if (crew->busy + crew->queued == 0)
        pthread_cond_broadcast(&crew->changed);
}

/* Called and returns with the lock held. */
static void run_offered_work(GcThread *thread) {
    GcCrew *crew = &thread->heap->crew;
    GcWork work = crew->slots[--crew->queued];
    crew->busy++;
    publish_hints(crew);
    pthread_mutex_unlock(&crew->lock);
    thread->shared = true;
    thread->checkpoints = 0;
    work.job(thread, work.start, work.count);
    KERR_ASSERT(!thread->rest && !thread->first_to_scan && !thread->pending_tasks,
                "a job leaves nothing undone");
    gc_unlock_block(thread);
    pthread_mutex_lock(&crew->lock);
    become_idle(thread);
}

static void spin_until_change(const GcCrew *crew, unsigned version) {
    for (uint64_t end = kerr_now() + SPIN_NS; kerr_now() < end;) {
        for (int i = 0; i < PAUSES_PER_CLOCK_READ; i++) {
            if (__atomic_load_n(&crew->version, __ATOMIC_RELAXED) != version)
                return;
            kerr_spin_pause();
        }
    }
}

/* Called and returns with the lock held. */
static void await_change(const GcThread *thread) {
    GcCrew *crew = &thread->heap->crew;
    unsigned version = crew->version;
    pthread_mutex_unlock(&crew->lock);
    /* Tests run more threads than there are cores. */
    if (!thread->heap->options.always_parallel)
        spin_until_change(crew, version);
    pthread_mutex_lock(&crew->lock);
    if (crew->version == version)
        pthread_cond_wait(&crew->changed, &crew->lock);
}

void gc_finish_phase(GcThread *leader) {
    GcCrew *crew = &leader->heap->crew;
    crew->for_all = (GcWork){0};
    if (!crew->open)
        return;
    gc_unlock_block(leader);
    pthread_mutex_lock(&crew->lock);
    become_idle(leader);
    while (crew->busy + crew->queued > 0) {
        if (crew->queued > 0)
            run_offered_work(leader);
        else
            await_change(leader);
    }
    crew->busy = 1;
    leader->shared = false;
    __atomic_store_n(&crew->patience, 1, __ATOMIC_RELAXED);
    publish_hints(crew);
    pthread_mutex_unlock(&crew->lock);
}

bool gc_dismiss_crew(KerrHeap *heap) {
    GcCrew *crew = &heap->crew;
    if (!crew->open)
        return false;
    pthread_mutex_lock(&crew->lock);
    KERR_ASSERT(crew->busy == 1 && crew->queued == 0, "the last phase has finished");
    bool helped = crew->helped;
    crew->open = false;
    crew->serial++;
    crew->members = 0;
    crew->busy = 0;
    publish_hints(crew);
    pthread_cond_broadcast(&crew->changed);
    pthread_mutex_unlock(&crew->lock);
    return helped;
}

void kerr_gc_help(KerrMutator *helper) {
    GcThread *thread = gc_thread_of(helper);
    GcCrew *crew = &helper->heap->crew;
    pthread_mutex_lock(&crew->lock);
    if (crew->open && crew->members < crew->capacity) {
        crew->members++;
        uint64_t serial = crew->serial;
        publish_hints(crew);
        while (crew->serial == serial) {
            if (crew->queued > 0) {
                crew->helped = true;
                run_offered_work(thread);
            } else {
                await_change(thread);
            }
        }
    }
    pthread_mutex_unlock(&crew->lock);
}
