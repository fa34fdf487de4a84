#include "reducer/waits.h"

#include "reducer/eval.h"
#include "reducer/interrupt.h"

#include <errno.h>
#include <stdlib.h>

enum {
    CALL_FRAME_WORDS = 5
};

/* The code of [header][deadline]. */
static KERR_BLOCK(sleep_until) {
    Worker *worker = kerr_save(w, sp, hp);
    if (kerr_interrupt_is_due(worker->task, MASK_INTERRUPTIBLE))
        return kerr_bounce(kerr_take_interrupt, w, sp, hp, 0, 0, 0);
    if (kerr_now() >= sp[1])
        return kerr_bounce(kerr_frame_info(sp + 2)->code, w, sp + 2, hp, 0, 0, 0);
    kerr_task_announce_wait(worker->task, WAIT_TIMER);
    kerr_sched_set_timer(worker->sched, worker->task, sp[1]);
    return kerr_leave();
}

static const KerrInfo sleep_frame = {.code = sleep_until, KERR_LAYOUT(KERR_FRAME, 0, 1)};

KERR_BLOCK(kerr_prim_delay) {
    const uint64_t longest = INT64_MAX / NS_PER_US / 2; /* over a century */
    uint64_t microseconds = (int64_t)r0 < 0 ? 0 : r0;
    sp = kerr_push(w, sp, &sleep_frame);
    sp[1] = kerr_now() + (microseconds < longest ? microseconds : longest) * NS_PER_US;
    KERR_JUMP(sleep_until, w, sp, hp, 0, 0, 0);
}

/* The code of [header][function][three arguments]. */
static KERR_BLOCK(start_call) {
    Worker *worker = kerr_save(w, sp, hp);
    Task *task = worker->task;
    if (kerr_interrupt_is_due(task, MASK_INTERRUPTIBLE))
        return kerr_bounce(kerr_take_interrupt, w, sp, hp, 0, 0, 0);
    task->call = kerr_must_allocate(sizeof *task->call);
    *task->call = (BlockingCall){.function = (KerrBlockingCall *)sp[1],
                                 .arguments = {(int64_t)sp[2], (int64_t)sp[3], (int64_t)sp[4]}};
    kerr_task_announce_wait(task, WAIT_CALL);
    kerr_blocking_start(worker->sched, task);
    return kerr_leave();
}

static const KerrInfo call_frame = {.code = start_call,
                                    KERR_LAYOUT(KERR_FRAME, 0, CALL_FRAME_WORDS - 1)};

KerrNext kerr_blocking_call(KerrBlockingCall *call, KerrWorker *w, KerrWord *sp, KerrWord *hp,
                            int64_t a, int64_t b, int64_t c) {
    sp = kerr_push(w, sp, &call_frame);
    sp[1] = (KerrWord)call;
    sp[2] = (KerrWord)a;
    sp[3] = (KerrWord)b;
    sp[4] = (KerrWord)c;
    return kerr_bounce(start_call, w, sp, hp, 0, 0, 0);
}

static KerrWord *end_call(Task *task, KerrWord *sp) {
    int64_t result = task->call->result;
    free(task->call);
    task->call = NULL;
    if (result == -EINTR)
        return sp;
    sp += CALL_FRAME_WORDS - kerr_word_frame.words;
    sp[0] = (KerrWord)&kerr_word_frame;
    sp[1] = (KerrWord)result;
    return sp;
}

KerrWord *kerr_end_wait(Worker *worker, KerrWord *sp) {
    Task *task = worker->task;
    TaskWait wait = task->wait;
    task->wait = WAIT_NONE;
    if (wait == WAIT_MVAR)
        atomic_fetch_sub(&worker->sched->mvar_waiters, 1);
    if (wait == WAIT_CALL)
        return end_call(task, sp);
    return wait == WAIT_THROW ? kerr_end_throw(task, sp) : sp;
}
