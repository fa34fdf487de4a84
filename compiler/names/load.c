/* Resolves each module of a program, imports first.
 *
 * A module whose import has a mistake is left out, as its own mistakes could not be told apart. */
#include <string.h>

#include "compiler/base/buffer.h"
#include "compiler/names/boot.h"
#include "compiler/names/builtin.h"
#include "compiler/names/find.h"
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"

typedef struct Loader {
    const LoadOptions *options;
    Program *program;
    Module *wired;
    Finder finder;
    ModuleVec importers; /* the chain of imports that led to the module being loaded */
    ModuleVec promised;  /* those imported by SOURCE, since the last cycle closed */
    int cycle_start;     /* the first of the program's modules that may be in their cycle */
} Loader;

static void load_module(Loader *loader, Module *module);

static Module *probe_library(void *context, const char *name) {
    Loader *loader = context;
    Module *module = find_library_module(&loader->finder, symbol(name));
    if (module) {
        load_module(loader, module);
    }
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
    diag_error(
        import->pos,
        "these imports form a cycle: %s%s\n"
        "to break it, write an hs-boot file for one module, and import that with {-# SOURCE #-}",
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
    import->is_implicit = true;
    VEC_PUSH(ast->imports, import);
}

static bool is_listed(ModuleVec modules, const Module *module) {
    VEC_EACH (i, modules) {
        if (modules.items[i] == module) {
            return true;
        }
    }
    return false;
}

static void define_once(Loader *loader, Module *module) {
    if (!module->scope) {
        int errors_before = diag_error_count();
        define_module(module, loader->wired, (LibraryProbe){probe_library, loader});
        module->has_errors |= diag_error_count() > errors_before;
    }
}

/* See Note [Boot files]. */
static Module *import_source(Loader *loader, Module *module, const Import *import) {
    Module *boot = find_boot_file(module, import);
    if (boot->has_errors) {
        return boot;
    }
    define_once(loader, module);
    if (loader->promised.count == 0) {
        loader->cycle_start = loader->program->modules.count;
    }
    VEC_PUSH(loader->promised, module);
    return module->has_errors ? module : boot_interface(module, boot->ast);
}

typedef struct Search {
    Loader *loader;
    const Import *import;
    Module *found;
} Search;

static void search_for_import(void *context) {
    Search *search = context;
    Loader *loader = search->loader;
    Module *module = find_import(&loader->finder, VEC_LAST(loader->importers), search->import);
    if (search->import->is_source && !module->resolved && !module->has_errors) {
        module = import_source(loader, module, search->import);
    } else if (is_listed(loader->importers, module)) {
        report_cycle(loader, search->import, module);
    }
    search->found = module;
}

/* Returns NULL if the import cannot be used. */
static Module *load_import(Loader *loader, const Import *import) {
    Search search = {loader, import, NULL};
    if (!diag_attempt(search_for_import, &search)) {
        return NULL;
    }
    load_module(loader, search.found);
    return search.found->resolved && !search.found->has_errors ? search.found : NULL;
}

static bool load_imports(Loader *loader, Module *module) {
    bool is_complete = true;
    VEC_PUSH(loader->importers, module);
    VEC_EACH (i, module->ast->imports) {
        VEC_PUSH(module->imports, load_import(loader, module->ast->imports.items[i]));
        is_complete &= VEC_LAST(module->imports) != NULL;
    }
    loader->importers.count--;
    return is_complete;
}

static void close_cycle_if_possible(Loader *loader) {
    VEC_EACH (i, loader->promised) {
        if (!loader->promised.items[i]->resolved) {
            return;
        }
    }
    if (loader->promised.count > 0) {
        diag_stop_if_errors();
        merge_modules(loader->program, loader->cycle_start);
        loader->promised.count = 0;
    }
}

static void resolve_action(void *module) {
    resolve_module(module);
}

static void load_module(Loader *loader, Module *module) {
    if (module->is_started || module->resolved || !module->ast) {
        return;
    }
    module->is_started = true;
    bool has_library = loader->options->library_dir != NULL;
    if (has_library) {
        add_implicit_prelude(module->ast);
    }
    if (!load_imports(loader, module) || module->ast->is_unusable) {
        module->has_errors = true;
        return;
    }
    int errors_before = diag_error_count();
    define_once(loader, module);
    diag_attempt(resolve_action, module);
    module->has_errors |= diag_error_count() > errors_before;
    if (!module->resolved || module->ast->is_unusable) {
        return;
    }
    if (!has_library || (module->is_library && strncmp(module->name, "Kerr.", 5) == 0)) {
        builtins_add(module);
    }
    VEC_PUSH(loader->program->modules, module);
    close_cycle_if_possible(loader);
}

static Entity *find_main(const Loader *loader, const Module *module) {
    Scope *scope = module->scope;
    Name name = {.pos = module->ast->pos, .text = symbol("main")};
    Entity *main = scope_find(scope, SPACE_VALUES, &name);
    bool optional = loader->options->main_optional &&
                    (module->name != symbol("Main") || !loader->options->library_dir);
    if (optional && loader->options->library_dir) {
        return NULL; /* Outside Main, a `main` is a function like any other. */
    }
    if (!main && !optional && !scope_doubts(scope, name.text)) {
        diag_report(name.pos, "module %s does not define `main`%s", module->name,
                    suggest_among(module->entities, SPACE_VALUES, name.text));
    }
    return main && !main->is_broken ? main : NULL;
}

/* After a mistake, the type checker is given what is whole, if the user wrote any of it. */
static void keep_what_is_checkable(const Loader *loader) {
    Program *program = loader->program;
    program->main_module = NULL;
    VEC_EACH (i, program->modules) {
        if (!program->modules.items[i]->is_library) {
            program->main_module = program->modules.items[i];
        }
    }
    if (!program->main_module || loader->promised.count > 0) {
        diag_abandon();
    }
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
    Program *program = NEW(Program);
    Loader *loader = NEW(Loader);
    *loader = (Loader){options, program, .finder = finder_start(options->library_dir)};
    builtins_reset();
    loader->wired = wired_module_new();
    VEC_PUSH(program->modules, loader->wired);
    Module *module = program->main_module = find_main_module(&loader->finder, main_path, options);
    if (module->is_library) {
        load_module(loader, module);
    }
    probe_library(loader, "Prelude");
    load_module(loader, module);
    for (int i = 0; i < loader->promised.count; i++) {
        load_module(loader, loader->promised.items[i]);
    }
    if (!module->is_library && module->resolved && !module->ast->is_unusable) {
        program->main = find_main(loader, module);
    }
    if (diag_error_count() > 0) {
        keep_what_is_checkable(loader);
    }
    return program;
}
