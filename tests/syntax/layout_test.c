#include "tests/syntax/support.h"

#include <criterion/criterion.h>

Test(layout, indentation_separates_and_closes) {
    syntax_expect("f = do a\n       b\n        c\ng = 1", "f = (do{a; (b c)}); g = 1");
    syntax_expect("f = x where\ng = 1", "f = x where{}; g = 1");
}

Test(layout, tabs_stop_every_eight_columns) {
    syntax_expect("f = do\n\ta\n        b\n   \tc", "f = (do{a; b; c})");
}

Test(layout, a_token_that_cannot_continue_closes_the_block) {
    syntax_expect("f = let a = 1; b = 2 in a", "f = (let{a = 1; b = 2} a)");
    syntax_expect("f = (case a of b -> c, do d)", "f = (tuple (case a b = c) (do{d}))");
    syntax_expect("f = if a then do b else c", "f = (if a (do{b}) c)");
    syntax_expect("f | let a = 1, a = b", "f |{let{a = 1}; a} = b");
    syntax_expect("f = do\n  a\n  where a = 1", "f = (do{a}) where{a = 1}");
    syntax_expect("f = do\n  a\n  `catch` b", "f = (infix (do{a}) catch b)");
    syntax_expect("f = let a = 1\n        in a", "f = (let{a = 1} a)");
}

Test(layout, braces_turn_it_off) {
    syntax_expect("f = do { a\n; b\nc;; }", "f = (do{a; (b c)})");
    syntax_expect("module M where { f = let a = do b in a }", "f = (let{a = (do{b})} a)");
}

Test(layout, then_and_else_may_align_with_if) {
    syntax_expect("f = do\n  if a\n  then b\n  else c\n  d", "f = (do{(if a b c); d})");
}

Test(layout, a_nested_do_may_align_unless_the_language_is_2010) {
    syntax_expect("f = do\n  a $ do\n  b\n  c", "f = (do{(infix a $ (do{b; c}))})");
    syntax_expect_error("{-# LANGUAGE Haskell2010 #-}\nf = do\n  a $ do\n  b",
                        "3:7: error: this do");
}

Test(layout, multi_way_if_nests_by_column) {
    syntax_expect("f = if | a -> if | b -> c\n       | d -> e",
                  "f = (if |{a} = (if |{b} = c) |{d} = e)");
}

Test(layout, mistakes_mention_indentation) {
    syntax_expect_error("f = (a\ng = 1", "2:1: error: expected ')' to go with the '(' at 1:5, but "
                                         "found 'g', which is not indented enough");
    syntax_expect_error("  f = 1\ng = 2", "2:1: error: unexpected 'g'; check the indentation");
}
