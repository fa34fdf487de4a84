// From generated C to an executable, with the system's C compiler.
#ifndef KERR_CLI_TOOLCHAIN_H
#define KERR_CLI_TOOLCHAIN_H

#include "cli/digest.h"
#include "cli/layout.h"
#include "cli/options.h"

typedef struct {
    const char *compiler;
    const Options *options;
    const Layout *layout;
    CoreForeignVec foreigns; // Of the program being built.
} Toolchain;

// Fails with advice when there is no suitable C compiler.
Toolchain toolchain_choose(const Options *options, const Layout *layout);

// Adds what the options and Kerr itself do not settle. It runs nothing, so a cached run is quick.
void toolchain_digest(const Toolchain *toolchain, Digest *digest);

// Returns the path of the executable, in the scratch folder.
const char *toolchain_build(Toolchain *toolchain, CompileResult program);

#endif
