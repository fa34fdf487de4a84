#include "stress/figures.h"

#include <inttypes.h>
#include <stdio.h>

static const unsigned percents[] = {50, 90, 99};

enum {
    PERCENT_COUNT = sizeof percents / sizeof *percents
};

static double seconds(const Tally *tally) {
    return (double)counter_get(&tally->nanoseconds) / 1e9;
}

static double rate(const Tally *tally, const Counter *counter) {
    return (double)counter_get(counter) / seconds(tally);
}

static double microseconds(const Histogram *histogram, unsigned percent) {
    return (double)histogram_percentile(histogram, percent) / 1e3;
}

static void print_latency_cells(const Histogram *histogram) {
    for (int i = 0; i < PERCENT_COUNT; i++) {
        if (histogram_count(histogram) == 0) {
            printf(" %7s", "-");
        } else {
            printf(" %7.1f", microseconds(histogram, percents[i]));
        }
    }
}

static void print_table(const Settings *settings, const Tally *tallies) {
    printf("%45s %23s %23s\n", "", "wake-up, microseconds", "detection, microseconds");
    printf("%-7s %7s %9s %9s %9s", "shape", "graphs", "claims/s", "blocks/s", "wakes/s");
    for (int i = 0; i < 2 * PERCENT_COUNT; i++) {
        printf(" %6u%%", percents[i % PERCENT_COUNT]);
    }
    putchar('\n');
    uint64_t graphs = 0;
    for (int i = 0; i < SHAPE_COUNT; i++) {
        const Tally *tally = &tallies[i];
        if (!settings->shapes[i]) {
            continue;
        }
        graphs += counter_get(&tally->graphs);
        printf("%-7s %7" PRIu64 " %9.0f %9.0f %9.0f", shape_names[i], counter_get(&tally->graphs),
               rate(tally, &tally->claims), rate(tally, &tally->blocks),
               rate(tally, &tally->wakes));
        print_latency_cells(&tally->wake_up);
        print_latency_cells(&tally->detection);
        putchar('\n');
    }
    printf("%" PRIu64 " graphs passed\n", graphs);
}

static void print_json_latency(const char *name, const Histogram *histogram) {
    uint64_t count = histogram_count(histogram);
    printf(",\n   \"%s_microseconds\": {\"samples\": %" PRIu64, name, count);
    for (int i = 0; i < PERCENT_COUNT && count > 0; i++) {
        printf(", \"p%u\": %.3f", percents[i], microseconds(histogram, percents[i]));
    }
    putchar('}');
}

static void print_json_count(const char *name, const Tally *tally, const Counter *counter) {
    printf(",\n   \"%s\": %" PRIu64 ", \"%s_per_second\": %.0f", name, counter_get(counter), name,
           rate(tally, counter));
}

static void print_json(const Settings *settings, const Tally *tallies) {
    printf("{\"size\": %d, \"work\": %d, \"workers\": %d, \"seed\": %" PRIu64 ", \"shapes\": {",
           settings->size, settings->work, settings->workers, settings->seed);
    const char *separator = "";
    for (int i = 0; i < SHAPE_COUNT; i++) {
        const Tally *tally = &tallies[i];
        if (!settings->shapes[i]) {
            continue;
        }
        printf("%s\n  \"%s\": {\"graphs\": %" PRIu64 ", \"seconds\": %.6f", separator,
               shape_names[i], counter_get(&tally->graphs), seconds(tally));
        print_json_count("claims", tally, &tally->claims);
        print_json_count("blocks", tally, &tally->blocks);
        print_json_count("wakes", tally, &tally->wakes);
        print_json_count("collections", tally, &tally->collections);
        print_json_latency("wake_up", &tally->wake_up);
        print_json_latency("detection", &tally->detection);
        putchar('}');
        separator = ",";
    }
    puts("}}");
}

void figures_print(const Settings *settings, const Tally tallies[SHAPE_COUNT]) {
    if (settings->json) {
        print_json(settings, tallies);
    } else {
        print_table(settings, tallies);
    }
}
