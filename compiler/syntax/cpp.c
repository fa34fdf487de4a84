#include "compiler/syntax/cpp.h"

#include "compiler/base/arena.h"
#include "compiler/base/inputs.h"
#include "compiler/syntax/bounds.h"
#include "compiler/syntax/cpp_builtin.h"
#include "compiler/syntax/cpp_condition.h"
#include "compiler/syntax/decode.h"

#include <string.h>

typedef struct {
    Pos pos;
    bool is_live;  // The current branch is kept.
    bool is_spent; // No later branch may be kept.
    bool has_else;
} Conditional;

typedef VEC(Conditional) ConditionalVec;

typedef struct {
    const ParseOptions *options;
    Macros macros;
    Buffer out;
    Text result;
    int include_depth;
} Cpp;

static void process_file(Cpp *cpp, const Source *source, const char *text);

static void define_from_flag(Cpp *cpp, const char *flag) {
    const char *equals = strchr(flag, '=');
    macro_define(&cpp->macros, equals
                                   ? arena_format("%.*s %s", (int)(equals - flag), flag, equals + 1)
                                   : arena_format("%s 1", flag));
}

static bool is_readable(const char *path) {
    return input_read(path)->bytes != NULL;
}

// Looks beside the including file, then in the include folders, then in the current one.
static const char *find_include(const Cpp *cpp, const char *name) {
    if (name[0] != '/') {
        const char *includer = cpp->macros.pos.source->path;
        const char *slash = strrchr(includer, '/');
        int folder = slash ? (int)(slash + 1 - includer) : 0;
        const char *path = arena_format("%.*s%s", folder, includer, name);
        for (size_t i = 0; !is_readable(path) && i < cpp->options->include_dir_count; i++) {
            path = arena_format("%s/%s", cpp->options->include_dirs[i], name);
        }
        if (is_readable(path)) {
            return path;
        }
    }
    return is_readable(name) ? name : NULL;
}

static void include(Cpp *cpp, const char *argument) {
    Pos pos = cpp->macros.pos;
    const char *open = cpp_skip_spaces(argument);
    const char *close = NULL;
    if (*open == '"' || *open == '<') {
        close = strchr(open + 1, *open == '"' ? '"' : '>');
    }
    if (!close) {
        diag_error(pos, "expected \"FILE\" or <FILE> after #include");
    }
    const char *name = arena_string(open + 1, (size_t)(close - open - 1));
    const char *path = find_include(cpp, name);
    if (!path && cpp_include_builtin(&cpp->macros, name)) {
        return;
    }
    if (!path) {
        diag_error(pos, "cannot find the included file %s", name);
    }
    if (++cpp->include_depth > MAX_CPP_NESTING) {
        diag_error(pos, "includes are nested more than %d deep", MAX_CPP_NESTING);
    }
    Source *source = source_read(path, pos, pos.source->is_library);
    process_file(cpp, source, source->text);
    cpp->include_depth--;
}

static Symbol expect_name(const Cpp *cpp, const char *directive, const char *argument) {
    Symbol name = cpp_read_name(&argument);
    if (!name) {
        diag_error(cpp->macros.pos, "expected a macro's name after #%s", directive);
    }
    return name;
}

static bool test(Cpp *cpp, const char *directive, const char *argument) {
    if (strcmp(directive, "ifdef") == 0 || strcmp(directive, "ifndef") == 0) {
        bool defined = macro_is_defined(&cpp->macros, expect_name(cpp, directive, argument));
        return defined == (strcmp(directive, "ifdef") == 0);
    }
    return strcmp(directive, "else") == 0 || cpp_condition_holds(&cpp->macros, argument);
}

static bool is_live(const ConditionalVec *open) {
    return open->count == 0 || VEC_LAST(*open).is_live;
}

