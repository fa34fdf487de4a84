/* Families and their instances, kind signatures and role annotations. */
#include "compiler/names/resolve.h"

static AstType *applied_head(AstType *type) {
    while (type->kind == AST_TYPE_APP || type->kind == AST_TYPE_KIND_APP) {
        type = type->left;
    }
    return type;
}

/* In an instance, an associated type is named bare, even if it is imported qualified. */
static void qualify_associated(const Scope *scope, AstType *left, const Entity *class_entity) {
    AstType *head = applied_head(left);
    const Entity *family = class_entity && head->kind == AST_TYPE_CON && !head->name.qualifier
                               ? entity_child(class_entity, head->name.text)
                               : NULL;
    for (int i = 0; family && i < scope->views.count; i++) {
        const View *view = &scope->views.items[i];
        if (table_has(view->table, family) && !head->name.qualifier) {
            head->name.qualifier = view->qualifier;
        }
    }
}

/* Resolves the left side of an equation or the head of a data instance, and returns its family. */
static Entity *resolve_left(Scope *scope, AstType *left, TypeBinderVec *implicit,
                            const Entity *class_entity, bool is_data) {
    qualify_associated(scope, left, class_entity);
    resolve_type(scope, left, implicit);
    const AstType *head = applied_head(left);
    Entity *family = head->kind == AST_TYPE_CON ? head->name.entity : NULL;
    if (!family || family->kind != ENTITY_FAMILY || family->decl->family->is_data != is_data) {
        diag_error(head->pos, "expected the name of a %s family", is_data ? "data" : "type");
    }
    if (class_entity && family->parent != class_entity) {
        diag_error(head->pos, "`%s` is not an associated type of class `%s`", family->name,
                   class_entity->name);
    }
    if (!class_entity && family->parent) {
        diag_error(head->pos, "`%s` belongs to class `%s`, so only its instances can define it",
                   family->name, family->parent->name);
    }
    return family;
}

static Entity *resolve_sides(Scope *scope, FamilyEquation *equation, const Entity *class_entity) {
    int mark = scope_enter(scope);
    define_type_binders(scope, equation->binders, &equation->implicit);
    TypeBinderVec *implicit = equation->binders.count == 0 ? &equation->implicit : NULL;
    bind_type_binders(scope, equation->implicit);
    Entity *family = resolve_left(scope, equation->left, implicit, class_entity, false);
    resolve_closed_type(scope, equation->right, &equation->implicit);
    scope_leave(scope, mark);
    return family;
}

Entity *resolve_equation(Scope *scope, FamilyEquation *equation, const Entity *class_entity) {
    Entity *family = resolve_sides(scope, equation, class_entity);
    if (family->decl->family->is_closed) {
        diag_error(equation->pos, "`%s` is a closed family, so it takes no more equations",
                   family->name);
    }
    return family;
}

void resolve_instance_head(Scope *scope, DataDecl *data, const Entity *class_entity) {
    TypeBinderVec *implicit = data->params.count == 0 ? &data->implicit : NULL;
    bind_type_binders(scope, data->implicit);
    Entity *family = resolve_left(scope, data->instance_head, implicit, class_entity, true);
    Entity *instance = data->name.entity;
    instance->name = family->name;
    instance->parent = family;
    VEC_EACH (i, instance->children) {
        VEC_PUSH(family->associated, instance->children.items[i]);
    }
    VEC_EACH (i, instance->fields) {
        VEC_PUSH(family->associated, instance->fields.items[i]);
    }
}

/* A parameter with the name of one of the class's variables is that variable. */
static void define_parameters(Scope *scope, FamilyDecl *family) {
    int mark = scope_enter(scope);
    Map shared = {0};
    VEC_EACH (i, family->params) {
        TypeBinder *param = &family->params.items[i];
        if (param->kind) {
            resolve_type(scope, param->kind, &family->implicit);
        }
        Entity *outer = scope_find_local(scope, SPACE_TYPES, param->name.text);
        if (!outer || outer->depth >= mark) {
            scope_define_local(scope, ENTITY_TYPE_VARIABLE, &param->name, mark);
        } else if (map_get(&shared, outer)) {
            diag_error(param->name.pos, "`%s` has the parameter `%s` twice", family->name.text,
                       outer->name);
        } else {
            param->name.entity = outer;
            map_put(&shared, outer, outer);
        }
    }
}

void resolve_family(Scope *scope, FamilyDecl *family) {
    int mark = scope_enter(scope);
    define_parameters(scope, family);
    if (family->kind) {
        resolve_type(scope, family->kind, &family->implicit);
    }
    bind_type_binders(scope, family->implicit);
    if (family->result.text && scope_find_local(scope, SPACE_TYPES, family->result.text)) {
        diag_error(family->result.pos, "the result needs a name of its own, but `%s` is taken",
                   family->result.text);
    }
    VEC_EACH (i, family->injective) {
        resolve_name(scope, SPACE_TYPES, &family->injective.items[i], "type variable");
    }
    scope_leave(scope, mark);
    VEC_EACH (i, family->equations) {
        FamilyEquation *equation = family->equations.items[i];
        if (resolve_sides(scope, equation, NULL) != family->name.entity) {
            diag_error(equation->pos, "expected an equation for `%s`", family->name.text);
        }
    }
}

void resolve_type_annotation(Scope *scope, Decl *decl) {
    bool is_kind = decl->kind == DECL_KIND;
    const char *what = is_kind ? "kind signature" : "role annotation";
    Name *name = is_kind ? &decl->signature.name : &decl->roles.name;
    Entity *type = name->entity = table_find(scope->module->definitions, SPACE_TYPES, name->text);
    if (!type || type->parent) {
        diag_error(name->pos, "the %s for `%s` has no definition beside it", what, name->text);
    }
    if (is_kind ? type->signature != NULL : type->roles != NULL) {
        diag_error(name->pos, "`%s` has two %ss", name->text, what);
    }
    if (is_kind) {
        resolve_signature(scope, decl->signature.type);
        type->signature = decl->signature.type;
    } else {
        type->roles = decl;
    }
}
