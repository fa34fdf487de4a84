#include "tests/fuzz/front_end.h"

#include "compiler/base/arena.h"
#include "compiler/base/inputs.h"
#include "compiler/core/check.h"
#include "compiler/desugar/desugar.h"
#include "compiler/types/typed.h"

static void compile(void *context) {
    const LoadOptions *options = context;
    const char *text = options->main_text;
    bool is_literate = options->main_size > 0 && (text[0] == '>' || text[0] == '\\');
    const char *path = is_literate ? "Main.lhs" : "Main.hs";
    // Most inputs end here, without the cost of loading the Prelude.
    parse_bytes(path, text, options->main_size, NULL);

    Program *program = load_program(path, options);
    check_program(program);
    const char *fault = program->main ? core_check(desugar_program(program), CORE_GENERAL) : NULL;
    if (fault) {
        INTERNAL_ERROR("%s", fault);
    }
}

const char *fuzz_front_end(const char *bytes, size_t size) {
    input_forget();
    arena_reset();
    LoadOptions options = {.library_dir = KERR_SOURCE_DIR "/lib",
                           .main_optional = true,
                           .main_text = bytes,
                           .main_size = size};
    return diag_catch(compile, &options);
}
