// Static data.
#include "compiler/emit/writer.h"

#include "compiler/base/arena.h"
#include "compiler/emit/c_text.h"

static void define_data(Output *output, const Owner *owner, const char *name,
                        const char *declaration, const char *value) {
    definitions_add(&output->definitions,
                    (Definition){.kind = DEFINITION_DATA,
                                 .name = name,
                                 .declaration = declaration,
                                 .text = arena_format("%s = %s;\n", declaration, value),
                                 .owner = owner});
}

// Names a small constant that uses no other definition, and defines it if there is none yet.
static const char *define_once(Output *output, const char *type, const char *prefix,
                               const char *suffix, const char *value) {
    Symbol text = symbol(arena_format("%s %s", type, value));
    char *name = map_get(&output->names, text);
    if (name)
        return name;
    name = arena_format("%s%08x", prefix, stg_unique(output->program, key_mix_text(0, text)));
    map_put(&output->names, text, name);
    const char *definition =
        arena_format("static const %s %s%s = %s;\n", type, name, suffix, value);
    definitions_add(&output->definitions,
                    (Definition){.kind = DEFINITION_COPIED, .name = name, .text = definition});
    return name;
}

static const char *site_address(Output *output, const Site *site) {
    if (!site || !site->pos.source)
        return "0";
    const char *value = arena_format(
        "{%s, %s, %d, %d, %d}", c_string(site->binding ? site->binding : ""),
        c_string(site->pos.source->path), site->pos.line, site->pos.column, site_is_user(site));
    return arena_format("&%s", define_once(output, "KerrSite", "site", "", value));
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
    int count = set->cafs.count + set->subsets.count;
    const char *value = arena_format("{KERR_CAF_SET(%d)%s}", count, buffer_text(&members));
    name = arena_format("set%08x", stg_unique(output->program, key_mix_text(0, value)));
    define_data(output, NULL, name, arena_format("KerrWord %s[]", name), value);
    map_put(&output->names, set, name);
    return name;
}

// Frames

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
    return arena_format("frames%08x_%d", region->proc->label.number, region->index);
}

void define_frames(Output *output, const Region *region, const char *stub) {
    Buffer infos = {0};
    VEC_EACH (i, region->frames) {
        const Frame *frame = region->frames.items[i];
        const char *code = frame_needs_stub(frame) ? stub : region->name;
        buffer_format(&infos, "\n    %s,",
                      frame_info(output, code, frame->saved, frame->target->cafs, frame->site));
    }
    const char *name = frames_name(region);
    define_data(output, region->proc->label.owner, name,
                arena_format("const KerrInfo %s[%d]", name, region->frames.count),
                arena_format("{%s\n}", buffer_text(&infos)));
}

const char *retry_name(Output *output, const Proc *proc, LocalVec args) {
    const CafSet *cafs = proc ? proc->entry->cafs : NULL;
    const char *info = frame_info(output, "kerr_retry_resume", args, cafs, NULL);
    const char *value = arena_format("{%s, %s}", info, proc ? entry_name(proc) : "0");
    if (!proc)
        return define_once(output, "KerrRetry", "retry", "", value);
    const char *name = arena_format("retry%08x", proc->label.number);
    define_data(output, proc->label.owner, name, arena_format("const KerrRetry %s", name), value);
    return name;
}

// Infos

const char *info_name(const Info *info) {
    return arena_format("info%08x_%s", info->label.number, c_hint(info->name));
}

// A constructor has a site only for its name, which a heap census prints.
static const char *info_site(Output *output, const Info *info) {
    if (info->kind != INFO_CONSTRUCTOR)
        return site_address(output, info->site);
    const char *value = arena_format("{%s}", c_string(info->name));
    return arena_format("&%s", define_once(output, "KerrSite", "site", "", value));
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
    const char *name = info_name(info);
    define_data(output, info->label.owner, name, arena_format("const KerrInfo %s", name),
                arena_format("KERR_INFO(%s, %s, %d, %d, %d, %s, %s)", kinds[info->kind], code,
                             info->pointers, info->others, info->index, set, site));
}

// Static objects. A constant that code names starts an array, which also holds the constants that
// are reached only through data: a C compiler takes far less time over one array than over many.

static void start_array(Atom atom, void *unused) {
    (void)unused;
    if (atom.kind == ATOM_STATIC && !static_is_caf(atom.object))
        atom.object->array = atom.object;
}

static void fill_array(Static *first) {
    int words = 0;
    VEC_PUSH(first->members, first);
    VEC_EACH (i, first->members) {
        Static *object = first->members.items[i];
        object->offset = words + 1; // After its CAF set.
        words += 1 + info_words(object->info);
        VEC_EACH (j, object->fields) {
            Atom field = object->fields.items[j];
            if (field.kind == ATOM_STATIC && !static_is_caf(field.object) && !field.object->array) {
                field.object->array = first;
                VEC_PUSH(first->members, field.object);
            }
        }
    }
}

void place_statics(const StgProgram *program) {
    start_array(program->main, NULL);
    VEC_EACH (i, program->procs) {
        BlockVec blocks = program->procs.items[i]->blocks;
        VEC_EACH (j, blocks) {
            stg_each_use(blocks.items[j], start_array, NULL);
        }
    }
    VEC_EACH (i, program->statics) {
        if (program->statics.items[i]->array == program->statics.items[i])
            fill_array(program->statics.items[i]);
    }
}

const char *static_name(const Static *object) {
    return static_is_caf(object) ? arena_format("caf%08x", object->label.number)
                                 : arena_format("constant%08x", object->array->label.number);
}

// A string gets a name, because tcc mistranslates a literal inside the initialiser of an array.
static const char *constant_field(Output *output, Atom field) {
    if (field.kind != ATOM_STRING)
        return atom_as_word(NULL, field);
    return arena_format("(KerrWord)%s",
                        define_once(output, "char", "text", "[]", c_string(field.string)));
}

static void define_array(Output *output, const Static *first) {
    Buffer words = {0};
    VEC_EACH (i, first->members) {
        const Static *object = first->members.items[i];
        buffer_format(&words, "%s(KerrWord)%s, (KerrWord)&%s", i > 0 ? ",\n    " : "",
                      set_name(output, object->cafs), info_name(object->info));
        VEC_EACH (j, object->fields) {
            buffer_format(&words, ", %s", constant_field(output, object->fields.items[j]));
        }
    }
    const Static *last = VEC_LAST(first->members);
    const char *name = static_name(first);
    define_data(output, first->label.owner, name,
                arena_format("const KerrWord %s[%d]", name, last->offset + info_words(last->info)),
                arena_format("{%s}", buffer_text(&words)));
}

void define_statics(Output *output) {
    const StgProgram *program = output->program;
    VEC_EACH (i, program->infos) {
        define_info(output, program->infos.items[i]);
    }
    VEC_EACH (i, program->statics) {
        const Static *object = program->statics.items[i];
        if (static_is_caf(object)) {
            const char *name = static_name(object);
            define_data(output, object->label.owner, name, arena_format("KerrCaf %s", name),
                        arena_format("KERR_CAF(&%s)", info_name(object->info)));
        } else if (object->array == object) {
            define_array(output, object);
        }
    }
}
