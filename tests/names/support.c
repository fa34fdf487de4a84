#include "tests/names/support.h"

#include <criterion/criterion.h>
#include <string.h>

#include "compiler/names/table.h"

typedef struct Attempt {
    const char *text;
    const char *library_dir;
    Program *program;
} Attempt;

static const char *const library = KERR_SOURCE_DIR "/lib";

static void attempt_load(void *context) {
    Attempt *attempt = context;
    LoadOptions options = {.library_dir = attempt->library_dir,
                           .main_optional = true,
                           .main_text = attempt->text,
                           .main_size = strlen(attempt->text)};
    attempt->program = load_program(KERR_SOURCE_DIR "/tests/names/modules/Main.hs", &options);
}

static Module *expect_success(Attempt attempt) {
    const char *report = diag_catch(attempt_load, &attempt);
    cr_assert_null(report, "%s", report);
    return attempt.program->main_module;
}

static void expect_failure(Attempt attempt, const char *expected) {
    const char *report = diag_catch(attempt_load, &attempt);
    cr_assert_not_null(report, "accepted: %s", attempt.text);
    cr_expect_not_null(strstr(report, expected), "expected \"%s\" in:\n%s", expected, report);
}

Module *names_load(const char *text) {
    return expect_success((Attempt){.text = text});
}

Module *names_load_with_library(const char *text) {
    return expect_success((Attempt){.text = text, .library_dir = library});
}

void names_expect_error(const char *text, const char *expected) {
    expect_failure((Attempt){.text = text}, expected);
}

void names_expect_error_with_library(const char *text, const char *expected) {
    expect_failure((Attempt){.text = text, .library_dir = library}, expected);
}

static Entity *defined(const Module *module, Namespace space, const char *name) {
    Entity *entity = table_find(module->definitions, space, symbol(name));
    cr_assert_not_null(entity, "%s is not defined", name);
    return entity;
}

Entity *names_value(const Module *module, const char *name) {
    return defined(module, SPACE_VALUES, name);
}

Entity *names_type(const Module *module, const char *name) {
    return defined(module, SPACE_TYPES, name);
}

Expr *names_body(const Module *module, const char *name) {
    return names_value(module, name)->binding->clauses.items[0]->rhs.bodies.items[0].body;
}
