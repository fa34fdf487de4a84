#include "observe/options.h"

#include <ctype.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#define FIELD(name) offsetof(ProgramOptions, name)
#define MAX_SIZE 0x1p46
#define MIN_SIZE 1024
#define MAX_SECONDS 1e6
#define HELP_COLUMN 26

typedef enum ValueKind {
    NO_VALUE,      /* sets a bool */
    SIZE,          /* a size_t */
    LIMIT,         /* a size_t, where 0 means the default */
    NUMBER,        /* a uint64_t above 0 */
    WORKER_COUNT,  /* an unsigned; none means the default */
    WORKER_LIMIT,  /* the same, but no more than the default */
    FILE_NAME,     /* a string */
    OPTIONAL_FILE, /* a string, which may be empty */
    SECONDS,       /* a uint64_t of nanoseconds */
    EVENT_CLASSES, /* sets a bool; GHC's letters may follow */
    COPY_ORDER,
    SERIAL_GC,
    UNLESS_YES /* sets a bool for "=no" */
} ValueKind;

typedef struct Option {
    const char *name;
    const char *value_name;
    ValueKind kind;
    size_t field;
    const char *help; /* NULL leaves it out of the list */
} Option;

static const Option table[] = {
    {"-N", "[n]", WORKER_COUNT, FIELD(runtime.workers), "use n workers (default: one a core)"},
    {"-maxN", "[n]", WORKER_LIMIT, FIELD(runtime.workers), "use one a core, and n at most"},
    {"-A", "SIZE", SIZE, FIELD(runtime.gc.nursery_bytes), "size of each worker's nursery"},
    {"-M", "SIZE", LIMIT, FIELD(runtime.gc.max_heap_bytes), "limit the heap"},
    {"-K", "SIZE", LIMIT, FIELD(runtime.max_stack_bytes), "limit each task's stack"},
    {"-c", "", NO_VALUE, FIELD(runtime.gc.always_compact), "compact at every full collection"},
    {"-qg", "", SERIAL_GC, FIELD(runtime.gc_threads), "collect on one thread"},
    {"-qn", "[n]", WORKER_COUNT, FIELD(runtime.gc_threads), "collect on n threads at most"},
    {"-s", "[FILE]", OPTIONAL_FILE, FIELD(stats), "print statistics at the end"},
    {"-S", "[FILE]", OPTIONAL_FILE, FIELD(stats), NULL},
    {"-t", "[FILE]", OPTIONAL_FILE, FIELD(brief_stats), "print them on one line, as GHC does"},
    {"--machine-readable", "", NO_VALUE, FIELD(machine_readable), "or as a Haskell list"},
    {"--stats-json=", "FILE", FILE_NAME, FIELD(stats_json), "write them as JSON"},
    {"-l", "", EVENT_CLASSES, FIELD(eventlog), "write PROGRAM.eventlog, for ThreadScope"},
    {"-ol", "FILE", FILE_NAME, FIELD(eventlog_path), "write it to FILE instead"},
    {"--trace=", "FILE", FILE_NAME, FIELD(trace), "write a trace as JSON, for Perfetto"},
    {"-hT", "", NO_VALUE, FIELD(heap_profile), "write PROGRAM.hp, a heap profile for hp2ps"},
    {"-h", "", NO_VALUE, FIELD(heap_profile), NULL},
    {"-i", "SECONDS", SECONDS, FIELD(sample_ns), "time between its samples (default: 0.1)"},
    {"--loop-graph=", "FILE", FILE_NAME, FIELD(runtime.loop_graph),
     "also write a <<loop>> report for Graphviz"},
    {"--install-signal-handlers", "=no", UNLESS_YES, FIELD(leave_signals),
     "leave Ctrl-C and SIGQUIT alone"},
    {"--info", "", NO_VALUE, FIELD(info), "describe the runtime, as a Haskell list"},
    {"--copy=", "clark|cheney", COPY_ORDER, FIELD(runtime.gc.copy_order),
     "copy young objects depth first or breadth first"},
    {"--c-stack=", "SIZE", SIZE, FIELD(runtime.c_stack_bytes), "size of each worker's C stack"},
    {"--census", "", NO_VALUE, FIELD(runtime.gc.census), "collect often, to find peak live data"},
    {"--keep-redexes", "", NO_VALUE, FIELD(runtime.gc.keep_redexes),
     "let a blackhole keep its payload alive"},
    {"--gc-verify", "", NO_VALUE, FIELD(runtime.gc.verify), "check the heap at each collection"},
    {"--gc-stress", "", NO_VALUE, FIELD(runtime.gc.stress), "collect often, in every way"},
    {"--gc-parallel", "", NO_VALUE, FIELD(runtime.gc.always_parallel),
     "share every collection, however small"},
    {"--collect-every=", "WORDS", NUMBER, FIELD(runtime.collect_every),
     "collect after so much allocation"},
    {"--yield-seed=", "N", NUMBER, FIELD(runtime.yield_seed),
     "inject seeded delays into the scheduler's protocols"},
    {"--help", "", NO_VALUE, FIELD(help), "print this list"},
    {"-?", "", NO_VALUE, FIELD(help), NULL},
};

