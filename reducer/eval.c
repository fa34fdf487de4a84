/* Entering and updating thunks. See Note [Blackholes] and Note [Biased claims]. */
#include "reducer/eval.h"

#include "blackhole/blackhole.h"
#include "reducer/raise.h"

#include <string.h>

static SLOW_PATH KERR_BLOCK(update_shared) {
    kerr_thunk_settle(kerr_worker(w), sp, r0);
    sp += UPDATE_FRAME_WORDS;
    KERR_RETURN(w, sp, hp, r0, 0, 0);
}

/* A biased thunk is young and has no waiters, so one check stands for both barriers. */
static KERR_BLOCK(update) {
    KerrWord thunk = sp[1];
    if (KERR_UNLIKELY(!kerr_bias_is_mine(w, thunk)))
        KERR_JUMP(update_shared, w, sp, hp, r0, r1, r2);
    KERR_STORE((KerrWord *)thunk, r0, RELEASE);
    sp += UPDATE_FRAME_WORDS;
    KERR_RETURN(w, sp, hp, r0, r1, r2);
}

const KerrInfo kerr_update_frame = {.code = update, KERR_LAYOUT(KERR_UPDATE_FRAME, 1, 1)};

static inline KerrWord *push_update(KerrWord *sp, KerrWord thunk, KerrWord info) {
    sp -= UPDATE_FRAME_WORDS;
    sp[0] = (KerrWord)&kerr_update_frame;
    sp[1] = thunk;
    sp[2] = info;
    return sp;
}

static inline bool can_enter(KerrWorker *w, const KerrWord *sp, const KerrWord *hp) {
    return !kerr_stack_full(w, sp - UPDATE_FRAME_WORDS) && !kerr_heap_full(w, hp);
}

/* Whatever stands in the way, the task comes back to force the thunk again. */
static SLOW_PATH KERR_BLOCK(eval_obstructed) {
    bool had_room = can_enter(w, sp, hp);
    sp = kerr_stack_reserve(w, sp, UPDATE_FRAME_WORDS);
    sp = kerr_push(w, sp, &kerr_force_frame);
    sp[1] = r0;
    Worker *worker = kerr_save(w, sp, hp);
    if (had_room)
        kerr_thunk_contest(worker, r0);
    return kerr_leave();
}

static SLOW_PATH KERR_BLOCK(eval_shared) {
    KerrWord header = kerr_thunk_header(r0);
    if (kerr_header_is_value(header))
        KERR_RETURN(w, sp, hp, header, 0, 0);
    if (kerr_header_is_alias(header)) {
        KerrWord target = kerr_header_payload(header);
        KERR_JUMP(eval_shared, w, sp, hp, target, 0, 0);
    }
    if (header == (KerrWord)&kerr_failed_thunk)
        KERR_JUMP(kerr_failed_thunk.code, w, sp, hp, r0, 0, 0);
    if (!kerr_header_is_unclaimed(header) || !can_enter(w, sp, hp) ||
        !kerr_thunk_claim(kerr_worker(w), r0, header))
        return kerr_errand(eval_obstructed, w, sp, hp, r0);
    sp = push_update(sp, r0, header);
    KERR_JUMP(((const KerrInfo *)header)->code, w, sp, hp, r0, 0, 0);
}

KERR_BLOCK(kerr_eval) {
    KerrWord header = kerr_thunk_header(r0);
    if (kerr_header_is_value(header))
        KERR_RETURN(w, sp, hp, header, r1, r2);
    if (KERR_UNLIKELY((intptr_t)header < 0) || KERR_UNLIKELY(!kerr_bias_is_mine(w, r0)) ||
        KERR_UNLIKELY(!can_enter(w, sp, hp)))
        KERR_JUMP(eval_shared, w, sp, hp, r0, r1, r2);
    KERR_STORE((KerrWord *)r0, w->signature, RELEASE);
    sp = push_update(sp, r0, header);
    KERR_JUMP(((const KerrInfo *)header)->code, w, sp, hp, r0, r1, r2);
}

