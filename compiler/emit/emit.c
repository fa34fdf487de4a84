// Runs the passes of the code generator.
#include "compiler/emit/emit.h"

#include "compiler/base/arena.h"
#include "compiler/emit/c_text.h"
#include "compiler/emit/lower.h"
#include "compiler/emit/passes.h"
#include "compiler/emit/writer.h"

void analyse_stg(StgProgram *program) {
    analyse_calls(program);
    VEC_EACH (i, program->procs) {
        cut_into_pieces(program->procs.items[i]);
    }
    find_caf_sets(program);
    VEC_EACH (i, program->procs) {
        Proc *proc = program->procs.items[i];
        place_checks(proc);
        find_live_locals(program, proc);
        plan_frames(program, proc);
    }
}

// The most words that a nursery must have room for at once. A frame can be moved to the heap.
static int largest_allocation(const StgProgram *program) {
    int largest = 0;
    VEC_EACH (i, program->procs) {
        BlockVec blocks = program->procs.items[i]->blocks;
        VEC_EACH (j, blocks) {
            const Block *block = blocks.items[j];
            int frame = 1 + block->live.count + block->params.count;
            int words = block->heap_need > frame ? block->heap_need : frame;
            if (words > largest)
                largest = words;
        }
    }
    return largest;
}

static const char *main_function(const StgProgram *program, const char *rts_options) {
    return arena_format("\nKERR_ASSUME(%d, %d, %d, %d);\n"
                        "\nint main(int argc, char **argv) {\n"
                        "    KerrProgram program = {%s, %s, %d, KERR_SCHEME};\n"
                        "    return kerr_main(argc, argv, &program);\n"
                        "}\n",
                        MAX_RESULTS, HEAP_SLOP, SMALL_FRAME_WORDS, MAX_OBJECT_WORDS,
                        atom_as_word(NULL, program->main),
                        rts_options ? c_string(rts_options) : "0", largest_allocation(program));
}

CUnitVec emit_program(CoreProgram *program, EmitOptions options) {
    Output output = {.program = lower_program(program), .marks_lines = options.marks_lines};
    analyse_stg(output.program);
    place_statics(output.program);
    write_procs(&output);
    define_statics(&output);
    return make_units(&output.definitions, program->foreigns,
                      main_function(output.program, options.rts_options), options.may_split);
}
