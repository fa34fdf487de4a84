#include "compiler/syntax/cpp_macro.h"

#include "compiler/base/arena.h"
#include "compiler/base/diag.h"
#include "compiler/base/vec.h"
#include "compiler/syntax/bounds.h"

#include <ctype.h>
#include <string.h>

typedef VEC(const char *) TextVec;

typedef struct {
    Symbol name;
    bool takes_arguments;
    TextVec params; // Symbols.
    const char *body;
    bool is_expanding; // A macro is not expanded inside itself.
} Macro;

const char *cpp_skip_spaces(const char *text) {
    return text + strspn(text, " \t");
}

static bool is_word_byte(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || (unsigned char)byte >= 0x80;
}

static size_t word_length(const char *text) {
    size_t length = 0;
    while (is_word_byte(text[length])) {
        length++;
    }
    return length;
}

Symbol cpp_read_name(const char **cursor) {
    const char *start = cpp_skip_spaces(*cursor);
    size_t length = word_length(start);
    if (length == 0 || isdigit((unsigned char)*start)) {
        return NULL;
    }
    *cursor = start + length;
    return symbol_from_bytes(start, length);
}

void macro_charge(Macros *macros, size_t bytes) {
    macros->work += bytes + 1;
    if (macros->work > MAX_SOURCE_BYTES) {
        diag_error(macros->pos, "macros and includes make more than %d MiB of text",
                   MAX_SOURCE_BYTES >> 20);
    }
}

// The length of the string or character literal at `text`, or else 1.
static size_t literal_length(const char *text) {
    if (text[0] == '\'') {
        size_t quote = text[1] == '\\' ? 3 : 2;
        bool closed = strnlen(text, quote + 1) > quote && text[quote] == '\'';
        return closed && !memchr(text, '\n', quote) ? quote + 1 : 1;
    }
    size_t length = 1;
    if (text[0] == '"') {
        while (text[length] && text[length] != '\n' && text[length] != '"') {
            length += text[length] == '\\' && text[length + 1] && text[length + 1] != '\n' ? 2 : 1;
        }
        length += text[length] == '"';
    }
    return length;
}

static const char *read_params(Macros *macros, Macro *macro, const char *at) {
    at = cpp_skip_spaces(at);
    while (*at != ')') {
        Symbol param = cpp_read_name(&at);
        at = cpp_skip_spaces(at);
        if (!param || (*at != ',' && *at != ')')) {
            diag_error(macros->pos, "expected names between commas as the parameters of macro %s",
                       macro->name);
        }
        VEC_PUSH(macro->params, param);
        at += *at == ',';
    }
    return at + 1;
}

static const char *trim(const char *start, const char *end) {
    while (start < end && isspace((unsigned char)*start)) {
        start++;
    }
    while (start < end && isspace((unsigned char)end[-1])) {
        end--;
    }
    return arena_string(start, (size_t)(end - start));
}

void macro_define(Macros *macros, const char *definition) {
    Macro *macro = NEW(Macro);
    macro->name = cpp_read_name(&definition);
    if (!macro->name) {
        diag_error(macros->pos, "expected a macro's name to define, but found '%s'", definition);
    }
    if (*definition == '(') {
        macro->takes_arguments = true;
        definition = read_params(macros, macro, definition + 1);
    }
    macro->body = trim(definition, definition + strlen(definition));
    map_put(&macros->by_name, macro->name, macro);
}

void macro_undefine(Macros *macros, Symbol name) {
    map_put(&macros->by_name, name, NULL);
}

bool macro_is_defined(const Macros *macros, Symbol name) {
    return map_get(&macros->by_name, name) != NULL;
}

static const char *expand_argument(Macros *macros, const char *start, const char *end) {
    char *text = arena_string(start, (size_t)(end - start));
    macro_charge(macros, (size_t)(end - start));
    for (char *newline = text; (newline = strchr(newline, '\n'));) {
        *newline = ' ';
    }
    Buffer expanded = {0};
    macro_expand_line(macros, text, &expanded);
    return buffer_text(&expanded);
}

// `at` is just past the opening parenthesis. Returns what follows the closing one.
static const char *read_arguments(Macros *macros, const Macro *macro, const char *at,
                                  TextVec *args) {
    const char *start = at;
    for (int depth = 1; depth > 0; at += literal_length(at)) {
        if (!*at) {
            diag_error(macros->pos, "expected ')' to end the arguments of macro %s", macro->name);
        }
        depth += (*at == '(') - (*at == ')');
        if (depth == 0 || (depth == 1 && *at == ',')) {
            VEC_PUSH(*args, expand_argument(macros, start, at));
            start = at + 1;
        }
    }
    if (macro->params.count == 0 && args->count == 1 && !*cpp_skip_spaces(args->items[0])) {
        args->count = 0;
    }
    if (args->count != macro->params.count) {
        diag_error(macros->pos, "macro %s takes %d arguments, but is given %d", macro->name,
                   macro->params.count, args->count);
    }
    return at;
}

