/* A compiled program's process: its options, its signals, its one job, and its exit status. */
#include "gc/refs.h"
#include "observe/dump.h"
#include "observe/messages.h"
#include "observe/stats.h"
#include "reducer/collect.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

/* Static, for the signal handler. The runtime is left for the end of the process to free. */
static ProgramOptions options;
static Observer observer;
static KerrRuntime *runtime;
static KerrJob main_job;
static atomic_uint signalled_chores;
static bool was_interrupted;

static void on_signal(int number) {
    atomic_fetch_or(&signalled_chores, number == SIGINT ? CHORE_INTERRUPT : CHORE_INSPECT);
    sem_post(&main_job.changed);
}

/* A second Ctrl-C ends the program at once, whatever it made of the first. */
static void handle_signals(void) {
    sigaction(SIGINT, &(struct sigaction){.sa_handler = on_signal, .sa_flags = SA_RESETHAND}, NULL);
    sigaction(SIGQUIT, &(struct sigaction){.sa_handler = on_signal}, NULL);
}

static KERR_BLOCK(start_main) {
    KERR_JUMP(kerr_apply1, w, sp, hp, ((const KerrProgram *)r0)->main, 0, 0);
}

static KerrOutcome run_main(const KerrProgram *program) {
    main_job = (KerrJob){.start = start_main, .context = (void *)program};
    sigset_t handled, before;
    sigemptyset(&handled);
    sigaddset(&handled, SIGINT);
    sigaddset(&handled, SIGQUIT);
    /* The handler needs the job, and the job may print at once that it is ready for signals. */
    pthread_sigmask(SIG_BLOCK, &handled, &before);
    if (!options.leave_signals)
        handle_signals();
    kerr_runtime_submit(runtime, &main_job);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    for (;;) {
        KerrOutcome outcome = kerr_runtime_wait(runtime, &main_job);
        if (outcome != KERR_PENDING)
            return outcome;
        unsigned chores = atomic_exchange(&signalled_chores, 0);
        was_interrupted |= (chores & CHORE_INTERRUPT) != 0;
        if (chores)
            kerr_sched_post_chore(runtime->sched, (Chore)chores);
    }
}

static int status_of(KerrOutcome outcome) {
    if (outcome == KERR_RETURNED)
        return EXIT_SUCCESS;
    if (runtime->out_of_memory) {
        kerr_report_heap_overflow(runtime);
        return HEAP_OVERFLOW_STATUS;
    }
    if (outcome == KERR_HALTED)
        return runtime->exit_status;
    if (was_interrupted)
        return -SIGINT;
    /* The library handles every exception, so this one came before it or in its handler. */
    fprintf(stderr, "%s: an exception was raised that could not be reported\n",
            kerr_program_name(&options.runtime));
    return EXIT_FAILURE;
}

/* Shells stop a script only if its child died of the signal. */
static int die_by_signal(int number) {
    signal(number, SIG_DFL);
    raise(number);
    return 128 + number;
}

int kerr_main(int argc, char **argv, const KerrProgram *program) {
    bool parsed = kerr_parse_options(&options, program->rts_options, argc, argv);
    const char *name = kerr_program_name(&options.runtime);
    if (!parsed) {
        fprintf(stderr, "%s: %s\n%s: +RTS --help lists the options.\n", name, options.error, name);
        return EXIT_FAILURE;
    }
    if (options.help) {
        kerr_print_option_help(stdout);
        return EXIT_SUCCESS;
    }
    if (options.info) {
        kerr_print_runtime_info(stdout);
        return EXIT_SUCCESS;
    }
    options.runtime.gc.largest_allocation = program->largest_allocation;
    options.runtime.inspect = kerr_dump_tasks;
    options.runtime.calls = program->calls;
    if (!kerr_observer_start(&observer, &options))
        return EXIT_FAILURE;
    signal(SIGPIPE, SIG_IGN);
    int error = kerr_runtime_start(&options.runtime, &runtime);
    if (error) {
        fprintf(stderr, "%s: cannot start the runtime: %s\n", name, strerror(error));
        return EXIT_FAILURE;
    }
    KerrOutcome outcome = run_main(program);
    kerr_runtime_stop(runtime);
    kerr_gc_end_refs(runtime->heap);
    int status = status_of(outcome);
    kerr_observer_finish(&observer, runtime);
    kerr_report_stats(runtime, &observer);
    return status < 0 ? die_by_signal(-status) : status;
}
