// The syntax tree of one Haskell module.
//
// The parser builds it and later passes annotate it in place. Name resolution
// fills every `entity`, replaces each *_CHAIN node and fills binding groups.
// The type checker fills every `typed` slot. Nodes come zeroed from the arena,
// and no node is shared between two parents.
//
// Special syntax is spelled as a Name: "()", "[]", ":", "->", "(,)", "(,,)",
// and "(#,#)" or "(#_#)" for the unboxed pair and single.
#ifndef KERR_COMPILER_SYNTAX_AST_H
#define KERR_COMPILER_SYNTAX_AST_H

#include <stdbool.h>
#include <stdint.h>

#include "compiler/base/diag.h"
#include "compiler/base/phase.h"
#include "compiler/base/symbol.h"
#include "compiler/base/vec.h"
#include "compiler/syntax/extension.h"

struct Entity;
struct TypedBinding;
struct TypedDecl;
struct TypedExpr;
struct TypedGroup;
struct TypedPat;
struct TypedStmt;

typedef struct AstType AstType;
typedef struct Binding Binding;
typedef struct Decl Decl;
typedef struct Expr Expr;
typedef struct Pat Pat;
typedef struct Stmt Stmt;

typedef VEC(AstType *) AstTypeVec;
typedef VEC(Binding *) BindingVec;
typedef VEC(Decl *) DeclVec;
typedef VEC(Expr *) ExprVec;
typedef VEC(Pat *) PatVec;
typedef VEC(Stmt *) StmtVec;

// Names and literals

typedef struct Name {
    Pos pos;
    Symbol qualifier; // "Data.Map" in Data.Map.empty, or NULL
    Symbol text;
    struct Entity *entity;
    bool is_made_up; // a binder that was not written as one, so no warning is about it
} Name;
typedef VEC(Name) NameVec;

// Whether it is the name of an implicit parameter, such as ?width.
bool symbol_is_implicit(Symbol name);

typedef enum {
    LITERAL_INTEGER,
    LITERAL_FRACTION,
    LITERAL_CHAR,
    LITERAL_STRING
} AstLiteralKind;

typedef struct Literal {
    AstLiteralKind kind;
    // Trailing hashes: 1# Int#, 1## Word#, 1.0# Float#, 1.0## Double#,
    // 'c'# Char#, "s"# Addr#.
    int hashes;
    // A number is (negative ? -1 : 1) * digits * 10^exponent. Only patterns and
    // unboxed literals are negative, and only fractions have an exponent.
    bool negative;
    const char *digits; // decimal, whatever the radix in the source
    int exponent;
    uint32_t character;
    const uint32_t *chars; // a string's code points
    int length;
} Literal;

// Types and kinds. A context is a vector of class applications.

typedef struct TypeBinder {
    Name name;
    AstType *kind;    // or NULL
    bool is_inferred; // {a}: a type application skips it
} TypeBinder;
typedef VEC(TypeBinder) TypeBinderVec;

typedef enum {
    AST_TYPE_VAR,           // name
    AST_TYPE_CON,           // name: a type, a class or a promoted constructor
    AST_TYPE_APP,           // left right
    AST_TYPE_FUN,           // left -> right
    AST_TYPE_LIST,          // [left]
    AST_TYPE_TUPLE,         // (items), two or more
    AST_TYPE_UNBOXED_TUPLE, // (# items #), one or more
    AST_TYPE_FORALL,        // forall binders. context => left
    AST_TYPE_KINDED,        // (left :: right)
    AST_TYPE_STAR,          // the kind `*`
    AST_TYPE_WILDCARD,      // _
    AST_TYPE_LITERAL,       // literal: a whole number or a string
    AST_TYPE_KIND_APP,      // left @right
    AST_TYPE_IMPLICIT,      // ?name :: left
    AST_TYPE_CHAIN,         // items: operands with operators between, to become AST_TYPE_APP
} AstTypeKind;

struct AstType {
    AstTypeKind kind;
    Pos pos;
    Name name;
    AstType *left, *right;
    AstTypeVec items;
    Literal *literal;
    bool is_sum;          // (# a | b #): see Note [Unboxed sums] in names/overloaded.c
    bool is_ticked;       // 'Name, which can only be a constructor
    bool explicit_forall; // false for a bare `context => type`
    bool is_visible;      // forall binders -> left
    bool is_partial;      // on the root of a signature with wildcards; name resolution sets it
    TypeBinderVec binders;
    AstTypeVec context;
    // On the root of a signature: the variables that are quantified without
    // being written, in order of appearance. Name resolution fills it.
    TypeBinderVec implicit;
};

