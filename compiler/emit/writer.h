// From STG to C, in the vocabulary of kerr/codegen.h.
//
//   c_proc.c   a C function for each region, and for each direct function
//   c_block.c  steps and exits
//   c_frame.c  pushing frames, and resuming from them
//   c_value.c  lines, variables and atoms
//   c_data.c   infos, sites, CAF sets and constants
#ifndef KERR_COMPILER_EMIT_WRITER_H
#define KERR_COMPILER_EMIT_WRITER_H

#include "compiler/base/buffer.h"
#include "compiler/base/map.h"
#include "compiler/emit/units.h"

typedef struct {
    StgProgram *program;
    bool marks_lines;
    Definitions definitions;
    Map names; // From the text of a definition, or from a CafSet, to the name that it has in C.
    ProcVec direct_procs; // Those whose direct form is called.
} Output;

// One C function.
typedef struct {
    Output *output;
    const Proc *proc;
    const Region *region; // NULL for a direct function.
    Buffer text;
    const Site *site;       // Of the block being written.
    int nesting;            // How many braces are open in the text.
    const Block *following; // The block that will be written next, if any.
    LocalVec locals; // Those mentioned so far. They carry `stamp`, and `index` is their number.
    int stamp;
    Map depths; // From a Local to how far below `sp` it still lies, as a pointer to int.
} Writer;

// c_proc.c

void write_procs(Output *output);
const char *entry_name(const Proc *proc);

// Also sees to it that the direct function is written.
const char *direct_name(Output *output, Proc *proc);

// c_block.c

void write_blocks(Writer *writer, BlockVec blocks);
void write_step(Writer *writer, const Step *step);

// Ends in `macro(target, r0, r1, r2)`, having put any further arguments in w->args.
void write_transfer(Writer *writer, const char *macro, const char *target, AtomVec args);

// Sets those of the variables that the function mentions from the argument registers.
void write_receive(Writer *writer, LocalVec locals);

// c_frame.c

void find_depths(Writer *writer);
void write_push(Writer *writer, const Frame *frame);

// A statement that records the frame and leaves a direct function.
const char *unwind_statement(Writer *writer, const Frame *frame);

// The start of a region's C function: it resumes from the top frame, if that is how it was entered.
// It must be written after the blocks, to know which variables they use.
void write_resumption(Writer *writer);

// Whether the frame's code is a stub that marks it and jumps to the region. See Note [Resuming].
bool frame_needs_stub(const Frame *frame);

// c_value.c

// Adds a line to the function's body, indented by its braces.
void write_line(Writer *writer, const char *format, ...) __attribute__((format(printf, 2, 3)));

// A #line directive for the site, or "" if it has no line or the output does not mark them.
const char *line_mark(const Output *output, const Site *site);

const char *c_type(Rep rep);
const char *local_name(Writer *writer, Local *local);
bool is_mentioned(const Writer *writer, const Local *local);

// The atom as a KerrWord. `writer` may be NULL unless the atom is a Local.
const char *atom_as_word(Writer *writer, Atom atom);

// The atom as the C type of `rep`.
const char *atom_as(Writer *writer, Atom atom, Rep rep);

void write_from_word(Writer *writer, Local *local, const char *word);

// c_data.c

// It must come before any code is written.
void place_statics(const StgProgram *program);

// Of a CAF, or of a constant's array.
const char *static_name(const Static *object);

// Writes the infos and static objects, once every region has its name.
void define_statics(Output *output);

const char *info_name(const Info *info);
const char *frames_name(const Region *region);
void define_frames(Output *output, const Region *region, const char *stub);

// Names a KerrRetry that saves `args`, and then enters `proc`, or returns to the top frame if that
// is NULL.
const char *retry_name(Output *output, const Proc *proc, LocalVec args);

#endif
