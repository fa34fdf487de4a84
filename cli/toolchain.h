// From generated C to an executable, with the system's C compiler.
#ifndef KERR_CLI_TOOLCHAIN_H
#define KERR_CLI_TOOLCHAIN_H

#include "cli/digest.h"
#include "cli/layout.h"
#include "cli/options.h"

// The commands lack only the names of their input and output.
typedef struct {
    Words compile;
    Words link;      // Empty when the compiler links as well.
    Words libraries; // They follow the input of whichever command links.
    bool verbose;
} Toolchain;

// Fails with advice when there is no suitable C compiler.
Toolchain toolchain_choose(const Options *options, const Layout *layout);

void toolchain_digest(const Toolchain *toolchain, Digest *digest);

// Returns the path of the executable, in the scratch folder.
const char *toolchain_build(const Toolchain *toolchain, const char *c_source);

#endif
