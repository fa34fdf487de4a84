#include "cli/toolchain.h"

#include "cli/c_code.h"
#include "cli/cc.h"
#include "cli/fail.h"
#include "cli/files.h"
#include "cli/objects.h"
#include "cli/scratch.h"
#include "compiler/base/arena.h"
#include "compiler/core/foreign.h"
#include "compiler/emit/emit.h"
#include "config.h"

#include <elf.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const bool sanitized = sizeof KERR_SANITIZER_CFLAGS > 1;

static bool sanitizer_allows_jumps(void) {
    return !sanitized || strstr(KERR_SANITIZER_CFLAGS, "KERR_SANITIZED_JUMPS") != NULL;
}

// tcc has no atomics, and only this processor keeps its plain accesses in order.
#ifdef __x86_64__
static const bool tcc_is_safe = true;
#else
static const bool tcc_is_safe = false;
#endif

// tcc has neither tail calls nor alloca, and sanitizers get in the way of both.
static bool needs_full_compiler(const Options *options) {
    return options->calls == CALLS_JUMP || options->calls == CALLS_MTA;
}

// A sanitized runtime needs the sanitizer library of the compiler that built it.
static const char *choose_compiler(const Options *options) {
    bool may_jump = options->calls == CALLS_JUMP && sanitizer_allows_jumps();
    if (sanitized && needs_full_compiler(options) && !may_jump) {
        fail("this Kerr was built with a sanitizer, so --calls must be trampoline or appel");
    }
    const char *chosen = getenv("KERR_CC");
    if (chosen != NULL && chosen[0] != '\0') {
        return cc_of_user(chosen);
    }
    if (sanitized) {
        return cc_of_runtime();
    }
    bool may_be_quick = tcc_is_safe && !options->optimise && !needs_full_compiler(options);
    const char *quick = may_be_quick ? program_find("tcc") : NULL;
    return quick != NULL ? quick : cc_of_system();
}

static void check_tcc_will_do(const Options *options) {
    if (!tcc_is_safe) {
        fail("tcc has no atomics, so Kerr can use it only on x86-64");
    }
    if (sanitized) {
        fail("this Kerr was built with a sanitizer, which tcc lacks; unset KERR_CC");
    }
    if (needs_full_compiler(options)) {
        fail("with tcc, --calls must be trampoline or appel");
    }
}

// Any flag of the user's but -g or -m... might stop the C compiler from making real tail calls.
static bool can_jump(const Options *options) {
    VEC_EACH (i, options->c_flags) {
        const char *flag = options->c_flags.items[i];
        if (!text_after(flag, "-g") && !text_after(flag, "-m")) {
            return false;
        }
    }
    return options->optimise && sanitizer_allows_jumps();
}

// The flags that choose a scheme in include/kerr/calls.h.
static const char *calls_flags(CcFamily family, const Options *options) {
    switch (options->calls) {
    case CALLS_DEFAULT:
        return family != CC_TCC && can_jump(options) ? "-DKERR_TAIL_CALLS" : "";
    case CALLS_JUMP:
        return options->optimise ? "-DKERR_TAIL_CALLS"
                                 : "-DKERR_TAIL_CALLS -O1 -foptimize-sibling-calls";
    case CALLS_APPEL:
        return "-DKERR_CALLS_APPEL";
    case CALLS_MTA:
        return "-DKERR_CALLS_MTA -fno-optimize-sibling-calls";
    case CALLS_TRAMPOLINE:
        break;
    }
    return "";
}

static bool includes_user_headers(const Toolchain *toolchain) {
    VEC_EACH (i, toolchain->foreigns) {
        const CEntity *c = toolchain->foreigns.items[i]->entity;
        if (c->is_capi && !c->pos.source->is_library) {
            return true;
        }
    }
    return false;
}

// The compiler lists the headers that it reads, for run_tool to tell the cache.
static void add_header_flags(Words *command, const Toolchain *toolchain, CcFamily family) {
    words_add_all(command,
                  c_code_header_flags(toolchain->options, toolchain->layout->header_folder));
    words_add_split(command, family == CC_TCC ? "-MD -MF" : "-MMD -MF", ' ');
    words_add(command, scratch_path("headers.d"));
}

