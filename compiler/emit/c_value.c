// Lines of C, and variables and atoms as C expressions.
#include "compiler/emit/writer.h"

#include "compiler/base/arena.h"
#include "compiler/emit/c_text.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

const char *line_mark(const Output *output, const Site *site) {
    if (!output->marks_lines || !site || !site->pos.source)
        return "";
    return arena_format("#line %d %s\n", site->pos.line, c_string(site->pos.source->path));
}

void write_line(Writer *writer, const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *line = arena_vformat(format, args);
    va_end(args);
    buffer_add_text(&writer->text, line_mark(writer->output, writer->site));
    writer->nesting -= format[0] == '}';
    for (int i = 0; i <= writer->nesting; i++)
        buffer_add_text(&writer->text, "    ");
    buffer_add_text(&writer->text, line);
    buffer_add_char(&writer->text, '\n');
    writer->nesting += format[strlen(format) - 1] == '{';
}

const char *c_type(Rep rep) {
    if (rep == REP_DOUBLE)
        return "double";
    return rep == REP_INT ? "int64_t" : "KerrWord";
}

bool is_mentioned(const Writer *writer, const Local *local) {
    return local->stamp == writer->stamp;
}

const char *local_name(Writer *writer, Local *local) {
    if (!is_mentioned(writer, local)) {
        local->stamp = writer->stamp;
        local->index = writer->locals.count;
        VEC_PUSH(writer->locals, local);
    }
    return arena_format("v%d", local->index);
}

static const char *static_address(const Static *object) {
    if (static_is_caf(object))
        return arena_format("(KerrWord)&%s", static_name(object));
    return arena_format("KERR_CONSTANT(%s, %d, %d)", static_name(object), object->offset,
                        info_tag(object->info));
}

const char *atom_as_word(Writer *writer, Atom atom) {
    switch (atom.kind) {
    case ATOM_LOCAL:
        if (atom.local->rep == REP_DOUBLE)
            return arena_format("KERR_BITS(%s)", local_name(writer, atom.local));
        return local_name(writer, atom.local);
    case ATOM_STATIC:
        return static_address(atom.object);
    case ATOM_INT:
        if (atom.integer == INT64_MIN)
            return "INT64_MIN";
        return arena_format("%" PRId64 "L", atom.integer);
    case ATOM_DOUBLE:
        // The bits are exact in every C compiler, for infinities, NaNs and negative zero too.
        return arena_format("0x%" PRIx64 "UL", (uint64_t)atom.integer);
    case ATOM_STRING:
        return arena_format("(int64_t)%s", c_string(atom.string));
    case ATOM_VOID:
        break;
    }
    return "0L";
}

// See Note [The same bits] in kerr/prims/reals.h.
static bool may_make_or_negate_nan(double constant) {
    return constant == 0 || constant == -1 || !isfinite(constant);
}

const char *atom_as(Writer *writer, Atom atom, Rep rep) {
    if (rep != REP_DOUBLE)
        return atom_as_word(writer, atom);
    if (atom.kind == ATOM_LOCAL && atom.local->rep == REP_DOUBLE)
        return local_name(writer, atom.local);
    const char *value = arena_format("KERR_DOUBLE(%s)", atom_as_word(writer, atom));
    bool is_hidden = atom.kind == ATOM_DOUBLE && may_make_or_negate_nan(atom.real);
    return is_hidden ? arena_format("kerr_hidden(%s)", value) : value;
}

void write_from_word(Writer *writer, Local *local, const char *word) {
    if (local->rep == REP_DOUBLE)
        write_line(writer, "%s = KERR_DOUBLE(%s);", local_name(writer, local), word);
    else
        write_line(writer, "%s = %s;", local_name(writer, local), word);
}
