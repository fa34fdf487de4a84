#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"
#include "compiler/base/graph.h"
#include "compiler/base/map.h"
#include "compiler/base/symbol.h"

#include <criterion/criterion.h>
#include <string.h>

enum {
    MANY = 20000
};

Test(base, equal_text_is_one_symbol_as_the_table_grows) {
    Symbol first = symbol("name0");
    for (int i = 0; i < MANY; i++) {
        const char *text = arena_format("name%d", i);
        cr_assert_str_eq(symbol(text), text);
    }
    cr_assert_eq(symbol_from_bytes("name0 and more", 5), first);
    cr_assert_neq(symbol("name1"), first);
}

Test(base, a_map_keeps_the_last_value_of_each_key) {
    Map map = {0};
    int *keys = NEW_ARRAY(int, MANY + 1);
    for (int i = 0; i < MANY; i++) {
        map_put(&map, &keys[i], keys);
        map_put(&map, &keys[i], &keys[i + 1]);
    }
    for (int i = 0; i < MANY; i++) {
        cr_assert_eq(map_get(&map, &keys[i]), &keys[i + 1]);
    }
    cr_assert_eq(map.count, MANY);
    cr_assert_null(map_get(&map, &keys[MANY]));
}

Test(base, a_buffer_grows_and_stays_terminated) {
    Buffer buffer = {0};
    cr_assert_str_eq(buffer_text(&buffer), "");
    for (int i = 0; i < MANY; i++) {
        buffer_format(&buffer, "%d", i % 10);
    }
    cr_assert_eq(strlen(buffer_text(&buffer)), MANY);
    cr_assert_str_eq(buffer_text(&buffer) + MANY - 3, "789");
}

Test(base, components_follow_what_they_need) {
    // 0 -> 1 <-> 2 -> 3 -> 3
    IntVec edges[4] = {0};
    const int pairs[][2] = {{0, 1}, {1, 2}, {2, 1}, {2, 3}, {3, 3}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        VEC_PUSH(edges[pairs[i][0]], pairs[i][1]);
    }
    ComponentVec found = graph_components(edges, 4);
    cr_assert_eq(found.count, 3);
    cr_assert(found.items[0].cyclic && found.items[0].nodes.items[0] == 3);
    cr_assert(found.items[1].cyclic && found.items[1].nodes.count == 2);
    cr_assert(!found.items[2].cyclic && found.items[2].nodes.items[0] == 0);
}

static void complain(void *source) {
    diag_error((Pos){source, 2, 11}, "no %s", "good");
}

Test(base, an_error_puts_its_caret_past_tabs_and_wide_characters) {
    const char *text = "first\n\t\xc3\xa9 x\nthird\n";
    Source source = {.path = "A.hs", .text = text, .length = strlen(text)};
    cr_assert_str_eq(diag_catch(complain, &source), "A.hs:2:11: error: no good\n"
                                                    " 2 |         \xc3\xa9 x\n"
                                                    "   |           ^\n");
}
