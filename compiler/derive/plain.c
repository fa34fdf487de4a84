#include "compiler/derive/plain.h"

#include "compiler/base/map.h"

const AstType *without_kind(const AstType *type) {
    while (type->kind == AST_TYPE_KINDED) {
        type = type->left;
    }
    return type;
}

static void add_variables(Map *variables, const AstType *type) {
    if (!type) {
        return;
    }
    if (type->kind == AST_TYPE_VAR) {
        map_put(variables, type->name.entity, type->name.entity);
    }
    add_variables(variables, type->left);
    add_variables(variables, type->right);
    VEC_EACH (i, type->items) {
        add_variables(variables, type->items.items[i]);
    }
}

static size_t count_variables(const AstType *type) {
    Map variables = {0};
    add_variables(&variables, type);
    return variables.count;
}

static bool has_only(Map *variables, const AstType *type) {
    size_t known = variables->count;
    if (type->kind != AST_TYPE_FORALL) {
        add_variables(variables, type);
    }
    return variables->count == known;
}

static int count_arguments(const AstType *type) {
    type = without_kind(type);
    return type->kind == AST_TYPE_APP ? 1 + count_arguments(type->left) : 0;
}

static bool same_shape(const AstType *a, const AstType *b) {
    if (!a || !b) {
        return a == b;
    }
    a = without_kind(a);
    b = without_kind(b);
    if (a->kind == AST_TYPE_VAR || b->kind == AST_TYPE_WILDCARD) {
        return a->kind == AST_TYPE_VAR && (b->kind == AST_TYPE_VAR || b->kind == AST_TYPE_WILDCARD);
    }
    bool same = a->kind == b->kind && a->items.count == b->items.count &&
                same_shape(a->left, b->left) && same_shape(a->right, b->right);
    for (int i = 0; same && i < a->items.count; i++) {
        same = same_shape(a->items.items[i], b->items.items[i]);
    }
    return same;
}

/* Whether the result is the declaration's head, applied to distinct new variables. */
static bool is_general(const AstType *result, const AstType *instance_head) {
    int extra = count_arguments(result) - (instance_head ? count_arguments(instance_head) : 0);
    Map seen = {0};
    for (int i = 0; i < extra; i++) {
        result = without_kind(result);
        const AstType *argument = without_kind(result->right);
        if (argument->kind != AST_TYPE_VAR || has_only(&seen, argument)) {
            return false;
        }
        result = result->left;
    }
    return !instance_head || (same_shape(result, instance_head) &&
                              count_variables(result) >= count_variables(instance_head));
}

bool is_plain_constructor(const Entity *constructor) {
    const ConDecl *con = constructor->constructor;
    if (con->context.count > 0) {
        return false;
    }
    if (!con->result) {
        return con->existentials.count == 0;
    }
    Map universal = {0};
    add_variables(&universal, con->result);
    VEC_EACH (i, con->fields) {
        if (!has_only(&universal, con->fields.items[i].type)) {
            return false;
        }
    }
    return is_general(con->result, constructor->parent->decl->data->instance_head);
}
