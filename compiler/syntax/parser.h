// The parser's state and grammar rules, shared by the parse_*.c files.
#ifndef KERR_COMPILER_SYNTAX_PARSER_H
#define KERR_COMPILER_SYNTAX_PARSER_H

#include "compiler/syntax/lexer.h"
#include "compiler/syntax/tree.h"

typedef enum {
    LAYOUT_BRACES, // Indentation means nothing.
    LAYOUT_INDENTED,
    LAYOUT_GUARDS, // Of a multi-way if: indentation ends it, but does not separate items.
    LAYOUT_EMPTY,  // What follows is not indented enough to belong to the block.
} LayoutKind;

typedef struct {
    LayoutKind kind;
    int column;
    bool has_items;
    int span; // Of an indented block: its place in Parser.blocks.
} Layout;

// The tokens of an indented block. `end` is INT_MAX while it is open.
typedef struct {
    int first, end;
} BlockSpan;

typedef struct {
    TokenVec tokens;
    int next;
    int settled; // The token whose indentation has already had its effect.
    VEC(Layout) layouts;
    VEC(BlockSpan) blocks; // The module's, then those of the declaration being read.
    RemarkVec remarks;
    int open_quotes;
    int depth;
    int reread; // Tokens read more than once.
    ExtensionSet extensions;
    ExprVec pattern_syntax; // See Note [Patterns as expressions] in parse_pat.c.
} Parser;

// parser.c: tokens and layout

TokenKind parser_peek(const Parser *p);
// The token `offset` places on, whatever the layout.
const Token *parser_token(const Parser *p, int offset);
Pos parser_pos(const Parser *p);
const Token *parser_advance(Parser *p);
bool parser_accept(Parser *p, TokenKind kind);
void parser_expect(Parser *p, TokenKind kind);
// Expects the bracket or keyword that pairs with `opener`.
void parser_expect_closer(Parser *p, TokenKind kind, const Token *opener);
// For words and operators that are special only in some places, such as `hiding` and `-`.
bool parser_sees_word(const Parser *p, const char *word);
bool parser_accept_word(Parser *p, const char *word);
_Noreturn void parser_fail(const Parser *p, const char *wanted);
// For a token that no open construct can take.
_Noreturn void parser_fail_unexpected(const Parser *p);
// 1 for an opening bracket, -1 for a closing one, and otherwise 0.
int bracket_change(TokenKind kind);

// These enforce MAX_NESTING and MAX_SEQUENCE.
void parser_descend(Parser *p);
void parser_ascend(Parser *p);
void parser_check_length(const Parser *p, int count);

// Goes back to an earlier token of a type. In `f, g :: t`, each name needs a tree of its own.
void parser_reread(Parser *p, int token);

// A block is read as: parser_open_block(p); while (parser_next_item(p)) { read one item }
void parser_open_block(Parser *p);
void parser_open_do_block(Parser *p);
bool parser_next_item(Parser *p);
bool parser_may_start_item(const Parser *p);
void parser_open_guards(Parser *p);
void parser_close_guards(Parser *p);
// The braces of a record.
const Token *parser_open_braces(Parser *p);
void parser_close_braces(Parser *p, const Token *opener);

// parse_name.c

Name name_of_token(const Token *token);
void require_unqualified(Name name);
bool parser_sees_variable(const Parser *p);
bool parser_sees_constructor(const Parser *p);
bool parser_sees_operator(const Parser *p);
Name parse_variable(Parser *p);
Name parse_constructor(Parser *p);
Name parse_operator(Parser *p, bool *is_constructor);
// After "(" or "(#", reads "," {","} and `closer` if they come next, and nothing otherwise.
bool parse_tuple_constructor(Parser *p, const Token *opener, TokenKind closer, Name *name);

// parse_type.c

