// Prints types for messages, with the synonyms and variable names that the user wrote.
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/types/declared.h"

#include <string.h>

typedef enum {
    PLACE_TOP,
    PLACE_PARAMETER, // Left of an arrow.
    PLACE_ARGUMENT,
} Place;

enum {
    // Inferred types can be exponentially large.
    LONGEST_TYPE_TEXT = 600
};

typedef struct {
    Buffer text;
    TypeNames *names;
} Printer;

static void print_type(Printer *printer, Type *type, Place place);

static bool name_is_taken(const TypeNames *names, const char *name) {
    VEC_EACH (i, names->names) {
        if (strcmp(names->names.items[i], name) == 0) {
            return true;
        }
    }
    return false;
}

// Unknowns are always numbered, which tells them from the user's own variables.
static const char *variable_name(TypeNames *names, Type *variable) {
    VEC_EACH (i, names->variables) {
        if (names->variables.items[i] == variable) {
            return names->names.items[i];
        }
    }
    const char *stem = variable->written ? variable->written->name : "t";
    const char *name = variable->tag == TYPE_UNKNOWN ? arena_format("%s0", stem) : stem;
    for (int number = 1; name_is_taken(names, name); number++) {
        name = arena_format("%s%d", stem, number);
    }
    VEC_PUSH(names->variables, variable);
    VEC_PUSH(names->names, name);
    return name;
}

static void print_items(Printer *printer, const char *open, TypeVec items, const char *close) {
    buffer_add_text(&printer->text, open);
    VEC_EACH (i, items) {
        buffer_add_text(&printer->text, i > 0 ? ", " : "");
        print_type(printer, items.items[i], PLACE_TOP);
    }
    buffer_add_text(&printer->text, close);
}

static void print_scheme(Printer *printer, const Scheme *scheme) {
    VEC_EACH (i, scheme->vars) {
        buffer_format(&printer->text, "%s %s%s", i == 0 ? "forall" : "",
                      variable_name(printer->names, scheme->vars.items[i]),
                      i == scheme->vars.count - 1 ? ". " : "");
    }
    if (scheme->context.count == 1) {
        print_items(printer, "", scheme->context, " => ");
    } else if (scheme->context.count > 1) {
        print_items(printer, "(", scheme->context, ") => ");
    }
    print_type(printer, scheme->body, PLACE_TOP);
}

// Prints a list or tuple type in its brackets. Returns false for any other type.
static bool print_bracketed(Printer *printer, Type *type) {
    Entity *head = type_head(type);
    TypeVec args = type_arguments(type);
    if (head == wired_list_type()) {
        print_items(printer, "[", args, "]");
    } else if (head && wired_tuple_size(head) == args.count) {
        print_items(printer, "(", args, ")");
    } else if (type_is_unboxed_tuple(type)) {
        print_items(printer, "(# ", args, " #)");
    } else {
        return false;
    }
    return true;
}

static void print_compound(Printer *printer, Type *type, Place place) {
    Type *parameter = NULL;
    Type *result = NULL;
    bool is_function = type_split_function(type, &parameter, &result);
    bool is_loose = is_function || type->tag == TYPE_FORALL;
    bool needs_parentheses = place >= (is_loose ? PLACE_PARAMETER : PLACE_ARGUMENT);

    buffer_add_text(&printer->text, needs_parentheses ? "(" : "");
    if (type->tag == TYPE_FORALL) {
        print_scheme(printer, type->scheme);
    } else if (is_function) {
        print_type(printer, parameter, PLACE_PARAMETER);
        buffer_add_text(&printer->text, " -> ");
        print_type(printer, result, PLACE_TOP);
    } else {
        print_type(printer, type->left, PLACE_TOP);
        buffer_add_char(&printer->text, ' ');
        print_type(printer, type->right, PLACE_ARGUMENT);
    }
    buffer_add_text(&printer->text, needs_parentheses ? ")" : "");
}

static void print_type(Printer *printer, Type *type, Place place) {
    type = type_resolve(type);
    if (type->synonym) {
        type = type->synonym;
    }
    if (printer->text.length > LONGEST_TYPE_TEXT) {
        buffer_add_text(&printer->text, "...");
    } else if (type->tag == TYPE_CON) {
        bool is_arrow = type->con == wired_function_type();
        buffer_add_text(&printer->text, is_arrow ? "(->)" : type->con->name);
    } else if (type->tag != TYPE_APP && type->tag != TYPE_FORALL) {
        buffer_add_text(&printer->text, variable_name(printer->names, type));
    } else if (type->tag == TYPE_FORALL || !print_bracketed(printer, type)) {
        print_compound(printer, type, place);
    }
}

const char *type_show_with(TypeNames *names, Type *type) {
    Printer printer = {.names = names};
    print_type(&printer, type, PLACE_TOP);
    return buffer_text(&printer.text);
}

const char *type_show(Type *type) {
    TypeNames names = {0};
    return type_show_with(&names, type);
}
