#include <criterion/criterion.h>

#include "compiler/base/arena.h"
#include "tests/names/support.h"

static const char *const operators = "infixl 6 +, -\ninfixl 7 *\ninfixr 8 ^\ninfix 4 ==\n"
                                     "[(+), (-), (*), (^), (==), f, a, b, c] = a\n";

static const char *bracketed(const Expr *expr) {
    if (expr->kind == EXPR_NEGATE) {
        return arena_format("(-%s)", bracketed(expr->operand));
    }
    if (expr->kind == EXPR_APP) {
        return arena_format("(%s %s %s)", bracketed(expr->app.args.items[0]),
                            expr->app.function->name.text, bracketed(expr->app.args.items[1]));
    }
    return expr->name.text;
}

static const char *program(const char *expr) {
    return arena_format("%sit = %s\n", operators, expr);
}

static void expect_tree(const char *expr, const char *tree) {
    cr_expect_str_eq(bracketed(names_body(names_load(program(expr)), "it")), tree);
}

Test(fixity, precedence_and_associativity) {
    expect_tree("a + b * c", "(a + (b * c))");
    expect_tree("a - b + c", "((a - b) + c)");
    expect_tree("a ^ b ^ c * a", "((a ^ (b ^ c)) * a)");
    expect_tree("(a + b) * c", "((a + b) * c)");
    expect_tree("a `f` b `f` c ^ a", "(((a f b) f c) ^ a)");
}

Test(fixity, negation_binds_like_subtraction) {
    expect_tree("- a + b", "((-a) + b)");
    expect_tree("- a ^ b", "(-(a ^ b))");
    expect_tree("a == - b * c", "(a == (-(b * c)))");
    names_expect_error(program("a + - b"), "cannot mix `+` (infixl 6) and prefix `-`");
}

Test(fixity, conflicts_are_errors) {
    names_expect_error(program("a == b == c"), "cannot mix `==` (infix 4) and `==` (infix 4)");
    names_expect_error(program("a + b + c + a ^ b `g` c where { infixl 8 `g`; g = a }"),
                       "`^` (infixr 8) and `g` (infixl 8)");
}

Test(fixity, a_local_hides_the_outer_fixity) {
    expect_tree("a + b * c where (+) = a", "((a + b) * c)");
}

Test(fixity, sections_keep_their_operator_outermost) {
    names_load(program("[(a * b +), (+ a * b), (a + b +), (^ a ^ b), ((a + b) *), (- a +)]"));
    names_expect_error(program("(a + b *)"), "the operator `*` (infixl 7) of a section");
    names_expect_error(program("(+ a + b)"), "the operator `+` (infixl 6) of a section");
}

Test(fixity, a_top_level_pattern_sees_a_later_declaration) {
    Module *module = names_load("a :+ b :+ c = a\ninfixr 5 :+\ndata T = T :+ T\n");
    const Pat *pat = names_value(module, "a")->binding->pat;
    cr_expect_eq(pat->items.items[0]->kind, PAT_VAR);
    cr_expect_eq(pat->items.items[1]->kind, PAT_CON);
}
