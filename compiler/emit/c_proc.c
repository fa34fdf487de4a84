// The C functions of each Proc.
#include "compiler/emit/writer.h"

#include "compiler/base/arena.h"
#include "compiler/emit/c_text.h"

#include <string.h>

enum {
    DIRECT_FRAME_OVERHEAD = 8, // Words of C stack for a call, besides its variables.
    MAX_COPIED_BYTES =
        3000, // A direct function this small is copied into each unit, to be inlined.
};

const char *entry_name(const Proc *proc) {
    return proc->regions.items[0]->name;
}

static const char *proc_name(char kind, const Proc *proc) {
    return arena_format("%c%08x_%s", kind, proc->label.number, c_hint(proc->name));
}

const char *direct_name(Output *output, Proc *proc) {
    if (!proc->is_direct_written)
        VEC_PUSH(output->direct_procs, proc);
    proc->is_direct_written = true;
    return proc_name('d', proc);
}

static Writer new_writer(Output *output, const Proc *proc, const Region *region) {
    return (Writer){output, proc, region, .site = proc->entry->site,
                    .stamp = stg_new_stamp(output->program)};
}

// Takes what has been written so far.
static const char *take_text(Writer *writer) {
    const char *text = buffer_text(&writer->text);
    writer->text = (Buffer){0};
    return text;
}

// Declares the variables from number `first` on.
static const char *declarations(Writer *writer, int first) {
    static const Rep reps[] = {REP_LAZY, REP_INT, REP_DOUBLE};
    for (size_t i = 0; i < sizeof reps / sizeof reps[0]; i++) {
        Buffer names = {0};
        for (int j = first; j < writer->locals.count; j++) {
            Rep rep = writer->locals.items[j]->rep;
            if ((rep_is_pointer(rep) ? REP_LAZY : rep) == reps[i])
                buffer_format(&names, "%sv%d", names.length > 0 ? ", " : "", j);
        }
        if (names.length > 0)
            write_line(writer, "%s %s;", c_type(reps[i]), buffer_text(&names));
    }
    return take_text(writer);
}

static const char *region_body(Output *output, const Region *region) {
    Writer writer = new_writer(output, region->proc, region);
    find_depths(&writer);
    write_blocks(&writer, region->blocks);
    const char *blocks = take_text(&writer);
    writer.site = region->blocks.items[0]->site;
    write_resumption(&writer);
    if (region->index == 0)
        write_receive(&writer, region->proc->entry->params);
    const char *start = take_text(&writer);
    return arena_format("%s%s%s", declarations(&writer, 0), start, blocks);
}

static void define_block(Output *output, const Proc *proc, const char *name, const char *body) {
    const char *mark = line_mark(output, proc->entry->site);
    const char *text = arena_format("%s%sKERR_CODE(%s) {\n    KERR_BEGIN;\n%s}\n",
                                    *mark ? "\n" : "", mark, name, body);
    definitions_add(&output->definitions,
                    (Definition){.kind = DEFINITION_CODE,
                                 .name = name,
                                 .declaration = arena_format("KerrBlock %s", name),
                                 .text = text,
                                 .owner = proc->label.owner});
}

// See Note [Resuming].
static const char *define_stub(Output *output, const Region *region) {
    VEC_EACH (i, region->frames) {
        if (frame_needs_stub(region->frames.items[i])) {
            const char *name = proc_name('s', region->proc);
            define_block(
                output, region->proc, name,
                arena_format("    sp[0]++;\n    KERR_GO(%s, r0, r1, r2);\n", region->name));
            return name;
        }
    }
    return NULL;
}

static void write_region(Output *output, Region *region) {
    Symbol body = symbol(region_body(output, region));
    // Only infos name the code of a thunk or a continuation, so equal ones can be one C function.
    char *twin = map_get(&output->names, body);
    if (twin && (region->index > 0 || region->proc->is_thunk)) {
        region->name = twin;
    } else {
        define_block(output, region->proc, region->name, body);
        map_put(&output->names, body, arena_format("%s", region->name));
    }
    if (region->frames.count > 0)
        define_frames(output, region, define_stub(output, region));
}

static void write_direct(Output *output, Proc *proc) {
    Writer writer = new_writer(output, proc, NULL);
    Buffer head = {0};
    buffer_format(&head, "KerrWord %s(KerrWorker *w, KerrWord mark", direct_name(output, proc));
    LocalVec params = proc->entry->params;
    VEC_EACH (i, params) {
        buffer_format(&head, ", %s %s", c_type(params.items[i]->rep),
                      local_name(&writer, params.items[i]));
    }
    write_blocks(&writer, proc->blocks);
    const char *blocks = take_text(&writer);
    write_line(&writer, "enum { cost = %d };", writer.locals.count + DIRECT_FRAME_OVERHEAD);
    bool is_copied = strlen(blocks) <= MAX_COPIED_BYTES;
    const char *declaration =
        arena_format("%s%s)", is_copied ? "static inline " : "", buffer_text(&head));
    const char *text =
        arena_format("%s {\n%s%s}\n", declaration, declarations(&writer, params.count), blocks);
    definitions_add(&output->definitions,
                    (Definition){.kind = is_copied ? DEFINITION_COPIED : DEFINITION_CODE,
                                 .name = direct_name(output, proc),
                                 .declaration = declaration,
                                 .text = text,
                                 .owner = proc->label.owner});
}

static void name_regions(const Proc *proc) {
    proc->regions.items[0]->name = proc_name(proc->is_thunk ? 't' : 'f', proc);
    for (int i = 1; i < proc->regions.count; i++) {
        proc->regions.items[i]->name =
            arena_format("k%08x_%d_%s", proc->label.number, i, c_hint(proc->name));
    }
}

void write_procs(Output *output) {
    ProcVec procs = output->program->procs;
    VEC_EACH (i, procs) {
        name_regions(procs.items[i]);
    }
    VEC_EACH (i, procs) {
        VEC_EACH (j, procs.items[i]->regions) {
            write_region(output, procs.items[i]->regions.items[j]);
        }
    }
    // Writing one may add others.
    VEC_EACH (i, output->direct_procs) {
        write_direct(output, output->direct_procs.items[i]);
    }
}
