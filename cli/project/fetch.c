#include "cli/project/fetch.h"

#include "cli/fail.h"
#include "cli/files.h"
#include "cli/scratch.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/syntax/shipped.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    Workspace *workspace;
    Record record;
    CabalVec staged;
    Words visited;
} Fetch;

static const char *record_path(const Fetch *fetch) {
    return path_within(fetch->workspace->root, "kerr.lock");
}

static void note_in_record(Fetch *fetch, Fetched fresh) {
    Fetched *known = record_find(fetch->record, fresh.name);
    if (known == NULL) {
        VEC_PUSH(fetch->record, fresh);
    } else if (!text_equals(known->sha256, fresh.sha256)) {
        fail("%s %s from %s is not what %s records for %s %s\n"
             "To accept it, delete that entry. Nothing was changed.",
             fresh.name, fresh.version, fresh.client, record_path(fetch), known->name,
             known->version);
    }
}

static Cabal *stage(Fetch *fetch, const char *name, Client client, const char *folder) {
    Cabal *cabal = cabal_read(arena_format("%s/%s.cabal", folder, name), false);
    if (!text_equals(cabal->name, name)) {
        fail("%s gave the package %s, not %s", client_names[client], cabal->name, name);
    }
    note_in_record(fetch, (Fetched){name, version_text(cabal->version), client_names[client],
                                    folder_sha256(folder)});
    VEC_PUSH(fetch->staged, cabal);
    VEC_PUSH(fetch->workspace->vendored, cabal);
    return cabal;
}

// Debian's versions suit the GHC that Kerr follows, so apt comes first. Returns NULL, and says why
// in `problem`, if no client has the package.
static Cabal *download(Fetch *fetch, const char *name, const char *range, Buffer *problem) {
    const Fetched *known = record_find(fetch->record, name);
    const char *chosen = fetch->workspace->options->client;
    chosen = chosen == NULL && known != NULL ? known->client : chosen;
    Buffer refusals = {0};
    for (Client client = 0; client < CLIENT_COUNT; client++) {
        if ((chosen != NULL && !text_equals(chosen, client_names[client])) ||
            !client_is_installed(client)) {
            continue;
        }
        fprintf(stderr, "kerr: fetching %s with %s\n", name, client_names[client]);
        Download got =
            client_get(client, name, known != NULL ? arena_format("== %s", known->version) : range);
        if (got.folder != NULL) {
            return stage(fetch, name, client, got.folder);
        }
        buffer_format(&refusals, "%s has no package %s:\n%s", client_names[client], name, got.log);
    }
    if (refusals.length == 0) {
        fail("fetching needs %s\nOn Debian: apt install dpkg-dev. Elsewhere, install cabal.",
             chosen != NULL ? chosen : "apt-get and dpkg-source, or cabal");
    }
    buffer_add_text(problem, buffer_text(&refusals));
    return NULL;
}

static void fetch_dependencies(Fetch *fetch, const Component *component, Buffer *problem);

static void fetch_package(Fetch *fetch, const char *name, const char *range, Buffer *problem) {
    if (words_contain(fetch->visited, name)) {
        return;
    }
    Cabal *cabal = workspace_find(fetch->workspace, name);
    cabal = cabal != NULL ? cabal : download(fetch, name, range, problem);
    if (cabal == NULL) {
        return;
    }
    words_add(&fetch->visited, name);
    settle_flags(fetch->workspace, cabal, true);
    VEC_EACH (i, cabal->components) {
        if (cabal->components.items[i]->kind == COMPONENT_LIBRARY) {
            fetch_dependencies(fetch, cabal->components.items[i], problem);
        }
    }
}

// Kerr's stand-in for a package is enough, unless the record says that the real one was chosen.
static void fetch_dependencies(Fetch *fetch, const Component *component, Buffer *problem) {
    FieldVec fields = component_fields(component);
    DependencyVec dependencies =
        value_bool(fields, "buildable", true) ? dependencies_read(fields) : (DependencyVec){0};
    VEC_EACH (i, dependencies) {
        const char *name = dependencies.items[i].package;
        bool is_here = cabal_library(component->cabal, name) != NULL ||
                       (shipped_is_whole(name) && record_find(fetch->record, name) == NULL);
        if (!is_here) {
            fetch_package(fetch, name, dependencies.items[i].range_text, problem);
        }
    }
}

