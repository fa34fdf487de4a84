#include "compiler/derive/shape.h"

#include "compiler/base/arena.h"
#include "compiler/base/map.h"

const Entity *last_parameter(const Entity *type) {
    return VEC_LAST(type->decl->data->params).name.entity;
}

static AstType *substitute(const Map *arguments, AstType *type);

static AstTypeVec substitute_all(const Map *arguments, AstTypeVec types) {
    AstTypeVec result = {0};
    VEC_EACH (i, types) {
        VEC_PUSH(result, substitute(arguments, types.items[i]));
    }
    return result;
}

static AstType *substitute(const Map *arguments, AstType *type) {
    if (type->kind == AST_TYPE_VAR) {
        AstType *argument = map_get(arguments, type->name.entity);
        return argument ? argument : type;
    }
    AstType *copy = arena_copy(type, sizeof *type);
    copy->left = type->left ? substitute(arguments, type->left) : NULL;
    copy->right = type->right ? substitute(arguments, type->right) : NULL;
    copy->items = substitute_all(arguments, type->items);
    copy->context = substitute_all(arguments, type->context);
    return copy;
}

/* Expands a synonym that has exactly its arguments, or returns NULL. */
static AstType *expand_synonym(const AstType *type) {
    AstTypeVec reversed = {0};
    for (; type->kind == AST_TYPE_APP; type = type->left) {
        VEC_PUSH(reversed, type->right);
    }
    if (type->kind != AST_TYPE_CON || type->name.entity->kind != ENTITY_SYNONYM) {
        return NULL;
    }
    const SynonymDecl *synonym = type->name.entity->decl->synonym;
    if (synonym->params.count != reversed.count) {
        return NULL;
    }
    Map arguments = {0};
    VEC_EACH (i, synonym->params) {
        map_put(&arguments, synonym->params.items[i].name.entity, VEC_POP(reversed));
    }
    return substitute(&arguments, synonym->type);
}

static const Shape absent = {.kind = SHAPE_ABSENT};
static const Shape element = {.kind = SHAPE_ELEMENT};
static const Shape misplaced = {.kind = SHAPE_MISPLACED};

static const Shape *shape_of(const Entity *parameter, AstType *type);

static const Shape *compound(const Entity *parameter, Shape shape, AstType *const *parts,
                             int count) {
    bool occurs = false;
    for (int i = 0; i < count; i++) {
        VEC_PUSH(shape.parts, shape_of(parameter, parts[i]));
        occurs |= VEC_LAST(shape.parts) != &absent;
    }
    return occurs ? arena_copy(&shape, sizeof shape) : &absent;
}

static const Shape *shape_of_application(const Entity *parameter, AstType *type) {
    AstType *expansion = expand_synonym(type);
    if (expansion) {
        return shape_of(parameter, expansion);
    }
    if (shape_of(parameter, type->left) != &absent) {
        return &misplaced;
    }
    Shape container = {.kind = SHAPE_CONTAINER, .container = type->left};
    return compound(parameter, container, &type->right, 1);
}

static const Shape *shape_of(const Entity *parameter, AstType *type) {
    switch (type->kind) {
    case AST_TYPE_VAR:
        return type->name.entity == parameter ? &element : &absent;
    case AST_TYPE_APP:
        return shape_of_application(parameter, type);
    case AST_TYPE_FUN:
        return compound(parameter, (Shape){.kind = SHAPE_FUNCTION},
                        (AstType *[]){type->left, type->right}, 2);
    case AST_TYPE_LIST:
        return compound(parameter, (Shape){.kind = SHAPE_CONTAINER}, &type->left, 1);
    case AST_TYPE_TUPLE:
        return compound(parameter, (Shape){.kind = SHAPE_TUPLE}, type->items.items,
                        type->items.count);
    case AST_TYPE_UNBOXED_TUPLE:
        return compound(parameter, misplaced, type->items.items, type->items.count);
    case AST_TYPE_FORALL:
    case AST_TYPE_KINDED:
        return shape_of(parameter, type->left);
    default:
        return &absent;
    }
}

ShapeVec field_shapes(const Entity *constructor) {
    const Entity *parameter = last_parameter(constructor->parent);
    ConFieldVec fields = constructor->constructor->fields;
    ShapeVec shapes = {0};
    VEC_EACH (i, fields) {
        VEC_PUSH(shapes, shape_of(parameter, fields.items[i].type));
    }
    return shapes;
}
