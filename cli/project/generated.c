// What Cabal writes for a component: the macros for versions, and the module Paths_NAME.
#include "cli/files.h"
#include "cli/project/plan.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"

#include <string.h>

static const char *as_identifier(const char *package) {
    char *name = arena_format("%s", package);
    for (char *dash = strchr(name, '-'); dash != NULL; dash = strchr(dash, '-')) {
        *dash = '_';
    }
    return name;
}

void add_version_macros(Words *defines, const char *package, Version version) {
    int part[3] = {0};
    for (int i = 0; i < 3 && i < version.count; i++) {
        part[i] = version.items[i];
    }
    const char *name = as_identifier(package);
    words_add(defines, arena_format("VERSION_%s=\"%s\"", name, version_text(version)));
    words_add(defines,
              arena_format("MIN_VERSION_%s(a,b,c)=((a)<%d||(a)==%d&&((b)<%d||(b)==%d&&(c)<=%d))",
                           name, part[0], part[0], part[1], part[1], part[2]));
}

const char *paths_module_name(const Cabal *cabal) {
    return arena_format("Paths_%s", as_identifier(cabal->name));
}

// No character of a path can end the literal, or be taken for a macro's argument or a comment.
static const char *string_literal(const char *text) {
    Buffer literal = {0};
    buffer_add_char(&literal, '"');
    for (const unsigned char *c = (const unsigned char *)text; *c != '\0'; c++) {
        if (*c < ' ' || *c == 0x7f || strchr("\"\\*", *c)) {
            buffer_format(&literal, "\\%d\\&", *c);
        } else {
            buffer_add_char(&literal, (char)*c);
        }
    }
    buffer_add_char(&literal, '"');
    return buffer_text(&literal);
}

// Nothing is installed, so each folder is in the package's source unless the environment moves it.
const char *paths_module_text(const Cabal *cabal) {
    static const char *const getters[][2] = {
        {"getDataDir", "datadir"},       {"getBinDir", "bindir"},
        {"getLibDir", "libdir"},         {"getDynLibDir", "dynlibdir"},
        {"getLibexecDir", "libexecdir"}, {"getSysconfDir", "sysconfdir"}};
    const char *folder = path_absolute(cabal->folder);
    Words data = values_list(cabal->fields, "data-dir");
    Buffer text = {0};
    buffer_format(
        &text,
        "{-# LANGUAGE NoOverloadedLists, NoOverloadedStrings #-}\n{-# OPTIONS_GHC -w #-}\n"
        "module %s where\nimport Prelude\nimport Data.Version\nimport System.Environment\n"
        "getDataFileName :: FilePath -> IO FilePath\n"
        "getDataFileName name = fmap (++ '/' : name) getDataDir\n"
        "version :: Version\nversion = makeVersion [",
        paths_module_name(cabal));
    VEC_EACH (i, cabal->version) {
        buffer_format(&text, i > 0 ? ", %d" : "%d", cabal->version.items[i]);
    }
    buffer_add_text(&text, "]\n");
    for (size_t i = 0; i < sizeof getters / sizeof *getters; i++) {
        const char *path = i == 0 && data.count > 0 ? path_within(folder, data.items[0]) : folder;
        buffer_format(&text, "%s :: IO FilePath\n%s = fmap (maybe %s id) (lookupEnv \"%s_%s\")\n",
                      getters[i][0], getters[i][0], string_literal(path),
                      as_identifier(cabal->name), getters[i][1]);
    }
    return buffer_text(&text);
}
