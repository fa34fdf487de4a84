/* Declarations of types, classes and instances. */
#include "compiler/base/arena.h"
#include "compiler/names/groups.h"
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"

/* Defining the entities */

static Entity *define_entity(Scope *scope, EntityKind kind, Name *name, Decl *decl) {
    Entity *entity = scope_define_global(scope, kind, name);
    entity->decl = decl;
    return entity;
}

static Entity *define_child(Scope *scope, EntityKind kind, Name *name, Entity *parent) {
    EntityVec *siblings = kind == ENTITY_FIELD ? &parent->fields : &parent->children;
    Entity *child = define_entity(scope, kind, name, parent->decl);
    child->parent = parent;
    child->index = siblings->count;
    VEC_PUSH(*siblings, child);
    return child;
}

static void define_field(Scope *scope, Name *name, const Entity *constructor) {
    Entity *field = table_find(scope->module->definitions, SPACE_VALUES, name->text);
    bool shared = field && field->parent == constructor->parent &&
                  entity_field_position(constructor, field) < 0;
    if (shared) {
        name->entity = field;
    } else {
        define_child(scope, ENTITY_FIELD, name, constructor->parent);
    }
}

/* An instance of a data family is a type of its own, which no name reaches. */
static Entity *define_data_instance(const Scope *scope, Decl *decl) {
    Name *name = &decl->data->name;
    name->entity = entity_new(ENTITY_DATA, name->text, name->pos);
    name->entity->module = scope->module;
    name->entity->decl = decl;
    return name->entity;
}

static void define_data(Scope *scope, Decl *decl) {
    Entity *type = decl->data->instance_head
                       ? define_data_instance(scope, decl)
                       : define_entity(scope, ENTITY_DATA, &decl->data->name, decl);
    VEC_EACH (i, decl->data->constructors) {
        ConDecl *con = decl->data->constructors.items[i];
        Entity *constructor = define_child(scope, ENTITY_CONSTRUCTOR, &con->name, type);
        constructor->constructor = con;
        VEC_EACH (j, con->fields) {
            if (con->fields.items[j].name.text) {
                define_field(scope, &con->fields.items[j].name, constructor);
            }
        }
    }
}

static Entity *method_named(const Entity *class_entity, const Name *name) {
    Entity *method = table_find(class_entity->module->definitions, SPACE_VALUES, name->text);
    if (!method || method->parent != class_entity) {
        diag_error(name->pos, "`%s` is not a method of class `%s`%s", name->text,
                   class_entity->name,
                   suggest_among(class_entity->children, SPACE_VALUES, name->text));
    }
    return method;
}

/* `class_entity` is NULL in an instance. */
static void define_associated(Scope *scope, DeclVec associated, Entity *class_entity) {
    VEC_EACH (i, associated) {
        Decl *decl = associated.items[i];
        define_declaration(scope, decl);
        if (decl->kind == DECL_FAMILY) {
            decl->family->name.entity->parent = class_entity;
            VEC_PUSH(class_entity->associated, decl->family->name.entity);
        }
    }
}

static void define_class(Scope *scope, Decl *decl) {
    Entity *class_entity = define_entity(scope, ENTITY_CLASS, &decl->class_decl->name, decl);
    define_associated(scope, decl->class_decl->associated, class_entity);
    DeclVec members = decl->class_decl->body->decls;
    VEC_EACH (i, members) {
        Decl *member = members.items[i];
        if (member->kind == DECL_SIGNATURE) {
            Entity *method =
                define_child(scope, ENTITY_METHOD, &member->signature.name, class_entity);
            method->signature = member->signature.type;
        }
    }
    VEC_EACH (i, members) {
        Decl *member = members.items[i];
        if (member->kind != DECL_FIXITY) {
            continue;
        }
        VEC_EACH (j, member->fixity.names) {
            Name *name = &member->fixity.names.items[j];
            Entity *child = entity_child(class_entity, name->text);
            declare_fixity(name, child ? child : method_named(class_entity, name),
                           member->fixity.fixity);
        }
    }
}

