// A stub reaches its C symbol through an assembler label, under a name of its own. So two imports
// may give one symbol different types, and no header's declaration can clash with either.
#include "compiler/emit/c_foreign.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/core/foreign.h"
#include "compiler/emit/c_text.h"

#include <string.h>

enum {
    REGISTER_ARGS = 3 // r0, r1 and r2; see Note [Blocks].
};

static const struct {
    const char *name;
    char code; // In the signature that kerr_wrapper_new takes.
} c_types[] = {
    [C_VOID] = {"void", 'v'},       [C_INT8] = {"int8_t", 'b'},
    [C_INT16] = {"int16_t", 'h'},   [C_INT32] = {"int32_t", 'i'},
    [C_INT64] = {"int64_t", 'l'},   [C_UINT8] = {"uint8_t", 'B'},
    [C_UINT16] = {"uint16_t", 'H'}, [C_UINT32] = {"uint32_t", 'I'},
    [C_UINT64] = {"uint64_t", 'l'}, [C_FLOAT] = {"float", 'f'},
    [C_DOUBLE] = {"double", 'd'},   [C_POINTER] = {"void *", 'l'},
    [C_BYTES] = {"void *", 'l'},    [C_FUNCTION_POINTER] = {"void *", 'l'},
};

static bool is_real(CType type) {
    return c_type_rep(type) == REP_DOUBLE;
}

// The type in which generated code holds a value.
static const char *held_type(CType type) {
    return type == C_VOID ? "void" : is_real(type) ? "double" : "int64_t";
}

static const char *to_c(CType type, const char *held) {
    if (type == C_BYTES) {
        return arena_format("(void *)kerr_vector_payload(%s)", held);
    }
    return arena_format("(%s)%s", c_types[type].name, held);
}

static const char *to_word(CType type, const char *value) {
    return arena_format(is_real(type) ? "KERR_BITS(%s)" : "(KerrWord)%s", value);
}

static const char *from_word(CType type, const char *word) {
    return is_real(type) ? arena_format("KERR_DOUBLE(%s)", word) : word;
}

// Lists, with one item for each parameter

typedef const char *Item(CType type, const char *name);

static const char *c_parameter(CType type, const char *name) {
    return arena_format("%s %s", c_types[type].name, name);
}

static const char *held_parameter(CType type, const char *name) {
    return arena_format("%s %s", held_type(type), name);
}

static const char *same_argument(CType type, const char *name) {
    (void)type;
    return name;
}

static const char *list(const CoreForeign *foreign, int first, Item *item, const char *if_empty) {
    Buffer text = {0};
    for (int i = first; i < foreign->params.count; i++) {
        buffer_format(&text, "%s%s", i > first ? ", " : "",
                      item(foreign->params.items[i], arena_format("a%d", i)));
    }
    return text.length ? buffer_text(&text) : if_empty;
}

// A function such as printf must be told that there are floating arguments. A final "..." does
// that, and changes nothing else about the call.
static const char *callee_parameters(const CoreForeign *foreign, int first) {
    bool has_real = false;
    VEC_EACH (i, foreign->params) {
        has_real |= is_real(foreign->params.items[i]);
    }
    return arena_format("%s%s", list(foreign, first, c_parameter, "void"), has_real ? ", ..." : "");
}

static const char *c_head(const CoreForeign *foreign) {
    return arena_format("%s kerr_%s(%s)", c_types[foreign->result].name, foreign->name,
                        list(foreign, 0, c_parameter, "void"));
}

static const char *give(CType result) {
    return result == C_VOID ? "" : "return ";
}

// Calls out

static bool goes_through_header(const CEntity *c) {
    return c->is_capi && c->name && (c->form != FOREIGN_ADDRESS || c->header);
}

// Declares what the stub uses, and returns the C expression for its result.
static const char *declare_target(Buffer *out, const CoreForeign *foreign) {
    const CEntity *c = foreign->entity;
    const char *result = c_types[foreign->result].name;
    if (c->form == FOREIGN_DYNAMIC) {
        return arena_format("((%s (*)(%s))a0)(%s)", result, callee_parameters(foreign, 1),
                            list(foreign, 1, to_c, ""));
    }
    if (goes_through_header(c)) {
        // Inlined, a header's function could take the address of a local, and prevent tail calls.
        buffer_format(out, "static __attribute__((noinline)) %s;\n", c_head(foreign));
    } else if (c->form == FOREIGN_ADDRESS) {
        buffer_format(out, "extern %s kerr_%s%s __asm__(\"%s\");\n",
                      foreign->result == C_POINTER ? "char" : "void", foreign->name,
                      foreign->result == C_POINTER ? "[]" : "(void)", c->name);
        return arena_format("kerr_%s", foreign->name);
    } else {
        buffer_format(out, "extern %s kerr_%s(%s) __asm__(\"%s\");\n", result, foreign->name,
                      callee_parameters(foreign, 0), c->name);
    }
    return arena_format("kerr_%s(%s)", foreign->name, list(foreign, 0, to_c, ""));
}

static void write_plain_stub(Buffer *out, const CoreForeign *foreign, const char *prefix) {
    const char *target = declare_target(out, foreign);
    const char *result = held_type(foreign->result);
    buffer_format(out, "static inline %s %s%s(%s) { %s(%s)%s; }\n", result, prefix, foreign->name,
                  list(foreign, 0, held_parameter, "void"), give(foreign->result), result, target);
}

