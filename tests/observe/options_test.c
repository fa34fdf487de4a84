#include "observe/options.h"

#include <criterion/criterion.h>
#include <string.h>

static bool parse(ProgramOptions *options, const char *built_in, char **argv) {
    int argc = 0;
    while (argv[argc])
        argc++;
    return kerr_parse_options(options, built_in, argc, argv);
}

Test(rts_options, the_command_line_overrides_the_built_in_ones) {
    ProgramOptions options;
    cr_assert(parse(&options, " -N3  -A1m -s",
                    (char *[]){"p", "x", "+RTS", "-N8", "-M1.5g", "-RTS", "-N1", "+RTS", "-K64K",
                               "-qg", "--loop-graph=a b", NULL}));
    cr_assert_eq(options.runtime.workers, 8);
    cr_assert_eq(options.runtime.gc.nursery_bytes, 1 << 20);
    cr_assert_eq(options.runtime.gc.max_heap_bytes, (size_t)3 << 29);
    cr_assert_eq(options.runtime.max_stack_bytes, 64 << 10);
    cr_assert_eq(options.runtime.gc_threads, 1);
    cr_assert_str_eq(options.runtime.loop_graph, "a b");
    cr_assert_str_eq(options.stats, "");
    cr_assert_eq(options.runtime.argc, 3);
    cr_assert_str_eq(options.runtime.argv[2], "-N1");
    kerr_free_options(&options);
}

Test(rts_options, two_markers_end_them_for_good) {
    ProgramOptions options;
    cr_assert(parse(&options, NULL, (char *[]){"p", "+RTS", "-N2", "--RTS", "+RTS", NULL}));
    cr_assert_eq(options.runtime.argc, 2);
    cr_assert_str_eq(options.runtime.argv[1], "+RTS");
    kerr_free_options(&options);
    cr_assert(parse(&options, NULL, (char *[]){"p", "--", "+RTS", "-bad", NULL}));
    cr_assert_eq(options.runtime.argc, 4);
    kerr_free_options(&options);
}

Test(rts_options, a_bad_one_is_named_in_the_error) {
    char *bad[] = {"-Z",    "-N0",     "-N-1",  "-N2x",   "-N99999",      "-M",
                   "-M0",   "-M12q",   "-M1e9", "-Knan",  "-A1mm",        "-M99999999g",
                   "-cxyz", "--copy=", "-qgx",  "nodash", "--loop-graph="};
    for (size_t i = 0; i < sizeof bad / sizeof bad[0]; i++) {
        ProgramOptions options;
        cr_assert_not(parse(&options, NULL, (char *[]){"p", "+RTS", bad[i], NULL}), "%s", bad[i]);
        cr_assert(strstr(options.error, bad[i]), "%s", options.error);
        kerr_free_options(&options);
    }
}
