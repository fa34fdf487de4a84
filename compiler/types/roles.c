// Infers roles, which say how `coerce` may change a type's arguments (Breitner and others, 2014).
// Every role starts as phantom, or as annotated, and rises until the constructors allow it.
#include "compiler/types/elaborate.h"

#include <string.h>

static const char *const role_names[] = {"phantom", "representational", "nominal"};

typedef struct {
    EntityVec types; // Those whose roles may still rise.
    Declared *current;
    bool has_risen;
} Inference;

// Where a type occurs in the current declaration.
typedef struct {
    Inference *inference;
    Role role;
} Occurrence;

static int annotated_role(const Name *word) {
    for (int role = ROLE_PHANTOM; role <= ROLE_NOMINAL; role++) {
        if (strcmp(word->text, role_names[role]) == 0) {
            return role;
        }
    }
    return -1;
}

static void start(Inference *inference, Entity *data) {
    const Declared *header = declared_header(data);
    NameVec annotations = data->roles ? data->roles->roles.roles : (NameVec){0};
    // A primitive type has no constructors that could show what it holds.
    bool is_primitive = !type_equal(header->result_kind, known.lifted);
    Role *roles = NEW_ARRAY(Role, header->vars.count + 1);
    VEC_EACH (i, header->vars) {
        int position = i - header->hidden;
        int annotated = position >= 0 && position < annotations.count
                            ? annotated_role(&annotations.items[position])
                            : -1;
        roles[i] = is_primitive ? ROLE_REPRESENTATIONAL : ROLE_PHANTOM;
        roles[i] = position < 0 ? ROLE_NOMINAL : annotated >= 0 ? (Role)annotated : roles[i];
    }
    declared_record(data)->roles = roles;
    VEC_PUSH(inference->types, data);
    inference->has_risen = true;
}

static bool raise_role(Type *part, void *context) {
    const Occurrence *occurrence = context;
    Declared *current = occurrence->inference->current;
    int position = types_find(current->vars, part);
    if (position >= 0 && current->roles[position] < occurrence->role) {
        current->roles[position] = occurrence->role;
        occurrence->inference->has_risen = true;
    }
    return false;
}

static void walk_nominal(Inference *inference, Type *type) {
    type_any(type, raise_role, &(Occurrence){inference, ROLE_NOMINAL});
}

static Role role_so_far(Entity *con, int position) {
    // Functions and unboxed tuples have no declaration.
    if ((con->kind == ENTITY_DATA && !con->decl) || is_constraint_tuple(con) ||
        (con == known.coercible && position > 0) || (con == known.implicit && position > 0)) {
        return ROLE_REPRESENTATIONAL;
    }
    const Declared *declared = declared_record(con);
    return declared->roles && position < declared->vars.count ? declared->roles[position]
                                                              : ROLE_NOMINAL;
}

static void walk(Inference *inference, Type *type) {
    effort_step();
    type = type_resolve(type);
    if (type->tag == TYPE_FORALL) {
        VEC_EACH (i, type->scheme->context) {
            walk(inference, type->scheme->context.items[i]);
        }
        walk(inference, type->scheme->body);
        return;
    }
    Type *head = type_spine(type);
    Entity *con = type->is_ground ? NULL : type_head(type);
    if (con && con->kind == ENTITY_DATA && con->decl && !declared_record(con)->roles) {
        start(inference, con);
    }
    if (type_is_variable(head)) {
        raise_role(head, &(Occurrence){inference, ROLE_REPRESENTATIONAL});
    }
    TypeVec args = type->is_ground ? (TypeVec){0} : type_all_arguments(type);
    VEC_EACH (i, args) {
        Role role = con ? role_so_far(con, i) : ROLE_NOMINAL;
        if (role == ROLE_NOMINAL) {
            walk_nominal(inference, args.items[i]);
        } else if (role == ROLE_REPRESENTATIONAL) {
            walk(inference, args.items[i]);
        }
    }
}

static void walk_constructors(Inference *inference, Entity *data) {
    effort_begin(data->pos);
    inference->current = declared_record(data);
    VEC_EACH (i, inference->current->vars) {
        walk_nominal(inference, inference->current->vars.items[i]->kind);
    }
    VEC_EACH (i, data->children) {
        const Declared *constructor = declared_constructor(data->children.items[i]);
        TypeVec parts = types_joined(constructor->context, constructor->fields);
        VEC_EACH (j, parts) {
            walk(inference, parts.items[j]);
        }
        VEC_EACH (j, constructor->equalities) {
            walk_nominal(inference, constructor->equalities.items[j]);
        }
    }
}

Role argument_role(Entity *con, int position) {
    if (con->kind == ENTITY_DATA && con->decl && !declared_record(con)->roles) {
        Inference inference = {0};
        for (start(&inference, con); inference.has_risen;) {
            inference.has_risen = false;
            VEC_EACH (i, inference.types) {
                walk_constructors(&inference, inference.types.items[i]);
            }
        }
    }
    return role_so_far(con, position);
}

void check_role_annotation(const Decl *decl) {
    Entity *type = decl->roles.name.entity;
    if (type->kind != ENTITY_DATA) {
        diag_error(decl->pos, "only a data type or newtype can have a role annotation");
    }
    const Declared *header = declared_header(type);
    NameVec words = decl->roles.roles;
    if (words.count != header->vars.count - header->hidden) {
        diag_error(decl->pos, "`%s` needs one role for each of its %d parameters", type->name,
                   header->vars.count - header->hidden);
    }
    VEC_EACH (i, words) {
        int annotated = annotated_role(&words.items[i]);
        Role needed = argument_role(type, header->hidden + i);
        if (annotated < 0 && strcmp(words.items[i].text, "_") != 0) {
            diag_error(words.items[i].pos, "expected nominal, representational, phantom or _");
        }
        if (annotated >= 0 && (int)needed > annotated) {
            diag_error(words.items[i].pos, "the constructors of `%s` need this role to be %s",
                       type->name, role_names[needed]);
        }
    }
}
