/* The parts of name resolution, which call each other as the grammar does. */
#ifndef KERR_COMPILER_NAMES_RESOLVE_H
#define KERR_COMPILER_NAMES_RESOLVE_H

#include "compiler/names/scope.h"
#include "compiler/syntax/tree.h"

typedef VEC(Name *) BinderVec;

/* resolve_module.c */

/* Defines what the module defines, which needs none of its imports. `wired` is NULL for that
 * module itself. */
void define_module(Module *module, const Module *wired, LibraryProbe probe);
/* Resolves a defined module, whose imports are resolved. */
void resolve_module(Module *module);
/* Fills in a use of a name, or reports that this `noun` is not in scope. */
Entity *resolve_name(Scope *scope, Namespace space, Name *name, const char *noun);
_Noreturn void report_unknown(Scope *scope, Namespace space, const Name *name, const char *noun);
/* Records the use of a name that has its entity. It gives up if that is broken. */
void note_use(Scope *scope, Name *name);
void check_tuple_size(int size, Pos pos);

/* imports.c */

void add_import(Scope *scope, const Import *import, const Module *module);
void resolve_exports(Scope *scope);

/* resolve_decl.c */

/* Defines all that a top-level declaration other than a binding defines. */
void define_declaration(Scope *scope, Decl *decl);
void resolve_declaration(Scope *scope, Decl *decl);

/* resolve_family.c. `class_entity` is that of the enclosing class or instance, or NULL. */

void resolve_family(Scope *scope, FamilyDecl *family);
/* Returns the family. */
Entity *resolve_equation(Scope *scope, FamilyEquation *equation, const Entity *class_entity);
void resolve_instance_head(Scope *scope, DataDecl *data, const Entity *class_entity);
/* Attaches a kind signature or role annotation to its type. */
void resolve_type_annotation(Scope *scope, Decl *decl);

/* resolve_block.c */

typedef struct BlockResolver {
    Scope *scope;
    Block *block;
    bool top_level;
    int mark; /* where the block's locals start */
    struct BindingGraph *graph;
} BlockResolver;

/* Binds a let or where block, until the caller leaves the scope. */
void resolve_local_block(Scope *scope, Block *block);
/* The top level goes in steps: its functions are defined, then its pattern bindings, and then
 * its signatures and right-hand sides are resolved. */
BlockResolver start_top_block(Scope *scope, Block *block);
void define_top_patterns(const BlockResolver *resolver);
void finish_block(const BlockResolver *resolver);
/* The variables of an unresolved block. */
void collect_block_binders(Scope *scope, const Block *block, BinderVec *binders);
void resolve_binding(Scope *scope, Binding *binding);
/* Resolves `name`, from a fixity declaration, to `entity`. */
void declare_fixity(Name *name, Entity *entity, Fixity fixity);

/* resolve_expr.c */

void resolve_expr(Scope *scope, Expr *expr);
void resolve_rhs(Scope *scope, Rhs *rhs);
void resolve_clauses(Scope *scope, ClauseVec clauses);
/* What stands for an expression that had a mistake. See Note [After a mistake]. */
Expr *placeholder(const Scope *scope, Pos pos);
bool is_placeholder(const Expr *expr);
Rhs placeholder_rhs(const Scope *scope, Pos pos);

/* resolve_rules.c */

void resolve_rules(Scope *scope);

/* resolve_stmt.c */

/* Resolves a statement, and leaves its variables in scope. */
void resolve_stmt(Scope *scope, Stmt *stmt);
/* Resolves statements, then `result` (which may be NULL) with their variables in scope. */
void resolve_stmts(Scope *scope, StmtVec stmts, Expr *result);
void resolve_do(Scope *scope, Expr *expr);
void resolve_comprehension(Scope *scope, Expr *expr);
void resolve_parallel(Scope *scope, Expr *expr);

/* overloaded.c */

/* What a library module exports, whether or not it is imported. */
Entity *library_entity(const Scope *scope, const char *module, const char *name, Pos pos);
Expr *library_call(const Scope *scope, const char *module, const char *name, Pos pos, ExprVec args);
Expr *expr_of_entity(Entity *entity, Pos pos);
/* Each applies OverloadedStrings and OverloadedLists to a node whose parts are resolved. */
void overload_expr(const Scope *scope, Expr *expr);
void overload_pat(const Scope *scope, Pat *pat);
void resolve_label(const Scope *scope, Expr *expr);
void resolve_sum(Scope *scope, Expr *expr);
void resolve_quote(Scope *scope, Expr *expr);

/* resolve_pat.c */

/* What the block of a pattern binding has still to define and to resolve. */
typedef struct LetPattern {
    BinderVec binders;
    PatVec views;
} LetPattern;

LetPattern resolve_let_pattern(Scope *scope, Pat *pat);
void resolve_view(Scope *scope, Pat *pat);
/* The variables of an unresolved pattern. */
void collect_pattern_binders(Scope *scope, Pat *pat, BinderVec *binders);
/* Resolves patterns that bind together, and binds their variables. */
void bind_patterns(Scope *scope, Pat **pats, int count);

/* records.c. Each resolves the labels and expands `..`, but leaves the fields' contents.
 * For a pattern synonym, the node becomes something other than a record: see synonyms.h. */

void resolve_pattern_fields(Scope *scope, Pat *pat);
void resolve_construction_fields(Scope *scope, Expr *expr);
void resolve_update_fields(Scope *scope, Expr *expr);

/* resolve_type.c */

/* Unknown type variables are added to `implicit`. If that is NULL they are errors. */
void resolve_type(Scope *scope, AstType *type, TypeBinderVec *implicit);
void resolve_types(Scope *scope, AstTypeVec types, TypeBinderVec *implicit);
void resolve_signature(Scope *scope, AstType *type);
/* Resolves a type in which only the variables of kind annotations may be `implicit`. */
void resolve_closed_type(Scope *scope, AstType *type, TypeBinderVec *implicit);
/* Makes entities for written binders and binds them. Unknown kind variables go in `implicit`. */
void define_type_binders(Scope *scope, TypeBinderVec binders, TypeBinderVec *implicit);
/* The name that a resolved type applies, with its visible arguments; or NULL if there is none. */
const Name *applied_name(const AstType *type, AstTypeVec *args);
AstType *string_type(const char *text, Pos pos);
/* Brings binders that have entities into scope. */
void bind_type_binders(Scope *scope, TypeBinderVec binders);
/* Under ScopedTypeVariables, brings the variables of a leading forall into scope. */
void bind_scoped_variables(Scope *scope, const AstType *signature);

#endif