/* GHC's flags for machinery that Kerr lacks, or that it tunes by itself. As shell patterns. */
static const char *const harmless[] = {
    "-[HIn]*",
    "-q[abm]*",
    "-[BTZw]",
    "-x[np]",
    "-[CV]?(+([0-9.]))",
    "-[FGcem]+([0-9.])",
    "-qi+([0-9])",
    "-@(AL|O|Mgrace=|k|k[bci]|xq)+([0-9.])?([kmgwKMGW])",
    "-x[bm]*([0-9a-fA-Fx])",
    "--@(copying|nonmoving)-gc",
    "--numa?(=+([0-9]))",
    "--io-manager=@(native|posix)",
    "--long-gc-sync=+([0-9.])",
    "--@(install-seh-handlers|generate-stack-traces)?(=yes|=no)",
    "--@(disable-delayed-os-memory-return|generate-crash-dumps|internal-counters)",
};

#define OPTION_COUNT (sizeof table / sizeof table[0])

void kerr_print_option_help(FILE *out) {
    fputs("Runtime options go between +RTS and -RTS. A SIZE is like 512k, 64m or 1.5g.\n", out);
    for (const Option *option = table; option < table + OPTION_COUNT; option++) {
        if (option->help) {
            int width = fprintf(out, "  %s%s", option->name, option->value_name);
            fprintf(out, "%*s%s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 1, "",
                    option->help);
        }
    }
    fputs("They are also read from GHCRTS. GHC's other tuning flags are accepted, and have no "
          "effect.\n",
          out);
}

static bool parse_number(const char *text, uint64_t *number) {
    char *end;
    errno = 0;
    *number = strtoull(text, &end, 10);
    return isdigit((unsigned char)*text) && !*end && !errno && *number > 0;
}

/* Plain digits and a point only. Returns the rest of the text, or NULL. */
static const char *parse_decimal(const char *text, double *number) {
    char *end;
    *number = strtod(text, &end);
    return isdigit((unsigned char)*text) && end == text + strspn(text, "0123456789.") ? end : NULL;
}

static bool parse_seconds(const char *text, uint64_t *ns) {
    double seconds;
    const char *end = parse_decimal(text, &seconds);
    if (!end || *end || seconds > MAX_SECONDS)
        return false;
    *ns = (uint64_t)(seconds * NS_PER_S) + 1;
    return true;
}

static bool parse_size(const char *text, size_t *bytes) {
    static const char units[] = "kmg";
    double size;
    const char *end = parse_decimal(text, &size);
    if (!end)
        return false;
    const char *unit = *end ? strchr(units, tolower((unsigned char)*end)) : NULL;
    if (unit) {
        size *= (double)(UINT64_C(1) << (10 * (unit - units + 1)));
        end++;
    } else if (tolower((unsigned char)*end) == 'w') {
        size *= sizeof(KerrWord);
        end++;
    }
    if (*end || size < MIN_SIZE || size > MAX_SIZE)
        return false;
    *bytes = (size_t)size;
    return true;
}

static bool parse_workers(const char *text, unsigned most, unsigned *workers) {
    uint64_t number = 0;
    if (*text && (!parse_number(text, &number) || number > KERR_MAX_WORKERS))
        return false;
    *workers = number < most ? (unsigned)number : most;
    return true;
}

