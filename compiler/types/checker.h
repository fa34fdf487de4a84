// The state of type inference, and the functions that its files share.
//
// Checking is bidirectional: an expression is checked against an expected type, which may be an
// unknown. Quantifiers come only from signatures, and are compared as GHC 9.0 compares them, with
// no deep instantiation. Each use of an overloaded name leaves a Wanted constraint. Those are
// solved when a binding is generalised or a top-level one ends, and defaulted when the module ends.
#ifndef KERR_COMPILER_TYPES_CHECKER_H
#define KERR_COMPILER_TYPES_CHECKER_H

#include "compiler/base/arena.h"
#include "compiler/types/declared.h"

// A constraint that holds, in a list of all those in scope.
typedef struct Given {
    Entity *class_entity;
    Type *predicate;
    Evidence *evidence;
    const struct Given *next;
} Given;

// Code that opens a scope copies this first, and puts it back at the end. See Note [Levels].
typedef struct {
    int level;
    const Given *givens;
} Scope;

// What needs a constraint, for messages: a name, or else a phrase such as "this literal".
typedef struct {
    Pos pos;
    Symbol name;
    const char *phrase;
} Origin;

// A constraint to prove. It keeps its own givens, so it can be solved after their scope ends.
typedef struct Wanted {
    Type *predicate;
    Evidence *evidence;
    const Given *givens;
    Origin origin;
    const struct Wanted *whole; // The constraint whose instance needs it, or NULL.
    int depth;                  // The length of that chain.
    int size; // If it has a `whole`: the size of its predicate, for a quick comparison.
} Wanted;

typedef VEC(Wanted *) WantedVec;

// There is one for each module.
typedef struct Checker {
    Module *module;
    int order; // Its place in the program. It sees the instances of modules up to there.
    Scope scope;
    WantedVec wanted; // A stack: each binding works on those added since it began.
    const AstTypeVec *default_declaration;
    InstanceVec instances;
    int unlifted_variables; // How many the patterns so far have bound.
    bool is_finishing;      // No more code is coming that could solve an unknown.
    Entity *apply_operator; // ($)
    Entity *typeable;
} Checker;

enum {
    MAX_INSTANCE_DEPTH = 200,
    MAX_IMPROVEMENT_PASSES = 200,
};

// An instance as the solver sees it: forall vars. context => head.
typedef struct InstanceRule {
    Checker *checker;
    const InstanceDecl *decl; // NULL if it comes from a deriving clause.
    const Deriving *clause;
    Entity *data;            // NULL unless it is derived.
    DeriveStrategy strategy; // Once a derived instance has its head, never DERIVE_DEFAULT.
    bool may_overlap;
    bool has_context;
    bool is_checked;
    TypeVec vars;
    TypeVec context;
    Type *head; // NULL until instance_rule is called.
} InstanceRule;

// The type arguments at a use, leftmost first.
typedef struct TypeArgument {
    AstType *type;
    const struct TypeArgument *next;
} TypeArgument;

static inline bool has_extension(const Checker *checker, Extension extension) {
    return extension_on(checker->module->ast->extensions, extension);
}

// unify.c

Type *fresh_type(const Checker *checker, Sort sort);
void unify(Pos pos, Type *expected, Type *found);
// Makes the type fit the sort, or reports that `what` cannot have such a type.
void require_sort(Pos pos, Type *type, Sort sort, const char *what);
// Makes the type a function if it can be one.
bool expect_function(const Checker *checker, Type *type, Type **parameter, Type **result);
// Makes the type a tuple, and returns its components.
TypeVec expect_tuple(const Checker *checker, Pos pos, Type *type, int size, bool is_unboxed);
void lower_levels(Type *type, int level);

// schemes.c

typedef struct {
    Origin origin;
    const TypeArgument *type_arguments;
    EvidenceVec *evidence; // Receives the dictionaries to pass.
} Use;

