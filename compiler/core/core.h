// Core: the small lazy language that desugaring produces, the optimiser rewrites and emit reads.
//
// Core keeps representations, not Haskell types. They are all that code generation needs, and
// without types a newtype costs nothing and no pass has to carry coercions.
//
// Invariants, which core_check tests:
// - Expressions form a tree, and each local CoreVar is bound in exactly one place.
// - A let binds only REP_LAZY variables. An argument of an application, constructor, primitive or
//   tuple is an atom (a variable or literal) unless it is REP_LAZY. So every unlifted computation
//   is the scrutinee of a case, which fixes when it runs.
// - Constructors and primitives have exactly their number of arguments.
//
// Note [Dictionaries]
// An overloaded binding is `\dictionaries -> body`, with those parameters marked is_dictionary and
// in a lambda of their own, and each use is applied to all of them. An instance is a global marked
// is_dictionary: `\context -> Dict (super context) ... (method context) ...`, where Dict is marked
// is_dictionary too, and each method is a global of its own. (With no context, or no fields, the
// shape is the same less the lambda or the arguments.) A method or superclass is selected by a
// global `\d -> case d of Dict ... m ... -> m`. A local dictionary is a let marked is_dictionary.
//
// Note [Prepared Core]
// What optimise_program returns, at every level, also satisfies these:
// - Every argument is an atom, and the function of an application is a variable.
// - A lambda is only the whole right-hand side of a let or a global. A right-hand side that is a
//   CORE_CON is allocated at once, or static if global; any other is a thunk, or a CAF if global.
//   No right-hand side is a bare variable, unless it is part of a cycle of such.
// - A variable marked is_join is bound to a lambda, and is only called, with all its arguments,
//   in tail position within its let. It is never captured. It needs no closure.
// - A strict field is only given an unlifted or tagged value. A variable marked is_evaluated,
//   or bound to a lambda or constructor, holds a tagged pointer, so a case on it need not test.
// - CoreCon.fields is the final layout: strict fields are already unpacked.
// - CORE_TUPLE is only in result position. An application returns whatever its context expects.
// - Of the primitives known to the compiler, only "con_tag" is left, applied to an evaluated
//   variable, and "identity", between two values of one representation.
// - Only the globals that main reaches are listed.
#ifndef KERR_COMPILER_CORE_CORE_H
#define KERR_COMPILER_CORE_CORE_H

#include "compiler/base/phase.h"
#include "compiler/base/source.h"
#include "compiler/base/symbol.h"
#include "compiler/base/vec.h"
#include "compiler/core/key.h"

#include <stdint.h>

typedef enum {
    REP_LAZY,   // A pointer to a lifted value, perhaps still a thunk.
    REP_OBJECT, // A pointer that is never a thunk: Array#, MutVar# and the like.
    REP_INT,    // Int#, Word#, Char#, Addr#.
    REP_DOUBLE, // Double#, Float#.
    REP_VOID,   // State#.
} Rep;

typedef VEC(Rep) RepVec;

// Where code came from: the innermost named binding around it, and its own position.
// Sites are shared and never change. A cycle report prints them.
typedef struct {
    Symbol binding;
    Pos pos;
} Site;

typedef struct Core Core;
typedef struct CoreVar CoreVar;
typedef struct CoreCon CoreCon;
typedef VEC(Core *) CoreVec;
typedef VEC(CoreVar *) CoreVarVec;
typedef VEC(CoreCon *) CoreConVec;
typedef VEC(struct CoreForeign *) CoreForeignVec;

typedef struct {
    Rep rep;
    // Desugaring only sets this flag. The optimiser adds the evaluation.
    bool is_strict;
    // For a strict field whose type (seen through newtypes) has one constructor: that constructor.
    // The optimiser may then store its fields in place. NULL otherwise.
    CoreCon *only_con;
} CoreField;

