#include "compiler/base/arena.h"
#include "compiler/core/check.h"
#include "compiler/core/print.h"

#include <criterion/criterion.h>
#include <string.h>

static CoreVar *var(const char *name, Rep rep) {
    return core_new_var(symbol(name), rep, NULL);
}

static Core *use(CoreVar *used) {
    return core_var(NULL, used);
}

// Checks the program `main = \x -> body`.
static const char *check(CoreVar *x, Core *body, CoreForm form) {
    CoreVar *entry = var("main", REP_LAZY);
    entry->is_global = true;
    entry->value = core_lambda(NULL, CORE_VARS(x), body);
    return core_check(&(CoreProgram){.globals = CORE_VARS(entry), .main = entry}, form);
}

static void expect_fault(const char *fault, const char *words) {
    cr_assert_not_null(fault);
    cr_assert_not_null(strstr(fault, words), "%s", fault);
}

Test(core_check, rejects_a_variable_out_of_scope) {
    expect_fault(check(var("x", REP_LAZY), use(var("y", REP_LAZY)), CORE_GENERAL), "not in scope");
}

Test(core_check, rejects_a_variable_bound_twice) {
    CoreVar *x = var("x", REP_LAZY);
    expect_fault(check(x, core_let(NULL, x, use(x), use(x)), CORE_GENERAL), "bound twice");
}

Test(core_check, rejects_an_argument_of_the_wrong_representation) {
    CoreVar *f = var("f", REP_LAZY);
    CoreVar *n = var("n", REP_INT);
    Core *call = core_app(NULL, use(f), CORE_ARGS(core_double(NULL, 1)));
    Core *body = core_let(NULL, f, core_lambda(NULL, CORE_VARS(n), use(n)), call);
    expect_fault(check(var("x", REP_LAZY), body, CORE_GENERAL), "wrong representation");
}

Test(core_check, rejects_a_jump_that_is_no_tail_call) {
    CoreVar *x = var("x", REP_LAZY);
    CoreVar *y = var("y", REP_LAZY);
    CoreVar *join = var("j", REP_LAZY);
    join->is_join = true;
    Core *jump = core_app(NULL, use(join), CORE_ARGS(use(x)));
    Core *rest = core_eval(NULL, jump, var("z", REP_LAZY), use(x));
    Core *body = core_let(NULL, join, core_lambda(NULL, CORE_VARS(y), use(y)), rest);
    expect_fault(check(x, body, CORE_GENERAL), "not a tail call");
}

Test(core_check, only_prepared_core_needs_atomic_arguments) {
    CoreVar *x = var("x", REP_LAZY);
    Core *body = core_app(NULL, use(x), CORE_ARGS(core_app(NULL, use(x), CORE_ARGS(use(x)))));
    cr_assert_null(check(x, body, CORE_GENERAL));
    expect_fault(check(x, body, CORE_PREPARED), "no atom");
}

Test(core_print, escapes_a_string) {
    cr_assert_str_eq(core_show(core_string(NULL, "a\"\n")), "\"a\\x22\\x0a\"");
}
