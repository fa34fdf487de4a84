// Building, taking apart, substituting in and comparing types.
#include "compiler/types/type.h"

#include "compiler/base/arena.h"
#include "compiler/types/declared.h"

Type *type_con(Entity *con) {
    TypedEntity *typed = typed_entity(con);
    if (!typed->con) {
        typed->con = NEW(Type);
        *typed->con = (Type){.tag = TYPE_CON, .is_ground = true, .con = con};
    }
    return typed->con;
}

Type *type_app(Type *left, Type *right) {
    Type *type = NEW(Type);
    type->tag = TYPE_APP;
    type->left = type_resolve(left);
    type->right = type_resolve(right);
    type->is_ground = type->left->is_ground && type->right->is_ground;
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

Type *type_variable(TypeTag tag, Entity *written, int level) {
    Type *type = NEW(Type);
    type->tag = tag;
    type->written = written;
    type->level = level;
    return type;
}

Type *type_forall(TypeVec vars, TypeVec context, Type *body) {
    if (vars.count == 0 && context.count == 0) {
        return body;
    }
    Type *type = NEW(Type);
    type->tag = TYPE_FORALL;
    type->scheme = NEW(Scheme);
    *type->scheme = (Scheme){vars, context, body};
    return type;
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

static Type *skip_quantifiers(Type *type) {
    type = type_resolve(type);
    while (type->tag == TYPE_FORALL) {
        type = type_resolve(type->scheme->body);
    }
    return type;
}

Entity *type_head(Type *type) {
    type = skip_quantifiers(type);
    while (type->tag == TYPE_APP) {
        type = type_resolve(type->left);
    }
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
    collect_arguments(skip_quantifiers(type), &args);
    return args;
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

int type_size(Type *type) {
    effort_step();
    type = type_resolve(type);
    return type->tag == TYPE_APP ? type_size(type->left) + type_size(type->right) : 1;
}

// The head that decides how a value is stored. An overloaded value is a function: it has none.
static Entity *stored_head(Type *type) {
    type = type_resolve(type);
    while (type->tag == TYPE_FORALL) {
        if (type->scheme->context.count > 0) {
            return NULL;
        }
        type = type_resolve(type->scheme->body);
    }
    return type_head(type);
}

Sort type_sort(Type *type) {
    Entity *head = stored_head(type);
    return head ? typed_entity(head)->sort : SORT_LIFTED;
}

bool type_is_unlifted(Type *type) {
    return type_sort(type) != SORT_LIFTED;
}

bool type_is_unboxed_tuple(Type *type) {
    return type_sort(type) == SORT_RESULT;
}

Rep type_rep(Type *type) {
    Entity *head = stored_head(type);
    return head ? typed_entity(head)->rep : REP_LAZY;
}

// Substitution and matching

Substitution substitution_new(TypeVec vars) {
    return (Substitution){vars, NEW_ARRAY(Type *, vars.count)};
}

static Type **substitution_slot(Substitution substitution, const Type *variable) {
    VEC_EACH (i, substitution.vars) {
        if (substitution.vars.items[i] == variable) {
            return &substitution.values[i];
        }
    }
    return NULL;
}

static Type *substitute_forall(Type *type, Substitution substitution) {
    const Scheme *scheme = type->scheme;
    // A synonym used inside its own argument repeats its quantifier, which hides the outer one.
    if (scheme->vars.count > 0 && substitution_slot(substitution, scheme->vars.items[0])) {
        return type;
    }
    TypeVec context = {0};
    VEC_EACH (i, scheme->context) {
        VEC_PUSH(context, type_substitute(scheme->context.items[i], substitution));
    }
    return type_forall(scheme->vars, context, type_substitute(scheme->body, substitution));
}

Type *type_substitute(Type *type, Substitution substitution) {
    effort_step();
    type = type_resolve(type);
    if (type->is_ground) {
        return type;
    }
    Type *result = type;
    if (type->tag == TYPE_BOUND) {
        Type **slot = substitution_slot(substitution, type);
        return slot && *slot ? *slot : type;
    }
    if (type->tag == TYPE_FORALL) {
        result = substitute_forall(type, substitution);
    } else if (type->tag == TYPE_APP) {
        Type *left = type_substitute(type->left, substitution);
        Type *right = type_substitute(type->right, substitution);
        if (left != type->left || right != type->right) {
            result = type_app(left, right);
        }
    }
    if (result != type && type->synonym) {
        result->synonym = type_substitute(type->synonym, substitution);
    }
    return result;
}

bool type_match(Type *pattern, Type *target, Substitution substitution) {
    effort_step();
    pattern = type_resolve(pattern);
    target = type_resolve(target);
    if (pattern->tag == TYPE_APP) {
        return target->tag == TYPE_APP && type_match(pattern->left, target->left, substitution) &&
               type_match(pattern->right, target->right, substitution);
    }
    Type **slot = pattern->tag == TYPE_BOUND ? substitution_slot(substitution, pattern) : NULL;
    if (!slot) {
        return type_equal(pattern, target);
    }
    if (*slot) {
        return type_equal(*slot, target);
    }
    *slot = target;
    return target->tag != TYPE_FORALL && !type_is_unlifted(target);
}

static bool schemes_equal(const Scheme *a, const Scheme *b) {
    if (a->vars.count != b->vars.count || a->context.count != b->context.count) {
        return false;
    }
    Substitution renaming = {b->vars, a->vars.items};
    VEC_EACH (i, a->context) {
        if (!type_equal(a->context.items[i], type_substitute(b->context.items[i], renaming))) {
            return false;
        }
    }
    return type_equal(a->body, type_substitute(b->body, renaming));
}

bool type_equal(Type *a, Type *b) {
    effort_step();
    a = type_resolve(a);
    b = type_resolve(b);
    if (a == b || a->tag != b->tag) {
        return a == b;
    }
    switch (a->tag) {
    case TYPE_CON:
        return a->con == b->con;
    case TYPE_APP:
        return type_equal(a->left, b->left) && type_equal(a->right, b->right);
    case TYPE_FORALL:
        return schemes_equal(a->scheme, b->scheme);
    default:
        return false;
    }
}

bool type_may_unify(Type *a, Type *b) {
    effort_step();
    a = type_resolve(a);
    b = type_resolve(b);
    if (a->tag == TYPE_UNKNOWN || a->tag == TYPE_BOUND || b->tag == TYPE_UNKNOWN ||
        b->tag == TYPE_BOUND) {
        return true;
    }
    if (a->tag == TYPE_APP && b->tag == TYPE_APP) {
        return type_may_unify(a->left, b->left) && type_may_unify(a->right, b->right);
    }
    return type_equal(a, b);
}

// Variables

bool type_any_variable(Type *type, bool (*test)(Type *variable, void *context), void *context) {
    effort_step();
    type = type_resolve(type);
    if (type->is_ground) {
        return false;
    }
    if (type->tag == TYPE_APP) {
        return type_any_variable(type->left, test, context) ||
               type_any_variable(type->right, test, context);
    }
    if (type->tag != TYPE_FORALL) {
        return test(type, context);
    }
    VEC_EACH (i, type->scheme->context) {
        if (type_any_variable(type->scheme->context.items[i], test, context)) {
            return true;
        }
    }
    return type_any_variable(type->scheme->body, test, context);
}

static bool is_same(Type *variable, void *other) {
    return variable == other;
}

static bool has_tag(Type *variable, void *tag) {
    return variable->tag == *(TypeTag *)tag;
}

bool type_mentions(Type *type, Type *variable) {
    return type_any_variable(type, is_same, variable);
}

bool type_mentions_tag(Type *type, TypeTag tag) {
    return type_any_variable(type, has_tag, &tag);
}

bool types_mention(TypeVec types, Type *variable) {
    VEC_EACH (i, types) {
        if (type_mentions(types.items[i], variable)) {
            return true;
        }
    }
    return false;
}

bool types_include(TypeVec types, Type *type) {
    VEC_EACH (i, types) {
        if (type_equal(types.items[i], type)) {
            return true;
        }
    }
    return false;
}
