/* Note [Unwinding]
 *
 * An exception pops frames up to a catch frame or the end of the task. Each thunk on the way is
 * settled, which wakes its waiters:
 *
 *   - A synchronous exception is the thunk's value, and is raised again at each demand.
 *   - An asynchronous one says nothing about the thunk. The frames above it are frozen into a new
 *     thunk, which puts them back on the stack of whoever needs the value next.
 *
 * Both allocate, so unwinding can stop at a safe point. It runs fully masked, so that no second
 * exception overtakes it; a catch frame knows the mask to go on with. */
#include "reducer/raise.h"

#include "blackhole/blackhole.h"
#include "reducer/eval.h"
#include "reducer/fault.h"
#include "reducer/freeze.h"
#include "reducer/interrupt.h"
#include "reducer/tasks.h"

enum {
    CATCH_FRAME_WORDS = 3,
    FAILED_THUNK_WORDS = 4
};

static KERR_BLOCK(pop_catch) {
    KERR_RETURN(w, sp + CATCH_FRAME_WORDS, hp, r0, r1, r2);
}

/* [header][handler][mask] */
static const KerrInfo catch_frame = {.code = pop_catch, KERR_LAYOUT(KERR_FRAME, 1, 1)};

/* The same, but an asynchronous exception passes it, and its handler is not masked. */
static const KerrInfo synchronous_catch_frame = {.code = pop_catch, KERR_LAYOUT(KERR_FRAME, 1, 1)};

static inline KerrWord *push_catch(KerrWorker *w, KerrWord *sp, const KerrInfo *frame,
                                   KerrWord handler) {
    sp = kerr_push(w, sp, frame);
    sp[1] = handler;
    sp[2] = kerr_worker(w)->task->mask;
    return sp;
}

KERR_BLOCK(kerr_prim_catch) {
    sp = push_catch(w, sp, &catch_frame, r1);
    KERR_JUMP(kerr_apply1, w, sp, hp, r0, 0, 0);
}

KERR_BLOCK(kerr_prim_catch_synchronous) {
    sp = push_catch(w, sp, &synchronous_catch_frame, r1);
    KERR_JUMP(kerr_apply1, w, sp, hp, r0, 0, 0);
}

static KERR_BLOCK(restore_mask) {
    Task *task = kerr_worker(w)->task;
    task->mask = (TaskMask)sp[1];
    if (!kerr_interrupt_is_due(task, MASK_NONE))
        KERR_RETURN(w, sp + 2, hp, r0, r1, r2);
    sp[0] = (KerrWord)&kerr_pointer_frame;
    sp[1] = r0;
    KERR_JUMP(kerr_take_interrupt, w, sp, hp, 0, 0, 0);
}

/* [header][mask] */
static const KerrInfo mask_frame = {.code = restore_mask, KERR_LAYOUT(KERR_FRAME, 0, 1)};

/* A second mask frame in a row would be undone at once by the first, so a loop that masks in
 * tail position needs no stack. */
static KerrWord *change_mask(KerrWorker *w, KerrWord *sp, TaskMask mask) {
    Task *task = kerr_worker(w)->task;
    if (task->mask != mask && kerr_frame_info(sp) != &mask_frame) {
        sp = kerr_push(w, sp, &mask_frame);
        sp[1] = task->mask;
    }
    task->mask = mask;
    return sp;
}

KERR_BLOCK(kerr_prim_with_mask) {
    sp = change_mask(w, sp, (TaskMask)r0);
    if (!kerr_interrupt_is_due(kerr_worker(w)->task, MASK_NONE))
        KERR_JUMP(kerr_apply1, w, sp, hp, r1, 0, 0);
    sp = kerr_push(w, sp, &kerr_action_frame);
    sp[1] = r1;
    KERR_JUMP(kerr_take_interrupt, w, sp, hp, 0, 0, 0);
}

int64_t kerr_prim_mask_state(KerrWorker *w) {
    return kerr_worker(w)->task->mask;
}

static KerrNext enter_handler(KerrWorker *w, KerrWord *sp, KerrWord *hp, KerrWord exception) {
    KerrWord handler = sp[1];
    TaskMask mask = (TaskMask)sp[2];
    kerr_worker(w)->task->mask = mask;
    bool masks = mask == MASK_NONE && kerr_frame_info(sp) == &catch_frame;
    sp = change_mask(w, sp + CATCH_FRAME_WORDS, masks ? MASK_INTERRUPTIBLE : mask);
    return kerr_bounce(kerr_apply2, w, sp, hp, handler, exception, 0);
}

static KerrBlock unwind;