void define_declaration(Scope *scope, Decl *decl) {
    switch (decl->kind) {
    case DECL_DATA:
        define_data(scope, decl);
        break;
    case DECL_SYNONYM:
        define_entity(scope, ENTITY_SYNONYM, &decl->synonym->name, decl);
        break;
    case DECL_CLASS:
        define_class(scope, decl);
        break;
    case DECL_FAMILY:
        define_entity(scope, ENTITY_FAMILY, &decl->family->name, decl);
        break;
    case DECL_INSTANCE:
        define_associated(scope, decl->instance->associated, NULL);
        break;
    case DECL_FOREIGN:
        define_entity(scope, ENTITY_VARIABLE, &decl->foreign->name, decl)->signature =
            decl->foreign->type;
        break;
    default:
        break;
    }
}

/* Resolving what they mention */

/* The class that a resolved instance head or deriving clause applies. */
static const Name *applied_class(const AstType *type, const char *purpose) {
    AstTypeVec args = {0};
    const Name *name = applied_name(type, &args);
    if (!name) {
        diag_error(type->pos, "expected a class %s", purpose);
    }
    if (name->entity->kind != ENTITY_CLASS) {
        diag_error(name->pos, "`%s` is a type, but a class is expected here", name_spelling(name));
    }
    return name;
}

static void resolve_deriving(Scope *scope, const Deriving *clause) {
    TypeBinderVec *implicit = &clause->class_type->implicit;
    resolve_type(scope, clause->class_type, implicit);
    applied_class(clause->class_type, "to derive");
    if (clause->via) {
        resolve_type(scope, clause->via, implicit);
    }
}

static void resolve_constructor(Scope *scope, ConDecl *con) {
    int mark = scope_enter(scope);
    TypeBinderVec *implicit = con->result && con->existentials.count == 0 ? &con->implicit : NULL;
    define_type_binders(scope, con->existentials, &con->implicit);
    bind_type_binders(scope, con->implicit);
    resolve_types(scope, con->context, implicit);
    VEC_EACH (i, con->fields) {
        resolve_type(scope, con->fields.items[i].type, implicit);
    }
    if (con->result) {
        resolve_type(scope, con->result, implicit);
        /* Only a fixity declaration makes it show between its fields. */
        con->is_infix = con->name.entity->has_fixity && con->name.text[0] == ':' &&
                        con->fields.count == 2 && !con->is_record;
    }
    scope_leave(scope, mark);
}

static void resolve_data(Scope *scope, DataDecl *data, const Entity *class_entity) {
    int mark = scope_enter(scope);
    define_type_binders(scope, data->params, &data->implicit);
    if (data->instance_head) {
        resolve_instance_head(scope, data, class_entity);
    }
    if (data->kind) {
        resolve_type(scope, data->kind, &data->implicit);
    }
    bind_type_binders(scope, data->implicit);
    resolve_types(scope, data->context, NULL);
    VEC_EACH (i, data->deriving) {
        resolve_deriving(scope, &data->deriving.items[i]);
    }
    /* A constructor with a signature sees no variable of the declaration, or of an instance. */
    bool is_gadt = data->constructors.count > 0 && data->constructors.items[0]->result;
    Map variables = scope->locals[SPACE_TYPES];
    if (is_gadt) {
        scope->locals[SPACE_TYPES] = (Map){0};
    }
    VEC_EACH (i, data->constructors) {
        resolve_constructor(scope, data->constructors.items[i]);
    }
    if (is_gadt) {
        scope->locals[SPACE_TYPES] = variables;
    }
    scope_leave(scope, mark);
}

