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

bool package_is_shipped(const char *name);

#endif
