// Opening and closing a runtime, its rules, and the jobs that concern it as a whole.

#include "api/api.h"
#include "reducer/driver.h"
#include "sched/world.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>

const char *kerr_status_text(KerrStatus status) {
    switch (status) {
    case KERR_OK:
        return "success";
    case KERR_ERROR_CYCLE:
        return "a node needs itself";
    case KERR_ERROR_MEMORY:
        return "out of memory";
    case KERR_ERROR_OPTIONS:
        return "unknown or bad runtime option";
    case KERR_ERROR_USAGE:
        return "a rule of kerr.h was broken";
    case KERR_ERROR_FORKED:
        return "the runtime belongs to the process that forked this one";
    }
    return "unknown status";
}

// The forks that lead to this process. It changes only in a child, which has one thread then.
static unsigned generation;

static void count_fork(void) {
    generation++;
}

static void watch_forks(void) {
    pthread_atfork(NULL, NULL, count_fork);
}

KerrStatus kerr_api_check_caller(const Kerr *kerr) {
    if (kerr->generation != generation) {
        return KERR_ERROR_FORKED;
    }
    return kerr_api_in_step() ? KERR_ERROR_USAGE : KERR_OK;
}

static bool is_for_whole_programs(const ProgramOptions *options) {
    return options->help || options->info || kerr_wants_stats(options) ||
           options->runtime.loop_graph != NULL;
}

static KerrStatus start_runtime(Kerr *kerr, const char *text) {
    ProgramOptions *options = &kerr->options;
    if (!kerr_parse_options(options, text, 0, NULL) || is_for_whole_programs(options) ||
        !kerr_observer_start(&kerr->observer, options)) {
        return KERR_ERROR_OPTIONS;
    }
    options->runtime.context = &kerr->observer;
    options->runtime.roots = kerr_api_visit_roots;
    return kerr_runtime_start(&options->runtime, &kerr->runtime) == 0 ? KERR_OK : KERR_ERROR_MEMORY;
}

KerrStatus kerr_open(const char *options, Kerr **result) {
    *result = NULL;
    Kerr *kerr = calloc(1, sizeof *kerr);
    if (kerr == NULL) {
        return KERR_ERROR_MEMORY;
    }
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, watch_forks);
    kerr->generation = generation;
    pthread_mutex_init(&kerr->lock, NULL);
    pthread_mutex_init(&kerr->cycles_lock, NULL);
    KerrStatus status = start_runtime(kerr, options);
    if (status == KERR_OK) {
        *result = kerr;
    } else {
        kerr_close(kerr);
    }
    return status;
}

void kerr_close(Kerr *kerr) {
    // In a child, anything may be half changed.
    if (kerr == NULL || kerr->generation != generation) {
        return;
    }
    if (kerr->runtime != NULL) {
        kerr_runtime_stop(kerr->runtime);
    }
    kerr_observer_finish(&kerr->observer, kerr->runtime);
    kerr_tally_clear(&kerr->observer.contention);
    if (kerr->runtime != NULL) {
        kerr_runtime_destroy(kerr->runtime);
    }
    for (Slab *slab = kerr->slabs, *next; slab != NULL; slab = next) {
        next = slab->next;
        free(slab);
    }
    for (KerrRule *rule = kerr->rules, *next; rule != NULL; rule = next) {
        next = rule->next;
        free(rule);
    }
    tdestroy(kerr->cycles, free);
    kerr_free_options(&kerr->options);
    pthread_mutex_destroy(&kerr->cycles_lock);
    pthread_mutex_destroy(&kerr->lock);
    free(kerr);
}

KerrStatus kerr_rule_new(Kerr *kerr, const char *name, KerrStepFunction *function, void *data,
                         const KerrRule **result) {
    *result = NULL;
    KerrStatus status = kerr_api_check_caller(kerr);
    if (status != KERR_OK) {
        return status;
    }
    if (name == NULL || function == NULL) {
        return KERR_ERROR_USAGE;
    }
    size_t name_bytes = strlen(name) + 1;
    KerrRule *rule = malloc(sizeof *rule + name_bytes);
    if (rule == NULL) {
        return KERR_ERROR_MEMORY;
    }
    *rule = (KerrRule){.info = {.code = kerr_api_enter_node,
                                KERR_LAYOUT(KERR_THUNK, 1, WORDS_OF(NodeThunk) - 2),
                                .site = &rule->site},
                       .site = {.name = rule->name},
                       .function = function,
                       .data = data};
    memcpy(rule->name, name, name_bytes);
    pthread_mutex_lock(&kerr->lock);
    rule->next = kerr->rules;
    kerr->rules = rule;
    pthread_mutex_unlock(&kerr->lock);
    *result = rule;
    return KERR_OK;
}

KerrStatus kerr_collect_garbage(Kerr *kerr) {
    KerrStatus status = kerr_api_flush(kerr, NULL);
    KerrJob job = {.start = kerr_prim_collect};
    if (status == KERR_OK && kerr_runtime_run(kerr->runtime, &job) != KERR_RETURNED) {
        status = KERR_ERROR_MEMORY;
    }
    return status;
}

typedef struct {
    KerrCounter counter;
    uint64_t count;
} Reading;

// Workers count without atomics, so the world stops for the reading.
static KERR_BLOCK(read_counter) {
    Reading *reading = (Reading *)r0;
    Worker *worker = kerr_save(w, sp, hp);
    const KerrRuntime *runtime = kerr_runtime_of(worker);
    kerr_world_stop(worker);
    // An exit may have come first. The caller, and with it the reading, is then gone.
    if (!kerr_sched_is_halting(worker->sched)) {
        WorkerCounts counts = kerr_runtime_counts(runtime);
        reading->count = reading->counter == KERR_COUNT_BLOCKS  ? counts.blocks
                         : reading->counter == KERR_COUNT_WAKES ? counts.wakes
                                                                : runtime->collections;
    }
    kerr_world_resume(worker);
    return kerr_leave();
}

KerrStatus kerr_counter(Kerr *kerr, KerrCounter counter, uint64_t *count) {
    *count = 0;
    KerrStatus status = kerr_api_check_caller(kerr);
    if (status != KERR_OK) {
        return status;
    }
    if ((unsigned)counter > KERR_COUNT_COLLECTIONS) {
        return KERR_ERROR_USAGE;
    }
    Reading reading = {.counter = counter};
    KerrJob job = {.start = read_counter, .context = &reading};
    if (kerr_runtime_run(kerr->runtime, &job) != KERR_RETURNED) {
        return KERR_ERROR_MEMORY;
    }
    *count = reading.count;
    return KERR_OK;
}
