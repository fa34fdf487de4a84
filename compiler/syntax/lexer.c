#include "compiler/syntax/lexer.h"

#include "compiler/base/arena.h"
#include "compiler/base/map.h"
#include "compiler/syntax/lex_literal.h"

#include <ctype.h>
#include <string.h>

enum {
    BYTES_PER_TOKEN = 3,
    ORDINARY_FILE_BYTES = 1 << 18
};

typedef struct {
    Scanner scanner;
    ExtensionSet extensions;
    Map reserved; // From a symbol to its entry in `spellings`.
    TokenVec tokens;
    RemarkVec remarks;
    Token current;
    int last_line; // Where the previous token ended.
    Pos end;       // The same, in the source.
} Lexer;

static const char *const spellings[TOKEN_KIND_COUNT] = {
    [TOKEN_BANG] = "!",
    [TOKEN_TILDE] = "~",
    [TOKEN_TYPE_AT] = "@",
    [TOKEN_OPEN_PAREN] = "(",
    [TOKEN_CLOSE_PAREN] = ")",
    [TOKEN_OPEN_BRACKET] = "[",
    [TOKEN_CLOSE_BRACKET] = "]",
    [TOKEN_OPEN_BRACE] = "{",
    [TOKEN_CLOSE_BRACE] = "}",
    [TOKEN_COMMA] = ",",
    [TOKEN_SEMICOLON] = ";",
    [TOKEN_BACKQUOTE] = "`",
    [TOKEN_OPEN_UNBOXED] = "(#",
    [TOKEN_CLOSE_UNBOXED] = "#)",
    [TOKEN_TICK] = "'",
    [TOKEN_DOTS] = "..",
    [TOKEN_COLONS] = "::",
    [TOKEN_EQUALS] = "=",
    [TOKEN_BACKSLASH] = "\\",
    [TOKEN_BAR] = "|",
    [TOKEN_LEFT_ARROW] = "<-",
    [TOKEN_ARROW] = "->",
    [TOKEN_AT] = "@",
    [TOKEN_IMPLIES] = "=>",
    [TOKEN_UNDERSCORE] = "_",
    [TOKEN_CASE] = "case",
    [TOKEN_CLASS] = "class",
    [TOKEN_DATA] = "data",
    [TOKEN_DEFAULT] = "default",
    [TOKEN_DERIVING] = "deriving",
    [TOKEN_DO] = "do",
    [TOKEN_ELSE] = "else",
    [TOKEN_FOREIGN] = "foreign",
    [TOKEN_IF] = "if",
    [TOKEN_IMPORT] = "import",
    [TOKEN_IN] = "in",
    [TOKEN_INFIX] = "infix",
    [TOKEN_INFIXL] = "infixl",
    [TOKEN_INFIXR] = "infixr",
    [TOKEN_INSTANCE] = "instance",
    [TOKEN_LET] = "let",
    [TOKEN_MODULE] = "module",
    [TOKEN_NEWTYPE] = "newtype",
    [TOKEN_OF] = "of",
    [TOKEN_THEN] = "then",
    [TOKEN_TYPE] = "type",
    [TOKEN_WHERE] = "where",
    [TOKEN_MDO] = "mdo",
    [TOKEN_REC] = "rec",
};

const char *token_spelling(TokenKind kind) {
    return spellings[kind];
}

const char *token_describe(const Token *token) {
    static const char *const literals[] = {
        [LITERAL_INTEGER] = "a number",
        [LITERAL_FRACTION] = "a number",
        [LITERAL_CHAR] = "a character",
        [LITERAL_STRING] = "a string",
    };
    switch (token->kind) {
    case TOKEN_END:
        return "the end of the file";
    case TOKEN_LITERAL:
        return literals[token->literal->kind];
    case TOKEN_INLINE:
    case TOKEN_NOINLINE:
        return "a pragma";
    default:
        if (token->qualifier) {
            return arena_format("'%s.%s'", token->qualifier, token->text);
        }
        return arena_format("'%s'", spellings[token->kind] ? spellings[token->kind] : token->text);
    }
}