// Patterns

typedef struct FieldPat {
    Name field;
    Pat *pat; // a pun C{x} is parsed as C{x = x}
} FieldPat;
typedef VEC(FieldPat) FieldPatVec;

typedef enum {
    PAT_WILDCARD,
    PAT_VAR,           // name
    PAT_LITERAL,       // literal
    PAT_CON,           // name items
    PAT_RECORD,        // name { fields, .. }
    PAT_TUPLE,         // (items), two or more
    PAT_UNBOXED_TUPLE, // (# items #)
    PAT_LIST,          // [items], one or more
    PAT_AS,            // name@inner
    PAT_LAZY,          // ~inner
    PAT_BANG,          // !inner
    PAT_SIGNATURE,     // inner :: signature
    PAT_N_PLUS_K,      // name + literal, in Haskell 98
    PAT_VIEW,          // view -> inner
    PAT_CHAIN,         // items[0] operators[0] items[1] ..., to become PAT_CON
} PatKind;

struct Pat {
    PatKind kind;
    Pos pos;
    Name name;
    Literal *literal;
    Pat *inner;
    PatVec items;
    NameVec operators;
    FieldPatVec fields;
    bool wildcard; // C{..}: name resolution adds the remaining fields
    AstType *signature;
    // A PAT_VIEW that stands for another form keeps a sign of it: the `name` of a pattern synonym,
    // the `literal` of an overloaded string, or `is_overloaded_list`.
    Expr *view;
    bool is_overloaded_list;
    bool is_sum; // of a PAT_UNBOXED_TUPLE that was written (# p | #)
    struct TypedPat *typed;
};

// Bindings and right-hand sides

// Bindings that depend on each other.
typedef struct BindingGroup {
    BindingVec bindings;
    /* Uses of variables that have signatures do not tie bindings into a group, so a
     * cycle may span several adjacent groups. All of them are `recursive`, and all
     * but the last are `continued`. Nothing else refers to a later group. */
    bool recursive;
    bool continued;
    struct TypedGroup *typed;
} BindingGroup;
typedef VEC(BindingGroup *) BindingGroupVec;

// The declarations of a module, let, where, class or instance.
typedef struct Block {
    DeclVec decls;
    // Its bindings again, dependencies first. Name resolution fills it.
    BindingGroupVec groups;
} Block;

typedef struct GuardedExpr {
    Pos pos;
    StmtVec guards; // empty for a plain `= body`
    Expr *body;
} GuardedExpr;
typedef VEC(GuardedExpr) GuardedExprVec;

typedef struct Rhs {
    GuardedExprVec bodies;
    Block *where; // or NULL
} Rhs;

// A function's equation, a case alternative (one pattern) or a lambda.
typedef struct Clause {
    Pos pos;
    PatVec pats;
    Rhs rhs;
} Clause;
typedef VEC(Clause *) ClauseVec;

typedef enum {
    AST_INLINE_DEFAULT,
    AST_INLINE_ALWAYS,
    AST_INLINE_NEVER
} AstInline;

typedef enum {
    // Adjacent equations for `name`, all with as many patterns. `x = e` is one
    // clause with no patterns.
    BINDING_FUNCTION,
    BINDING_PATTERN, // pat rhs
} BindingKind;

struct Binding {
    BindingKind kind;
    Pos pos;
    Name name;
    ClauseVec clauses;
    Pat *pat;
    Rhs rhs;
    AstInline inline_pragma; // the parser copies it from the same block
    HeldUntil held_until;    // likewise
    /* Name resolution fills these two. */
    NameVec variables;                 /* all that it binds */
    AstType *signature;                /* of a function, also in an instance; or NULL */
    AstType *partial;                  /* a signature with wildcards, which only guides inference */
    bool strict;                       // `!x = e`, which is a BINDING_FUNCTION
    const struct CEntity *exported_as; // for the binding that a foreign export becomes
    struct TypedBinding *typed;
};

typedef enum {
    STMT_BIND, // pat <- expr
    STMT_LET,  // let block
    STMT_EXPR, // an action in do; a condition in guards and comprehensions
    STMT_REC,  // rec stmts; name resolution replaces it
} StmtKind;

