/* Finds and parses the files of modules.
 *
 * An import is looked for in the importer's own package, then among what its dependencies expose,
 * and last in the library. The library's imports are looked for only in the library. So modules in
 * different places may share a name, and the program then holds them all. */
#ifndef KERR_COMPILER_NAMES_FIND_H
#define KERR_COMPILER_NAMES_FIND_H

#include "compiler/names/names.h"

/* What is known of one package. */
typedef struct Home {
    const Package *package;
    VEC(const char *) prefixes; /* its folders, each "" or ending in a slash */
    Map modules;                /* by name */
} Home;

typedef struct Finder {
    Home library;
    Map homes; /* by package */
} Finder;

Finder finder_start(const char *library_dir);

/* Each of these parses a module's file the first time. A module with mistakes has `has_errors`, and
 * no `ast` if nothing of it could be read. */

/* Reports a module that is missing. */
Module *find_import(Finder *finder, const Module *importer, const Import *import);
/* Returns NULL if there is none. */
Module *find_library_module(Finder *finder, Symbol name);
/* Reports an hs-boot file that is missing. */
Module *find_boot_file(const Module *module, const Import *import);
/* The main file, which is a library module if it lies in the library and `main_optional` is set. */
Module *find_main_module(Finder *finder, const char *path, const LoadOptions *options);

#endif
