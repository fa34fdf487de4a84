// The shape of the Core. What it computes is tested by tests/programs/language.
#include "compiler/desugar/desugar.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/core/check.h"
#include "compiler/core/print.h"
#include "compiler/types/typed.h"

#include <criterion/criterion.h>
#include <string.h>

// Desugars a module whose main uses `f`, and checks the result.
static CoreProgram *desugar(const char *declarations) {
    const char *text = arena_format("%s\nmain :: IO ()\nmain = f `seq` return ()", declarations);
    LoadOptions options = {
        .library_dir = KERR_SOURCE_DIR "/lib", .main_text = text, .main_size = strlen(text)};
    Program *program = load_program("T.hs", &options);
    check_program(program);
    CoreProgram *core = desugar_program(program);
    const char *fault = core_check(core, CORE_GENERAL);
    cr_assert_null(fault, "%s", fault);
    return core;
}

static CoreVar *user_global(const CoreProgram *core, const char *name) {
    VEC_EACH (i, core->globals) {
        CoreVar *global = core->globals.items[i];
        if (global->name == symbol(name) && site_is_user(global->site)) {
            return global;
        }
    }
    return NULL;
}

static Core *value_of_f(const char *declarations) {
    return user_global(desugar(declarations), "f")->value;
}

static int occurrences(const Core *expr, const char *part) {
    int count = 0;
    for (const char *at = core_show(expr); (at = strstr(at, part)); at++) {
        count++;
    }
    return count;
}

Test(desugar, only_what_main_reaches_is_made) {
    CoreProgram *core = desugar("class C a where { used, spare :: a }\n"
                                "instance C Bool where { used = True; spare = False }\n"
                                "f = not used\nunused = f");
    cr_expect_not_null(user_global(core, "used.Bool"));
    cr_expect_null(user_global(core, "spare.Bool"));
    cr_expect_null(user_global(core, "C.Bool"));
    cr_expect_null(user_global(core, "unused"));
}

Test(desugar, an_instance_is_a_dictionary_of_method_globals) {
    CoreProgram *core = desugar("class Eq a => C a where m :: a -> a\n"
                                "instance C a => C [a] where m = map m\n"
                                "instance C () where m = id\n"
                                "f = m [[()]]");
    const CoreVar *instance = user_global(core, "C.[]");
    cr_assert(instance->is_dictionary && instance->value->params.items[0]->is_dictionary);
    const Core *dictionary = instance->value->body;
    cr_assert(dictionary->con->is_dictionary && dictionary->args.count == 2);
    cr_expect_eq(dictionary->args.items[1]->function->var, user_global(core, "m.[]"));
}

// Copying the later rows into each branch would double the code with every column.
Test(desugar, no_right_hand_side_is_copied) {
    enum {
        ROWS = 12
    };
    Buffer text = {0};
    for (int row = 0; row < ROWS; row++) {
        buffer_add_text(&text, "f");
        for (int column = 0; column < ROWS; column++) {
            buffer_add_text(&text, column == row ? " (True, True)" : " _");
        }
        buffer_add_text(&text, " = \"result\"\n");
    }
    const Core *function = value_of_f(buffer_text(&text));
    cr_expect_eq(occurrences(function, "\"result\""), ROWS);
    cr_expect_eq(occurrences(function, "Non-exhaustive patterns in function f"), 1);
}

Test(desugar, a_complete_match_has_no_failure) {
    const Core *function = value_of_f("f [] = 'a'\nf (x:_) | x = 'b' | otherwise = 'c'");
    cr_expect_eq(occurrences(function, "matchFailure"), 0);
    cr_expect_eq(function->body->alts.count, 2);
}

Test(desugar, integer_patterns_make_one_switch) {
    const Core *unbox = value_of_f("f :: Int -> ()\nf 1 = ()\nf (-2) = ()\nf _ = ()")->body;
    CoreAltVec alts = unbox->alts.items[0].body->alts;
    cr_assert_eq(alts.count, 3);
    cr_expect(alts.items[0].kind == ALT_INT && alts.items[0].integer == 1);
    cr_expect(alts.items[1].kind == ALT_INT && alts.items[1].integer == -2);
}

Test(desugar, literals_at_known_types_need_no_conversion) {
    CoreVec items = value_of_f("f :: (Int, Float, Integer)\nf = (-3, 0.1, 7)")->args;
    cr_expect_eq(items.items[0]->args.items[0]->literal.integer, -3);
    cr_expect_eq(items.items[1]->args.items[0]->literal.real, (double)0.1F);
    cr_expect_eq(items.items[2]->con->name, symbol("IS"));
}

Test(desugar, a_pattern_variable_is_a_selector_with_its_own_site) {
    const Core *let = value_of_f("f p = b\n  where (_, Just b) = p")->body->body;
    CoreBind selector = let->binds.items[0];
    cr_expect_eq(selector.var->site->binding, symbol("b"));
    cr_expect_eq(selector.var->site->pos.line, 2);
    cr_assert(selector.value->scrutinee->kind == CORE_VAR && selector.value->alts.count == 1);
    CoreAlt alt = selector.value->alts.items[0];
    cr_expect_eq(alt.body->var, alt.vars.items[0]);
}

Test(desugar, newtypes_vanish) {
    const Core *function = value_of_f("newtype N = N Int\nf (N n) = N n");
    cr_expect_eq(function->body->var, function->params.items[0]);
}

Test(desugar, strict_fields_know_their_only_constructor) {
    CoreCon *con = value_of_f("data T = T !Int !Bool Int\nf = T 1 True 2")->con;
    cr_expect(con->fields.items[0].is_strict &&
              con->fields.items[0].only_con->name == symbol("I#"));
    cr_expect(con->fields.items[1].is_strict && !con->fields.items[1].only_con);
    cr_expect_not(con->fields.items[2].is_strict);
}

Test(desugar, error_is_told_its_place) {
    const Core *function = value_of_f("f x =\n  error x");
    cr_expect_eq(occurrences(function, "errorAt"), 1);
    cr_expect_eq(occurrences(function, "\"T.hs:2:3\""), 1);
}
