// Getting a package's source through the system's own client. Kerr has no network code.
#include "cli/cache.h"
#include "cli/fail.h"
#include "cli/files.h"
#include "cli/project/fetch.h"
#include "cli/scratch.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/inputs.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

const char *const client_names[CLIENT_COUNT] = {"apt", "cabal"};

bool client_is_installed(Client client) {
    return client == CLIENT_APT
               ? program_find("apt-get") != NULL && program_find("dpkg-source") != NULL
               : program_find("cabal") != NULL;
}

static const char *must_make(const char *folder) {
    if (!folder_make(folder, 0777)) {
        fail("cannot make %s: %s", folder, strerror(errno));
    }
    return folder;
}

static const char *must_write(const char *name, const char *text) {
    const char *path = scratch_path(name);
    if (!file_write(path, text, strlen(text))) {
        fail("cannot write %s: %s", path, strerror(errno));
    }
    return path;
}

static Printed run(const char *folder, Words client, const char *words, const char *last) {
    Words command = {0};
    words_add_all(&command, client);
    words_add_split(&command, words, ' ');
    if (last != NULL) {
        words_add(&command, last);
    }
    return scratch_run_in(folder, command);
}

static Words client_command(const char *name) {
    Words command = {0};
    words_add(&command, path_absolute(program_find(name)));
    return command;
}

// The system's own suite, and not a vendor's repository or a suite of updates.
static bool is_main_archive(Words target) {
    static const char *const aliases[] = {"oldstable", "stable", "testing", "unstable", "sid"};
    const char *release = input_read("/etc/os-release")->bytes;
    if (target.count != 3 ||
        (!text_equals(target.items[2], "main") && !text_equals(target.items[2], "universe"))) {
        return false;
    }
    return words_contain((Words){(const char **)aliases, sizeof aliases / sizeof *aliases, 0},
                         target.items[1]) ||
           (release != NULL &&
            strstr(release, arena_format("VERSION_CODENAME=%s\n", target.items[1])));
}

// Few systems list source packages, so each archive of binaries is asked for its sources too.
static const char *source_list(void) {
    Printed targets = run(".", client_command("apt-get"), "indextargets --no-release-info --format",
                          "$(REPO_URI) $(RELEASE) $(COMPONENT)");
    Words lines = {0};
    words_add_split(&lines, targets.text, '\n');
    Buffer list = {0};
    VEC_EACH (i, lines) {
        Words target = {0};
        words_add_split(&target, lines.items[i], ' ');
        const char *entry = arena_format("deb-src %s\n", lines.items[i]);
        if (is_main_archive(target) && strstr(buffer_text(&list), entry) == NULL) {
            buffer_add_text(&list, entry);
        }
    }
    if (list.length == 0) {
        fail("apt's sources do not include the system's main archive\n%s",
             targets.succeeded ? "" : targets.text);
    }
    return must_write("sources.list", buffer_text(&list));
}

static void add_setting(Words *command, const char *name, const char *value) {
    words_add(command, "-o");
    words_add(command, arena_format("%s=%s", name, value));
}

// apt-get with its own sources and state, so that it needs no root and changes nothing of the
// system's. The index is large, and is kept between runs.
static Words private_apt(void) {
    static Words command;
    if (command.count > 0) {
        return command;
    }
    const char *state =
        cache_folder() != NULL ? path_join(cache_folder(), "apt") : scratch_path("apt");
    must_make(path_join(state, "lists/partial"));
    command = client_command("apt-get");
    words_add(&command, "-c");
    words_add(&command, must_write("apt.conf", "#clear APT::Update;\n"));
    add_setting(&command, "Dir::Etc::sourcelist", source_list());
    add_setting(&command, "Dir::Etc::sourceparts", must_make(scratch_path("no-sources")));
    add_setting(&command, "Dir::State::lists", path_join(state, "lists"));
    add_setting(&command, "Dir::Cache", state);
    Printed update = run(state, command, "-q --error-on=any update", NULL);
    if (!update.succeeded) {
        fail("apt cannot get the list of source packages\n%s", update.text);
    }
    return command;
}

// A source may hold several packages, as GHC's does.
static const char *package_within(const char *folder, const char *name) {
    for (const char *levels = "*"; strlen(levels) <= strlen("*/*/*/*");
         levels = arena_format("%s/*", levels)) {
        Words found = files_matching(folder, arena_format("%s/%s.cabal", levels, name));
        if (found.count > 0) {
            return path_folder(found.items[0]);
        }
    }
    return NULL;
}

// Debian calls a library's source haskell-NAME, and its binary libghc-NAME-dev. The libraries that
// come with GHC are in GHC's source, and are binaries that it provides.
static const char *debian_source(const char *name, int attempt) {
    char *lower = arena_format("%s", name);
    for (char *c = lower; *c != '\0'; c++) {
        *c = (char)tolower((unsigned char)*c);
    }
    const char *binary = arena_format("libghc-%s-dev", lower);
    if (attempt < 2) {
        return attempt == 0 ? arena_format("haskell-%s", lower) : binary;
    }
    return "ghc";
}

static Download apt_get(const char *name) {
    const char *log = "";
    for (int attempt = 0; attempt < 3; attempt++) {
        const char *source = debian_source(name, attempt);
        const char *folder = scratch_path(path_join("debian", source));
        if (!file_exists(folder)) {
            Printed printed = run(must_make(folder), private_apt(), "-q source", source);
            log = attempt == 0 ? printed.text : log;
            if (!printed.succeeded) {
                rename(folder, arena_format("%s.failed", folder));
                continue;
            }
        }
        const char *package = package_within(folder, name);
        if (package != NULL) {
            return (Download){.folder = package};
        }
    }
    return (Download){.log = log};
}

static Download cabal_get(const char *name, const char *range) {
    const char *folder = must_make(scratch_path(path_join("cabal", name)));
    Printed printed = run(folder, client_command("cabal"), "get",
                          *range != '\0' ? arena_format("%s %s", name, range) : name);
    return (Download){printed.succeeded ? package_within(folder, name) : NULL, printed.text};
}

Download client_get(Client client, const char *name, const char *range) {
    return client == CLIENT_APT ? apt_get(name) : cabal_get(name, range);
}