struct Stmt {
    StmtKind kind;
    Pos pos;
    Pat *pat;
    Expr *expr;
    Block *block;
    StmtVec stmts;
    struct TypedStmt *typed;
};

// Expressions

typedef struct FieldExpr {
    Name field;
    Expr *value; // a pun C{x} is parsed as C{x = x}
} FieldExpr;
typedef VEC(FieldExpr) FieldExprVec;

// One element of an infix expression, in source order.
typedef struct ChainItem {
    enum {
        CHAIN_OPERAND,
        CHAIN_OPERATOR,
        CHAIN_NEGATE
    } kind;
    Pos pos;
    Expr *expr; // an operator is an EXPR_VAR or EXPR_CON; NULL for negation
} ChainItem;
typedef VEC(ChainItem) ChainItemVec;

typedef enum {
    QUOTE_UNTYPED,    // [| expr |], or [d| |], [t| |] or [p| |] with no expr
    QUOTE_TYPED,      // [|| expr ||]
    QUOTE_SPLICE,     // $expr or $$expr, inside a quote
    QUOTE_VALUE_NAME, // 'expr
    QUOTE_TYPE_NAME,  // ''expr
} QuoteKind;

// Each kind names the member of Expr that it uses.
typedef enum {
    EXPR_VAR,           // name
    EXPR_CON,           // name
    EXPR_LITERAL,       // literal
    EXPR_APP,           // app
    EXPR_TYPE_APP,      // annotated: expr @type
    EXPR_SIGNATURE,     // annotated: expr :: type
    EXPR_CHAIN,         // chain, to become EXPR_APP and EXPR_NEGATE
    EXPR_NEGATE,        // operand
    EXPR_LEFT_SECTION,  // section: (operand op), to become EXPR_APP
    EXPR_RIGHT_SECTION, // section: (op operand)
    EXPR_LAMBDA,        // lambda
    EXPR_LAMBDA_CASE,   // match, with no scrutinee
    EXPR_CASE,          // match, perhaps with no alternatives
    EXPR_LET,           // let
    EXPR_IF,            // branch
    EXPR_MULTI_IF,      // guarded
    EXPR_DO,            // stmts; the last is a STMT_EXPR
    EXPR_COMPREHENSION, // comprehension
    EXPR_TUPLE,         // items, two or more; the parser turns (,x) into a lambda
    EXPR_UNBOXED_TUPLE, // items
    EXPR_LIST,          // items, one or more
    EXPR_RANGE,         // range
    EXPR_RECORD,        // record: base is an EXPR_CON
    EXPR_UPDATE,        // record
    EXPR_HOLE,          // hole: `_`, or `_name` with no such variable in scope
    // Name resolution replaces these four.
    EXPR_MDO,      // stmts
    EXPR_PARALLEL, // parallel: a comprehension with several branches
    EXPR_SUM,      // sum: (# | expr | #)
    EXPR_QUOTE,    // quote
    // Pattern syntax met before the parser knows that it reads a pattern.
    // It never leaves the parser.
    EXPR_PATTERN, // pat
} ExprKind;

struct Expr {
    ExprKind kind;
    Pos pos;
    bool parenthesised;
    struct TypedExpr *typed;
    union {
        Name name;
        Literal *literal;
        Expr *operand;
        Clause *lambda;
        Pat *pat;
        ChainItemVec chain;
        GuardedExprVec guarded;
        StmtVec stmts;
        ExprVec items;
        struct {
            Expr *function;
            ExprVec args; // one or more
        } app;
        struct {
            Expr *expr;
            AstType *type;
        } annotated;
        struct {
            Name name;
            NameVec visible; // the locals in scope, innermost first
        } hole;
        struct {
            Expr *op, *operand;
        } section;
        struct {
            Expr *scrutinee;
            ClauseVec alts;
        } match;
        struct {
            Block *block;
            Expr *body;
        } let;
        struct {
            Expr *condition, *then, *otherwise;
        } branch;
        struct {
            Expr *element;
            StmtVec stmts;
        } comprehension;
        struct {
            Expr *element;
            VEC(StmtVec) branches;
        } parallel;
        struct {
            Expr *expr;
            int index, count;
        } sum;
        struct {
            QuoteKind kind;
            char sort; // 'e', 'd', 't' or 'p'
            Expr *expr;
        } quote;
        struct {
            Expr *from, *then, *to; // then and to may be NULL
        } range;
        struct {
            Expr *base;
            FieldExprVec fields;
            bool wildcard; // C{..}: name resolution adds the remaining fields
        } record;
    };
};