static void require_no_problem(const Buffer *problem) {
    if (problem->length > 0) {
        fail("%sNothing was changed.", buffer_text(problem));
    }
}

// A test suite that lacks a package should not keep the program from being built.
static void fetch_for_component(Fetch *fetch, const Component *component) {
    Buffer problem = {0};
    fetch_dependencies(fetch, component, &problem);
    if (component->kind != COMPONENT_TEST) {
        require_no_problem(&problem);
    } else if (problem.length > 0) {
        fprintf(stderr, "kerr: warning: %s cannot be built: %s", component_label(component),
                buffer_text(&problem));
    }
}

static void fetch_for_project(Fetch *fetch) {
    VEC_EACH (i, fetch->workspace->local) {
        Cabal *cabal = fetch->workspace->local.items[i];
        settle_flags(fetch->workspace, cabal, true);
        VEC_EACH (j, cabal->components) {
            if (cabal->components.items[j]->kind != COMPONENT_BENCHMARK) {
                fetch_for_component(fetch, cabal->components.items[j]);
            }
        }
    }
}

static void fetch_named(Fetch *fetch, Words names) {
    Buffer problem = {0};
    VEC_EACH (i, names) {
        if (shipped_is_whole(names.items[i])) {
            printf("%s %s comes with Kerr\n", names.items[i], shipped_version(names.items[i]));
        } else {
            fetch_package(fetch, names.items[i], "", &problem);
        }
    }
    require_no_problem(&problem);
}

static const char *destination(const Fetch *fetch, const Cabal *cabal) {
    return arena_format("%s/%s-%s", workspace_vendor(fetch->workspace), cabal->name,
                        version_text(cabal->version));
}

// Note [Fetching is all or nothing]
static void install(const Fetch *fetch) {
    VEC_EACH (i, fetch->staged) {
        if (file_exists(destination(fetch, fetch->staged.items[i]))) {
            fail("%s is in the way; remove it. Nothing was changed.",
                 destination(fetch, fetch->staged.items[i]));
        }
    }
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, NULL);
    const char *vendor = workspace_vendor(fetch->workspace);
    if (!folder_make(vendor, 0777)) {
        fail("cannot make %s: %s", vendor, strerror(errno));
    }
    record_write(record_path(fetch), fetch->record);
    VEC_EACH (i, fetch->staged) {
        const char *folder = destination(fetch, fetch->staged.items[i]);
        if (rename(fetch->staged.items[i]->folder, folder) != 0) {
            fail("cannot make %s: %s", folder, strerror(errno));
        }
        puts(folder);
    }
}

void fetch_perform(const Options *options) {
    VEC_EACH (i, options->packages) {
        if (!is_package_name(options->packages.items[i])) {
            fail_usage("'%s' cannot be the name of a package", options->packages.items[i]);
        }
    }
    bool has_project = folder_has_project(".");
    Fetch fetch = {.workspace = has_project ? workspace_of_project(options, ".")
                                            : workspace_of_vendor(options, ".")};
    fetch.record = record_read(record_path(&fetch));
    scratch_choose_parent(path_absolute(fetch.workspace->root));
    Words names = options->packages;
    for (int i = 0; options->packages.count == 0 && !has_project && i < fetch.record.count; i++) {
        words_add(&names, fetch.record.items[i].name);
    }
    if (names.count > 0) {
        fetch_named(&fetch, names);
    } else if (has_project) {
        fetch_for_project(&fetch);
    } else {
        fail_usage("there is no .cabal file here, so name the packages, as in 'kerr fetch async'");
    }
    if (fetch.staged.count > 0) {
        install(&fetch);
    } else {
        fputs("kerr: nothing is missing\n", stderr);
    }
}