KERR_BLOCK(kerr_force) {
    if (kerr_tag(r0))
        KERR_RETURN(w, sp, hp, r0, r1, r2);
    KERR_JUMP(kerr_eval, w, sp, hp, r0, r1, r2);
}

KERR_BLOCK(kerr_prim_evaluate) {
    KERR_JUMP(kerr_force, w, sp, hp, r0, r1, r2);
}

static KERR_BLOCK(force_saved) {
    KERR_JUMP(kerr_force, w, sp + 2, hp, sp[1], r1, r2);
}

static KERR_BLOCK(return_saved) {
    KERR_RETURN(w, sp + 2, hp, sp[1], r1, r2);
}

const KerrInfo kerr_force_frame = {.code = force_saved, KERR_LAYOUT(KERR_FRAME, 1, 0)};
const KerrInfo kerr_pointer_frame = {.code = return_saved, KERR_LAYOUT(KERR_FRAME, 1, 0)};
const KerrInfo kerr_word_frame = {.code = return_saved, KERR_LAYOUT(KERR_FRAME, 0, 1)};

/* Note [Squeezing]
 *
 * A thunk that ends by entering another leaves two update frames in a row, and both thunks will
 * have the same value. When a chunk overflows, most thunks of each long run become aliases of the
 * run's oldest, and their frames go. So a chain of tail calls through thunks needs constant stack,
 * and entering a thunk pays nothing for that. One frame stays for each kind of thunk, up to a
 * limit, so that a cycle report can still name it. */
enum {
    MIN_SQUEEZED_RUN = 64,
    MAX_KEPT_KINDS = 32
};

static bool has_frame_for(const KerrWord *frames, const KerrWord *end, KerrWord info) {
    for (; frames < end; frames += UPDATE_FRAME_WORDS)
        if (frames[2] == info)
            return true;
    return false;
}

/* Moves the frames of [run, end) that stay to `out`, which is no higher. Returns their end. */
static KerrWord *squeeze_run(Worker *worker, KerrWord *out, KerrWord *run, KerrWord *end) {
    KerrWord *first = out;
    KerrWord *oldest = end - UPDATE_FRAME_WORDS;
    for (KerrWord *frame = run; frame < end; frame += UPDATE_FRAME_WORDS) {
        bool has_room = (out - first) / UPDATE_FRAME_WORDS < MAX_KEPT_KINDS;
        if (frame == oldest || (has_room && !has_frame_for(first, out, frame[2]))) {
            memmove(out, frame, UPDATE_FRAME_WORDS * sizeof(KerrWord));
            out += UPDATE_FRAME_WORDS;
        } else {
            kerr_thunk_settle(worker, frame, KERR_ALIAS | oldest[1]);
        }
    }
    return out;
}

static KerrWord *keep_frames(KerrWord *out, const KerrWord *from, const KerrWord *end) {
    if (out != from)
        memmove(out, from, (size_t)(end - from) * sizeof(KerrWord));
    return out + (end - from);
}

KerrWord *kerr_squeeze_updates(Worker *worker, KerrWord *top, KerrWord *base) {
    KerrWord *out = top;
    KerrWord *pending = top; /* frames from here on have not been moved */
    for (KerrWord *run = top; run < base;) {
        KerrWord *end = run;
        while (end < base && kerr_frame_info(end) == &kerr_update_frame)
            end += UPDATE_FRAME_WORDS;
        if ((end - run) / UPDATE_FRAME_WORDS >= MIN_SQUEEZED_RUN) {
            out = squeeze_run(worker, keep_frames(out, pending, run), run, end);
            pending = end;
        }
        run = end < base ? end + kerr_frame_words(end) : base;
    }
    KerrWord *new_top = pending - (out - top);
    keep_frames(new_top, top, out);
    return new_top;
}