/* Gives each binding its method and its group. Returns the bindings by method. */
static Map match_methods(const Entity *class_entity, Block *body) {
    Map bindings = {0};
    VEC_EACH (i, body->decls) {
        if (body->decls.items[i]->kind != DECL_BINDING) {
            continue;
        }
        Binding *binding = body->decls.items[i]->binding;
        if (binding->kind != BINDING_FUNCTION) {
            diag_error(binding->pos, "a class or instance cannot hold a pattern binding");
        }
        Entity *method = method_named(class_entity, &binding->name);
        const Binding *first = map_get(&bindings, method);
        if (first) {
            diag_error(binding->pos, "`%s` is defined twice; the first definition is at line %d",
                       method->name, first->pos.line);
        }
        map_put(&bindings, method, binding);
        binding->name.entity = method;
        VEC_PUSH(binding->variables, binding->name);
        VEC_PUSH(body->groups, binding_group_of(binding));
    }
    return bindings;
}

/* The head's type variables, bound since `mark`, reach the methods only by extension. */
static void resolve_methods(Scope *scope, const Block *body, int mark) {
    if (!scope_has_extension(scope, EXT_SCOPED_TYPE_VARIABLES)) {
        scope_leave(scope, mark);
    }
    VEC_EACH (i, body->groups) {
        resolve_binding(scope, body->groups.items[i]->bindings.items[0]);
    }
}

static void resolve_parameter_names(Scope *scope, NameVec names) {
    VEC_EACH (i, names) {
        resolve_name(scope, SPACE_TYPES, &names.items[i], "type variable");
    }
}

static void resolve_default_signature(Scope *scope, const Entity *class_entity, Decl *decl) {
    Name *name = &decl->signature.name;
    Entity *method = name->entity = method_named(class_entity, name);
    if (!method->binding) {
        diag_error(name->pos, "the default signature for `%s` has no definition beside it",
                   name->text);
    }
    if (method->binding->signature != method->signature) {
        diag_error(name->pos, "`%s` has two default signatures", name->text);
    }
    resolve_signature(scope, decl->signature.type);
    method->binding->signature = decl->signature.type;
}

/* A default equation has variables of its own, so these come before the class's are bound. */
static void resolve_default_equations(Scope *scope, const ClassDecl *decl) {
    VEC_EACH (i, decl->associated) {
        const Decl *member = decl->associated.items[i];
        if (member->kind != DECL_EQUATION) {
            continue;
        }
        const Entity *family = resolve_equation(scope, member->equation, decl->name.entity);
        if (family->decl->family->default_equation) {
            diag_error(member->pos, "`%s` has two default equations", family->name);
        }
        family->decl->family->default_equation = member->equation;
    }
}

static void resolve_class(Scope *scope, ClassDecl *decl) {
    resolve_default_equations(scope, decl);
    int mark = scope_enter(scope);
    define_type_binders(scope, decl->params, &decl->implicit);
    bind_type_binders(scope, decl->implicit);
    VEC_EACH (i, decl->associated) {
        if (decl->associated.items[i]->kind == DECL_FAMILY) {
            resolve_family(scope, decl->associated.items[i]->family);
        }
    }
    resolve_types(scope, decl->context, NULL);
    VEC_EACH (i, decl->dependencies) {
        resolve_parameter_names(scope, decl->dependencies.items[i].from);
        resolve_parameter_names(scope, decl->dependencies.items[i].to);
    }
    const Entity *class_entity = decl->name.entity;
    Map defaults = match_methods(class_entity, decl->body);
    VEC_EACH (i, class_entity->children) {
        Entity *method = class_entity->children.items[i];
        resolve_signature(scope, method->signature);
        method->binding = map_get(&defaults, method);
        if (method->binding) {
            method->binding->signature = method->signature;
        }
    }
    VEC_EACH (i, decl->default_signatures) {
        resolve_default_signature(scope, class_entity, decl->default_signatures.items[i]);
    }
    resolve_methods(scope, decl->body, mark);
}

