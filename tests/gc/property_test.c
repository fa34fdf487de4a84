/* Random cyclic graphs, with each algorithm, on one to eight threads. model_check.c lists what
 * must hold. GC_SEEDS=N runs N seeds for each case, instead of a quick few. */
#include "tests/gc/model.h"

#include <criterion/criterion.h>
#include <stdlib.h>

#define QUICK_SEEDS 4

TestSuite(gc_property, .timeout = 600);

static void run_on_every_thread_count(KerrGcOptions options, uint64_t first_seed) {
    const char *setting = getenv("GC_SEEDS");
    uint64_t seeds = setting ? strtoull(setting, NULL, 10) : QUICK_SEEDS;
    options.verify = true;
    options.always_parallel = true;
    options.max_heap_bytes = 64 * GC_MIB;
    uint64_t shared = 0;
    for (options.workers = 1; options.workers <= RIG_MAX_WORKERS; options.workers++) {
        for (uint64_t i = 0; i < seeds; i++)
            shared += model_run(options, first_seed++);
    }
    cr_assert_gt(shared, 0, "no collection ran on more than one thread");
}

Test(gc_property, clark) {
    run_on_every_thread_count((KerrGcOptions){.copy_order = KERR_COPY_CLARK}, 1000000);
}

Test(gc_property, cheney) {
    run_on_every_thread_count((KerrGcOptions){.copy_order = KERR_COPY_CHENEY}, 2000000);
}

Test(gc_property, survivor_space_overflows) {
    run_on_every_thread_count((KerrGcOptions){.nursery_bytes = 16 * GC_KIB}, 3000000);
}

Test(gc_property, stress_mode) {
    run_on_every_thread_count((KerrGcOptions){.stress = true}, 4000000);
}