static KERR_BLOCK(raise_again) {
    const KerrWord *thunk = (const KerrWord *)r0;
    Task *task = kerr_worker(w)->task;
    if (thunk[2])
        task->roots.slots[SLOT_FAULT] = thunk[2];
    kerr_control(task)->failed_in = (const KerrSite *)thunk[3];
    KERR_JUMP(unwind, w, sp, hp, thunk[1], 0, false);
}

const KerrInfo kerr_failed_thunk = {.code = raise_again, KERR_LAYOUT(KERR_THUNK, 2, 1)};

/* The steps below return false, having changed nothing that matters, if the heap is full. */
typedef struct Unwinding {
    KerrWorker *w;
    KerrWord *hp;
    KerrWord exception;
    bool resumable;
    KerrWord saved; /* the frames frozen so far if it is resumable; if not, a failed thunk; or 0 */
} Unwinding;

static bool freeze_frame(Unwinding *state, const KerrWord *frame) {
    KerrWord frames = kerr_freeze_frame(state->w, &state->hp, frame, state->saved);
    if (frames)
        state->saved = frames;
    return frames != 0;
}

/* The frames below go on from forcing the frozen thunk. */
static bool freeze_thunk(Unwinding *state, const KerrWord *frame) {
    KerrWord frozen = kerr_frozen_thunk(state->w, &state->hp, state->saved);
    const KerrWord force[] = {(KerrWord)&kerr_force_frame, frozen};
    KerrWord frames = frozen ? kerr_freeze_frame(state->w, &state->hp, force, 0) : 0;
    if (!frames)
        return false;
    state->saved = frames;
    kerr_thunk_settle(kerr_worker(state->w), frame, KERR_ALIAS | frozen);
    return true;
}

static bool fail_thunk(Unwinding *state, const KerrWord *frame) {
    Worker *worker = kerr_worker(state->w);
    KerrWord fault = worker->task->roots.slots[SLOT_FAULT];
    KerrWord site = (KerrWord)kerr_control(worker->task)->failed_in;
    const KerrWord *last = (const KerrWord *)state->saved;
    if (!last || last[2] != fault || last[3] != site) {
        KerrWord *failed = kerr_allocate(state->w, &state->hp, FAILED_THUNK_WORDS);
        if (!failed)
            return false;
        failed[0] = (KerrWord)&kerr_failed_thunk;
        failed[1] = state->exception;
        failed[2] = fault;
        failed[3] = site;
        state->saved = (KerrWord)failed;
    }
    kerr_thunk_settle(worker, frame, KERR_ALIAS | state->saved);
    return true;
}

static bool pass_frame(Unwinding *state, const KerrWord *frame) {
    const KerrSite *site = kerr_frame_site(frame);
    Task *task = kerr_worker(state->w)->task;
    if (!kerr_control(task)->failed_in && site && site->is_user)
        kerr_control(task)->failed_in = site;
    if (!kerr_fault_pass(state->w, &state->hp, site))
        return false;
    if (kerr_frame_info(frame) == &kerr_update_frame)
        return state->resumable ? freeze_thunk(state, frame) : fail_thunk(state, frame);
    return !state->resumable || freeze_frame(state, frame);
}

/* r0 is the exception, r1 is Unwinding.saved, and r2 says whether it is resumable. */
static KERR_BLOCK(unwind) {
    Worker *worker = kerr_worker(w);
    worker->task->mask = MASK_UNINTERRUPTIBLE;
    Unwinding state = {.w = w, .hp = hp, .exception = r0, .saved = r1, .resumable = r2};
    for (;;) {
        const KerrInfo *info = kerr_frame_info(sp);
        if (info == &catch_frame || (info == &synchronous_catch_frame && !state.resumable))
            return enter_handler(w, sp, state.hp, r0);
        if (info == &kerr_end_frame)
            return kerr_task_end(kerr_save(w, sp, state.hp), KERR_RAISED, r0);
        if (info == &kerr_underflow_frame)
            sp = kerr_stack_underflow(worker);
        else if (pass_frame(&state, sp))
            sp += kerr_frame_words(sp);
        else
            return kerr_restart(unwind, KERR_POINTER(0) | KERR_POINTER(1), w, sp, state.hp, r0,
                                state.saved, r2);
    }
}

KERR_BLOCK(kerr_prim_raise) {
    kerr_control(kerr_worker(w)->task)->failed_in = NULL;
    KERR_JUMP(unwind, w, sp, hp, r0, 0, false);
}

KERR_BLOCK(kerr_raise_async) {
    kerr_control(kerr_worker(w)->task)->failed_in = NULL;
    KERR_JUMP(unwind, w, sp, hp, r0, 0, true);
}
