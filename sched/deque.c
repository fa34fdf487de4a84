#include "sched/deque.h"

#include "os/memory.h"

#include <stdlib.h>

enum {
    FIRST_CAPACITY = 64
};

static SparkBuffer *new_buffer(size_t capacity) {
    SparkBuffer *buffer = kerr_must_allocate(sizeof *buffer + capacity * sizeof(KerrWord));
    buffer->mask = capacity - 1;
    return buffer;
}

/* The release publishes the slots to the load in steal_in_read_section. */
static void install(SparkDeque *deque, SparkBuffer *buffer) {
    deque->owner->spark_slots = buffer->slots;
    deque->owner->spark_mask = buffer->mask;
    atomic_store_explicit(&deque->buffer, buffer, memory_order_release);
}

/* For the owner, or the stopper. */
static SparkBuffer *own_buffer(SparkDeque *deque) {
    return atomic_load_explicit(&deque->buffer, memory_order_relaxed);
}

static KerrWord *slot_at(SparkBuffer *buffer, KerrWord index) {
    return &buffer->slots[index & buffer->mask];
}

void kerr_deque_init(SparkDeque *deque, KerrWorker *owner, size_t max_capacity) {
    *deque = (SparkDeque){.owner = owner, .max_capacity = max_capacity};
    install(deque, new_buffer(max_capacity < FIRST_CAPACITY ? max_capacity : FIRST_CAPACITY));
}

void kerr_deque_destroy(SparkDeque *deque) {
    free(own_buffer(deque));
}

static void grow(SparkDeque *deque, Reclaimer *reclaimer, KerrWord top) {
    SparkBuffer *old = own_buffer(deque);
    size_t capacity = 2 * (old->mask + 1);
    SparkBuffer *buffer = new_buffer(capacity);
    /* A thief that holds a stale top may read slots before `top`, so they need harmless values. */
    for (KerrWord i = top; i < top + capacity; i++)
        *slot_at(buffer, i) = i < deque->owner->spark_bottom ? *slot_at(old, i) : 0;
    install(deque, buffer);
    kerr_rcu_retire(reclaimer, &old->link, old);
}

bool kerr_deque_push(SparkDeque *deque, Reclaimer *reclaimer, KerrWord thunk) {
    KerrWorker *owner = deque->owner;
    KerrWord top = kerr_deque_top(deque);
    KerrWord bottom = owner->spark_bottom;
    if (bottom - top > owner->spark_mask) {
        if (owner->spark_mask + 1 == deque->max_capacity)
            return false;
        grow(deque, reclaimer, top);
    }
    KERR_STORE(&owner->spark_slots[bottom & owner->spark_mask], thunk, RELEASE);
    KERR_STORE(&owner->spark_bottom, bottom + 1, RELEASE);
    /* Ordered before the caller's look for idle workers; see Note [Waking workers]. */
    if (!deque->always_slow)
        KERR_STORE(&owner->spark_limit, top + owner->spark_mask + 1, SEQ_CST);
    return true;
}

static bool is_worth_running(KerrWord spark) {
    return spark && !kerr_tag(spark) && kerr_header_is_unclaimed(kerr_thunk_header(spark));
}

/* Skips a run of fizzled sparks with one compare-and-swap. If the owner reuses a slot meanwhile,
 * the top has moved, so the swap fails. */
static KerrWord steal_in_read_section(SparkDeque *deque, SparkCounts *counts) {
    for (;;) {
        KerrWord top = kerr_deque_top(deque);
        KerrWord bottom = KERR_LOAD(&deque->owner->spark_bottom, ACQUIRE);
        SparkBuffer *buffer = atomic_load_explicit(&deque->buffer, memory_order_acquire);
        KerrWord next = top;
        KerrWord found = 0;
        while (!found && next < bottom) {
            KerrWord spark = KERR_LOAD(slot_at(buffer, next++), ACQUIRE);
            if (is_worth_running(spark))
                found = spark;
        }
        if (next == top)
            return 0;
        if (atomic_compare_exchange_strong_explicit(&deque->top, &top, next, memory_order_release,
                                                    memory_order_relaxed)) {
            counts->converted += found != 0;
            counts->fizzled += next - top - (found != 0);
            return found;
        }
    }
}

KerrWord kerr_deque_steal(SparkDeque *deque, SparkCounts *counts) {
    if (kerr_deque_looks_empty(deque))
        return 0;
    kerr_rcu_read_lock();
    KerrWord spark = steal_in_read_section(deque, counts);
    kerr_rcu_read_unlock();
    return spark;
}

bool kerr_deque_looks_empty(SparkDeque *deque) {
    return kerr_deque_top(deque) >= KERR_LOAD(&deque->owner->spark_bottom, ACQUIRE);
}

/* Closes up the unsettled sparks that `keep` accepts, and returns the number dropped. */
static inline uint64_t filter(SparkDeque *deque, bool (*keep)(KerrWord spark)) {
    SparkBuffer *buffer = own_buffer(deque);
    KerrWord bottom = deque->owner->spark_bottom;
    KerrWord kept = deque->settled;
    for (KerrWord i = deque->settled; i < bottom; i++) {
        KerrWord spark = *slot_at(buffer, i);
        if (keep(spark))
            *slot_at(buffer, kept++) = spark;
    }
    KERR_STORE(&deque->owner->spark_bottom, kept, RELEASE);
    deque->pruned += bottom - kept;
    return bottom - kept;
}

void kerr_deque_begin_collection(SparkDeque *deque, SparkCounts *counts) {
    KerrWord top = kerr_deque_top(deque);
    if (deque->settled < top)
        deque->settled = top;
    counts->fizzled += filter(deque, is_worth_running);
}

void kerr_deque_visit(SparkDeque *deque, bool full, SparkVisitor *visit, void *visitor) {
    if (full)
        deque->settled = kerr_deque_top(deque);
    SparkBuffer *buffer = own_buffer(deque);
    size_t count = deque->owner->spark_bottom - deque->settled;
    size_t before_wrap = buffer->mask + 1 - (deque->settled & buffer->mask);
    if (count > before_wrap) {
        visit(visitor, buffer->slots, count - before_wrap);
        count = before_wrap;
    }
    if (count)
        visit(visitor, slot_at(buffer, deque->settled), count);
}

static bool survived(KerrWord spark) {
    return spark != 0;
}

void kerr_deque_end_collection(SparkDeque *deque, SparkCounts *counts) {
    counts->collected += filter(deque, survived);
    KerrWorker *owner = deque->owner;
    SparkBuffer *buffer = own_buffer(deque);
    while (deque->settled < owner->spark_bottom &&
           !kerr_is_young(&owner->mutator, *slot_at(buffer, deque->settled)))
        deque->settled++;
}
