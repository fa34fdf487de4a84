// The text of the C file. tests/programs/codegen runs it.
#include "compiler/base/arena.h"
#include "compiler/emit/c_text.h"
#include "compiler/emit/emit.h"
#include "tests/emit/core_text.h"
#include "tests/emit/support.h"

#include <criterion/criterion.h>

Test(emit_text, a_string_stays_text) {
    cr_assert_str_eq(c_string("a\"b\\c\n"), "\"a\\042b\\134c\\012\"");
    cr_assert_str_eq(c_string("?\?/"), "\"\\077\\077/\"");
    cr_assert_str_eq(c_string("\xc0\x80"
                              "1"),
                     "\"\\300\\2001\"");
}

Test(emit_text, a_name_becomes_an_identifier) {
    cr_assert_str_eq(c_hint("go'*/\xce\xbb"), "go_____");
    const char *c = emitted("(def */\" (fn (x) (let t\\ (x x) (Box t\\))))");
    cr_assert_eq(count_text(c, "*/\""), 0);
    cr_assert_eq(count_text(c, "{\"t\\134\", \"T.hs\", 1, 1, 1}"), 1);
}

Test(emit_text, runtime_options_are_quoted) {
    EmitOptions options = {.rts_options = "-N2 \"x"};
    const char *c = emit_program(read_core("(def main (fn (s) s))"), options).items[0];
    cr_assert_eq(count_text(c, "\"-N2 \\042x\""), 1);
}

Test(emit_text, a_self_tail_call_that_swaps_reads_before_it_writes) {
    const char *c = emitted("(def f (fn (a# b#) (f b# a#))) (def main (fn (s) s))");
    cr_assert_eq(count_text(c, "    v2 = v0;\n    v0 = v1;\n    v1 = v2;\n    goto b0;\n"), 1, "%s",
                 c);
}

Test(emit_text, a_slot_that_keeps_its_place_is_stored_once) {
    const char *c = emitted("(def f (fn (k) (case (k k) a (_ (case (k a) b (_"
                            "  (case (k b) c (_ (k c)))))))))");
    cr_assert_eq(count_text(c, "sp -= 2;"), 3);
    cr_assert_eq(count_text(c, "sp[1] = "), 1);
}

Test(emit_text, thunks_with_equal_code_share_it) {
    const char *c = emitted("(def f (fn (k x y) (let a (k x) (let b (k y) (Pair a b)))))");
    cr_assert_eq(count_text(c, "KERR_INFO(THUNK"), 2);
    cr_assert_eq(count_text(c, "kerr_apply1"), 1);
}

Test(emit_text, a_late_constructor_is_told_by_its_info) {
    const char *data = "(data (A) (B) (C) (D) (E) (F) (G) (H))";
    const char *early =
        emitted(arena_format("%s (def f (fn (!x) (case !x v ((F) 1) ((H) 2))))", data));
    const char *late =
        emitted(arena_format("%s (def f (fn (!x) (case !x v ((G) 1) (_ 2))))", data));
    cr_assert_eq(count_text(early, "kerr_constructor_index"), 0);
    cr_assert_eq(count_text(late, "kerr_constructor_index"), 1);
}

Test(emit_text, a_big_frame_reserves_its_room) {
    const char *params = repeated("x@ ", SMALL_FRAME_WORDS);
    const char *c =
        emitted(arena_format("(def f (fn (k %s) (case (k k) r (_ (r %s)))))", params, params));
    cr_assert_eq(count_text(c, "kerr_stack_extend"), 1);
}
