// The types of declared things: constructors, fields, methods and variables with signatures.
#include "compiler/types/declared.h"

#include "compiler/base/arena.h"

#include <string.h>

enum {
    MAX_CLASS_PARAMETERS = 64, // The bits of a Dependency.
    MAX_NEWTYPE_LAYERS = 32,   // A recursive newtype has no bottom layer.
};

static Rep primitive_rep(const char *name) {
    static const struct {
        const char *name;
        Rep rep;
    } scalars[] = {
        {"Int#", REP_INT},    {"Word#", REP_INT},      {"Char#", REP_INT},
        {"Addr#", REP_INT},   {"Double#", REP_DOUBLE}, {"Float#", REP_DOUBLE},
        {"State#", REP_VOID}, {"StablePtr#", REP_INT},
    };
    for (size_t i = 0; i < sizeof scalars / sizeof scalars[0]; i++) {
        if (strcmp(name, scalars[i].name) == 0) {
            return scalars[i].rep;
        }
    }
    return REP_OBJECT;
}

static bool is_primitive_type(const Entity *data) {
    return data->children.count == 0 && data->name[strlen(data->name) - 1] == '#' &&
           (data->module->is_library || builtin_find_type(data->name) == data);
}

TypedEntity *typed_entity_slow(Entity *entity) {
    TypedEntity *typed = NEW(TypedEntity);
    entity->typed = typed;
    if (entity->kind != ENTITY_DATA || entity == wired_function_type()) {
        return typed;
    }
    if (!entity->decl) {
        typed->sort = SORT_RESULT;
    } else if (is_primitive_type(entity)) {
        typed->sort = SORT_VALUE;
        typed->rep = primitive_rep(entity->name);
    }
    return typed;
}

Declared *declared_record(Entity *entity) {
    TypedEntity *typed = typed_entity(entity);
    if (!typed->declared) {
        typed->declared = NEW(Declared);
    }
    return typed->declared;
}

// Data types and synonyms

const Declared *declared_data(Entity *data) {
    Declared *declared = declared_record(data);
    if (declared->progress == PROGRESS_NONE) {
        declared->progress = PROGRESS_DONE;
        convert_binders(data->decl->data->params, &declared->vars);
    }
    return declared;
}

const Declared *declared_synonym(Entity *synonym) {
    Declared *declared = declared_record(synonym);
    if (declared->progress == PROGRESS_STARTED) {
        diag_error(synonym->pos, "the type synonym `%s` is defined in terms of itself",
                   synonym->name);
    }
    if (declared->progress == PROGRESS_NONE) {
        declared->progress = PROGRESS_STARTED;
        declaration_kind(synonym);
        convert_binders(synonym->decl->synonym->params, &declared->vars);
        declared->expansion = convert_type(synonym->decl->synonym->type);
        declared->progress = PROGRESS_DONE;
    }
    return declared;
}

const Declared *declared_constructor(Entity *constructor) {
    Declared *declared = declared_record(constructor);
    if (declared->progress == PROGRESS_NONE) {
        const ConDecl *decl = constructor->constructor;
        declared->progress = PROGRESS_DONE;
        declaration_kind(constructor->parent);
        declared_data(constructor->parent);
        convert_binders(decl->existentials, &declared->vars);
        declared->context = convert_context(decl->context);
        VEC_EACH (i, decl->fields) {
            VEC_PUSH(declared->fields, convert_type(decl->fields.items[i].type));
        }
    }
    return declared;
}

TypeVec constructor_fields(Entity *constructor) {
    return declared_constructor(constructor)->fields;
}

int constructor_dictionary_count(Entity *constructor) {
    return declared_constructor(constructor)->context.count;
}

Entity *type_only_constructor(Type *type) {
    for (int layer = 0; layer < MAX_NEWTYPE_LAYERS; layer++) {
        Entity *data = type_resolve(type)->tag == TYPE_FORALL ? NULL : type_head(type);
        if (!data || !data->decl || data->children.count != 1) {
            return NULL;
        }
        Entity *constructor = data->children.items[0];
        if (!data->decl->data->is_newtype) {
            return constructor;
        }
        effort_begin(data->pos);
        Substitution arguments = {declared_data(data)->vars, type_arguments(type).items};
        type = type_substitute(constructor_fields(constructor).items[0], arguments);
    }
    return NULL;
}

Type *type_unwrap_newtype(Type *type) {
    Entity *data = type_head(type);
    if (!data || !data->decl || data->decl->kind != DECL_DATA || !data->decl->data->is_newtype) {
        return NULL;
    }
    effort_begin(data->pos);
    Substitution arguments = {declared_data(data)->vars, type_arguments(type).items};
    return type_substitute(constructor_fields(data->children.items[0]).items[0], arguments);
}

static Type *constructor_type(Entity *constructor) {
    const Declared *declared = declared_constructor(constructor);
    TypeVec params = declared_data(constructor->parent)->vars;
    Type *type = type_app_all(type_con(constructor->parent), params);
    for (int i = declared->fields.count - 1; i >= 0; i--) {
        type = type_function(declared->fields.items[i], type);
    }
    type = type_forall(declared->vars, declared->context, type);
    return type_forall(params, (TypeVec){0}, type);
}

