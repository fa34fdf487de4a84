// What the type checker records on the syntax tree, for the desugarer.
//
// Note [Evidence]
// A class constraint becomes a dictionary. Whatever brings one into scope (an overloaded binding,
// an instance, a polymorphic argument, an existential pattern) lists it as a Dictionary, and
// whatever needs one holds an Evidence term that builds it from those in scope. The bindings of
// one inferred group all list the same Dictionary objects, and their uses of each other pass them
// on, so each is a plain `\dictionaries -> body`. Pattern bindings are never overloaded.
//
// Note [Witnesses]
// The dictionary of an implicit parameter, Typeable, KnownNat or KnownSymbol is a value of the
// library's type Witness, which holds the one method. So the library can make one at run time.
// That of an equality or a coercion is an empty tuple of constraints, which nothing looks at.
//
// Note [Refined values]
// Core has no types, and the optimiser takes it that a variable which one branch matches as an Int
// is an Int in the others too. A match on a GADT breaks that. So where a value has its type only by
// a given equality, the desugarer passes it through the library's `refined`, which the optimiser
// cannot see through. A function that one branch returns goes through it too, lest the others be
// given its argument. For other results, it sets CoreProgram.has_refinement.
//
// Note [Checking on demand]
// The user's modules are checked whole. In a library module, a top-level binding, a default method
// or an instance has no annotations until require_binding or require_instance is called for it, so
// a program pays only for the library code that it reaches.
//
// The checker changes the tree in two ways. `f $ x` becomes `f x`, and an application is split in
// two where dictionaries are passed between its arguments.
#ifndef KERR_COMPILER_TYPES_TYPED_H
#define KERR_COMPILER_TYPES_TYPED_H

#include "compiler/core/core.h"
#include "compiler/names/names.h"

typedef struct Type Type;
typedef struct Evidence Evidence;
typedef struct Instance Instance;
typedef VEC(Type *) TypeVec;
typedef VEC(Evidence *) EvidenceVec;

// Checks a program, and reports each mistake. If there is any, the annotations are incomplete.
void check_program(Program *program);

// See Note [Checking on demand]. Calling these again, or on the user's code, does nothing.
void require_binding(Binding *binding);
void require_instance(Instance *instance);

// Checks a rule, in silence. Returns whether it is well typed, and safe to apply without types.
bool check_rule(Module *module, const AstRule *rule);

// The dictionaries to pass to `main`, which has some only if it is overloaded in its monad.
EvidenceVec main_evidence(const Program *program);

// Types. These queries see through synonyms and quantifiers, but not through newtypes.

// The type constructor that is applied, or NULL for a variable. For a function it is (->).
Entity *type_head(Type *type);
// What it is applied to: an unboxed tuple's components, or a function's parameter and result.
TypeVec type_arguments(Type *type);
bool type_is_unboxed_tuple(Type *type);
// Anything overloaded is REP_LAZY. So is an unboxed tuple that a variable, argument or field holds.
Rep type_rep(Type *type);

// The declared or inferred type of a variable, method, field or constructor. Unboxed tuple
// constructors have none: the checker only lets them be written as (# a, b #).
Type *entity_type(Entity *entity);

// The types of a constructor's declared fields.
TypeVec constructor_fields(Entity *constructor);
// How many dictionaries a constructor stores before its fields. A newtype's stores none.
int constructor_dictionary_count(Entity *constructor);
// The constructor of a data type that has only one, looking through newtypes; otherwise NULL.
Entity *type_only_constructor(Type *type);
// What a newtype, applied to all its arguments, holds. NULL for any other type.
Type *type_unwrap_newtype(Type *type);

// False only if no value of the type can be made with this constructor, as with a GADT.
bool constructor_may_have_type(Entity *constructor, Type *type);

// See Note [Witnesses].
bool class_is_witnessed(const Entity *class_entity);
// A dictionary holds this many superclasses, then the methods in the order of Entity.children.
int class_superclass_count(Entity *class_entity);

// Evidence

typedef struct Dictionary {
    Entity *class_entity; // NULL if that is not known.
    void *lowered;        // Belongs to the desugarer.
} Dictionary;

typedef VEC(Dictionary *) DictionaryVec;

typedef enum {
    EVIDENCE_PENDING,    // Never left after checking.
    EVIDENCE_DICTIONARY, // dictionary
    EVIDENCE_INSTANCE,   // instance, applied to args: one for each dictionary of its context
    EVIDENCE_SUPERCLASS, // superclass number `index` of args[0], a dictionary of class `entity`
    EVIDENCE_TUPLE,      // of args, for the tuple of constraints `entity`
    EVIDENCE_FUNCTION,   // \params -> args[0], for a quantified constraint
    EVIDENCE_CALL,       // such a function, args[0], applied to the other args

    // Witnesses. See Note [Witnesses].
    EVIDENCE_VARIABLE,    // An implicit parameter whose value is the variable `entity`.
    EVIDENCE_NO_CALLS,    // The empty call stack.
    EVIDENCE_CALL_SITE,   // The stack args[0], with `call` on top.
    EVIDENCE_NAT,         // KnownNat, for the digits `text`.
    EVIDENCE_SYMBOL,      // KnownSymbol, for `text`.
    EVIDENCE_TYPE_STAR,   // Typeable, for Type.
    EVIDENCE_TYPE_CON,    // Typeable, for `entity` with the hidden arguments `args`.
    EVIDENCE_TYPE_APP,    // Typeable (f a), from args: Typeable f and Typeable a.
    EVIDENCE_TYPE_KIND,   // Typeable k, from args[0]: Typeable (a :: k).
    EVIDENCE_TYPE_NAT,    // Typeable n, from args[0]: KnownNat n.
    EVIDENCE_TYPE_SYMBOL, // Typeable s, from args[0]: KnownSymbol s.
} EvidenceKind;

