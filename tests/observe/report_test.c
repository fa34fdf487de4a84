#include "observe/report.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

typedef void Printer(FILE *out, const Cycle *cycle, const Trail *trail);

static const KerrSite caller = {"main", "absent.hs", 12, 3, 1};

/* The caller frees the text. */
static char *print(Printer *printer, const CycleRow *rows, size_t count) {
    Cycle *cycle = malloc(sizeof *cycle + count * sizeof *rows);
    cr_assert_not_null(cycle);
    *cycle = (Cycle){.row_count = count};
    memcpy(cycle->steps, rows, count * sizeof *rows);
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    printer(out, cycle, &(Trail){.sites = {&caller}, .count = 1, .role = ROLE_MAIN});
    fclose(out);
    free(cycle);
    return text;
}

Test(report, names_each_binding_its_place_and_its_task) {
    static const KerrSite left = {"left", "absent.hs", 9, 7, 1};
    static const KerrSite cell = {"cell", "absent.hs", 10, 1, 1};
    const CycleRow rows[] = {{{&left, 1, ROLE_MAIN, true}, 1, 1},
                             {{&cell, 4, ROLE_SPARK, true}, 1000, 3}};
    char *text = print(kerr_report_cycle, rows, 2);
    cr_assert_str_eq(text, "Each of these needs the next, and the last needs the first:\n"
                           "  left at absent.hs:9:7 (main thread)\n"
                           "  cell at absent.hs:10:1 (1000 times, in spark 4 and 2 more tasks)\n"
                           "The cycle was needed by the main thread, through:\n"
                           "  main at absent.hs:12:3\n");
    free(text);
}

Test(report, shows_the_source_line_when_the_file_is_there) {
    static const KerrSite site = {"x", KERR_SOURCE_DIR "/tests/observe/report_test.c", 1, 1, 1};
    char *text = print(kerr_report_cycle, &(CycleRow){{&site, 1, ROLE_MAIN, true}, 1, 1}, 1);
    cr_assert(strstr(text, "\n       1 | #include \"observe/report.h\"\n"), "%s", text);
    free(text);
}

Test(report, names_stay_text) {
    static const KerrSite site = {"\\\\&\"\xff", "a\033[2J\n\xc3\xa9.hs", 1, 2, 1};
    const CycleRow row = {{&site, 1, ROLE_MAIN, true}, 1, 1};
    char *graph = print(kerr_report_graph, &row, 1);
    cr_assert(strstr(graph, "label=\"\\\\\\\\&amp;\\\"?\\na?[2J?\xc3\xa9.hs:1:2\\n"), "%s", graph);
    cr_assert(strstr(graph, "cycle0 -> cycle0"));
    char *text = print(kerr_report_cycle, &row, 1);
    cr_assert(strstr(text, " at a?[2J?\xc3\xa9.hs:1:2 "), "%s", text);
    free(graph);
    free(text);
}
