// The conditions of `if` and `elif`. Kerr answers as the GHC that it follows, and as itself.
#include "cli/project/cabal.h"
#include "compiler/base/diag.h"
#include "config.h"

#include <strings.h>
#include <sys/utsname.h>

#define GHC_VERSION "9.0.2"

static bool is(const char *word, const char *expected) {
    return strcasecmp(word, expected) == 0;
}

static bool is_this_machine(const char *name) {
    struct utsname system;
    uname(&system);
    return is(is(name, "amd64") ? "x86_64" : is(name, "arm64") ? "aarch64" : name, system.machine);
}

static bool is_this_compiler(Cursor *cursor, const char *name) {
    Version version = version_of(is(name, "kerr") ? PACKAGE_VERSION : GHC_VERSION);
    return range_admits(cursor, version, (Leniency){0}) && (is(name, "ghc") || is(name, "kerr"));
}

static bool test_holds(const Cabal *cabal, Cursor *cursor, const char *test) {
    Pos pos = cursor_pos(cursor);
    const char *name = cursor_name(cursor, "a name");
    if (is(test, "os")) {
        return is(name, "linux");
    }
    if (is(test, "arch")) {
        return is_this_machine(name);
    }
    if (is(test, "impl")) {
        return is_this_compiler(cursor, name);
    }
    const Flag *flag = cabal_flag(cabal, name);
    if (flag == NULL) {
        diag_error(pos, "this package has no section 'flag %s'", name);
    }
    return flag->value;
}

static bool alternatives_hold(const Cabal *cabal, Cursor *cursor);

// atom = "(" alternatives ")" | "true" | "false" | test "(" name [range] ")"
static bool atom_holds(const Cabal *cabal, Cursor *cursor) {
    static const char tests[] = "flag(...), os(...), arch(...), impl(...), true or false";
    if (cursor_open(cursor)) {
        bool holds = alternatives_hold(cabal, cursor);
        cursor_close(cursor);
        return holds;
    }
    Cursor start = *cursor;
    const char *test = cursor_name(cursor, tests);
    if (is(test, "true") || is(test, "false")) {
        return is(test, "true");
    }
    if (!is(test, "flag") && !is(test, "os") && !is(test, "arch") && !is(test, "impl")) {
        cursor_expected(&start, tests);
    }
    cursor_expect(cursor, "(");
    bool holds = test_holds(cabal, cursor, test);
    cursor_expect(cursor, ")");
    return holds;
}

// alternatives = "!"* atom ("&&" "!"* atom)* ("||" alternatives)?
static bool alternatives_hold(const Cabal *cabal, Cursor *cursor) {
    bool any = false;
    do {
        bool all = true;
        do {
            bool is_negated = false;
            while (cursor_accept(cursor, "!")) {
                is_negated = !is_negated;
            }
            all &= atom_holds(cabal, cursor) != is_negated;
        } while (cursor_accept(cursor, "&&"));
        any |= all;
    } while (cursor_accept(cursor, "||"));
    return any;
}

bool condition_holds(const Cabal *cabal, const Field *section) {
    Cursor cursor = cursor_start(section);
    bool holds = alternatives_hold(cabal, &cursor);
    cursor_expect_end(&cursor);
    return holds;
}