static const char *substitute(Macros *macros, const Macro *macro, TextVec args) {
    Map values = {0};
    VEC_EACH (i, args) {
        map_put(&values, macro->params.items[i], (void *)args.items[i]);
    }
    Buffer out = {0};
    for (const char *at = macro->body; *at;) {
        size_t length = word_length(at);
        const char *value = length ? map_get(&values, symbol_from_bytes(at, length)) : NULL;
        length += length == 0;
        size_t size = value ? strlen(value) : length;
        macro_charge(macros, size);
        buffer_add(&out, value ? value : at, size);
        at += length;
    }
    return buffer_text(&out);
}

// `at` follows the macro's name. Returns what follows its use.
static const char *expand_macro(Macros *macros, Macro *macro, const char *at, Buffer *out) {
    if (++macros->depth > MAX_CPP_NESTING) {
        diag_error(macros->pos, "macros are nested more than %d deep", MAX_CPP_NESTING);
    }
    TextVec args = {0};
    if (macro->takes_arguments) {
        at = read_arguments(macros, macro, cpp_skip_spaces(at) + 1, &args);
    }
    macro->is_expanding = true;
    macro_expand_line(macros, substitute(macros, macro, args), out);
    macro->is_expanding = false;
    macros->depth--;
    return at;
}

static void add_file_name(Buffer *out, const char *path) {
    buffer_add_char(out, '"');
    for (; *path; path++) {
        if (*path == '"' || *path == '\\' || iscntrl((unsigned char)*path)) {
            buffer_format(out, "\\%d\\&", *path);
        } else {
            buffer_add_char(out, *path);
        }
    }
    buffer_add_char(out, '"');
}

// `at` follows the word `defined`. Returns what follows its operand, which is not expanded.
static const char *expand_defined(const Macros *macros, const char *at, Buffer *out) {
    at = cpp_skip_spaces(at);
    bool parenthesised = *at == '(';
    at += parenthesised;
    Symbol name = cpp_read_name(&at);
    at = cpp_skip_spaces(at);
    if (!name || (parenthesised && *at != ')')) {
        diag_error(macros->pos, "expected defined(NAME) in this condition");
    }
    buffer_add_text(out, macro_is_defined(macros, name) ? " 1 " : " 0 ");
    return at + parenthesised;
}

static const char *expand_word(Macros *macros, const char *at, Buffer *out) {
    size_t length = word_length(at);
    Symbol word = symbol_from_bytes(at, length);
    at += length;
    if (macros->in_condition && strcmp(word, "defined") == 0) {
        return expand_defined(macros, at, out);
    }
    Macro *macro = map_get(&macros->by_name, word);
    if (!macro && macros->in_condition && *at == '(' && strncmp(word, "MIN_VERSION_", 12) == 0) {
        diag_error(macros->pos, "%s is not defined: that package is not a dependency", word);
    }
    if (macro && !macro->is_expanding && (!macro->takes_arguments || *cpp_skip_spaces(at) == '(')) {
        return expand_macro(macros, macro, at, out);
    }
    if (strcmp(word, "__LINE__") == 0) {
        buffer_format(out, "%d", macros->pos.line);
    } else if (strcmp(word, "__FILE__") == 0) {
        add_file_name(out, macros->pos.source->path);
    } else {
        buffer_add(out, word, length);
    }
    // Primes belong to the name, and do not open a character literal.
    size_t primes = strspn(at, "'");
    buffer_add(out, at, primes);
    return at + primes;
}

const char *macro_expand_line(Macros *macros, const char *line, Buffer *out) {
    const char *at = line;
    while (*at && *at != '\n') {
        if (is_word_byte(*at)) {
            at = expand_word(macros, at, out);
        } else if (at[0] == '/' && at[1] == '*') {
            const char *end = strstr(at + 2, "*/");
            if (!end) {
                diag_error(macros->pos, "CPP takes '/*' to open a comment, and found no '*/'");
            }
            at = end + 2;
        } else {
            size_t length = literal_length(at);
            buffer_add(out, at, length);
            at += length;
        }
    }
    return at;
}
