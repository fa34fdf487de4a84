// Walks over types: substitution, and the search for variables.
#include "compiler/base/arena.h"
#include "compiler/types/type.h"

// Sets `changed` if any item does, and only then copies the vector.
static TypeVec map_all(TypeVec types, TypeMapper *mapper, void *context, bool *changed) {
    TypeVec mapped = types;
    VEC_EACH (i, types) {
        Type *item = mapper(types.items[i], context);
        if (item != types.items[i] && mapped.items == types.items) {
            mapped.items = arena_copy(types.items, sizeof(Type *) * (size_t)types.count);
            mapped.capacity = types.count;
            *changed = true;
        }
        mapped.items[i] = item;
    }
    return mapped;
}

static Type *map_scheme(Type *type, TypeVec vars, TypeMapper *mapper, void *context) {
    const Scheme *scheme = type->scheme;
    bool changed = vars.items != scheme->vars.items;
    TypeVec predicates = map_all(scheme->context, mapper, context, &changed);
    Type *body = mapper(scheme->body, context);
    if (!changed && body == scheme->body) {
        return type;
    }
    Type *result = type_forall(vars, predicates, body);
    result->scheme->is_visible = scheme->is_visible;
    return result;
}

Type *type_map(Type *type, TypeMapper *mapper, void *context) {
    effort_step();
    if (type->tag == TYPE_APP) {
        Type *left = mapper(type->left, context);
        Type *right = mapper(type->right, context);
        return left == type->left && right == type->right ? type : type_app(left, right);
    }
    if (type->tag == TYPE_CON || type->tag == TYPE_FAMILY) {
        bool changed = false;
        TypeVec args = map_all(type->args, mapper, context, &changed);
        return changed ? type_named(type->tag, type->con, args) : type;
    }
    return type->tag == TYPE_FORALL ? map_scheme(type, type->scheme->vars, mapper, context) : type;
}

int types_find(TypeVec types, const Type *type) {
    VEC_EACH (i, types) {
        if (types.items[i] == type) {
            return i;
        }
    }
    return -1;
}

// Substitution

// A substitution, inside those of the quantifiers whose variables had to be renamed on the way.
typedef struct Nested {
    Substitution substitution;
    struct Nested *outer;
} Nested;

static Type *substitute_part(Type *type, void *context);

Substitution substitution_new(TypeVec vars) {
    return (Substitution){vars, NEW_ARRAY(Type *, vars.count)};
}

static Type *variable_like(const Type *variable, TypeTag tag, Type *kind, int level) {
    Type *copy = type_variable(tag, variable->written, kind, level);
    copy->is_inferred = variable->is_inferred;
    copy->is_loose = variable->is_loose;
    return copy;
}

Type *substitution_rename(Substitution substitution, int index, TypeTag tag, int level) {
    const Type *variable = substitution.vars.items[index];
    Type *kind = type_substitute(variable->kind, substitution);
    substitution.values[index] = variable_like(variable, tag, kind, level);
    return substitution.values[index];
}

// A quantified variable is renamed if its kind changes. It also hides any outer binding of itself,
// which arises when a synonym is used inside its own argument.
static Type *substitute_forall(Type *type, Nested *outer) {
    TypeVec vars = type->scheme->vars;
    Nested inner = {substitution_new(vars), outer};
    bool is_renamed = false;
    VEC_EACH (i, vars) {
        Type *variable = vars.items[i];
        Type *kind = substitute_part(variable->kind, &inner);
        is_renamed |= kind != variable->kind;
        inner.substitution.values[i] =
            kind == variable->kind ? variable : variable_like(variable, TYPE_BOUND, kind, 0);
    }
    TypeVec renamed = {inner.substitution.values, vars.count, vars.count};
    return map_scheme(type, is_renamed ? renamed : vars, substitute_part, &inner);
}

static Type *substitute_part(Type *type, void *context) {
    type = type_resolve(type);
    if (type->is_ground) {
        return type;
    }
    if (type_is_variable(type)) {
        for (const Nested *nested = context; nested; nested = nested->outer) {
            int index = types_find(nested->substitution.vars, type);
            if (index >= 0 && nested->substitution.values[index]) {
                return nested->substitution.values[index];
            }
        }
        return type;
    }
    Type *result = type->tag == TYPE_FORALL ? substitute_forall(type, context)
                                            : type_map(type, substitute_part, context);
    if (result != type && type->synonym) {
        result = arena_copy(result, sizeof *result); // It may be the one node for Type.
        result->synonym = substitute_part(type->synonym, context);
    }
    return result;
}

Type *type_substitute(Type *type, Substitution substitution) {
    return substitute_part(type, &(Nested){substitution, NULL});
}

TypeVec types_substitute(TypeVec types, Substitution substitution) {
    TypeVec result = {0};
    VEC_EACH (i, types) {
        VEC_PUSH(result, type_substitute(types.items[i], substitution));
    }
    return result;
}

Type *type_settle(Type *type) {
    return substitute_part(type, NULL);
}

// Variables

static bool any_of(TypeVec types, TypeTest *test, void *context) {
    VEC_EACH (i, types) {
        if (type_any(types.items[i], test, context)) {
            return true;
        }
    }
    return false;
}

bool type_any(Type *type, TypeTest *test, void *context) {
    type = type_resolve(type);
    if (type->is_ground) {
        return false;
    }
    effort_step();
    switch (type->tag) {
    case TYPE_APP:
        return type_any(type->left, test, context) || type_any(type->right, test, context);
    case TYPE_CON:
        return any_of(type->args, test, context);
    case TYPE_FAMILY:
        return test(type, context) || any_of(type->args, test, context);
    case TYPE_FORALL:
        VEC_EACH (i, type->scheme->vars) {
            if (type_any(type->scheme->vars.items[i]->kind, test, context)) {
                return true;
            }
        }
        return any_of(type->scheme->context, test, context) ||
               type_any(type->scheme->body, test, context);
    default:
        return (type->kind && type_any(type->kind, test, context)) || test(type, context);
    }
}

static bool is_same(Type *part, void *variable) {
    return part == variable;
}

static bool has_tag(Type *part, void *tag) {
    return part->tag == *(TypeTag *)tag;
}

bool type_mentions(Type *type, Type *variable) {
    return type_any(type, is_same, variable);
}

bool type_mentions_tag(Type *type, TypeTag tag) {
    return type_any(type, has_tag, &tag);
}

bool types_mention(TypeVec types, Type *variable) {
    return any_of(types, is_same, variable);
}

typedef struct {
    TypeVec *found;
    TypeVec bound;
} FreeSearch;

static Type *find_free(Type *written, void *context) {
    FreeSearch *search = context;
    Type *type = type_resolve(written);
    if (type->is_ground) {
        return written;
    }
    if (!type_is_variable(type)) {
        int outer_count = search->bound.count;
        for (int i = 0; type->tag == TYPE_FORALL && i < type->scheme->vars.count; i++) {
            find_free(type->scheme->vars.items[i]->kind, search);
            VEC_PUSH(search->bound, type->scheme->vars.items[i]);
        }
        type_map(type, find_free, search);
        search->bound.count = outer_count;
    } else if (types_find(*search->found, type) < 0 && types_find(search->bound, type) < 0) {
        if (type->kind) {
            find_free(type->kind, search);
        }
        VEC_PUSH(*search->found, type);
    }
    return written;
}

void type_free_variables(Type *type, TypeVec *found) {
    find_free(type, &(FreeSearch){.found = found});
}
