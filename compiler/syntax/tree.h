// Makes nodes of the syntax tree, for the parser and for passes that rewrite one form as another.
#ifndef KERR_COMPILER_SYNTAX_TREE_H
#define KERR_COMPILER_SYNTAX_TREE_H

#include "compiler/base/arena.h"
#include "compiler/syntax/ast.h"

// Vectors written in place: expr_call(f, EXPRS(x, y)).
#define TREE_VEC(vec, type, ...)                                                                   \
    ((vec){arena_copy((type[]){__VA_ARGS__}, sizeof((type[]){__VA_ARGS__})),                       \
           sizeof((type[]){__VA_ARGS__}) / sizeof(type), 0})
#define EXPRS(...) TREE_VEC(ExprVec, Expr *, __VA_ARGS__)
#define PATS(...) TREE_VEC(PatVec, Pat *, __VA_ARGS__)

Name special_name(Pos pos, const char *text);

Expr *expr_new(ExprKind kind, Pos pos);
Expr *expr_named(ExprKind kind, Name name);
// With no arguments, this is `function`.
Expr *expr_call(Expr *function, ExprVec args);
Expr *expr_lambda(Pos pos, PatVec pats, Expr *body);
Expr *expr_do(Pos pos, StmtVec stmts);
Expr *expr_integer(Pos pos, int value, int hashes);
Expr *expr_string(Pos pos, const char *utf8);
// The text of a string literal. NUL takes two bytes, so that it does not end the C string.
const char *literal_utf8(const Literal *literal);
// A copy of the node, which takes over its children, so that `expr` can be made to wrap it.
Expr *expr_move(const Expr *expr);
// Overwrites `expr` in its parent.
void expr_replace(Expr *expr, const Expr *replacement);

Pat *pat_new(PatKind kind, Pos pos);
Pat *pat_named(PatKind kind, Name name);
Pat *pat_wrapping(PatKind kind, Pat *inner);
Pat *pat_view(Expr *view, Pat *inner);
Pat *pat_move(const Pat *pat);

Stmt *stmt_action(Expr *expr);
Stmt *stmt_bind(Pat *pat, Expr *expr);
Clause *clause_new(Pos pos, PatVec pats, Expr *body);

#endif
