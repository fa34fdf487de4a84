// STG: prepared Core with its closures converted, as control-flow graphs of basic blocks.
//
// Each function and thunk is a Proc with no free variables. Void values are gone, and allocation,
// evaluation and calls are explicit. The passes fill these structs in the order of emit.c, and
// each field says which pass sets it.
//
// Invariants:
// - In one Proc, a Local is defined once: as a parameter of a block, or by a step. The only other
//   write is EXIT_EVAL, which replaces a pointer with its tagged value.
// - A closure's code knows a captured variable by the same Local as the code that built it.
// - Pointers come before other words: in objects, in frames, and in a Proc's parameters.
#ifndef KERR_COMPILER_EMIT_STG_H
#define KERR_COMPILER_EMIT_STG_H

#include "compiler/base/map.h"
#include "compiler/core/core.h"

// What generated code assumes of the runtime. Each C file asserts that the runtime agrees.
enum {
    ARGUMENT_REGISTERS = 3,
    MAX_ARITY = 60,          // A function with more parameters is curried.
    MAX_RESULTS = 64,        // The widest unboxed tuple.
    HEAP_SLOP = 256,         // Words that may be allocated after a passed heap check.
    MAX_OBJECT_WORDS = 2048, // For frames too, since they can be moved to the heap.
    SMALL_FRAME_WORDS = 24,  // A frame of this size is pushed without reserving room for it.
    TAG_VALUE = 1,
    TAG_IN_INFO = 7,
};

typedef struct Block Block;
typedef struct CafSet CafSet;
typedef struct Frame Frame;
typedef struct Proc Proc;
typedef struct Region Region;
typedef struct Static Static;
typedef VEC(Block *) BlockVec;
typedef VEC(Frame *) FrameVec;
typedef VEC(Proc *) ProcVec;

// A global, or something that globals share, such as a constant.
typedef struct {
    Key key;
    const char *file; // Or "".
    unsigned labels;  // How many have been drawn from its key.
} Owner;

// The part of a C name that makes it unique. See Note [Keys].
typedef struct {
    uint32_t number;
    const Owner *owner;
} Label;

// A variable, which becomes a C local.
typedef struct {
    Rep rep;
    bool is_tagged; // lower: known to be evaluated at the point being lowered.
    // Marks, each valid only while `stamp` is the one that the running pass drew.
    int stamp;
    int index;
} Local;

typedef VEC(Local *) LocalVec;

typedef enum {
    ATOM_VOID, // Written as 0 where it needs a place.
    ATOM_LOCAL,
    ATOM_STATIC,
    ATOM_INT,
    ATOM_DOUBLE,
    ATOM_STRING,
} AtomKind;

typedef struct {
    AtomKind kind;
    union {
        Local *local;
        Static *object;
        int64_t integer;
        double real;
        const char *string;
    };
} Atom;

typedef VEC(Atom) AtomVec;

typedef enum {
    INFO_CONSTRUCTOR,
    INFO_FUNCTION,
    INFO_THUNK,
    INFO_SELECTOR,
} InfoKind;

// What an object's header points to.
typedef struct {
    InfoKind kind;
    Label label;
    Symbol name;
    int pointers;
    int others;
    int index; // A constructor's position, a function's arity or a selector's field.
    Proc *code;
    const Site *site;
} Info;

// An object outside the heap: a constant, a function that captures nothing, or a CAF.
struct Static {
    int id;
    Label label;
    Info *info;
    AtomVec fields;
    CafSet *cafs; // cafs

    // c_data, for a constant: the first in its array, its place there, and the first's list of all.
    Static *array;
    int offset;
    VEC(Static *) members;
};

typedef struct {
    Local *target;
    Info *info;
    AtomVec fields;
} Object;

typedef VEC(Object) ObjectVec;

typedef enum {
    STEP_ALLOCATE, // Builds `objects`, which may point to each other.
    STEP_COPY,     // target = args[0]
    STEP_LOAD,     // target = field `field` of args[0], whose tag is `tag`
    STEP_PRIM,     // target = prim(args); there may be no target.
    STEP_INDEX,    // target = the index of the constructor of args[0]
} StepKind;

typedef struct {
    StepKind kind;
    Local *target;
    AtomVec args;
    ObjectVec objects;
    const CorePrim *prim;
    int field;
    int tag;
} Step;

typedef VEC(Step) StepVec;

typedef enum {
    EXIT_UNREACHABLE,
    EXIT_GOTO,   // next(args)
    EXIT_SWITCH, // On args[0]: to one of `cases`, or else to `next`.
    EXIT_EVAL,   // Evaluates the local args[0] in place, and goes on to `next`.
    EXIT_RETURN,
    // The rest are calls. They return into the parameters of `next`; without it, they are tail
    // calls.
    EXIT_CALL,   // callee(args)
    EXIT_APPLY,  // The unknown function args[0] applied to the rest, all pointers.
    EXIT_PRIM,   // A block primitive.
    EXIT_ENTER,  // Evaluates args[0]. Always a tail call.
    EXIT_BOUNCE, // Returns args at once, which is a jump to another C function. Never a tail call.
} ExitKind;

typedef struct {
    int64_t value;
    Block *block;
} SwitchCase;

