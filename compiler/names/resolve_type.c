/* Types, and the scope of type variables. */
#include "compiler/names/resolve.h"

static void resolve_variable(Scope *scope, Name *name, TypeBinderVec *implicit) {
    name->entity = scope_find_local(scope, SPACE_TYPES, name->text);
    if (name->entity) {
        return;
    }
    if (!implicit) {
        diag_error(name->pos, "type variable `%s` is not in scope", name->text);
    }
    VEC_EACH (i, *implicit) {
        if (implicit->items[i].name.text == name->text) {
            name->entity = implicit->items[i].name.entity;
            return;
        }
    }
    name->entity = entity_new(ENTITY_TYPE_VARIABLE, name->text, name->pos);
    VEC_PUSH(*implicit, (TypeBinder){.name = *name});
}

void define_type_binders(Scope *scope, TypeBinderVec binders) {
    int mark = scope_enter(scope);
    TypeBinderVec kind_variables = {0};
    VEC_EACH (i, binders) {
        if (binders.items[i].kind) {
            resolve_type(scope, binders.items[i].kind, &kind_variables);
        }
        scope_define_local(scope, ENTITY_TYPE_VARIABLE, &binders.items[i].name, mark);
    }
}

void bind_type_binders(Scope *scope, TypeBinderVec binders) {
    VEC_EACH (i, binders) {
        scope_bind(scope, binders.items[i].name.entity);
    }
}

void resolve_types(Scope *scope, AstTypeVec types, TypeBinderVec *implicit) {
    VEC_EACH (i, types) {
        resolve_type(scope, types.items[i], implicit);
    }
}

static void resolve_forall(Scope *scope, AstType *type, TypeBinderVec *implicit) {
    int mark = scope_enter(scope);
    define_type_binders(scope, type->binders);
    resolve_types(scope, type->context, implicit);
    resolve_type(scope, type->left, implicit);
    scope_leave(scope, mark);
}

void resolve_type(Scope *scope, AstType *type, TypeBinderVec *implicit) {
    switch (type->kind) {
    case AST_TYPE_VAR:
        resolve_variable(scope, &type->name, implicit);
        break;
    case AST_TYPE_CON:
        resolve_name(scope, SPACE_TYPES, &type->name, "type or class");
        break;
    case AST_TYPE_APP:
    case AST_TYPE_FUN:
        resolve_type(scope, type->left, implicit);
        resolve_type(scope, type->right, implicit);
        break;
    case AST_TYPE_LIST:
        resolve_type(scope, type->left, implicit);
        break;
    case AST_TYPE_TUPLE:
    case AST_TYPE_UNBOXED_TUPLE:
        check_tuple_size(type->items.count, type->pos);
        resolve_types(scope, type->items, implicit);
        break;
    case AST_TYPE_FORALL:
        resolve_forall(scope, type, implicit);
        break;
    case AST_TYPE_KINDED:
        resolve_type(scope, type->left, implicit);
        resolve_signature(scope, type->right);
        break;
    case AST_TYPE_STAR:
    case AST_TYPE_WILDCARD:
        break;
    }
}

static bool starts_with_forall(const AstType *type) {
    return type->kind == AST_TYPE_FORALL && type->explicit_forall;
}

void resolve_signature(Scope *scope, AstType *type) {
    resolve_type(scope, type, starts_with_forall(type) ? NULL : &type->implicit);
}

void bind_scoped_variables(Scope *scope, const AstType *signature) {
    if (starts_with_forall(signature) && scope_has_extension(scope, EXT_SCOPED_TYPE_VARIABLES)) {
        bind_type_binders(scope, signature->binders);
    }
}
