// The LANGUAGE and OPTIONS_GHC pragmas at the head of a file.
#ifndef KERR_COMPILER_SYNTAX_PRAGMA_H
#define KERR_COMPILER_SYNTAX_PRAGMA_H

#include "compiler/syntax/extension.h"
#include "compiler/syntax/scanner.h"

typedef struct {
    ExtensionSet extensions;
    WarningSet warnings;
    VEC(const char *) defines; // From -D.
    // The first extension named that Kerr lacks, or NULL. It is no error yet: CPP may remove it.
    const char *unsupported;
    Pos unsupported_at;
} FilePragmas;

FilePragmas read_file_pragmas(const Text *text, ExtensionSet extensions, WarningSet warnings);

#endif
