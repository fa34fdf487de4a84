// Prints types for messages, with the synonyms and variable names that the user wrote.
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/types/declared.h"
#include "compiler/types/known.h"

#include <ctype.h>
#include <string.h>

typedef enum {
    PLACE_TOP,
    PLACE_PARAMETER, // Left of an arrow.
    PLACE_OPERAND,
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

static void print_text(Printer *printer, const char *text) {
    buffer_add_text(&printer->text, text);
}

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
    int position = types_find(names->variables, variable);
    if (position >= 0) {
        return names->names.items[position];
    }
    const char *stem = variable->written ? variable->written->name : names->are_kinds ? "k" : "t";
    const char *name = variable->tag == TYPE_UNKNOWN ? arena_format("%s0", stem) : stem;
    for (int number = 1; name_is_taken(names, name); number++) {
        name = arena_format("%s%d", stem, number);
    }
    VEC_PUSH(names->variables, variable);
    VEC_PUSH(names->names, name);
    return name;
}

static void print_items(Printer *printer, const char *open, TypeVec items, const char *close) {
    print_text(printer, open);
    VEC_EACH (i, items) {
        print_text(printer, i > 0 ? ", " : "");
        print_type(printer, items.items[i], PLACE_TOP);
    }
    print_text(printer, close);
}

static void print_scheme(Printer *printer, const Scheme *scheme) {
    const char *end = scheme->is_visible ? " -> " : ". ";
    VEC_EACH (i, scheme->vars) {
        buffer_format(&printer->text, "%s %s%s", i == 0 ? "forall" : "",
                      variable_name(printer->names, scheme->vars.items[i]),
                      i == scheme->vars.count - 1 ? end : "");
    }
    if (scheme->context.count == 1 && type_head(scheme->context.items[0]) != known.implicit) {
        print_type(printer, scheme->context.items[0], PLACE_PARAMETER);
        print_text(printer, " => ");
    } else if (scheme->context.count > 0) {
        print_items(printer, "(", scheme->context, ") => ");
    }
    print_type(printer, scheme->body, PLACE_TOP);
}

// Fills `items` if the type is a promoted list with a known end.
static bool split_promoted_list(Type *type, TypeVec *items) {
    for (TypeVec args; type_head(type) == wired_cons(); type = args.items[1]) {
        args = type_arguments(type);
        if (args.count != 2) {
            return false;
        }
        VEC_PUSH(*items, args.items[0]);
    }
    return type_head(type) == wired_nil();
}

// Prints a list or tuple in its brackets. Returns false for any other type.
static bool print_bracketed(Printer *printer, Type *type, const Entity *head, TypeVec args) {
    TypeVec items = {0};
    if (head == wired_list_type() && args.count == 1) {
        print_items(printer, "[", args, "]");
    } else if (is_constraint_tuple(head) ? head->index == args.count
                                         : wired_tuple_size(head) == args.count) {
        print_items(printer, head->kind == ENTITY_CONSTRUCTOR ? "'(" : "(", args, ")");
    } else if (head->kind == ENTITY_DATA && !head->decl && head != wired_function_type()) {
        print_items(printer, "(# ", args, " #)");
    } else if (split_promoted_list(type, &items)) {
        print_items(printer, "'[", items, "]");
    } else {
        return false;
    }
    return true;
}

static bool is_operator(const Entity *entity) {
    unsigned char first = (unsigned char)entity->name[0];
    return ispunct(first) && !strchr("([_", first);
}

static void print_name(Printer *printer, const Entity *entity, bool is_infix) {
    bool is_wrapped = is_operator(entity) && !is_infix;
    buffer_format(&printer->text, "%s%s%s%s", entity->kind == ENTITY_CONSTRUCTOR ? "'" : "",
                  is_wrapped ? "(" : "", entity->name, is_wrapped ? ")" : "");
}

static void print_head(Printer *printer, Type *head) {
    if (head->tag == TYPE_CON || head->tag == TYPE_FAMILY) {
        print_name(printer, head->con, false);
    } else if (head->tag == TYPE_LITERAL) {
        buffer_format(&printer->text, head->is_string ? "\"%s\"" : "%s", head->text);
    } else if (head->tag == TYPE_FORALL) {
        print_scheme(printer, head->scheme);
    } else {
        print_text(printer, variable_name(printer->names, head));
    }
}

// A family's own arguments are printed too, but not its hidden ones.
static TypeVec shown_arguments(Type *type, const Type *head) {
    TypeVec args = head->tag == TYPE_FORALL ? (TypeVec){0} : type_arguments(type);
    if (head->tag != TYPE_FAMILY) {
        return args;
    }
    int hidden = declared_record(head->con)->hidden;
    hidden = hidden <= head->args.count ? hidden : 0; // Its kind was still being inferred.
    return types_joined((TypeVec){head->args.items + hidden, head->args.count - hidden, 0}, args);
}

static void print_application(Printer *printer, Type *head, TypeVec args, Place place) {
    const Entity *con = head->tag == TYPE_CON || head->tag == TYPE_FAMILY ? head->con : NULL;
    bool is_function = con == wired_function_type() && args.count == 2;
    bool is_implicit =
        con == known.implicit && args.count == 2 && args.items[0]->tag == TYPE_LITERAL;
    bool is_infix = con && is_operator(con) && args.count == 2;
    Place limit = is_function || is_implicit || head->tag == TYPE_FORALL ? PLACE_PARAMETER
                  : is_infix                                             ? PLACE_OPERAND
                                                                         : PLACE_ARGUMENT;
    bool needs_parentheses = place >= limit && (args.count > 0 || head->tag == TYPE_FORALL);
    print_text(printer, needs_parentheses ? "(" : "");
    if (is_implicit) {
        buffer_format(&printer->text, "?%s :: ", args.items[0]->text);
        print_type(printer, args.items[1], PLACE_TOP);
    } else if (is_infix) {
        print_type(printer, args.items[0], is_function ? PLACE_PARAMETER : PLACE_OPERAND);
        print_text(printer, " ");
        print_name(printer, con, true);
        print_text(printer, " ");
        print_type(printer, args.items[1], is_function ? PLACE_TOP : PLACE_OPERAND);
    } else {
        print_head(printer, head);
        VEC_EACH (i, args) {
            print_text(printer, " ");
            print_type(printer, args.items[i], PLACE_ARGUMENT);
        }
    }
    print_text(printer, needs_parentheses ? ")" : "");
}

// An unknown representation will default to the lifted one.
static bool is_lifted_so_far(Type *kind) {
    const Type *rep = kind_representation(kind);
    return rep && (rep == known.lifted_rep || rep->tag == TYPE_UNKNOWN);
}

static void print_type(Printer *printer, Type *type, Place place) {
    type = type_resolve(type);
    type = type->synonym ? type->synonym : type;
    Type *head = type_spine(type);
    TypeVec args = shown_arguments(type, head);
    if (printer->text.length > LONGEST_TYPE_TEXT) {
        print_text(printer, "...");
    } else if (is_lifted_so_far(type)) {
        print_text(printer, "*");
    } else if (head->tag != TYPE_CON || !print_bracketed(printer, type, head->con, args)) {
        print_application(printer, head, args, place);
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
