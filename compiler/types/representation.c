// The kind of a type, and what that says of how its values are stored.
#include "compiler/types/declared.h"
#include "compiler/types/known.h"

#include <limits.h>
#include <string.h>

// Stands for a kind that only an earlier mistake, or an equality in scope, could explain.
static Type *undetermined_kind(void) {
    return type_variable(TYPE_UNKNOWN, NULL, known.lifted, INT_MAX);
}

static Type *apply_kind(Type *kind, Type *argument) {
    Type *parameter = NULL;
    Type *result = NULL;
    if (type_split_function(kind, &parameter, &result)) {
        return result;
    }
    kind = type_resolve(kind);
    if (kind->tag == TYPE_FORALL && kind->scheme->is_visible) {
        return type_substitute(kind->scheme->body, (Substitution){kind->scheme->vars, &argument});
    }
    return undetermined_kind();
}

static Type *named_kind(const Type *type) {
    Type *kind = entity_kind(type->con);
    const Scheme *scheme = type_scheme(kind);
    int hidden = scheme ? scheme->vars.count : 0;
    if (hidden > type->args.count) {
        return undetermined_kind();
    }
    if (scheme) {
        kind = type_substitute(scheme->body, (Substitution){scheme->vars, type->args.items});
    }
    for (int i = hidden; i < type->args.count; i++) {
        kind = apply_kind(kind, type->args.items[i]);
    }
    return kind;
}

static bool is_unboxed_tuple_head(const Type *head) {
    return head->tag == TYPE_CON && head->con->kind == ENTITY_DATA && !head->con->decl &&
           head->con != wired_function_type();
}

// TYPE ('TupleRep '[r1, r2, ...])
static Type *unboxed_tuple_kind(TypeVec components) {
    TypeVec element = types_of(known.runtime_rep, NULL);
    Type *reps = type_named(TYPE_CON, wired_nil(), element);
    for (int i = components.count - 1; i >= 0; i--) {
        Type *rep = kind_representation(type_kind(components.items[i]));
        Type *cons = type_named(TYPE_CON, wired_cons(), element);
        reps = type_app(type_app(cons, rep ? rep : known.lifted_rep), reps);
    }
    return type_app(known.of_representation, type_app(type_con(known.tuple_rep), reps));
}

static Type *applied_kind(Type *type) {
    type = type_resolve(type);
    return type->tag == TYPE_APP ? apply_kind(applied_kind(type->left), type->right)
                                 : type_kind(type);
}

static Type *quantified_kind(const Scheme *scheme) {
    Type *kind = type_kind(scheme->body);
    // An overloaded value is a function of its dictionaries.
    return scheme->context.count > 0 && !type_equal(kind, known.constraint) ? known.lifted : kind;
}

Type *type_kind(Type *type) {
    type = type_resolve(type);
    if (type == known.lifted) {
        return type;
    }
    if (type_is_variable(type)) {
        if (!type->kind) {
            Type *rep = type_variable(TYPE_UNKNOWN, NULL, known.runtime_rep, type->level);
            type->kind = type_app(known.of_representation, rep);
        }
        return type_resolve(type->kind);
    }
    if (is_unboxed_tuple_head(type_spine(type))) {
        return unboxed_tuple_kind(type_arguments(type));
    }
    switch (type->tag) {
    case TYPE_APP:
        return type_resolve(applied_kind(type));
    case TYPE_LITERAL:
        return type->is_string ? known.symbol : known.nat;
    case TYPE_FORALL:
        return quantified_kind(type->scheme);
    default:
        return type_resolve(named_kind(type));
    }
}

Type *kind_representation(Type *kind) {
    kind = type_resolve(kind);
    bool applies = kind->tag == TYPE_APP && type_head(kind->left) == known.of_representation->con;
    return applies ? type_resolve(kind->right) : NULL;
}

static Type *representation_of(Type *type) {
    type = type_resolve(type);
    Type *rep = type_is_variable(type) && !type->kind ? NULL : kind_representation(type_kind(type));
    return rep ? rep : known.lifted_rep;
}

// The constructor of RuntimeRep for an unlifted type, or NULL.
static const Entity *unlifted_representation(Type *type) {
    const Entity *rep = type_head(representation_of(type));
    return rep == known.lifted_rep->con ? NULL : rep;
}

bool type_is_unlifted(Type *type) {
    return unlifted_representation(type) != NULL;
}

bool type_is_unboxed_tuple(Type *type) {
    return unlifted_representation(type) &&
           is_unboxed_tuple_head(type_spine(type_unquantified(type)));
}

static bool is_fixed_elsewhere(Type *part, void *unused) {
    (void)unused;
    return part->tag != TYPE_UNKNOWN;
}

bool type_has_fixed_representation(Type *type) {
    return !type_any(representation_of(type), is_fixed_elsewhere, NULL);
}

void type_assume_lifted(Type *type) {
    type = type_resolve(type);
    if (type->tag != TYPE_UNKNOWN) {
        return;
    }
    Type *rep = representation_of(type);
    if (rep->tag == TYPE_UNKNOWN) {
        rep->solution = known.lifted_rep;
    }
    if (!type->kind || rep->tag == TYPE_UNKNOWN) {
        type->kind = known.lifted;
    }
}

Rep type_rep(Type *type) {
    static const struct {
        const char *constructor; // Of RuntimeRep. Those not listed are whole numbers.
        Rep rep;
    } reps[] = {{"UnliftedRep", REP_OBJECT}, {"DoubleRep", REP_DOUBLE}, {"FloatRep", REP_DOUBLE}};
    const Entity *rep = unlifted_representation(type);
    if (!rep) {
        return REP_LAZY;
    }
    if (rep == known.tuple_rep) {
        return type_is_unboxed_tuple(type) ? REP_LAZY : REP_VOID;
    }
    for (size_t i = 0; i < sizeof reps / sizeof reps[0]; i++) {
        if (strcmp(rep->name, reps[i].constructor) == 0) {
            return reps[i].rep;
        }
    }
    return REP_INT;
}
