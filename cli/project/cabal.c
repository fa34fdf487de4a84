#include "cli/project/cabal.h"

#include "cli/files.h"
#include "compiler/base/arena.h"
#include "compiler/base/diag.h"

#include <strings.h>

static const struct {
    const char *section;
    const char *label;
} kinds[COMPONENT_KIND_COUNT] = {
    {"library", "lib"}, {"executable", "exe"}, {"test-suite", "test"}, {"benchmark", "bench"}};

Flag *cabal_flag(const Cabal *cabal, const char *name) {
    VEC_EACH (i, cabal->flags) {
        if (strcasecmp(cabal->flags.items[i].name, name) == 0) {
            return &cabal->flags.items[i];
        }
    }
    return NULL;
}

static Component *find_component(const Cabal *cabal, ComponentKind kind, const char *name) {
    VEC_EACH (i, cabal->components) {
        Component *component = cabal->components.items[i];
        bool is_named = name != NULL && component->name != NULL;
        if (component->kind == kind &&
            (is_named ? text_equals(name, component->name) : name == component->name)) {
            return component;
        }
    }
    return NULL;
}

Component *cabal_library(const Cabal *cabal, const char *name) {
    return find_component(cabal, COMPONENT_LIBRARY, name);
}

const char *component_label(const Component *component) {
    return arena_format("%s:%s", kinds[component->kind].label,
                        component->name != NULL ? component->name : component->cabal->name);
}

// A stanza must come before its use, so imports cannot form a cycle.
static const Field *find_common(const Cabal *cabal, const char *name, const Field *user, Pos pos) {
    for (int i = 0; cabal->fields.items[i] != user; i++) {
        const Field *field = cabal->fields.items[i];
        if (field->is_section && text_equals(field->name, "common") &&
            text_equals(value_word(field), name)) {
            return field;
        }
    }
    diag_error(pos, "there is no 'common %s' before this section", name);
}

typedef struct {
    const Cabal *cabal;
    FieldVec fields;
    FieldVec imported;
} Flattening;

static void flatten(Flattening *state, const Field *stanza, FieldVec fields);

static void import_common(Flattening *state, const Field *common) {
    VEC_EACH (i, state->imported) {
        if (state->imported.items[i] == common) {
            return;
        }
    }
    VEC_PUSH(state->imported, common);
    flatten(state, common, common->children);
}

static void flatten(Flattening *state, const Field *stanza, FieldVec fields) {
    bool has_chosen = false;
    VEC_EACH (i, fields) {
        const Field *field = fields.items[i];
        if (field->is_section) {
            has_chosen &= !text_equals(field->name, "if");
            bool holds = text_equals(field->name, "else") || condition_holds(state->cabal, field);
            if (holds && !has_chosen) {
                flatten(state, stanza, field->children);
            }
            has_chosen |= holds;
        } else if (text_equals(field->name, "import")) {
            for (Cursor cursor = cursor_start(field); cursor_next_item(&cursor);) {
                Pos pos = cursor_pos(&cursor);
                import_common(state,
                              find_common(state->cabal, cursor_word(&cursor, ","), stanza, pos));
            }
        } else {
            VEC_PUSH(state->fields, field);
        }
    }
}

FieldVec component_fields(const Component *component) {
    Flattening state = {.cabal = component->cabal};
    flatten(&state, component->section, component->section->children);
    return state.fields;
}

static void add_component(Cabal *cabal, ComponentKind kind, const Field *section) {
    bool is_main_library = kind == COMPONENT_LIBRARY && *cursor_start(section).at == '\0';
    Component *component = NEW(Component);
    *component = (Component){kind, is_main_library ? NULL : value_word(section), section, cabal};
    if (!is_main_library &&
        (path_name(component->name) != component->name || *component->name == '.')) {
        diag_error(section->value_pos, "'%s' cannot be the name of a component", component->name);
    }
    if (find_component(cabal, kind, component->name) != NULL) {
        diag_error(section->pos, "%s is described twice", component_label(component));
    }
    VEC_PUSH(cabal->components, component);
}

static void add_section(Cabal *cabal, const Field *section) {
    if (text_equals(section->name, "flag")) {
        VEC_PUSH(cabal->flags,
                 ((Flag){value_word(section), value_bool(section->children, "manual", false),
                         value_bool(section->children, "default", true)}));
    }
    for (ComponentKind kind = 0; kind < COMPONENT_KIND_COUNT; kind++) {
        if (text_equals(section->name, kinds[kind].section)) {
            add_component(cabal, kind, section);
        }
    }
}

static const Field *required_field(const Cabal *cabal, const char *name) {
    const Field *field = fields_find(cabal->fields, name);
    if (field == NULL && cabal->fields.count == 0) {
        diag_error((Pos){0}, "%s is empty", cabal->path);
    }
    if (field == NULL) {
        diag_error(cabal->fields.items[0]->pos, "this package has no field '%s'", name);
    }
    return field;
}

static void read_identity(Cabal *cabal) {
    const Field *name = required_field(cabal, "name");
    cabal->name = value_word(name);
    if (!is_package_name(cabal->name)) {
        diag_error(name->value_pos, "'%s' cannot be the name of a package", cabal->name);
    }
    Cursor cursor = cursor_start(required_field(cabal, "version"));
    cabal->version = version_read(&cursor);
    cursor_expect_end(&cursor);
}

Cabal *cabal_read(const char *path, bool is_local) {
    Cabal *cabal = NEW(Cabal);
    *cabal = (Cabal){path, path_folder(path), .fields = fields_read(path), .is_local = is_local};
    check_field_names(cabal->fields, is_local);
    read_identity(cabal);
    VEC_EACH (i, cabal->fields) {
        if (cabal->fields.items[i]->is_section) {
            add_section(cabal, cabal->fields.items[i]);
        }
    }
    return cabal;
}
