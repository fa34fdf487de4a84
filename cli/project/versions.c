#include "cli/project/versions.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_DIGITS = 9
};

typedef enum {
    RANGE_MAJOR,
    RANGE_EQUAL,
    RANGE_AT_LEAST,
    RANGE_AT_MOST,
    RANGE_ABOVE,
    RANGE_BELOW,
    RANGE_NO_OPERATOR
} Operator;

static const char *const operators[] = {"^>=", "==", ">=", "<=", ">", "<"};

Version version_read(Cursor *cursor) {
    Version version = {0};
    for (;; cursor->at++) {
        size_t digits = strspn(cursor->at, "0123456789");
        if (digits == 0 || digits > MAX_DIGITS) {
            cursor_expected(cursor, "a version, such as 1.2.3,");
        }
        VEC_PUSH(version, (int)strtol(cursor->at, NULL, 10));
        cursor->at += digits;
        if (cursor->at[0] != '.' || cursor->at[1] == '*') {
            cursor_skip(cursor, 0);
            return version;
        }
    }
}

Version version_of(const char *text) {
    Field field = {.name = "version", .value = text};
    Cursor cursor = cursor_start(&field);
    return version_read(&cursor);
}

const char *version_text(Version version) {
    Buffer text = {0};
    VEC_EACH (i, version) {
        buffer_format(&text, i > 0 ? ".%d" : "%d", version.items[i]);
    }
    return buffer_text(&text);
}

// As lists, so 1.2 comes before 1.2.0.
static int compare(Version a, Version b) {
    for (int i = 0; i < a.count && i < b.count; i++) {
        if (a.items[i] != b.items[i]) {
            return a.items[i] < b.items[i] ? -1 : 1;
        }
    }
    return a.count - b.count;
}

// The first version past all that share `bound`'s first `parts` numbers.
static Version successor(Version bound, int parts) {
    Version next = {0};
    for (int i = 0; i < parts; i++) {
        VEC_PUSH(next, i < bound.count ? bound.items[i] : 0);
    }
    VEC_LAST(next)++;
    return next;
}

static bool bound_admits(Cursor *cursor, Operator kind, Version version, Leniency leniency) {
    Version bound = version_read(cursor);
    int order = compare(version, bound);
    bool too_old = kind == RANGE_ABOVE ? order <= 0 : order < 0 && kind < RANGE_AT_MOST;
    bool too_new = kind == RANGE_BELOW
                       ? order >= 0
                       : order > 0 && (kind == RANGE_EQUAL || kind == RANGE_AT_MOST);
    if (kind == RANGE_MAJOR) {
        too_new = compare(version, successor(bound, 2)) >= 0;
    } else if (kind == RANGE_EQUAL && cursor_accept(cursor, ".*")) {
        too_new = compare(version, successor(bound, bound.count)) >= 0;
    }
    return (!too_old || leniency.allow_older) && (!too_new || leniency.allow_newer);
}

static Operator read_operator(Cursor *cursor) {
    Operator kind = 0;
    while (kind < RANGE_NO_OPERATOR && !cursor_accept(cursor, operators[kind])) {
        kind++;
    }
    return kind;
}

static bool alternatives_admit(Cursor *cursor, Version version, Leniency leniency);

// atom = "(" alternatives ")" | "-any" | "-none" | operator (bound | "{" bound, ... "}")
static bool atom_admits(Cursor *cursor, Version version, Leniency leniency) {
    if (cursor_open(cursor)) {
        bool admits = alternatives_admit(cursor, version, leniency);
        cursor_close(cursor);
        return admits;
    }
    bool is_any = cursor_accept(cursor, "-any");
    if (is_any || cursor_accept(cursor, "-none")) {
        return is_any;
    }
    Operator kind = read_operator(cursor);
    if (kind == RANGE_NO_OPERATOR) {
        cursor_expected(cursor, "a range, such as >= 1.2,");
    }
    if (!cursor_accept(cursor, "{")) {
        return bound_admits(cursor, kind, version, leniency);
    }
    bool admits = false;
    do {
        admits |= bound_admits(cursor, kind, version, leniency);
    } while (cursor_accept(cursor, ","));
    cursor_expect(cursor, "}");
    return admits;
}

// alternatives = atom ("&&" atom)* ("||" alternatives)?
static bool alternatives_admit(Cursor *cursor, Version version, Leniency leniency) {
    bool any = false;
    do {
        bool all = true;
        do {
            all &= atom_admits(cursor, version, leniency);
        } while (cursor_accept(cursor, "&&"));
        any |= all;
    } while (cursor_accept(cursor, "||"));
    return any;
}

bool range_admits(Cursor *cursor, Version version, Leniency leniency) {
    bool has_range = *cursor->at != '\0' && strchr("(-^=<>", *cursor->at);
    return !has_range || alternatives_admit(cursor, version, leniency);
}

bool dependency_admits(const Dependency *dependency, Version version, Leniency leniency) {
    Cursor cursor = dependency->range;
    return range_admits(&cursor, version, leniency);
}

// libraries = [":" (name | "{" name, ... "}")]
static Words read_libraries(Cursor *cursor, const char *package) {
    Words libraries = {0};
    if (!cursor_accept(cursor, ":")) {
        words_add(&libraries, package);
        return libraries;
    }
    bool is_set = cursor_accept(cursor, "{");
    do {
        words_add(&libraries, cursor_name(cursor, "the name of a library"));
    } while (is_set && cursor_accept(cursor, ","));
    if (is_set) {
        cursor_expect(cursor, "}");
    }
    return libraries;
}

static const char *trimmed(const char *start, const char *end) {
    while (end > start && isspace((unsigned char)end[-1])) {
        end--;
    }
    return arena_string(start, (size_t)(end - start));
}

// dependency = name libraries [range]
static void read_dependency(Cursor *cursor, DependencyVec *dependencies) {
    Dependency dependency = {.pos = cursor_pos(cursor)};
    dependency.package = cursor_name(cursor, "the name of a package");
    if (!is_package_name(dependency.package)) {
        diag_error(dependency.pos, "'%s' cannot be the name of a package", dependency.package);
    }
    Words libraries = read_libraries(cursor, dependency.package);
    dependency.range = *cursor;
    range_admits(cursor, version_of("0"), (Leniency){0});
    if (*cursor->at != '\0' && *cursor->at != ',') {
        cursor_expected(cursor, "a comma, or a range such as >= 1.2,");
    }
    dependency.range_text = trimmed(dependency.range.at, cursor->at);
    VEC_EACH (i, libraries) {
        bool is_main = text_equals(libraries.items[i], dependency.package);
        dependency.library = is_main ? NULL : libraries.items[i];
        VEC_PUSH(*dependencies, dependency);
    }
}

DependencyVec dependencies_read(FieldVec fields) {
    DependencyVec dependencies = {0};
    FieldVec lists = fields_named(fields, "build-depends");
    VEC_EACH (i, lists) {
        for (Cursor cursor = cursor_start(lists.items[i]); cursor_next_item(&cursor);) {
            read_dependency(&cursor, &dependencies);
        }
    }
    return dependencies;
}
