// The stages from a file to a tree: decoding, literate code, pragmas, CPP, lexing and parsing.
#include "compiler/syntax/parse.h"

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

static AstModule *parse_source(const Source *source, const ParseOptions *options) {
    ExtensionSet initial = options->extensions | (options->cpp ? EXT_CPP : 0);
    Text text = program_text(source, false);
    FilePragmas pragmas = read_file_pragmas(&text, initial);
    if (pragmas.extensions & EXT_CPP) {
        text = program_text(source, true);
        text = cpp_run(&text, options, &pragmas);
        pragmas = read_file_pragmas(&text, initial);
    }
    if (pragmas.unsupported) {
        diag_error(pragmas.unsupported_at, "the extension %s is not supported",
                   pragmas.unsupported);
    }
    Parser parser = {
        .tokens = lex(&text, pragmas.extensions),
        .settled = -1,
        .extensions = pragmas.extensions,
    };
    return parse_module(&parser);
}

AstModule *parse_file(const char *path, const ParseOptions *options) {
    options = options ? options : &no_options;
    return parse_source(source_read(path, (Pos){0}, options->is_library), options);
}

AstModule *parse_bytes(const char *path, const char *bytes, size_t size,
                       const ParseOptions *options) {
    options = options ? options : &no_options;
    return parse_source(source_decode(path, bytes, size, options->is_library), options);
}
