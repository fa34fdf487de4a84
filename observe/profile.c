#include "observe/profile.h"

#include "observe/text.h"

#include <inttypes.h>
#include <string.h>
#include <time.h>

static const KerrInfo blackhole_info;

static void print_time(FILE *out, const char *keyword, uint64_t time) {
    fprintf(out, "%s %.6f\n", keyword, (double)time / NS_PER_S);
}

static void print_empty_sample(FILE *out, uint64_t time) {
    print_time(out, "BEGIN_SAMPLE", time);
    print_time(out, "END_SAMPLE", time);
}

void kerr_profile_begin(HeapProfile *profile, const char *program) {
    char date[64] = "";
    struct tm local;
    if (localtime_r(&(time_t){time(NULL)}, &local))
        strftime(date, sizeof date, "%Y-%m-%d %H:%M", &local);
    fputs("JOB \"", profile->out);
    kerr_print_profile_text(profile->out, program);
    fprintf(profile->out, "\"\nDATE \"%s\"\nSAMPLE_UNIT \"seconds\"\nVALUE_UNIT \"bytes\"\n", date);
    print_empty_sample(profile->out, 0);
    fflush(profile->out);
}

void kerr_profile_count(HeapProfile *profile, const KerrInfo *info, size_t words) {
    kerr_tally_add(&profile->live, info ? info : &blackhole_info, 1, words * sizeof(KerrWord));
}

static const char *const kind_names[] = {
    [KERR_CONSTRUCTOR] = "CONSTR",    [KERR_FUNCTION] = "FUN",       [KERR_THUNK] = "THUNK",
    [KERR_CELL] = "MUT_VAR",          [KERR_FRAME] = "FRAME",        [KERR_UPDATE_FRAME] = "FRAME",
    [KERR_TASK_HANDLE] = "THREAD_ID", [KERR_SELECTOR] = "SELECTOR",  [KERR_PAP] = "PAP",
    [KERR_ARRAY] = "ARRAY",           [KERR_VECTOR_FRAME] = "FRAME", [KERR_BYTES] = "BYTES"};

/* Keywords of the format, and the bands that are not a constructor's. */
static bool is_reserved(const char *name) {
    static const char *const words[] = {"JOB",        "DATE",  "SAMPLE_UNIT",
                                        "VALUE_UNIT", "MARK",  "BEGIN_SAMPLE",
                                        "END_SAMPLE", "STACK", "BLACKHOLE"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (strcmp(name, words[i]) == 0)
            return true;
    for (size_t i = 0; i < sizeof kind_names / sizeof *kind_names; i++)
        if (kind_names[i] && strcmp(name, kind_names[i]) == 0)
            return true;
    return false;
}

/* A constructor's name, or as in "THUNK:total:12". hp2ps adds up lines with the same name. */
static void print_name(FILE *out, const KerrInfo *info) {
    const KerrSite *site = info->site;
    if (info == &blackhole_info) {
        fputs("BLACKHOLE", out);
        return;
    }
    if (site && info->kind == KERR_CONSTRUCTOR && !is_reserved(site->name)) {
        kerr_print_profile_text(out, site->name);
        return;
    }
    fputs(kind_names[info->kind], out);
    if (!site)
        return;
    fputc(':', out);
    kerr_print_profile_text(out, site->name);
    if (site->is_user)
        fprintf(out, ":%" PRId32, site->line);
}

static void add_stack(void *bytes, KerrTaskRoots *task) {
    for (const KerrChunk *chunk = task->stack; chunk; chunk = chunk->older)
        *(uint64_t *)bytes += (uint64_t)(chunk->base - chunk->top) * sizeof(KerrWord);
}

void kerr_profile_sample(HeapProfile *profile, KerrHeap *heap, uint64_t time) {
    uint64_t stack_bytes = 0;
    kerr_gc_each_task(heap, add_stack, &stack_bytes);
    print_time(profile->out, "BEGIN_SAMPLE", time);
    kerr_tally_sort(&profile->live);
    for (size_t i = 0; i < profile->live.used; i++) {
        print_name(profile->out, profile->live.entries[i].key);
        fprintf(profile->out, "\t%" PRIu64 "\n", profile->live.entries[i].amount);
    }
    fprintf(profile->out, "STACK\t%" PRIu64 "\n", stack_bytes);
    print_time(profile->out, "END_SAMPLE", time);
    fflush(profile->out); /* so that a program which is killed leaves whole samples */
    kerr_tally_clear(&profile->live);
}

void kerr_profile_end(HeapProfile *profile, uint64_t time) {
    print_empty_sample(profile->out, time);
}
