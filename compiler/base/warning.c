#include "compiler/base/warning.h"

#include <string.h>

// Each level includes those before it.
typedef enum {
    LEVEL_DEFAULT,
    LEVEL_EXTRA,
    LEVEL_ALL,
    LEVEL_EVERYTHING
} Level;

static const struct {
    const char *name;
    Level level;
    const char *group; // Another name, which it shares.
} warnings[WARN_COUNT] = {
    [WARN_SELF_DEPENDENCE] = {"self-dependence", LEVEL_DEFAULT, NULL},
    [WARN_OVERLAPPING_PATTERNS] = {"overlapping-patterns", LEVEL_EXTRA, NULL},
    [WARN_MISSING_FIELDS] = {"missing-fields", LEVEL_EXTRA, NULL},
    [WARN_MISSING_METHODS] = {"missing-methods", LEVEL_EXTRA, NULL},
    [WARN_PARTIAL_TYPE_SIGNATURES] = {"partial-type-signatures", LEVEL_EXTRA, NULL},
    [WARN_INCOMPLETE_PATTERNS] = {"incomplete-patterns", LEVEL_EXTRA, NULL},
    [WARN_INCOMPLETE_UNI_PATTERNS] = {"incomplete-uni-patterns", LEVEL_EVERYTHING, NULL},
    [WARN_UNUSED_TOP_BINDS] = {"unused-top-binds", LEVEL_EXTRA, "unused-binds"},
    [WARN_UNUSED_LOCAL_BINDS] = {"unused-local-binds", LEVEL_EXTRA, "unused-binds"},
    [WARN_UNUSED_MATCHES] = {"unused-matches", LEVEL_EXTRA, NULL},
    [WARN_UNUSED_IMPORTS] = {"unused-imports", LEVEL_EXTRA, NULL},
    [WARN_NAME_SHADOWING] = {"name-shadowing", LEVEL_ALL, NULL},
    [WARN_MISSING_SIGNATURES] = {"missing-signatures", LEVEL_ALL, NULL},
};

bool warning_on(WarningSet set, Warning warning) {
    uint32_t bit = 1U << warning;
    return (set.on & bit) || (!(set.off & bit) && warnings[warning].level == LEVEL_DEFAULT);
}

const char *warning_name(Warning warning) {
    return warnings[warning].name;
}

static bool is_named(Warning warning, const char *name) {
    static const char *const levels[] = {"default", "extra", "all", "everything"};
    for (Level level = warnings[warning].level; level <= LEVEL_EVERYTHING; level++) {
        if (strcmp(name, levels[level]) == 0) {
            return true;
        }
    }
    const char *group = warnings[warning].group;
    return strcmp(name, warnings[warning].name) == 0 || (group && strcmp(name, group) == 0);
}

static void turn(WarningSet *set, const char *name, bool on) {
    for (Warning warning = 0; warning < WARN_COUNT; warning++) {
        uint32_t bit = is_named(warning, name) ? 1U << warning : 0;
        set->on = on ? set->on | bit : set->on & ~bit;
        set->off = on ? set->off & ~bit : set->off | bit;
    }
}

bool warning_apply_flag(WarningSet *set, const char *flag) {
    static const struct {
        const char *prefix;
        bool on;
    } forms[] = {
        {"-Wno-", false},   {"-fno-warn-", false}, {"-fwarn-", true},
        {"-Werror=", true}, {"-W", true},
    };
    flag = strcmp(flag, "-w") == 0 ? "-Wno-everything" : strcmp(flag, "-W") == 0 ? "-Wextra" : flag;
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        size_t length = strlen(forms[i].prefix);
        if (strncmp(flag, forms[i].prefix, length) == 0) {
            turn(set, flag + length, forms[i].on);
            return true;
        }
    }
    return false;
}
