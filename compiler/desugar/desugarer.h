// What the files of the desugarer share.
//
// Each piece of syntax is lowered at most once. The `lowered` slot of a variable or a dictionary
// holds the CoreVar that stands for it, and is set before anything in its scope is lowered.
#ifndef KERR_COMPILER_DESUGAR_DESUGARER_H
#define KERR_COMPILER_DESUGAR_DESUGARER_H

#include "compiler/base/arena.h"
#include "compiler/base/map.h"
#include "compiler/desugar/desugar.h"
#include "compiler/types/typed.h"

typedef struct Job Job;

// A global whose definition is still to be made.
struct Job {
    Core *(*define)(Desugarer *d, const Job *job);
    CoreVar *global;
    Entity *entity;
    Instance *instance;
};

struct Desugarer {
    CoreProgram *program;
    VEC(Job *) jobs;
    Map job_of;         // From a global to the job that defines it.
    Symbol binding;     // The innermost named binding, for sites.
    Map cons;           // From a constructor or a class to its CoreCon.
    Map prims;          // From a foreign variable to its CorePrim.
    Map supers;         // From a class to the globals that select its superclasses.
    Map defaults;       // From a method to the global for its default.
    Map witnesses;      // The globals of witness.c, by type constructor or by name.
    CoreConVec bundles; // By size: see Note [Pattern bindings].
};

// Where a match goes when it fails. See Note [Failure] in failure.c.
typedef struct {
    CoreVec jumps;
} Failure;

// Code that is lowered once the variables of a pattern or a block are in scope.
typedef struct {
    Core *(*lower)(Desugarer *d, const void *context, Failure *failure);
    const void *context;
} Body;

// An argument that is lowered, but not yet evaluated even if it is unlifted.
typedef struct Argument {
    Core *value;
    Rep rep;
    Type *tuple; // Its type, if it is an unboxed tuple that is still to be stored.
    struct Argument *next;
} Argument;

// globals.c

const Site *site_at(const Desugarer *d, Pos pos);
CoreVar *new_local(const char *name, Rep rep, const Site *site);
CoreVar *new_global(Desugarer *d, Symbol name, const Site *site);
// Makes a global now, and has `job` define it later.
CoreVar *request_global(Desugarer *d, Symbol name, const Site *site, Job job);
Core *call_builtin(Desugarer *d, const Site *site, const char *name, CoreVec args);

// failure.c

Core *failure_jump(Failure *failure, const Site *site);
// Makes the jumps in `body` go to `otherwise`, which is not itself a bare jump.
Core *failure_catch(Failure *failure, Core *body, Core *otherwise);
// Makes them raise "FILE:LINE:COL: problem".
Core *failure_raise(Desugarer *d, Failure *failure, Core *body, Pos pos, const char *problem);
Core *raise_at(Desugarer *d, Pos pos, const char *problem);
// The same, through another function of the library than matchFailure.
Core *raise_with(Desugarer *d, const char *raiser, Pos pos, const char *problem);
const char *show_place(Pos pos);

// data.c

bool is_newtype_constructor(const Entity *constructor);
CoreCon *constructor_con(Desugarer *d, Entity *constructor);
Core *make_builtin(Desugarer *d, const Site *site, const char *constructor, CoreVec args);
Core *make_nil(Desugarer *d, const Site *site);
// An alternative with a new variable for each field, and no body yet.
CoreAlt con_alt(CoreCon *con, const Site *site);
Core *select_field(const Site *site, Core *value, CoreCon *con, int index);
Core *make_if(Desugarer *d, const Site *site, Core *condition, Core *then, Core *otherwise);
CoreCon *new_product(Symbol name, int size);
Core *define_constructor(Desugarer *d, const Job *job);
Core *define_field(Desugarer *d, const Job *job);
Core *desugar_record(Desugarer *d, const Expr *expr);
Core *desugar_update(Desugarer *d, const Expr *expr);

// classes.c

CoreVar *new_dictionary_param(const Site *site);
// Brings dictionaries into scope as new parameters.
CoreVarVec bind_dictionaries(DictionaryVec dictionaries, const Site *site);
Core *desugar_evidence(Desugarer *d, const Site *site, const Evidence *evidence);
CoreVec desugar_evidences(Desugarer *d, const Site *site, EvidenceVec evidence);
Core *desugar_method(Desugarer *d, const Site *site, Entity *method, const Evidence *evidence);
Core *call_method(Desugarer *d, const Site *site, const char *name, const Evidence *evidence,
                  CoreVec args);
CoreCon *class_con(Desugarer *d, Entity *class_entity);
Core *define_method_selector(Desugarer *d, const Job *job);

// tuples.c. See Note [Stored tuples].

// An alternative with a new variable for each component, and no body yet.
CoreAlt tuple_alt(const Site *site, Type *type);
// These two leave a value of any other type as it is.
Core *store_value(const Site *site, Core *value, Type *type);
Core *load_value(const Site *site, Core *stored, Type *type);
// Like `share`, for a tuple that is computed at once and then stored.
CoreVar *share_tuple(const Site *site, Core *value, Type *type, CoreBindVec *bindings);

