#include "cli/apart.h"

#include "cli/fail.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static void drop_handler(int number) {
    if (signal(number, SIG_DFL) == SIG_IGN) {
        signal(number, SIG_IGN);
    }
}

bool succeeds_apart(void (*action)(void *context), void *context) {
    fflush(stdout);
    signal(SIGCHLD, SIG_DFL);
    pid_t parent = getpid();
    pid_t child = fork();
    if (child < 0) {
        fail("cannot start a process: %s", strerror(errno));
    }
    if (child == 0) {
        drop_handler(SIGINT);
        drop_handler(SIGQUIT);
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        if (getppid() == parent) {
            action(context);
        }
        exit(0);
    }
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    if (WIFSIGNALED(status)) {
        fprintf(stderr, "kerr: %s\n", strsignal(WTERMSIG(status)));
    }
    return status == 0;
}
