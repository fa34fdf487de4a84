// The C functions of each Proc.
#include "compiler/emit/writer.h"

#include "compiler/base/arena.h"
#include "compiler/emit/c_text.h"

enum {
    DIRECT_FRAME_OVERHEAD = 8 // Words of C stack for a call, besides its variables.
};

const char *entry_name(const Proc *proc) {
    return proc->regions.items[0]->name;
}

const char *direct_name(Output *output, Proc *proc) {
    if (!proc->is_direct_written)
        VEC_PUSH(output->direct_procs, proc);
    proc->is_direct_written = true;
    return arena_format("d%d_%s", proc->id, c_hint(proc->name));
}

static Writer new_writer(Output *output, const Proc *proc, const Region *region) {
    return (Writer){output, proc, region, .stamp = stg_new_stamp(output->program)};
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
    write_resumption(&writer);
    if (region->index == 0)
        write_receive(&writer, region->proc->entry->params);
    const char *start = take_text(&writer);
    return arena_format("%s%s%s", declarations(&writer, 0), start, blocks);
}

static void define_block(Output *output, const char *name, const char *body) {
    buffer_format(&output->declarations, "static KerrBlock %s;\n", name);
    buffer_format(&output->code, "\nstatic KERR_CODE(%s) {\n    KERR_BEGIN;\n%s}\n", name, body);
}

// See Note [Resuming].
static const char *define_stub(Output *output, const Region *region) {
    VEC_EACH (i, region->frames) {
        if (frame_needs_stub(region->frames.items[i])) {
            const char *name = arena_format("s%d_%s", region->proc->id, c_hint(region->proc->name));
            define_block(
                output, name,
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
        define_block(output, region->name, body);
        map_put(&output->names, body, arena_format("%s", region->name));
    }
    if (region->frames.count > 0)
        define_frames(output, region, define_stub(output, region));
}

static void write_direct(Output *output, Proc *proc) {
    Writer writer = new_writer(output, proc, NULL);
    Buffer head = {0};
    buffer_format(&head, "static inline KerrWord %s(KerrWorker *w, KerrWord mark",
                  direct_name(output, proc));
    LocalVec params = proc->entry->params;
    VEC_EACH (i, params) {
        buffer_format(&head, ", %s %s", c_type(params.items[i]->rep),
                      local_name(&writer, params.items[i]));
    }
    write_blocks(&writer, proc->blocks);
    const char *blocks = take_text(&writer);
    write_line(&writer, "enum { cost = %d };", writer.locals.count + DIRECT_FRAME_OVERHEAD);
    buffer_format(&output->declarations, "%s);\n", buffer_text(&head));
    buffer_format(&output->code, "\n%s) {\n%s%s}\n", buffer_text(&head),
                  declarations(&writer, params.count), blocks);
}

static void name_regions(const Proc *proc) {
    const char *hint = c_hint(proc->name);
    VEC_EACH (i, proc->regions) {
        proc->regions.items[i]->name =
            i == 0 ? arena_format("%c%d_%s", proc->is_thunk ? 't' : 'f', proc->id, hint)
                   : arena_format("k%d_%d_%s", proc->id, i, hint);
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
