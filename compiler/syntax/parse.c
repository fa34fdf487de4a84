// The stages from a file to a tree: decoding, literate code, pragmas, CPP, lexing and parsing.
#include "compiler/syntax/parse.h"

#include "compiler/base/arena.h"
#include "compiler/syntax/cpp.h"
#include "compiler/syntax/decode.h"
#include "compiler/syntax/literate.h"
#include "compiler/syntax/parser.h"

#include <string.h>
#include <strings.h>

static const ParseOptions no_options;

static Text program_text(const Source *source, bool keep_directives) {
    const char *suffix = strrchr(source->path, '.');
    bool is_literate = suffix && strcasecmp(suffix, ".lhs") == 0;
    return (Text){.source = source,
                  .bytes = is_literate ? literate_code(source, keep_directives) : source->text};
}

// The fragment keeps its own positions. What is added lies at its start and at its end.
static Text surrounded(const Text *fragment, const Surround *surround) {
    Text text = {
        .source = fragment->source,
        .bytes = arena_format("%s\n%s\n%s", surround->before, fragment->bytes, surround->after)};
    Scanner scanner = scanner_start(fragment);
    VEC_PUSH(text.origins, scanner_pos(&scanner));
    do {
        scanner_skip_line(&scanner);
        Pos line = scanner_pos(&scanner);
        line.column = 0;
        VEC_PUSH(text.origins, line);
    } while (scanner_accept(&scanner, "\n"));
    VEC_PUSH(text.origins, scanner_pos(&scanner));
    return text;
}

static AstModule *parse_source(Source *source, const ParseOptions *options,
                               const Surround *surround) {
    ExtensionSet initial = options->extensions;
    if (options->cpp) {
        extension_apply(&initial, "CPP");
    }
    Text text = program_text(source, false);
    FilePragmas pragmas = read_file_pragmas(&text, initial, options->warnings);
    if (extension_on(pragmas.extensions, EXT_CPP)) {
        text = program_text(source, true);
        text = cpp_run(&text, options, &pragmas);
        pragmas = read_file_pragmas(&text, initial, options->warnings);
    }
    if (pragmas.unsupported) {
        diag_error(pragmas.unsupported_at, "the extension %s is not supported",
                   pragmas.unsupported);
    }
    if (surround) {
        text = surrounded(&text, surround);
    }
    bool is_quiet = options->is_library && !options->is_subject;
    source->warnings = is_quiet ? (WarningSet){.off = UINT32_MAX} : pragmas.warnings;
    Parser parser = {.settled = -1, .extensions = pragmas.extensions};
    parser.tokens = lex(&text, pragmas.extensions, &parser.remarks);
    return parse_module(&parser);
}

AstModule *parse_file(const char *path, const ParseOptions *options) {
    options = options ? options : &no_options;
    return parse_source(source_read(path, (Pos){0}, options->is_library), options, NULL);
}

AstModule *parse_bytes(const char *path, const char *bytes, size_t size,
                       const ParseOptions *options) {
    options = options ? options : &no_options;
    return parse_source(source_decode(path, bytes, size, options->is_library), options,
                        options->surround);
}
