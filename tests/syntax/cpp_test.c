#include "tests/syntax/support.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"

#include <criterion/criterion.h>
#include <string.h>

#define CPP "{-# LANGUAGE CPP #-}\n"

static void expect_condition(const char *condition, bool holds) {
    syntax_expect(
        arena_format(CPP "#define TWO 2\n#if %s\nx = yes\n#else\nx = no\n#endif", condition),
        holds ? "x = yes" : "x = no");
}

static const char *show_with(const char *text, ParseOptions options) {
    return syntax_show_bytes("T.hs", text, strlen(text), &options);
}

Test(cpp, conditions) {
    expect_condition("1 + TWO * 3 == 7 && !UNKNOWN", true);
    expect_condition("defined(TWO) && !defined THREE", true);
    expect_condition("(1 << 4 | 1) != 0x11 || -1 > 0", false);
    expect_condition("TWO - 1 - 1 ? 1 : 0 /* comment */", false);
    expect_condition("__GLASGOW_HASKELL__ >= 800 && MIN_VERSION_base(4,9,0)", true);
    expect_condition("MIN_VERSION_base(4,16,0)", false);
}

Test(cpp, libraries_and_headers_answer_as_under_ghc) {
    expect_condition("MIN_VERSION_containers(0,6,4) && !MIN_VERSION_containers(0,6,5)", true);
    expect_condition("MIN_VERSION_ghc_bignum(1,1,0) && !MIN_VERSION_ghc_bignum(1,1,1)", true);
    expect_condition("MIN_VERSION_GLASGOW_HASKELL(9,0,2,0)", true);
    expect_condition("MIN_VERSION_GLASGOW_HASKELL(9,0,2,1)", false);
    expect_condition("defined VERSION_template_haskell && !defined SIZEOF_INT", true);
    syntax_expect(CPP "#include <MachDeps.h>\nx = f SIZEOF_HSCHAR ALIGNMENT_VOID_P", "x = (f 4 8)");
    syntax_expect(CPP "#include \"HsBaseConfig.h\"\nx = HTYPE_SIZE_T", "x = Word64");
}

Test(cpp, a_macro_may_hold_the_defined_operator) {
    syntax_expect(CPP "#define A 0\n#define B (defined(A) && !defined C)\n#if B\nx = 1\n#endif",
                  "x = 1");
    syntax_expect_error(CPP "#if MIN_VERSION_lens(5,0,0)\n#endif", "not a dependency");
}

Test(cpp, only_one_branch_is_kept) {
    syntax_expect(
        CPP "#if 0\n#if 1\nx = 1\n#else\n#error no\n#endif\n#elif 1\nx = 2\n#elif 1\nx = 3\n#endif",
        "x = 2");
    syntax_expect(CPP "#if 0\n{-# LANGUAGE GADTs #-}\n#endif\nx = 1", "x = 1");
}

Test(cpp, macros) {
    syntax_expect(CPP "#define N 1\nx = f N N2 \"N\" 'N' a' N\n#undef N\ny = N",
                  "x = (f 1 N2 <78> '78' a' 1); y = N");
    syntax_expect(CPP "#define F(a, b) (b \\\n a)\nx = F((1,2),\n F(c,d))",
                  "x = ((d c) (tuple 1 2))");
    syntax_expect(CPP "#define PASTE(a) a/**/Suffix\n#define r r 1\nx = PASTE(n) r __LINE__",
                  "x = (nSuffix r 1 4)");
}

Test(cpp, flags_turn_it_on_and_define) {
    const char *const defines[] = {"A", "B=two"};
    ParseOptions options = {.cpp = true, .defines = defines, .define_count = 2};
    cr_expect_str_eq(show_with("x = f A B", options), "x = (f 1 two)");
    syntax_expect("{-# OPTIONS_GHC -cpp -DA=3 #-}\nx = A", "x = 3");
}

Test(cpp, positions_follow_includes) {
    const char *const folders[] = {KERR_SOURCE_DIR "/tests/syntax/included"};
    ParseOptions options = {.cpp = true, .include_dirs = folders, .include_dir_count = 1};
    cr_expect_str_eq(show_with("#include \"pair.inc\"\nz = 3", options), "x = 1; y = 2; z = 3");
    cr_expect(strstr(show_with("#include \"pair.inc\"\nz = )", options), "T.hs:2:5: error"));
    cr_expect(
        strstr(show_with("#define y )\n#include <pair.inc>", options), "pair.inc:2:1: error"));
    cr_expect(strstr(show_with("#include \"itself.inc\"", options), "includes are nested"));
}

Test(cpp, mistakes) {
    syntax_expect_error(CPP "#if 1\nx = 1", "2:1: error: this #if has no #endif");
    syntax_expect_error(CPP "#endif", "this #endif has no #if");
    syntax_expect_error(CPP "#if 1 +\n#endif", "expected a number or a name");
    syntax_expect_error(CPP "#error too old", "#error too old");
    syntax_expect_error(CPP "#include \"absent.h\"", "cannot find the included file absent.h");
    syntax_expect_error(CPP "#define F(a) a\nx = F(1,2)", "takes 1 arguments, but is given 2");
}

Test(cpp, runaway_expansion_is_stopped) {
    Buffer text = {0};
    buffer_add_text(&text, CPP "#define M0 abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyz\n");
    for (int i = 1; i <= 60; i++) {
        buffer_format(&text, "#define M%d M%d M%d\n", i, i - 1, i - 1);
    }
    buffer_add_text(&text, "x = M60");
    syntax_expect_error(buffer_text(&text), "more than 16 MiB");
}
