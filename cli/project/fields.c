#include "cli/project/fields.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"
#include "compiler/syntax/decode.h"

#include <ctype.h>
#include <string.h>

#define NO_BREAK_SPACE "\xc2\xa0"

enum {
    MAX_NESTING = 100,
    IN_BRACES = -1
};

typedef struct {
    const char *at;
    Pos pos;
    int indent; // The column of the first word on this line, or 0 before it.
    int depth;
} Reader;

static void advance(Reader *reader, size_t bytes) {
    for (; bytes > 0; bytes--) {
        unsigned char byte = (unsigned char)*reader->at++;
        if (byte == '\n') {
            reader->pos.line++;
            reader->pos.column = 1;
            reader->indent = 0;
        } else if (byte == '\t') {
            reader->pos.column += TAB_WIDTH - (reader->pos.column - 1) % TAB_WIDTH;
        } else if ((byte & 0xC0) != 0x80) {
            reader->pos.column++;
        }
    }
}

static void skip_spaces(Reader *reader) {
    for (;;) {
        advance(reader, strspn(reader->at, " \t"));
        if (!text_after(reader->at, NO_BREAK_SPACE)) {
            return;
        }
        advance(reader, strlen(NO_BREAK_SPACE));
    }
}

// Goes to the next word, past comments and empty lines.
static void skip_blanks(Reader *reader) {
    for (skip_spaces(reader); *reader->at == '\n' || text_after(reader->at, "--");
         skip_spaces(reader)) {
        advance(reader, *reader->at == '\n' ? 1 : strcspn(reader->at, "\n"));
    }
    if (reader->indent == 0) {
        reader->indent = reader->pos.column;
    }
}

static const char *take_until(Reader *reader, const char *ends) {
    size_t length = strcspn(reader->at, ends);
    const char *text = arena_string(reader->at, length);
    advance(reader, length);
    return text;
}

static const char *read_name(Reader *reader) {
    size_t length = 0;
    while (isalnum((unsigned char)reader->at[length]) ||
           (reader->at[length] != '\0' && strchr("-_.", reader->at[length]))) {
        length++;
    }
    if (length == 0) {
        diag_error(reader->pos, "expected the name of a field or a section\n"
                                "a line that continues a field must be indented further than it");
    }
    char *name = arena_string(reader->at, length);
    for (size_t i = 0; i < length; i++) {
        name[i] = (char)tolower((unsigned char)name[i]);
    }
    advance(reader, length);
    return name;
}

static void expect_closing_brace(Reader *reader, Pos opening) {
    if (*reader->at != '}') {
        diag_error(opening, "this brace is never closed");
    }
    advance(reader, 1);
}

// A value goes on for as long as lines are indented further than its field.
static const char *read_lines(Reader *reader, int indent) {
    Buffer value = {0};
    for (;;) {
        buffer_add_text(&value, take_until(reader, "\n"));
        int line = reader->pos.line;
        skip_blanks(reader);
        if (*reader->at == '\0' || reader->pos.column <= indent) {
            return buffer_text(&value);
        }
        for (; line < reader->pos.line; line++) {
            buffer_add_char(&value, '\n');
        }
        buffer_format(&value, "%*s", reader->pos.column - 1, "");
    }
}

static void read_value(Reader *reader, Field *field) {
    bool starts_line = field->pos.column == reader->indent;
    advance(reader, 1);
    skip_spaces(reader);
    Pos opening = reader->pos;
    bool is_braced = *reader->at == '{';
    advance(reader, is_braced);
    field->value_pos = reader->pos;
    if (is_braced) {
        field->value = take_until(reader, "}");
        expect_closing_brace(reader, opening);
    } else {
        field->value = starts_line ? read_lines(reader, reader->indent) : take_until(reader, "}\n");
    }
}

static FieldVec read_block(Reader *reader, int outer_indent);

static void read_section(Reader *reader, Field *section) {
    int indent = reader->indent;
    section->is_section = true;
    section->value_pos = reader->pos;
    const char *comment = strstr(arena_string(reader->at, strcspn(reader->at, "{\n")), "--");
    size_t length = strcspn(reader->at, "{\n") - (comment != NULL ? strlen(comment) : 0);
    section->value = arena_string(reader->at, length);
    advance(reader, length);
    skip_blanks(reader);
    if (*reader->at != '{') {
        section->children = read_block(reader, indent);
        return;
    }
    Pos opening = reader->pos;
    advance(reader, 1);
    section->children = read_block(reader, IN_BRACES);
    expect_closing_brace(reader, opening);
}

static FieldVec read_block(Reader *reader, int outer_indent) {
    if (++reader->depth > MAX_NESTING) {
        diag_error(reader->pos, "sections are nested more than %d deep", MAX_NESTING);
    }
    FieldVec fields = {0};
    for (skip_blanks(reader);
         *reader->at != '\0' && *reader->at != '}' && reader->indent > outer_indent;
         skip_blanks(reader)) {
        Field *field = NEW(Field);
        field->pos = reader->pos;
        field->name = read_name(reader);
        skip_spaces(reader);
        if (*reader->at == ':') {
            read_value(reader, field);
        } else {
            read_section(reader, field);
        }
        VEC_PUSH(fields, field);
    }
    reader->depth--;
    return fields;
}

FieldVec fields_read(const char *path) {
    const Source *source = source_read(path, (Pos){0}, false);
    Reader reader = {.at = source->text, .pos = {source, 1, 1}};
    FieldVec fields = read_block(&reader, 0);
    if (*reader.at == '}') {
        diag_error(reader.pos, "this brace closes nothing");
    }
    return fields;
}

FieldVec fields_named(FieldVec fields, const char *name) {
    FieldVec found = {0};
    VEC_EACH (i, fields) {
        if (!fields.items[i]->is_section && text_equals(fields.items[i]->name, name)) {
            VEC_PUSH(found, fields.items[i]);
        }
    }
    return found;
}

const Field *fields_find(FieldVec fields, const char *name) {
    FieldVec found = fields_named(fields, name);
    return found.count > 0 ? VEC_LAST(found) : NULL;
}