static void attach_instance_signature(Scope *scope, const Entity *class_entity, const Map *bindings,
                                      Decl *decl) {
    Name *name = &decl->signature.name;
    name->entity = method_named(class_entity, name);
    Binding *binding = map_get(bindings, name->entity);
    if (!binding) {
        diag_error(name->pos, "the type signature for `%s` has no definition beside it",
                   name->text);
    }
    if (binding->signature) {
        diag_error(name->pos, "`%s` has two type signatures", name->text);
    }
    resolve_signature(scope, decl->signature.type);
    binding->signature = decl->signature.type;
}

static void require_methods_in_scope(const Scope *scope, const Entity *class_entity,
                                     const Block *body) {
    VEC_EACH (i, body->groups) {
        const Name *name = &body->groups.items[i]->bindings.items[0]->name;
        if (!scope_reaches(scope, name->entity)) {
            diag_error(name->pos,
                       "`%s` is a method of class `%s`, but it is not in scope\n"
                       "to define it, import `%s(..)`",
                       name->text, class_entity->name, class_entity->name);
        }
    }
}

static void resolve_instance(Scope *scope, InstanceDecl *instance) {
    int mark = scope_enter(scope);
    TypeBinderVec *implicit = instance->explicit_forall ? NULL : &instance->implicit;
    if (instance->via) {
        resolve_type(scope, instance->via, &instance->implicit);
    }
    define_type_binders(scope, instance->binders, &instance->implicit);
    bind_type_binders(scope, instance->implicit);
    resolve_types(scope, instance->context, implicit);
    resolve_type(scope, instance->head, implicit);
    bind_type_binders(scope, instance->implicit);
    instance->class_name = *applied_class(instance->head, "applied to types after 'instance'");
    const Entity *class_entity = instance->class_name.entity;
    VEC_EACH (i, instance->associated) {
        const Decl *member = instance->associated.items[i];
        if (member->kind == DECL_DATA) {
            resolve_data(scope, member->data, class_entity);
        } else {
            resolve_equation(scope, member->equation, class_entity);
        }
    }
    Map bindings = match_methods(class_entity, instance->body);
    require_methods_in_scope(scope, class_entity, instance->body);
    VEC_EACH (i, instance->body->decls) {
        Decl *member = instance->body->decls.items[i];
        if (member->kind == DECL_SIGNATURE) {
            attach_instance_signature(scope, class_entity, &bindings, member);
        } else if (member->kind != DECL_BINDING) {
            diag_error(member->pos, "an instance can hold only methods and their signatures");
        }
    }
    resolve_methods(scope, instance->body, mark);
}

void resolve_declaration(Scope *scope, Decl *decl) {
    int mark = scope_enter(scope);
    switch (decl->kind) {
    case DECL_DATA:
        resolve_data(scope, decl->data, NULL);
        break;
    case DECL_SYNONYM:
        define_type_binders(scope, decl->synonym->params, &decl->synonym->implicit);
        resolve_closed_type(scope, decl->synonym->type, &decl->synonym->implicit);
        break;
    case DECL_FAMILY:
        resolve_family(scope, decl->family);
        break;
    case DECL_EQUATION:
        resolve_equation(scope, decl->equation, NULL);
        break;
    case DECL_KIND:
    case DECL_ROLES:
        resolve_type_annotation(scope, decl);
        break;
    case DECL_CLASS:
        resolve_class(scope, decl->class_decl);
        break;
    case DECL_INSTANCE:
    case DECL_DERIVING:
        resolve_instance(scope, decl->instance);
        break;
    case DECL_DEFAULT:
        resolve_types(scope, decl->defaults, NULL);
        break;
    case DECL_FOREIGN:
        resolve_signature(scope, decl->foreign->type);
        break;
    case DECL_BINDING:
    case DECL_SIGNATURE:
    case DECL_FIXITY:
        break; /* the enclosing block deals with these */
    }
    scope_leave(scope, mark);
}
