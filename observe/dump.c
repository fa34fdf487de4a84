#include "observe/dump.h"

#include "blackhole/chain.h"
#include "observe/report.h"

enum {
    MAX_TASKS = 100, /* besides the jobs */
    MAX_SITES = 6
};

typedef struct Dump {
    Sched *sched;
    size_t others;
} Dump;

static void print_state(const Sched *sched, Task *task) {
    static const char *const waits[] = {
        [WAIT_BLACKHOLE] = "waits for a value from ", [WAIT_MVAR] = "waits on an MVar",
        [WAIT_STM] = "waits to retry a transaction",  [WAIT_TIMER] = "sleeps",
        [WAIT_CALL] = "waits for input or output",    [WAIT_THROW] = "waits in throwTo"};
    if (kerr_task_is_waiting(task)) {
        fputs(waits[task->wait], stderr);
        const Task *owner = kerr_chain_next(task);
        if (owner)
            kerr_print_task(stderr, kerr_task_role(owner), owner->id);
        return;
    }
    for (unsigned i = 0; i < sched->options.workers; i++) {
        if (sched->workers[i].task == task) {
            fprintf(stderr, "runs on worker %u", i);
            return;
        }
    }
    fputs("is ready to run", stderr);
}

static void print_sites(const Task *task) {
    const KerrSite *previous = NULL;
    size_t count = 0;
    FrameCursor frames = kerr_frames_of(task);
    for (const KerrWord *frame; count < MAX_SITES && (frame = kerr_next_frame(&frames));) {
        const KerrSite *site = kerr_frame_site(frame);
        if (!site || !site->is_user || (previous && kerr_same_binding(site, previous)))
            continue;
        fputs("    in ", stderr);
        kerr_print_site(stderr, site);
        fputc('\n', stderr);
        previous = site;
        count++;
    }
}

static void print_task(void *context, KerrTaskRoots *roots) {
    Dump *dump = context;
    Task *task = kerr_task_of_roots(roots);
    if (!roots->stack || (!kerr_control(task)->job && ++dump->others > MAX_TASKS))
        return;
    fputs("  ", stderr);
    kerr_print_task(stderr, kerr_task_role(task), task->id);
    fputc(' ', stderr);
    print_state(dump->sched, task);
    fputc('\n', stderr);
    print_sites(task);
}

void kerr_dump_tasks(Worker *worker) {
    Dump dump = {.sched = worker->sched};
    fputs("Tasks:\n", stderr);
    kerr_gc_each_task(kerr_runtime_of(worker)->heap, print_task, &dump);
    if (dump.others > MAX_TASKS)
        fprintf(stderr, "  ... %zu more\n", dump.others - MAX_TASKS);
}
