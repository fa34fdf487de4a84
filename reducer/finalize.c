#include "reducer/finalize.h"

#include "kerr/abi.h"
#include "reducer/tasks.h"

static KERR_BLOCK(ignore_exception) {
    KERR_RETURN(w, sp, hp, 0, 0, 0);
}

static const KerrInfo ignore_info = {
    .code = ignore_exception, KERR_LAYOUT(KERR_FUNCTION, 0, 0), .index = 2};
static KerrWord ignore[] = {0, (KerrWord)&ignore_info};

/* The code of [header][the next finalizer's KerrRef, or 0]. */
static KERR_BLOCK(run_finalizers) {
    KerrRef *ref = (KerrRef *)sp[1];
    if (!ref)
        KERR_RETURN(w, sp + 2, hp, 0, 0, 0);
    KerrWord finalizer = ref->slots[KERR_REF_VALUE];
    sp[1] = (KerrWord)ref->link;
    kerr_ref_end(ref);
    KERR_JUMP(kerr_prim_catch, w, sp, hp, finalizer, KERR_STATIC(ignore, KERR_TAG_VALUE), 0);
}

static const KerrInfo finalizers_frame = {.code = run_finalizers, KERR_LAYOUT(KERR_FRAME, 0, 1)};

void kerr_finalize(Worker *worker, KerrDue due) {
    if (due.finalizers)
        kerr_task_spawn(worker, &finalizers_frame, (KerrWord)due.finalizers);
    kerr_run_cleanups(due.cleanups);
}