// witness.c

// What to apply to the `args` of evidence that is neither a dictionary nor made from an instance.
Core *witness_head(Desugarer *d, const Site *site, const Evidence *evidence);

// by_type.c. Each returns NULL unless `expr` is a use of its function.

// An unboxed sum's unused component, before `rest`. See Note [Unboxed sums].
Argument *absent_component(Desugarer *d, const Site *site, const Expr *expr, Argument *rest);
Core *desugar_tag_to_enum(Desugarer *d, const Site *site, const Expr *expr);

// prims.c

bool is_primitive(const Entity *entity);
const CorePrim *entity_prim(Desugarer *d, Entity *entity);
Core *call_primitive(Desugarer *d, const Site *site, Entity *entity, Argument *args);
Core *define_primitive(Desugarer *d, const Job *job);

// foreign.c

Core *define_foreign_import(Desugarer *d, const Job *job);
// An IO action that makes the program's exports callable, and then runs `action`.
Core *after_foreign_exports(Desugarer *d, const Program *program, const Site *site, Core *action);

// literal.c

Core *desugar_literal(Desugarer *d, const Site *site, const Literal *literal, Type *type,
                      const Evidence *number);
// NULL unless the type is a built-in one, whose `negate` is known.
Core *desugar_negated_literal(Desugarer *d, const Site *site, const Literal *literal, Type *type);
// An Integer or a Rational.
Core *make_exact(Desugarer *d, const Site *site, const Literal *literal);
Core *make_string(Desugarer *d, const Site *site, const char *text);
// The constructor that holds the literal as one integer, such as I# or C#, or NULL.
Entity *literal_box(const Literal *literal, Type *type);
int64_t literal_bits(const Literal *literal);

// call.c

Argument *argument_new(Core *value, Rep rep, Argument *next);
Argument *desugar_argument(Desugarer *d, const Expr *expr, Argument *rest);
Argument *desugar_arguments(Desugarer *d, ExprVec exprs, Argument *rest);
// Whether it is a literal Int or small Integer.
bool is_whole_literal(Desugarer *d, const Core *value);
bool has_arguments(const Argument *args, int count);
// A value that may be used many times: a variable, which `bindings` gains if it is new.
CoreVar *share(const Site *site, Core *value, Rep rep, CoreBindVec *bindings);
CoreVar *share_argument(const Site *site, const Argument *argument, CoreBindVec *bindings);
Core *after_sharing(const Site *site, CoreBindVec bindings, Core *body);
// Removes up to `count` arguments, and shares the unlifted ones in `evaluations`.
CoreVec take_arguments(const Site *site, Argument **args, int count, CoreBindVec *evaluations);
Core *apply_arguments(const Site *site, Core *function, Argument *args);
Core *construct(Desugarer *d, const Site *site, Entity *constructor, EvidenceVec dictionaries,
                Argument *args);
Core *desugar_call(Desugarer *d, const Site *site, const Expr *function, Argument *args);
Core *desugar_expr(Desugarer *d, const Expr *expr);

// expr.c

// Lowers anything but a name or an application, without its own dictionaries.
Core *desugar_construct(Desugarer *d, const Site *site, const Expr *expr);

// stmts.c

Core *desugar_guarded(Desugarer *d, GuardedExprVec bodies, Failure *failure);
Core *desugar_rhs(Desugarer *d, const Rhs *rhs, Failure *failure);
Core *desugar_do(Desugarer *d, const Expr *expr);
Core *desugar_comprehension(Desugarer *d, const Expr *expr);

// match.c

// A variable for the value that `pat` matches.
CoreVar *pattern_subject(const Pat *pat, const Site *site);
Core *match_clauses(Desugarer *d, const Site *site, CoreVarVec subjects, ClauseVec clauses,
                    Failure *failure);
Core *match_alternatives(Desugarer *d, const Site *site, Core *value, Type *type, ClauseVec alts,
                         Failure *failure);
Core *match_pattern(Desugarer *d, Core *value, const Pat *pat, Body body, Failure *failure);

// bindings.c

Core *desugar_clauses(Desugarer *d, Pos pos, ClauseVec clauses, const char *what);
Core *desugar_function(Desugarer *d, const Binding *binding);
InlinePragma binding_pragma(const Binding *binding);
Core *desugar_block(Desugarer *d, const Block *block, Body body, Failure *failure);
// The value that a pattern binding matches.
Core *desugar_pattern_rhs(Desugarer *d, const Binding *binding);

// lazy_pattern.c

// Adds lazy definitions for the pattern's variables, which must have their CoreVars already.
// Returns a further variable, defined first, that does the match when it is evaluated.
CoreVar *bind_pattern_lazily(Desugarer *d, Core *value, const Pat *pat, CoreBindVec *binds);
Core *match_lazily(Desugarer *d, CoreVar *subject, const Pat *pat, Body body, Failure *failure);
void declare_variable(Entity *entity);

#endif
