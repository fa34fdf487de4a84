// The types of constructors and fields, and what a newtype wraps.
//
// Note [Refining constructors]
// A constructor's type is as the user wrote it. For patterns it is also put in terms of its data
// type's own parameters: `Pair :: a -> b -> T (a, b)` of `data T t` has the existential variables
// a and b, and the equality t ~ (a, b). Nothing is stored for such an equality.
#include "compiler/types/instances.h"

enum {
    MAX_NEWTYPE_LAYERS = 32 // A recursive newtype has no bottom layer.
};

typedef struct {
    TypeVec vars, context, fields;
    Type *result; // NULL unless it is written.
} Parts;

static Parts elaborate_parts(Checker *checker, const DataDecl *data, const ConDecl *con,
                             TypeTag tag) {
    Parts parts = {0};
    elaborate_binders(checker, con->implicit, tag, &parts.vars);
    elaborate_binders(checker, con->existentials, tag, &parts.vars);
    parts.context = elaborate_context(checker, con->context);
    VEC_EACH (i, con->fields) {
        AstType *ast = con->fields.items[i].type;
        VEC_PUSH(parts.fields, data->is_newtype ? elaborate(checker, ast, known.lifted)
                                                : elaborate_inhabited(checker, ast));
    }
    parts.result = con->result ? elaborate_inhabited(checker, con->result) : NULL;
    return parts;
}

void infer_from_constructors(Checker *checker, const DataDecl *data) {
    VEC_EACH (i, data->constructors) {
        const ConDecl *con = data->constructors.items[i];
        effort_begin(con->name.pos);
        elaborate_parts(checker, data, con, con->result ? TYPE_UNKNOWN : TYPE_BOUND);
    }
}

// See Note [Refining constructors]. Returns what each of the constructor's variables becomes.
static Substitution refine(Entity *constructor, TypeVec own, Type *result) {
    const Declared *data = declared_header(constructor->parent);
    Declared *declared = declared_record(constructor);
    Substitution indices = substitution_new(data->vars);
    if (!type_match(data->head, result, indices)) {
        diag_error(constructor->constructor->result->pos,
                   "the constructor `%s` must make a `%s`, but it makes a `%s`", constructor->name,
                   type_show(data->head), type_show(result));
    }
    Substitution renaming = substitution_new(own);
    VEC_EACH (i, data->vars) {
        int position = indices.values[i] ? types_find(own, indices.values[i]) : -1;
        if (position >= 0 && !renaming.values[position] &&
            type_equal(type_substitute(own.items[position]->kind, renaming),
                       data->vars.items[i]->kind)) {
            renaming.values[position] = data->vars.items[i];
            indices.values[i] = NULL;
        }
    }
    VEC_EACH (i, own) {
        if (!renaming.values[i]) {
            VEC_PUSH(declared->vars, substitution_rename(renaming, i, TYPE_BOUND, 0));
        }
    }
    VEC_EACH (i, data->vars) {
        if (indices.values[i]) {
            Type *index = type_substitute(indices.values[i], renaming);
            VEC_PUSH(declared->equalities,
                     type_poly_app(wired_equality(), data->vars.items[i], index));
        }
    }
    return renaming;
}

static void check_storable(const Entity *constructor, const Declared *declared) {
    const ConDecl *con = constructor->constructor;
    if (constructor->decl->data->is_newtype &&
        declared->vars.count + declared->equalities.count > 0) {
        diag_error(con->name.pos,
                   "the constructor of a newtype cannot be existential, or refine its type");
    }
    VEC_EACH (i, declared->fields) {
        if (!type_has_fixed_representation(declared->fields.items[i])) {
            diag_error(con->fields.items[i].type->pos, "a field must have a fixed representation");
        }
    }
}

static void declare_constructor(void *context) {
    Entity *constructor = context;
    const ConDecl *con = constructor->constructor;
    const Declared *data = declared_header(constructor->parent);
    Declared *declared = declared_record(constructor);
    Checker checker = declaration_checker(constructor->module);
    MeaningVec saved = bind_meanings(data->scope);
    Parts parts = elaborate_parts(&checker, constructor->decl->data, con, TYPE_BOUND);
    record_meanings(con->implicit, &declared->scope);
    record_meanings(con->existentials, &declared->scope);
    bind_meanings(saved);
    solve_kinds(&checker);

    Type *body = parts.result ? parts.result : data->head;
    for (int i = parts.fields.count - 1; i >= 0; i--) {
        body = type_function(parts.fields.items[i], body);
    }
    Type *type = quantify(&checker, parts.vars, parts.context, body);
    Scheme scheme = type_scheme(type) ? *type->scheme : (Scheme){.body = type};
    Substitution renaming = {0};
    if (con->result) {
        renaming = refine(constructor, scheme.vars, type_settle(parts.result));
    } else {
        declared->vars = scheme.vars;
        type = type_forall(types_joined(data->vars, scheme.vars), scheme.context, scheme.body);
    }
    declared->scope = meanings_substitute(declared->scope, renaming);
    declared->context = types_substitute(scheme.context, renaming);
    declared->fields = types_substitute(parts.fields, renaming);
    check_storable(constructor, declared);
    typed_entity(constructor)->type = type;
}