typedef struct {
    Symbol name;
    CoreConVec cons; // All of them, by index.
    // A number, a character or an enumeration. Desugaring says so of Integer, and the optimiser of
    // each type that has no pointer in its fields.
    bool is_scalar;
    bool is_spec; // GHC.Types.SPEC
} CoreData;

// There is one CoreCon for each constructor, so they compare by address.
struct CoreCon {
    Symbol name;
    int id;
    CoreData *data;
    int index;
    VEC(CoreField) fields; // An existential constructor's dictionaries come first.
    bool is_dictionary;
    void *scratch; // Belongs to the running pass, and is NULL between passes.
};

// A `foreign import prim`. Its C symbol is kerr_prim_NAME.
typedef struct {
    Symbol name;
    RepVec params;
    RepVec results;     // One, or the components of an unboxed tuple.
    bool returns_tuple; // It is scrutinised with ALT_TUPLE.
    bool is_total;      // Cheap and cannot fail, so it may be speculated.
    bool takes_worker;
    bool is_block;
    bool never_returns;
} CorePrim;

typedef enum {
    INLINE_DEFAULT,
    INLINE_ALWAYS,
    INLINE_NEVER
} InlinePragma;

// The library functions that the optimiser has rules for. See Note [Fusion] in the library.
typedef enum {
    ROLE_NONE,
    ROLE_BUILD,
    ROLE_FOLD,
    ROLE_APPEND,
    ROLE_UNPACK
} CoreRole;

struct CoreVar {
    Symbol name;
    int id; // Unique in the program.
    Rep rep;
    // For a let or a global: its own name and position, which name its thunk in a cycle report.
    // A variable that the compiler made up has the site of the code around it, or NULL.
    const Site *site;
    InlinePragma pragma;
    HeldUntil held_until;
    CoreRole role;
    bool is_global;
    bool is_dictionary;
    bool is_evaluated;   // See Note [Prepared Core]. Set by the optimiser.
    bool is_join;        // Likewise.
    bool wants_patterns; // A function that is passed SPEC. Set by the optimiser.
    bool is_one_shot;    // A first parameter: its lambda is applied at most once per closure.
    Key key;             // A global's, set by the optimiser.
    Core *value;         // A global's definition.
    struct Facts *facts; // The optimiser's.
    void *scratch;       // For passes after the optimiser. NULL until then.
};

typedef enum {
    LIT_INT,
    LIT_DOUBLE,
    LIT_STRING,
    LIT_VOID
} LiteralKind;

typedef struct {
    LiteralKind kind;
    union {
        int64_t integer;
        double real;
        const char *string; // An Addr#: UTF-8 ending in a NUL, with U+0000 written as C0 80.
    };
} CoreLiteral;

typedef struct {
    CoreVar *var;
    Core *value;
} CoreBind;

typedef VEC(CoreBind) CoreBindVec;

typedef enum {
    ALT_CON,
    ALT_INT,
    ALT_TUPLE,
    ALT_DEFAULT
} AltKind;

// A default comes last. Alternatives that cannot happen may be left out, even all of them.
// A Double# is matched with a comparison primitive, not with an alternative.
typedef struct {
    AltKind kind;
    CoreCon *con;    // ALT_CON
    int64_t integer; // ALT_INT
    CoreVarVec vars; // ALT_CON: every field. ALT_TUPLE: every component, unevaluated.
    Core *body;
} CoreAlt;

typedef VEC(CoreAlt) CoreAltVec;

typedef enum {
    CORE_VAR, // In result position, evaluates the variable.
    CORE_LIT,
    CORE_APP,
    CORE_CON,
    CORE_PRIM,
    CORE_TUPLE, // Unboxed.
    CORE_LAMBDA,
    CORE_LET,
    CORE_CASE, // Evaluates the scrutinee, whatever the alternatives are.
} CoreKind;

