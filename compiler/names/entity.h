/* Entities: the things that names stand for.
 *
 * Each definition has exactly one Entity, local variables and type variables
 * included, so later passes compare pointers and never look at scopes. */
#ifndef KERR_COMPILER_NAMES_ENTITY_H
#define KERR_COMPILER_NAMES_ENTITY_H

#include "compiler/syntax/ast.h"

struct Module;
struct TypedEntity;

typedef struct Entity Entity;
typedef VEC(Entity *) EntityVec;

typedef enum {
    ENTITY_VARIABLE, /* top-level, local or foreign */
    ENTITY_CONSTRUCTOR,
    ENTITY_FIELD, /* one for each label, however many constructors share it */
    ENTITY_METHOD,
    ENTITY_PATTERN, /* a pattern synonym: it is in no tree after name resolution */
    ENTITY_DATA,    /* data or newtype */
    ENTITY_SYNONYM,
    ENTITY_FAMILY, /* of types or of data */
    ENTITY_CLASS,
    ENTITY_TYPE_VARIABLE,
} EntityKind;

struct Entity {
    EntityKind kind;
    int id; /* unique in the process, and small */
    Symbol name;
    Pos pos;
    struct Module *module; /* NULL for local variables and type variables */
    Fixity fixity;         /* infixl 9 unless declared */

    /* The type of a constructor or field; the class of a method or an associated type;
     * the family of a data instance. */
    Entity *parent;
    /* A type's constructors or a class's methods, in source order. */
    EntityVec children;
    /* A type's labels, in order of first appearance. */
    EntityVec fields;
    /* What else T(..) lists: the pattern synonyms that some module exports with it. */
    EntityVec associated;
    /* The position of a constructor, field or method in its parent's list. */
    int index;

    /* What declares a type, class, constructor, field, method or foreign
     * variable. NULL for (->) and unboxed tuples. */
    Decl *decl;
    ConDecl *constructor; /* a constructor's own part of `decl` */
    /* What defines a variable of a module, let or where, or a method's default. */
    Binding *binding;
    /* The declared type of a variable or method, or the declared kind of a type; or NULL. */
    AstType *signature;
    Decl *roles; /* a type's role annotation, or NULL */

    struct TypedEntity *typed; /* belongs to the type checker */
    void *lowered;             /* belongs to the desugarer */

    bool is_made_up;         /* the compiler invented it, or it comes of a pun or `..` */
    const Entity *shadowed;  /* what a local variable's name meant before, if warnings need it */
    struct Synonym *synonym; /* of a pattern synonym, and of each of its record's fields */
    VEC(const EntityVec *) complete_sets; /* those with this constructor or pattern synonym */

    /* These belong to name resolution. */
    bool is_used;
    bool is_broken; /* see Note [After a mistake] */
    bool has_fixity;
    int depth;                /* how many locals were in scope where it was bound */
    struct BindingNode *node; /* its binding, in the dependency graph */
};

Entity *entity_new(EntityKind kind, Symbol name, Pos pos);

/* A local variable that is in no scope. */
Entity *made_up_variable(Symbol name, Pos pos);

/* Types, classes and type variables share one namespace; the rest the other. */
static inline bool entity_is_type(const Entity *entity) {
    return entity->kind >= ENTITY_DATA;
}

/* The constructor, field or method of `parent` that has this name, or NULL. */
Entity *entity_child(const Entity *parent, Symbol name);

/* The position of `field` among the fields of `constructor`, or -1. */
int entity_field_position(const Entity *constructor, const Entity *field);

/* A resolved use of `entity`. */
Name entity_name(Entity *entity, Pos pos);

#endif
