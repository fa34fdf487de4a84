#include "tests/syntax/support.h"

#include "compiler/base/buffer.h"
#include "compiler/syntax/bounds.h"

#include <criterion/criterion.h>
#include <pthread.h>
#include <string.h>

static Decl *first_decl(const char *text) {
    return parse_bytes("T.hs", text, strlen(text), NULL)->body->decls.items[0];
}

Test(parser, equations_join_into_functions) {
    syntax_expect("f 0 = a\nf (-1) = b\ng = c", "f 0 = a, -1 = b; g = c");
    syntax_expect("x:xs +++ ys = a", "+++ (x:xs) ys = a");
    syntax_expect("(f `o` g) x = a", "o f g x = a");
    syntax_expect("x : xs = a\n(y) = b", "(x:xs) = a; y = b");
    syntax_expect("f = 1\n{-# NOINLINE f #-}", "noinline f = 1");
    syntax_expect_error("f 1 = 1\nf 1 2 = 2", "2:1: error: the equations for 'f' have different");
}

Test(parser, sections_and_negation) {
    syntax_expect("x = f (+ 1) (a + b `g`) (- 1) (-) (subtract)",
                  "x = (f (right + 1) (left g (infix a + b)) (infix negate 1) - subtract)");
    syntax_expect("x = f (,,) (,a)", "x = (f (,,) (lambda component 1 = (tuple component 1 a)))");
}

Test(parser, keyword_forms_reach_as_far_as_they_can) {
    syntax_expect("x = a $ \\b -> c + d", "x = (infix a $ (lambda b = (infix c + d)))");
    syntax_expect("x = \\case { A -> b; _ | c -> d }", "x = (case A = b, _ |{c} = d)");
}

Test(parser, strict_adds_bangs_below_the_top_level) {
    syntax_expect("{-# LANGUAGE Strict #-}\nf a ~b = c where { c = a; ~d = b; (e, g) = b }",
                  "f !a b = c where{!c = a; d = b; !(e g) = b}");
}

Test(parser, constructors) {
    DataDecl *data = first_decl("data T a = A !Int [a] | Maybe a :+ !a | (:*) a"
                                " | forall b. Show b => R { x, y :: !b } deriving (Eq, Ord)")
                         ->data;
    ConDecl **cons = data->constructors.items;
    cr_assert_eq(data->constructors.count, 4);
    cr_expect(cons[0]->fields.items[0].strict && !cons[0]->fields.items[1].strict);
    cr_expect(cons[1]->is_infix && cons[1]->fields.items[0].type->kind == AST_TYPE_APP);
    cr_expect(!cons[2]->is_infix && cons[2]->name.text == symbol(":*"));
    cr_expect(cons[3]->existentials.count == 1 && cons[3]->context.count == 1);
    cr_expect(cons[3]->fields.count == 2 && cons[3]->fields.items[1].strict);
    cr_expect_neq(cons[3]->fields.items[0].type, cons[3]->fields.items[1].type);
    cr_expect_eq(data->deriving.count, 2);
}

Test(parser, classes_and_instances) {
    ClassDecl *class = first_decl("class (A a, B b) => C a b | a -> b, b -> a")->class_decl;
    cr_expect(class->context.count == 2 && class->params.count == 2);
    cr_expect_eq(class->dependencies.count, 2);
    InstanceDecl *instance = first_decl("instance {-# OVERLAPPING #-} A a => C [a] Int")->instance;
    cr_expect(instance->overlaps && instance->context.count == 1 &&
              instance->head->kind == AST_TYPE_APP);
}

Test(parser, mistakes_say_what_was_expected) {
    syntax_expect_error("x = if a then b", "expected 'else' to go with the 'if' at 1:5");
    syntax_expect_error("f (g x) = 1", "found the variable 'g'");
    syntax_expect_error("f = do\n  a <- b", "2:3: error: a do block must end with an expression");
    syntax_expect_error("print 1\nx = 2", "1:1: error: expected a definition");
    syntax_expect_error("f = x where\n  g 1\nx = 2", "2:3: error: expected a definition");
    syntax_expect_error("x = 1\nimport A", "2:1: error: an import must come before");
    syntax_expect_error("newtype N = N a b", "one constructor with one field");
    syntax_expect_error("type family F a", "a type family needs the TypeFamilies extension");
    syntax_expect_error("foreign import ccall \"f(); g\" f :: D", "malformed entity string");
    syntax_expect_error("foreign import capi \"a>b.h f\" f :: D", "malformed entity string");
    syntax_expect_error("foreign import ccall f' :: D", "`f'` is not a C identifier");
    syntax_expect_error("foreign import prim \"raise\" r :: D", "a calling convention");
}

static const char *repeated(const char *start, const char *piece, int count, const char *end) {
    Buffer text = {0};
    buffer_add_text(&text, start);
    for (int i = 0; i < count; i++) {
        buffer_add_text(&text, piece);
    }
    buffer_add_text(&text, end);
    return buffer_text(&text);
}

static void *exceed_limits(void *unused) {
    static const char *const nests[] = {
        "(", "[", "\\a -> ", "do ", "let a = ", "a where a = ", "a@", "a{b="};
    for (size_t i = 0; i < sizeof nests / sizeof *nests; i++) {
        syntax_expect_error(repeated("x = ", nests[i], MAX_NESTING + 1, "a"), "nested more deeply");
    }
    syntax_expect_error(repeated("x :: ", "a -> ", MAX_NESTING + 1, "a"), "nested more deeply");
    syntax_expect_error(repeated("x = [", "a,", MAX_SEQUENCE, "a]"), "more items than the limit");
    syntax_expect_error(repeated("x = ", "a+", MAX_SEQUENCE + 1, "a"), "more items than the limit");
    return unused;
}

// The compiler runs on a deep stack, and so must this.
Test(parser, limits_are_refusals) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 128 << 20);
    pthread_t thread;
    cr_assert_eq(pthread_create(&thread, &attributes, exceed_limits, NULL), 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
}