// Puts all of a block's arguments in w->args, in order.
static void write_argument_moves(Buffer *out, int count) {
    for (int i = count - 1; i >= 0; i--) {
        if (i < REGISTER_ARGS) {
            buffer_format(out, "    w->args[%d] = r%d;\n", i, i);
        } else {
            buffer_format(out, "    w->args[%d] = w->args[%d];\n", i, i - REGISTER_ARGS);
        }
    }
}

static void write_safe_stub(Buffer *out, const CoreForeign *foreign) {
    write_plain_stub(out, foreign, "kerr_plain_");
    Buffer args = {0};
    VEC_EACH (i, foreign->params) {
        buffer_format(&args, "%s%s", i ? ", " : "",
                      from_word(foreign->params.items[i], arena_format("args[%d]", i)));
    }
    const char *call = arena_format("kerr_plain_%s(%s)", foreign->name, buffer_text(&args));
    buffer_format(
        out, "static KerrWord kerr_safe_%s(const KerrWord *args) { return %s; }\n", foreign->name,
        foreign->result == C_VOID ? arena_format("%s, 0", call) : to_word(foreign->result, call));
    buffer_format(out, "static KERR_CODE(kerr_prim_%s) {\n", foreign->name);
    write_argument_moves(out, foreign->params.count);
    buffer_format(out, "    return kerr_safe_call(kerr_safe_%s, %d, %d, w, sp, hp);\n}\n",
                  foreign->name, foreign->params.count, foreign->entity->is_interruptible);
}

// Calls in

static void write_wrapper_stub(Buffer *out, const CoreForeign *foreign) {
    Buffer signature = {0};
    buffer_add_char(&signature, c_types[foreign->result].code);
    VEC_EACH (i, foreign->params) {
        buffer_add_char(&signature, c_types[foreign->params.items[i]].code);
    }
    buffer_format(out, "#define kerr_prim_%s(w, action) kerr_wrapper_new(w, action, \"%s\")\n",
                  foreign->name, buffer_text(&signature));
}

static void write_export(Buffer *out, const CoreForeign *foreign) {
    const char *name = foreign->name;
    CType result = foreign->result;
    buffer_format(out, "static int64_t kerr_action_%s;\n", name);
    buffer_format(out,
                  "#define kerr_prim_%s(w, action) "
                  "(kerr_action_%s = kerr_callback_new(w, action))\n",
                  name, name);
    buffer_format(out, "%s __asm__(\"%s\");\n", c_head(foreign), foreign->entity->name);
    buffer_format(out,
                  "%s {\n    KerrWord frame[] = {%s};\n"
                  "    kerr_call_haskell(kerr_action_%s, frame);\n    %s%s;\n}\n",
                  c_head(foreign), list(foreign, 0, to_word, "0"), name, give(result),
                  to_c(result, from_word(result, "frame[0]")));
}

const char *foreign_stub(const CoreForeign *foreign) {
    Buffer out = {0};
    if (foreign->entity->form == FOREIGN_WRAPPER) {
        write_wrapper_stub(&out, foreign);
    } else if (foreign->entity->form == FOREIGN_EXPORT) {
        write_export(&out, foreign);
    } else if (foreign->entity->is_safe) {
        write_safe_stub(&out, foreign);
    } else {
        write_plain_stub(&out, foreign, "kerr_prim_");
    }
    return buffer_text(&out);
}

// An export defines a symbol. So may the user's header, and it can change while the C does not.
bool foreign_stub_may_be_copied(const CoreForeign *foreign) {
    const CEntity *c = foreign->entity;
    return c->form != FOREIGN_EXPORT && (!c->is_capi || c->pos.source->is_library);
}

// Headers

static const char *header_expression(const CoreForeign *foreign) {
    const CEntity *c = foreign->entity;
    if (c->form == FOREIGN_CALL) {
        return arena_format("%s(%s)", c->name, list(foreign, 0, same_argument, ""));
    }
    return arena_format("%s%s", c->form == FOREIGN_ADDRESS ? "&" : "", c->name);
}

// The C compiler then reports a missing header or name at the Haskell declaration.
static void write_line_directive(Buffer *out, Pos pos) {
    buffer_format(out, "#line %d %s\n", pos.line, c_string(pos.source->path));
}

const char *foreign_header_calls(CoreForeignVec foreigns) {
    Buffer includes = {0};
    Buffer calls = {0};
    VEC_EACH (i, foreigns) {
        const CoreForeign *foreign = foreigns.items[i];
        const CEntity *c = foreign->entity;
        if (!goes_through_header(c)) {
            continue;
        }
        if (c->header && !strstr(buffer_text(&includes), arena_format("<%s>\n", c->header))) {
            write_line_directive(&includes, c->pos);
            buffer_format(&includes, "#include <%s>\n", c->header);
        }
        write_line_directive(&calls, c->pos);
        buffer_format(&calls, "static %s { %s(%s)(%s); }\n", c_head(foreign), give(foreign->result),
                      c_types[foreign->result].name, header_expression(foreign));
    }
    return arena_format("%s%s", buffer_text(&includes), buffer_text(&calls));
}

const char *foreign_stub_header(CoreForeignVec foreigns, Symbol module) {
    Buffer out = {0};
    buffer_add_text(&out, "#include <HsFFI.h>\n");
    VEC_EACH (i, foreigns) {
        const CoreForeign *foreign = foreigns.items[i];
        if (foreign->exporter == module) {
            buffer_format(&out, "%s %s(%s);\n", c_types[foreign->result].name,
                          foreign->entity->name, list(foreign, 0, c_parameter, "void"));
        }
    }
    return buffer_text(&out);
}
