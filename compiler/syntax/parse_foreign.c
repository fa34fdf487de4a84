// Foreign declarations: imports from C, exports to C, and the library's primitives.
#include "compiler/syntax/parser.h"

#include "compiler/base/c_entity.h"
#include "compiler/base/diag.h"

#include <string.h>

#define NAME_CHARACTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_0123456789"

typedef VEC(const char *) WordVec;

static bool is_c_identifier(const char *word) {
    return word[strspn(word, NAME_CHARACTERS)] == '\0' && !strchr("0123456789", word[0]);
}

static bool is_header_name(const char *word) {
    size_t length = strspn(word, NAME_CHARACTERS "./+-");
    return word[length] == '\0' && length > 2 && strcmp(word + length - 2, ".h") == 0;
}

// The string that comes next, or "". A character that no entity may hold becomes '?'.
static const char *parse_entity_string(Parser *p) {
    if (parser_peek(p) != TOKEN_LITERAL || parser_token(p, 0)->literal->kind != LITERAL_STRING) {
        return "";
    }
    const Literal *string = parser_advance(p)->literal;
    char *text = arena_alloc((size_t)string->length + 1);
    for (int i = 0; i < string->length; i++) {
        uint32_t code = string->chars[i] == '\t' ? ' ' : string->chars[i];
        text[i] = (char)(code >= ' ' && code <= '~' ? code : '?');
    }
    return text;
}

// "&" is a word even with no space round it.
static WordVec split_entity(const char *text) {
    WordVec words = {0};
    for (text += strspn(text, " "); *text; text += strspn(text, " ")) {
        size_t length = *text == '&' ? 1 : strcspn(text, " &");
        VEC_PUSH(words, arena_string(text, length));
        text += length;
    }
    return words;
}

static bool accept_entity_word(WordVec words, int *next, const char *word) {
    bool found = *next < words.count && strcmp(words.items[*next], word) == 0;
    *next += found;
    return found;
}

static void set_c_name(CEntity *c, const char *name) {
    if (!is_c_identifier(name)) {
        diag_error(c->pos, "`%s` is not a C identifier", name);
    }
    c->name = name;
}

// entity = "dynamic" | "wrapper" | ["static"] [header] ["&" | "value"] [name]
static void read_import_entity(CEntity *c, const char *text, const char *haskell_name) {
    WordVec words = split_entity(text);
    int next = 0;
    if (words.count == 1 && accept_entity_word(words, &next, "dynamic")) {
        c->form = FOREIGN_DYNAMIC;
        return;
    }
    if (words.count == 1 && accept_entity_word(words, &next, "wrapper")) {
        c->form = FOREIGN_WRAPPER;
        return;
    }
    accept_entity_word(words, &next, "static");
    if (next < words.count && is_header_name(words.items[next])) {
        c->header = words.items[next++];
    }
    if (accept_entity_word(words, &next, "&")) {
        c->form = FOREIGN_ADDRESS;
    } else if (c->is_capi && next + 1 < words.count && accept_entity_word(words, &next, "value")) {
        c->form = FOREIGN_VALUE;
    }
    if (next + 1 < words.count) {
        diag_error(c->pos,
                   "malformed entity string \"%s\"\nexpected \"[static] [HEADER.h] [%s] [NAME]\", "
                   "\"dynamic\" or \"wrapper\"",
                   text, c->is_capi ? "& | value" : "&");
    }
    set_c_name(c, next < words.count ? words.items[next] : haskell_name);
}

// convention = "ccall" | "stdcall" | "capi"
static CEntity *parse_convention(Parser *p) {
    CEntity *c = NEW(CEntity);
    c->is_capi = parser_accept_word(p, "capi");
    if (!c->is_capi && !parser_accept_word(p, "ccall") && !parser_accept_word(p, "stdcall")) {
        parser_fail(p, "a calling convention: ccall or capi");
    }
    return c;
}

// safety = "safe" | "interruptible" | "unsafe"
// Before "::", such a word is the name of the import.
static void parse_safety(Parser *p, CEntity *c) {
    c->is_safe = true;
    if (parser_token(p, 1)->kind != TOKEN_COLONS && !parser_accept_word(p, "safe")) {
        c->is_interruptible = parser_accept_word(p, "interruptible");
        c->is_safe = c->is_interruptible || !parser_accept_word(p, "unsafe");
    }
}

// typed = variable "::" type
static ForeignDecl *parse_typed_name(Parser *p, const char *entity, const CEntity *c) {
    ForeignDecl *foreign = NEW(ForeignDecl);
    foreign->entity = entity;
    foreign->c = c;
    foreign->name = parse_variable(p);
    parser_expect(p, TOKEN_COLONS);
    foreign->type = parse_type(p);
    return foreign;
}

// import = "prim" string typed | convention [safety] [string] typed
static ForeignDecl *parse_import(Parser *p) {
    if (parser_pos(p).source->is_library && parser_accept_word(p, "prim")) {
        return parse_typed_name(p, parse_entity_string(p), NULL);
    }
    CEntity *c = parse_convention(p);
    parse_safety(p, c);
    c->pos = parser_pos(p);
    const char *text = parse_entity_string(p);
    ForeignDecl *foreign = parse_typed_name(p, "", c);
    require_unqualified(foreign->name);
    read_import_entity(c, text, foreign->name.text);
    c->is_safe &= c->form == FOREIGN_CALL || c->form == FOREIGN_DYNAMIC;
    return foreign;
}

// Adds `name :: type; name = value`.
static Binding *add_signed_binding(BlockBuilder *builder, Name name, AstType *type, Name value) {
    Decl *signature = block_add(builder, DECL_SIGNATURE, name.pos);
    signature->signature.name = name;
    signature->signature.type = type;
    Binding *binding = NEW(Binding);
    *binding = (Binding){.kind = BINDING_FUNCTION, .pos = name.pos, .name = name};
    VEC_PUSH(binding->clauses, clause_new(name.pos, (PatVec){0}, expr_named(EXPR_VAR, value)));
    block_add(builder, DECL_BINDING, name.pos)->binding = binding;
    return binding;
}

// export = convention [string] typed
// It becomes a binding that no program can name, so that the usual passes check the exported type.
static void parse_export(Parser *p, BlockBuilder *builder) {
    CEntity *c = parse_convention(p);
    *c = (CEntity){.form = FOREIGN_EXPORT, .pos = parser_pos(p)};
    const char *text = parse_entity_string(p);
    const ForeignDecl *written = parse_typed_name(p, "", c);
    set_c_name(c, *text ? text : written->name.text);
    Name hidden = special_name(written->name.pos, arena_format("_foreign export %s", c->name));
    add_signed_binding(builder, hidden, written->type, written->name)->exported_as = c;
}

// foreign = "foreign" ("import" import | "export" export)
void parse_foreign(Parser *p, BlockBuilder *builder) {
    Pos pos = parser_advance(p)->pos;
    if (parser_accept(p, TOKEN_IMPORT)) {
        block_add(builder, DECL_FOREIGN, pos)->foreign = parse_import(p);
    } else if (parser_accept_word(p, "export")) {
        parse_export(p, builder);
    } else {
        parser_fail(p, "import or export");
    }
}
