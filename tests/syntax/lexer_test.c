#include "tests/syntax/support.h"

#include <criterion/criterion.h>

Test(lexer, numbers) {
    syntax_expect("x = f 007 0x1F 0o17 0b101 1_000 0xFFFFFFFFFFFFFFFFF",
                  "x = (f 7 31 15 5 1000 295147905179352825855)");
    syntax_expect("x = f 1.5 0.25e3 2E-2 1e+2", "x = (f 15e-1 25e1 2e-2 1e2)");
    syntax_expect("x = f 1e 0xg 1.e", "x = (infix (f 1 e 0 xg 1) . e)");
    syntax_expect_error("x = 1e999999999999999999999", "1:6: error: this exponent");
}

Test(lexer, escapes_and_gaps) {
    syntax_expect("x = \"\\SOH\\SO\\&H\\^A\\DEL\\x41\\o101\\65\\b\\0\"",
                  "x = <1 14 72 1 127 65 65 65 8 0>");
    syntax_expect("x = f \"a\\ \n  \\b\" '\\'' '\"' 'λ'", "x = (f <97 98> '39' '34' '955')");
    syntax_expect_error("x = \"\\q\"", "1:6: error: unknown escape");
    syntax_expect_error("x = '\\1114112'", "past the last character");
    syntax_expect_error("x = \"abc\ny = 1", "1:5: error: this string is not closed");
    syntax_expect_error("x = 'ab'", "expected one character");
}

Test(lexer, comments) {
    syntax_expect("x = a {- {- -} -- -} b --- c\ny = a --> b", "x = (a b); y = (infix a --> b)");
    syntax_expect("x = {-# SCC \"x\" #-} a {-# UNKNOWN #-}", "x = a");
    syntax_expect_error("x = 1 {- {- -}", "1:7: error: this comment is never closed");
}

Test(lexer, qualified_names) {
    syntax_expect("x = A.B.c A.B A.. f.g", "x = (infix (A.B/c A/B) A/. f . g)");
    syntax_expect("größe' = α ∘ β", "größe' = (infix α ∘ β)");
}

Test(lexer, spacing_decides_bang_and_at) {
    syntax_expect("f !x ~y z@_ = a!b ! g @Int", "f !x ~y z@_ = (infix a ! b ! (at g))");
    syntax_expect("f (!x) (!y, !_) = g (!x)", "f !x (!y !_) = (g (right ! x))");
    syntax_expect("a ! b = c", "! a b = c");
    syntax_expect_error("x = a !b", "1:7: error: this '!' starts a pattern");
}

Test(lexer, hashes_need_their_extension) {
    syntax_expect_error("{-# LANGUAGE MagicHash #-}\nf \"a\"# = 1",
                        "2:3: error: an unboxed string");
    syntax_expect("x = a#b", "x = (infix a # b)");
    syntax_expect("{-# LANGUAGE MagicHash, UnboxedTuples #-}\nx = (# a# -1# 2.0##, 'a'# #)",
                  "x = (unboxed (a# -1# 20e-1##) '97'#)");
}

Test(lexer, any_space_separates_the_words_of_a_pragma) {
    syntax_expect_error("{-#\u00A0LANGUAGE\u00A0CPP,\u00A0Arrows\u00A0#-}", "extension Arrows is");
}

Test(lexer, a_missing_extension_is_named_at_its_line) {
    syntax_expect_error("{-# LANGUAGE BangPatterns,\n   StaticPointers #-}",
                        "T.hs:2:4: error: the extension StaticPointers is not supported");
    syntax_expect_error("{-# OPTIONS_GHC -Wall -XParallelArrays #-}", "extension ParallelArrays");
}
