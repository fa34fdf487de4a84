// Criterion runs each test by executing its own program again. The kernel cannot run an aarch64
// program, so tests/aarch64.sh links this in, which puts qemu in front.

#include <unistd.h>

// Criterion passes a name and no arguments. The C library's own calls do not come here.
int execve(const char *path, char *const arguments[], char *const environment[]) {
    char *words[] = {"qemu-aarch64", "-0", arguments[0], (char *)path, NULL};
    return execvpe(words[0], words, environment);
}