struct Core {
    CoreKind kind;
    const Site *site; // May be NULL in made-up code.
    union {
        CoreVar *var;
        CoreLiteral literal;
        struct { // CORE_APP, CORE_CON, CORE_PRIM, CORE_TUPLE
            union {
                Core *function;
                CoreCon *con;
                const CorePrim *prim;
            };
            CoreVec args;
        };
        struct { // CORE_LAMBDA, CORE_LET
            union {
                CoreVarVec params; // At least one.
                CoreBindVec binds; // Exactly one, unless recursive.
            };
            Core *body;
            bool is_recursive;
        };
        struct { // CORE_CASE
            Core *scrutinee;
            CoreVar *binder; // The scrutinee's value. NULL exactly when the case has an ALT_TUPLE.
            CoreAltVec alts;
        };
    };
};

// Note [Rules]
// A rule `forall x y. left = right` is the global `\dictionaries -> \_ x y -> [left, right]`, so it
// is checked, desugared and specialised like any function. The specialiser makes a copy of it for
// each copy of its head. Its left side then has no dictionaries, and is matched by its variables.
typedef struct {
    CoreVar *global;
    CoreVar *head;
    int first_phase, last_phase;
} CoreRule;

typedef VEC(CoreRule) CoreRuleVec;

typedef struct {
    CoreVarVec globals;
    CoreRuleVec rules;
    // `runMain main`: an IO action, so a function of one REP_VOID argument once evaluated.
    CoreVar *main;
    // Some function may return values of different types from different branches.
    bool has_refinement;
    CoreForeignVec foreigns;
} CoreProgram;

// Building. The functions keep the vectors that they are given.
CoreVar *core_new_var(Symbol name, Rep rep, const Site *site);
CoreCon *core_new_con(CoreData *data, Symbol name); // Appends it to data->cons.
const Site *core_new_site(Symbol binding, Pos pos);

Core *core_var(const Site *site, CoreVar *var);
Core *core_literal(const Site *site, CoreLiteral literal);
Core *core_int(const Site *site, int64_t value);
Core *core_double(const Site *site, double value);
Core *core_string(const Site *site, const char *text);
Core *core_void(const Site *site);
Core *core_app(const Site *site, Core *function, CoreVec args); // With no arguments: `function`.
Core *core_con(const Site *site, CoreCon *con, CoreVec args);
Core *core_prim(const Site *site, const CorePrim *prim, CoreVec args);
Core *core_tuple(const Site *site, CoreVec args);
Core *core_lambda(const Site *site, CoreVarVec params, Core *body); // With no parameters: `body`.
Core *core_let(const Site *site, CoreVar *var, Core *value, Core *body);
Core *core_letrec(const Site *site, CoreBindVec binds, Core *body); // With no bindings: `body`.
Core *core_case(const Site *site, Core *scrutinee, CoreVar *binder, CoreAltVec alts);
Core *core_case_one(const Site *site, Core *scrutinee, CoreVar *binder, CoreAlt alt);
// case scrutinee of binder -> body
Core *core_eval(const Site *site, Core *scrutinee, CoreVar *binder, Core *body);

// Vectors written in place: core_app(site, f, CORE_ARGS(x, y)).
#define CORE_COUNT(type, ...) ((int)(sizeof((type[]){__VA_ARGS__}) / sizeof(type)))
#define CORE_ARGS(...) core_args((Core *[]){__VA_ARGS__}, CORE_COUNT(Core *, __VA_ARGS__))
#define CORE_VARS(...) core_vars((CoreVar *[]){__VA_ARGS__}, CORE_COUNT(CoreVar *, __VA_ARGS__))
CoreVec core_args(Core *const *items, int count);
CoreVarVec core_vars(CoreVar *const *items, int count);
CoreVec core_var_args(const Site *site, CoreVarVec vars);

static inline bool core_is_atom(const Core *expr) {
    return expr->kind == CORE_VAR || expr->kind == CORE_LIT;
}

static inline bool site_is_user(const Site *site) {
    return site && site->pos.source && !site->pos.source->is_library;
}

// The representation of an argument: an atom's own, and REP_LAZY for anything else.
Rep core_arg_rep(const Core *arg);

#endif
