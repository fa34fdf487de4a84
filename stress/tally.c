#include "stress/tally.h"

#include <time.h>

// Small times have a bucket each. Above them a bucket is a time's five leading bits and its scale.
static unsigned bucket_of(uint64_t nanoseconds) {
    unsigned scale = 0;
    while (nanoseconds >> scale >= 2 * BUCKETS_PER_OCTAVE) {
        scale++;
    }
    return scale * BUCKETS_PER_OCTAVE + (unsigned)(nanoseconds >> scale);
}

static uint64_t bucket_end(unsigned bucket) {
    unsigned scale = bucket < 2 * BUCKETS_PER_OCTAVE ? 0 : bucket / BUCKETS_PER_OCTAVE - 1;
    uint64_t leading_bits = bucket - scale * BUCKETS_PER_OCTAVE;
    return ((leading_bits + 1) << scale) - 1;
}

void histogram_add(Histogram *histogram, uint64_t nanoseconds) {
    counter_add(&histogram->buckets[bucket_of(nanoseconds)], 1);
}

uint64_t histogram_count(const Histogram *histogram) {
    uint64_t count = 0;
    for (unsigned i = 0; i < BUCKET_COUNT; i++) {
        count += counter_get(&histogram->buckets[i]);
    }
    return count;
}

uint64_t histogram_percentile(const Histogram *histogram, unsigned percent) {
    uint64_t rank = (histogram_count(histogram) * percent + 99) / 100;
    unsigned bucket = 0;
    for (uint64_t seen = counter_get(&histogram->buckets[0]); seen < rank;) {
        seen += counter_get(&histogram->buckets[++bucket]);
    }
    return bucket_end(bucket);
}

uint64_t nanoseconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000000000U + (uint64_t)now.tv_nsec;
}
