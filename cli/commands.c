#include "cli/commands.h"

#include "cli/cache.h"
#include "cli/fail.h"
#include "cli/files.h"
#include "cli/progress.h"
#include "cli/scratch.h"
#include "cli/toolchain.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/inputs.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Unoptimised C compiles faster than its units could be linked.
static EmitOptions emit_options(const Options *options) {
    return (EmitOptions){.rts_options = options->runtime_options,
                         .may_split = options->optimise && !options->dump,
                         .marks_lines = words_contain(options->c_flags, "-g")};
}

static CompileRequest make_request(const Options *options, const Layout *layout) {
    return (CompileRequest){.path = options->command == COMMAND_EVAL ? "<eval>" : options->subject,
                            .library_folder = layout->haskell_folder,
                            .text = options->main_text,
                            .package = *options->package,
                            .fatal_warnings = options->fatal_warnings,
                            .optimise = options->optimise,
                            .check_core = options->check_core,
                            .build_graphs = options->build_graphs,
                            .emit = emit_options(options),
                            .product = options->product,
                            .on_stage = progress_stage};
}

// The braces turn layout off, so that the expression keeps its own columns.
static Surround eval_program(const Options *options, const char *action) {
    Buffer text = {0};
    buffer_add_text(&text, "module Main (main) where {");
    VEC_EACH (i, options->modules) {
        buffer_format(&text, " import %s;", options->modules.items[i]);
    }
    buffer_format(&text, " main :: IO (); main = %s it where { it =", action);
    return (Surround){buffer_text(&text), "} }"};
}

// At a prompt, any name of the Prelude's may have been given another meaning.
static Surround prompt_program(const char *action) {
    return (Surround){arena_format("module It where { import qualified Prelude; " PROMPT_MAIN
                                   " :: Prelude.IO (); " PROMPT_MAIN " = %s it where { it =",
                                   action),
                      "} }"};
}

// An expression is a value to print, an action, or an action whose result is to be printed.
// If it is none of them, the first reading gives the most useful error.
static CompileResult compile_expression(const Options *options, CompileRequest request) {
    static const char *const actions[][2] = {{"print", "Prelude.print"},
                                             {"id", "Prelude.id"},
                                             {"(>>= print)", "(Prelude.>>= Prelude.print)"}};
    request.text = options->subject;
    if (options->prompt != NULL && options->product != PRODUCT_C) {
        static const Surround binding = {"module It where { it =", "}"};
        request.surround = options->product == PRODUCT_TYPE ? &binding : NULL;
        return pipeline_compile(&request);
    }
    CompileResult first = {0};
    for (size_t i = 0; i < sizeof actions / sizeof *actions; i++) {
        Surround program = options->prompt != NULL ? prompt_program(actions[i][1])
                                                   : eval_program(options, actions[i][0]);
        request.surround = &program;
        CompileResult result = pipeline_compile(&request);
        if (result.text != NULL) {
            return result;
        }
        first = i == 0 ? result : first;
    }
    return first;
}

static CompileResult compile(const Options *options, const Layout *layout) {
    CompileRequest request = make_request(options, layout);
    CompileResult result = options->command == COMMAND_EVAL ? compile_expression(options, request)
                                                            : pipeline_compile(&request);
    if (result.messages.count > 0) {
        progress_stop();
        fputs(options->json ? messages_json(result.messages) : messages_text(result.messages),
              options->json ? stdout : stderr);
    }
    if (result.text == NULL) {
        exit(1);
    }
    return result;
}

static const char *compile_c(Toolchain *toolchain, CompileResult program) {
    progress_stage("compiling C");
    const char *executable = toolchain_build(toolchain, program);
    progress_stop();
    return executable;
}

static void print_product(const Options *options, const Layout *layout) {
    const char *text = compile(options, layout).text;
    progress_stop();
    if (fputs(text, stdout) == EOF || fflush(stdout) == EOF) {
        fail("cannot write the output: %s", strerror(errno));
    }
}

