// Compiles the units of a program, in parallel, and only those that the cache does not hold.
#ifndef KERR_CLI_OBJECTS_H
#define KERR_CLI_OBJECTS_H

#include "cli/digest.h"
#include "compiler/emit/emit.h"

// `command` compiles a unit, once it is told which. `setting` is a digest of all else that an
// object depends on. Returns the paths of the objects, in the scratch folder.
Words objects_compile(CUnitVec units, Words command, Digest setting, bool verbose);

#endif
