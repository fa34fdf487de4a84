// Blocks as C statements, either in a region or in a direct function.
#include "compiler/emit/writer.h"

#include "compiler/base/arena.h"

enum {
    MAX_SPECIAL_APPLY = 4 // The runtime has kerr_apply1 up to this.
};

static const char *add_arguments(Writer *writer, Buffer *text, AtomVec args, const Rep *reps) {
    VEC_EACH (i, args) {
        buffer_format(text, "%s%s", text->length > 0 ? ", " : "",
                      atom_as(writer, args.items[i], reps[i]));
    }
    return buffer_text(text);
}

// Steps

static void write_allocation(Writer *writer, ObjectVec objects) {
    int offset = 0;
    VEC_EACH (i, objects) {
        const Object *object = &objects.items[i];
        WRITE(writer, "%s = KERR_NEW(%d, %d);", local_name(writer, object->target), offset,
              info_tag(object->info));
        offset += info_words(object->info);
    }
    offset = 0;
    VEC_EACH (i, objects) {
        const Object *object = &objects.items[i];
        WRITE(writer, "hp[%d] = (KerrWord)&%s;", offset++, info_name(object->info));
        VEC_EACH (j, object->fields) {
            WRITE(writer, "hp[%d] = %s;", offset++, atom_as_word(writer, object->fields.items[j]));
        }
    }
    WRITE(writer, "hp += %d;", offset);
}

static void write_prim(Writer *writer, const Step *step) {
    RepVec reps = {0};
    VEC_EACH (i, step->prim->params) {
        if (step->prim->params.items[i] != REP_VOID)
            VEC_PUSH(reps, step->prim->params.items[i]);
    }
    Buffer args = {0};
    if (step->prim->takes_worker)
        buffer_add_text(&args, "w");
    const char *call = arena_format("kerr_prim_%s(%s)", step->prim->name,
                                    add_arguments(writer, &args, step->args, reps.items));
    if (step->target)
        WRITE(writer, "%s = %s;", local_name(writer, step->target), call);
    else
        WRITE(writer, "%s;", call);
}

void write_step(Writer *writer, const Step *step) {
    switch (step->kind) {
    case STEP_ALLOCATE:
        write_allocation(writer, step->objects);
        break;
    case STEP_COPY:
        write_from_word(writer, step->target, atom_as_word(writer, step->args.items[0]));
        break;
    case STEP_LOAD:
        write_from_word(writer, step->target,
                        arena_format("KERR_FIELD(%s, %d, %d)",
                                     atom_as_word(writer, step->args.items[0]), step->tag,
                                     step->field));
        break;
    case STEP_PRIM:
        write_prim(writer, step);
        break;
    case STEP_INDEX:
        write_from_word(
            writer, step->target,
            arena_format("kerr_constructor_index(%s)", atom_as_word(writer, step->args.items[0])));
        break;
    }
}

// Registers

static void write_overflow(Writer *writer, AtomVec values, int registers) {
    for (int i = registers; i < values.count; i++)
        WRITE(writer, "w->args[%d] = %s;", i - registers, atom_as_word(writer, values.items[i]));
}

void write_transfer(Writer *writer, const char *macro, const char *target, AtomVec args) {
    write_overflow(writer, args, ARGUMENT_REGISTERS);
    const char *registers[ARGUMENT_REGISTERS];
    for (int i = 0; i < ARGUMENT_REGISTERS; i++)
        registers[i] = i < args.count ? atom_as_word(writer, args.items[i]) : "0";
    WRITE(writer, "%s(%s, %s, %s, %s);", macro, target, registers[0], registers[1], registers[2]);
}

void write_receive(Writer *writer, LocalVec locals) {
    VEC_EACH (i, locals) {
        if (!is_mentioned(writer, locals.items[i]))
            continue;
        write_from_word(writer, locals.items[i],
                        i < ARGUMENT_REGISTERS
                            ? arena_format("r%d", i)
                            : arena_format("w->args[%d]", i - ARGUMENT_REGISTERS));
    }
}

// Exits

static bool is_local(Atom atom, const Local *local) {
    return atom.kind == ATOM_LOCAL && atom.local == local;
}

