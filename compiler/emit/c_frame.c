// Pushing frames, and resuming from them.
//
// Note [Resuming]
// The code of a frame is the C function of its region, which looks at the top frame to see where
// to resume. That also tells a return from a call: a Proc is never entered on top of the frame of
// an evaluation or a check, because the runtime pushes an update frame before it runs a thunk. It
// can be entered on top of its own call frame. So in a region that has the Proc's entry, the code
// of a call frame is a stub, which marks the frame by adding one to its header.
#include "compiler/emit/writer.h"

#include "compiler/base/arena.h"

// The depth of a variable that is in no one place on the stack.
static int nowhere;

static const char *frame_address(const Frame *frame) {
    return arena_format("(KerrWord)&%s[%d]", frames_name(frame->target->region), frame->index);
}

// How far a frame's slot is from the frame's end.
static int slot_depth(const Frame *frame, int slot) {
    return frame->saved.count - slot;
}

static void note_depth(Writer *writer, const Local *local, int depth) {
    const int *known = map_get(&writer->depths, local);
    if (!known && depth > 0)
        map_put(&writer->depths, local, arena_copy(&depth, sizeof depth));
    else if (!known || *known != depth)
        map_put(&writer->depths, local, &nowhere);
}

// A popped frame is intact until the next push, which ends the C function. So a variable that the
// region never writes, and that every frame brings in at one depth, need not be stored there again.
void find_depths(Writer *writer) {
    const Region *region = writer->region;
    VEC_EACH (i, region->frames) {
        const Frame *frame = region->frames.items[i];
        VEC_EACH (j, frame->saved) {
            note_depth(writer, frame->saved.items[j], slot_depth(frame, j));
        }
        VEC_EACH (j, frame->reloads) {
            note_depth(writer, frame->reloads.items[j].target, nowhere);
        }
    }
    LocalVec written = {0};
    VEC_EACH (i, region->blocks) {
        const Block *block = region->blocks.items[i];
        stg_add_definitions(block, &written);
        if (block->exit.kind == EXIT_EVAL)
            VEC_PUSH(written, block->exit.args.items[0].local);
    }
    VEC_EACH (i, written) {
        note_depth(writer, written.items[i], nowhere);
    }
}

static bool is_in_place(const Writer *writer, const Frame *frame, int slot) {
    const int *depth = map_get(&writer->depths, frame->saved.items[slot]);
    return depth && *depth == slot_depth(frame, slot);
}

void write_push(Writer *writer, const Frame *frame) {
    if (frame_words(frame) > SMALL_FRAME_WORDS) {
        int first = 0;
        while (first < frame->saved.count && !is_in_place(writer, frame, first))
            first++;
        write_line(writer, "sp = kerr_stack_extend(w, sp, %d, %d);", frame_words(frame),
                   slot_depth(frame, first));
    }
    write_line(writer, "sp -= %d;", frame_words(frame));
    write_line(writer, "sp[0] = %s;", frame_address(frame));
    VEC_EACH (i, frame->saved) {
        if (!is_in_place(writer, frame, i))
            write_line(writer, "sp[%d] = %s;", i + 1,
                       atom_as_word(writer, local_atom(frame->saved.items[i])));
    }
}

const char *unwind_statement(Writer *writer, const Frame *frame) {
    Buffer words = {0};
    VEC_EACH (i, frame->saved) {
        buffer_format(&words, ", %s", atom_as_word(writer, local_atom(frame->saved.items[i])));
    }
    return arena_format("return kerr_unwind(w, &%s[%d]%s);", frames_name(frame->target->region),
                        frame->index, buffer_text(&words));
}

bool frame_needs_stub(const Frame *frame) {
    return frame->is_call && frame->target->region->index == 0;
}

static void write_return_check(Writer *writer, const Frame *frame) {
    if (frame->target->has_check || frame->target->heap_need == 0)
        return;
    write_line(writer, "if (KERR_HEAP_FULL) {");
    if (frame_needs_stub(frame))
        write_line(writer, "sp[0]--;");
    // The results go on as they came.
    write_line(writer, "KERR_RETRY(%s, r0, %s, %s);",
               retry_name(writer->output, NULL, frame->results),
               frame->results.count > 1 ? "r1" : "0", frame->results.count > 2 ? "r2" : "0");
    write_line(writer, "}");
}

static void write_resume(Writer *writer, const Frame *frame) {
    write_return_check(writer, frame);
    write_receive(writer, frame->results);
    VEC_EACH (i, frame->reloads) {
        if (is_mentioned(writer, frame->reloads.items[i].target))
            local_name(writer, writer->proc->self);
    }
    VEC_EACH (i, frame->saved) {
        if (is_mentioned(writer, frame->saved.items[i]))
            write_from_word(writer, frame->saved.items[i], arena_format("sp[%d]", i + 1));
    }
    VEC_EACH (i, frame->reloads) {
        if (is_mentioned(writer, frame->reloads.items[i].target))
            write_step(writer, &frame->reloads.items[i]);
    }
    write_line(writer, "sp += %d;", frame_words(frame));
    write_line(writer, "goto b%d;", frame->target->order);
}

void write_resumption(Writer *writer) {
    const Region *region = writer->region;
    FrameVec frames = region->frames;
    bool has_entry = region->index == 0;
    // With no entry, the last frame needs no test.
    int tested = has_entry ? frames.count : frames.count - 1;
    if (tested == 1) {
        write_line(writer, "if (sp[0] == %s + %d) {", frame_address(frames.items[0]),
                   frame_needs_stub(frames.items[0]));
        write_resume(writer, frames.items[0]);
        write_line(writer, "}");
    } else if (tested > 1) {
        write_line(writer, "%s(%s) {", has_entry ? "KERR_IF_RESUMING" : "KERR_RESUMING",
                   frames_name(region));
        for (int i = 0; i < tested; i++) {
            write_line(writer, "case KERR_FRAME_AT(%d) + %d:", i,
                       frame_needs_stub(frames.items[i]));
            write_resume(writer, frames.items[i]);
        }
        write_line(writer, "}");
    }
    if (!has_entry)
        write_resume(writer, VEC_LAST(frames));
}
