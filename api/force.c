// Forcing nodes from outside: one job for each, and its outcome as a KerrResult.

#include "api/api.h"
#include "reducer/fault.h"

#include <search.h>
#include <stdlib.h>

typedef struct {
    KerrJob job;
    Kerr *kerr;
    const KerrNode *node;
    KerrResult *result;
    KerrNode *field; // If not NULL, it is to hold this field of the value:
    size_t field_index;
} Demand;

// Every task of a long cycle gets the same report, so each is copied out of the heap only once.
typedef struct {
    uint64_t serial;
    size_t length;
    KerrCycleLink links[];
} KnownCycle;

static int compare_cycles(const void *left, const void *right) {
    uint64_t a = ((const KnownCycle *)left)->serial;
    uint64_t b = ((const KnownCycle *)right)->serial;
    return (a > b) - (a < b);
}

// The only frames with sites are the update frames of nodes, and their sites are in their rules.
static KnownCycle *copy_cycle(const Cycle *cycle) {
    KnownCycle *known = malloc(sizeof *known + cycle->step_count * sizeof(KerrCycleLink));
    if (known == NULL) {
        return NULL;
    }
    *known = (KnownCycle){.serial = cycle->serial};
    for (const CycleStep *step = cycle->steps; step < cycle->steps + cycle->step_count; step++) {
        if (step->site != NULL) {
            const KerrRule *rule =
                (const void *)((const char *)step->site - offsetof(KerrRule, site));
            known->links[known->length++] = (KerrCycleLink){rule->name, rule->data, step->task};
        }
    }
    return known;
}

static const KnownCycle *know_cycle_locked(Kerr *kerr, const Cycle *cycle) {
    KnownCycle key = {.serial = cycle->serial};
    KnownCycle **found = tfind(&key, &kerr->cycles, compare_cycles);
    if (found != NULL) {
        return *found;
    }
    KnownCycle *known = copy_cycle(cycle);
    if (known != NULL && tsearch(known, &kerr->cycles, compare_cycles) == NULL) {
        free(known);
        return NULL;
    }
    return known;
}

// Leaves the status as KERR_ERROR_MEMORY for the other faults, which are the overflows.
static void record_exception(const Demand *demand, KerrWord exception) {
    if (!kerr_is_fault(exception)) {
        demand->result->status = KERR_ERROR_USAGE;
    } else if (kerr_fault_kind(exception) == FAULT_LOOP) {
        pthread_mutex_lock(&demand->kerr->cycles_lock);
        const KnownCycle *known = know_cycle_locked(demand->kerr, kerr_fault_cycle(exception));
        pthread_mutex_unlock(&demand->kerr->cycles_lock);
        if (known != NULL) {
            *demand->result = (KerrResult){
                .status = KERR_ERROR_CYCLE, .cycle = known->links, .cycle_length = known->length};
        }
    }
}

static void record_value(const Demand *demand, const NodeValue *value) {
    size_t count = kerr_api_length(value->fields);
    *demand->result =
        (KerrResult){.status = KERR_OK, .number = value->number, .field_count = count};
    if (demand->field == NULL) {
        return;
    }
    size_t index = demand->field_index;
    demand->field->root = index < count ? kerr_vector_payload(value->fields)[index] : 0;
    if (demand->field->root == 0) {
        demand->result->status = KERR_ERROR_USAGE;
    }
}

static void finish_demand(KerrJob *job, Worker *worker, KerrOutcome outcome, KerrWord result) {
    (void)worker;
    if (outcome == KERR_RETURNED) {
        record_value(job->context, (const NodeValue *)kerr_untag(result));
    } else {
        record_exception(job->context, result);
    }
}

static KERR_BLOCK(start_demand) {
    return kerr_bounce(kerr_force, w, sp, hp, ((const Demand *)r0)->node->root, 0, 0);
}

// A runtime that runs out of memory halts without finishing its jobs, so that is the default.
static void submit(Demand *demand) {
    *demand->result = (KerrResult){.status = KERR_ERROR_MEMORY};
    demand->job = (KerrJob){.start = start_demand, .context = demand, .finish = finish_demand};
    kerr_runtime_submit(demand->kerr->runtime, &demand->job);
}

static KerrStatus await(Demand *demand) {
    while (kerr_runtime_wait(demand->kerr->runtime, &demand->job) == KERR_PENDING) {
    }
    sem_destroy(&demand->job.changed);
    return demand->result->status;
}

static KerrStatus fail_all(KerrResult *results, size_t count, KerrStatus status) {
    for (size_t i = 0; i < count; i++) {
        results[i] = (KerrResult){.status = status};
    }
    return status;
}

KerrStatus kerr_node_force(Kerr *kerr, KerrNode *const *nodes, size_t count, KerrResult *results) {
    for (size_t i = 0; i < count; i++) {
        if (nodes[i] == NULL) {
            return fail_all(results, count, KERR_ERROR_USAGE);
        }
    }
    KerrStatus status = kerr_api_flush(kerr, NULL);
    if (status != KERR_OK || count == 0) {
        return fail_all(results, count, status);
    }
    Demand *demands = calloc(count, sizeof *demands);
    if (demands == NULL) {
        return fail_all(results, count, KERR_ERROR_MEMORY);
    }
    for (size_t i = 0; i < count; i++) {
        demands[i] = (Demand){.kerr = kerr, .node = nodes[i], .result = &results[i]};
        submit(&demands[i]);
    }
    for (size_t i = 0; i < count; i++) {
        KerrStatus own = await(&demands[i]);
        status = status == KERR_OK ? own : status;
    }
    free(demands);
    return status;
}

KerrStatus kerr_node_field(Kerr *kerr, KerrNode *node, size_t index, KerrNode **field) {
    *field = NULL;
    KerrResult result;
    Demand demand = {.kerr = kerr, .node = node, .result = &result, .field_index = index};
    KerrStatus status = node != NULL ? kerr_api_flush(kerr, &demand.field) : KERR_ERROR_USAGE;
    if (status != KERR_OK) {
        return status;
    }
    submit(&demand);
    status = await(&demand);
    if (status == KERR_OK) {
        *field = demand.field;
    } else {
        kerr_node_release(kerr, demand.field);
    }
    return status;
}