typedef struct {
    Symbol name;
    Pos pos;
    const Module *module;
} CallSite;

// Terms have no cycles, but may share parts.
struct Evidence {
    EvidenceKind kind;
    int index;
    union {
        Dictionary *dictionary;
        Instance *instance;
        Entity *entity;
        DictionaryVec params;
        Symbol text;
        const CallSite *call;
    };
    EvidenceVec args;
    // If not NULL, the term is recursive, and its args call it by this name.
    Dictionary *self;
};

// Typeable, for the kind of a type constructor, given dictionaries for its hidden arguments.
Evidence *kind_evidence(Entity *con, DictionaryVec *hidden);

// An instance's use of a default that has its own signature: \dictionaries -> default self applied.
typedef struct {
    DictionaryVec dictionaries;
    EvidenceVec applied;
} DefaultUse;

struct Instance {
    Entity *class_entity;
    Module *module;
    Pos pos;
    Entity *type_entity; // The head of its last argument, or NULL. Good for naming it.
    void *lowered;       // Belongs to the desugarer.

    // require_instance fills these. The context is in scope in all the others.
    DictionaryVec context;
    EvidenceVec superclasses;
    // By Entity.index. NULL where the instance has no binding: then use the default (the method's
    // Entity.binding) on this instance's own dictionary, or fail at run time if there is none.
    Binding **methods;
    DefaultUse **default_uses; // By Entity.index. NULL for a default with the method's own type.
    // If not NULL, this is newtype deriving or `via`: take every method from that dictionary.
    Evidence *representation;

    struct InstanceRule *rule; // Belongs to the checker.
};

// Annotations. Every expression, pattern, statement and binding has one, except the EXPR_CON at
// the base of an EXPR_RECORD. The slots of declarations and groups stay NULL.

// An expression means `\abstracted -> (node applied)`. So a use of a method has its class's
// dictionary first in `applied`, and an existential constructor has those that it stores. On an
// EXPR_RECORD, `applied` goes to the constructor, before the fields. EXPR_TYPE_APP and
// EXPR_SIGNATURE nodes mean just their inner expression.
//
// Functions that never return may be used at unlifted types. So may a few primitives, when applied
// to all their arguments: the result of "seq", "pseq" or "run_io", "one_shot", unsafeCoerce#, and
// the first argument of "touch" and of those that make weak pointers.
typedef struct TypedExpr {
    Type *type; // Of `node applied`.
    DictionaryVec abstracted;
    EvidenceVec applied;
    // Num for a boxed integer literal or EXPR_NEGATE, Fractional for a boxed fraction, Enum for
    // EXPR_RANGE, and Monad for an EXPR_DO with a statement other than `let` before its last.
    Evidence *evidence;
    // These belong to the checker.
    struct Implication *scope;
    Type *expected;
} TypedExpr;

typedef struct TypedPat {
    Type *type;
    DictionaryVec dictionaries; // PAT_CON, PAT_RECORD: those that the constructor stores.
    Evidence *number;           // Boxed numeric literal: Num or Fractional. PAT_N_PLUS_K: Num.
    Evidence *comparison;       // Boxed numeric literal: Eq. PAT_N_PLUS_K: Ord.
    // On a parameter of a function's first clause: dictionaries that the function takes just
    // before it, as in `Int -> forall a. Show a => a -> String`.
    DictionaryVec preceding;
    struct Implication *scope, *inner_scope; // These belong to the checker.
} TypedPat;

// See Note [Refined values]. The first is for an EXPR_VAR, and the others for a pattern that tests.
bool is_refined_use(const Expr *use);
bool is_refined_pattern(const Pat *pat);
// Whether only a given equality makes the expression a function, or a newtype that may wrap one.
bool is_refined_function(const Expr *expr);
// Whether matching it brings equalities into scope.
bool pattern_refines(const Pat *pat);

typedef struct TypedStmt {
    Evidence
        *fail; // MonadFail, exactly when a STMT_BIND of a do block has a pattern that can fail.
} TypedStmt;

// A binding means `\dictionaries -> \patterns -> body`. For a method these are the dictionaries
// of its own signature, not those of the class or instance.
typedef struct TypedBinding {
    DictionaryVec dictionaries;
    // A default method also takes its class's dictionary, first: `\self -> \dictionaries -> ...`.
    Dictionary *self;
    // It binds an unlifted variable or matches an unlifted value, so it must be evaluated before
    // the body. Such a binding is local and not recursive.
    bool is_unlifted;

    Module *postponed; // Belongs to the checker.
} TypedBinding;

#endif
