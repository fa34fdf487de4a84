/* A set of modules that are compiled with the same options, and that import from the same places.
 * Each package has its own module namespace. A lone program is a package without a name. */
#ifndef KERR_COMPILER_NAMES_PACKAGE_H
#define KERR_COMPILER_NAMES_PACKAGE_H

#include "compiler/syntax/parse.h"

typedef struct Package Package;

/* `original` is what the package itself imports the module as: its own, or one that it passes on.
 */
typedef struct ExposedModule {
    const char *name;
    const char *original;
} ExposedModule;

typedef struct GeneratedModule {
    const char *name;
    const char *text;
} GeneratedModule;

/* Note [The prompt]
 * Each entry is a module that follows the one before, and the first follows the file. It has in
 * scope all that that one had, and its own definitions hide any others. The main text is the last
 * entry. If the program is to run, that defines PROMPT_MAIN, so `main` keeps the user's meaning. */
typedef struct Prompt {
    const char *file; /* or NULL */
    const char *const *entries;
    int entry_count;
} Prompt;

#define PROMPT_MAIN "prompt'main"

struct Package {
    const char *name;
    const char *const *folders; /* for a lone program, these come after the main file's */
    int folder_count;
    VEC(GeneratedModule) generated;
    VEC(ExposedModule) exposed;
    VEC(const Package *) dependencies; /* they form no cycle */
    ParseOptions parse;
    const Prompt *prompt; /* or NULL */

    /* Optional: lines to add to the error for a module that is missing, or NULL. */
    const char *(*advise)(const Package *package, const char *module);
    void *context;
};

#endif
