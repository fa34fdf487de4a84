#include "tests/opt/optimised.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/pipeline.h"

#include <criterion/criterion.h>
#include <ctype.h>
#include <string.h>

// The subject escapes into a mutable cell, so nothing is known about its arguments.
static const char program_format[] = "import Control.Parallel\n"
                                     "import Data.IORef\n"
                                     "%s\n"
                                     "{-# NOINLINE subject #-}\n"
                                     "main = newIORef subject\n";

static void add_without_numbers(Buffer *out, const char *text, const char *end) {
    while (text < end) {
        if (text[0] == '_' && isdigit((unsigned char)text[1])) {
            text += 1 + strspn(text + 1, "0123456789");
        } else {
            buffer_add_char(out, *text++);
        }
    }
}

const char *optimised_subject(const char *source) {
    CompileRequest request = {.path = "Subject.hs",
                              .text = arena_format(program_format, source),
                              .library_folder = KERR_SOURCE_DIR "/lib",
                              .optimise = true,
                              .check_core = true,
                              .product = PRODUCT_OPTIMISED_CORE};
    CompileResult result = pipeline_compile(&request);
    cr_assert_not_null(result.text, "%s", messages_text(result.messages));
    Buffer out = {0};
    for (const char *at = result.text; (at = strstr(at, "\nsubject_")) != NULL; at++) {
        add_without_numbers(&out, at, strstr(at, "\n\n"));
    }
    cr_assert_gt(out.length, 0, "%s", result.text);
    return buffer_text(&out);
}

int count_of(const char *text, const char *words) {
    int count = 0;
    for (const char *at = text; (at = strstr(at, words)) != NULL; at++) {
        count++;
    }
    return count;
}