// Declarations

typedef enum {
    ASSOC_LEFT,
    ASSOC_RIGHT,
    ASSOC_NONE
} Associativity;

typedef struct Fixity {
    Associativity associativity;
    int precedence;
} Fixity;

typedef enum {
    PACKING_UNSTATED,
    PACKING_UNPACK,
    PACKING_NOUNPACK
} Packing;

typedef struct ConField {
    Name name; // text is NULL unless the constructor is a record
    AstType *type;
    bool strict;    // by `!`, or by StrictData
    bool is_marked; // written with `!` or `~`
    Packing packing;
} ConField;
typedef VEC(ConField) ConFieldVec;

typedef struct ConDecl {
    Name name;
    TypeBinderVec existentials; // written after forall
    TypeBinderVec implicit;     // its other variables; name resolution fills it
    AstTypeVec context;
    ConFieldVec fields;
    // In GADT syntax, the type that it makes. The declaration's parameters are then not in scope.
    AstType *result;
    bool is_record;
    bool is_infix;
} ConDecl;
typedef VEC(ConDecl *) ConDeclVec;

typedef enum {
    DERIVE_DEFAULT,
    DERIVE_STOCK,
    DERIVE_NEWTYPE,
    DERIVE_ANYCLASS,
    DERIVE_VIA
} DeriveStrategy;

typedef struct Deriving {
    AstType *class_type; // Eq, or MonadState Int
    DeriveStrategy strategy;
    AstType *via; // for DERIVE_VIA; its variables are in class_type->implicit
} Deriving;
typedef VEC(Deriving) DerivingVec;

// In the declarations below, `implicit` lists the variables that are bound without being written
// as binders, such as the `k` of `(a :: k)`. Name resolution fills it.

typedef struct DataDecl {
    bool is_newtype;
    AstTypeVec context;
    Name name;
    TypeBinderVec params;
    TypeBinderVec implicit;
    // For an instance of a data family, the family applied to types. `params` is then what follows
    // forall, and `name` stands for an entity that is in no scope, whose parent is the family.
    AstType *instance_head;
    AstType *kind; // data T :: kind, or NULL
    ConDeclVec constructors;
    DerivingVec deriving;
} DataDecl;

typedef struct SynonymDecl {
    Name name;
    TypeBinderVec params;
    TypeBinderVec implicit;
    AstType *type;
} SynonymDecl;

// forall binders. left = right
typedef struct FamilyEquation {
    Pos pos;
    TypeBinderVec binders;
    TypeBinderVec implicit;
    AstType *left, *right;
} FamilyEquation;
typedef VEC(FamilyEquation *) FamilyEquationVec;

typedef struct FamilyDecl {
    bool is_data;
    bool is_closed;
    Name name;
    TypeBinderVec params; // those that name a parameter of the enclosing class share its entity
    TypeBinderVec implicit;
    AstType *kind;     // of the result, or NULL
    Name result;       // F a = result | result -> injective; its text may be NULL
    NameVec injective; // the variables that the result determines
    FamilyEquationVec equations;
    FamilyEquation *default_equation; // of an associated type; name resolution fills it
} FamilyDecl;

typedef struct FunctionalDependency {
    NameVec from, to;
} FunctionalDependency;
typedef VEC(FunctionalDependency) FunctionalDependencyVec;

typedef struct ClassDecl {
    AstTypeVec context;
    Name name;
    TypeBinderVec params;
    TypeBinderVec implicit;
    FunctionalDependencyVec dependencies;
    Block *body;                // never NULL
    DeclVec associated;         // DECL_FAMILY, and DECL_EQUATION for a default
    DeclVec default_signatures; // DECL_SIGNATURE
    const char *minimal;        // the text of its MINIMAL pragma, or NULL
} ClassDecl;

