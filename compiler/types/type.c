// Building types and taking them apart.
#include "compiler/types/type.h"

#include "compiler/base/arena.h"
#include "compiler/types/declared.h"
#include "compiler/types/known.h"

static Type *type_new(TypeTag tag, bool is_ground) {
    Type *type = NEW(Type);
    type->tag = tag;
    type->is_ground = is_ground;
    return type;
}

Type *type_con(Entity *con) {
    TypedEntity *typed = typed_entity(con);
    if (!typed->con) {
        typed->con = type_new(TYPE_CON, true);
        typed->con->con = con;
    }
    return typed->con;
}

Type *type_named(TypeTag tag, Entity *con, TypeVec args) {
    if (tag == TYPE_CON && args.count == 0) {
        return type_con(con);
    }
    Type *type = type_new(tag, tag == TYPE_CON);
    type->con = con;
    type->args = args;
    VEC_EACH (i, args) {
        type->is_ground &= args.items[i]->is_ground;
    }
    return type;
}

Type *type_literal(Symbol text, bool is_string) {
    Type *type = type_new(TYPE_LITERAL, true);
    type->text = text;
    type->is_string = is_string;
    return type;
}

Type *type_app(Type *left, Type *right) {
    left = type_resolve(left);
    right = type_resolve(right);
    // There is one node for Type, so that most kinds compare by address.
    if (right == known.lifted_rep && left == known.of_representation && known.lifted) {
        return known.lifted;
    }
    Type *type = type_new(TYPE_APP, left->is_ground && right->is_ground);
    type->left = left;
    type->right = right;
    return type;
}

Type *type_app_all(Type *head, TypeVec args) {
    VEC_EACH (i, args) {
        head = type_app(head, args.items[i]);
    }
    return head;
}

Type *type_function(Type *parameter, Type *result) {
    return type_app(type_app(type_con(wired_function_type()), parameter), result);
}

Type *type_list(Type *element) {
    return type_app(type_con(wired_list_type()), element);
}

Type *type_builtin(const char *name) {
    return type_con(builtin_type(name));
}

Type *type_variable(TypeTag tag, Entity *written, Type *kind, int level) {
    Type *type = type_new(tag, false);
    type->written = written;
    type->kind = kind;
    type->level = level;
    return type;
}

Type *type_forall(TypeVec vars, TypeVec context, Type *body) {
    if (vars.count == 0 && context.count == 0) {
        return body;
    }
    Type *type = type_new(TYPE_FORALL, false);
    type->scheme = NEW(Scheme);
    *type->scheme = (Scheme){.vars = vars, .context = context, .body = body};
    return type;
}

Type *type_dependent_function(Type *variable, Type *body) {
    if (!type_mentions(body, variable)) {
        return type_function(variable->kind, body);
    }
    Type *type = type_forall(types_of(variable, NULL), (TypeVec){0}, body);
    type->scheme->is_visible = true;
    return type;
}

Type *type_poly_app(Entity *con, Type *first, Type *second) {
    Type *type = type_app(type_named(TYPE_CON, con, types_of(type_kind(first), NULL)), first);
    return second ? type_app(type, second) : type;
}

TypeVec types_of(Type *first, Type *second) {
    int count = second ? 2 : 1;
    return (TypeVec){arena_copy((Type *[]){first, second}, sizeof(Type *) * count), count, count};
}

TypeVec types_joined(TypeVec first, TypeVec second) {
    TypeVec joined = {0};
    VEC_EACH (i, first) {
        VEC_PUSH(joined, first.items[i]);
    }
    VEC_EACH (i, second) {
        VEC_PUSH(joined, second.items[i]);
    }
    return joined;
}

Type *type_resolve_slow(Type *type) {
    Type *end = type;
    while (end->tag == TYPE_UNKNOWN && end->solution) {
        end = end->solution;
    }
    while (type != end) {
        Type *next = type->solution;
        type->solution = end;
        type = next;
    }
    return end;
}

// Queries

Type *type_unquantified(Type *type) {
    type = type_resolve(type);
    while (type->tag == TYPE_FORALL) {
        type = type_resolve(type->scheme->body);
    }
    return type;
}

Type *type_spine(Type *type) {
    type = type_resolve(type);
    while (type->tag == TYPE_APP) {
        type = type_resolve(type->left);
    }
    return type;
}

Entity *type_head(Type *type) {
    type = type_spine(type_unquantified(type));
    return type->tag == TYPE_CON ? type->con : NULL;
}

static void collect_arguments(Type *type, TypeVec *args) {
    type = type_resolve(type);
    if (type->tag == TYPE_APP) {
        collect_arguments(type->left, args);
        VEC_PUSH(*args, type_resolve(type->right));
    }
}

TypeVec type_arguments(Type *type) {
    TypeVec args = {0};
    collect_arguments(type_unquantified(type), &args);
    return args;
}

TypeVec type_all_arguments(Type *type) {
    const Type *head = type_spine(type);
    TypeVec visible = type_arguments(type);
    bool has_hidden = (head->tag == TYPE_CON || head->tag == TYPE_FAMILY) && head->args.count > 0;
    return has_hidden ? types_joined(head->args, visible) : visible;
}

bool type_split_function(Type *type, Type **parameter, Type **result) {
    type = type_resolve(type);
    if (type->tag != TYPE_APP) {
        return false;
    }
    Type *partial = type_resolve(type->left);
    if (partial->tag != TYPE_APP) {
        return false;
    }
    Type *head = type_resolve(partial->left);
    if (head->tag != TYPE_CON || head->con != wired_function_type()) {
        return false;
    }
    *parameter = partial->right;
    *result = type->right;
    return true;
}

const Scheme *type_scheme(Type *type) {
    type = type_resolve(type);
    return type->tag == TYPE_FORALL && !type->scheme->is_visible ? type->scheme : NULL;
}

int type_size(Type *type) {
    effort_step();
    type = type_resolve(type);
    return type->tag == TYPE_APP ? type_size(type->left) + type_size(type->right) : 1;
}

int function_arity(Type *type) {
    Type *parameter = NULL;
    return type_split_function(type, &parameter, &type) ? 1 + function_arity(type) : 0;
}
