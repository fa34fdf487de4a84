#include "gc/crew.h"

#include "gc/lock.h"
#include "os/futex.h"

#include <sched.h>

/* A step is a word copied or a slot visited. */
#define CHECKPOINT_STEPS 1024
#define EAGER_CHECKPOINT_STEPS 16
#define PIECE_WORDS ((size_t)256)

/* Waking a thread costs about as much as tracing this many words. */
#define WORTH_SHARING_WORDS ((size_t)24 * 1024)

/* The most checkpoints that a thread lets pass between offers. */
#define MAX_PATIENCE 256

#define SPINS_BEFORE_SLEEP 1000

void gc_init_crew(KerrHeap *heap) {
    GcCrew *crew = &heap->crew;
    pthread_mutex_init(&crew->lock, NULL);
    pthread_cond_init(&crew->changed, NULL);
    crew->capacity = heap->options.workers;
    if (crew->capacity > 1 && !heap->options.always_parallel)
        crew->capacity = (unsigned)gc_min(crew->capacity, kerr_usable_cores());
}

void gc_destroy_crew(GcCrew *crew) {
    pthread_cond_destroy(&crew->changed);
    pthread_mutex_destroy(&crew->lock);
}

/* Call this, holding the lock, after any change. */
static void publish_hints(GcCrew *crew) {
    unsigned outstanding = crew->busy + crew->queued;
    __atomic_store_n(&crew->hunger, (int)crew->members - (int)outstanding, __ATOMIC_RELAXED);
    __atomic_store_n(&crew->outstanding, outstanding, __ATOMIC_RELAXED);
    __atomic_store_n(&crew->version, crew->version + 1, __ATOMIC_RELAXED);
}

static void invite_helpers(KerrHeap *heap) {
    GcCrew *crew = &heap->crew;
    pthread_mutex_lock(&crew->lock);
    crew->open = true;
    crew->helped = false;
    crew->members = 1;
    crew->busy = 1;
    crew->patience = 1;
    publish_hints(crew);
    pthread_mutex_unlock(&crew->lock);
    heap->client.request_helpers(heap->client.context, crew->capacity - 1);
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

bool gc_checkpoint(GcThread *thread) {
    KerrHeap *heap = thread->heap;
    GcCrew *crew = &heap->crew;
    bool eager = heap->options.always_parallel;
    thread->fuel = eager ? EAGER_CHECKPOINT_STEPS : CHECKPOINT_STEPS;
    if (crew->capacity == 1 || !heap->client.request_helpers)
        return false;
    if (!crew->open) {
        if (eager || thread->object_words + thread->root_words >= WORTH_SHARING_WORDS)
            invite_helpers(heap);
        return false;
    }
    gc_unlock_block(thread);
    if (thread->shared)
        unshare_if_alone(thread);
    thread->checkpoints++;
    return gc_is_wanted(thread) &&
           (eager || thread->checkpoints >= __atomic_load_n(&crew->patience, __ATOMIC_RELAXED));
}

bool gc_offer(GcThread *thread, GcWork work) {
    GcCrew *crew = &thread->heap->crew;
    pthread_mutex_lock(&crew->lock);
    bool has_room = crew->queued < GC_WORK_SLOTS;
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

void gc_run_in_pieces(GcThread *thread, GcJob *piece, GcJob *job, KerrWord *start, size_t count) {
    while (count > PIECE_WORDS) {
        size_t half = count / 2;
        if (half >= PIECE_WORDS && gc_is_wanted(thread) &&
            gc_offer(thread, (GcWork){job, start + count - half, half}))
            count -= half;
        piece(thread, start, PIECE_WORDS);
        start += PIECE_WORDS;
        count -= PIECE_WORDS;
    }
    piece(thread, start, count);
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
    gc_unlock_block(thread);
    pthread_mutex_lock(&crew->lock);
    become_idle(thread);
}

/* Called and returns with the lock held. Spins briefly, since work usually comes at once. */
static void await_change(GcCrew *crew) {
    unsigned version = crew->version;
    pthread_mutex_unlock(&crew->lock);
    for (int spin = 0; spin < SPINS_BEFORE_SLEEP; spin++) {
        if (__atomic_load_n(&crew->version, __ATOMIC_RELAXED) != version)
            break;
        kerr_spin_pause();
    }
    pthread_mutex_lock(&crew->lock);
    if (crew->version == version)
        pthread_cond_wait(&crew->changed, &crew->lock);
}

void gc_finish_phase(GcThread *leader) {
    GcCrew *crew = &leader->heap->crew;
    if (!crew->open)
        return;
    gc_unlock_block(leader);
    pthread_mutex_lock(&crew->lock);
    become_idle(leader);
    while (crew->busy + crew->queued > 0) {
        if (crew->queued > 0)
            run_offered_work(leader);
        else
            await_change(crew);
    }
    crew->busy = 1;
    leader->shared = false;
    publish_hints(crew);
    pthread_mutex_unlock(&crew->lock);
}

bool gc_dismiss_crew(KerrHeap *heap) {
    GcCrew *crew = &heap->crew;
    if (!crew->open)
        return false;
    pthread_mutex_lock(&crew->lock);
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

void kerr_gc_help(KerrHeap *heap) {
    GcCrew *crew = &heap->crew;
    pthread_mutex_lock(&crew->lock);
    if (crew->open && crew->members < crew->capacity) {
        GcThread *thread = &heap->threads[crew->members++];
        uint64_t serial = crew->serial;
        publish_hints(crew);
        while (crew->serial == serial) {
            if (crew->queued > 0) {
                crew->helped = true;
                run_offered_work(thread);
            } else {
                await_change(crew);
            }
        }
    }
    pthread_mutex_unlock(&crew->lock);
}