typedef struct {
    ExitKind kind;
    AtomVec args;
    Block *next;
    VEC(SwitchCase) cases;
    bool on_tag; // EXIT_SWITCH: the cases are pointer tags, not values.
    Proc *callee;
    const CorePrim *prim;
    const Site *site;
    Frame *frame; // frames: what it pushes, at least on its slow path.
} Exit;

struct Block {
    LocalVec params;
    StepVec steps;
    Exit exit;
    const Site *site;
    int words; // What its steps allocate.

    int order;       // stg_order_blocks: its place in Proc.blocks.
    bool is_visited; // stg_order_blocks
    bool is_loop;    // stg_order_blocks: an edge leads back to it.
    bool can_return; // calls: otherwise it only raises an error, or loops.

    // checks; see Note [Checks].
    bool has_check;
    bool checks_stack; // As well as the heap.
    int heap_need;     // The most that is allocated from here to the next check or call.

    LocalVec live;      // live: defined earlier and used from here on; oldest first.
    CafSet *cafs;       // cafs
    Region *region;     // frames
    Frame *check_frame; // frames: resumes a failed check.
    Frame *call_frame;  // frames: receives a call's results.
};

struct Proc {
    int id;
    Label label;
    Symbol name;
    bool is_thunk;
    Local *self;  // The closure, if the Proc is passed it. It is the first parameter.
    Block *entry; // Has the parameters, and loads what the closure captured.

    BlockVec
        blocks; // stg_order_blocks: the reachable ones, each before its successors except in loops.

    // calls; see Note [Direct functions].
    int component; // Procs that can call each other by name share one.
    bool is_direct;
    bool can_unwind;
    bool is_direct_written; // c_proc

    VEC(Region *) regions; // frames
};

// The CAFs that some code or constant can reach: those listed, and those in the subsets.
struct CafSet {
    VEC(Static *) cafs;
    VEC(CafSet *) subsets;
    int id;
};

// A stack frame, and the place at which a return to it resumes.
struct Frame {
    Block *target;
    LocalVec results; // Receive what is returned.
    LocalVec saved;   // In the order of the frame.
    StepVec reloads;  // Captured variables that are read again from the saved closure.
    bool is_call;     // Not that of an evaluation or a check.
    const Site *site;
    int index; // In the `frames` of the target's region.
};

// The blocks that make up one C function.
struct Region {
    Proc *proc;
    int index; // Region 0 has the Proc's entry.
    BlockVec blocks;
    FrameVec frames;  // Those that resume here.
    const char *name; // c_proc
};

typedef struct {
    ProcVec procs;
    VEC(Static *) statics;
    VEC(Info *) infos;
    Atom main;
    int stamps;
    Owner *owner; // Of what is made next.
    Map numbers;  // Those of the labels so far, plus one.
} StgProgram;

static inline bool rep_is_pointer(Rep rep) {
    return rep == REP_LAZY || rep == REP_OBJECT;
}

static inline Atom local_atom(Local *local) {
    return (Atom){.kind = ATOM_LOCAL, .local = local};
}

static inline Atom static_atom(Static *object) {
    return (Atom){.kind = ATOM_STATIC, .object = object};
}

static inline bool exit_is_call(const Exit *exit) {
    return exit->kind >= EXIT_CALL;
}

// A call that comes back to the same C function.
static inline bool exit_is_direct_call(const Exit *exit) {
    return exit->kind == EXIT_CALL && exit->next && exit->callee->is_direct;
}

static inline bool static_is_caf(const Static *object) {
    return object->info->kind == INFO_THUNK;
}

static inline int frame_words(const Frame *frame) {
    return 1 + frame->saved.count;
}

static inline int info_words(const Info *info) {
    return 1 + info->pointers + info->others;
}

// The successors of a block are numbered from 0.
static inline int successor_count(const Block *block) {
    return block->exit.cases.count + (block->exit.next != NULL);
}

static inline Block *successor(const Block *block, int index) {
    const Exit *exit = &block->exit;
    return index < exit->cases.count ? exit->cases.items[index].block : exit->next;
}

// Reports a program that goes past one of the code generator's limits.
_Noreturn void too_big(const Site *site, const char *what, int limit);

// A number that follows from the key, unless that one is taken.
uint32_t stg_unique(StgProgram *program, Key key);

// Makes a new owner the program's, and returns the old one. `site` may be NULL.
Owner *stg_change_owner(StgProgram *program, Key key, const Site *site);

Local *stg_new_local(Rep rep);
Block *stg_new_block(const Site *site);
Proc *stg_new_proc(StgProgram *program, Symbol name, const Site *site);
Info *stg_new_info(StgProgram *program, Info info);
Static *stg_new_static(StgProgram *program, Info *info);

// A stamp that no Local carries yet.
int stg_new_stamp(StgProgram *program);

Rep atom_rep(Atom atom);
AtomVec atoms_of_locals(LocalVec locals);
int constructor_tag(int index);

// The tag of a pointer to an object with this info.
int info_tag(const Info *info);

LocalVec pointers_first(LocalVec locals);
int count_pointers(LocalVec locals);

// Calls `visit` with each atom that the block reads.
void stg_each_use(const Block *block, void (*visit)(Atom atom, void *context), void *context);

// Appends each Local that the block defines.
void stg_add_definitions(const Block *block, LocalVec *locals);

// Fills Proc.blocks, and each block's `order` and `is_loop`. It is run again if edges change.
void stg_order_blocks(Proc *proc);

#endif
