// The generation of constraints from bindings, patterns and expressions.
//
// It is bidirectional: an expression is checked against an expected type, which may be an unknown.
// Quantifiers come only from signatures, and are compared as GHC 9.0 compares them, with no deep
// instantiation. See Note [Generate, then solve].
#ifndef KERR_COMPILER_TYPES_CHECKER_H
#define KERR_COMPILER_TYPES_CHECKER_H

#include "compiler/types/instances.h"

// The type arguments at a use, leftmost first.
typedef struct TypeArgument {
    AstType *type;
    const struct TypeArgument *next;
} TypeArgument;

// check.c

typedef void UnitCheck(Checker *checker, void *subject);

// Checks a top-level group, default method or instance. Returns false if that was abandoned.
bool check_unit(Checker *checker, UnitCheck *check, void *subject);

// schemes.c

typedef struct {
    Origin origin;
    const TypeArgument *type_arguments;
    EvidenceVec *evidence; // Receives the dictionaries to pass.
} Use;

// Maps each variable to a new unknown.
Substitution fresh_substitution(const Checker *checker, TypeVec vars);
// Removes the outer quantifiers. Their variables become unknowns, and their contexts wanted.
Type *instantiate(Checker *checker, Type *type, Use use);
// Opens a scope in which the variables are rigid and the context is given. Appends its
// dictionaries. If `is_written_here`, the variables' names stand for the rigid ones from now on.
Substitution open_scope(Checker *checker, TypeVec vars, TypeVec context, bool is_written_here,
                        DictionaryVec *dictionaries);
// Does that for each outer quantifier, and returns the type under them.
Type *skolemise(Checker *checker, Type *type, bool is_written_here, DictionaryVec *dictionaries);
// Notes that a variable or argument has this type, whose representation must not vary.
void require_fixed_representation(Checker *checker, Pos pos, Type *type);

// methods.c

void check_default_method(Checker *checker, void *binding);
void check_instance(Checker *checker, void *instance);

// bindings.c

// A block may open a scope, which the caller ends after the code that it covers.
void check_block(Checker *checker, Block *block);
void check_top_group(Checker *checker, BindingGroup *group);
// Checks a function against a type, which is its own signature if `is_written_here`.
void check_function(Checker *checker, Binding *binding, Type *type, bool is_written_here);
void check_signed_binding(Checker *checker, Binding *binding, bool is_recursive);
bool is_signed_function(const Binding *binding);
TypedBinding *typed_binding(Binding *binding);
// Records that a local variable is bound now. See Note [Closed bindings].
void note_birth(Checker *checker, Entity *variable);

// generalise.c

// A group of bindings whose bodies have been checked in `scope`, which the checker has left.
typedef struct {
    Pos pos;
    Implication *scope;
    int first;          // Its constraints start here.
    bool is_restricted; // Its context may not grow, so constrained unknowns stay as they are.
    bool is_top_level;
    TypeVec types;
    DictionaryVec dictionaries; // Those that each binding takes.
} Generalisation;

// Quantifies the types, in place, over the unknowns of the scope and the constraints on them.
void generalise(Checker *checker, Generalisation *group);

// matches.c

// A pattern may open a scope, which the caller ends after the code that it guards.
void check_pattern(Checker *checker, Pat *pat, Type *type);
// Makes the type a tuple, and returns its components.
TypeVec expect_tuple(Checker *checker, Pos pos, Type *type, int size, bool is_unboxed);
// `name` is that of the function, or NULL for a lambda.
void check_clauses(Checker *checker, ClauseVec clauses, Symbol name, Type *type);
void check_alternatives(Checker *checker, ClauseVec alts, TypeVec parameters, Type *result);
void check_rhs(Checker *checker, Rhs *rhs, Type *type);
void check_guarded(Checker *checker, GuardedExprVec bodies, Type *type);

// expressions.c

// `expected` has no outer quantifier.
void check_expr(Checker *checker, Expr *expr, Type *expected);
// `expected` may have one, which is the expression's own signature if `is_written_here`.
void check_polymorphic(Checker *checker, Expr *expr, Type *expected, bool is_written_here);
// Checks a literal. Returns the evidence that an overloaded one needs, or NULL.
Evidence *check_literal(Checker *checker, const Literal *literal, Pos pos, Type *expected);

typedef enum {
    STMTS_GUARD,
    STMTS_COMPREHENSION,
    STMTS_DO,
} StmtContext;

// `monad` is only for STMTS_DO. Like a pattern, a statement may open a scope.
void check_stmt(Checker *checker, Stmt *stmt, StmtContext context, Type *monad);

// applications.c

// Checks a name, an application, a type application or an expression with a signature.
void check_application(Checker *checker, Expr *expr, Type *expected);
void check_section(Checker *checker, Expr *expr, Type *expected);
// Checks a function that will be applied to `argument`, and returns the type of the result.
Type *check_view(Checker *checker, Expr *view, Type *argument);
// The type of a name that is being used.
Type *used_type(Checker *checker, const Name *name);

// records.c

void check_construction(Checker *checker, Expr *expr, Type *expected);
void check_update(Checker *checker, Expr *expr, Type *expected);

// bundles.c

void check_bundles(Checker *checker, void *unused);

// matchers.c

// The pattern synonym whose matcher this function is, or NULL.
const struct Synonym *synonym_matched_by(const Checker *checker, const Binding *binding);
void infer_matcher(Checker *checker, const struct Synonym *synonym, Type *type);

#endif
