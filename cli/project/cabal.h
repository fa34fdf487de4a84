// One .cabal file: a package's flags and components.
#ifndef KERR_CLI_PROJECT_CABAL_H
#define KERR_CLI_PROJECT_CABAL_H

#include "cli/project/versions.h"

typedef enum {
    COMPONENT_LIBRARY,
    COMPONENT_EXECUTABLE,
    COMPONENT_TEST,
    COMPONENT_BENCHMARK,
    COMPONENT_KIND_COUNT
} ComponentKind;

typedef struct Cabal Cabal;

typedef struct {
    ComponentKind kind;
    const char *name; // NULL for the main library.
    const Field *section;
    Cabal *cabal;
} Component;

typedef VEC(Component *) ComponentVec;

typedef struct {
    const char *name;
    bool is_manual; // Or else it may be flipped to suit the packages that there are.
    bool value;
} Flag;

struct Cabal {
    const char *path;
    const char *folder;
    const char *name;
    Version version;
    FieldVec fields;
    VEC(Flag) flags;
    ComponentVec components;
    bool is_local; // The user's own, and not from vendor/.
    bool has_settled_flags;
};

typedef VEC(Cabal *) CabalVec;

Cabal *cabal_read(const char *path, bool is_local);

// Each is NULL if there is none.
Flag *cabal_flag(const Cabal *cabal, const char *name);
Component *cabal_library(const Cabal *cabal, const char *name);

// The fields that hold with the flags as they are now, those of common stanzas included.
FieldVec component_fields(const Component *component);

// As on the command line: "exe:app".
const char *component_label(const Component *component);

// conditions.c
bool condition_holds(const Cabal *cabal, const Field *section);

// known_fields.c. Refuses a stray section, and warns of a field that Cabal lacks.
void check_field_names(FieldVec fields, bool warn);

#endif
