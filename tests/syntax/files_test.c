// Encodings and literate files.
#include "tests/syntax/support.h"

#include "compiler/base/arena.h"
#include "compiler/syntax/bounds.h"

#include <criterion/criterion.h>
#include <string.h>

// `bytes` is a string literal, which may hold NULs.
#define SHOW(path, bytes) syntax_show_bytes(path, bytes, sizeof(bytes) - 1, NULL)

Test(source_files, line_ends_marks_and_script_lines_change_nothing) {
    syntax_expect("x = 1\r\ny = 2\r\n", "x = 1; y = 2");
    syntax_expect("x = 1\ry = 2", "x = 1; y = 2");
    syntax_expect("\xEF\xBB\xBFx = 1\ny = 2", "x = 1; y = 2");
    syntax_expect("#!/usr/bin/env kerr\n{-# LANGUAGE MagicHash #-}\nx = 1#", "x = 1#");
    syntax_expect("", "");
}

Test(source_files, utf16_in_either_order) {
    cr_expect_str_eq(SHOW("T.hs", "\xFF\xFEx\0=\0'\0\x3D\xD8\x00\xDE'\0"), "x = '128512'");
    cr_expect_str_eq(SHOW("T.hs", "\xFE\xFF\0x\0=\0'\x03\xBB\0'"), "x = '955'");
    cr_expect_str_eq(SHOW("T.hs", "x\0=\0y\0"), "x = y");
    cr_expect(strstr(SHOW("T.hs", "\xFF\xFEx\0=\0\x3D\xD8"), "1:3: error: cannot decode"));
}

Test(source_files, bad_bytes_are_allowed_only_in_comments) {
    syntax_expect("x = 1 -- caf\xE9\n{- \xFF\xC3 -}", "x = 1");
    syntax_expect_error("x = 1\ny = \"caf\xE9\"", "T.hs:2:9: error: cannot decode byte 0xE9");
    cr_expect(strstr(SHOW("T.hs", "x = 1\n \0"), "T.hs:2:2: error: found a NUL byte"));
}

Test(source_files, a_huge_file_is_refused) {
    size_t size = MAX_SOURCE_BYTES + 1;
    cr_expect(strstr(syntax_show_bytes("T.hs", arena_alloc(size), size, NULL), "is too large"));
}

Test(source_files, literate_styles) {
    cr_expect_str_eq(SHOW("T.lhs", "# It's prose\n\n> x = f\n>   1\n\n> y = 2"),
                     "x = (f 1); y = 2");
    cr_expect_str_eq(SHOW("T.lhs", "a\n\\begin{code}\nx = 1\n\\end{code}\ny = 2\n"), "x = 1");
    cr_expect(strstr(SHOW("T.LHS", "Prose\n\n> x = )"), "T.LHS:3:7: error"));
    cr_expect(strstr(SHOW("T.lhs", "\n\\begin{code}\nx = 1"), "T.lhs:2:1: error"));
}
