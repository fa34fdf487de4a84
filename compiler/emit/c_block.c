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
    int words = 0;
    VEC_EACH (i, objects) {
        words += info_words(objects.items[i].info);
    }
    write_line(writer, "KERR_TAKE(%d);", words);
    int offset = 0;
    VEC_EACH (i, objects) {
        const Object *object = &objects.items[i];
        write_line(writer, "%s = KERR_NEW(%d, %d);", local_name(writer, object->target), offset,
                   info_tag(object->info));
        offset += info_words(object->info);
    }
    offset = 0;
    VEC_EACH (i, objects) {
        const Object *object = &objects.items[i];
        write_line(writer, "at[%d] = (KerrWord)&%s;", offset++, info_name(object->info));
        VEC_EACH (j, object->fields) {
            write_line(writer, "at[%d] = %s;", offset++,
                       atom_as_word(writer, object->fields.items[j]));
        }
    }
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
        write_line(writer, "%s = %s;", local_name(writer, step->target), call);
    else
        write_line(writer, "%s;", call);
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
        write_line(writer, "w->args[%d] = %s;", i - registers,
                   atom_as_word(writer, values.items[i]));
}

void write_transfer(Writer *writer, const char *macro, const char *target, AtomVec args) {
    write_overflow(writer, args, ARGUMENT_REGISTERS);
    const char *registers[ARGUMENT_REGISTERS];
    for (int i = 0; i < ARGUMENT_REGISTERS; i++)
        registers[i] = i < args.count ? atom_as_word(writer, args.items[i]) : "0";
    write_line(writer, "%s(%s, %s, %s, %s);", macro, target, registers[0], registers[1],
               registers[2]);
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

static void write_last_jump(Writer *writer, const Block *target) {
    if (target != writer->following)
        write_line(writer, "goto b%d;", target->order);
}

static bool is_local(Atom atom, const Local *local) {
    return atom.kind == ATOM_LOCAL && atom.local == local;
}

// All the arguments are read before any parameter is written.
static void write_params(Writer *writer, const Block *target, AtomVec args) {
    const char **values = NEW_ARRAY(const char *, args.count);
    VEC_EACH (i, args) {
        Rep rep = target->params.items[i]->rep;
        values[i] = atom_as(writer, args.items[i], rep);
        for (int j = 0; j < i; j++) {
            if (is_local(args.items[i], target->params.items[j])) {
                const char *copy = local_name(writer, stg_new_local(rep));
                write_line(writer, "%s = %s;", copy, values[i]);
                values[i] = copy;
            }
        }
    }
    VEC_EACH (i, args) {
        if (!is_local(args.items[i], target->params.items[i]))
            write_line(writer, "%s = %s;", local_name(writer, target->params.items[i]), values[i]);
    }
}

static const char *case_label(SwitchCase option) {
    return atom_as_word(NULL, (Atom){.kind = ATOM_INT, .integer = option.value});
}

static void write_branch(Writer *writer, const char *value, SwitchCase option, const Block *other) {
    const char *test = arena_format("%s != %s", value, case_label(option));
    if (option.block->can_return != other->can_return)
        test = arena_format("%s(%s)", other->can_return ? "KERR_LIKELY" : "KERR_UNLIKELY", test);
    write_line(writer, "if (%s) goto b%d;", test, other->order);
    write_last_jump(writer, option.block);
}

static void write_switch(Writer *writer, const Exit *exit) {
    const char *value = atom_as_word(writer, exit->args.items[0]);
    if (exit->on_tag)
        value = arena_format("KERR_TAG(%s)", value);
    if (exit->cases.count == 1) {
        write_branch(writer, value, exit->cases.items[0], exit->next);
        return;
    }
    write_line(writer, "switch ((int64_t)%s) {", value);
    VEC_EACH (i, exit->cases) {
        SwitchCase option = exit->cases.items[i];
        write_line(writer, "case %s: goto b%d;", case_label(option), option.block->order);
    }
    write_line(writer, "default: goto b%d;", exit->next->order);
    write_line(writer, "}");
}

static void write_eval(Writer *writer, const Exit *exit) {
    const char *name = local_name(writer, exit->args.items[0].local);
    write_line(writer, "KERR_IF_VALUE(%s, b%d);", name, exit->next->order);
    write_push(writer, exit->frame);
    write_transfer(writer, "KERR_GO", "kerr_eval", exit->args);
}

static void write_return(Writer *writer, AtomVec results) {
    if (writer->region) {
        write_transfer(writer, "KERR_GO", "KERR_CALLER", results);
        return;
    }
    write_overflow(writer, results, 1);
    write_line(writer, "return %s;",
               results.count > 0 ? atom_as_word(writer, results.items[0]) : "0");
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
    Local *first = stg_new_local(REP_OBJECT);
    write_line(writer, "%s = %s;", local_name(writer, first), direct_call(writer, exit));
    if (exit->frame && writer->region) {
        write_line(writer, "if (KERR_UNWINDING) {");
        write_push(writer, exit->frame);
        write_transfer(writer, "KERR_GO", "kerr_unwound", (AtomVec){0});
        write_line(writer, "}");
    } else if (exit->frame) {
        write_line(writer, "if (KERR_UNWINDING) %s", unwind_statement(writer, exit->frame));
    }
    VEC_EACH (i, results) {
        write_from_word(writer, results.items[i],
                        i == 0 ? local_name(writer, first) : arena_format("w->args[%d]", i - 1));
    }
    write_last_jump(writer, exit->next);
}

// In the entry's own C function, a call of the Proc is a jump. A tail call skips the stack check.
static void write_self_call(Writer *writer, const Exit *exit) {
    const Block *entry = writer->proc->entry;
    if (exit->frame)
        write_push(writer, exit->frame);
    write_params(writer, entry, exit->args);
    write_line(writer, "goto %s;", entry->checks_stack && !exit->frame ? "again" : "b0");
}

static void write_call(Writer *writer, const Exit *exit) {
    bool has_entry = !writer->region || writer->region->index == 0;
    if (exit_is_direct_call(exit)) {
        write_direct_call(writer, exit);
    } else if (exit->callee == writer->proc && has_entry) {
        write_self_call(writer, exit);
    } else if (!writer->region) {
        write_line(writer, "return %s;", direct_call(writer, exit));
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
        write_line(writer, "w->arg_count = %d;", count);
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
        write_line(writer, "kerr_unreachable();");
        break;
    case EXIT_GOTO:
        write_params(writer, exit->next, exit->args);
        write_last_jump(writer, exit->next);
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
    case EXIT_BOUNCE:
        write_push(writer, exit->frame);
        write_return(writer, exit->args);
        break;
    }
}

// Checks

static void write_check(Writer *writer, const Block *block) {
    int extra = block->heap_need > HEAP_SLOP ? block->heap_need - HEAP_SLOP : 0;
    write_line(writer, "if (%s) {",
               extra > 0 ? arena_format("KERR_HEAP_LACKS(%d)", extra) : "KERR_HEAP_FULL");
    if (block->checks_stack)
        buffer_format(&writer->text, "full%d:\n", block->order);
    if (block->check_frame) {
        write_push(writer, block->check_frame);
        write_line(writer, "KERR_GO(kerr_safepoint, %d, 0, 0);", extra);
    } else {
        write_transfer(writer, "KERR_RETRY",
                       retry_name(writer->output, writer->proc, block->params),
                       atoms_of_locals(block->params));
    }
    write_line(writer, "}");
}

static void write_block(Writer *writer, const Block *block) {
    buffer_format(&writer->text, "b%d:\n", block->order);
    const Site *site = block->exit.site ? block->exit.site : block->site;
    writer->site = site && site->pos.source ? site : writer->site;
    if (block->checks_stack && writer->region) {
        write_line(writer, "if (KERR_STACK_FULL) goto full%d;", block->order);
        if (block == writer->proc->entry)
            buffer_add_text(&writer->text, "again:\n");
    }
    if (block->has_check && writer->region) {
        write_check(writer, block);
    } else if (block->has_check && block->can_return) {
        write_line(writer, "if (KERR_MUST_UNWIND) %s",
                   unwind_statement(writer, block->check_frame));
    } else if (block->has_check) {
        write_line(writer, "%s", unwind_statement(writer, block->check_frame));
        return;
    }
    VEC_EACH (i, block->steps) {
        write_step(writer, &block->steps.items[i]);
    }
    write_exit(writer, &block->exit);
}

void write_blocks(Writer *writer, BlockVec blocks) {
    BlockVec written = {0};
    VEC_EACH (i, blocks) {
        // A direct function unwinds at the start of an error path, so it has none of the rest.
        if (writer->region || blocks.items[i]->can_return || blocks.items[i]->has_check)
            VEC_PUSH(written, blocks.items[i]);
    }
    VEC_EACH (i, written) {
        writer->following = i + 1 < written.count ? written.items[i + 1] : NULL;
        write_block(writer, written.items[i]);
    }
}
