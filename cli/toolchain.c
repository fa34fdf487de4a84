#include "cli/toolchain.h"

#include "cli/fail.h"
#include "cli/files.h"
#include "cli/scratch.h"
#include "compiler/base/arena.h"
#include "compiler/base/inputs.h"
#include "compiler/emit/emit.h"
#include "config.h"

#include <elf.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define INSTALL_ADVICE                                                                             \
    "On Debian: apt install gcc libc6-dev liburcu-dev libgmp-dev libutf8proc-dev\n"                \
    "KERR_CC chooses another compiler, such as clang or tcc."

enum {
    LOG_LIMIT = 4000
};

static const bool sanitized = sizeof KERR_SANITIZER_CFLAGS > 1;

static bool is_executable(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

static const char *find_program(const char *name) {
    if (strchr(name, '/') != NULL) {
        return is_executable(name) ? name : NULL;
    }
    const char *search = getenv("PATH");
    Words folders = {0};
    words_add_split(&folders, search != NULL ? search : "/usr/bin:/bin", ':');
    VEC_EACH (i, folders) {
        const char *path = path_join(folders.items[i], name);
        if (is_executable(path)) {
            return path;
        }
    }
    return NULL;
}

// Looks through links such as cc.
static bool is_named(const char *compiler, const char *family) {
    char *target = realpath(compiler, NULL);
    bool found = strstr(path_name(target != NULL ? target : compiler), family) != NULL;
    free(target);
    return found;
}

static bool is_tcc(const char *compiler) {
    return is_named(compiler, "tcc");
}

// A sanitized runtime needs the sanitizer library of the compiler that built it.
static const char *system_compiler(void) {
    Words names = {0};
    words_add_split(&names, sanitized ? KERR_BUILD_CC : "cc gcc clang", ' ');
    VEC_EACH (i, names) {
        const char *path = find_program(names.items[i]);
        if (path != NULL && !text_equals(path_name(path), "ccache")) {
            return path;
        }
    }
    fail("no C compiler was found on PATH\n" INSTALL_ADVICE);
}

// tcc has neither tail calls nor alloca, and sanitizers get in the way of both.
static bool needs_full_compiler(const Options *options) {
    return options->calls == CALLS_JUMP || options->calls == CALLS_MTA;
}

static const char *choose_compiler(const Options *options) {
    if (sanitized && needs_full_compiler(options)) {
        fail("this Kerr was built with a sanitizer, so --calls must be trampoline or appel");
    }
    const char *chosen = getenv("KERR_CC");
    if (chosen == NULL || chosen[0] == '\0') {
        bool may_be_quick = !options->optimise && !sanitized && !needs_full_compiler(options);
        const char *quick = may_be_quick ? find_program("tcc") : NULL;
        return quick != NULL ? quick : system_compiler();
    }
    const char *path = find_program(chosen);
    if (path == NULL) {
        fail("KERR_CC names '%s', which is not a program here\n" INSTALL_ADVICE, chosen);
    }
    if (sanitized && is_tcc(path)) {
        fail("this Kerr was built with a sanitizer, which tcc lacks; unset KERR_CC");
    }
    if (needs_full_compiler(options) && is_tcc(path)) {
        fail("with tcc, --calls must be trampoline or appel");
    }
    return path;
}

// Any flag of the user's but -g or -m... might stop the C compiler from making real tail calls.
static bool can_jump(const Options *options) {
    VEC_EACH (i, options->c_flags) {
        const char *flag = options->c_flags.items[i];
        if (!text_after(flag, "-g") && !text_after(flag, "-m")) {
            return false;
        }
    }
    return options->optimise && !sanitized;
}

// The flags that choose a scheme in include/kerr/calls.h.
static const char *calls_flags(const char *compiler, const Options *options) {
    switch (options->calls) {
    case CALLS_DEFAULT:
        return !is_tcc(compiler) && can_jump(options) ? "-DKERR_TAIL_CALLS" : "";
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

static Words compile_command(const char *compiler, const Options *options, const Layout *layout) {
    Words command = {0};
    words_add(&command, compiler);
    words_add(&command, arena_format("-I%s", layout->header_folder));
    words_add(&command, "-w");
    if (!is_tcc(compiler)) {
        // Fused multiply-adds would make Double results depend on the machine.
        words_add_split(&command, "-std=gnu11 -pipe -pthread -ffp-contract=off", ' ');
        words_add_split(&command, "-fno-strict-aliasing -fno-math-errno -fwrapv", ' ');
        words_add_split(&command, "-fno-stack-protector -fno-pie -no-pie", ' ');
        words_add(&command, !options->optimise ? "-O0" : sanitized ? "-O1" : "-O2");
        words_add_split(&command, KERR_SANITIZER_CFLAGS, ' ');
        if (options->optimise && is_named(compiler, "gcc")) {
            words_add_split(&command, emit_gcc_tuning(), ' ');
        }
    }
    words_add_split(&command, calls_flags(compiler, options), ' ');
    words_add_all(&command, options->c_flags);
    return command;
}

// All but the C library is linked statically, so that the executable runs without Kerr.
static Words static_libraries(const Layout *layout) {
    const char *runtime = path_join(layout->runtime_folder, "libkerr.a");
    if (!file_exists(runtime)) {
        fail("Kerr's runtime library is missing: %s", runtime);
    }
    Words libraries = {0};
    words_add(&libraries, runtime);
    words_add_split(&libraries, KERR_PROGRAM_LIBS, ' ');
    return libraries;
}

Toolchain toolchain_choose(const Options *options, const Layout *layout) {
    const char *compiler = choose_compiler(options);
    Toolchain toolchain = {.compile = compile_command(compiler, options, layout),
                           .verbose = options->verbose};
    if (!is_tcc(compiler)) {
        toolchain.libraries = static_libraries(layout);
        return toolchain;
    }
    // tcc cannot link the runtime's thread-local variables. It can use the shared library, which
    // is the quickest way to start, but ties the executable to this Kerr.
    const char *shared = path_join(layout->runtime_folder, "libkerr.so");
    bool fits_rpath = strpbrk(layout->runtime_folder, ",:$") == NULL;
    if (options->command != COMMAND_BUILD && fits_rpath && file_exists(shared)) {
        words_add(&toolchain.libraries, shared);
        words_add(&toolchain.libraries, arena_format("-Wl,-rpath=%s", layout->runtime_folder));
        words_add(&toolchain.libraries, "-lm");
        return toolchain;
    }
    words_add(&toolchain.compile, "-c");
    words_add(&toolchain.link, system_compiler());
    words_add_split(&toolchain.link, "-pthread -no-pie -Wl,-z,noexecstack", ' ');
    toolchain.libraries = static_libraries(layout);
    return toolchain;
}

// The first word of each list is a file: a compiler, or the runtime library.
static void digest_part(Words words, Digest *digest) {
    digest_add_words(digest, words);
    if (words.count > 0) {
        digest_add_identity(digest, words.items[0]);
    }
}

void toolchain_digest(const Toolchain *toolchain, Digest *digest) {
    digest_part(toolchain->compile, digest);
    digest_part(toolchain->link, digest);
    digest_part(toolchain->libraries, digest);
}

static void run_step(const Toolchain *toolchain, Words tool, ScratchFile from, ScratchFile to) {
    Words command = {0};
    words_add_all(&command, tool);
    words_add(&command, "-o");
    words_add(&command, scratch_path(to));
    words_add(&command, scratch_path(from));
    if (to == SCRATCH_EXECUTABLE) {
        words_add_all(&command, toolchain->libraries);
    }
    if (toolchain->verbose) {
        VEC_EACH (i, command) {
            fprintf(stderr, "%s%c", command.items[i], i + 1 < command.count ? ' ' : '\n');
        }
    }
    if (!scratch_run(command)) {
        const char *log = input_read(scratch_path(SCRATCH_LOG))->bytes;
        fail("the C compiler %s failed\n%.*s\nIt may lack a package. " INSTALL_ADVICE,
             tool.items[0], LOG_LIMIT, log != NULL ? log : "");
    }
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

const char *toolchain_build(const Toolchain *toolchain, const char *c_source) {
    const char *source_path = scratch_path(SCRATCH_SOURCE);
    if (!file_write(source_path, c_source, strlen(c_source))) {
        fail("cannot write %s: %s", source_path, strerror(errno));
    }
    if (toolchain->link.count == 0) {
        run_step(toolchain, toolchain->compile, SCRATCH_SOURCE, SCRATCH_EXECUTABLE);
    } else {
        run_step(toolchain, toolchain->compile, SCRATCH_SOURCE, SCRATCH_OBJECT);
        run_step(toolchain, toolchain->link, SCRATCH_OBJECT, SCRATCH_EXECUTABLE);
    }
    const char *executable = scratch_path(SCRATCH_EXECUTABLE);
    if (!is_whole_executable(executable)) {
        fail("the C compiler %s left no complete executable in %s; is the disk full?",
             toolchain->compile.items[0], path_folder(executable));
    }
    return executable;
}
