#include "cli/project/workspace.h"

#include "cli/fail.h"
#include "cli/files.h"
#include "compiler/base/arena.h"
#include "compiler/base/diag.h"
#include "compiler/syntax/shipped.h"

#include <string.h>
#include <strings.h>

#define PROJECT_FILE "cabal.project"

Words cabal_files_in(const char *folder) {
    return files_matching(folder, "?*.cabal");
}

bool folder_has_project(const char *folder) {
    return cabal_files_in(folder).count > 0 || file_exists(path_join(folder, PROJECT_FILE));
}

const char *workspace_vendor(const Workspace *workspace) {
    return path_within(workspace->root, "vendor");
}

static Cabal *find_among(CabalVec cabals, const char *name) {
    VEC_EACH (i, cabals) {
        if (text_equals(cabals.items[i]->name, name)) {
            return cabals.items[i];
        }
    }
    return NULL;
}

// The .cabal file that a folder or a file stands for, or NULL.
static const char *cabal_file_of(const char *place) {
    Words files = cabal_files_in(place);
    if (files.count > 1) {
        fail("a folder can hold one package, but there are %s and %s", files.items[0],
             files.items[1]);
    }
    return files.count == 1 ? files.items[0] : text_ends_with(place, ".cabal") ? place : NULL;
}

static Words listed_in(const char *root, const Field *field) {
    Words files = {0};
    for (Cursor cursor = cursor_start(field); cursor_next_item(&cursor);) {
        Pos pos = cursor_pos(&cursor);
        const char *pattern = cursor_word(&cursor, strchr(cursor.at, '{') != NULL ? "" : ",");
        Words places = files_matching(root, pattern);
        int before = files.count;
        VEC_EACH (i, places) {
            const char *file = cabal_file_of(places.items[i]);
            if (file != NULL) {
                words_add(&files, file);
            }
        }
        if (files.count == before && text_equals(field->name, "packages")) {
            diag_error(pos, "there is no folder with a .cabal file at %s", pattern);
        }
    }
    return files;
}

static Words listed_packages(const char *root, FieldVec project) {
    Words files = {0};
    VEC_EACH (i, project) {
        const Field *field = project.items[i];
        if (text_equals(field->name, "packages") || text_equals(field->name, "optional-packages")) {
            words_add_all(&files, listed_in(root, field));
        }
    }
    return files;
}

static bool lists(Words files, const char *file) {
    VEC_EACH (i, files) {
        if (files_are_same(files.items[i], file)) {
            return true;
        }
    }
    return false;
}

// As under cabal, a package belongs to the nearest cabal.project above it, if that lists it.
static const char *project_root(const char *folder, const char *own_file) {
    for (const char *root = folder;; root = path_within(root, "..")) {
        const char *path = path_within(root, PROJECT_FILE);
        if (file_exists(path)) {
            bool is_ours =
                root == folder || lists(listed_packages(root, fields_read(path)), own_file);
            return is_ours ? root : folder;
        }
        if (!file_exists(path_join(root, "..")) || files_are_same(root, path_join(root, ".."))) {
            return folder;
        }
    }
}

static bool allows(FieldVec project, const char *name) {
    Words scopes = values_list(project, name);
    return scopes.count > 0 && strcasecmp(scopes.items[0], "false") != 0 &&
           strcasecmp(scopes.items[0], "none") != 0;
}

static void read_project_file(Workspace *workspace) {
    const char *path = path_within(workspace->root, PROJECT_FILE);
    workspace->project = file_exists(path) ? fields_read(path) : (FieldVec){0};
    VEC_EACH (i, workspace->project) {
        const Field *field = workspace->project.items[i];
        if (text_equals(field->name, "source-repository-package") ||
            text_equals(field->name, "import")) {
            diag_error(field->pos, "%s is not supported; list local folders under packages",
                       field->name);
        }
    }
    workspace->leniency.allow_newer |= allows(workspace->project, "allow-newer");
    workspace->leniency.allow_older |= allows(workspace->project, "allow-older");
}

static void add_local(Workspace *workspace, const char *file, bool is_chosen) {
    VEC_EACH (i, workspace->local) {
        if (files_are_same(workspace->local.items[i]->path, file)) {
            return;
        }
    }
    Cabal *cabal = cabal_read(file, true);
    const Cabal *twin = find_among(workspace->local, cabal->name);
    if (twin != NULL) {
        fail("both %s and %s describe the package %s", twin->path, file, cabal->name);
    }
    VEC_PUSH(workspace->local, cabal);
    if (is_chosen) {
        VEC_PUSH(workspace->chosen, cabal);
    }
}

Workspace *workspace_of_vendor(const Options *options, const char *folder) {
    Workspace *workspace = NEW(Workspace);
    *workspace =
        (Workspace){options, folder, .leniency = {options->allow_newer, options->allow_older}};
    return workspace;
}

Workspace *workspace_of_project(const Options *options, const char *place) {
    const char *own_file = cabal_file_of(place);
    const char *root = own_file != NULL ? project_root(path_folder(own_file), own_file) : place;
    Workspace *workspace = workspace_of_vendor(options, root);
    read_project_file(workspace);
    if (own_file != NULL) {
        add_local(workspace, own_file, true);
    }
    Words files = listed_packages(root, workspace->project);
    VEC_EACH (i, files) {
        add_local(workspace, files.items[i], own_file == NULL);
    }
    if (workspace->local.count == 0) {
        fail("there is no .cabal file in %s, nor a " PROJECT_FILE " that lists one", place);
    }
    return workspace;
}

// A package's folder may have any name, but its .cabal file has the package's.
Cabal *workspace_find(Workspace *workspace, const char *name) {
    Cabal *cabal = find_among(workspace->local, name);
    cabal = cabal != NULL ? cabal : find_among(workspace->vendored, name);
    if (cabal != NULL || !is_package_name(name)) {
        return cabal;
    }
    Words files = files_matching(workspace_vendor(workspace), arena_format("*/%s.cabal", name));
    if (files.count > 1) {
        fail("there are two copies of %s; remove %s or %s", name, path_folder(files.items[0]),
             path_folder(files.items[1]));
    }
    if (files.count == 0) {
        return NULL;
    }
    cabal = cabal_read(files.items[0], false);
    if (!text_equals(cabal->name, name)) {
        fail("%s describes the package %s", cabal->path, cabal->name);
    }
    VEC_PUSH(workspace->vendored, cabal);
    return cabal;
}

CabalVec workspace_vendored(Workspace *workspace) {
    Words files = files_matching(workspace_vendor(workspace), "*/?*.cabal");
    VEC_EACH (i, files) {
        workspace_find(workspace, path_without_extension(path_name(files.items[i])));
    }
    return workspace->vendored;
}

Provider workspace_provider(Workspace *workspace, const Cabal *user, const Dependency *dependency) {
    Component *internal = user != NULL ? cabal_library(user, dependency->package) : NULL;
    if (internal != NULL) {
        return (Provider){internal, .version = user->version};
    }
    const Cabal *cabal = workspace_find(workspace, dependency->package);
    if (cabal == NULL) {
        const char *version = shipped_version(dependency->package);
        return version != NULL ? (Provider){NULL, true, version_of(version)} : (Provider){0};
    }
    Component *library = cabal_library(cabal, dependency->library);
    if (library == NULL) {
        diag_error(dependency->pos, "%s has no library%s%s", cabal->path,
                   dependency->library != NULL ? " called " : "",
                   dependency->library != NULL ? dependency->library : "");
    }
    return (Provider){library, .version = cabal->version};
}
