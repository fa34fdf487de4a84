/* Calls from C into Haskell, errno, and keeping an object alive while C uses it. */
#include "kerr/foreign.h"

#include "kerr/c/HsFFI.h"
#include "kerr/prims.h"
#include "os/panic.h"
#include "reducer/tasks.h"

#include <errno.h>
#include <unistd.h>

/* The runtime whose Haskell has given C something to call. A program has only one, so
 * every store is of the same value. The release pairs with the acquire in the_runtime. */
static KerrRuntime *_Atomic known_runtime;

typedef struct Call {
    int64_t callback;
    KerrWord *frame;
} Call;

static KerrRuntime *the_runtime(void) {
    KerrRuntime *runtime = atomic_load_explicit(&known_runtime, memory_order_acquire);
    if (!runtime)
        kerr_panic(__func__, "C called Haskell before the program had started");
    return runtime;
}

int64_t kerr_callback_new(KerrWorker *w, KerrWord action) {
    atomic_store_explicit(&known_runtime, kerr_runtime_of(kerr_worker(w)), memory_order_release);
    return kerr_prim_make_stable_ptr(w, action);
}

static KERR_BLOCK(start_call) {
    const Call *call = (const Call *)r0;
    KERR_JUMP(kerr_apply1, w, sp, hp, kerr_prim_deref_stable_ptr(call->callback), 0, 0);
}

void kerr_call_haskell(int64_t callback, KerrWord *frame) {
    Call call = {.callback = callback, .frame = frame};
    KerrJob job = {.start = start_call, .context = &call};
    if (kerr_runtime_call_back(the_runtime(), &job) == KERR_RETURNED)
        return;
    /* The program is ending, and there is no result to give to C. */
    for (;;)
        pause();
}

int64_t kerr_prim_callback_frame(KerrWorker *w) {
    const Call *call = kerr_control(kerr_worker(w)->task)->job->context;
    return (int64_t)call->frame;
}

void hs_free_stable_ptr(HsStablePtr pointer) {
    kerr_prim_free_stable_ptr((int64_t)pointer);
}

int kerr_get_errno(void) {
    return errno;
}

void kerr_reset_errno(void) {
    errno = 0;
}

/* The code of [header][object]. Only r0 can be a result: see keepAlive#. */
static KERR_BLOCK(stop_keeping) {
    KERR_RETURN(w, sp + 2, hp, r0, r1, r2);
}

static const KerrInfo keeping_frame = {.code = stop_keeping, KERR_LAYOUT(KERR_FRAME, 1, 0)};

/* r0 = the object, r1 = the action. Unlike a touch, the frame is there even if the action can never
 * return. */
KERR_BLOCK(kerr_prim_keep_alive) {
    sp = kerr_push(w, sp, &keeping_frame);
    sp[1] = r0;
    KERR_JUMP(kerr_apply1, w, sp, hp, r1, 0, 0);
}
