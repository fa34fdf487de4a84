// The figures of a stress run.
//
// Step functions on any worker add to these. Every access is relaxed: ordering here would hide the
// runtime's races from ThreadSanitizer.
#ifndef KERR_STRESS_TALLY_H
#define KERR_STRESS_TALLY_H

#include <stdatomic.h>
#include <stdint.h>

typedef _Atomic uint64_t Counter;

static inline uint64_t counter_add(Counter *counter, uint64_t amount) {
    return atomic_fetch_add_explicit(counter, amount, memory_order_relaxed);
}

static inline uint64_t counter_get(const Counter *counter) {
    return atomic_load_explicit(counter, memory_order_relaxed);
}

static inline void counter_set(Counter *counter, uint64_t value) {
    atomic_store_explicit(counter, value, memory_order_relaxed);
}

// Each doubling of the time is split into this many buckets, so a figure is within about 6%.
enum {
    BUCKETS_PER_OCTAVE = 16,
    BUCKET_COUNT = 64 * BUCKETS_PER_OCTAVE
};

typedef struct {
    Counter buckets[BUCKET_COUNT];
} Histogram;

void histogram_add(Histogram *histogram, uint64_t nanoseconds);
uint64_t histogram_count(const Histogram *histogram);

// In nanoseconds, rounded up to the end of a bucket. The histogram must not be empty.
uint64_t histogram_percentile(const Histogram *histogram, unsigned percent);

typedef struct {
    Counter graphs;
    Counter claims;
    Counter blocks;
    Counter wakes;
    Counter collections;
    Counter nanoseconds; // Spent forcing nodes.
    Histogram wake_up;   // From a node's last step to the next step of a task that waited for it.
    Histogram detection; // From the need that closes a ring until all its tasks have their reports.
} Tally;

uint64_t nanoseconds_now(void);

#endif
