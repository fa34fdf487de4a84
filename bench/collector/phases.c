/* Times the collector's phases on heaps of known shapes, with no program around them.
 * Each figure is the median of runs that alternate between the things compared. */
#include "bench/collector/mark_stack.h"
#include "os/clock.h"
#include "tests/gc/rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RUNS 9
#define TREE_DEPTH 22
#define SPINE_LENGTH 4000000
#define YOUNG_TREE_DEPTH 17
#define WIDE_TREES 5400
#define WIDE_TREE_DEPTH 12
#define PRUNED_DEPTH 8
#define EMPTY_COLLECTIONS 10000

static int by_value(const void *left, const void *right) {
    uint64_t a = *(const uint64_t *)left;
    uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

static double median_ms(uint64_t ns[RUNS]) {
    qsort(ns, RUNS, sizeof *ns, by_value);
    uint64_t median = ns[RUNS / 2];
    return (double)median / 1e6;
}

static void build_tree(Rig *rig) {
    rig_build_tree(rig, TREE_DEPTH);
}

static void build_spine(Rig *rig, int side) {
    for (KerrWord i = 0; i < SPINE_LENGTH; i++) {
        rig->roots[1 - side] = rig_box(rig, i);
        rig->roots[side] = rig_object(rig, &rig_pair_info, rig->roots);
    }
    rig->roots[0] = rig->roots[side];
    rig->roots[1] = 0;
}

static void build_list(Rig *rig) {
    build_spine(rig, 1);
}

static void build_left_spine(Rig *rig) {
    build_spine(rig, 0);
}

static uint64_t time_marking(Rig *rig) {
    uint64_t before = kerr_gc_stats(rig->heap)->mark_ns;
    rig_collect(rig, KERR_GC_FULL);
    return kerr_gc_stats(rig->heap)->mark_ns - before;
}

static void compare_marking(const char *name, void (*build)(Rig *)) {
    Rig rigs[2];
    for (unsigned i = 0; i < 2; i++) {
        rig_open(&rigs[i], (KerrGcOptions){.workers = i + 1, .max_heap_bytes = 1024 * GC_MIB});
        build(&rigs[i]);
        rig_tenure(&rigs[i]);
    }
    uint64_t baseline[RUNS];
    uint64_t one[RUNS];
    uint64_t two[RUNS];
    for (int run = 0; run < RUNS; run++) {
        one[run] = time_marking(&rigs[0]);
        two[run] = time_marking(&rigs[1]);
        StackMarking marking = mark_with_stack(rigs[0].heap, rigs[0].roots[0]);
        baseline[run] = marking.ns;
        if (marking.words != rig_live_words(&rigs[0]) || marking.words != rig_live_words(&rigs[1]))
            kerr_panic(__func__, "the markers disagree about the %s", name);
    }
    printf("| %s | %zu | %.1f | %.1f | %.2f | %.1f | %.2f |\n", name,
           rig_live_words(&rigs[0]) * GC_WORD_BYTES / GC_MIB, median_ms(baseline), median_ms(one),
           median_ms(one) / median_ms(baseline), median_ms(two), median_ms(one) / median_ms(two));
    rig_close(&rigs[0]);
    rig_close(&rigs[1]);
}

/* An array of trees, in roots[2]. */
static void build_wide_heap(Rig *rig) {
    rig->roots[2] = rig_array(rig, WIDE_TREES);
    for (size_t i = 0; i < WIDE_TREES; i++) {
        rig_build_tree(rig, WIDE_TREE_DEPTH);
        kerr_write_field(rig->mutators, rig->roots[2], kerr_vector_payload(rig->roots[2]) + i,
                         rig->roots[0]);
    }
    rig->roots[0] = 0;
    rig_tenure(rig);
}

/* Cuts a small branch off every tree, so that a compaction has to move everything. */
static void prune(Rig *rig, unsigned branch) {
    for (size_t i = 0; i < WIDE_TREES; i++) {
        KerrWord *slot = kerr_vector_payload(rig->roots[2]) + i;
        for (int depth = 0; depth < PRUNED_DEPTH; depth++)
            slot = rig_fields(*slot) + (branch >> depth & 1);
        *slot = 0;
    }
}

static uint64_t time_collection(Rig *rig, KerrGcRequest request) {
    uint64_t start = kerr_now();
    rig_collect(rig, request);
    return kerr_now() - start;
}

static void compare_full_collections(void) {
    static const KerrGcRequest requests[] = {KERR_GC_FULL, KERR_GC_COMPACT};
    static const char *const names[] = {"Sweeping", "Compacting"};
    Rig rigs[2];
    for (unsigned i = 0; i < 2; i++) {
        rig_open(&rigs[i], (KerrGcOptions){.workers = i + 1, .max_heap_bytes = 4096 * GC_MIB});
        build_wide_heap(&rigs[i]);
    }
    uint64_t ns[2][2][RUNS];
    for (unsigned turn = 0; turn < 2 * RUNS; turn++) {
        for (int i = 0; i < 2; i++) {
            prune(&rigs[i], turn);
            ns[turn % 2][i][turn / 2] = time_collection(&rigs[i], requests[turn % 2]);
        }
    }
    if (rig_live_words(&rigs[0]) != rig_live_words(&rigs[1]))
        kerr_panic(__func__, "the collectors disagree about the wide heap");
    puts("| Full collection | MiB | One thread, ms | Two threads, ms | Speed-up |");
    puts("|---|---|---|---|---|");
    for (int kind = 0; kind < 2; kind++) {
        double one = median_ms(ns[kind][0]);
        double two = median_ms(ns[kind][1]);
        printf("| %s | %zu | %.0f | %.0f | %.2f |\n", names[kind],
               rig_live_words(&rigs[0]) * GC_WORD_BYTES / GC_MIB, one, two, one / two);
    }
    rig_close(&rigs[0]);
    rig_close(&rigs[1]);
}

/* Visits a tree as a program would. Returns the share of steps that go to the next address. */
static double walk_tree(KerrWord root) {
    KerrWord waiting[YOUNG_TREE_DEPTH + 2] = {root};
    KerrWord previous = root;
    size_t adjacent = 0;
    size_t nodes = 0;
    for (size_t depth = 1; depth > 0; nodes++) {
        KerrWord node = waiting[--depth];
        adjacent += node == previous + rig_pair_info.words * GC_WORD_BYTES;
        previous = node;
        if (rig_fields(node)[0]) {
            waiting[depth++] = rig_fields(node)[1];
            waiting[depth++] = rig_fields(node)[0];
        }
    }
    return (double)adjacent / (double)nodes;
}

static void compare_copying(unsigned workers) {
    static const char *const names[] = {"Clark", "Cheney"};
    Rig rigs[2];
    uint64_t copy[2][RUNS];
    uint64_t walk[2][RUNS];
    double in_order[2];
    for (int order = 0; order < 2; order++)
        rig_open(
            &rigs[order],
            (KerrGcOptions){.workers = workers, .copy_order = order, .nursery_bytes = 16 * GC_MIB});
    for (int turn = 0; turn < 2 * RUNS; turn++) {
        int order = turn % 2;
        Rig *rig = &rigs[order];
        rig_build_tree(rig, YOUNG_TREE_DEPTH);
        uint64_t start = kerr_now();
        rig_collect(rig, KERR_GC_AS_NEEDED);
        uint64_t middle = kerr_now();
        in_order[order] = walk_tree(rig->roots[0]);
        copy[order][turn / 2] = middle - start;
        walk[order][turn / 2] = kerr_now() - middle;
        rig->roots[0] = 0;
    }
    for (int order = 0; order < 2; order++) {
        printf("| %s | %u | %.2f | %.2f | %.2f |\n", names[order], workers, median_ms(copy[order]),
               median_ms(walk[order]), in_order[order]);
        rig_close(&rigs[order]);
    }
}

static void time_empty_collections(unsigned workers) {
    Rig rig;
    rig_open(&rig, (KerrGcOptions){.workers = workers});
    uint64_t start = kerr_now();
    for (int i = 0; i < EMPTY_COLLECTIONS; i++)
        rig_collect(&rig, KERR_GC_AS_NEEDED);
    printf("An empty young collection with %u nurseries: %.2f us\n", workers,
           (double)(kerr_now() - start) / EMPTY_COLLECTIONS / 1e3);
    rig_close(&rig);
}

static void compare_markers(void) {
    puts("| Marking | MiB | Mark stack, ms | Reversal, ms | Ratio | Two threads, ms | Speed-up |");
    puts("|---|---|---|---|---|---|---|");
    compare_marking("tree", build_tree);
    compare_marking("list", build_list);
    compare_marking("left spine", build_left_spine);
}

static void compare_copiers(void) {
    puts("| Copying a 6 MiB tree | Threads | Copy, ms | Walk, ms | Nodes in order |");
    puts("|---|---|---|---|---|");
    compare_copying(1);
    compare_copying(2);
    puts("");
    time_empty_collections(1);
    time_empty_collections(RIG_MAX_WORKERS);
}

/* With an argument, prints only that table. */
int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*print)(void);
    } tables[] = {{"marking", compare_markers},
                  {"full", compare_full_collections},
                  {"copying", compare_copiers}};
    bool found = false;
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        if (argc < 2 || strcmp(argv[1], tables[i].name) == 0) {
            tables[i].print();
            puts("");
            found = true;
        }
    }
    if (!found)
        fprintf(stderr, "usage: %s [marking|full|copying]\n", argv[0]);
    return !found;
}
