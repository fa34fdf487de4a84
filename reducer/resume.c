/* The slow paths of generated code; see kerr/resume.h. */
#include "kerr/resume.h"

#include "os/panic.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum {
    REGISTERS = 3
};

KERR_BLOCK(kerr_retry) {
    const KerrRetry *plan = w->retry;
    size_t words = plan->frame.words;
    sp = kerr_stack_reserve(w, sp, words) - words;
    sp[0] = (KerrWord)&plan->frame;
    if (words > 1)
        sp[1] = r0;
    if (words > 2)
        sp[2] = r1;
    if (words > 3)
        sp[3] = r2;
    for (size_t i = 1 + REGISTERS; i < words; i++)
        sp[i] = w->args[i - 1 - REGISTERS];
    KERR_JUMP(kerr_safepoint, w, sp, hp, 0, 0, 0);
}

KERR_BLOCK(kerr_retry_resume) {
    const KerrRetry *plan = (const KerrRetry *)kerr_frame_info(sp);
    size_t words = plan->frame.words;
    r0 = words > 1 ? sp[1] : 0;
    r1 = words > 2 ? sp[2] : 0;
    r2 = words > 3 ? sp[3] : 0;
    for (size_t i = 1 + REGISTERS; i < words; i++)
        w->args[i - 1 - REGISTERS] = sp[i];
    sp += words;
    KerrBlock *target = plan->target ? plan->target : kerr_frame_info(sp)->code;
    KERR_JUMP(target, w, sp, hp, r0, r1, r2);
}

KerrWord *kerr_stack_extend(KerrWorker *w, KerrWord *sp, size_t words, size_t kept) {
    KerrWord *moved = kerr_stack_reserve(w, sp, words);
    if (moved != sp)
        memmove(moved - kept, sp - kept, kept * sizeof(KerrWord));
    return moved;
}

/* Frames arrive newest first and stacks grow downwards, so the record is an image of the stack. */
KerrWord kerr_unwind(KerrWorker *w, const KerrInfo *frame, ...) {
    size_t count = w->unwound.count + frame->words;
    if (count > w->unwound.capacity) {
        KerrWord *words = realloc(w->unwound.words, 2 * count * sizeof(KerrWord));
        if (!words)
            kerr_panic(__func__, "out of memory");
        w->unwound.words = words;
        w->unwound.capacity = 2 * count;
    }
    KerrWord *record = w->unwound.words + w->unwound.count;
    w->unwound.count = count;
    record[0] = (KerrWord)frame;
    va_list fields;
    va_start(fields, frame);
    for (size_t i = 1; i < frame->words; i++)
        record[i] = va_arg(fields, KerrWord);
    va_end(fields);
    return 0;
}

KERR_BLOCK(kerr_unwound) {
    size_t words = w->unwound.count;
    w->unwound.count = 0;
    sp = kerr_stack_reserve(w, sp, words) - words;
    memcpy(sp, w->unwound.words, words * sizeof(KerrWord));
    KERR_JUMP(kerr_safepoint, w, sp, hp, 0, 0, 0);
}

void kerr_unreachable(void) {
    kerr_panic(__func__, "compiled code has reached a case that cannot happen");
}
