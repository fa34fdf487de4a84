#include "kerr/abi.h"
#include "sched/sched.h"

#include <criterion/criterion.h>
#include <sched.h>

TestSuite(deque, .timeout = 120);

enum {
    THUNKS = 20000,
    THIEVES = 3
};

static const KerrInfo thunk_info = {KERR_LAYOUT(KERR_THUNK, 0, 0)};
static KerrWord thunks[THUNKS];
static KerrWorker owner;
static SparkDeque deque;
static Reclaimer reclaimer;

static void set_up(size_t capacity) {
    for (size_t i = 0; i < THUNKS; i++)
        thunks[i] = (KerrWord)&thunk_info;
    kerr_rcu_register_thread();
    kerr_deque_init(&deque, &owner, capacity);
}

static void tear_down(void) {
    kerr_rcu_unregister_thread();
    kerr_rcu_reclaim(&reclaimer);
    kerr_deque_destroy(&deque);
}

static bool push(size_t index) {
    return kerr_deque_push(&deque, &reclaimer, (KerrWord)&thunks[index]);
}

Test(deque, grows_to_its_limit_and_gives_the_oldest_unclaimed_spark) {
    set_up(256);
    for (size_t i = 0; i < 256; i++)
        cr_assert(push(i));
    cr_assert_not(push(256));
    thunks[1] = KERR_BLACKHOLE;
    thunks[2] = (KerrWord)thunks + KERR_TAG_VALUE;
    SparkCounts counts = {0};
    cr_assert_eq(kerr_deque_steal(&deque, &counts), (KerrWord)&thunks[0]);
    cr_assert_eq(kerr_deque_steal(&deque, &counts), (KerrWord)&thunks[3]);
    cr_assert_eq(counts.fizzled, 2);
    cr_assert(push(256));
    tear_down();
}

static void kill_odd_sparks(void *seen, KerrWord *slots, size_t count) {
    *(size_t *)seen += count;
    for (size_t i = 0; i < count; i++)
        if (((KerrWord *)slots[i] - thunks) % 2)
            slots[i] = 0;
}

static size_t collect(bool full, SparkCounts *counts) {
    size_t seen = 0;
    kerr_deque_begin_collection(&deque, counts);
    kerr_deque_visit(&deque, full, kill_odd_sparks, &seen);
    kerr_deque_end_collection(&deque, counts);
    return seen;
}

Test(deque, a_collection_prunes_it_across_the_wrap_and_then_skips_old_sparks) {
    set_up(64);
    SparkCounts counts = {0};
    for (size_t i = 0; i < 90; i++) {
        cr_assert(push(i));
        if (i < 50)
            kerr_deque_steal(&deque, &counts);
    }
    thunks[50] = KERR_BLACKHOLE;
    cr_assert_eq(collect(false, &counts), 39);
    cr_assert_eq(counts.fizzled, 1);
    cr_assert_eq(counts.collected, 20);
    cr_assert_eq(collect(false, &counts), 0);
    cr_assert_eq(collect(true, &counts), 19);
    for (size_t i = 52; i < 90; i += 2)
        cr_assert_eq(kerr_deque_steal(&deque, &counts), (KerrWord)&thunks[i]);
    cr_assert(kerr_deque_looks_empty(&deque));
    tear_down();
}

static atomic_uint times_taken[THUNKS];
static atomic_bool all_pushed;

static void *steal_until_done(void *unused) {
    kerr_rcu_register_thread();
    SparkCounts counts = {0};
    while (!atomic_load(&all_pushed) || !kerr_deque_looks_empty(&deque)) {
        KerrWord spark = kerr_deque_steal(&deque, &counts);
        if (spark)
            atomic_fetch_add(&times_taken[(KerrWord *)spark - thunks], 1);
        else
            sched_yield();
    }
    kerr_rcu_unregister_thread();
    return unused;
}

Test(deque, racing_thieves_take_each_spark_once_while_buffers_are_freed) {
    set_up(1 << 16);
    pthread_t thieves[THIEVES];
    for (int i = 0; i < THIEVES; i++)
        cr_assert_eq(pthread_create(&thieves[i], NULL, steal_until_done, NULL), 0);
    for (size_t i = 0; i < THUNKS; i++) {
        push(i);
        kerr_rcu_reclaim(&reclaimer);
    }
    atomic_store(&all_pushed, true);
    for (int i = 0; i < THIEVES; i++)
        pthread_join(thieves[i], NULL);
    size_t taken_once = 0;
    for (size_t i = 0; i < THUNKS; i++)
        taken_once += atomic_load(&times_taken[i]) == 1;
    cr_assert_eq(taken_once, THUNKS);
    tear_down();
}
