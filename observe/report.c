#include "observe/report.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
    MAX_SOURCE_BYTES = 160
};

/* Names and source lines are the user's text, and must not drive the terminal. */
static void print_text(FILE *out, const char *text) {
    for (const char *c = text ? text : "?"; *c; c++) {
        bool is_control = ((unsigned char)*c < ' ' && *c != '\t') || *c == '\x7f';
        fputc(is_control ? '?' : *c, out);
    }
}

void kerr_print_site(FILE *out, const KerrSite *site) {
    print_text(out, site->name);
    if (!site->file)
        return;
    fputs(" at ", out);
    print_text(out, site->file);
    fprintf(out, ":%" PRId32 ":%" PRId32, site->line, site->column);
}

void kerr_print_task(FILE *out, TaskRole role, uint64_t task) {
    if (role == ROLE_MAIN)
        fputs("main thread", out);
    else
        fprintf(out, "%s %" PRIu64, role == ROLE_SPARK ? "spark" : "thread", task);
}

void kerr_print_row_owner(FILE *out, const CycleRow *row) {
    if (row->repeats > 1)
        fprintf(out, "%zu times, in ", row->repeats);
    kerr_print_task(out, row->first.role, row->first.task);
    if (row->tasks > 1)
        fprintf(out, " and %zu more task%s", row->tasks - 1, row->tasks > 2 ? "s" : "");
}

/* Returns NULL if the file or the line is not there. The caller frees the result. */
static char *read_source_line(const KerrSite *site) {
    struct stat status;
    if (!site->file || site->line < 1 || stat(site->file, &status) || !S_ISREG(status.st_mode))
        return NULL;
    FILE *file = fopen(site->file, "re");
    if (!file)
        return NULL;
    char *line = NULL;
    size_t capacity = 0;
    int32_t number = 0;
    while (number < site->line && getline(&line, &capacity, file) >= 0)
        number++;
    fclose(file);
    if (number == site->line)
        return line;
    free(line);
    return NULL;
}

static void print_source_line(FILE *out, const KerrSite *site) {
    char *line = read_source_line(site);
    if (!line)
        return;
    size_t length = 0;
    while (line[length] && line[length] != '\n' && line[length] != '\r' &&
           (length < MAX_SOURCE_BYTES || (line[length] & 0xc0) == 0x80))
        length++;
    bool cut = length >= MAX_SOURCE_BYTES;
    line[length] = '\0';
    fprintf(out, "  %6" PRId32 " | ", site->line);
    print_text(out, line);
    fputs(cut ? "...\n" : "\n", out);
    free(line);
}

static void print_row(FILE *out, const CycleRow *row) {
    fputs("  ", out);
    kerr_print_site(out, row->first.site);
    fputs(" (", out);
    kerr_print_row_owner(out, row);
    fputs(")\n", out);
    print_source_line(out, row->first.site);
}

/* Ends a sentence with the task, and lists its trail. */
static void print_trail(FILE *out, const Trail *trail) {
    fputs(trail->role == ROLE_MAIN ? "the " : "", out);
    kerr_print_task(out, trail->role, trail->task);
    fputs(trail->count ? ", through:\n" : ".\n", out);
    for (size_t i = 0; i < trail->count; i++) {
        fputs("  ", out);
        kerr_print_site(out, trail->sites[i]);
        fputc('\n', out);
        print_source_line(out, trail->sites[i]);
        if (i == 0 && trail->skipped)
            fprintf(out, "  ... %zu more\n", trail->skipped);
    }
}

void kerr_report_cycle(FILE *out, const Cycle *cycle, const Trail *trail) {
    if (cycle->row_count > 1 || (cycle->row_count && kerr_cycle_rows(cycle)->repeats > 1))
        fputs("Each of these needs the next, and the last needs the first:\n", out);
    else if (cycle->row_count == 1)
        fputs("This needs its own value:\n", out);
    for (size_t i = 0; i < cycle->row_count; i++)
        print_row(out, &kerr_cycle_rows(cycle)[i]);
    if (cycle->rows_left_out)
        fputs("  ... and more\n", out);
    fputs("The cycle was needed by ", out);
    print_trail(out, trail);
}

static void print_source_at(FILE *out, const char *place) {
    char *file = strdup(place);
    char *column = file ? strrchr(file, ':') : NULL;
    if (column)
        *column = '\0';
    char *line = column ? strrchr(file, ':') : NULL;
    if (line) {
        *line = '\0';
        print_source_line(out,
                          &(KerrSite){.file = file, .line = (int32_t)strtol(line + 1, NULL, 10)});
    }
    free(file);
}

void kerr_report_stuck(FILE *out, const char *place, const Trail *trail) {
    if (place) {
        fputs("Nothing can end the wait at ", out);
        print_text(out, place);
        fputc('\n', out);
        print_source_at(out, place);
    }
    fputs("It was reached by ", out);
    print_trail(out, trail);
}