static void reserve(Lexer *lexer, const char *text, TokenKind kind) {
    map_put(&lexer->reserved, symbol(text), (void *)&spellings[kind]);
}

static void reserve_words(Lexer *lexer) {
    TokenKind last = extension_on(lexer->extensions, EXT_RECURSIVE_DO) ? TOKEN_REC : TOKEN_WHERE;
    for (TokenKind kind = TOKEN_DOTS; kind <= last; kind++) {
        reserve(lexer, spellings[kind], kind);
    }
    if (extension_on(lexer->extensions, EXT_UNICODE_SYNTAX)) {
        reserve(lexer, "∷", TOKEN_COLONS);
        reserve(lexer, "←", TOKEN_LEFT_ARROW);
        reserve(lexer, "→", TOKEN_ARROW);
        reserve(lexer, "⇒", TOKEN_IMPLIES);
    }
}

// Whether the symbol from `start` to `end` touches what follows it and not what precedes it.
static bool is_prefix(const Lexer *lexer, const char *start, const char *end) {
    if (start > lexer->scanner.text->bytes) {
        unsigned char before = (unsigned char)start[-1];
        bool ends_comment = start - lexer->scanner.text->bytes > 1 && start[-2] == '-';
        if (isalnum(before) || before >= 0x80 || strchr(")]\"'_", before) ||
            (before == '}' && !ends_comment)) {
            return false;
        }
    }
    return char_continues_name(char_at(end)) || *end == '(' || *end == '[' || *end == '"';
}

static const char *end_of_name(const Lexer *lexer, const char *at) {
    for (Char next; char_continues_name(next = char_at(at));) {
        at += next.size;
    }
    return *at == '#' && extension_on(lexer->extensions, EXT_MAGIC_HASH) ? at + strspn(at, "#")
                                                                         : at;
}

static const char *end_of_operator(const char *at) {
    for (Char next; (next = char_at(at)).class == CLASS_SYMBOL;) {
        at += next.size;
    }
    return at;
}

static TokenKind kind_of_word(const Lexer *lexer, Symbol word, const char *start, const char *end) {
    if (!word[1] && (*word == '!' || *word == '~' || *word == '@') &&
        is_prefix(lexer, start, end)) {
        return *word == '!' ? TOKEN_BANG : *word == '~' ? TOKEN_TILDE : TOKEN_TYPE_AT;
    }
    if (*word == '$' && (!word[1] || strcmp(word, "$$") == 0) && is_prefix(lexer, start, end) &&
        extension_on(lexer->extensions, EXT_TEMPLATE_HASKELL_QUOTES)) {
        return TOKEN_SPLICE;
    }
    if (*word == '-' && !word[1] && extension_on(lexer->extensions, EXT_LEXICAL_NEGATION) &&
        is_prefix(lexer, start, end)) {
        return TOKEN_NEGATE;
    }
    const char *const *entry = map_get(&lexer->reserved, word);
    return entry ? (TokenKind)(entry - spellings) : TOKEN_END;
}

static bool starts_word(Char c) {
    return c.class == CLASS_LOWER || c.class == CLASS_UPPER || c.class == CLASS_SYMBOL;
}

// word = {Module "."} (name | operator)
static void lex_word(Lexer *lexer, Token *token) {
    const char *first = lexer->scanner.at;
    const char *start = first;
    const char *end;
    CharClass class;
    for (;; start = end + 1) {
        class = char_at(start).class;
        end = class == CLASS_SYMBOL ? end_of_operator(start) : end_of_name(lexer, start);
        if (class != CLASS_UPPER || *end != '.' || !starts_word(char_at(end + 1))) {
            break;
        }
    }
    token->text = symbol_from_bytes(start, (size_t)(end - start));
    TokenKind reserved = TOKEN_END;
    if (start > first) {
        token->qualifier = symbol_from_bytes(first, (size_t)(start - 1 - first));
    } else if (class != CLASS_UPPER) {
        reserved = kind_of_word(lexer, token->text, start, end);
    }
    if (reserved != TOKEN_END) {
        token->kind = reserved;
    } else if (class == CLASS_SYMBOL) {
        token->kind = *start == ':' ? TOKEN_CON_OP : TOKEN_VAR_OP;
    } else {
        token->kind = class == CLASS_UPPER ? TOKEN_CON : TOKEN_VAR;
    }
    scanner_skip(&lexer->scanner, (int)(end - first));
}

