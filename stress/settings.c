#include "stress/settings.h"

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: kerr stress [OPTIONS]\n"
    "Reduces seeded graphs under contention, and checks them against a sequential oracle.\n"
    "\n"
    "  --shape NAME[,NAME]  hot, convoy, ring, lattice, stream, random, cyclic, or all (all)\n"
    "  --size N             nodes in a graph (100)\n"
    "  --work N             rounds of hashing in each node (20)\n"
    "  --workers N          worker threads (one a core, and at least 2)\n"
    "  --seed N             the first graph's seed; each next one adds 1 (1)\n"
    "  --graphs N           graphs of each shape (100)\n"
    "  --duration SECONDS   run for this long instead\n"
    "  --collect-every N    collect after each N words; 1 is every chance\n"
    "  --yields             inject seeded yields at each step of the protocols\n"
    "  --verify             verify the heap at each collection\n"
    "  --rts OPTIONS        further runtime options, as in --rts '-A64k -c'\n"
    "  --patience SECONDS   how long without progress counts as a hang (60)\n"
    "  --json               print the figures as JSON\n";

static const struct option long_options[] = {{"shape", required_argument, NULL, 's'},
                                             {"size", required_argument, NULL, 'n'},
                                             {"work", required_argument, NULL, 'w'},
                                             {"workers", required_argument, NULL, 'N'},
                                             {"seed", required_argument, NULL, 'S'},
                                             {"graphs", required_argument, NULL, 'g'},
                                             {"duration", required_argument, NULL, 'd'},
                                             {"collect-every", required_argument, NULL, 'c'},
                                             {"yields", no_argument, NULL, 'y'},
                                             {"verify", no_argument, NULL, 'v'},
                                             {"rts", required_argument, NULL, 'r'},
                                             {"patience", required_argument, NULL, 'p'},
                                             {"json", no_argument, NULL, 'j'},
                                             {"help", no_argument, NULL, 'h'},
                                             {0}};

static _Noreturn void reject(const char *problem, const char *argument) {
    fprintf(stderr, "kerr stress: %s '%s'\nTry 'kerr stress --help'.\n", problem, argument);
    exit(2);
}

static uint64_t parse_number(const char *name, uint64_t least, uint64_t most) {
    char *end;
    errno = 0;
    uint64_t number = strtoull(optarg, &end, 10);
    if (!isdigit((unsigned char)optarg[0]) || *end || errno || number < least || number > most) {
        char problem[128];
        snprintf(problem, sizeof problem,
                 "--%s takes a number from %" PRIu64 " to %" PRIu64 ", not", name, least, most);
        reject(problem, optarg);
    }
    return number;
}

static double parse_seconds(void) {
    char *end;
    double seconds = strtod(optarg, &end);
    if (*end != '\0' || !(seconds > 0 && seconds < 1e9)) {
        reject("--duration takes a positive number of seconds, not", optarg);
    }
    return seconds;
}

static void parse_shapes(Settings *settings, char *names) {
    memset(settings->shapes, 0, sizeof settings->shapes);
    for (char *name = strsep(&names, ","); name != NULL; name = strsep(&names, ",")) {
        bool known = false;
        for (int i = 0; i < SHAPE_COUNT; i++) {
            if (strcmp(name, shape_names[i]) == 0 || strcmp(name, "all") == 0) {
                settings->shapes[i] = known = true;
            }
        }
        if (!known) {
            reject("there is no shape", name);
        }
    }
}

// They are printed between single quotes in the command that repeats a failure.
static const char *parse_runtime_options(void) {
    if (strlen(optarg) > SETTINGS_TEXT_SIZE / 2 || strchr(optarg, '\'') != NULL) {
        reject("these runtime options are too long or have a quote:", optarg);
    }
    return optarg;
}

static void apply(Settings *settings, int code, const char *name) {
    switch (code) {
    case 's':
        parse_shapes(settings, optarg);
        break;
    case 'n':
        settings->size = (int)parse_number(name, 1, 100000000);
        break;
    case 'w':
        settings->work = (int)parse_number(name, 0, 100000000);
        break;
    case 'N':
        settings->workers = (int)parse_number(name, 1, 256);
        break;
    case 'S':
        settings->seed = parse_number(name, 0, INT64_MAX);
        break;
    case 'g':
        settings->graphs = parse_number(name, 1, INT64_MAX);
        break;
    case 'd':
        settings->duration = parse_seconds();
        break;
    case 'c':
        settings->collect_every = (int)parse_number(name, 0, INT32_MAX);
        break;
    case 'p':
        settings->patience = (int)parse_number(name, 1, INT32_MAX);
        break;
    case 'r':
        settings->runtime_options = parse_runtime_options();
        break;
    case 'h':
        fputs(usage, stdout);
        exit(0);
    default:
        settings->yields |= code == 'y';
        settings->verify |= code == 'v';
        settings->json |= code == 'j';
    }
}

static int default_workers(void) {
    cpu_set_t cores;
    int count = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
    return count < 2 ? 2 : count > 256 ? 256 : count;
}

Settings settings_parse(int argc, char **argv) {
    Settings settings = {.size = 100,
                         .work = 20,
                         .workers = default_workers(),
                         .seed = 1,
                         .graphs = 100,
                         .patience = 60,
                         .runtime_options = ""};
    parse_shapes(&settings, (char[]){"all"});
    int code;
    int which = 0;
    while ((code = getopt_long(argc, argv, "+:h", long_options, &which)) != -1) {
        if (code == '?' || code == ':') {
            reject(code == '?' ? "unknown option" : "a value must follow", argv[optind - 1]);
        }
        apply(&settings, code, long_options[which].name);
    }
    if (optind < argc) {
        reject("unexpected argument", argv[optind]);
    }
    return settings;
}

void settings_runtime_options(const Settings *settings, uint64_t seed,
                              char text[SETTINGS_TEXT_SIZE]) {
    int length = sprintf(text, "-N%d", settings->workers);
    if (settings->collect_every > 0) {
        length += sprintf(text + length, " --collect-every=%d", settings->collect_every);
    }
    if (settings->yields) {
        length += sprintf(text + length, " --yield-seed=%" PRIu64, seed + 1);
    }
    snprintf(text + length, SETTINGS_TEXT_SIZE - (size_t)length, "%s %s",
             settings->verify ? " --gc-verify" : "", settings->runtime_options);
}

void settings_command(const Settings *settings, Shape shape, uint64_t seed,
                      char text[SETTINGS_TEXT_SIZE]) {
    bool extra = settings->runtime_options[0] != '\0';
    snprintf(text, SETTINGS_TEXT_SIZE,
             "kerr stress --shape %s --size %d --work %d --workers %d --seed %" PRIu64
             " --graphs 1 --collect-every %d%s%s%s%s%s",
             shape_names[shape], settings->size, settings->work, settings->workers, seed,
             settings->collect_every, settings->yields ? " --yields" : "",
             settings->verify ? " --verify" : "", extra ? " --rts '" : "",
             settings->runtime_options, extra ? "'" : "");
}
