#include "compiler/derive/shape.h"

#include "compiler/base/arena.h"
#include "compiler/base/map.h"
#include "compiler/derive/plain.h"
#include "compiler/names/names.h"

const Entity *last_variable(const Entity *constructor) {
    const DataDecl *data = constructor->parent->decl->data;
    const AstType *result = constructor->constructor->result;
    result = result ? result : data->instance_head;
    if (!result) {
        return data->params.count > 0 ? VEC_LAST(data->params).name.entity : NULL;
    }
    result = without_kind(result);
    const AstType *last = result->kind == AST_TYPE_APP ? without_kind(result->right) : result;
    return last->kind == AST_TYPE_VAR ? last->name.entity : NULL;
}

AstType *ast_type_con(Entity *entity, Pos pos) {
    AstType *type = NEW(AstType);
    *type = (AstType){.kind = AST_TYPE_CON, .pos = pos, .name = entity_name(entity, pos)};
    return type;
}

AstType *ast_type_app(AstType *function, AstType *argument) {
    AstType *type = NEW(AstType);
    *type =
        (AstType){.kind = AST_TYPE_APP, .pos = function->pos, .left = function, .right = argument};
    return type;
}

AstType *shape_functor(const Shape *shape) {
    const AstType *type = shape->type;
    switch (type->kind) {
    case AST_TYPE_LIST:
        return ast_type_con(wired_list_type(), type->pos);
    case AST_TYPE_FUN:
        return ast_type_app(ast_type_con(wired_function_type(), type->pos), type->left);
    case AST_TYPE_TUPLE: {
        AstType *functor = ast_type_con(wired_tuple_type(type->items.count), type->pos);
        for (int i = 0; i < type->items.count - 1; i++) {
            functor = ast_type_app(functor, type->items.items[i]);
        }
        return functor;
    }
    default:
        return type->left;
    }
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
    Shape container = {.kind = SHAPE_CONTAINER, .type = type};
    return compound(parameter, container, &type->right, 1);
}

static const Shape *shape_of(const Entity *parameter, AstType *type) {
    switch (type->kind) {
    case AST_TYPE_VAR:
        return type->name.entity == parameter ? &element : &absent;
    case AST_TYPE_APP:
        return shape_of_application(parameter, type);
    case AST_TYPE_FUN:
        return compound(parameter, (Shape){.kind = SHAPE_FUNCTION, .type = type},
                        (AstType *[]){type->left, type->right}, 2);
    case AST_TYPE_LIST:
        return compound(parameter, (Shape){.kind = SHAPE_CONTAINER, .type = type}, &type->left, 1);
    case AST_TYPE_TUPLE:
        return compound(parameter, (Shape){.kind = SHAPE_TUPLE, .type = type}, type->items.items,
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

static ShapeVec shapes_around(const Entity *parameter, const Entity *constructor) {
    ConFieldVec fields = constructor->constructor->fields;
    ShapeVec shapes = {0};
    VEC_EACH (i, fields) {
        VEC_PUSH(shapes, parameter ? shape_of(parameter, fields.items[i].type) : &absent);
    }
    return shapes;
}

ShapeVec field_shapes(const Entity *constructor) {
    return shapes_around(last_variable(constructor), constructor);
}

ShapeVec absent_shapes(const Entity *constructor) {
    return shapes_around(NULL, constructor);
}
