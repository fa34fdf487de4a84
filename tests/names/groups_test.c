#include <criterion/criterion.h>

#include "compiler/base/buffer.h"
#include "tests/names/support.h"

/* Writes [a b] for a recursive group, (a) for any other, and + after a continued one. */
static void expect_groups(const char *text, const char *expected) {
    BindingGroupVec groups = names_load(text)->ast->body->groups;
    Buffer out = {0};
    VEC_EACH (i, groups) {
        const BindingGroup *group = groups.items[i];
        VEC_EACH (j, group->bindings) {
            buffer_add_text(&out, j > 0 ? " " : group->recursive ? "[" : "(");
            buffer_add_text(&out, group->bindings.items[j]->variables.items[0].text);
        }
        buffer_format(&out, "%s%s", group->recursive ? "]" : ")", group->continued ? "+" : "");
    }
    cr_expect_str_eq(buffer_text(&out), expected);
}

Test(groups, dependencies_come_first) {
    expect_groups("a = b\nb = c\nc = ()\n", "(c)(b)(a)");
    expect_groups("a = y\n(x, y) = c\nc = ()\n", "(c)(x)(a)");
    expect_groups("a = b\nb :: ()\nb = ()\n", "(b)(a)");
}

Test(groups, cycles_stay_together) {
    expect_groups("a = b\nb = a c\nc = c\n", "[c][a b]");
    expect_groups("a = let x = b in x\nb = () where y = a\n", "[a b]");
}

Test(groups, a_signature_splits_a_cycle) {
    expect_groups("a :: ()\na = b\nb = c\nc = a\n", "[c]+[b]+[a]");
}

Test(groups, a_hidden_name_is_no_dependency) {
    expect_groups("a = b\nb a = a\n", "(b)(a)");
}
