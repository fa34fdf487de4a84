/* Finds a program's modules and resolves every name in them.
 *
 * Note [After name resolution]
 * - Every Name in a declaration has its entity, binders and uses alike.
 * - No *_CHAIN node and no record wildcard is left. `a + b` is an EXPR_APP of
 *   two arguments. The parts of a section respect the operator's fixity.
 * - A record names no field twice, and only fields of its constructor. The
 *   fields of an update belong together to at least one constructor.
 * - Pattern synonyms, mdo and rec, parallel and monad comprehensions, overloaded strings,
 *   lists and labels, left sections, unboxed sums and quotes are rewritten in other forms.
 * - Constructors in patterns have the right number of arguments.
 * - Each type variable is bound by a declaration's parameters, an instance's
 *   `binders`, a constructor's `existentials`, a forall, or the `implicit` list
 *   of a signature's root. That of a pattern signature lists the variables that
 *   the pattern brings into scope. Variables of kinds have entities too.
 * - The left side of a family equation or data instance is headed by its ENTITY_FAMILY.
 * - An instance's `class_name` is an ENTITY_CLASS, and so is the head of each
 *   deriving clause. Other uses of types and classes are for the kind checker.
 * - Bindings in a class or instance are BINDING_FUNCTIONs whose entity is a method
 *   of that class, each in a group of its own.
 * - Binding.signature and Entity.signature point at the same node as the
 *   DECL_SIGNATURE. Every signature has a binding, and no binding has two.
 * - Block.groups is filled. Type declarations stay in source order. */
#ifndef KERR_COMPILER_NAMES_NAMES_H
#define KERR_COMPILER_NAMES_NAMES_H

#include "compiler/base/map.h"
#include "compiler/names/entity.h"
#include "compiler/names/package.h"

typedef struct Module Module;
typedef VEC(Module *) ModuleVec;

struct Module {
    Symbol name; /* a module of another package may share it */
    const char *path;
    const Package *package; /* NULL in the library */
    Module *previous;       /* see Note [The prompt]; its first import stands for that */
    bool is_library;
    AstModule *ast;
    /* One for each of ast->imports, which gains the implicit Prelude. In a cycle, more follow. */
    ModuleVec imports;
    EntityVec entities;      /* all that it defines at the top level */
    bool has_lost_instances; /* some were dropped, for mistakes that have been reported */
    /* The variables that are defined without parameters and in terms of themselves, and the
     * top-level variables whose definitions hold them. Filled if self-dependence is warned of. */
    EntityVec knots, knot_holders;

    /* These belong to name resolution. */
    struct Scope *scope;
    struct EntityTable *definitions;
    struct EntityTable *exports;
    bool is_started;
    bool resolved;
    bool has_errors; /* it has a mistake, or was not resolved because an import has one */
    Map seen;        /* the modules that it imports, at any distance, once module_sees has asked */
};

/* Whether `user` is `home` or imports it, directly or not. If so, it sees home's instances. */
bool module_sees(const Module *user, const Module *home);

typedef struct Program {
    /* Each comes after those that it imports. The first is Kerr.Wired, which
     * declares lists, unit and tuples as ordinary data types. The Prelude is
     * always there, so every builtin that it imports is too. */
    ModuleVec modules;
    Module *main_module;
    Entity *main; /* NULL only if `main_optional` was set, or after a mistake */
} Program;

typedef struct LoadOptions {
    const char *library_dir;
    Package package; /* the main file's */
    /* Do without `main` if the module is not called Main, or there is no library. */
    bool main_optional;
    /* If not NULL, the contents of the main file, which is then not read. */
    const char *main_text;
    size_t main_size;
    const Surround *surround; /* for `main_text`, or NULL */
} LoadOptions;

/* With a NULL `library_dir` there is no Prelude, which suits unit tests. A main
 * file inside `library_dir` is loaded as that library module if `main_optional`. */
Program *load_program(const char *main_path, const LoadOptions *options);

/* What a Kerr.* module of the program loaded last defines under this name,
 * exported or not. Values include constructors and methods; types include
 * classes. The `find` forms return NULL where the others stop with an error.
 * Without a library, the user's own definitions serve. */
Entity *builtin_value(const char *name);
Entity *builtin_type(const char *name);
Entity *builtin_find_value(const char *name);
Entity *builtin_find_type(const char *name);

/* Whether some value that is not bottom fails to match a resolved pattern. */
bool pattern_is_refutable(const Pat *pat);
/* Whether a resolved condition is `otherwise` or `True`. */
bool is_always_true(const Expr *expr);
/* Which alternative a pattern with `is_sum` matches, from 0. */
int sum_pattern_index(const Pat *pat);
/* For a variable with `shadowed`, words such as "the one at line 3". */
const char *describe_shadowed(const Entity *local);

enum {
    MAX_TUPLE_SIZE = 62
};

/* Wired-in entities. A tuple of size 0 is unit, and there is none of size 1. */
Entity *wired_list_type(void);
Entity *wired_nil(void);
Entity *wired_cons(void);
Entity *wired_tuple_type(int size);
Entity *wired_tuple_constructor(int size);
/* These three have no declaration. */
Entity *wired_function_type(void);
Entity *wired_unboxed_tuple_type(int size);
Entity *wired_unboxed_tuple_constructor(int size);

/* The class (~), which has no declaration either. */
Entity *wired_equality(void);

/* The size of a boxed tuple type or constructor, or -1 for any other entity. */
int wired_tuple_size(const Entity *entity);

#endif