static void finish_literal(Lexer *lexer, Token *token, Literal *literal) {
    token->kind = TOKEN_LITERAL;
    token->literal = literal;
    int most = literal->digits ? 2 : 1;
    while (extension_on(lexer->extensions, EXT_MAGIC_HASH) && literal->hashes < most &&
           scanner_accept(&lexer->scanner, "#")) {
        literal->hashes++;
    }
}

// The sign is part of the token under NegativeLiterals, and for an unboxed number, which has no
// `negate`.
static bool lex_negative(Lexer *lexer, Token *token) {
    if (*lexer->scanner.at != '-') {
        return false;
    }
    Scanner ahead = lexer->scanner;
    bool is_asked = extension_on(lexer->extensions, EXT_NEGATIVE_LITERALS);
    if (!(is_asked || extension_on(lexer->extensions, EXT_MAGIC_HASH)) ||
        !isdigit((unsigned char)ahead.at[1]) || !is_prefix(lexer, ahead.at, ahead.at + 1)) {
        return false;
    }
    scanner_skip(&ahead, 1);
    Literal *literal = lex_number(&ahead, lexer->extensions);
    if (!is_asked && *ahead.at != '#') {
        return false;
    }
    literal->negative = true;
    lexer->scanner = ahead;
    finish_literal(lexer, token, literal);
    return true;
}

static bool lex_punctuation(Lexer *lexer, Token *token) {
    Scanner *scanner = &lexer->scanner;
    const char *at = scanner->at;
    if (char_continues_name(char_at(at))) {
        return false;
    }
    bool has_sums = extension_on(lexer->extensions, EXT_UNBOXED_SUMS);
    if (has_sums && at[0] == '|' && strncmp(at + 1, "#)", 2) == 0) {
        token->kind = TOKEN_BAR;
        scanner_skip(scanner, 1);
        return true;
    }
    if (has_sums || extension_on(lexer->extensions, EXT_UNBOXED_TUPLES)) {
        bool opens = at[0] == '(' && at[1] == '#' &&
                     (char_at(at + 2).class != CLASS_SYMBOL || (has_sums && at[2] == '|'));
        if (opens || (at[0] == '#' && at[1] == ')')) {
            token->kind = opens ? TOKEN_OPEN_UNBOXED : TOKEN_CLOSE_UNBOXED;
            scanner_skip(scanner, 2);
            return true;
        }
    }
    for (TokenKind kind = TOKEN_OPEN_PAREN; kind <= TOKEN_BACKQUOTE; kind++) {
        if (*at == *spellings[kind]) {
            token->kind = kind;
            scanner_skip(scanner, 1);
            return true;
        }
    }
    return false;
}

// Under DataKinds or TemplateHaskellQuotes, a quote need not start a character.
static bool lex_tick(Lexer *lexer, Token *token) {
    const char *at = lexer->scanner.at;
    if (*at != '\'' || !at[1] ||
        !(extension_on(lexer->extensions, EXT_DATA_KINDS) ||
          extension_on(lexer->extensions, EXT_TEMPLATE_HASKELL_QUOTES)) ||
        at[1] == '\\' || at[1 + char_at(at + 1).size] == '\'') {
        return false;
    }
    token->kind = TOKEN_TICK;
    scanner_skip(&lexer->scanner, 1);
    return true;
}

