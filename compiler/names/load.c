/* Finds, parses and resolves each module of a program, imports first.
 *
 * The library's imports are looked for only in the library. So a user's module may take
 * the name of a library module, and the program then holds both. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/inputs.h"
#include "compiler/names/builtin.h"
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"

typedef struct Loader {
    const LoadOptions *options;
    Program *program;
    Module *wired;
    VEC(const char *) prefixes; /* the user's folders, each "" or ending in a slash */
    Map user_modules;           /* by name */
    Map library_modules;
    ModuleVec importers; /* the chain of imports that led to the module being loaded */
} Loader;

static Scope *load_module(Loader *loader, Module *module);

static const char *folder_prefix(const char *folder) {
    size_t length = strlen(folder);
    return length == 0 || folder[length - 1] == '/' ? folder : arena_format("%s/", folder);
}

static char *replace_char(const char *text, size_t length, char from, char to) {
    char *copy = arena_string(text, length);
    for (char *at = strchr(copy, from); at; at = strchr(at + 1, from)) {
        *at = to;
    }
    return copy;
}

static const char *module_stem(Symbol name) {
    return replace_char(name, strlen(name), '.', '/');
}

/* A file that is there but cannot be read counts as found, so that the parser says why. */
static const char *find_file(const char *prefix, Symbol name) {
    static const char *const extensions[] = {"hs", "lhs"};
    for (size_t i = 0; i < sizeof extensions / sizeof extensions[0]; i++) {
        const char *path = arena_format("%s%s.%s", prefix, module_stem(name), extensions[i]);
        const Input *input = input_read(path);
        if (input->bytes ||
            (input->error != ENOENT && input->error != ENOTDIR && input->error != ENAMETOOLONG)) {
            return path;
        }
    }
    return NULL;
}

static Module *module_new(AstModule *ast, const char *path, bool is_library) {
    Module *module = NEW(Module);
    module->name = ast->name;
    module->path = path;
    module->is_library = is_library;
    module->ast = ast;
    return module;
}

static Module *load_file(Loader *loader, const char *path, Symbol name, bool is_library) {
    ParseOptions options = is_library ? (ParseOptions){.is_library = true} : loader->options->parse;
    Module *module = module_new(parse_file(path, &options), path, is_library);
    if (module->name != name) {
        diag_error(module->ast->pos, "this file is imported as module %s, but it holds module %s",
                   name, module->name);
    }
    load_module(loader, module);
    return module;
}

/* These two return NULL if there is no such module, and an unresolved one in a cycle. */

static Module *library_module(Loader *loader, Symbol name) {
    Module *module = map_get(&loader->library_modules, name);
    if (module || !loader->options->library_dir) {
        return module;
    }
    const char *path = find_file(folder_prefix(loader->options->library_dir), name);
    return path ? load_file(loader, path, name, true) : NULL;
}

static Module *user_or_library_module(Loader *loader, Symbol name) {
    Module *module = map_get(&loader->user_modules, name);
    if (module) {
        return module;
    }
    VEC_EACH (i, loader->prefixes) {
        const char *path = find_file(loader->prefixes.items[i], name);
        if (path) {
            return load_file(loader, path, name, false);
        }
    }
    return library_module(loader, name);
}

static Module *probe_library(void *loader, const char *name) {
    Module *module = library_module(loader, symbol(name));
    return module && module->resolved ? module : NULL;
}

static _Noreturn void report_missing(const Loader *loader, const Import *import) {
    if (VEC_LAST(loader->importers)->is_library) {
        diag_error(import->pos, "module %s is missing from Kerr's library", import->module);
    }
    Buffer folders = {0};
    VEC_EACH (i, loader->prefixes) {
        const char *prefix = loader->prefixes.items[i];
        buffer_format(&folders, "%s%s", i == 0 ? "" : ", ", *prefix ? prefix : "./");
    }
    diag_error(import->pos,
               "cannot find module %s\nit is not in Kerr's library, and there is no %s.hs or .lhs "
               "in %s%s",
               import->module, module_stem(import->module), buffer_text(&folders),
               suggest_module(import->module));
}

static _Noreturn void report_cycle(const Loader *loader, const Import *import,
                                   const Module *start) {
    Buffer cycle = {0};
    VEC_EACH (i, loader->importers) {
        const Module *module = loader->importers.items[i];
        if (module == start) {
            buffer_format(&cycle, "%s imports ", module->name);
        } else if (cycle.length > 0) {
            buffer_format(&cycle, "%s, which imports ", module->name);
        }
    }
    diag_error(import->pos, "mutually recursive modules are not supported: %s%s",
               buffer_text(&cycle), start->name);
}

static void add_implicit_prelude(AstModule *ast) {
    Symbol prelude = symbol("Prelude");
    if (!extension_on(ast->extensions, EXT_IMPLICIT_PRELUDE) || ast->name == prelude) {
        return;
    }
    VEC_EACH (i, ast->imports) {
        if (ast->imports.items[i]->module == prelude) {
            return;
        }
    }
    Import *import = NEW(Import);
    import->pos = ast->pos;
    import->module = prelude;
    VEC_PUSH(ast->imports, import);
}

