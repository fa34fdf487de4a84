#include "compiler/pipeline.h"

#include "compiler/base/arena.h"
#include "compiler/base/diag.h"
#include "compiler/core/print.h"
#include "compiler/desugar/desugar.h"
#include "compiler/names/names.h"
#include "compiler/opt/optimise.h"
#include "compiler/types/type.h"
#include "compiler/types/typed.h"
#include "compiler/warn/warn.h"

#include <pthread.h>
#include <string.h>

// The passes recurse over the program, so they get a stack far deeper than a process starts with.
// Only the part that they touch costs memory.
enum {
    WANTED_STACK = 1 << 30,
    LEAST_STACK = 1 << 26
};

typedef struct {
    const CompileRequest *request;
    CompileResult result;
} Compilation;

static void announce(const CompileRequest *request, const char *stage) {
    if (request->on_stage != NULL) {
        request->on_stage(stage);
    }
}

static Program *load(const CompileRequest *request) {
    LoadOptions options = {.library_dir = request->library_folder,
                           .package = request->package,
                           .surround = request->surround,
                           .main_optional =
                               request->product == PRODUCT_NONE || request->product == PRODUCT_TYPE,
                           .main_text = request->text,
                           .main_size = request->text != NULL ? strlen(request->text) : 0};
    return load_program(request->path, &options);
}

// Without its outer forall, as a signature would be written.
static const char *first_type(const Module *module) {
    const char *type = type_show(entity_type(module->entities.items[0]));
    const char *body = strncmp(type, "forall ", strlen("forall ")) == 0 ? strstr(type, ". ") : NULL;
    return body != NULL ? body + strlen(". ") : type;
}

static const char *make_product(const CompileRequest *request, CompileResult *result) {
    announce(request, "reading modules");
    Program *program = load(request);
    announce(request, "checking types");
    check_program(program);
    diag_stop_if_errors();
    check_foreign_types(program);
    diag_stop_if_errors();
    warn_of_definitions(program);
    if (request->product == PRODUCT_NONE) {
        warn_of_self_dependence(program, NULL);
        return "";
    }

    if (request->product == PRODUCT_TYPE) {
        return arena_format("%s :: %s\n", request->text, first_type(program->main_module));
    }

    announce(request, "desugaring");
    Desugarer *desugarer = desugarer_new();
    CoreProgram *core = desugar_from_main(desugarer, program);
    warn_of_self_dependence(program, core);
    if (request->optimise) {
        desugar_rules(desugarer, program);
    }
    if (request->product == PRODUCT_DESUGARED_CORE) {
        return core_show_program(core);
    }

    announce(request, "optimising");
    OptimiseOptions options = {.optimise = request->optimise,
                               .check_core = request->check_core,
                               .build_graphs = request->build_graphs};
    optimise_program(core, options);
    if (request->product == PRODUCT_OPTIMISED_CORE) {
        return core_show_program(core);
    }

    announce(request, "generating C");
    result->foreigns = core->foreigns;
    result->units = emit_program(core, request->emit);
    return result->units.items[0];
}

static void run_passes(void *context) {
    Compilation *compilation = context;
    compilation->result.text = make_product(compilation->request, &compilation->result);
}

static void *compile_on_thread(void *context) {
    Compilation *compilation = context;
    MessageVec messages = compilation->result.messages = diag_collect(run_passes, compilation);
    VEC_EACH (i, messages) {
        if (messages.items[i].is_error || compilation->request->fatal_warnings) {
            compilation->result.text = NULL;
        }
    }
    return NULL;
}

static bool run_with_stack(Compilation *compilation, size_t stack_size) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_size);
    pthread_t thread;
    bool started = pthread_create(&thread, &attributes, compile_on_thread, compilation) == 0;
    pthread_attr_destroy(&attributes);
    if (started) {
        pthread_join(thread, NULL);
    }
    return started;
}

CompileResult pipeline_compile(const CompileRequest *request) {
    Compilation compilation = {.request = request};
    for (size_t size = WANTED_STACK; size >= LEAST_STACK; size /= 2) {
        if (run_with_stack(&compilation, size)) {
            return compilation.result;
        }
    }
    Message message = {.text = "there is no memory for the compiler's stack", .is_error = true};
    VEC_PUSH(compilation.result.messages, message);
    return compilation.result;
}