AstType *parse_type(Parser *p);
// A type that may end in a kind annotation.
AstType *parse_kinded_type(Parser *p);
// A type with no arrow, context or forall outside brackets.
AstType *parse_infix_type(Parser *p);
AstType *parse_type_atom(Parser *p);
bool parser_sees_type_atom(const Parser *p);
// Reads `forall binders .` if it comes next.
bool parse_forall(Parser *p, TypeBinderVec *binders);
TypeBinder type_to_binder(const AstType *type);
AstTypeVec type_to_context(AstType *type);
// Returns the head of an application and fills `args`.
AstType *type_split_application(AstType *type, AstTypeVec *args);
AstType *type_apply(AstType *function, AstType *argument);

// parse_expr.c

Expr *parse_expr(Parser *p);
Expr *parse_infix_expr(Parser *p);
// An expression, or a left section if an operator and ")" follow it.
Expr *parse_expr_or_section(Parser *p);
Stmt *parse_stmt(Parser *p);
StmtVec parse_qualifiers(Parser *p);

// parse_atom.c

bool parser_sees_atom(const Parser *p);
Expr *parse_atom(Parser *p);

// parse_quote.c

Expr *parse_quote(Parser *p);
Expr *parse_splice(Parser *p);
Expr *parse_name_quote(Parser *p);
_Noreturn void refuse_splice(Pos pos);

// parse_pat.c

Expr *pattern_syntax(Parser *p, Pat *pat);
Pat *expr_to_pat(Parser *p, Expr *expr);
Pat *chain_to_pat(Parser *p, const ChainItem *items, int count);
// Converts a pattern that the Strict extension makes strict.
Pat *expr_to_strict_pat(Parser *p, Expr *expr);
Pat *pat_apply_strict(const Parser *p, Pat *pat);
void refuse_stray_patterns(const Parser *p);

// parse_binding.c

// Collects declarations, joining the equations of a function.
typedef struct {
    Block *block;
    bool is_local;
    VEC(const Token *) pragmas;
} BlockBuilder;

Decl *block_add(BlockBuilder *builder, DeclKind kind, Pos pos);
void parse_value_decl(Parser *p, BlockBuilder *builder);
Block *block_finish(BlockBuilder *builder);
Block *parse_local_block(Parser *p);
GuardedExprVec parse_guarded(Parser *p, TokenKind separator);
Rhs parse_rhs(Parser *p, TokenKind separator);

// parse_data.c

// The rest of a declaration after "data" or "newtype", and of an instance after "instance".
DataDecl *parse_data(Parser *p, bool is_newtype, bool is_instance);
// Reads a strategy that comes before the classes, if there is one.
DeriveStrategy parse_strategy(Parser *p);

// parse_family.c. Each reads a declaration that starts with "type", "data" or "newtype".

typedef enum {
    AT_TOP_LEVEL,
    IN_CLASS,
    IN_INSTANCE,
} DeclPlace;

Decl *parse_type_decl(Parser *p, DeclPlace place);
Decl *parse_data_decl(Parser *p, DeclPlace place);

// parse_decl.c

// The name in the head of a declaration, which cannot be special syntax such as [] or (,).
Name defined_name(const AstType *head, const char *what);
// Splits the head of a declaration into its name and parameters.
Name split_head(AstType *head, const char *what, TypeBinderVec *params);
// Reads `[context =>] head`, and returns the head.
AstType *parse_head(Parser *p, AstTypeVec *context);
NameVec parse_type_variables(Parser *p);
void require_extension(const Parser *p, Extension extension, const char *feature);
void parse_top_decl(Parser *p, BlockBuilder *builder);

// parse_foreign.c

void parse_foreign(Parser *p, BlockBuilder *builder);
// parse_synonym.c

void parse_pattern_synonym(Parser *p, AstModule *module);

// parse_rules.c

void parse_rules(const Remark *remark, AstModule *module);

// recover.c

// Reports the next token's line if it looks like an item of a block that it does not line up with.
void refuse_misaligned(const Parser *p);
// After a mistake in the top-level declaration that starts at token `first`, moves to the next.
void skip_declaration(Parser *p, AstModule *module, int first);

// parse_module.c

AstModule *parse_module(Parser *p);

#endif