/* Returns NULL, or what the value should have been. */
static const char *set_value(void *field, ValueKind kind, const char *value) {
    switch (kind) {
    case NO_VALUE:
        *(bool *)field = true;
        return NULL;
    case SIZE:
    case LIMIT:
        *(size_t *)field = 0;
        if (kind == LIMIT && strcmp(value, "0") == 0)
            return NULL;
        return parse_size(value, field) ? NULL : "a size from 1k to 65536g, such as 64m";
    case NUMBER:
        return parse_number(value, field) ? NULL : "a whole number above 0";
    case WORKER_COUNT:
    case WORKER_LIMIT:
        return parse_workers(value, kind == WORKER_LIMIT ? kerr_usable_cores() : KERR_MAX_WORKERS,
                             field)
                   ? NULL
                   : "a number from 1 to 1024";
    case FILE_NAME:
    case OPTIONAL_FILE:
        *(const char **)field = strcmp(value, "stderr") == 0 && kind == OPTIONAL_FILE ? "" : value;
        return *value || kind == OPTIONAL_FILE ? NULL : "a file name";
    case SECONDS:
        return parse_seconds(value, field) ? NULL : "a number of seconds, such as 0.05";
    case EVENT_CLASSES:
        *(bool *)field = true;
        return value[strspn(value, "-asgnpfu")] ? "no value, or GHC's letters for event classes"
                                                : NULL;
    case COPY_ORDER:
        *(KerrCopyOrder *)field = strcmp(value, "clark") == 0 ? KERR_COPY_CLARK : KERR_COPY_CHENEY;
        return strcmp(value, "clark") == 0 || strcmp(value, "cheney") == 0 ? NULL
                                                                           : "clark or cheney";
    case SERIAL_GC: /* GHC's -qgN asks for parallel collection from generation N on */
        *(unsigned *)field = *value ? 0 : 1;
        return value[strspn(value, "0123456789")] ? "no value, or a generation's number" : NULL;
    case UNLESS_YES:
        *(bool *)field = strcmp(value, "=no") == 0;
        return *(bool *)field || !*value || strcmp(value, "=yes") == 0 ? NULL : "=yes or =no";
    }
    return NULL;
}

static bool is_harmless(const char *word) {
    for (size_t i = 0; i < sizeof harmless / sizeof *harmless; i++)
        if (fnmatch(harmless[i], word, FNM_EXTMATCH) == 0)
            return true;
    return false;
}

static bool apply_option(ProgramOptions *options, const char *word) {
    if (is_harmless(word))
        return true;
    for (const Option *option = table; option < table + OPTION_COUNT; option++) {
        size_t length = strlen(option->name);
        if (strncmp(word, option->name, length) != 0 || (option->kind == NO_VALUE && word[length]))
            continue;
        const char *expected =
            set_value((char *)options + option->field, option->kind, word + length);
        if (expected)
            snprintf(options->error, sizeof options->error,
                     "bad runtime option %.100s: %s takes %s", word, option->name, expected);
        return !expected;
    }
    snprintf(options->error, sizeof options->error, "unknown runtime option %.100s", word);
    return false;
}

/* Options may point into their text, so `*copy` keeps it. */
static bool apply_text(ProgramOptions *options, const char *text, char **copy) {
    if (!text)
        return true;
    size_t bytes = strlen(text) + 1;
    char *rest = *copy = memcpy(kerr_must_allocate(bytes), text, bytes);
    for (char *word; (word = strsep(&rest, " \t\n"));)
        if (*word && !apply_option(options, word))
            return false;
    return true;
}

static bool apply_environment(ProgramOptions *options) {
    if (apply_text(options, getenv("GHCRTS"), &options->environment_words))
        return true;
    size_t length = strlen(options->error);
    snprintf(options->error + length, sizeof options->error - length, " (in GHCRTS)");
    return false;
}

/* As in GHC, --RTS ends the runtime's options for good, and so does --, which the program sees. */
bool kerr_parse_options(ProgramOptions *options, const char *built_in, int argc, char **argv) {
    *options = (ProgramOptions){0};
    KerrRuntimeOptions *runtime = &options->runtime;
    runtime->argv = kerr_must_allocate(((size_t)argc + 1) * sizeof *runtime->argv);
    runtime->argv[runtime->argc++] = argc > 0 ? argv[0] : program_invocation_name;
    if (!apply_text(options, built_in, &options->words) || (argv && !apply_environment(options)))
        return false;
    bool inside = false;
    int i = 1;
    for (; i < argc && strcmp(argv[i], "--") != 0; i++) {
        if (strcmp(argv[i], "--RTS") == 0) {
            i++;
            break;
        }
        if (strcmp(argv[i], "+RTS") == 0 || strcmp(argv[i], "-RTS") == 0)
            inside = argv[i][0] == '+';
        else if (!inside)
            runtime->argv[runtime->argc++] = argv[i];
        else if (!apply_option(options, argv[i]))
            return false;
    }
    for (; i < argc; i++)
        runtime->argv[runtime->argc++] = argv[i];
    return true;
}

void kerr_free_options(ProgramOptions *options) {
    free(options->runtime.argv);
    free(options->words);
    free(options->environment_words);
}
