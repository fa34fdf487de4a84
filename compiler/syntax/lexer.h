// From program text to tokens.
#ifndef KERR_COMPILER_SYNTAX_LEXER_H
#define KERR_COMPILER_SYNTAX_LEXER_H

#include "compiler/syntax/ast.h"
#include "compiler/syntax/scanner.h"

typedef enum {
    TOKEN_END,
    TOKEN_VAR,
    TOKEN_CON,
    TOKEN_VAR_OP,
    TOKEN_CON_OP,
    TOKEN_LITERAL,
    TOKEN_INLINE, // A whole pragma, whose text is the name in it.
    TOKEN_NOINLINE,
    TOKEN_ERROR,       // The rest of a line with a mistake, which has been reported.
    TOKEN_LABEL,       // #name
    TOKEN_OPEN_QUOTE,  // [| and its relatives.
    TOKEN_CLOSE_QUOTE, // |] or ||]
    TOKEN_SPLICE,      // $ or $$, with a space before and none after.
    TOKEN_NEGATE,      // Such a -, under LexicalNegation.

    // See Note [Layout] in parser.c. The lexer never makes these two.
    TOKEN_NEXT_ITEM,
    TOKEN_END_BLOCK,

    // With a space before and none after, these three are not operators.
    TOKEN_BANG,
    TOKEN_TILDE,
    TOKEN_TYPE_AT,

    TOKEN_OPEN_PAREN,
    TOKEN_CLOSE_PAREN,
    TOKEN_OPEN_BRACKET,
    TOKEN_CLOSE_BRACKET,
    TOKEN_OPEN_BRACE,
    TOKEN_CLOSE_BRACE,
    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_BACKQUOTE,
    TOKEN_OPEN_UNBOXED,
    TOKEN_CLOSE_UNBOXED,
    TOKEN_TICK, // Promotes a constructor to a type, or quotes a name.

    // Reserved operators and words.
    TOKEN_DOTS,
    TOKEN_COLONS,
    TOKEN_EQUALS,
    TOKEN_BACKSLASH,
    TOKEN_BAR,
    TOKEN_LEFT_ARROW,
    TOKEN_ARROW,
    TOKEN_AT,
    TOKEN_IMPLIES,
    TOKEN_UNDERSCORE,
    TOKEN_CASE,
    TOKEN_CLASS,
    TOKEN_DATA,
    TOKEN_DEFAULT,
    TOKEN_DERIVING,
    TOKEN_DO,
    TOKEN_ELSE,
    TOKEN_FOREIGN,
    TOKEN_IF,
    TOKEN_IMPORT,
    TOKEN_IN,
    TOKEN_INFIX,
    TOKEN_INFIXL,
    TOKEN_INFIXR,
    TOKEN_INSTANCE,
    TOKEN_LET,
    TOKEN_MODULE,
    TOKEN_NEWTYPE,
    TOKEN_OF,
    TOKEN_THEN,
    TOKEN_TYPE,
    TOKEN_WHERE,
    // Reserved only under RecursiveDo.
    TOKEN_MDO,
    TOKEN_REC,
    TOKEN_KIND_COUNT,
} TokenKind;

typedef struct {
    TokenKind kind;
    bool starts_line;
    bool has_overlap_pragma; // On `instance`.
    bool has_incoherent_pragma;
    bool has_source_pragma; // On `import`.
    HeldUntil held_until;   // Of an inline pragma.
    Packing packing;        // From a pragma just after this token.
    Pos pos;
    Symbol qualifier;
    union {
        Symbol text;
        Literal *literal;
    };
} Token;

typedef VEC(Token) TokenVec;

typedef enum {
    REMARK_COMPLETE,
    REMARK_MINIMAL,
    REMARK_RULES
} RemarkKind;

// Such a pragma is no token, so it may stand anywhere.
typedef struct {
    RemarkKind kind;
    const char *text; // What follows its first word.
    Pos pos;
    int next_token;
} Remark;

typedef VEC(Remark) RemarkVec;

// The last token is a TOKEN_END.
TokenVec lex(const Text *text, ExtensionSet extensions, RemarkVec *remarks);

// How a kind of token is written, or NULL if that varies.
const char *token_spelling(TokenKind kind);

// The token as an error message names it.
const char *token_describe(const Token *token);

#endif
