// The command line of `kerr stress`.
#ifndef KERR_STRESS_SETTINGS_H
#define KERR_STRESS_SETTINGS_H

#include "stress/graph.h"

typedef struct {
    bool shapes[SHAPE_COUNT];
    int size;
    int work;
    int workers;
    uint64_t seed;
    uint64_t graphs; // Of each shape.
    double duration; // Seconds for all the shapes. If not 0, it replaces `graphs`.
    int patience;    // Seconds without progress that count as a hang.
    int collect_every;
    bool yields;
    bool verify;
    const char *runtime_options;
    bool json;
} Settings;

// Exits after --help, or with status 2 after a mistake.
Settings settings_parse(int argc, char **argv);

enum {
    SETTINGS_TEXT_SIZE = 1024
};

// What to give kerr_open for the graph with this seed.
void settings_runtime_options(const Settings *settings, uint64_t seed,
                              char text[SETTINGS_TEXT_SIZE]);

// The command that runs just that graph.
void settings_command(const Settings *settings, Shape shape, uint64_t seed,
                      char text[SETTINGS_TEXT_SIZE]);

#endif