static void refuse_to_overwrite_source(const Options *options, const char *output) {
    VEC_EACH (i, options->link_inputs) {
        if (files_are_same(output, options->link_inputs.items[i])) {
            fail("the executable would overwrite %s; choose another name with -o", output);
        }
    }
    InputVec inputs = input_history();
    VEC_EACH (i, inputs) {
        if (files_are_same(output, inputs.items[i]->path)) {
            fail("the executable would overwrite the source file %s; choose another name with -o",
                 inputs.items[i]->path);
        }
    }
}

static Digest request_digest(const Options *options, const Layout *layout,
                             const Toolchain *toolchain) {
    Digest digest = digest_start();
    digest_add_identity(&digest, layout->kerr);
    digest_add_text(&digest, layout->header_folder);
    digest_add(&digest, &options->command, sizeof options->command);
    digest_add_text(&digest, options->subject);
    digest_add_words(&digest, options->flags);
    toolchain_digest(toolchain, &digest);
    return digest;
}

// An entry is stored only once this output has been found to be no source file.
static void build(const Options *options, const Layout *layout) {
    const char *output =
        options->output != NULL ? options->output : path_without_extension(options->subject);
    Toolchain toolchain = toolchain_choose(options, layout);
    Digest request = request_digest(options, layout, &toolchain);
    digest_add_text(&request, path_absolute(output));
    // The cache cannot see a change to a library that the linker finds for itself.
    bool may_reuse = options->link_inputs.count == 0;
    const char *warnings = "";
    const char *found = may_reuse ? cache_find(request, &warnings) : NULL;
    if (found != NULL && cache_copy(found, output)) {
        fputs(warnings, stderr);
        return;
    }

    CompileResult program = compile(options, layout);
    const char *executable = compile_c(&toolchain, program);
    refuse_to_overwrite_source(options, output);
    if (!file_copy(executable, output, 0777)) {
        fail("cannot write %s: %s", output, strerror(errno));
    }
    cache_store(request, executable, messages_text(program.messages));
}

static char *const *program_argv(const Options *options) {
    Words words = {0};
    const char *file_name = options->command == COMMAND_EVAL
                                ? "eval"
                                : path_without_extension(path_name(options->subject));
    words_add(&words, options->name != NULL ? options->name : file_name);
    words_add_all(&words, options->arguments);
    return words_argv(words);
}

// Returns if there is no such executable: another run may just have evicted it.
static void try_to_run(const Options *options, const char *executable) {
    if (executable == NULL) {
        return;
    }
    int here = options->working_folder != NULL ? open(".", O_PATH | O_CLOEXEC) : -1;
    if (here >= 0 && chdir(options->working_folder) != 0) {
        fail("cannot enter %s: %s", options->working_folder, strerror(errno));
    }
    execv(executable, program_argv(options));
    if (here >= 0 && fchdir(here) != 0) {
        fail("cannot leave %s: %s", options->working_folder, strerror(errno));
    }
}

static void run(const Options *options, const Layout *layout) {
    Toolchain toolchain = toolchain_choose(options, layout);
    Digest request = request_digest(options, layout, &toolchain);
    const char *warnings = "";
    const char *found = cache_find(request, &warnings);
    fputs(warnings, stderr);
    try_to_run(options, found);

    CompileResult program = compile(options, layout);
    const char *fresh = compile_c(&toolchain, program);
    const char *cached = cache_store(request, fresh, messages_text(program.messages));
    int held = open(fresh, O_RDONLY | O_CLOEXEC);
    scratch_remove();
    try_to_run(options, cached);
    if (held >= 0 && (options->working_folder == NULL || chdir(options->working_folder) == 0)) {
        fexecve(held, program_argv(options), environ);
    }
    fail("cannot run the compiled program: %s\nSet TMPDIR to a folder that allows executables.",
         strerror(errno));
}

void command_perform(const Options *options) {
    Layout layout = layout_find();
    if (options->verbose) {
        progress_be_verbose();
    }
    if (options->dump || options->product != PRODUCT_C) {
        print_product(options, &layout);
    } else if (options->command == COMMAND_BUILD) {
        build(options, &layout);
    } else {
        run(options, &layout);
    }
}
