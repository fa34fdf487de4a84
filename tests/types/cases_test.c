// Runs the programs in tests/types/cases. Each starts with a line "=== TITLE: EXPECTATION".
#include "compiler/base/arena.h"
#include "compiler/types/type.h"
#include "tests/types/support.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef void CaseCheck(const char *title, char *expectation, const char *text);

// Ends `text` at the separator. Returns what follows, or NULL if there is no separator.
static char *split_at(char *text, const char *separator) {
    char *found = strstr(text, separator);
    if (!found) {
        return NULL;
    }
    *found = '\0';
    return found + strlen(separator);
}

static void run_cases(const char *path, CaseCheck *check) {
    FILE *file = fopen(path, "r");
    cr_assert_not_null(file, "cannot open %s", path);
    char *contents = NULL;
    size_t capacity = 0;
    cr_assert_gt(getdelim(&contents, &capacity, '\0', file), 0);
    fclose(file);

    char *next = split_at(contents, "\n=== ");
    cr_assert_not_null(next, "%s has no cases", path);
    while (next) {
        char *title = next;
        next = split_at(title, "\n=== ");
        const char *text = split_at(title, "\n");
        char *expectation = split_at(title, ": ");
        cr_assert(text && expectation, "%s: malformed case", title);
        check(title, expectation, text);
        arena_reset();
    }
    free(contents);
}

static void expect_type(const char *title, char *expectation, const char *text) {
    Program *program = NULL;
    const char *report = types_try(text, &program);
    cr_expect_null(report, "%s: %s", title, report);
    if (!report) {
        const char *found = type_show(entity_type(types_value(program->main_module, "it")));
        cr_expect_str_eq(found, expectation, "%s: the type is %s", title, found);
    }
}

static void expect_error(const char *title, char *expectation, const char *text) {
    Program *program = NULL;
    const char *report = types_try(text, &program);
    cr_expect_not_null(report, "%s: accepted", title);
    while (report && expectation) {
        char *rest = split_at(expectation, " | ");
        cr_expect_not_null(strstr(report, expectation), "%s: no \"%s\" in:\n%s", title, expectation,
                           report);
        expectation = rest;
    }
}

Test(types, infers_principal_types) {
    run_cases(KERR_SOURCE_DIR "/tests/types/cases/inferred.txt", expect_type);
}

Test(types, rejects_ill_typed_programs) {
    run_cases(KERR_SOURCE_DIR "/tests/types/cases/rejected.txt", expect_error);
}

// Each line doubles the type of the line before, or squares its size.
Test(types, refuses_types_too_large_to_walk) {
    const char *const doublings[][2] = {
        {"f0 x = (x, x)\n", "f%1$d x = f%2$d (f%2$d x)\n"},
        {"type T0 a = (a, a)\n", "type T%1$d a = T%2$d (T%2$d a)\n"},
        {"f :: T60 -> String\nf = show\ntype T0 = ()\n", "type T%1$d = (T%2$d, T%2$d)\n"},
    };
    for (size_t i = 0; i < sizeof doublings / sizeof doublings[0]; i++) {
        const char *text = doublings[i][0];
        for (int line = 1; line <= 60; line++) {
            text = arena_format("%s%s", text, arena_format(doublings[i][1], line, line - 1));
        }
        Program *program = NULL;
        const char *report = types_try(text, &program);
        cr_assert_not_null(report);
        cr_expect_not_null(strstr(report, "a type here is too large"), "%s", report);
        arena_reset();
    }
}