// All the arguments are read before any parameter is written.
static void write_goto(Writer *writer, const Block *target, AtomVec args) {
    const char **values = NEW_ARRAY(const char *, args.count);
    VEC_EACH (i, args) {
        Rep rep = target->params.items[i]->rep;
        values[i] = atom_as(writer, args.items[i], rep);
        for (int j = 0; j < i; j++) {
            if (is_local(args.items[i], target->params.items[j])) {
                const char *copy = local_name(writer, stg_new_local(rep));
                WRITE(writer, "%s = %s;", copy, values[i]);
                values[i] = copy;
            }
        }
    }
    VEC_EACH (i, args) {
        if (!is_local(args.items[i], target->params.items[i]))
            WRITE(writer, "%s = %s;", local_name(writer, target->params.items[i]), values[i]);
    }
    WRITE(writer, "goto b%d;", target->order);
}

static void write_switch(Writer *writer, const Exit *exit) {
    const char *value = atom_as_word(writer, exit->args.items[0]);
    if (exit->on_tag)
        value = arena_format("KERR_TAG(%s)", value);
    if (exit->cases.count > 1)
        WRITE(writer, "switch ((int64_t)%s) {", value);
    VEC_EACH (i, exit->cases) {
        const Block *block = exit->cases.items[i].block;
        const char *label =
            atom_as_word(writer, (Atom){.kind = ATOM_INT, .integer = exit->cases.items[i].value});
        if (exit->cases.count > 1) {
            WRITE(writer, "case %s: goto b%d;", label, block->order);
        } else if (block->can_return == exit->next->can_return) {
            WRITE(writer, "if (%s == %s) goto b%d;", value, label, block->order);
        } else {
            const char *hint = block->can_return ? "KERR_LIKELY" : "KERR_UNLIKELY";
            WRITE(writer, "if (%s(%s == %s)) goto b%d;", hint, value, label, block->order);
        }
    }
    if (exit->cases.count > 1)
        WRITE(writer, "}");
    WRITE(writer, "goto b%d;", exit->next->order);
}

static void write_eval(Writer *writer, const Exit *exit) {
    const char *name = local_name(writer, exit->args.items[0].local);
    WRITE(writer, "KERR_IF_VALUE(%s, b%d);", name, exit->next->order);
    write_push(writer, exit->frame);
    write_transfer(writer, "KERR_GO", "kerr_eval", exit->args);
}

static void write_return(Writer *writer, AtomVec results) {
    if (writer->region) {
        write_transfer(writer, "KERR_GO", "KERR_CALLER", results);
        return;
    }
    write_overflow(writer, results, 1);
    WRITE(writer, "return %s;", results.count > 0 ? atom_as_word(writer, results.items[0]) : "0");
}

static const char *direct_call(Writer *writer, const Exit *exit) {
    LocalVec params = exit->callee->entry->params;
    Rep *reps = NEW_ARRAY(Rep, params.count);
    VEC_EACH (i, params) {
        reps[i] = params.items[i]->rep;
    }
    Buffer args = {0};
    buffer_add_text(&args, writer->region ? "w, KERR_FIRST_MARK" : "w, mark + cost");
    return arena_format("%s(%s)", direct_name(writer->output, exit->callee),
                        add_arguments(writer, &args, exit->args, reps));
}

static void write_direct_call(Writer *writer, const Exit *exit) {
    LocalVec results = exit->next->params;
    // The frame may need variables that are also parameters of the next block.
    Local *first = stg_new_local(REP_OBJECT);
    WRITE(writer, "%s = %s;", local_name(writer, first), direct_call(writer, exit));
    if (exit->frame && writer->region) {
        WRITE(writer, "if (KERR_UNWINDING) {");
        write_push(writer, exit->frame);
        write_transfer(writer, "KERR_GO", "kerr_unwound", (AtomVec){0});
        WRITE(writer, "}");
    } else if (exit->frame) {
        WRITE(writer, "if (KERR_UNWINDING) %s", unwind_statement(writer, exit->frame));
    }
    VEC_EACH (i, results) {
        write_from_word(writer, results.items[i],
                        i == 0 ? local_name(writer, first) : arena_format("w->args[%d]", i - 1));
    }
    WRITE(writer, "goto b%d;", exit->next->order);
}