const Declared *declared_constructor(Entity *constructor) {
    Declared *declared = declared_record(constructor);
    if (declared->progress == PROGRESS_DONE) {
        return declared;
    }
    declared_header(constructor->parent);
    if (declared->progress == PROGRESS_STARTED) {
        diag_error(constructor->pos, "the type of `%s` depends on itself", constructor->name);
    }
    work_out(&declared->progress, declare_constructor, constructor);
    return declared;
}

TypeVec constructor_fields(Entity *constructor) {
    return declared_constructor(constructor)->fields;
}

int constructor_dictionary_count(Entity *constructor) {
    return declared_constructor(constructor)->context.count;
}

bool constructor_may_have_type(Entity *constructor, Type *type) {
    Type *result = type_unquantified(entity_type(constructor));
    Type *field = NULL;
    VEC_EACH (i, constructor->constructor->fields) {
        type_split_function(result, &field, &result);
    }
    return unifier_unify(&(Unifier){.frees_rigid = true}, result, normalise(NULL, type));
}

// Fields

// forall vars. record -> contents, over the variables of the record; NULL if others are needed.
static Type *selector_in(Entity *constructor, int position) {
    Type *type = entity_type(constructor);
    TypeVec own = type_scheme(type) ? type->scheme->vars : (TypeVec){0};
    Type *record = type_scheme(type) ? type->scheme->body : type;
    Type *contents = NULL;
    VEC_EACH (i, constructor->constructor->fields) {
        Type *field = NULL;
        type_split_function(record, &field, &record);
        contents = i == position ? field : contents;
    }
    TypeVec vars = {0};
    VEC_EACH (i, own) {
        if (type_mentions(record, own.items[i])) {
            VEC_PUSH(vars, own.items[i]);
        } else if (type_mentions(contents, own.items[i])) {
            return NULL;
        }
    }
    return type_forall(vars, (TypeVec){0}, type_function(record, contents));
}

// The same type, but for the order of the variables.
static bool selectors_agree(Type *a, Type *b) {
    if (!type_scheme(a) || !type_scheme(b)) {
        return type_equal(a, b);
    }
    return type_match(a->scheme->body, b->scheme->body, substitution_new(a->scheme->vars)) &&
           type_match(b->scheme->body, a->scheme->body, substitution_new(b->scheme->vars));
}

Type *selector_type(Entity *field) {
    Type *selector = NULL;
    VEC_EACH (i, field->parent->children) {
        Entity *constructor = field->parent->children.items[i];
        int position = entity_field_position(constructor, field);
        if (position < 0) {
            continue;
        }
        Type *type = selector_in(constructor, position);
        if (!type) {
            return NULL;
        }
        if (selector && !selectors_agree(selector, type)) {
            diag_error(constructor->constructor->fields.items[position].name.pos,
                       "the field `%s` must have one type in every constructor\n"
                       "  expected: %s\n     found: %s",
                       field->name, type_show(type_unquantified(selector)),
                       type_show(type_unquantified(type)));
        }
        selector = selector ? selector : type;
    }
    return selector;
}

// Newtypes

// Matches the data type's head, less the arguments that `type` lacks, which go in `dropped`.
static bool match_head(const Declared *data, Type *type, Substitution arguments, TypeVec *dropped) {
    Type *head = data->head;
    for (int i = type_arguments(head).count - type_arguments(type).count; i > 0; i--) {
        VEC_PUSH(*dropped, head->right);
        head = head->left;
    }
    return type_match(head, type, arguments);
}

Entity *type_data(Type *type) {
    Entity *con = type_resolve(type)->tag == TYPE_FORALL ? NULL : type_head(type);
    if (!con || con->kind != ENTITY_FAMILY) {
        return con && con->kind == ENTITY_DATA && con->decl ? con : NULL;
    }
    EntryVec instances = family_equations(con, type_all_arguments(type));
    VEC_EACH (i, instances) {
        Entity *data = ((Equation *)instances.items[i])->data;
        TypeVec dropped = {0};
        if (data && match_head(declared_header(data), type,
                               substitution_new(declared_header(data)->vars), &dropped)) {
            return data;
        }
    }
    return NULL;
}

Type *newtype_contents(Entity *data, Type *type) {
    const Declared *header = declared_header(data);
    Substitution arguments = substitution_new(header->vars);
    TypeVec dropped = {0};
    if (!match_head(header, type, arguments, &dropped)) {
        return NULL;
    }
    Type *contents = constructor_fields(data->children.items[0]).items[0];
    VEC_EACH (i, dropped) {
        if (contents->tag != TYPE_APP || contents->right != dropped.items[i] ||
            type_mentions(contents->left, dropped.items[i])) {
            return NULL;
        }
        contents = contents->left;
    }
    return type_substitute(contents, arguments);
}

Type *type_unwrap_newtype(Type *type) {
    Entity *data = type_data(type);
    if (!data || !data->decl->data->is_newtype) {
        return NULL;
    }
    effort_begin(data->pos);
    return newtype_contents(data, type);
}

Entity *type_only_constructor(Type *type) {
    for (int layer = 0; type && layer < MAX_NEWTYPE_LAYERS; layer++) {
        const Entity *data = type_data(type);
        if (!data || data->children.count != 1) {
            return NULL;
        }
        if (!data->decl->data->is_newtype) {
            return data->children.items[0];
        }
        type = type_unwrap_newtype(type);
    }
    return NULL;
}
