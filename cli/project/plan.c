#include "cli/project/plan.h"

#include "cli/digest.h"
#include "cli/files.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"
#include "compiler/base/inputs.h"
#include "compiler/base/map.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Workspace *workspace;
    Options program;    // Gathers the C side of every package.
    Map packages;       // By component.
    ComponentVec chain; // Those whose dependencies are being planned.
} Plan;

static void refuse_unsupported(const Cabal *cabal, FieldVec fields) {
    static const char *const unsupported[][2] = {{"signatures", "Backpack"},
                                                 {"mixins", "Backpack"},
                                                 {"cxx-sources", "C++ source"},
                                                 {"cmm-sources", "Cmm source"},
                                                 {"asm-sources", "assembler source"},
                                                 {"pkgconfig-depends", "pkg-config"},
                                                 {"test-module", "a detailed-0.9 test suite"}};
    for (size_t i = 0; i < sizeof unsupported / sizeof *unsupported; i++) {
        const Field *field = fields_find(fields, unsupported[i][0]);
        if (field != NULL && *cursor_start(field).at != '\0') {
            diag_error(field->pos, "%s is not supported (%s)", unsupported[i][1], field->name);
        }
    }
    const Field *type = fields_find(cabal->fields, "build-type");
    if (type != NULL && strcasecmp(value_word(type), "Simple") != 0) {
        diag_error(type->value_pos,
                   "build-type %s is not supported: Kerr runs no custom Setup.hs "
                   "and no configure script",
                   value_word(type));
    }
}

static Words paths_in(const Cabal *cabal, FieldVec fields, const char *name) {
    Words paths = values_list(fields, name);
    VEC_EACH (i, paths) {
        paths.items[i] = path_within(cabal->folder, paths.items[i]);
    }
    return paths;
}

static Words source_folders(const Cabal *cabal, FieldVec fields) {
    Words folders = paths_in(cabal, fields, "hs-source-dirs");
    words_add_all(&folders, paths_in(cabal, fields, "hs-source-dir"));
    if (folders.count == 0) {
        words_add(&folders, cabal->folder);
    }
    return folders;
}

static void apply_extensions(Options *options, FieldVec fields, const char *name) {
    FieldVec lists = fields_named(fields, name);
    VEC_EACH (i, lists) {
        for (Cursor cursor = cursor_start(lists.items[i]); cursor_next_item(&cursor);) {
            Pos pos = cursor_pos(&cursor);
            const char *extension = cursor_word(&cursor, ",");
            if (!extension_apply(&options->extensions, extension)) {
                diag_error(pos, "the extension %s is not supported", extension);
            }
        }
    }
}

// The options that a component's own modules are compiled with.
static Options component_options(const Plan *plan, const Cabal *cabal, FieldVec fields) {
    Options options = {.import_folders = source_folders(cabal, fields),
                       .include_folders = paths_in(cabal, fields, "include-dirs")};
    words_add(&options.include_folders, cabal->folder);
    apply_extensions(&options, fields, "default-language");
    apply_extensions(&options, fields, "default-extensions");
    apply_extensions(&options, fields, "extensions");
    Words flags = values_options(fields, "cpp-options");
    words_add_all(&flags, values_options(fields, "ghc-options"));
    if (words_contain(flags, "-F")) {
        diag_error(fields_find(fields, "ghc-options") != NULL
                       ? fields_find(fields, "ghc-options")->pos
                       : (Pos){0},
                   "a preprocessor (-F) is not supported");
    }
    options_apply_source_flags(&options, flags);
    if (cabal->is_local) {
        options_apply_source_flags(&options, plan->workspace->options->flags);
    }
    words_add(&options.defines,
              arena_format("CURRENT_PACKAGE_VERSION=\"%s\"", version_text(cabal->version)));
    add_version_macros(&options.defines, cabal->name, cabal->version);
    return options;
}

static void add_c_side(Options *program, const Cabal *cabal, FieldVec fields) {
    Words folders = paths_in(cabal, fields, "include-dirs");
    words_add_all(&program->header_folders, folders);
    Words flags = values_options(fields, "cc-options");
    VEC_EACH (i, folders) {
        words_add(&flags, arena_format("-I%s", folders.items[i]));
    }
    Words sources = paths_in(cabal, fields, "c-sources");
    VEC_EACH (i, sources) {
        options_add_c_file(program, sources.items[i], flags);
    }
    words_add_all(&program->library_folders, paths_in(cabal, fields, "extra-lib-dirs"));
    words_add_all(&program->link_inputs, values_options(fields, "ld-options"));
    Words libraries = values_list(fields, "extra-libraries");
    VEC_EACH (i, libraries) {
        words_add(&program->link_inputs, arena_format("-l%s", libraries.items[i]));
    }
}

