/* What a program can ask of the runtime as a whole: its settings, its faults, and its end. */
#include "observe/messages.h"
#include "sched/world.h"

static const KerrRuntimeOptions *options_of(KerrWorker *w) {
    return &kerr_runtime_of(kerr_worker(w))->options;
}

int64_t kerr_prim_processor_count(void) {
    return kerr_usable_cores();
}

int64_t kerr_prim_argument_count(KerrWorker *w) {
    return options_of(w)->argc;
}

int64_t kerr_prim_argument(KerrWorker *w, int64_t index) {
    return (int64_t)(intptr_t)options_of(w)->argv[index];
}

static KERR_BLOCK(exit_now) {
    Worker *worker = kerr_save(w, sp, hp);
    worker->task->pinned = true;
    kerr_world_stop(worker);
    kerr_runtime_exit(kerr_runtime_of(worker), (int)r0);
    kerr_world_resume(worker);
    return kerr_leave();
}

KERR_BLOCK(kerr_prim_exit) {
    return kerr_errand(exit_now, w, sp, hp, r0);
}

void kerr_prim_set_fault_maker(KerrWorker *w, KerrWord maker) {
    kerr_runtime_of(kerr_worker(w))->fault_maker = maker;
}

int64_t kerr_prim_fault_kind(KerrWord fault) {
    return kerr_fault_kind(fault) - FAULT_LOOP;
}

void kerr_prim_report_fault(KerrWorker *w, int64_t kind) {
    Worker *worker = kerr_worker(w);
    kerr_report_fault(kerr_runtime_of(worker), worker->task, (FaultKind)(kind + FAULT_LOOP));
}

void kerr_prim_report_failed_site(KerrWorker *w) {
    kerr_report_failed_site(kerr_worker(w)->task);
}
