#include "tests/emit/core_text.h"

#include "compiler/base/arena.h"
#include "compiler/base/diag.h"
#include "compiler/base/map.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct Tree Tree;
struct Tree {
    Symbol word; // NULL for a list.
    VEC(Tree *) parts;
};

typedef struct {
    Map names; // To the latest CoreVar or CoreCon of each name.
    const Site *site;
} Reader;

static Tree *read_tree(const char **text) {
    Tree *tree = NEW(Tree);
    if (**text != '(') {
        size_t length = strcspn(*text, " \n()");
        tree->word = symbol_from_bytes(*text, length);
        *text += length;
        return tree;
    }
    for (++*text; *(*text += strspn(*text, " \n")) != ')';) {
        if (**text == '\0')
            INTERNAL_ERROR("a bracket is not closed");
        VEC_PUSH(tree->parts, read_tree(text));
    }
    ++*text;
    return tree;
}

static Tree *part(const Tree *tree, int index) {
    return tree->parts.items[index];
}

static bool is_form(const Tree *tree, const char *keyword) {
    return !tree->word && part(tree, 0)->word == symbol(keyword);
}

static Rep rep_of_name(Symbol name) {
    return name[strlen(name) - 1] == '#' ? REP_INT : REP_LAZY;
}

static void *look_up(const Reader *reader, Symbol name) {
    void *meaning = map_get(&reader->names, name);
    if (!meaning)
        INTERNAL_ERROR("%s is not defined", name);
    return meaning;
}

static CoreVar *bind_name(Reader *reader, Symbol name) {
    CoreVar *var = core_new_var(name, rep_of_name(name), core_new_site(name, reader->site->pos));
    var->is_evaluated = name[0] == '!';
    map_put(&reader->names, name, var);
    return var;
}

static CoreVarVec bind_names(Reader *reader, const Tree *list, int first) {
    CoreVarVec vars = {0};
    for (int i = first; i < list->parts.count; i++)
        VEC_PUSH(vars, bind_name(reader, part(list, i)->word));
    return vars;
}

static Core *read_expr(Reader *reader, const Tree *tree);

static Core *read_atom(const Reader *reader, Symbol word) {
    if (isdigit((unsigned char)word[0]))
        return core_int(reader->site, strtoll(word, NULL, 10));
    if (word[0] == '"')
        return core_string(reader->site, arena_string(word + 1, strlen(word) - 2));
    return core_var(reader->site, look_up(reader, word));
}

static Core *read_prim(const Reader *reader, Symbol name, CoreVec args) {
    CorePrim *prim = NEW(CorePrim);
    prim->name = symbol(name);
    prim->is_block = prim->never_returns = prim->name == symbol("raise");
    VEC_EACH (i, args) {
        VEC_PUSH(prim->params, core_arg_rep(args.items[i]));
    }
    VEC_PUSH(prim->results, REP_INT);
    return core_prim(reader->site, prim, args);
}

static Core *read_call(Reader *reader, const Tree *tree) {
    Symbol head = part(tree, 0)->word;
    CoreVec args = {0};
    for (int i = 1; i < tree->parts.count; i++)
        VEC_PUSH(args, read_expr(reader, part(tree, i)));
    if (head[0] == '%')
        return read_prim(reader, head + 1, args);
    if (isupper((unsigned char)head[0]))
        return core_con(reader->site, look_up(reader, head), args);
    return core_app(reader->site, read_atom(reader, head), args);
}

static Core *read_case(Reader *reader, const Tree *tree) {
    Core *scrutinee = read_expr(reader, part(tree, 1));
    CoreVar *binder = bind_name(reader, part(tree, 2)->word);
    CoreAltVec alts = {0};
    for (int i = 3; i < tree->parts.count; i++) {
        const Tree *pattern = part(part(tree, i), 0);
        CoreAlt alt = {.kind = ALT_DEFAULT};
        if (!pattern->word) {
            alt.kind = ALT_CON;
            alt.con = look_up(reader, part(pattern, 0)->word);
            alt.vars = bind_names(reader, pattern, 1);
        } else if (pattern->word != symbol("_")) {
            alt.kind = ALT_INT;
            alt.integer = strtoll(pattern->word, NULL, 10);
        }
        alt.body = read_expr(reader, part(part(tree, i), 1));
        VEC_PUSH(alts, alt);
    }
    return core_case(reader->site, scrutinee, binder, alts);
}

static Core *read_letrec(Reader *reader, const Tree *tree) {
    CoreBindVec binds = {0};
    for (int i = 1; i < tree->parts.count - 1; i++)
        VEC_PUSH(binds, ((CoreBind){.var = bind_name(reader, part(part(tree, i), 0)->word)}));
    VEC_EACH (i, binds) {
        binds.items[i].value = read_expr(reader, part(part(tree, i + 1), 1));
    }
    return core_letrec(reader->site, binds, read_expr(reader, VEC_LAST(tree->parts)));
}

static Core *read_expr(Reader *reader, const Tree *tree) {
    if (tree->word)
        return read_atom(reader, tree->word);
    if (is_form(tree, "fn")) {
        CoreVarVec params = bind_names(reader, part(tree, 1), 0);
        return core_lambda(reader->site, params, read_expr(reader, part(tree, 2)));
    }
    if (is_form(tree, "let") || is_form(tree, "join")) {
        CoreVar *var = bind_name(reader, part(tree, 1)->word);
        var->is_join = is_form(tree, "join");
        Core *value = read_expr(reader, part(tree, 2));
        Core *let = core_let(reader->site, var, value, read_expr(reader, part(tree, 3)));
        let->is_recursive = var->is_join;
        return let;
    }
    if (is_form(tree, "letrec"))
        return read_letrec(reader, tree);
    return is_form(tree, "case") ? read_case(reader, tree) : read_call(reader, tree);
}

static void read_data(Reader *reader, const Tree *tree) {
    CoreData *data = NEW(CoreData);
    for (int i = 1; i < tree->parts.count; i++) {
        const Tree *declaration = part(tree, i);
        CoreCon *con = core_new_con(data, part(declaration, 0)->word);
        for (int j = 1; j < declaration->parts.count; j++)
            VEC_PUSH(con->fields, ((CoreField){.rep = rep_of_name(part(declaration, j)->word)}));
        map_put(&reader->names, con->name, con);
    }
}

CoreProgram *read_core(const char *text) {
    static const Source source = {.path = "T.hs", .text = ""};
    Reader reader = {.site = core_new_site(symbol("test"), (Pos){&source, 1, 1})};
    text = arena_format(
        "((data (Nil) (Cons x xs)) (data (Pair a b)) (data (Box a)) (data (I n#)) %s)", text);
    const Tree *forms = read_tree(&text);
    CoreProgram *program = NEW(CoreProgram);
    VEC_EACH (i, forms->parts) {
        if (is_form(part(forms, i), "data")) {
            read_data(&reader, part(forms, i));
            continue;
        }
        program->main = bind_name(&reader, part(part(forms, i), 1)->word);
        program->main->is_global = true;
        VEC_PUSH(program->globals, program->main);
    }
    int next = 0;
    VEC_EACH (i, forms->parts) {
        if (is_form(part(forms, i), "def"))
            program->globals.items[next++]->value = read_expr(&reader, part(part(forms, i), 2));
    }
    return program;
}
