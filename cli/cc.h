// Finding a C compiler, asking it what it is, and running it.
#ifndef KERR_CLI_CC_H
#define KERR_CLI_CC_H

#include "cli/words.h"

typedef enum {
    CC_GCC,
    CC_CLANG,
    CC_TCC,
    CC_OTHER
} CcFamily;

// Each gives a path, or fails with advice.
const char *cc_of_system(void);
const char *cc_of_user(const char *name);

// The compiler that built Kerr, which knows where the runtime's libraries are. If it has gone,
// the system's.
const char *cc_of_runtime(void);

// A name says little: cc may be any compiler, and distcc or a script may stand before one.
CcFamily cc_family(const char *compiler);

// Reports what a compiler printed as it failed.
_Noreturn void cc_fail(const char *compiler, const char *log);

#endif