typedef struct InstanceDecl {
    TypeBinderVec binders; // written after forall
    TypeBinderVec implicit;
    bool explicit_forall;
    AstTypeVec context;
    AstType *head;           // the class applied to types
    Name class_name;         // name resolution fills it
    Block *body;             // never NULL
    DeclVec associated;      // DECL_EQUATION and DECL_DATA
    DeriveStrategy strategy; // for DECL_DERIVING
    AstType *via;            // for DERIVE_VIA
    bool overlaps;           // it has an OVERLAPPING pragma or one of that family
    bool is_incoherent;
} InstanceDecl;

typedef struct ForeignDecl {
    const char *entity;      // of a primitive: "FLAGS name"
    const struct CEntity *c; // NULL for a primitive
    Name name;
    AstType *type;
} ForeignDecl;

// Each kind names the member of Decl that it uses.
typedef enum {
    DECL_BINDING,   // binding
    DECL_SIGNATURE, // signature; `f, g :: t` is parsed as two declarations
    DECL_FIXITY,    // fixity
    DECL_DATA,      // data
    DECL_SYNONYM,   // synonym
    DECL_CLASS,     // class_decl
    DECL_INSTANCE,  // instance
    DECL_DERIVING,  // instance, with an empty body
    DECL_DEFAULT,   // defaults
    DECL_FOREIGN,   // foreign: an import; an export is a binding
    DECL_FAMILY,    // family
    DECL_EQUATION,  // equation: type instance
    DECL_KIND,      // signature: type T :: kind
    DECL_ROLES,     // roles
} DeclKind;

struct Decl {
    DeclKind kind;
    Pos pos;
    struct TypedDecl *typed;
    union {
        Binding *binding;
        struct {
            Name name;
            AstType *type;
        } signature;
        struct {
            NameVec names;
            Fixity fixity;
        } fixity;
        struct {
            Name name;
            NameVec roles; // nominal, representational, phantom or _
        } roles;
        FamilyDecl *family;
        FamilyEquation *equation;
        DataDecl *data;
        SynonymDecl *synonym;
        ClassDecl *class_decl;
        InstanceDecl *instance;
        AstTypeVec defaults;
        ForeignDecl *foreign;
    };
};

// pattern name params = pat, or pattern name params <- pat where clauses
typedef struct PatternSynonym {
    Name name;
    NameVec params;
    bool is_record;
    bool is_reversible; // by `=`
    Pat *pat;
    ClauseVec clauses;
} PatternSynonym;

typedef struct SynonymSignature {
    Name name;
    AstType *type;
} SynonymSignature;

// Modules

typedef enum {
    ITEM_VALUE,  // f, (+) or pattern P
    ITEM_TYPE,   // T, T(..) or T(A, b); also a class, or a hidden constructor
    ITEM_MODULE, // module M, with M in name.text
} ItemKind;

// An entry in an import or export list.
typedef struct Item {
    ItemKind kind;
    Name name;
    bool all_children;
    NameVec children;
} Item;
typedef VEC(Item) ItemVec;

typedef struct Import {
    Pos pos; // of the module's name
    Symbol module;
    Symbol alias;     // or NULL
    Symbol package;   // or NULL
    bool is_source;   // {-# SOURCE #-}
    bool is_implicit; // the Prelude, added by the loader
    bool qualified;
    bool has_items;
    bool hiding;
    ItemVec items;
} Import;
typedef VEC(Import *) ImportVec;

// `forall x y. left = right`, as two functions that are in no scope. See Note [Rules].
typedef struct AstRule {
    Binding *whole; // rule _ x y = [left, right]
    Binding *left;  // rule _ x y = [left], with no types on the variables
    int first_phase, last_phase;
    struct Entity *head; // of the left side. Name resolution fills it, unless there is a mistake.
} AstRule;
typedef VEC(AstRule *) AstRuleVec;

typedef struct AstModule {
    Pos pos;
    // With no header the module is `module Main (main)`.
    bool has_header;
    Symbol name;
    ExtensionSet extensions;
    bool has_exports;
    ItemVec exports;
    ImportVec imports; // as written: the Prelude is not added
    Block *body;
    VEC(PatternSynonym *) synonyms;
    VEC(SynonymSignature) synonym_signatures;
    VEC(NameVec) complete_sets; // from COMPLETE pragmas
    AstRuleVec rules;

    // What is missing, after mistakes that have been reported.
    VEC(Symbol) doubtful; // names that a dropped declaration may have defined
    bool has_lost_instances;
    bool is_unusable; // too much is missing for later passes to judge the rest
} AstModule;

#endif
