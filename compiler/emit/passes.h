// The analyses of STG, in the order in which they run. Each has a file of its own.
#ifndef KERR_COMPILER_EMIT_PASSES_H
#define KERR_COMPILER_EMIT_PASSES_H

#include "compiler/emit/stg.h"

// emit.c: runs them all.
void analyse_stg(StgProgram *program);

// calls.c: which code can return, and which functions are direct.
void analyse_calls(StgProgram *program);

// pieces.c: bounds the size of each C function. A large Proc is never direct.
bool proc_is_large(const Proc *proc);
void cut_into_pieces(Proc *proc);

// cafs.c: the CAFs that each block and static object can reach.
void find_caf_sets(StgProgram *program);

// checks.c: where to check the heap and the stack, and to poll.
void place_checks(Proc *proc);

// live.c: the variables that are live at the start of each block.
void find_live_locals(StgProgram *program, Proc *proc);

// frames.c: splits a Proc into C functions, and lays out the frames that resume in them.
void plan_frames(StgProgram *program, Proc *proc);

#endif
