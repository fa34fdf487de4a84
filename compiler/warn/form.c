#include "compiler/warn/form.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/names/synonyms.h"

static Form *form_new(HeadKind kind, const void *key, int arity) {
    Form *form = NEW(Form);
    *form = (Form){.kind = kind, .key = key};
    form->parts = (FormVec){NEW_ARRAY(const Form *, arity + 1), arity, 0};
    return form;
}

static Form *applied_form(Entity *entity) {
    int arity =
        entity->synonym ? entity->synonym->decl->params.count : entity->constructor->fields.count;
    Form *form = form_new(HEAD_CONSTRUCTOR, entity, arity);
    form->entity = entity;
    return form;
}

const Form *constructor_form(Entity *constructor) {
    return applied_form(constructor);
}

static Form *with_parts(Form *form, PatVec pats, Views *views) {
    VEC_EACH (i, pats) {
        form->parts.items[i] = form_of(pats.items[i], views);
    }
    return form;
}

static Form *cons_form(const Form *head, const Form *tail) {
    Form *form = applied_form(wired_cons());
    form->parts.items[0] = head;
    form->parts.items[1] = tail;
    return form;
}

static Form *literal_form(const char *text) {
    return form_new(HEAD_LITERAL, symbol(text), 0);
}

static Form *character_form(uint32_t code) {
    return literal_form(arena_format("%u", code));
}

static Form *form_of_literal(const Literal *literal) {
    if (literal->kind == LITERAL_CHAR) {
        return character_form(literal->character);
    }
    if (literal->kind != LITERAL_STRING) {
        return literal_form(arena_format("%s%se%d", literal->negative ? "-" : "", literal->digits,
                                         literal->exponent));
    }
    Form *list = applied_form(wired_nil());
    for (int i = literal->length - 1; i >= 0; i--) {
        list = cons_form(character_form(literal->chars[i]), list);
    }
    return list;
}

bool same_expression(const Expr *a, const Expr *b) {
    if (a->kind == EXPR_VAR || a->kind == EXPR_CON) {
        return a->kind == b->kind && a->name.entity == b->name.entity;
    }
    bool same = a->kind == EXPR_APP && b->kind == EXPR_APP &&
                a->app.args.count == b->app.args.count &&
                same_expression(a->app.function, b->app.function);
    for (int i = 0; same && i < a->app.args.count; i++) {
        same = same_expression(a->app.args.items[i], b->app.args.items[i]);
    }
    return same;
}

static const Expr *view_key(Expr *view, Views *views) {
    VEC_EACH (i, views->seen) {
        if (same_expression(views->seen.items[i], view)) {
            return views->seen.items[i];
        }
    }
    VEC_PUSH(views->seen, view);
    return view;
}

static Form *form_of_view(const Pat *pat, Views *views) {
    if (pat->name.entity) {
        return with_parts(applied_form(pat->name.entity), pat->inner->items, views);
    }
    if (pat->literal) {
        Buffer text = {0};
        for (int i = 0; i < pat->literal->length; i++) {
            buffer_format(&text, "%u ", pat->literal->chars[i]);
        }
        return literal_form(buffer_text(&text));
    }
    const Form *inner = form_of(pat->inner, views);
    Form *form = inner ? form_new(HEAD_VIEW, view_key(pat->view, views), 1) : NULL;
    if (form) {
        form->parts.items[0] = inner;
    }
    return form;
}

static Form *form_of_unboxed(const Pat *pat, Views *views) {
    int index = pat->is_sum ? sum_pattern_index(pat) : 0;
    PatVec parts = pat->is_sum ? (PatVec){pat->items.items + 1 + index, 1, 0} : pat->items;
    Form *form = form_new(HEAD_SUM, symbol(arena_format("%d", index)), parts.count);
    form->index = index;
    form->choices = pat->is_sum ? pat->items.count - 1 : 1;
    return with_parts(form, parts, views);
}

