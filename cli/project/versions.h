// Versions, ranges of them, and the lists of build-depends.
#ifndef KERR_CLI_PROJECT_VERSIONS_H
#define KERR_CLI_PROJECT_VERSIONS_H

#include "cli/project/values.h"

typedef VEC(int) Version;

Version version_read(Cursor *cursor);
Version version_of(const char *text); // The text must be one.
const char *version_text(Version version);

// Which bounds of a range to ignore.
typedef struct {
    bool allow_newer;
    bool allow_older;
} Leniency;

// Reads a range, or none if no operator comes next, and says whether the version is in it.
bool range_admits(Cursor *cursor, Version version, Leniency leniency);

typedef struct {
    const char *package;
    const char *library; // One of its named libraries, or NULL for its main one.
    Pos pos;
    Cursor range;
    const char *range_text;
} Dependency;

typedef VEC(Dependency) DependencyVec;

DependencyVec dependencies_read(FieldVec fields);
bool dependency_admits(const Dependency *dependency, Version version, Leniency leniency);

#endif
