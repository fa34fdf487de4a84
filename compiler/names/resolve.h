/* The parts of name resolution, which call each other as the grammar does. */
#ifndef KERR_COMPILER_NAMES_RESOLVE_H
#define KERR_COMPILER_NAMES_RESOLVE_H

#include "compiler/names/scope.h"

typedef VEC(Name *) BinderVec;

/* resolve_module.c */

/* Resolves a module whose imports are resolved. `wired` is NULL for that module itself. */
Scope *resolve_module(Module *module, const Module *wired, LibraryProbe probe);
/* Fills in a use of a name, or reports that this `noun` is not in scope. */
Entity *resolve_name(Scope *scope, Namespace space, Name *name, const char *noun);
void check_tuple_size(int size, Pos pos);

/* imports.c */

void add_import(Scope *scope, const Import *import, const Module *module);
EntityTable *resolve_exports(Scope *scope);

/* resolve_decl.c */

/* Defines all that a top-level declaration other than a binding defines. */
void define_declaration(Scope *scope, Decl *decl);
void resolve_declaration(Scope *scope, Decl *decl);

/* resolve_family.c. `class_entity` is that of the enclosing class or instance, or NULL. */

void resolve_family(Scope *scope, FamilyDecl *family, const Entity *class_entity);
/* Returns the family. */
Entity *resolve_equation(Scope *scope, FamilyEquation *equation, const Entity *class_entity);
void resolve_instance_head(Scope *scope, DataDecl *data, const Entity *class_entity);
/* Attaches a kind signature or role annotation to its type. */
void resolve_type_annotation(Scope *scope, Decl *decl);

/* resolve_block.c */

/* Binds a let or where block, until the caller leaves the scope. */
void resolve_local_block(Scope *scope, Block *block);
void resolve_top_block(Scope *scope, Block *block);
void resolve_binding(Scope *scope, Binding *binding);
/* Resolves `name`, from a fixity declaration, to `entity`. */
void declare_fixity(Name *name, Entity *entity, Fixity fixity);

/* resolve_expr.c */

void resolve_expr(Scope *scope, Expr *expr);
void resolve_rhs(Scope *scope, Rhs *rhs);
void resolve_clauses(Scope *scope, ClauseVec clauses);

/* resolve_pat.c */

/* Adds the pattern's variables to `binders`, for the caller to define. Its signatures
 * may bring new type variables into scope only if `binds_types`. */
void resolve_pat(Scope *scope, Pat *pat, BinderVec *binders, bool binds_types);
/* Resolves patterns that bind together, and binds their variables. */
void bind_patterns(Scope *scope, Pat **pats, int count);

/* records.c. Each resolves the labels and expands `..`, but leaves the fields' contents. */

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