// Returns false if the directive is not one of the #if family.
static bool run_conditional(Cpp *cpp, ConditionalVec *open, Symbol name, const char *argument) {
    if (strcmp(name, "if") == 0 || strcmp(name, "ifdef") == 0 || strcmp(name, "ifndef") == 0) {
        VEC_PUSH(*open, ((Conditional){.pos = cpp->macros.pos, .is_spent = !is_live(open)}));
    } else if (strcmp(name, "elif") != 0 && strcmp(name, "else") != 0 &&
               strcmp(name, "endif") != 0) {
        return false;
    }
    if (open->count == 0) {
        diag_error(cpp->macros.pos, "this #%s has no #if", name);
    }
    if (strcmp(name, "endif") == 0) {
        open->count--;
        return true;
    }
    Conditional *conditional = &VEC_LAST(*open);
    if (conditional->has_else) {
        diag_error(cpp->macros.pos, "expected #endif after #else, but found #%s", name);
    }
    conditional->has_else = strcmp(name, "else") == 0;
    conditional->is_live = !conditional->is_spent && test(cpp, name, argument);
    conditional->is_spent |= conditional->is_live;
    return true;
}

// Returns false for a line that only looks like a directive, such as the "#-}" of a pragma.
static bool run_directive(Cpp *cpp, ConditionalVec *open, const char *line) {
    const char *argument = line + 1;
    Symbol name = cpp_read_name(&argument);
    if (!name) {
        return !*cpp_skip_spaces(argument);
    }
    if (run_conditional(cpp, open, name, argument) || !is_live(open)) {
        return true;
    }
    if (strcmp(name, "define") == 0) {
        macro_define(&cpp->macros, argument);
    } else if (strcmp(name, "undef") == 0) {
        macro_undefine(&cpp->macros, expect_name(cpp, name, argument));
    } else if (strcmp(name, "include") == 0) {
        include(cpp, argument);
    } else if (strcmp(name, "error") == 0) {
        diag_error(cpp->macros.pos, "#error%s", argument);
    } else {
        return strcmp(name, "line") == 0 || strcmp(name, "pragma") == 0 ||
               strcmp(name, "warning") == 0;
    }
    return true;
}

// Joins the lines that end in a backslash, and returns the end of the last.
static const char *read_directive(const char *at, Buffer *directive) {
    for (;;) {
        size_t length = strcspn(at, "\n");
        bool continues = length > 0 && at[length - 1] == '\\' && at[length] == '\n';
        buffer_add(directive, at, length - continues);
        if (!continues) {
            return at + length;
        }
        at += length + 1;
    }
}

// Returns the end of the line.
static const char *process_line(Cpp *cpp, ConditionalVec *open, const char *line) {
    if (*line == '#') {
        Buffer directive = {0};
        const char *end = read_directive(line, &directive);
        macro_charge(&cpp->macros, directive.length);
        if (run_directive(cpp, open, buffer_text(&directive))) {
            return end;
        }
    }
    if (!is_live(open)) {
        return line + strcspn(line, "\n");
    }
    const char *end = macro_expand_line(&cpp->macros, line, &cpp->out);
    buffer_add_char(&cpp->out, '\n');
    VEC_PUSH(cpp->result.origins, ((Pos){cpp->macros.pos.source, cpp->macros.pos.line, 0}));
    return end;
}

static void process_file(Cpp *cpp, const Source *source, const char *text) {
    ConditionalVec open = {0};
    macro_charge(&cpp->macros, source->length);
    for (int line = 1; *text;) {
        cpp->macros.pos = (Pos){source, line, 1};
        const char *end = process_line(cpp, &open, text);
        for (end += *end == '\n'; text < end; text++) {
            line += *text == '\n';
        }
    }
    if (open.count > 0) {
        diag_error(VEC_LAST(open).pos, "this #if has no #endif");
    }
}

Text cpp_run(const Text *text, const ParseOptions *options, const FilePragmas *pragmas) {
    Cpp cpp = {.options = options, .result.source = text->source};
    cpp_predefine(&cpp.macros);
    for (size_t i = 0; i < options->define_count; i++) {
        define_from_flag(&cpp, options->defines[i]);
    }
    cpp.macros.pos = (Pos){text->source, 1, 1};
    VEC_EACH (i, pragmas->defines) {
        define_from_flag(&cpp, pragmas->defines.items[i]);
    }
    process_file(&cpp, text->source, text->bytes);
    cpp.result.bytes = buffer_text(&cpp.out);
    return cpp.result;
}
