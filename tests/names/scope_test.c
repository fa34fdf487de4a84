#include <criterion/criterion.h>

#include "compiler/base/arena.h"
#include "tests/names/support.h"

Test(scope, the_innermost_binder_wins) {
    Module *module = names_load("x = ()\nf x = x\ng = x\n");
    const Clause *clause = names_value(module, "f")->binding->clauses.items[0];
    cr_expect_eq(names_body(module, "f")->name.entity, clause->pats.items[0]->name.entity);
    cr_expect_eq(names_body(module, "g")->name.entity, names_value(module, "x"));
}

Test(scope, locals_end_with_their_construct) {
    names_expect_error("f = (let y = () in y, y)\n", ":1:23: error: variable `y` is not in scope");
    names_expect_error("f = do { y <- y; y }\n", ":1:15: error: variable `y` is not in scope");
    names_expect_error("f x | y <- x = y\n    | x = y\n", ":2:11: error: variable `y`");
}

Test(scope, duplicates_are_errors) {
    names_expect_error("f x x = x\n", ":1:5: error: `x` is defined twice");
    names_expect_error("f = ()\ng = ()\nf = ()\n", ":3:1: error: `f` is defined twice");
    names_expect_error("f = let { a = a; (b, a) = a } in a\n", "`a` is defined twice");
    names_expect_error("a = ()\ndata T = T { a :: T }\n", ":2:14: error: `a` is defined twice");
    names_expect_error("data T = T { a, a :: T }\n", "`a` is defined twice");
    names_expect_error("data T a a\n", "`a` is defined twice");
    names_expect_error("f :: ()\nf :: ()\nf = ()\n", "`f` has two type signatures");
    names_expect_error("infix 1 +\ninfix 2 +\na + b = a\n", "`+` has two fixity declarations");
}

Test(scope, declarations_need_a_definition_beside_them) {
    names_expect_error("lenght :: ()\nlength = ()\n", "perhaps you meant `length`");
    names_expect_error("f = ()\ng = f where f :: ()\n", "signature for `f` has no definition");
    names_expect_error("infix 1 +\n", "fixity declaration for `+` has no definition");
}

Test(scope, instances_define_only_methods) {
    const char *header = "class C a where { size :: a }\ndata T\n";
    names_expect_error(arena_format("%sinstance C T where sise = ()\n", header),
                       "`sise` is not a method of class `C`\nperhaps you meant `size`");
    names_expect_error(arena_format("%sinstance T T\n", header), "`T` is a type, but a class");
}

Test(scope, constructor_patterns_have_every_field) {
    names_expect_error("data T = T T T\nf (T a) = a\n",
                       "`T` has 2 fields, but this pattern gives it 1");
}

static bool inner_signature_generalises(const char *pragma, const char *forall) {
    Module *module = names_load(
        arena_format("%s\nf :: %s a -> a\nf x = y where { y :: a; y = x }\n", pragma, forall));
    return names_body(module, "f")->name.entity->signature->implicit.count == 1;
}

Test(scope, type_variables_are_scoped_by_extension_and_forall) {
    const char *scoped = "{-# LANGUAGE ScopedTypeVariables #-}";
    cr_expect_not(inner_signature_generalises(scoped, "forall a."));
    cr_expect(inner_signature_generalises(scoped, ""));
    cr_expect(inner_signature_generalises("{-# LANGUAGE RankNTypes #-}", "forall a."));
    names_expect_error("data T = T a\n", "type variable `a` is not in scope");
    names_expect_error("f :: forall a. a -> b\nf = f\n", "type variable `b` is not in scope");
}

static const char *with_records(const char *text) {
    return arena_format("data T = A { x, y, z :: T } | B { x, w :: T }\n%s\n", text);
}

Test(records, wildcards_stand_for_the_remaining_fields) {
    Module *module = names_load(with_records("f A{x = a, ..} = A{..}"));
    const Pat *pat = names_value(module, "f")->binding->clauses.items[0]->pats.items[0];
    FieldExprVec built = names_body(module, "f")->record.fields;
    cr_assert_eq(pat->fields.count, 3);
    cr_assert_eq(built.count, 2, "x is not bound locally, so it is left out");
    cr_expect_eq(built.items[0].field.entity, names_value(module, "y"));
    cr_expect_eq(built.items[0].value->name.entity, pat->fields.items[1].pat->name.entity);
}

Test(records, a_local_does_not_hide_a_label) {
    Module *module = names_load(with_records("f r x = r { x = x }"));
    FieldExpr field = names_body(module, "f")->record.fields.items[0];
    cr_expect_eq(field.field.entity->kind, ENTITY_FIELD);
    cr_expect_eq(field.value->name.entity->kind, ENTITY_VARIABLE);
}

Test(records, labels_must_fit_a_constructor) {
    names_expect_error(with_records("f = A { w = f }"), "constructor `A` has no field `w`");
    names_expect_error(with_records("f = A { x = f, x = f }"), "field `x` appears twice");
    names_expect_error(with_records("f = f { y = f, w = f }"), "no constructor has all the fields");
    names_expect_error(with_records("f = f { f = f }"), "`f` is not a record field");
}
