// What the checker records for the desugarer. See Note [Evidence].
#include "compiler/base/arena.h"
#include "compiler/types/type.h"
#include "tests/types/support.h"

#include <criterion/criterion.h>

static Expr *body_of(const Module *module, const char *name) {
    return types_value(module, name)->binding->clauses.items[0]->rhs.bodies.items[0].body;
}

// Writes an instance as its type, a dictionary in scope as its class, and a selection as "super".
static const char *show_evidence(const Evidence *evidence) {
    const char *text = "pending";
    switch (evidence->kind) {
    case EVIDENCE_DICTIONARY:
        return evidence->dictionary->class_entity->name;
    case EVIDENCE_INSTANCE:
        text = evidence->instance->type_entity->name;
        break;
    case EVIDENCE_SUPERCLASS:
        text = arena_format("super%d", evidence->index);
        break;
    case EVIDENCE_TYPE_CON:
        text = evidence->entity->name;
        break;
    case EVIDENCE_TYPE_APP:
        text = "app";
        break;
    default:
        break;
    }
    VEC_EACH (i, evidence->args) {
        text = arena_format("%s(%s)", text, show_evidence(evidence->args.items[i]));
    }
    return text;
}

// `it` is an overloaded name, alone or applied, that takes one dictionary.
static void expect_evidence(const char *text, const char *expected) {
    const Expr *use = body_of(types_check(text), "it");
    use = use->kind == EXPR_APP ? use->app.function : use;
    cr_assert_eq(use->typed->applied.count, 1);
    cr_expect_str_eq(show_evidence(use->typed->applied.items[0]), expected);
}

Test(evidence, instances_nest) {
    expect_evidence("it = show [Just True]", "[](Maybe(Bool))");
    expect_evidence("it a = show [a]", "[](Show)");
    expect_evidence("it = show 1", "Integer");
}

Test(evidence, a_superclass_is_selected_only_when_its_dictionary_is_not_given) {
    expect_evidence("it :: Ord a => a -> a -> Bool\nit = (==)", "super0(Ord)");
    expect_evidence("it :: (Ord a, Eq a) => a -> a -> Bool\nit = (==)", "Eq");
}

Test(evidence, typeable_follows_the_type) {
    expect_evidence("import Data.Typeable\nit a = typeOf (Left a :: Either Bool ())",
                    "app(app(Either)(Bool))(())");
}

Test(evidence, a_group_passes_on_its_own_dictionaries) {
    const Module *module = types_check("f x = g (show x `seq` x)\ng x = f x");
    DictionaryVec own = types_value(module, "g")->binding->typed->dictionaries;
    EvidenceVec passed = body_of(module, "g")->app.function->typed->applied;
    cr_assert_eq(own.count, 1);
    cr_assert_eq(passed.count, 1);
    cr_expect_eq(passed.items[0]->dictionary, own.items[0]);
}

Test(evidence, an_application_is_split_where_dictionaries_go) {
    const Module *module = types_check("f :: () -> forall a. Show a => a -> String\n"
                                       "f _ = show\n"
                                       "it = f () True");
    const Expr *inner = body_of(module, "it")->app.function;
    cr_assert_eq(inner->kind, EXPR_APP);
    cr_assert_eq(inner->typed->applied.count, 1);
    cr_expect_str_eq(show_evidence(inner->typed->applied.items[0]), "Bool");
    cr_expect_eq(body_of(module, "f")->typed->abstracted.count, 1);
}

Test(evidence, newtype_deriving_reuses_the_dictionary) {
    const Module *module = types_check("{-# LANGUAGE GeneralizedNewtypeDeriving #-}\n"
                                       "newtype N = N Int deriving Num\n"
                                       "it = abs (N 1)");
    const Evidence *num = body_of(module, "it")->app.function->typed->applied.items[0];
    cr_expect_str_eq(show_evidence(num->instance->representation), "Int");
}

Test(evidence, library_code_is_checked_when_required) {
    Binding *binding = body_of(types_check("it = words"), "it")->name.entity->binding;
    const Expr *body = binding->clauses.items[0]->rhs.bodies.items[0].body;
    cr_expect_null(body->typed);
    require_binding(binding);
    cr_expect_not_null(body->typed);
}

Test(evidence, representations_follow_types) {
    const Module *module = types_check("{-# LANGUAGE MagicHash #-}\n"
                                       "import Kerr.Prim\n"
                                       "type S = State# RealWorld\n"
                                       "newtype N = N Int\n"
                                       "data T a = T Char# Float# S (Array# a) a N");
    const Rep expected[] = {REP_INT, REP_DOUBLE, REP_VOID, REP_OBJECT, REP_LAZY, REP_LAZY};
    TypeVec fields = constructor_fields(types_value(module, "T"));
    cr_assert_eq(fields.count, 6);
    VEC_EACH (i, fields) {
        cr_expect_eq(type_rep(fields.items[i]), expected[i], "field %d", i);
    }
    cr_expect_eq(type_only_constructor(fields.items[5]), builtin_value("I#"));
    cr_expect_null(type_only_constructor(fields.items[4]));
}