// Removes the outer quantifiers. Their variables become unknowns, and their contexts wanted.
Type *instantiate(Checker *checker, Type *type, Use use);
// Opens a scope in which the variables are rigid and the context is given. Appends its
// dictionaries. If `is_written_here`, the variables' names stand for the rigid ones from now on.
Substitution open_scope(Checker *checker, TypeVec vars, TypeVec context, bool is_written_here,
                        DictionaryVec *dictionaries);
// Does that for each outer quantifier, and returns the type under them.
Type *skolemise(Checker *checker, Type *type, bool is_written_here, DictionaryVec *dictionaries);
// Rejects a signature with a constraint that no use could ever decide.
void check_unambiguous(Entity *entity, Pos pos);

// solve.c

Evidence *want(Checker *checker, Type *predicate, Origin origin);
// Wants a builtin class of one parameter.
Evidence *want_class(Checker *checker, const char *name, Type *type, Origin origin);
// Adds a dictionary for each predicate, and what their superclasses imply, to `givens`.
const Given *add_givens(const Given *givens, TypeVec predicates, DictionaryVec *dictionaries);
Evidence *find_given(const Given *givens, Type *predicate);
// Drops the predicates that others imply.
TypeVec minimal_context(TypeVec predicates);
// Solves what it can of the constraints from `first` on, and leaves the rest there.
void solve_wanted(Checker *checker, int first);

// defaults.c

// Solves every constraint, by defaulting if need be, or reports one that cannot be.
void solve_all(Checker *checker);
void check_default_declaration(Checker *checker, Decl *decl);
_Noreturn void report_unsolved(const Checker *checker, const Wanted *wanted);

// lookup.c

void register_instances(Checker *checker, Decl *decl);
// The rule, with its head. Its context may be missing: use instance_context.
InstanceRule *instance_rule(Instance *instance);
TypeVec instance_context(Instance *instance);
// The instances that the module sees and whose heads may unify with the predicate.
InstanceVec candidate_instances(const Checker *checker, Type *predicate);
// The one instance that fits, now and whatever the unknowns turn out to be; or NULL.
Instance *find_instance(const Checker *checker, Type *predicate, Substitution *substitution);
// Rejects an instance that clashes with an earlier one.
void check_instance_is_new(Instance *instance);

// deriving.c

// Makes the head of an instance from a deriving clause.
void derive_head(Instance *instance);
// Decides how a derived instance gets its methods, once it has its head.
void derive_strategy(Instance *instance);
// Infers the contexts of all the module's deriving clauses.
void derive_contexts(Checker *checker);
// For stock deriving: the types that must have the class too.
TypeVec derive_field_types(const Instance *instance);
// For newtype deriving: the same predicate about the representation, or NULL if there is none.
Type *derive_representation(const InstanceRule *rule);

// instances.c

void check_default_method(Checker *checker, Binding *binding);
void check_instance(Instance *instance);

// bindings.c

void check_block(Checker *checker, Block *block);
void check_group(Checker *checker, BindingGroup *group);
// Checks a function against a type, which is its own signature if `is_written_here`.
void check_function(Checker *checker, Binding *binding, Type *type, bool is_written_here);
void check_signed_binding(Checker *checker, Binding *binding, bool is_recursive);
bool is_signed_function(const Binding *binding);
TypedBinding *typed_binding(Binding *binding);

// generalise.c

// Quantifies the types of an inferred group, in place, over the unknowns above the current level
// and the constraints on them from `first` on. Returns the dictionaries that each binding takes.
// Under the monomorphism restriction, constrained unknowns stay as they are.
DictionaryVec generalise(Checker *checker, Pos pos, TypeVec types, int first, bool is_restricted);

// matches.c

// A pattern may open a scope, which the caller ends after the code that it guards.
void check_pattern(Checker *checker, Pat *pat, Type *type);
// A pattern that is matched lazily, so cannot open a scope.
void check_closed_pattern(Checker *checker, Pat *pat, Type *type);
bool pattern_can_fail(const Pat *pat);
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
// The type of a name that is being used.
Type *used_type(const Name *name);

// records.c

void check_construction(Checker *checker, Expr *expr, Type *expected);
void check_update(Checker *checker, Expr *expr, Type *expected);

#endif
