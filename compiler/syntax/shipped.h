// The packages that Kerr's library stands in for, with the versions that it follows.
#ifndef KERR_COMPILER_SYNTAX_SHIPPED_H
#define KERR_COMPILER_SYNTAX_SHIPPED_H

#include <stdbool.h>

typedef struct {
    const char *name;
    const char *version;
} ShippedPackage;

// It ends with a NULL name.
extern const ShippedPackage shipped_packages[];

// NULL if Kerr lacks the package.
const char *shipped_version(const char *name);

// Whether Kerr has so much of the package that the real one need not be fetched.
bool shipped_is_whole(const char *name);

#endif
