#include "compiler/base/diag.h"

#include "compiler/base/arena.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

// Past this many errors the rest would not be read, and the file is probably not Haskell.
enum {
    MAX_ERRORS = 200
};

typedef struct {
    MessageVec messages;
    int error_count;
} Collection;

static Collection *collection; // Of the innermost diag_collect, or NULL.
static jmp_buf *handler;       // Of the innermost diag_attempt, or NULL.

static void add_error(Pos pos, const char *text) {
    Message message = {.pos = pos, .text = text, .is_error = true};
    if (!collection) {
        fputs(messages_text((MessageVec){&message, 1, 1}), stderr);
        exit(1);
    }
    if (collection->error_count == MAX_ERRORS) {
        message.pos = (Pos){0};
        message.text = arena_format("there are more than %d errors", MAX_ERRORS);
    }
    if (collection->error_count++ <= MAX_ERRORS) {
        VEC_PUSH(collection->messages, message);
    }
}

void diag_error(Pos pos, const char *format, ...) {
    va_list args;
    va_start(args, format);
    add_error(pos, arena_vformat(format, args));
    va_end(args);
    diag_abandon();
}

void diag_report(Pos pos, const char *format, ...) {
    va_list args;
    va_start(args, format);
    add_error(pos, arena_vformat(format, args));
    va_end(args);
}

void diag_warning(Warning warning, Pos pos, const char *format, ...) {
    if (!collection || !pos.source || !warning_on(pos.source->warnings, warning)) {
        return;
    }
    va_list args;
    va_start(args, format);
    Message message = {.pos = pos, .text = arena_vformat(format, args), .warning = warning};
    va_end(args);
    VEC_PUSH(collection->messages, message);
}

int diag_error_count(void) {
    return collection ? collection->error_count : 0;
}

void diag_abandon(void) {
    if (diag_error_count() == 0) {
        INTERNAL_ERROR("a pass gave up with no error");
    }
    longjmp(*handler, 1);
}

void diag_stop_if_errors(void) {
    if (diag_error_count() > 0) {
        diag_abandon();
    }
}

bool diag_attempt(DiagAction *action, void *context) {
    jmp_buf here;
    jmp_buf *outer = handler;
    if (setjmp(here)) {
        handler = outer;
        return false;
    }
    handler = &here;
    action(context);
    handler = outer;
    return true;
}

MessageVec diag_collect(DiagAction *action, void *context) {
    Collection *outer = collection;
    Collection *inner = NEW(Collection);
    collection = inner;
    diag_attempt(action, context);
    collection = outer;
    return messages_in_order(inner->messages);
}

const char *diag_catch(DiagAction *action, void *context) {
    MessageVec messages = diag_collect(action, context);
    MessageVec errors = {0};
    VEC_EACH (i, messages) {
        if (messages.items[i].is_error) {
            VEC_PUSH(errors, messages.items[i]);
        }
    }
    return errors.count > 0 ? messages_text(errors) : NULL;
}

void diag_internal(const char *function, const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *message = arena_vformat(format, args);
    va_end(args);
    fprintf(stderr, "kerr: internal error in %s: %s\n", function, message);
    abort();
}
