#include "compiler/derive/derive.h"

#include <string.h>

#include "compiler/base/arena.h"
#include "compiler/derive/classes.h"
#include "compiler/derive/shape.h"

/* The types for which a class can be derived. */
typedef enum {
    FOR_ANY_TYPE,
    FOR_ENUMERATIONS,
    FOR_ENUMERATIONS_AND_PRODUCTS,
    FOR_CONTAINERS,
    FOR_CONTAINERS_WITH_FUNCTIONS,
} Applicability;

typedef struct StockClass {
    const char *name;
    Applicability applicability;
    void (*generate)(const Deriver *deriver);
} StockClass;

static const StockClass stock_classes[] = {
    {"Eq", FOR_ANY_TYPE, derive_eq},
    {"Ord", FOR_ANY_TYPE, derive_ord},
    {"Show", FOR_ANY_TYPE, derive_show},
    {"Read", FOR_ANY_TYPE, derive_read},
    {"Enum", FOR_ENUMERATIONS, derive_enum},
    {"Bounded", FOR_ENUMERATIONS_AND_PRODUCTS, derive_bounded},
    {"Ix", FOR_ENUMERATIONS_AND_PRODUCTS, derive_ix},
    {"Functor", FOR_CONTAINERS_WITH_FUNCTIONS, derive_functor},
    {"Foldable", FOR_CONTAINERS, derive_foldable},
    {"Traversable", FOR_CONTAINERS, derive_traversable},
};

static const StockClass *find_stock(const Entity *class_entity) {
    for (size_t i = 0; i < sizeof stock_classes / sizeof stock_classes[0]; i++) {
        if (strcmp(class_entity->name, stock_classes[i].name) == 0 &&
            builtin_find_type(class_entity->name) == class_entity) {
            return &stock_classes[i];
        }
    }
    return NULL;
}

static const StockClass *stock_class(const Entity *class_entity) {
    const StockClass *stock = find_stock(class_entity);
    if (!stock) {
        INTERNAL_ERROR("%s is not a derivable class", class_entity->name);
    }
    return stock;
}

bool derive_is_stock(const Entity *class_entity) {
    return find_stock(class_entity) != NULL;
}

bool derive_is_functorial(const Entity *class_entity) {
    const StockClass *stock = find_stock(class_entity);
    return stock && stock->applicability >= FOR_CONTAINERS;
}

static _Noreturn void refuse(const Deriver *deriver, const char *reason) {
    diag_error(deriver->pos, "cannot derive %s for `%s`: %s", deriver->class_entity->name,
               deriver->type->name, reason);
}

/* A constructor that hides types must carry the instances for its own fields. */
static AstTypeVec field_requirements(const Entity *type) {
    AstTypeVec required = {0};
    VEC_EACH (i, type->children) {
        const ConDecl *con = type->children.items[i]->constructor;
        if (con->existentials.count > 0) {
            continue;
        }
        VEC_EACH (j, con->fields) {
            if (!boxing_constructor(con->fields.items[j].type)) {
                VEC_PUSH(required, con->fields.items[j].type);
            }
        }
    }
    return required;
}

typedef struct ContainerCheck {
    const Deriver *deriver;
    const Entity *constructor;
    bool allows_functions;
    AstTypeVec required;
} ContainerCheck;

static _Noreturn void refuse_use(const ContainerCheck *check, const char *where) {
    refuse(check->deriver,
           arena_format("constructor `%s` uses the type variable `%s` %s", check->constructor->name,
                        last_parameter(check->deriver->type)->name, where));
}

static void check_shape(ContainerCheck *check, const Shape *shape, bool is_argument) {
    if (shape->kind == SHAPE_MISPLACED) {
        refuse_use(check, "other than as the last argument of a type");
    }
    if (shape->kind == SHAPE_FUNCTION && !check->allows_functions) {
        refuse_use(check, "in a function type");
    }
    if (shape->kind == SHAPE_ELEMENT && is_argument) {
        refuse_use(check, "in a function's argument");
    }
    if (shape->container && check->constructor->constructor->existentials.count == 0) {
        VEC_PUSH(check->required, shape->container);
    }
    VEC_EACH (i, shape->parts) {
        bool flips = shape->kind == SHAPE_FUNCTION && i == 0;
        check_shape(check, shape->parts.items[i], is_argument != flips);
    }
}

static AstTypeVec container_requirements(const Deriver *deriver, bool allows_functions) {
    if (deriver->type->decl->data->params.count == 0) {
        refuse(deriver, "it has no type parameter");
    }
    ContainerCheck check = {.deriver = deriver, .allows_functions = allows_functions};
    VEC_EACH (i, deriver->type->children) {
        check.constructor = deriver->type->children.items[i];
        ShapeVec shapes = field_shapes(check.constructor);
        VEC_EACH (j, shapes) {
            check_shape(&check, shapes.items[j], false);
        }
    }
    return check.required;
}

AstTypeVec derive_requirements(Entity *class_entity, Entity *data_type, Pos pos) {
    Deriver deriver = {.class_entity = class_entity, .type = data_type, .pos = pos};
    Applicability applicability = stock_class(class_entity)->applicability;
    if (data_type->kind != ENTITY_DATA || !data_type->decl) {
        refuse(&deriver, "it is not declared by data or newtype");
    }
    if (applicability >= FOR_CONTAINERS) {
        return container_requirements(&deriver, applicability == FOR_CONTAINERS_WITH_FUNCTIONS);
    }
    if (applicability == FOR_ENUMERATIONS && !is_enumeration(data_type)) {
        refuse(&deriver, "it must have one or more constructors, all without fields");
    }
    if (applicability == FOR_ENUMERATIONS_AND_PRODUCTS && !is_enumeration(data_type) &&
        data_type->children.count != 1) {
        refuse(&deriver, "it must have just one constructor, or only constructors without fields");
    }
    return field_requirements(data_type);
}

Block *derive_methods(Entity *class_entity, Entity *data_type, Pos pos) {
    Deriver deriver = {class_entity, data_type, pos, NEW(Block)};
    stock_class(class_entity)->generate(&deriver);
    return deriver.body;
}
