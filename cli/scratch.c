#include "cli/scratch.h"

#include "cli/fail.h"
#include "cli/files.h"
#include "compiler/base/arena.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *const file_names[SCRATCH_FILE_COUNT] = {"program.c", "program.o", "program",
                                                           "log"};

// The signal handler reads these. The paths are written before it is installed.
static const char *folder;
static const char *paths[SCRATCH_FILE_COUNT];
static _Atomic pid_t running_tool;

void scratch_remove(void) {
    if (folder == NULL) {
        return;
    }
    for (int i = 0; i < SCRATCH_FILE_COUNT; i++) {
        unlink(paths[i]);
    }
    rmdir(folder);
}

static void end_by_signal(int number) {
    pid_t tool = running_tool;
    if (tool != 0) {
        kill(-tool, SIGTERM);
        waitpid(tool, NULL, 0);
    }
    scratch_remove();
    signal(number, SIG_DFL);
    raise(number);
}

// A signal that was ignored stays so, since the user's program will inherit that.
static void remove_on_signal(int number) {
    if (signal(number, end_by_signal) == SIG_IGN) {
        signal(number, SIG_IGN);
    }
}

static void make_folder(void) {
    const char *base = getenv("TMPDIR");
    if (base == NULL || base[0] != '/') {
        base = "/tmp";
    }
    folder = mkdtemp(arena_format("%s/kerr-XXXXXX", base));
    if (folder == NULL) {
        fail("cannot make a temporary folder in %s: %s\nSet TMPDIR to a writable folder.", base,
             strerror(errno));
    }
    for (int i = 0; i < SCRATCH_FILE_COUNT; i++) {
        paths[i] = path_join(folder, file_names[i]);
    }
    atexit(scratch_remove);
    remove_on_signal(SIGINT);
    remove_on_signal(SIGTERM);
    remove_on_signal(SIGHUP);
}

const char *scratch_path(ScratchFile file) {
    if (folder == NULL) {
        make_folder();
    }
    return paths[file];
}

// The tool leads a process group, so that stopping it stops the passes that it has started.
static pid_t start_tool(Words command) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, scratch_path(SCRATCH_LOG),
                                     O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);

    pid_t tool;
    int error =
        posix_spawn(&tool, command.items[0], &actions, &attributes, words_argv(command), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        fail("cannot run %s: %s", command.items[0], strerror(error));
    }
    return tool;
}

bool scratch_run(Words command) {
    signal(SIGCHLD, SIG_DFL); // If our parent left it ignored, the tool's status would be lost.
    pid_t tool = start_tool(command);
    running_tool = tool;
    int status = 0;
    pid_t ended;
    do {
        ended = waitpid(tool, &status, 0);
    } while (ended < 0 && errno == EINTR);
    running_tool = 0;
    return ended == tool && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}
