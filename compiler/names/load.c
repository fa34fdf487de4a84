/* Finds, parses and resolves each module of a program, imports first.
 *
 * An import is looked for in the importer's own package, then among what its dependencies expose,
 * and last in the library. The library's imports are looked for only in the library. So modules in
 * different places may share a name, and the program then holds them all. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/inputs.h"
#include "compiler/names/builtin.h"
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"

/* What the loader knows of one package. */
typedef struct Home {
    const Package *package;
    VEC(const char *) prefixes; /* its folders, each "" or ending in a slash */
    Map modules;                /* by name */
} Home;

typedef struct Loader {
    const LoadOptions *options;
    Program *program;
    Module *wired;
    Home library;
    Map homes;           /* by package */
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

static void add_folders(Home *home) {
    for (int i = 0; i < home->package->folder_count; i++) {
        VEC_PUSH(home->prefixes, folder_prefix(home->package->folders[i]));
    }
}

static Home *home_of(Loader *loader, const Package *package) {
    Home *home = package ? map_get(&loader->homes, package) : &loader->library;
    if (!home) {
        home = NEW(Home);
        home->package = package;
        add_folders(home);
        map_put(&loader->homes, package, home);
    }
    return home;
}

static void refuse_preprocessed(const Home *home, Symbol name, Pos pos) {
    static const char *const tools[][2] = {
        {"hsc", "hsc2hs"}, {"chs", "c2hs"}, {"x", "alex"}, {"y", "happy"}, {"ly", "happy"}};
    VEC_EACH (i, home->prefixes) {
        for (size_t j = 0; j < sizeof tools / sizeof tools[0]; j++) {
            const char *stem = arena_format("%s%s", home->prefixes.items[i], module_stem(name));
            if (input_read(arena_format("%s.%s", stem, tools[j][0]))->bytes) {
                diag_error(pos, "%s.%s needs %s, which Kerr does not run\nuse it to make %s.hs",
                           stem, tools[j][0], tools[j][1], stem);
            }
        }
    }
}

static _Noreturn void report_missing(Loader *loader, const Package *package, Symbol name, Pos pos) {
    if (!package) {
        diag_error(pos, "module %s is missing from Kerr's library", name);
    }
    const Home *home = home_of(loader, package);
    refuse_preprocessed(home, name, pos);
    Buffer folders = {0};
    VEC_EACH (i, home->prefixes) {
        const char *prefix = home->prefixes.items[i];
        buffer_format(&folders, "%s%s", i == 0 ? "" : ", ", *prefix ? prefix : "./");
    }
    const char *advice = package->advise ? package->advise(package, name) : NULL;
    diag_error(pos,
               "cannot find module %s\nit is not in Kerr's library, and there is no %s.hs or .lhs "
               "in %s%s",
               name, module_stem(name), buffer_text(&folders),
               advice ? arena_format("\n%s", advice) : suggest_module(name));
}

static Module *module_new(AstModule *ast, const char *path, const Package *package) {
    Module *module = NEW(Module);
    module->name = ast->name;
    module->path = path;
    module->package = package;
    module->is_library = package == NULL;
    module->ast = ast;
    return module;
}

/* The text is NULL for a file that is to be read. */
static Module *load_file(Loader *loader, const Package *package, Symbol name, const char *path,
                         const char *text) {
    ParseOptions options = package ? package->parse : (ParseOptions){.is_library = true};
    AstModule *ast =
        text ? parse_bytes(path, text, strlen(text), &options) : parse_file(path, &options);
    Module *module = module_new(ast, path, package);
    if (module->name != name) {
        diag_error(module->ast->pos, "this file is imported as module %s, but it holds module %s",
                   name, module->name);
    }
    load_module(loader, module);
    return module;
}

/* Each of these returns NULL if there is no such module, and an unresolved one in a cycle. */

static Module *own_module(Loader *loader, const Package *package, Symbol name) {
    Home *home = home_of(loader, package);
    Module *module = map_get(&home->modules, name);
    if (module) {
        return module;
    }
    VEC_EACH (i, home->prefixes) {
        const char *path = find_file(home->prefixes.items[i], name);
        if (path) {
            return load_file(loader, package, name, path, NULL);
        }
    }
    for (int i = 0; package && i < package->generated.count; i++) {
        GeneratedModule generated = package->generated.items[i];
        if (strcmp(generated.name, name) == 0) {
            return load_file(loader, package, name, arena_format("<%s>", name), generated.text);
        }
    }
    return NULL;
}

static Module *library_module(Loader *loader, Symbol name) {
    return own_module(loader, NULL, name);
}

static Module *visible_module(Loader *loader, const Package *package, Symbol name, Pos pos);

static Module *exposed_module(Loader *loader, const Package *package, Symbol name, Pos pos) {
    VEC_EACH (i, package->exposed) {
        if (strcmp(package->exposed.items[i].name, name) == 0) {
            Symbol original = symbol(package->exposed.items[i].original);
            Module *module = visible_module(loader, package, original, pos);
            if (!module) {
                report_missing(loader, package, original, pos);
            }
            return module;
        }
    }
    return NULL;
}

static Module *dependency_module(Loader *loader, const Package *package, Symbol name, Pos pos) {
    Module *found = NULL;
    const Package *provider = NULL;
    VEC_EACH (i, package->dependencies) {
        const Package *dependency = package->dependencies.items[i];
        Module *module = exposed_module(loader, dependency, name, pos);
        if (module && found && module != found) {
            diag_error(pos,
                       "module %s is in both %s and %s\n"
                       "with PackageImports, choose one as in: import \"%s\" %s",
                       name, provider->name, dependency->name, provider->name, name);
        }
        if (module) {
            found = module;
            provider = dependency;
        }
    }
    return found;
}

static Module *visible_module(Loader *loader, const Package *package, Symbol name, Pos pos) {
    Module *module = own_module(loader, package, name);
    if (module || !package) {
        return module;
    }
    module = dependency_module(loader, package, name, pos);
    return module ? module : library_module(loader, name);
}

static Module *probe_library(void *loader, const char *name) {
    Module *module = library_module(loader, symbol(name));
    return module && module->resolved ? module : NULL;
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
        Module *imported = visible_module(loader, module->package, import->module, import->pos);
        if (!imported) {
            report_missing(loader, module->package, import->module, import->pos);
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
    map_put(&home_of(loader, module->package)->modules, module->name, module);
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
static void add_lone_home(Loader *loader, const Module *main_module) {
    Home *home = NEW(Home);
    home->package = main_module->package;
    const char *path = main_module->path;
    const char *slash = strrchr(path, '/');
    VEC_PUSH(home->prefixes, arena_string(path, slash ? (size_t)(slash + 1 - path) : 0));
    const char *nested = strstr(path, arena_format("%s.", module_stem(main_module->name)));
    if (nested && strchr(main_module->name, '.') && (nested == path || nested[-1] == '/')) {
        VEC_PUSH(home->prefixes, arena_string(path, (size_t)(nested - path)));
    }
    add_folders(home);
    map_put(&loader->homes, home->package, home);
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
    const Package *package = arena_copy(&options->package, sizeof options->package);
    ParseOptions parse = package->parse;
    parse.surround = options->surround;
    AstModule *ast = options->main_text
                         ? parse_bytes(path, options->main_text, options->main_size, &parse)
                         : parse_file(path, &parse);
    Module *module = module_new(ast, path, package);
    if (!package->name) {
        add_lone_home(loader, module);
    }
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
    if (options->library_dir) {
        VEC_PUSH(loader.library.prefixes, folder_prefix(options->library_dir));
    }
    builtins_reset();
    loader.wired = wired_module_new();
    VEC_PUSH(loader.program->modules, loader.wired);
    Symbol name = options->main_optional ? library_name_of(main_path, options->library_dir) : NULL;
    if (name) {
        loader.program->main_module = load_file(&loader, NULL, name, main_path, NULL);
        library_module(&loader, symbol("Prelude"));
    } else {
        load_user_program(&loader, main_path);
    }
    return loader.program;
}