// reexport = [package ":"] module ["as" module]
static void expose_modules(Package *package, FieldVec fields) {
    Words own = values_list(fields, "exposed-modules");
    VEC_EACH (i, own) {
        VEC_PUSH(package->exposed, ((ExposedModule){own.items[i], own.items[i]}));
    }
    FieldVec lists = fields_named(fields, "reexported-modules");
    VEC_EACH (i, lists) {
        for (Cursor cursor = cursor_start(lists.items[i]); cursor_next_item(&cursor);) {
            const char *original = cursor_name(&cursor, "a module");
            original = cursor_accept(&cursor, ":") ? cursor_name(&cursor, "a module") : original;
            const char *name =
                cursor_accept(&cursor, "as ") ? cursor_name(&cursor, "a module") : original;
            VEC_PUSH(package->exposed, ((ExposedModule){name, original}));
        }
    }
}

static void check_provider(const Plan *plan, const Cabal *user, const Dependency *dependency,
                           Provider provider) {
    if (provider.library == NULL && !provider.is_shipped) {
        diag_error(dependency->pos, "the package %s is not in %s/\nrun `kerr fetch` to get it",
                   dependency->package, workspace_vendor(plan->workspace));
    }
    // A package's upper bounds are raised after its release, in revisions that its source lacks.
    Leniency leniency = plan->workspace->leniency;
    leniency.allow_newer |= user != NULL && !user->is_local;
    if (!dependency_admits(dependency, provider.version, leniency)) {
        bool is_too_new = dependency_admits(dependency, provider.version, (Leniency){true, false});
        diag_error(dependency->pos,
                   "this needs %s %s, but %s has version %s\n--allow-%s tries it anyway",
                   dependency->package, dependency->range_text,
                   provider.is_shipped ? "Kerr" : provider.library->cabal->path,
                   version_text(provider.version), is_too_new ? "newer" : "older");
    }
    VEC_EACH (i, plan->chain) {
        if (plan->chain.items[i] == provider.library) {
            diag_error(dependency->pos, "this makes %s depend on itself", dependency->package);
        }
    }
}

static const Package *library_package(Plan *plan, const Component *library);

// Returns the package, or NULL for one of Kerr's.
static const Package *meet(Plan *plan, const Cabal *user, const Dependency *dependency,
                           Options *options) {
    Provider provider = workspace_provider(plan->workspace, user, dependency);
    check_provider(plan, user, dependency, provider);
    if (provider.is_shipped) {
        return NULL;
    }
    add_version_macros(&options->defines, dependency->package, provider.version);
    const Cabal *cabal = provider.library->cabal;
    const Package *package = library_package(plan, provider.library);
    words_add_all(&options->include_folders,
                  paths_in(cabal, component_fields(provider.library), "include-dirs"));
    return package;
}

static Package *package_with(Plan *plan, const Cabal *user, DependencyVec dependencies,
                             Options *options) {
    Package *package = NEW(Package);
    VEC_EACH (i, dependencies) {
        const Package *met = meet(plan, user, &dependencies.items[i], options);
        if (met != NULL) {
            VEC_PUSH(package->dependencies, met);
        }
    }
    Package own = options_package(options);
    own.dependencies = package->dependencies;
    own.advise = advise_on_missing_module;
    own.context = plan->workspace;
    *package = own;
    return package;
}

static Package *component_package(Plan *plan, const Component *component) {
    Cabal *cabal = component->cabal;
    settle_flags(plan->workspace, cabal, false);
    FieldVec fields = component_fields(component);
    if (!value_bool(fields, "buildable", true)) {
        diag_error(fields_find(fields, "buildable")->pos, "%s cannot be built here",
                   component_label(component));
    }
    refuse_unsupported(cabal, fields);
    Options options = component_options(plan, cabal, fields);
    if (plan->chain.count == 0) {
        plan->program.runtime_options = options.runtime_options;
    }
    add_c_side(&plan->program, cabal, fields);
    VEC_PUSH(plan->chain, (Component *)component);
    Package *package = package_with(plan, cabal, dependencies_read(fields), &options);
    plan->chain.count--;
    package->name = cabal->name;
    package->parse.is_library = !cabal->is_local;
    VEC_PUSH(package->generated,
             ((GeneratedModule){paths_module_name(cabal), paths_module_text(cabal)}));
    words_add(&plan->program.flags, VEC_LAST(package->generated).text); // It has absolute paths.
    expose_modules(package, fields);
    return package;
}

