/* Calls to C that may block, and calls back from it. See Note [Calls].
 *
 * A call is made in an errand, so on the carrier's own stack under every call scheme. Its outcome
 * goes into the task's record, since another thread may be moving the stack meanwhile. */
#include "reducer/eval.h"
#include "reducer/interrupt.h"
#include "reducer/tasks.h"
#include "sched/call.h"
#include "sched/turn.h"

#include <errno.h>
#include <string.h>

enum {
    BLOCKING_FRAME_WORDS = 5
};

/* The frame is a kerr_word_frame. */
static KerrWord *end_safe_call(Worker *worker, KerrWord *sp) {
    sp[1] = kerr_control(worker->task)->call_result;
    return sp;
}

static const WaitKind safe_call = {
    .name = WAIT_CALL, .waker = WAKER_OUTSIDE, .deaf_from = MASK_NONE, .resume = end_safe_call};

static const WaitKind interruptible_call = {.name = WAIT_CALL,
                                            .waker = WAKER_OUTSIDE,
                                            .deaf_from = MASK_UNINTERRUPTIBLE,
                                            .resume = end_safe_call};

/* The top frame is [header][stub], and r0 the WaitKind. */
static KERR_BLOCK(make_safe_call) {
    Worker *worker = kerr_save(w, sp, hp);
    Carrier *carrier = worker->carrier;
    TaskControl *control = kerr_control(worker->task);
    KerrForeignCall *stub = (KerrForeignCall *)sp[1];
    KerrWord args[KERR_MAX_ARGS];
    memcpy(args, w->args, w->arg_count * sizeof(KerrWord));
    kerr_wait_begin(worker, (const WaitKind *)r0);
    kerr_call_begin(worker);
    errno = control->saved_errno;
    control->call_result = stub(args);
    control->saved_errno = errno;
    kerr_call_end(carrier);
    return kerr_leave();
}

KerrNext kerr_safe_call(KerrForeignCall *stub, size_t count, int interruptible, KerrWorker *w,
                        KerrWord *sp, KerrWord *hp) {
    KERR_ASSERT(count <= KERR_MAX_ARGS, "the arguments fit");
    sp = kerr_push(w, sp, &kerr_word_frame);
    sp[1] = (KerrWord)stub;
    w->arg_count = count;
    const WaitKind *kind = interruptible ? &interruptible_call : &safe_call;
    return kerr_errand(make_safe_call, w, sp, hp, (KerrWord)kind);
}

/* After EINTR the frame stays, and makes the call again unless an exception is raised. */
static KerrWord *end_blocking_call(Worker *worker, KerrWord *sp) {
    if ((int64_t)kerr_control(worker->task)->call_result == -EINTR)
        return sp;
    sp += BLOCKING_FRAME_WORDS - kerr_word_frame.words;
    sp[0] = (KerrWord)&kerr_word_frame;
    return end_safe_call(worker, sp);
}

static const WaitKind blocking_call = {.name = WAIT_CALL,
                                       .waker = WAKER_OUTSIDE,
                                       .deaf_from = MASK_UNINTERRUPTIBLE,
                                       .resume = end_blocking_call};

static KERR_BLOCK(make_blocking_call) {
    Worker *worker = kerr_save(w, sp, hp);
    if (kerr_interrupt_is_due(worker->task, MASK_INTERRUPTIBLE))
        return kerr_bounce(kerr_take_interrupt, w, sp, hp, 0, 0, 0);
    Carrier *carrier = worker->carrier;
    TaskControl *control = kerr_control(worker->task);
    KerrBlockingCall *call = (KerrBlockingCall *)sp[1];
    const int64_t args[] = {(int64_t)sp[2], (int64_t)sp[3], (int64_t)sp[4]};
    kerr_wait_begin(worker, &blocking_call);
    kerr_call_begin(worker);
    control->call_result = (KerrWord)call(args[0], args[1], args[2]);
    kerr_call_end(carrier);
    return kerr_leave();
}

/* The code of [header][function][three arguments]. */
static KERR_BLOCK(start_blocking_call) {
    return kerr_errand(make_blocking_call, w, sp, hp, 0);
}

static const KerrInfo blocking_frame = {.code = start_blocking_call,
                                        KERR_LAYOUT(KERR_FRAME, 0, BLOCKING_FRAME_WORDS - 1)};

KerrNext kerr_blocking_call(KerrBlockingCall *call, KerrWorker *w, KerrWord *sp, KerrWord *hp,
                            int64_t a, int64_t b, int64_t c) {
    sp = kerr_push(w, sp, &blocking_frame);
    sp[1] = (KerrWord)call;
    sp[2] = (KerrWord)a;
    sp[3] = (KerrWord)b;
    sp[4] = (KerrWord)c;
    return kerr_errand(make_blocking_call, w, sp, hp, 0);
}

/* A carrier that still has its worker starts the job itself, and the runtime never lists it. */
static void run_bound_job(KerrRuntime *runtime, Carrier *carrier, KerrJob *job) {
    job->carrier = carrier;
    job->task = NULL;
    carrier->is_bound = true;
    Worker *worker = carrier->worker;
    if (worker)
        kerr_worker_take(worker, kerr_task_for_job(worker, job));
    else
        kerr_runtime_submit(runtime, job);
    kerr_carrier_run_bound_task(carrier);
    if (!worker)
        sem_destroy(&job->changed);
}

KerrOutcome kerr_runtime_call_back(KerrRuntime *runtime, KerrJob *job) {
    Carrier *carrier = kerr_this_carrier();
    if (!carrier)
        return kerr_runtime_run(runtime, job);
    if (!carrier->caller)
        kerr_panic(__func__, "C called Haskell from an unsafe foreign call; import it as safe");
    int errno_before = errno;
    OuterCall outer = kerr_call_suspend(carrier);
    run_bound_job(runtime, carrier, job);
    kerr_call_continue(carrier, outer);
    errno = errno_before;
    return job->outcome;
}