static void write_call(Writer *writer, const Exit *exit) {
    bool has_entry = !writer->region || writer->region->index == 0;
    if (!exit->next && exit->callee == writer->proc && has_entry) {
        write_goto(writer, writer->proc->entry, exit->args);
    } else if (exit_is_direct_call(exit)) {
        write_direct_call(writer, exit);
    } else if (!writer->region) {
        WRITE(writer, "return %s;", direct_call(writer, exit));
    } else {
        if (exit->frame)
            write_push(writer, exit->frame);
        write_transfer(writer, "KERR_GO", entry_name(exit->callee), exit->args);
    }
}

static void write_runtime_call(Writer *writer, const Exit *exit) {
    int count = exit->args.count - 1;
    const char *block = "kerr_apply_many";
    if (exit->frame)
        write_push(writer, exit->frame);
    if (exit->kind == EXIT_PRIM)
        block = arena_format("kerr_prim_%s", exit->prim->name);
    else if (count <= MAX_SPECIAL_APPLY)
        block = arena_format("kerr_apply%d", count);
    else
        WRITE(writer, "w->arg_count = %d;", count);
    write_transfer(writer, "KERR_GO", block, exit->args);
}

static void write_enter(Writer *writer, const Exit *exit) {
    // A static one is a CAF, which is never tagged.
    bool is_caf = exit->args.items[0].kind == ATOM_STATIC;
    write_transfer(writer, "KERR_GO", is_caf ? "kerr_eval" : "kerr_force", exit->args);
}

static void write_exit(Writer *writer, const Exit *exit) {
    switch (exit->kind) {
    case EXIT_UNREACHABLE:
        WRITE(writer, "kerr_unreachable();");
        break;
    case EXIT_GOTO:
        write_goto(writer, exit->next, exit->args);
        break;
    case EXIT_SWITCH:
        write_switch(writer, exit);
        break;
    case EXIT_EVAL:
        write_eval(writer, exit);
        break;
    case EXIT_RETURN:
        write_return(writer, exit->args);
        break;
    case EXIT_CALL:
        write_call(writer, exit);
        break;
    case EXIT_APPLY:
    case EXIT_PRIM:
        write_runtime_call(writer, exit);
        break;
    case EXIT_ENTER:
        write_enter(writer, exit);
        break;
    }
}

// Checks

static void write_check(Writer *writer, const Block *block) {
    int extra = block->heap_need > HEAP_SLOP ? block->heap_need - HEAP_SLOP : 0;
    WRITE(writer, "if (%s%s) {",
          extra > 0 ? arena_format("KERR_HEAP_LACKS(%d)", extra) : "KERR_HEAP_FULL",
          block->needs_stack ? " || KERR_STACK_FULL" : "");
    if (block->check_frame) {
        write_push(writer, block->check_frame);
        WRITE(writer, "KERR_GO(kerr_safepoint, %d, 0, 0);", extra);
    } else {
        write_transfer(writer, "KERR_RETRY",
                       retry_name(writer->output, writer->proc, block->params),
                       atoms_of_locals(block->params));
    }
    WRITE(writer, "}");
}

void write_block(Writer *writer, const Block *block) {
    // A direct function leaves its error paths to the blocks.
    bool is_left_out = !writer->region && !block->can_return;
    if (is_left_out && !block->has_check)
        return;
    buffer_format(&writer->text, "b%d:\n", block->order);
    if (is_left_out) {
        WRITE(writer, "%s", unwind_statement(writer, block->check_frame));
        return;
    }
    if (block->has_check && writer->region)
        write_check(writer, block);
    else if (block->has_check)
        WRITE(writer, "if (KERR_MUST_UNWIND) %s", unwind_statement(writer, block->check_frame));
    VEC_EACH (i, block->steps) {
        write_step(writer, &block->steps.items[i]);
    }
    write_exit(writer, &block->exit);
}
