#include "tests/types/support.h"

#include "compiler/base/arena.h"

#include <criterion/criterion.h>
#include <string.h>

typedef struct {
    const char *text;
    Program *program;
} Attempt;

static void attempt_check(void *context) {
    Attempt *attempt = context;
    LoadOptions options = {.library_dir = KERR_SOURCE_DIR "/lib",
                           .main_text = attempt->text,
                           .main_size = strlen(attempt->text)};
    attempt->program = load_program("Case.hs", &options);
    check_program(attempt->program);
}

const char *types_try(const char *text, Program **program) {
    bool has_main = strstr(text, "main =") != NULL;
    Attempt attempt = {.text = has_main ? text : arena_format("%s\nmain = return ()\n", text)};
    const char *report = diag_catch(attempt_check, &attempt);
    *program = attempt.program;
    return report;
}

Module *types_check(const char *text) {
    Program *program = NULL;
    const char *report = types_try(text, &program);
    cr_assert_null(report, "%s", report);
    return program->main_module;
}

Entity *types_value(const Module *module, const char *name) {
    Entity *found = NULL;
    VEC_EACH (i, module->entities) {
        Entity *entity = module->entities.items[i];
        if (!entity_is_type(entity) && entity->name == symbol(name)) {
            found = entity;
        }
    }
    cr_assert_not_null(found, "%s is not defined", name);
    return found;
}