// An implicit parameter, ?name, is a variable whose name starts with its sign. So is a label's.
static bool lex_signed_name(Lexer *lexer, Token *token) {
    const char *at = lexer->scanner.at;
    if ((*at != '?' && *at != '#') || char_at(at + 1).class != CLASS_LOWER ||
        !extension_on(lexer->extensions,
                      *at == '?' ? EXT_IMPLICIT_PARAMS : EXT_OVERLOADED_LABELS)) {
        return false;
    }
    int length = (int)(end_of_name(lexer, at + 1) - at);
    token->kind = *at == '?' ? TOKEN_VAR : TOKEN_LABEL;
    token->text = symbol_from_bytes(at, (size_t)length);
    scanner_skip(&lexer->scanner, length);
    return true;
}

static void refuse_quasi_quote(const Lexer *lexer, Pos pos) {
    const char *at = lexer->scanner.at;
    const char *end = end_of_name(lexer, at + 1);
    while (*end == '.' && char_continues_name(char_at(end + 1))) {
        end = end_of_name(lexer, end + 1);
    }
    if (*at == '[' && *end == '|' && starts_word(char_at(at + 1)) && end > at + 1) {
        diag_error(pos, "quasi-quotes are not supported (the QuasiQuotes extension)");
    }
}

static bool lex_quote_bracket(Lexer *lexer, Token *token) {
    static const char *const brackets[] = {"[||", "[|",  "[e||", "[e|", "[d|",
                                           "[t|", "[p|", "||]",  "|]"};
    bool has_quotes = extension_on(lexer->extensions, EXT_TEMPLATE_HASKELL_QUOTES);
    for (size_t i = 0; has_quotes && i < sizeof brackets / sizeof *brackets; i++) {
        if (scanner_accept(&lexer->scanner, brackets[i])) {
            token->kind = brackets[i][0] == '[' ? TOKEN_OPEN_QUOTE : TOKEN_CLOSE_QUOTE;
            token->text = symbol(brackets[i]);
            return true;
        }
    }
    if (extension_on(lexer->extensions, EXT_QUASI_QUOTES)) {
        refuse_quasi_quote(lexer, token->pos);
    }
    return false;
}

static void lex_token(Lexer *lexer, Token *token) {
    Scanner *scanner = &lexer->scanner;
    Char next = scanner_peek_valid(scanner);
    if (lex_tick(lexer, token) || lex_signed_name(lexer, token) ||
        ((next.code == '[' || next.code == '|') && lex_quote_bracket(lexer, token))) {
        return;
    }
    if (next.code >= '0' && next.code <= '9') {
        finish_literal(lexer, token, lex_number(scanner, lexer->extensions));
    } else if (next.code == '\'') {
        finish_literal(lexer, token, lex_character(scanner));
    } else if (next.code == '"') {
        finish_literal(lexer, token, lex_string(scanner));
    } else if (lex_punctuation(lexer, token) || lex_negative(lexer, token)) {
        return;
    } else if (starts_word(next)) {
        lex_word(lexer, token);
    } else {
        diag_error(token->pos, "the character U+%04X may appear only in a literal or a comment",
                   next.code);
    }
}

// inline = "{-#" ("INLINE" | "NOINLINE") ["CONLIKE"] ["[" phase "]"] variable "#-}"
static void read_inline(const Lexer *lexer, Scanner inside, Token *token) {
    scanner_skip_blanks(&inside);
    scanner_accept(&inside, "CONLIKE");
    const char *phase = inside.at + strspn(inside.at, " \t\n[");
    token->held_until = *phase >= '0' && *phase <= '9' ? (HeldUntil)(*phase - '0' + 1) : 0;
    scanner_skip(&inside, (int)strspn(inside.at, " \t\n[~0123456789]"));
    bool is_operator = scanner_accept(&inside, "(");
    const char *end = is_operator ? end_of_operator(inside.at) : end_of_name(lexer, inside.at);
    token->text = symbol_from_bytes(inside.at, (size_t)(end - inside.at));
}

