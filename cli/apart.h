// Doing one of several jobs in a child process, whose memory and scratch files end with it.
#ifndef KERR_CLI_APART_H
#define KERR_CLI_APART_H

#include <stdbool.h>

// The action may return, exit, or become another program. It dies if kerr does.
bool succeeds_apart(void (*action)(void *context), void *context);

#endif
