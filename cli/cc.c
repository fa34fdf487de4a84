#include "cli/cc.h"

#include "cli/fail.h"
#include "cli/files.h"
#include "cli/scratch.h"
#include "config.h"

#include <errno.h>
#include <string.h>

#define INSTALL_ADVICE                                                                             \
    "On Debian: apt install gcc libc6-dev liburcu-dev libgmp-dev libutf8proc-dev libffi-dev\n"     \
    "KERR_CC chooses another compiler, such as clang or tcc."

enum {
    LOG_LIMIT = 4000
};

// The others claim to be GNU C too, so gcc comes last.
static const char probe[] = "#if defined __TINYC__\n"
                            "kerr_is_tcc\n"
                            "#elif defined __clang__\n"
                            "kerr_is_clang\n"
                            "#elif defined __GNUC__\n"
                            "kerr_is_gcc\n"
                            "#endif\n";

static const char *const probe_answers[] = {
    [CC_GCC] = "kerr_is_gcc", [CC_CLANG] = "kerr_is_clang", [CC_TCC] = "kerr_is_tcc"};

const char *cc_of_system(void) {
    static const char *const names[] = {"cc", "gcc", "clang"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const char *path = program_find(names[i]);
        if (path != NULL) {
            return path;
        }
    }
    fail("no C compiler was found on PATH\n" INSTALL_ADVICE);
}

const char *cc_of_user(const char *name) {
    const char *path = program_find(name);
    if (path == NULL) {
        fail("KERR_CC names '%s', which is not a program here\n" INSTALL_ADVICE, name);
    }
    return path;
}

const char *cc_of_runtime(void) {
    const char *path = program_find(KERR_BUILD_CC);
    return path != NULL ? path : cc_of_system();
}

static CcFamily family_named_in(Contents answer) {
    for (CcFamily family = 0; answer.bytes != NULL && family < CC_OTHER; family++) {
        const char *word = probe_answers[family];
        if (memmem(answer.bytes, answer.size, word, strlen(word)) != NULL) {
            return family;
        }
    }
    return CC_OTHER;
}

CcFamily cc_family(const char *compiler) {
    const char *question = scratch_path("probe.c");
    const char *answer_path = scratch_path("probe.i");
    if (!file_write(question, probe, strlen(probe))) {
        fail("cannot write %s: %s", question, strerror(errno));
    }
    Words command = {0};
    words_add(&command, compiler);
    words_add_split(&command, "-E -o", ' ');
    words_add(&command, answer_path);
    words_add(&command, question);
    const char *log = scratch_run(command);
    if (log != NULL) {
        cc_fail(compiler, log);
    }
    Contents answer = file_map(answer_path);
    CcFamily family = family_named_in(answer);
    file_unmap(answer);
    return family;
}

void cc_fail(const char *compiler, const char *log) {
    fail("the C compiler %s failed\n%.*s\nIt may lack a package. " INSTALL_ADVICE, compiler,
         LOG_LIMIT, log);
}
