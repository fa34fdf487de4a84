// The layout of constructors, and the sharing of constant ones.
#include "compiler/emit/lower.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"

#include <inttypes.h>
#include <string.h>

// Constructors that look alike have one info, so its name does not depend on which comes first.
static Info *shared_info(Lowering *lowering, Info info) {
    Symbol description =
        symbol(arena_format("%d %d %d %s", info.index, info.pointers, info.others, info.name));
    if (!map_get(&lowering->infos, description)) {
        Owner *outer = stg_change_owner(lowering->program, key_mix_text(0, description), NULL);
        map_put(&lowering->infos, description, stg_new_info(lowering->program, info));
        lowering->program->owner = outer;
    }
    return map_get(&lowering->infos, description);
}

const Layout *layout_of(Lowering *lowering, const CoreCon *con) {
    Layout *layout = map_get(&lowering->layouts, con);
    if (layout)
        return layout;
    Info info = {.kind = INFO_CONSTRUCTOR, .name = con->name, .index = con->index};
    layout = NEW(Layout);
    layout->slots = NEW_ARRAY(int, con->fields.count);
    VEC_EACH (i, con->fields) {
        layout->slots[i] = rep_is_pointer(con->fields.items[i].rep) ? info.pointers++ : -1;
    }
    VEC_EACH (i, con->fields) {
        Rep rep = con->fields.items[i].rep;
        if (rep == REP_INT || rep == REP_DOUBLE)
            layout->slots[i] = info.pointers + info.others++;
    }
    if (info_words(&info) > MAX_OBJECT_WORDS)
        too_big(NULL, arena_format("fields in %s", con->name), MAX_OBJECT_WORDS - 1);
    layout->info = shared_info(lowering, info);
    map_put(&lowering->layouts, con, layout);
    return layout;
}

AtomVec constructor_atoms(Lowering *lowering, const Core *expr) {
    const Layout *layout = layout_of(lowering, expr->con);
    int count = info_words(layout->info) - 1;
    AtomVec fields = {NEW_ARRAY(Atom, count), count, count};
    VEC_EACH (i, expr->args) {
        if (layout->slots[i] >= 0)
            fields.items[layout->slots[i]] = lower_atom(expr->args.items[i]);
    }
    return fields;
}

Info *box_info(Lowering *lowering) {
    return shared_info(lowering,
                       (Info){.kind = INFO_CONSTRUCTOR, .name = symbol("box"), .others = 1});
}

// Equal constants have the same description. A value with a Local in it has none.
static Symbol describe_constant(const Info *info, AtomVec fields) {
    VEC_EACH (i, fields) {
        if (fields.items[i].kind == ATOM_LOCAL)
            return NULL;
    }
    Buffer text = {0};
    buffer_format(&text, "%x", info->label.number);
    VEC_EACH (i, fields) {
        Atom field = fields.items[i];
        if (field.kind == ATOM_STRING)
            buffer_format(&text, " %zu\"%s", strlen(field.string), field.string);
        else if (field.kind == ATOM_STATIC)
            buffer_format(&text, " &%x", field.object->label.number);
        else // It has the bits of a double too.
            buffer_format(&text, " %" PRIx64, field.integer);
    }
    return symbol(buffer_text(&text));
}

Atom build_value(Lowering *lowering, Info *info, AtomVec fields, const Site *site) {
    Symbol description = describe_constant(info, fields);
    if (description) {
        Static *object = map_get(&lowering->constants, description);
        if (!object) {
            Owner *outer = stg_change_owner(lowering->program, key_mix_text(0, description), NULL);
            object = stg_new_static(lowering->program, info);
            lowering->program->owner = outer;
            object->fields = fields;
            map_put(&lowering->constants, description, object);
        }
        return static_atom(object);
    }
    Local *target = stg_new_local(REP_LAZY);
    target->is_tagged = true;
    ObjectVec objects = {0};
    VEC_PUSH(objects, ((Object){target, info, fields}));
    add_allocation(lowering, objects, site);
    return local_atom(target);
}
