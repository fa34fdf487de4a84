// The syntax that .cabal and cabal.project files share: fields, and sections of more fields.
// A mistake ends in diag_error, at its line.
#ifndef KERR_CLI_PROJECT_FIELDS_H
#define KERR_CLI_PROJECT_FIELDS_H

#include "cli/words.h"
#include "compiler/base/source.h"

typedef struct Field Field;
typedef VEC(const Field *) FieldVec;

// `name: value`, or a section: `name value`, and its children.
struct Field {
    const char *name;  // In lower case.
    const char *value; // With its line ends, but without the text of comment lines.
    Pos pos;
    Pos value_pos;
    bool is_section;
    FieldVec children;
};

FieldVec fields_read(const char *path);

// The last field, not section, of that name; or NULL.
const Field *fields_find(FieldVec fields, const char *name);
FieldVec fields_named(FieldVec fields, const char *name);

#endif