static Words compile_command(const Toolchain *toolchain, CcFamily family) {
    const Options *options = toolchain->options;
    Words command = {0};
    words_add(&command, toolchain->compiler);
    words_add(&command, arena_format("-I%s", toolchain->layout->header_folder));
    words_add(&command, "-w");
    if (family != CC_TCC) {
        // Fused multiply-adds would make Double results depend on the machine.
        words_add_split(&command, "-std=gnu11 -pipe -pthread -ffp-contract=off", ' ');
        words_add_split(&command, "-fno-strict-aliasing -fno-math-errno -fwrapv", ' ');
        words_add_split(&command, "-fno-stack-protector -fno-pie", ' ');
        words_add(&command, !options->optimise ? "-O0" : sanitized ? "-O1" : "-O2");
        words_add_split(&command, KERR_SANITIZER_CFLAGS, ' ');
        if (options->optimise && family == CC_GCC) {
            words_add_split(&command, emit_gcc_tuning(), ' ');
        }
    }
    if (includes_user_headers(toolchain)) {
        add_header_flags(&command, toolchain, family);
    }
    words_add_split(&command, calls_flags(family, options), ' ');
    words_add_all(&command, options->c_flags);
    return command;
}

static const char *runtime_file(const Toolchain *toolchain, const char *name) {
    return path_join(toolchain->layout->runtime_folder, name);
}

Toolchain toolchain_choose(const Options *options, const Layout *layout) {
    return (Toolchain){.compiler = choose_compiler(options), .options = options, .layout = layout};
}

void toolchain_digest(const Toolchain *toolchain, Digest *digest) {
    digest_add_identity(digest, toolchain->compiler);
    digest_add_identity(digest, runtime_file(toolchain, "libkerr-haskell.a"));
    digest_add_identity(digest, runtime_file(toolchain, "libkerr-haskell.so"));
    c_code_digest(toolchain->options, digest);
}

// Returns NULL, or what the tool printed as it failed.
static const char *run_tool(const Toolchain *toolchain, Words tool, const char *output,
                            Words inputs) {
    Words command = {0};
    words_add_all(&command, tool);
    words_add(&command, "-o");
    words_add(&command, output);
    words_add_all(&command, inputs);
    if (toolchain->options->verbose) {
        words_print(command);
    }
    const char *log = scratch_run(command);
    c_code_note_headers(scratch_path("headers.d"));
    return log;
}

static _Noreturn void tool_failed(const Toolchain *toolchain, const char *tool, const char *log) {
    c_code_explain_link_failure(log, toolchain->foreigns);
    cc_fail(tool, log);
}

static void must_run_tool(const Toolchain *toolchain, Words tool, const char *output,
                          Words inputs) {
    const char *log = run_tool(toolchain, tool, output, inputs);
    if (log != NULL) {
        tool_failed(toolchain, tool.items[0], log);
    }
}

static const char *write_source(const char *text) {
    const char *source = scratch_path("program.c");
    if (!file_write(source, text, strlen(text))) {
        fail("cannot write %s: %s", source, strerror(errno));
    }
    return source;
}

static Words compile_objects(const Toolchain *toolchain, CcFamily family, CUnitVec units) {
    Words command = compile_command(toolchain, family);
    if (units.count > 1) {
        Digest setting = digest_start();
        digest_add_identity(&setting, toolchain->layout->kerr); // For its headers.
        digest_add_identity(&setting, toolchain->compiler);
        return objects_compile(units, command, setting, toolchain->options->verbose);
    }
    Words objects = {0};
    words_add(&objects, scratch_path("program.o"));
    Words inputs = {0};
    words_add(&inputs, "-c");
    words_add(&inputs, write_source(units.items[0]));
    must_run_tool(toolchain, command, objects.items[0], inputs);
    return objects;
}

// The user's C gets none of the flags that generated code needs, and never tcc.
static const char *compile_user_c(const Toolchain *toolchain, CcFamily family, int index) {
    const Options *options = toolchain->options;
    Words command = {0};
    words_add(&command, family == CC_TCC ? cc_of_runtime() : toolchain->compiler);
    words_add_split(&command, "-c -pthread " KERR_SANITIZER_CFLAGS, ' ');
    words_add(&command, options->optimise ? "-O2" : "-O0");
    VEC_EACH (i, options->defines) {
        words_add(&command, arena_format("-D%s", options->defines.items[i]));
    }
    CFile *file = &options->c_files.items[index];
    words_add_all(&command, file->flags);
    add_header_flags(&command, toolchain, CC_OTHER);
    words_add_all(&command, options->c_flags);
    const char *object = scratch_path(arena_format("user%d.o", index));
    const char *log = run_tool(toolchain, command, object, (Words){&file->path, 1, 1});
    if (log != NULL) {
        fail("cannot compile %s\n%s", file->path, log);
    }
    return object;
}

