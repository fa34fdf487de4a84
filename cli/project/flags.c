// Choosing the values of a package's flags.
#include "cli/project/workspace.h"

enum {
    MAX_FLIPPED_FLAGS = 12
};

// A setting is like "+fast", "-fast" or "fast".
static void apply_settings(Cabal *cabal, Words settings) {
    VEC_EACH (i, settings) {
        const char *setting = settings.items[i];
        Flag *flag = cabal_flag(cabal, setting + (*setting == '+' || *setting == '-'));
        if (flag != NULL) {
            flag->value = *setting != '-';
            flag->is_manual = true;
        }
    }
}

// As in `constraints: text -simdutf, base >= 4`. A version is no flag's name, so it sets nothing.
static void apply_constraints(Cabal *cabal, const Field *field) {
    for (Cursor cursor = cursor_start(field); cursor_next_item(&cursor);) {
        bool is_ours = text_equals(cursor_word(&cursor, ","), cabal->name);
        Words settings = {0};
        while (*cursor.at != '\0' && *cursor.at != ',') {
            words_add(&settings, cursor_word(&cursor, ","));
        }
        apply_settings(cabal, is_ours ? settings : (Words){0});
    }
}

static void apply_user_s_settings(const Workspace *workspace, Cabal *cabal) {
    if (cabal->is_local) {
        apply_settings(cabal, values_list(workspace->project, "flags"));
    }
    VEC_EACH (i, workspace->project) {
        const Field *field = workspace->project.items[i];
        if (text_equals(field->name, "constraints")) {
            apply_constraints(cabal, field);
        } else if (field->is_section && text_equals(field->name, "package") &&
                   (text_equals(value_word(field), cabal->name) ||
                    text_equals(value_word(field), "*"))) {
            apply_settings(cabal, values_list(field->children, "flags"));
        }
    }
    if (cabal->is_local) {
        apply_settings(cabal, workspace->options->package_flags);
    }
}

static bool can_build(Workspace *workspace, const Component *component, bool may_fetch) {
    FieldVec fields = component_fields(component);
    if (!value_bool(fields, "buildable", true)) {
        return component->kind != COMPONENT_LIBRARY || component->name != NULL;
    }
    DependencyVec dependencies = dependencies_read(fields);
    VEC_EACH (i, dependencies) {
        const Dependency *dependency = &dependencies.items[i];
        Provider provider = workspace_provider(workspace, component->cabal, dependency);
        bool is_missing = provider.library == NULL && !provider.is_shipped;
        if (is_missing ? !may_fetch
                       : !dependency_admits(dependency, provider.version, workspace->leniency)) {
            return false;
        }
    }
    return true;
}

static bool can_build_all(Workspace *workspace, const Cabal *cabal, bool may_fetch) {
    VEC_EACH (i, cabal->components) {
        const Component *component = cabal->components.items[i];
        bool counts = component->kind == COMPONENT_LIBRARY ||
                      (component->kind == COMPONENT_EXECUTABLE && cabal->is_local);
        if (counts && !can_build(workspace, component, may_fetch)) {
            return false;
        }
    }
    return true;
}

// Tries the flags from `first` on, each as it is before flipped. Leaves them as they were if no
// choice will do.
static bool search(Workspace *workspace, Cabal *cabal, int first, int flips, bool may_fetch) {
    while (first < cabal->flags.count && cabal->flags.items[first].is_manual) {
        first++;
    }
    if (first == cabal->flags.count || flips == 0) {
        return can_build_all(workspace, cabal, may_fetch);
    }
    Flag *flag = &cabal->flags.items[first];
    for (int turn = 0; turn < 2; turn++) {
        if (search(workspace, cabal, first + 1, flips - 1, may_fetch)) {
            return true;
        }
        flag->value = !flag->value;
    }
    return false;
}

void settle_flags(Workspace *workspace, Cabal *cabal, bool may_fetch) {
    if (!cabal->has_settled_flags) {
        cabal->has_settled_flags = true;
        apply_user_s_settings(workspace, cabal);
        search(workspace, cabal, 0, MAX_FLIPPED_FLAGS, may_fetch);
    }
}