static Form *form_of_record(const Pat *pat, Views *views) {
    Form *form = applied_form(pat->name.entity);
    VEC_EACH (i, pat->fields) {
        int position = entity_field_position(pat->name.entity, pat->fields.items[i].field.entity);
        form->parts.items[position] = form_of(pat->fields.items[i].pat, views);
    }
    return form;
}

static Form *untyped_form_of(const Pat *pat, Views *views) {
    switch (pat->kind) {
    case PAT_LITERAL:
        return form_of_literal(pat->literal);
    case PAT_N_PLUS_K:
        return form_new(HEAD_LITERAL, pat, 0);
    case PAT_CON:
        return with_parts(applied_form(pat->name.entity), pat->items, views);
    case PAT_RECORD:
        return form_of_record(pat, views);
    case PAT_TUPLE:
        return with_parts(applied_form(wired_tuple_constructor(pat->items.count)), pat->items,
                          views);
    case PAT_UNBOXED_TUPLE:
        return form_of_unboxed(pat, views);
    case PAT_VIEW:
        return form_of_view(pat, views);
    case PAT_LIST: {
        Form *list = applied_form(wired_nil());
        for (int i = pat->items.count - 1; i >= 0; i--) {
            list = cons_form(form_of(pat->items.items[i], views), list);
        }
        return list;
    }
    default:
        return NULL;
    }
}

const Form *form_of(const Pat *pat, Views *views) {
    while (pat->kind == PAT_AS || pat->kind == PAT_BANG || pat->kind == PAT_SIGNATURE) {
        pat = pat->inner;
    }
    Form *form = untyped_form_of(pat, views);
    if (form) {
        form->type = pat->typed->type;
    }
    return form;
}

// Showing

typedef struct {
    FormVec heads;
    int next;
    Buffer text;
} Printer;

static void show_form(Printer *printer, bool is_argument);

static void show_parts(Printer *printer, int count, const char *separator, bool are_arguments) {
    for (int i = 0; i < count; i++) {
        buffer_add_text(&printer->text, i > 0 ? separator : "");
        show_form(printer, are_arguments);
    }
}

static void show_constructor(Printer *printer, const Form *form, bool is_argument) {
    const char *name = form->entity->name;
    int arity = form->parts.count;
    bool is_tuple = form->entity->constructor && wired_tuple_size(form->entity) > 0;
    bool is_bracketed = arity > 0 && (is_argument || is_tuple);
    buffer_add_text(&printer->text, is_bracketed ? "(" : "");
    if (is_tuple) {
        show_parts(printer, arity, ", ", false);
    } else if (*name == ':' && arity == 2) {
        show_form(printer, true);
        buffer_format(&printer->text, " %s ", name);
        show_form(printer, form->entity != wired_cons());
    } else {
        buffer_format(&printer->text, *name == ':' ? "(%s)%s" : "%s%s", name, arity ? " " : "");
        show_parts(printer, arity, " ", true);
    }
    buffer_add_text(&printer->text, is_bracketed ? ")" : "");
}

static void show_form(Printer *printer, bool is_argument) {
    const Form *form =
        printer->next < printer->heads.count ? printer->heads.items[printer->next++] : NULL;
    if (!form) {
        buffer_add_char(&printer->text, '_');
    } else if (form->kind == HEAD_CONSTRUCTOR) {
        show_constructor(printer, form, is_argument);
    } else if (form->kind == HEAD_VIEW) {
        buffer_add_text(&printer->text, "(... -> ");
        show_form(printer, false);
        buffer_add_char(&printer->text, ')');
    } else {
        buffer_add_text(&printer->text, "(# ");
        for (int i = 0; i < form->choices; i++) {
            show_parts(printer, i == form->index ? form->parts.count : 0, ", ", false);
            buffer_add_text(&printer->text, i + 1 < form->choices ? " | " : " #)");
        }
    }
}

const char *show_forms(FormVec heads, int count) {
    Printer printer = {.heads = heads};
    show_parts(&printer, count, " ", count > 1);
    return buffer_text(&printer.text);
}
