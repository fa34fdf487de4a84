#include "compiler/names/find.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/inputs.h"
#include "compiler/names/suggest.h"
#include "compiler/syntax/shipped.h"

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

static Home *home_of(Finder *finder, const Package *package) {
    Home *home = package ? map_get(&finder->homes, package) : &finder->library;
    if (!home) {
        home = NEW(Home);
        home->package = package;
        add_folders(home);
        map_put(&finder->homes, package, home);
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

static _Noreturn void report_missing(Finder *finder, const Package *package, Symbol name, Pos pos) {
    if (!package) {
        diag_error(pos, "module %s is missing from Kerr's library", name);
    }
    const Home *home = home_of(finder, package);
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

typedef struct Reading {
    const Package *package;
    Symbol name; /* that the module must have, or NULL */
    const char *path;
    const char *text; /* NULL for a file that is to be read */
    size_t size;
    ParseOptions options;
    AstModule *ast;
} Reading;

static Reading reading_of(const Package *package, Symbol name, const char *path) {
    return (Reading){package, name, path,
                     .options = package ? package->parse : (ParseOptions){.is_library = true}};
}

static void parse_reading(void *context) {
    Reading *reading = context;
    AstModule *ast =
        reading->text ? parse_bytes(reading->path, reading->text, reading->size, &reading->options)
                      : parse_file(reading->path, &reading->options);
    if (reading->name && ast->name != reading->name) {
        diag_error(ast->pos, "this file is imported as module %s, but it holds module %s",
                   reading->name, ast->name);
    }
    reading->ast = ast;
}

static Module *read_module(Reading reading) {
    int errors_before = diag_error_count();
    diag_attempt(parse_reading, &reading);
    Module *module = NEW(Module);
    module->ast = reading.ast;
    module->name = reading.ast ? reading.ast->name : reading.name;
    module->path = reading.path;
    module->package = reading.package;
    module->is_library = reading.package == NULL;
    module->has_errors = diag_error_count() > errors_before;
    return module;
}

static Module *read_own_module(const Home *home, Symbol name) {
    const Package *package = home->package;
    VEC_EACH (i, home->prefixes) {
        const char *path = find_file(home->prefixes.items[i], name);
        if (path) {
            return read_module(reading_of(package, name, path));
        }
    }
    for (int i = 0; package && i < package->generated.count; i++) {
        GeneratedModule generated = package->generated.items[i];
        if (strcmp(generated.name, name) == 0) {
            Reading reading = reading_of(package, name, arena_format("<%s>", name));
            reading.text = generated.text;
            reading.size = strlen(generated.text);
            return read_module(reading);
        }
    }
    return NULL;
}

/* Each of these returns NULL if there is no such module. */

static Module *own_module(Finder *finder, const Package *package, Symbol name) {
    Home *home = home_of(finder, package);
    Module *module = map_get(&home->modules, name);
    if (!module) {
        module = read_own_module(home, name);
        map_put(&home->modules, name, module);
    }
    return module;
}

Module *find_library_module(Finder *finder, Symbol name) {
    return own_module(finder, NULL, name);
}

static Module *visible_module(Finder *finder, const Package *package, Symbol name, Pos pos);

static Module *exposed_module(Finder *finder, const Package *package, Symbol name, Pos pos) {
    VEC_EACH (i, package->exposed) {
        if (strcmp(package->exposed.items[i].name, name) == 0) {
            Symbol original = symbol(package->exposed.items[i].original);
            Module *module = visible_module(finder, package, original, pos);
            if (!module) {
                report_missing(finder, package, original, pos);
            }
            return module;
        }
    }
    return NULL;
}

static Module *dependency_module(Finder *finder, const Package *package, Symbol name, Pos pos) {
    Module *found = NULL;
    const Package *provider = NULL;
    VEC_EACH (i, package->dependencies) {
        const Package *dependency = package->dependencies.items[i];
        Module *module = exposed_module(finder, dependency, name, pos);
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

static Module *visible_module(Finder *finder, const Package *package, Symbol name, Pos pos) {
    Module *module = own_module(finder, package, name);
    if (module || !package) {
        return module;
    }
    module = dependency_module(finder, package, name, pos);
    return module ? module : find_library_module(finder, name);
}

/* For `import "package" Name`. A package that is not known is taken for the importer's own. */
static Module *module_of_package(Finder *finder, const Package *package, const Import *import) {
    VEC_EACH (i, package->dependencies) {
        const Package *dependency = package->dependencies.items[i];
        if (strcmp(dependency->name, import->package) == 0) {
            return exposed_module(finder, dependency, import->module, import->pos);
        }
    }
    return shipped_version(import->package) ? find_library_module(finder, import->module)
                                            : own_module(finder, package, import->module);
}

Module *find_import(Finder *finder, const Module *importer, const Import *import) {
    if (importer->previous && import == importer->ast->imports.items[0]) {
        return importer->previous;
    }
    const Package *package = importer->package;
    Module *module = package && import->package
                         ? module_of_package(finder, package, import)
                         : visible_module(finder, package, import->module, import->pos);
    if (!module && import->package) {
        diag_error(import->pos, "cannot find module %s in package %s", import->module,
                   import->package);
    }
    if (!module) {
        report_missing(finder, package, import->module, import->pos);
    }
    return module;
}

Module *find_boot_file(const Module *module, const Import *import) {
    const char *path = arena_format("%s-boot", module->path);
    if (!input_read(path)->bytes) {
        diag_error(import->pos, "a SOURCE import of %s needs the file %s", module->name, path);
    }
    return read_module(reading_of(module->package, module->name, path));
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
static void add_lone_home(Finder *finder, const Module *main_module) {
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
    map_put(&finder->homes, home->package, home);
}

/* Note [The prompt] */
static Module *read_entry(Reading reading, const char *text, Module *previous) {
    reading.text = text;
    reading.size = text ? strlen(text) : 0;
    if (text) {
        extension_apply(&reading.options.extensions, "NoMonomorphismRestriction");
    }
    if (previous) {
        extension_apply(&reading.options.extensions, "NoImplicitPrelude");
    }
    Module *module = read_module(reading);
    if (!module->ast) {
        diag_abandon();
    }
    if (text) {
        module->name = module->ast->name = symbol("Prompt");
    }
    if (previous) {
        ImportVec imports = {0};
        VEC_PUSH(imports, NEW(Import));
        *imports.items[0] =
            (Import){.pos = module->ast->pos, .module = previous->name, .is_implicit = true};
        VEC_EACH (i, module->ast->imports) {
            VEC_PUSH(imports, module->ast->imports.items[i]);
        }
        module->ast->imports = imports;
    }
    module->previous = previous;
    return module;
}

/* What was entered earlier has had its warnings. So has the file, unless it is all there is. */
static Module *read_prompt(Reading last, bool will_run) {
    const Prompt *prompt = last.package->prompt;
    Reading earlier = reading_of(last.package, NULL, last.path);
    warning_apply_flag(&earlier.options.warnings, "-w");
    Reading file = last.size == 0 ? reading_of(last.package, NULL, NULL) : earlier;
    file.path = prompt->file;
    Module *module = prompt->file ? read_entry(file, NULL, NULL) : read_entry(earlier, "", NULL);
    for (int i = 0; i < prompt->entry_count; i++) {
        module = read_entry(earlier, prompt->entries[i], module);
    }
    module = read_entry(last, last.text, module);
    return will_run ? read_entry(earlier, "main = " PROMPT_MAIN, module) : module;
}

Module *find_main_module(Finder *finder, const char *path, const LoadOptions *options) {
    Symbol name = options->main_optional ? library_name_of(path, options->library_dir) : NULL;
    const Package *package = name ? NULL : arena_copy(&options->package, sizeof options->package);
    Reading reading = reading_of(package, name, path);
    reading.text = options->main_text;
    reading.size = options->main_size;
    reading.options.surround = options->surround;
    reading.options.warnings = options->package.parse.warnings;
    reading.options.is_subject = true;
    Module *module = package && package->prompt ? read_prompt(reading, !options->main_optional)
                                                : read_module(reading);
    if (!module->ast) {
        diag_abandon();
    }
    if (package && !package->name) {
        add_lone_home(finder, module);
    }
    map_put(&home_of(finder, package)->modules, module->name, module);
    return module;
}

Finder finder_start(const char *library_dir) {
    Finder finder = {0};
    if (library_dir) {
        VEC_PUSH(finder.library.prefixes, folder_prefix(library_dir));
    }
    return finder;
}
