/* Pattern synonyms. See Note [Pattern synonyms] in synonyms.c. */
#ifndef KERR_COMPILER_NAMES_SYNONYMS_H
#define KERR_COMPILER_NAMES_SYNONYMS_H

#include "compiler/names/scope.h"

typedef struct Synonym {
    const PatternSynonym *decl;
    Entity *entity;
    ConDecl *matched;
    Binding *matcher;
    Binding *builder;        /* NULL if it is only for matching */
    bool builder_takes_unit; /* as a constant it would be monomorphic, or unlifted */
    BindingVec selectors;    /* of a record */
    ExprVec results;         /* the parameters, as the matcher returns them */
} Synonym;

/* synonyms.c */

/* Defines the module's synonyms, and adds the declarations that they stand for to its body. */
void define_synonyms(Scope *scope);

/* synonym_checks.c */

/* The expression that builds what an unresolved pattern of `decl` matches. */
Expr *pattern_as_expr(const Pat *pat, const PatternSynonym *decl);
/* Once the variables of the top level are defined. */
void link_synonym_fields(const Scope *scope);
/* Once the top level is resolved: checks the definitions, and applies the COMPLETE pragmas. */
void finish_synonyms(Scope *scope);

/* synonym_uses.c */

/* Overwrites a PAT_CON of a synonym with a view pattern, whose view is not yet resolved. */
void lower_synonym_pat(Pat *pat);
void resolve_synonym_view(Scope *scope, Pat *pat);
/* Overwrites an EXPR_CON of a synonym with its builder. */
void lower_synonym_expr(Scope *scope, Expr *expr);
/* Each overwrites record syntax with a positional form. An expression's fields are resolved too. */
void unrecord_synonym_pat(Scope *scope, Pat *pat, const Synonym *synonym);
void unrecord_synonym_expr(Scope *scope, Expr *expr, const Synonym *synonym);
void unrecord_synonym_update(Scope *scope, Expr *expr, const Synonym *synonym);

#endif
