#include "reducer/fault.h"

#include "reducer/raise.h"

#include <stdlib.h>
#include <string.h>

typedef struct Fault {
    KerrWord header;
    KerrWord cycle; /* bytes, or 0 */
    KerrWord inner; /* the fault before `site` was added, or 0 */
    KerrWord kind;
    const char *wait_place;
    const KerrSite *site;
    KerrWord depth;   /* sites in the trail */
    KerrWord skipped; /* sites between this one and the inner fault's */
} Fault;

enum {
    FAULT_WORDS = sizeof(Fault) / sizeof(KerrWord),
    EXCEPTION_WORDS = 3
};

static const KerrInfo fault_info = {KERR_LAYOUT(KERR_CONSTRUCTOR, 2, FAULT_WORDS - 3)};

static const Fault *as_fault(KerrWord fault) {
    return (const Fault *)kerr_untag(fault);
}

static KERR_BLOCK(make_exception) {
    const KerrWord *thunk = (const KerrWord *)r0;
    KERR_JUMP(kerr_apply1, w, sp, hp, thunk[1], thunk[2], 0);
}

/* [header][maker][fault] */
static const KerrInfo exception_thunk = {.code = make_exception, KERR_LAYOUT(KERR_THUNK, 2, 0)};

/* r1 is the cycle's bytes or 0. An overflow would come again if the work were resumed, and so
 * would a cycle: those stay in the thunks that they unwind. */
static KERR_BLOCK(raise_with_cycle) {
    KerrWord *object = kerr_allocate(w, &hp, FAULT_WORDS + EXCEPTION_WORDS);
    if (!object)
        return kerr_restart(raise_with_cycle, KERR_POINTER(1), w, sp, hp, r0, r1, 0);
    Worker *worker = kerr_worker(w);
    *(Fault *)object = (Fault){(KerrWord)&fault_info, .cycle = r1, .kind = r0,
                               .wait_place = kerr_control(worker->task)->wait_place};
    KerrWord fault = (KerrWord)object + KERR_TAG_VALUE;
    worker->task->roots.slots[SLOT_FAULT] = fault;

    KerrWord maker = kerr_runtime_of(worker)->fault_maker;
    KerrWord *exception = object + FAULT_WORDS;
    exception[0] = (KerrWord)&exception_thunk;
    exception[1] = maker;
    exception[2] = fault;
    bool resumable = kerr_fault_is_stuck((FaultKind)r0) || r0 == FAULT_INTERRUPT;
    return kerr_bounce(resumable ? kerr_raise_async : kerr_prim_raise, w, sp, hp,
                       maker ? (KerrWord)exception : fault, 0, 0);
}

KERR_BLOCK(kerr_raise_fault) {
    Task *task = kerr_worker(w)->task;
    task->mask = MASK_UNINTERRUPTIBLE; /* see Note [Unwinding] */
    if (r0 != FAULT_LOOP)
        return kerr_bounce(raise_with_cycle, w, sp, hp, r0, 0, 0);
    KerrWord *bytes = kerr_allocate(w, &hp, kerr_bytes_words(kerr_node(task)->cycle->bytes));
    if (!bytes)
        return kerr_restart(kerr_raise_fault, 0, w, sp, hp, r0, 0, 0);
    bytes[0] = (KerrWord)&kerr_bytes_info;
    bytes[1] = kerr_node(task)->cycle->bytes;
    memcpy(bytes + KERR_VECTOR_HEADER_WORDS, kerr_node(task)->cycle, kerr_node(task)->cycle->bytes);
    free(kerr_node(task)->cycle);
    kerr_node(task)->cycle = NULL;
    return kerr_bounce(raise_with_cycle, w, sp, hp, r0, (KerrWord)bytes + KERR_TAG_VALUE, 0);
}

static bool belongs_in_trail(KerrWord fault, const KerrSite *site) {
    if (!fault || !site || !site->is_user)
        return false;
    const Fault *last = as_fault(fault);
    if (last->kind != FAULT_LOOP && !kerr_fault_is_stuck((FaultKind)last->kind))
        return false;
    if (last->site)
        return !kerr_same_binding(last->site, site);
    return !last->cycle || !kerr_cycle_names(kerr_fault_cycle(fault), site);
}

/* A full trail keeps its innermost sites, and replaces its outermost. */
bool kerr_fault_pass(KerrWorker *w, KerrWord **hp, const KerrSite *site) {
    KerrWord *slot = &kerr_worker(w)->task->roots.slots[SLOT_FAULT];
    if (!belongs_in_trail(*slot, site))
        return true;
    Fault *fault = (Fault *)kerr_allocate(w, hp, FAULT_WORDS);
    if (!fault)
        return false;
    *fault = *as_fault(*slot);
    fault->site = site;
    if (fault->depth == MAX_TRAIL) {
        fault->skipped++;
    } else {
        fault->inner = *slot;
        fault->depth++;
    }
    *slot = (KerrWord)fault + KERR_TAG_VALUE;
    return true;
}

bool kerr_is_fault(KerrWord pointer) {
    return kerr_tag(pointer) && kerr_value_info(pointer) == &fault_info;
}

FaultKind kerr_fault_kind(KerrWord fault) {
    return (FaultKind)as_fault(fault)->kind;
}

const Cycle *kerr_fault_cycle(KerrWord fault) {
    KerrWord bytes = as_fault(fault)->cycle;
    return bytes ? (const Cycle *)kerr_vector_payload(bytes) : NULL;
}

const char *kerr_fault_wait_place(KerrWord fault) {
    return as_fault(fault)->wait_place;
}

Trail kerr_fault_trail(KerrWord fault, const Task *task) {
    Trail trail = {.skipped = as_fault(fault)->skipped, .task = task->id};
    trail.role = kerr_task_role(task);
    for (; as_fault(fault)->site; fault = as_fault(fault)->inner)
        trail.sites[trail.count++] = as_fault(fault)->site;
    return trail;
}
