/* What derived methods compute is tested by tests/programs/libraries/deriving.hs. */
#include <criterion/criterion.h>
#include <string.h>

#include "compiler/base/arena.h"
#include "compiler/derive/derive.h"
#include "tests/names/support.h"

typedef struct Request {
    Entity *class_entity;
    Entity *type;
    AstTypeVec required;
} Request;

/* `declarations` defines a type T. */
static Request request_for(const char *class_name, const char *declarations) {
    Module *module = names_load_with_library(arena_format(
        "{-# LANGUAGE GADTs #-}\nmodule M where\nimport Data.Ix\nimport Kerr.Generics\n%s\n",
        declarations));
    return (Request){.class_entity = builtin_type(class_name), .type = names_type(module, "T")};
}

static void find_requirements(void *context) {
    Request *request = context;
    request->required = derive_requirements(request->class_entity, request->type, (Pos){0});
}

static void expect_refusal(const char *class_name, const char *declarations, const char *reason) {
    Request request = request_for(class_name, declarations);
    const char *report = diag_catch(find_requirements, &request);
    cr_assert_not_null(report, "derived %s for %s", class_name, declarations);
    cr_expect_not_null(strstr(report, reason), "%s", report);
}

Test(derive, only_the_librarys_classes_are_stock) {
    Module *module = names_load_with_library("module M where\nclass Eq a\n");
    cr_expect_not(derive_is_stock(names_type(module, "Eq")));
    cr_expect_not(derive_is_stock(builtin_type("Num")));
    cr_expect(derive_is_stock(builtin_type("Eq")));
    cr_expect_not(derive_is_functorial(builtin_type("Eq")));
    cr_expect(derive_is_functorial(builtin_type("Foldable")));
}

Test(derive, some_classes_need_a_simple_type) {
    expect_refusal("Enum", "data T = A Int", "all without fields");
    expect_refusal("Enum", "data T", "one or more constructors");
    expect_refusal("Bounded", "data T = A Int | B", "just one constructor");
    expect_refusal("Ix", "data T = A Int | B", "just one constructor");
}

Test(derive, a_container_must_hold_its_parameter_within_reach) {
    expect_refusal("Functor", "data T = T", "no type parameter");
    expect_refusal("Functor", "data T a = T (a -> Int)", "`a` in a function's argument");
    expect_refusal("Functor", "data T a = T (Either a Int)", "other than as the last argument");
    expect_refusal("Foldable", "type F a = Int -> a\ndata T a = T (F a)", "in a function type");
}

Test(derive, a_gadt_may_not_fix_what_a_class_ranges_over) {
    const char *fixed = "data T a where\n  Plain :: b -> T b\n  Fixed :: Int -> T Int";
    expect_refusal("Functor", fixed, "`Fixed` fixes the type's last parameter");
    expect_refusal("Generic", fixed, "`Fixed` has a context, or hides or fixes a type");
    expect_refusal("Generic", "data T a b where\n  Same :: T a a", "`Same` has a context");
    expect_refusal("Generic", "data T = forall a. Hidden a", "`Hidden` has a context");
    expect_refusal("Generic", "data T = T (forall a. a -> a)", "has a polymorphic field");
    expect_refusal("Generic1", "data T a = T (a, Int)", "other than as the last argument");
}

Test(derive, a_functor_needs_the_functors_around_its_parameter) {
    Request request = request_for(
        "Functor", "type Two f a = (f a, a)\ndata T g h a = T (h Int) (Two g a) ((a -> Int) -> a)");
    find_requirements(&request);
    cr_assert_eq(request.required.count, 1);
    cr_expect_str_eq(request.required.items[0]->name.text, "g");
}

Test(derive, an_enumeration_compares_in_one_equation) {
    Request request = request_for("Eq", "data T = A | B | C | D");
    Block *body = derive_methods(request.class_entity, request.type, (Pos){0});
    cr_assert_eq(body->decls.count, 1);
    cr_expect_eq(body->decls.items[0]->binding->clauses.count, 1);
}
