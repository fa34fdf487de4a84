/* The wait-for graph in Graphviz's language. An arrow means "needs". */
#include "observe/report.h"
#include "observe/text.h"

#include <inttypes.h>

/* Graphviz reads entities and backslash escapes in a label, and wants valid UTF-8. */
static void print_escaped(FILE *out, const char *text) {
    for (const char *next = text ? text : "?"; *next;) {
        size_t length = kerr_utf8_length(next);
        unsigned char first = (unsigned char)*next;
        if (!length || first < ' ' || first == 0x7f)
            fputc('?', out);
        else if (first == '"' || first == '\\')
            fprintf(out, "\\%c", first);
        else if (first == '&')
            fputs("&amp;", out);
        else
            fwrite(next, 1, length, out);
        next += length ? length : 1;
    }
}

static void print_site_label(FILE *out, const KerrSite *site) {
    print_escaped(out, site->name);
    if (!site->file)
        return;
    fputs("\\n", out);
    print_escaped(out, site->file);
    fprintf(out, ":%" PRId32 ":%" PRId32, site->line, site->column);
}

static void print_cycle(FILE *out, const Cycle *cycle) {
    for (size_t i = 0; i < cycle->row_count; i++) {
        const CycleRow *row = &kerr_cycle_rows(cycle)[i];
        fprintf(out, "  cycle%zu [color=firebrick, label=\"", i);
        print_site_label(out, row->first.site);
        fputs("\\n", out);
        kerr_print_row_owner(out, row);
        fputs("\"];\n", out);
        size_t next = (i + 1) % cycle->row_count;
        fprintf(out, "  cycle%zu -> cycle%zu [color=firebrick%s];\n", i, next,
                next == 0 && cycle->rows_left_out ? ", style=dashed" : "");
    }
}

/* Returns the number of its last node. */
static size_t print_trail(FILE *out, const Trail *trail) {
    fputs("  trail0 [shape=ellipse, label=\"", out);
    kerr_print_task(out, trail->role, trail->task);
    fputs("\"];\n", out);
    for (size_t i = 0; i < trail->count; i++) {
        fprintf(out, "  trail%zu [label=\"", i + 1);
        print_site_label(out, trail->sites[i]);
        fprintf(out, "\"];\n  trail%zu -> trail%zu%s;\n", i, i + 1,
                i == 1 && trail->skipped ? " [style=dashed]" : "");
    }
    return trail->count;
}

void kerr_report_graph(FILE *out, const Cycle *cycle, const Trail *trail) {
    fputs("digraph loop {\n  rankdir=LR;\n  node [shape=box, fontname=\"sans-serif\"];\n", out);
    size_t last = print_trail(out, trail);
    fputs("  subgraph cluster_cycle {\n  label=\"<<loop>>\"; fontname=\"sans-serif\";\n", out);
    print_cycle(out, cycle);
    fputs("  }\n", out);
    if (cycle->row_count)
        fprintf(out, "  compound=true;\n  trail%zu -> cycle0 [lhead=cluster_cycle];\n", last);
    fputs("}\n", out);
}