// The type of what the field holds, which every constructor that has it must agree on.
// It is NULL if that mentions an existential variable.
static Type *field_contents(Entity *field) {
    Type *contents = NULL;
    VEC_EACH (i, field->parent->children) {
        Entity *constructor = field->parent->children.items[i];
        int position = entity_field_position(constructor, field);
        if (position < 0) {
            continue;
        }
        const Declared *declared = declared_constructor(constructor);
        Type *type = declared->fields.items[position];
        VEC_EACH (j, declared->vars) {
            if (type_mentions(type, declared->vars.items[j])) {
                return NULL;
            }
        }
        if (contents && !type_equal(contents, type)) {
            diag_error(constructor->constructor->fields.items[position].name.pos,
                       "the field `%s` must have one type in every constructor\n"
                       "  expected: %s\n     found: %s",
                       field->name, type_show(contents), type_show(type));
        }
        contents = type;
    }
    return contents;
}

static Type *selector_type(Entity *field) {
    Type *contents = field_contents(field);
    if (!contents) {
        return NULL;
    }
    TypeVec params = declared_data(field->parent)->vars;
    Type *record = type_app_all(type_con(field->parent), params);
    return type_forall(params, (TypeVec){0}, type_function(record, contents));
}

// Classes

static uint64_t parameter_set(const ClassDecl *decl, NameVec names) {
    uint64_t set = 0;
    VEC_EACH (i, names) {
        VEC_EACH (j, decl->params) {
            if (decl->params.items[j].name.entity == names.items[i].entity) {
                set |= (uint64_t)1 << j;
            }
        }
    }
    return set;
}

bool dependency_side_has(uint64_t side, int position) {
    return (side >> position) & 1;
}

bool dependency_side_matches(uint64_t side, TypeVec patterns, TypeVec targets, Substitution known) {
    VEC_EACH (i, patterns) {
        if (dependency_side_has(side, i) &&
            !type_match(patterns.items[i], targets.items[i], known)) {
            return false;
        }
    }
    return true;
}

// Checking a default method rebinds the class's variables, so all signatures are converted first.
static void declare_methods(Entity *class_entity, TypeVec params) {
    TypeVec context = {0};
    VEC_PUSH(context, type_app_all(type_con(class_entity), params));
    VEC_EACH (i, class_entity->children) {
        Entity *method = class_entity->children.items[i];
        Type *type = type_forall(params, context, convert_signature(method->signature));
        typed_entity(method)->type = type;
    }
}

const Declared *declared_class(Entity *class_entity) {
    Declared *declared = declared_record(class_entity);
    if (declared->progress == PROGRESS_DONE) {
        return declared;
    }
    if (declared->progress == PROGRESS_STARTED) {
        diag_error(class_entity->pos, "the class `%s` is its own superclass", class_entity->name);
    }
    const ClassDecl *decl = class_entity->decl->class_decl;
    if (decl->params.count > MAX_CLASS_PARAMETERS) {
        diag_error(class_entity->pos, "a class may have at most %d parameters",
                   MAX_CLASS_PARAMETERS);
    }
    declared->progress = PROGRESS_STARTED;
    declaration_kind(class_entity);
    convert_binders(decl->params, &declared->vars);
    declared->context = convert_context(decl->context);
    VEC_EACH (i, declared->context) {
        declared_class(type_head(declared->context.items[i]));
    }
    VEC_EACH (i, decl->dependencies) {
        const FunctionalDependency *written = &decl->dependencies.items[i];
        Dependency dependency = {parameter_set(decl, written->from),
                                 parameter_set(decl, written->to)};
        VEC_PUSH(declared->dependencies, dependency);
    }
    declare_methods(class_entity, declared->vars);
    declared->progress = PROGRESS_DONE;
    return declared;
}

int class_superclass_count(Entity *class_entity) {
    return declared_class(class_entity)->context.count;
}

Type *method_type(Entity *method) {
    return entity_type(method)->scheme->body;
}

TypeVec predicate_superclasses(Type *predicate) {
    const Declared *declared = declared_class(type_head(predicate));
    TypeVec superclasses = {0};
    if (declared->context.count > 0) {
        Substitution arguments = {declared->vars, type_arguments(predicate).items};
        VEC_EACH (i, declared->context) {
            VEC_PUSH(superclasses, type_substitute(declared->context.items[i], arguments));
        }
    }
    return superclasses;
}

// Values

// The result is NULL for an unboxed tuple constructor, and for a field of existential type.
Type *entity_type(Entity *entity) {
    TypedEntity *typed = typed_entity(entity);
    if (typed->type) {
        return typed->type;
    }
    if (entity->kind == ENTITY_CONSTRUCTOR) {
        typed->type = entity->decl ? constructor_type(entity) : NULL;
    } else if (entity->kind == ENTITY_FIELD) {
        typed->type = selector_type(entity);
    } else if (entity->kind == ENTITY_METHOD) {
        declared_class(entity->parent);
    } else if (entity->decl && entity->decl->kind == DECL_FOREIGN) {
        typed->type = convert_signature(entity->decl->foreign->type);
    } else if (entity->signature) {
        typed->type = convert_signature(entity->signature);
    } else {
        INTERNAL_ERROR("`%s` is used before its type is inferred", entity->name);
    }
    return typed->type;
}

static void check_data(const DataDecl *decl) {
    Entity *data = decl->name.entity;
    declaration_kind(data);
    VEC_EACH (i, data->children) {
        declared_constructor(data->children.items[i]);
    }
    VEC_EACH (i, data->fields) {
        entity_type(data->fields.items[i]);
    }
}

void check_declaration(Decl *decl) {
    effort_begin(decl->pos);
    switch (decl->kind) {
    case DECL_DATA:
        check_data(decl->data);
        break;
    case DECL_SYNONYM:
        declared_synonym(decl->synonym->name.entity);
        break;
    case DECL_CLASS:
        declared_class(decl->class_decl->name.entity);
        break;
    case DECL_FOREIGN:
        entity_type(decl->foreign->name.entity);
        break;
    default:
        break;
    }
}