static const Package *library_package(Plan *plan, const Component *library) {
    Package *package = map_get(&plan->packages, library);
    if (package == NULL) {
        package = component_package(plan, library);
        map_put(&plan->packages, library, package);
    }
    return package;
}

static const char *find_main_file(const Component *component, FieldVec fields) {
    const Field *field = fields_find(fields, "main-is");
    if (field == NULL) {
        diag_error(component->section->pos, "%s has no field 'main-is'",
                   component_label(component));
    }
    const char *name = value_word(field);
    if (!text_ends_with(name, ".hs") && !text_ends_with(name, ".lhs")) {
        diag_error(field->value_pos, "main-is must name a .hs or .lhs file");
    }
    Words folders = source_folders(component->cabal, fields);
    VEC_EACH (i, folders) {
        if (file_exists(path_within(folders.items[i], name))) {
            return path_within(folders.items[i], name);
        }
    }
    diag_error(field->value_pos, "there is no %s in hs-source-dirs", name);
}

// The function of GHC's `-main-is Module.function`, with its module; or NULL if it is `main`.
static const char *other_main(FieldVec fields) {
    Words flags = values_options(fields, "ghc-options");
    for (int i = 0; i + 1 < flags.count; i++) {
        const char *name = flags.items[i + 1];
        const char *dot = strrchr(name, '.');
        if (text_equals(flags.items[i], "-main-is") && dot != NULL &&
            islower((unsigned char)dot[1]) && !text_equals(dot, ".main")) {
            return name;
        }
    }
    return NULL;
}

static const char *importer_of(Words modules) {
    Buffer text = {0};
    buffer_add_text(&text, "{-# LANGUAGE NoImplicitPrelude #-}\nmodule Modules () where\n");
    VEC_EACH (i, modules) {
        buffer_format(&text, "import %s ()\n", modules.items[i]);
    }
    return buffer_text(&text);
}

static void choose_main(Options *program, const Component *component) {
    FieldVec fields = component_fields(component);
    const char *function = other_main(fields);
    program->subject = arena_format("<%s>", component_label(component));
    if (component->kind == COMPONENT_LIBRARY) {
        Words modules = values_list(fields, "exposed-modules");
        words_add_all(&modules, values_list(fields, "other-modules"));
        program->main_text = importer_of(modules);
    } else if (function != NULL) {
        program->main_text = arena_format("module Entry where\nimport qualified %s\nmain = %s\n",
                                          path_without_extension(function), function);
    } else {
        program->subject = find_main_file(component, fields);
    }
}

// The cache watches what the compiler reads, so the .cabal files go in its key as a flag.
static Options finish(Plan *plan) {
    Digest digest = digest_start();
    InputVec inputs = input_history();
    VEC_EACH (i, inputs) {
        digest_add_text(&digest, inputs.items[i]->path);
        digest_add(&digest, inputs.items[i]->bytes, inputs.items[i]->size);
    }
    words_add(&plan->program.flags, digest_hex(digest));
    return plan->program;
}

Options plan_component(Workspace *workspace, const Component *component) {
    const Options *user = workspace->options;
    Plan plan = {.workspace = workspace, .program = options_copy(user)};
    plan.program.package = component_package(&plan, component);
    plan.program.name = component->name;
    if (user->runtime_options != NULL) {
        plan.program.runtime_options = user->runtime_options;
    }
    choose_main(&plan.program, component);
    words_add(&plan.program.flags, component_label(component));
    return finish(&plan);
}

// Any other name has no effect, since Kerr's own packages are always there.
static DependencyVec named_packages(Workspace *workspace) {
    static const Field no_range = {.name = "-package", .value = ""};
    DependencyVec dependencies = {0};
    VEC_EACH (i, workspace->options->packages) {
        const char *name = workspace->options->packages.items[i];
        const char *dash = strrchr(name, '-');
        if (dash != NULL && dash[1 + strspn(dash + 1, "0123456789.")] == '\0') {
            name = arena_string(name, (size_t)(dash - name));
        }
        if (workspace_find(workspace, name) != NULL) {
            VEC_PUSH(dependencies, ((Dependency){name, .range = cursor_start(&no_range)}));
        }
    }
    return dependencies;
}

Options plan_lone_program(const Options *options) {
    const char *beside = options->command == COMMAND_EVAL ? "." : path_folder(options->subject);
    bool is_beside = file_exists(path_join(beside, "vendor"));
    Plan plan = {.workspace = workspace_of_vendor(options, is_beside ? beside : "."),
                 .program = options_copy(options)};
    Options own = options_copy(options);
    plan.program.package = package_with(&plan, NULL, named_packages(plan.workspace), &own);
    plan.program.runtime_options = options->runtime_options;
    return finish(&plan);
}