// Returns whether the pragma is a token. One that means nothing to Kerr is a comment.
static bool lex_pragma(Lexer *lexer, Token *token) {
    Scanner inside = lexer->scanner;
    scanner_skip_comment(&lexer->scanner);
    const char *word = scanner_open_pragma(&inside);
    if (strcmp(word, "INLINE") == 0 || strcmp(word, "NOINLINE") == 0) {
        token->kind = word[0] == 'I' ? TOKEN_INLINE : TOKEN_NOINLINE;
        read_inline(lexer, inside, token);
        return true;
    }
    if (strcmp(word, "SCC") == 0) {
        // It starts an expression, so it lends its place in the layout to the next token.
        scanner_skip_blanks(&lexer->scanner);
        bool follows = *lexer->scanner.at && *lexer->scanner.at != '{';
        if (follows) {
            lex_token(lexer, token);
        }
        return follows;
    }
    if ((strncmp(word, "OVERLAP", 7) == 0 || strcmp(word, "INCOHERENT") == 0) &&
        lexer->tokens.count > 0) {
        VEC_LAST(lexer->tokens).has_overlap_pragma = true;
        VEC_LAST(lexer->tokens).has_incoherent_pragma = word[0] == 'I';
    }
    if ((strcmp(word, "UNPACK") == 0 || strcmp(word, "NOUNPACK") == 0) && lexer->tokens.count > 0) {
        VEC_LAST(lexer->tokens).packing = *word == 'U' ? PACKING_UNPACK : PACKING_NOUNPACK;
    }
    if (strcmp(word, "SOURCE") == 0 && lexer->tokens.count > 0) {
        VEC_LAST(lexer->tokens).has_source_pragma = true;
    }
    if (strcmp(word, "COMPLETE") == 0 || strcmp(word, "MINIMAL") == 0 ||
        strcmp(word, "RULES") == 0) {
        RemarkKind kind = *word == 'C'   ? REMARK_COMPLETE
                          : *word == 'M' ? REMARK_MINIMAL
                                         : REMARK_RULES;
        const char *end = lexer->scanner.at - strlen("#-}");
        const char *text = arena_string(inside.at, end > inside.at ? (size_t)(end - inside.at) : 0);
        VEC_PUSH(lexer->remarks,
                 ((Remark){kind, text, kind == REMARK_RULES ? scanner_pos(&inside) : token->pos,
                           lexer->tokens.count}));
    }
    return false;
}

static void add_current(Lexer *lexer) {
    VEC_PUSH(lexer->tokens, lexer->current);
    lexer->last_line = lexer->scanner.line;
    lexer->end = scanner_pos(&lexer->scanner);
}

static void lex_rest(void *context) {
    Lexer *lexer = context;
    Scanner *scanner = &lexer->scanner;
    for (scanner_skip_blanks(scanner); *scanner->at; scanner_skip_blanks(scanner)) {
        lexer->current =
            (Token){.pos = scanner_pos(scanner), .starts_line = scanner->line > lexer->last_line};
        if (scanner->at[0] != '{' || scanner->at[1] != '-') {
            lex_token(lexer, &lexer->current);
        } else if (!lex_pragma(lexer, &lexer->current)) {
            continue;
        }
        add_current(lexer);
    }
}

TokenVec lex(const Text *text, ExtensionSet extensions, RemarkVec *remarks) {
    Lexer lexer = {.scanner = scanner_start(text), .extensions = extensions};
    // Room for ordinary code, so that the tokens are seldom copied.
    lexer.tokens.capacity = (int)(strnlen(text->bytes, ORDINARY_FILE_BYTES) / BYTES_PER_TOKEN) + 1;
    lexer.tokens.items = NEW_ARRAY(Token, lexer.tokens.capacity);
    reserve_words(&lexer);
    lexer.end = scanner_pos(&lexer.scanner);
    while (!diag_attempt(lex_rest, &lexer)) {
        // A comment that is never closed hides the rest of the file, so nothing else can be judged.
        if (!*lexer.scanner.at) {
            diag_abandon();
        }
        scanner_skip_line(&lexer.scanner);
        lexer.current.kind = TOKEN_ERROR;
        lexer.current.text = symbol("");
        add_current(&lexer);
    }
    // The end is placed just after the last token, where whatever is missing belongs.
    VEC_PUSH(lexer.tokens, ((Token){.kind = TOKEN_END, .pos = lexer.end}));
    *remarks = lexer.remarks;
    return lexer.tokens;
}
