// An error or a warning, and the ways to print them.
#ifndef KERR_COMPILER_BASE_MESSAGE_H
#define KERR_COMPILER_BASE_MESSAGE_H

#include "compiler/base/source.h"
#include "compiler/base/vec.h"

typedef struct {
    Pos pos;
    const char *text;
    bool is_error;
    Warning warning; // If it is no error.
} Message;

typedef VEC(Message) MessageVec;

// Sorts by place and drops repeats. Files keep the order in which each was first named.
MessageVec messages_in_order(MessageVec messages);

// "FILE:LINE:COL: error: TEXT" for each, then the source line with a caret.
const char *messages_text(MessageVec messages);

// One JSON object a line, as docs/messages.md describes.
const char *messages_json(MessageVec messages);

#endif
