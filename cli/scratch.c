#include "cli/scratch.h"

#include "cli/fail.h"
#include "cli/files.h"
#include "compiler/base/arena.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    REMOVAL_TRIES = 100,
    REMOVAL_PAUSE_US = 10 * 1000,
    OPEN_FOLDERS = 8
};

static const char *parent;
static const char *folder;

// The signal handler reads these. They are set before it is installed.
static volatile sig_atomic_t janitor;
static int lifeline;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    remove(path);
    return 0;
}

// A tool that has been told to end may still be making a file.
static void remove_folder(void) {
    for (int tries = 0; tries < REMOVAL_TRIES; tries++) {
        nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
        if (!file_exists(folder)) {
            return;
        }
        usleep(REMOVAL_PAUSE_US);
    }
}

// Note [The janitor]
static _Noreturn void be_janitor(int pipe_end) {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, NULL);
    if (setpgid(0, 0) != 0) {
        _exit(1);
    }
    char byte;
    while (read(pipe_end, &byte, 1) < 0 && errno == EINTR) {
    }
    kill(0, SIGTERM);
    remove_folder();
    kill(0, SIGKILL);
    _exit(0);
}

static void start_janitor(void) {
    int ends[2];
    pid_t child = pipe2(ends, O_CLOEXEC) == 0 ? fork() : -1;
    if (child < 0) {
        int error = errno;
        rmdir(folder);
        fail("cannot start a process: %s", strerror(error));
    }
    if (child == 0) {
        close(ends[1]);
        be_janitor(ends[0]);
    }
    setpgid(child, child); // Both sides do it, so that the group is there whichever runs first.
    close(ends[0]);
    lifeline = ends[1];
    janitor = child;
}

void scratch_remove(void) {
    if (janitor == 0) {
        return;
    }
    close(lifeline);
    waitpid(janitor, NULL, 0);
    janitor = 0;
}

static void end_by_signal(int number) {
    scratch_remove();
    signal(number, SIG_DFL);
    raise(number);
}

// For the usual signals, all is tidy before the shell sees kerr end. A signal that was ignored
// stays so, since the user's program will inherit that.
static void wait_for_janitor_on_signals(void) {
    static const int usual[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    for (size_t i = 0; i < sizeof usual / sizeof *usual; i++) {
        if (signal(usual[i], end_by_signal) == SIG_IGN) {
            signal(usual[i], SIG_IGN);
        }
    }
}

void scratch_choose_parent(const char *path) {
    parent = path;
}

static void make_folder(void) {
    const char *base = parent != NULL ? parent : getenv("TMPDIR");
    if (base == NULL || base[0] != '/') {
        base = "/tmp";
    }
    folder = mkdtemp(arena_format("%s/kerr-XXXXXX", base));
    if (folder == NULL) {
        fail("cannot make a temporary folder in %s: %s%s", base, strerror(errno),
             parent != NULL ? "" : "\nSet TMPDIR to a writable folder.");
    }
    signal(SIGCHLD, SIG_DFL); // If our parent left it ignored, a tool's status would be lost.
    start_janitor();
    atexit(scratch_remove);
    wait_for_janitor_on_signals();
}

const char *scratch_path(const char *name) {
    if (folder == NULL) {
        make_folder();
    }
    return path_join(folder, name);
}

static char *const *tool_environment(void) {
    Words settings = {0};
    words_add(&settings, arena_format("TMPDIR=%s", folder));
    for (char **setting = environ; *setting != NULL; setting++) {
        if (text_after(*setting, "TMPDIR=") == NULL) {
            words_add(&settings, *setting);
        }
    }
    return words_argv(settings);
}

static pid_t start_tool(const char *place, Words command, const char *log) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log, O_WRONLY | O_CREAT | O_TRUNC,
                                     0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    posix_spawn_file_actions_addchdir_np(&actions, place);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    posix_spawnattr_setpgroup(&attributes, janitor);

    pid_t tool;
    int error = posix_spawn(&tool, command.items[0], &actions, &attributes, words_argv(command),
                            tool_environment());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        fail("cannot run %s: %s", command.items[0], strerror(error));
    }
    return tool;
}

// Waits for that tool, or for any if it is -1.
static pid_t await_tool(pid_t tool, int *status) {
    pid_t ended;
    do {
        ended = waitpid(tool, status, 0);
    } while (ended < 0 && errno == EINTR);
    return ended;
}

static const char *read_log(const char *log, int status) {
    Contents printed = file_map(log);
    const char *text = printed.bytes != NULL ? arena_string(printed.bytes, printed.size) : "";
    file_unmap(printed);
    return WIFSIGNALED(status) ? arena_format("%s%s\n", text, strsignal(WTERMSIG(status))) : text;
}

Printed scratch_run_in(const char *place, Words command) {
    const char *log = scratch_path("log");
    pid_t tool = start_tool(place, command, log);
    int status = 0;
    pid_t ended = await_tool(tool, &status);
    return (Printed){read_log(log, status), ended == tool && status == 0};
}

const char *scratch_run(Words command) {
    Printed printed = scratch_run_in(".", command);
    return printed.succeeded ? NULL : printed.text;
}

static const char *numbered_log(int number) {
    return scratch_path(arena_format("log%d", number));
}

// After a failure, the janitor ends the tools that are still running.
const char *scratch_run_all(const Words *commands, int count, int most) {
    pid_t *tools = NEW_ARRAY(pid_t, count);
    for (int started = 0, finished = 0; finished < count;) {
        for (; started < count && started - finished < most; started++) {
            tools[started] = start_tool(".", commands[started], numbered_log(started));
        }
        int status = 0;
        pid_t ended = await_tool(-1, &status);
        if (ended < 0) {
            return strerror(errno);
        }
        for (int i = 0; i < started; i++) {
            if (tools[i] == ended) {
                if (status != 0) {
                    return read_log(numbered_log(i), status);
                }
                tools[i] = 0;
                finished++;
            }
        }
    }
    return NULL;
}