static void load_imports(Loader *loader, Module *module) {
    VEC_PUSH(loader->importers, module);
    VEC_EACH (i, module->ast->imports) {
        const Import *import = module->ast->imports.items[i];
        Module *imported = module->is_library ? library_module(loader, import->module)
                                              : user_or_library_module(loader, import->module);
        if (!imported) {
            report_missing(loader, import);
        }
        if (!imported->resolved) {
            report_cycle(loader, import, imported);
        }
        VEC_PUSH(module->imports, imported);
    }
    loader->importers.count--;
}

static Scope *load_module(Loader *loader, Module *module) {
    bool has_library = loader->options->library_dir != NULL;
    map_put(module->is_library ? &loader->library_modules : &loader->user_modules, module->name,
            module);
    if (has_library) {
        add_implicit_prelude(module->ast);
    }
    load_imports(loader, module);
    Scope *scope = resolve_module(module, loader->wired, (LibraryProbe){probe_library, loader});
    if (!has_library || (module->is_library && strncmp(module->name, "Kerr.", 5) == 0)) {
        builtins_add(module);
    }
    VEC_PUSH(loader->program->modules, module);
    return scope;
}

/* The name of the library module that is in this file, or NULL for a user's file. */
static Symbol library_name_of(const char *path, const char *library_dir) {
    char *file = realpath(path, NULL);
    char *folder = library_dir ? realpath(library_dir, NULL) : NULL;
    Symbol name = NULL;
    if (file && folder) {
        const char *prefix = folder_prefix(folder);
        size_t start = strlen(prefix);
        const char *extension = strrchr(file, '.');
        if (strncmp(file, prefix, start) == 0 && extension && extension > file + start) {
            name = symbol(replace_char(file + start, (size_t)(extension - file) - start, '/', '.'));
        }
    }
    free(file);
    free(folder);
    return name;
}

/* The main file's folder comes first. For module A.B in src/A/B.hs, src/ follows it. */
static void add_search_path(Loader *loader, const Module *main_module) {
    const char *path = main_module->path;
    const char *slash = strrchr(path, '/');
    VEC_PUSH(loader->prefixes, arena_string(path, slash ? (size_t)(slash + 1 - path) : 0));
    const char *nested = strstr(path, arena_format("%s.", module_stem(main_module->name)));
    if (nested && strchr(main_module->name, '.') && (nested == path || nested[-1] == '/')) {
        VEC_PUSH(loader->prefixes, arena_string(path, (size_t)(nested - path)));
    }
    for (size_t i = 0; i < loader->options->search_dir_count; i++) {
        VEC_PUSH(loader->prefixes, folder_prefix(loader->options->search_dirs[i]));
    }
}

static Entity *find_main(const Loader *loader, Scope *scope) {
    const Module *module = scope->module;
    Name name = {.pos = module->ast->pos, .text = symbol("main")};
    Entity *main = scope_find(scope, SPACE_VALUES, &name);
    bool optional = loader->options->main_optional &&
                    (module->name != symbol("Main") || !loader->options->library_dir);
    if (!main && !optional) {
        diag_error(name.pos, "module %s does not define `main`%s", module->name,
                   suggest_among(module->entities, SPACE_VALUES, name.text));
    }
    return main;
}

static void load_user_program(Loader *loader, const char *path) {
    const LoadOptions *options = loader->options;
    AstModule *ast = options->main_text ? parse_bytes(path, options->main_text, options->main_size,
                                                      &options->parse)
                                        : parse_file(path, &options->parse);
    Module *module = module_new(ast, path, false);
    add_search_path(loader, module);
    library_module(loader, symbol("Prelude"));
    loader->program->main_module = module;
    loader->program->main = find_main(loader, load_module(loader, module));
}

static void add_seen(Map *seen, const Module *module) {
    if (!map_get(seen, module)) {
        map_put(seen, module, (void *)module);
        VEC_EACH (i, module->imports) {
            add_seen(seen, module->imports.items[i]);
        }
    }
}

bool module_sees(const Module *user, const Module *home) {
    Map *seen = (Map *)&user->seen;
    add_seen(seen, user);
    return map_get(seen, home) != NULL;
}

Program *load_program(const char *main_path, const LoadOptions *options) {
    Loader loader = {.options = options, .program = NEW(Program)};
    builtins_reset();
    loader.wired = wired_module_new();
    VEC_PUSH(loader.program->modules, loader.wired);
    Symbol name = options->main_optional ? library_name_of(main_path, options->library_dir) : NULL;
    if (name) {
        loader.program->main_module = load_file(&loader, main_path, name, true);
        library_module(&loader, symbol("Prelude"));
    } else {
        load_user_program(&loader, main_path);
    }
    return loader.program;
}
