#include "observe/options.h"

#include <criterion/criterion.h>
#include <stdlib.h>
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
    char *bad[] = {"-Y",           "-G",    "-kix",    "-maxN0",  "--install-signal-handlers=maybe",
                   "-N0",          "-N-1",  "-N2x",    "-N99999", "-M",
                   "-A0",          "-M12q", "-M1e9",   "-Knan",   "-A1mm",
                   "-M99999999g",  "-cxyz", "--copy=", "-qgx",    "nodash",
                   "--loop-graph="};
    for (size_t i = 0; i < sizeof bad / sizeof bad[0]; i++) {
        ProgramOptions options;
        cr_assert_not(parse(&options, NULL, (char *[]){"p", "+RTS", bad[i], NULL}), "%s", bad[i]);
        cr_assert(strstr(options.error, bad[i]), "%s", options.error);
        kerr_free_options(&options);
    }
}

Test(rts_options, the_environment_comes_between_the_built_in_ones_and_the_command_line) {
    ProgramOptions options;
    setenv("GHCRTS", "-N5 -A2m -K0", 1);
    cr_assert(parse(&options, "-N3 -K1m -M1g", (char *[]){"p", "+RTS", "-A1024w", NULL}));
    cr_assert_eq(options.runtime.workers, 5);
    cr_assert_eq(options.runtime.gc.nursery_bytes, 8192);
    cr_assert_eq(options.runtime.gc.max_heap_bytes, 1 << 30);
    cr_assert_eq(options.runtime.max_stack_bytes, 0);
    kerr_free_options(&options);

    setenv("GHCRTS", "-Y", 1);
    cr_assert_not(parse(&options, NULL, (char *[]){"p", NULL}));
    cr_assert_str_eq(options.error, "unknown runtime option -Y (in GHCRTS)");
    kerr_free_options(&options);
    cr_assert(kerr_parse_options(&options, "-N1", 0, NULL), "a C program has its own options");
    kerr_free_options(&options);
}

Test(rts_options, ghc_s_tuning_flags_change_nothing) {
    ProgramOptions options;
    cr_assert(parse(&options,
                    "-H64m -I0 -Iw60 -n4m -qa -qb0 -qm -qi2 -AL32m -O4m -Mgrace=1m -ki2k -kc64k "
                    "-kb4k -k1k -F1.5 -G3 -c30 -m5 -e8192 -C0.01 -C -V0 -T -Z -B -w -xn -xp -xq1m "
                    "-xb0x4200000000 --nonmoving-gc --copying-gc --numa --numa=3 "
                    "--io-manager=posix --install-seh-handlers=no --install-signal-handlers=yes",
                    (char *[]){"p", NULL}),
              "%s", options.error);
    const KerrGcOptions *gc = &options.runtime.gc;
    cr_assert(!gc->nursery_bytes && !gc->max_heap_bytes && !gc->always_compact);
    cr_assert_not(options.leave_signals);
    kerr_free_options(&options);
}

Test(rts_options, the_most_workers_is_never_more_than_the_cores) {
    ProgramOptions options;
    cr_assert(parse(&options, "-maxN1024", (char *[]){"p", NULL}));
    cr_assert_eq(options.runtime.workers, kerr_usable_cores());
    kerr_free_options(&options);
    cr_assert(parse(&options, "-maxN1", (char *[]){"p", NULL}));
    cr_assert_eq(options.runtime.workers, 1);
    kerr_free_options(&options);
}