static Words link_command(const char *compiler) {
    Words command = {0};
    words_add(&command, compiler);
    words_add_split(
        &command, "-pthread -no-pie -Wl,-z,noexecstack,--gc-sections " KERR_SANITIZER_CFLAGS, ' ');
    return command;
}

// All but the C library is linked statically, so that the executable runs without Kerr.
static Words with_static_libraries(const Toolchain *toolchain, CcFamily family, Words objects) {
    const char *runtime = runtime_file(toolchain, "libkerr-haskell.a");
    if (!file_exists(runtime)) {
        fail("Kerr's runtime library is missing: %s", runtime);
    }
    Words inputs = {0};
    words_add_all(&inputs, objects);
    VEC_EACH (i, toolchain->options->c_files) {
        words_add(&inputs, compile_user_c(toolchain, family, i));
    }
    words_add_all(&inputs, c_code_libraries(toolchain->options));
    words_add(&inputs, runtime);
    words_add_split(&inputs, KERR_PROGRAM_LIBS, ' ');
    return inputs;
}

// The user's compiler links if it can, since the user's flags may need that. One that brings its
// own C library, as conda's does, cannot link a runtime that was built against the system's.
static void link_statically(const Toolchain *toolchain, CcFamily family, Words objects,
                            const char *executable) {
    Words inputs = with_static_libraries(toolchain, family, objects);
    const char *fallback = cc_of_runtime();
    if (family != CC_TCC) {
        Words own = link_command(toolchain->compiler);
        words_add_all(&own, toolchain->options->c_flags);
        const char *log = run_tool(toolchain, own, executable, inputs);
        if (log == NULL) {
            return;
        }
        if (files_are_same(toolchain->compiler, fallback)) {
            tool_failed(toolchain, toolchain->compiler, log);
        }
    }
    Words command = link_command(fallback);
    words_add(&command, arena_format("-B%s/", path_folder(fallback))); // Not the ld on PATH.
    must_run_tool(toolchain, command, executable, inputs);
}

// tcc cannot link the runtime's thread-local variables. It can use the shared library, which is
// the quickest way to start, but ties the executable to this Kerr.
static bool can_share_runtime(const Toolchain *toolchain) {
    const Options *options = toolchain->options;
    return options->command != COMMAND_BUILD && options->c_files.count == 0 &&
           options->link_inputs.count == 0 &&
           strpbrk(toolchain->layout->runtime_folder, ",:$") == NULL &&
           file_exists(runtime_file(toolchain, "libkerr-haskell.so"));
}

static void build_with_shared_runtime(const Toolchain *toolchain, const char *source,
                                      const char *executable) {
    Words inputs = {0};
    words_add(&inputs, source);
    words_add(&inputs, runtime_file(toolchain, "libkerr-haskell.so"));
    words_add(&inputs, arena_format("-Wl,-rpath=%s", toolchain->layout->runtime_folder));
    words_add(&inputs, "-lm");
    must_run_tool(toolchain, compile_command(toolchain, CC_TCC), executable, inputs);
}

// tcc reports success when the disk is full. An ELF file ends with its section headers.
static bool is_whole_executable(const char *path) {
    FILE *file = fopen(path, "rbe");
    if (file == NULL) {
        return false;
    }
    Elf64_Ehdr header;
    bool whole = fread(&header, sizeof header, 1, file) == 1 &&
                 memcmp(header.e_ident, ELFMAG, SELFMAG) == 0 && fseek(file, 0, SEEK_END) == 0 &&
                 (size_t)ftell(file) >= header.e_shoff + header.e_shnum * sizeof(Elf64_Shdr);
    fclose(file);
    return whole;
}

const char *toolchain_build(Toolchain *toolchain, CompileResult program) {
    toolchain->foreigns = program.foreigns;
    c_code_write_stub_headers(program.foreigns);
    CcFamily family = cc_family(toolchain->compiler);
    if (family == CC_TCC) {
        check_tcc_will_do(toolchain->options);
    }
    const char *executable = scratch_path("program");
    if (family == CC_TCC && program.units.count == 1 && can_share_runtime(toolchain)) {
        build_with_shared_runtime(toolchain, write_source(program.units.items[0]), executable);
    } else {
        link_statically(toolchain, family, compile_objects(toolchain, family, program.units),
                        executable);
    }
    if (!is_whole_executable(executable)) {
        fail("the C compiler %s left no complete executable in %s; is the disk full?",
             toolchain->compiler, path_folder(executable));
    }
    return executable;
}
