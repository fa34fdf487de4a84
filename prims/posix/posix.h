/* What time, directory, process and unix need beyond plain calls of the C library: functions that
 * take a structure apart, or that must not return to Haskell half done.
 *
 * The Haskell side is in lib/System/Posix/, lib/Kerr/Process/ and lib/Kerr/Time/. Unless it says
 * otherwise, a function that fails gives -1 or NULL and sets errno. */
#ifndef KERR_PRIMS_POSIX_H
#define KERR_PRIMS_POSIX_H

#include <dirent.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

/* Clocks. The atomic one is TAI. Its resolution is 0 if the system lacks it. */
int64_t kerr_wall_clock(bool is_atomic);
int64_t kerr_wall_clock_resolution(bool is_atomic);

/* The zone at a time, when TZ has that setting, or none. `out` takes its seconds east of Greenwich,
 * and whether it is summer time. Gives its name, which is never freed. */
const char *kerr_time_zone(const char *setting, int64_t seconds, int64_t out[2]);

/* Files. Each acts on the descriptor if the path is NULL. */
#define KERR_STATUS_FIELDS 14 /* in the order of Field, in lib/System/Posix/Files.hs */
int kerr_path_status(int descriptor, const char *path, bool follows_link, int64_t *fields);

/* Seconds and nanoseconds of access, then of modification. */
int kerr_set_times(int descriptor, const char *path, bool follows_link, const int64_t times[4]);

/* Gives "" at the end. */
const char *kerr_next_entry(DIR *folder);

/* An F_GETLK, F_SETLK or F_SETLKW. The fields are the type, origin, start, length and owner. */
int kerr_lock_range(int descriptor, int command, int64_t fields[5]);

/* Children */

#define KERR_STREAM_CLOSED (-1)
#define KERR_STREAM_INHERITED (-2)

/* What a new process is to be. Every field is a word, which lib/Kerr/Process/Spawn.hs fills. */
typedef struct KerrLaunch {
    char **programs; /* the paths to try in turn */
    char **arguments;
    char **environment;
    const char *folder;  /* or NULL to stay */
    int64_t standard[3]; /* the descriptors that become 0, 1 and 2, or a KERR_STREAM */
    int64_t closes_others;
    int64_t starts_group;
    int64_t starts_session;
    int64_t group; /* or -1 to keep ours */
    int64_t user;
} KerrLaunch;

/* If it fails, `step` says at what, and no child is left. */
pid_t kerr_spawn(const KerrLaunch *launch, const char **step);

/* Replaces this process. It returns only if it fails. */
int kerr_execute(char **programs, char **arguments, char **environment);

/* A descriptor that is readable once the child has ended. */
int kerr_watch_child(pid_t child);

/* Ctrl-C and Ctrl-\ are ignored here while more calls have said true than false. */
void kerr_delegate_interrupts(bool starts);

/* Signals */

typedef enum KerrDisposition {
    KERR_SIGNAL_DEFAULT,
    KERR_SIGNAL_IGNORE,
    KERR_SIGNAL_CATCH,
    KERR_SIGNAL_CATCH_ONCE
} KerrDisposition;

/* The end of a pipe that yields six ints for each signal that is caught: its number, errno, code,
 * process, user and status. Call it once, before any is caught. */
int kerr_signal_pipe(void);

/* Gives the KerrDisposition before. */
int kerr_set_disposition(int number, KerrDisposition disposition);

/* Runs the runtime's own handler of the signal, which kerr_set_disposition displaced. */
void kerr_run_displaced_handler(int number);

#endif
