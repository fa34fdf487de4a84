// Static data. All constants share one array, and so do all CAFs: they may then point to each
// other in any order, and a C compiler takes far less time over one array than over many.
#include "compiler/emit/writer.h"

#include "compiler/base/arena.h"
#include "compiler/emit/c_text.h"

// Names a constant of this type and value, defining it if there is none yet.
static const char *define_once(Output *output, const char *type, const char *prefix,
                               const char *value) {
    Symbol key = symbol(arena_format("%s %s", type, value));
    char *name = map_get(&output->names, key);
    if (!name) {
        name = arena_format("%s%d", prefix, output->name_count++);
        buffer_format(&output->data, "static const %s %s = %s;\n", type, name, value);
        map_put(&output->names, key, name);
    }
    return name;
}

static const char *site_address(Output *output, const Site *site) {
    if (!site || !site->pos.source)
        return "0";
    const char *value = arena_format(
        "{%s, %s, %d, %d, %d}", c_string(site->binding ? site->binding : ""),
        c_string(site->pos.source->path), site->pos.line, site->pos.column, site_is_user(site));
    return arena_format("&%s", define_once(output, "KerrSite", "site", value));
}

static const char *set_name(Output *output, const CafSet *set) {
    if (!set)
        return "0";
    char *name = map_get(&output->names, set);
    if (name)
        return name;
    Buffer members = {0};
    VEC_EACH (i, set->cafs) {
        buffer_format(&members, ", %s", atom_as_word(NULL, static_atom(set->cafs.items[i])));
    }
    VEC_EACH (i, set->subsets) {
        buffer_format(&members, ", KERR_SUBSET(%s)", set_name(output, set->subsets.items[i]));
    }
    name = arena_format("set%d", set->id);
    buffer_format(&output->data, "static KerrWord %s[] = {KERR_CAF_SET(%d)%s};\n", name,
                  set->cafs.count + set->subsets.count, buffer_text(&members));
    map_put(&output->names, set, name);
    return name;
}

static const char *frame_info(Output *output, const char *code, LocalVec saved, const CafSet *cafs,
                              const Site *site) {
    int pointers = count_pointers(saved);
    const char *set = set_name(output, cafs);
    // A cycle report names only the user's frames.
    const char *place = site_is_user(site) ? site_address(output, site) : "0";
    return arena_format("KERR_INFO(FRAME, %s, %d, %d, 0, %s, %s)", code, pointers,
                        saved.count - pointers, set, place);
}

const char *frames_name(const Region *region) {
    return arena_format("frames%d_%d", region->proc->id, region->index);
}

void define_frames(Output *output, const Region *region, const char *stub) {
    Buffer infos = {0};
    VEC_EACH (i, region->frames) {
        const Frame *frame = region->frames.items[i];
        const char *code = frame_needs_stub(frame) ? stub : region->name;
        buffer_format(&infos, "\n    %s,",
                      frame_info(output, code, frame->saved, frame->target->cafs, frame->site));
    }
    buffer_format(&output->data, "static const KerrInfo %s[] = {%s\n};\n", frames_name(region),
                  buffer_text(&infos));
}

const char *retry_name(Output *output, const Proc *proc, LocalVec args) {
    const CafSet *cafs = proc ? proc->entry->cafs : NULL;
    const char *info = frame_info(output, "kerr_retry_resume", args, cafs, NULL);
    const char *value = arena_format("{%s, %s}", info, proc ? entry_name(proc) : "0");
    return define_once(output, "KerrRetry", "retry", value);
}

const char *info_name(const Info *info) {
    return arena_format("info%d_%s", info->id, c_hint(info->name));
}

// A constructor has a site only for its name, which a heap census prints.
static const char *info_site(Output *output, const Info *info) {
    if (info->kind != INFO_CONSTRUCTOR)
        return site_address(output, info->site);
    const char *value = arena_format("{%s}", c_string(info->name));
    return arena_format("&%s", define_once(output, "KerrSite", "site", value));
}

static void define_info(Output *output, const Info *info) {
    static const char *const kinds[] = {
        [INFO_CONSTRUCTOR] = "CONSTRUCTOR",
        [INFO_FUNCTION] = "FUNCTION",
        [INFO_THUNK] = "THUNK",
        [INFO_SELECTOR] = "SELECTOR",
    };
    const char *code = info->code ? entry_name(info->code) : "0";
    const char *set = set_name(output, info->code ? info->code->entry->cafs : NULL);
    const char *site = info_site(output, info);
    buffer_format(&output->data,
                  "static const KerrInfo %s = KERR_INFO(%s, %s, %d, %d, %d, %s, %s);\n",
                  info_name(info), kinds[info->kind], code, info->pointers, info->others,
                  info->index, set, site);
}

void declare_statics(Output *output) {
    int words = 0;
    int cafs = 0;
    VEC_EACH (i, output->program->statics) {
        Static *object = output->program->statics.items[i];
        if (static_is_caf(object)) {
            object->offset = cafs++;
        } else {
            object->offset = words + 1; // After its CAF set.
            words += 1 + info_words(object->info);
        }
    }
    if (words > 0)
        buffer_format(&output->declarations, "static const KerrWord constants[%d];\n", words);
    if (cafs > 0)
        buffer_format(&output->declarations, "static KerrCaf cafs[%d];\n", cafs);
}

// A string gets a name, because tcc mistranslates a literal inside the initialiser of an array.
static const char *constant_field(Output *output, Atom field) {
    if (field.kind != ATOM_STRING)
        return atom_as_word(NULL, field);
    int number = output->name_count++;
    buffer_format(&output->data, "static const char text%d[] = %s;\n", number,
                  c_string(field.string));
    return arena_format("(KerrWord)text%d", number);
}

static void add_constant(Output *output, Buffer *constants, const Static *object) {
    buffer_format(constants, "    /* %d */ (KerrWord)%s, (KerrWord)&%s,", object->offset,
                  set_name(output, object->cafs), info_name(object->info));
    VEC_EACH (i, object->fields) {
        buffer_format(constants, " %s,", constant_field(output, object->fields.items[i]));
    }
    buffer_add_char(constants, '\n');
}

void define_statics(Output *output) {
    const StgProgram *program = output->program;
    VEC_EACH (i, program->infos) {
        define_info(output, program->infos.items[i]);
    }
    Buffer constants = {0};
    Buffer cafs = {0};
    int words = 0;
    int caf_count = 0;
    VEC_EACH (i, program->statics) {
        const Static *object = program->statics.items[i];
        if (static_is_caf(object)) {
            buffer_format(&cafs, "    /* %d */ KERR_CAF(&%s),\n", object->offset,
                          info_name(object->info));
            caf_count++;
        } else {
            add_constant(output, &constants, object);
            words = object->offset + info_words(object->info);
        }
    }
    if (words > 0)
        buffer_format(&output->data, "static const KerrWord constants[%d] = {\n%s};\n", words,
                      buffer_text(&constants));
    if (caf_count > 0)
        buffer_format(&output->data, "static KerrCaf cafs[%d] = {\n%s};\n", caf_count,
                      buffer_text(&cafs));
}
