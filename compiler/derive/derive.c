#include "compiler/derive/derive.h"

#include <string.h>

#include "compiler/base/arena.h"
#include "compiler/derive/classes.h"
#include "compiler/derive/plain.h"
#include "compiler/derive/shape.h"

/* The types for which a class can be derived. */
typedef enum {
    FOR_ANY_TYPE,
    FOR_ENUMERATIONS,
    FOR_ENUMERATIONS_AND_PRODUCTS,
    FOR_PLAIN_TYPES,
    /* For the rest, the instance omits the last parameter. */
    FOR_CONTAINERS,
    FOR_CONTAINERS_WITH_FUNCTIONS,
    FOR_PLAIN_CONTAINERS,
} Applicability;

typedef struct StockClass {
    const char *name;
    Applicability applicability;
    bool shows_constructors; /* so a newtype cannot take the instance of what it wraps */
    void (*generate)(const Deriver *deriver);
} StockClass;

static const StockClass stock_classes[] = {
    {"Eq", FOR_ANY_TYPE, false, derive_eq},
    {"Ord", FOR_ANY_TYPE, false, derive_ord},
    {"Show", FOR_ANY_TYPE, true, derive_show},
    {"Read", FOR_ANY_TYPE, true, derive_read},
    {"Data", FOR_ANY_TYPE, true, derive_data},
    {"Lift", FOR_ANY_TYPE, true, derive_lift},
    {"Enum", FOR_ENUMERATIONS, false, derive_enum},
    {"Bounded", FOR_ENUMERATIONS_AND_PRODUCTS, false, derive_bounded},
    {"Ix", FOR_ENUMERATIONS_AND_PRODUCTS, false, derive_ix},
    {"Generic", FOR_PLAIN_TYPES, true, derive_generic},
    {"Functor", FOR_CONTAINERS_WITH_FUNCTIONS, false, derive_functor},
    {"Foldable", FOR_CONTAINERS, false, derive_foldable},
    {"Traversable", FOR_CONTAINERS, true, derive_traversable},
    {"Generic1", FOR_PLAIN_CONTAINERS, true, derive_generic1},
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

bool derive_prefers_stock(const Entity *class_entity) {
    const StockClass *stock = find_stock(class_entity);
    return stock && stock->shows_constructors;
}

Entity *derive_required_class(Entity *class_entity) {
    bool is_generic1 = stock_class(class_entity)->applicability == FOR_PLAIN_CONTAINERS;
    return is_generic1 ? builtin_type("Functor") : class_entity;
}

static _Noreturn void refuse(const Deriver *deriver, const char *reason) {
    diag_error(deriver->pos, "cannot derive %s for `%s`: %s", deriver->class_entity->name,
               deriver->type->name, reason);
}

/* A constructor that hides or refines types must carry the instances for its own fields. */
static AstTypeVec field_requirements(const Entity *type) {
    AstTypeVec required = {0};
    VEC_EACH (i, type->children) {
        const ConDecl *con = type->children.items[i]->constructor;
        if (!is_plain_constructor(type->children.items[i])) {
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
    Applicability applicability;
    AstTypeVec required;
} ContainerCheck;

static _Noreturn void refuse_use(const ContainerCheck *check, const char *where) {
    refuse(check->deriver,
           arena_format("constructor `%s` uses the type variable `%s` %s", check->constructor->name,
                        last_variable(check->constructor)->name, where));
}

/* Generic1 maps only over the outer of two nested containers. */
static bool needs_instance(const ContainerCheck *check, const Shape *shape) {
    if (shape->kind != SHAPE_CONTAINER || shape->type->kind == AST_TYPE_LIST) {
        return false;
    }
    return check->applicability != FOR_PLAIN_CONTAINERS ||
           shape->parts.items[0]->kind != SHAPE_ELEMENT;
}

static void check_shape(ContainerCheck *check, const Shape *shape, bool is_argument) {
    if (shape->kind == SHAPE_MISPLACED) {
        refuse_use(check, "other than as the last argument of a type");
    }
    if (shape->kind == SHAPE_FUNCTION && check->applicability == FOR_CONTAINERS) {
        refuse_use(check, "in a function type");
    }
    if (shape->kind == SHAPE_ELEMENT && is_argument) {
        refuse_use(check, "in a function's argument");
    }
    for (int i = 0; check->applicability == FOR_PLAIN_CONTAINERS && i < shape->parts.count - 1;
         i++) {
        if (shape->parts.items[i]->kind != SHAPE_ABSENT) {
            refuse_use(check, "other than as the last argument of a type");
        }
    }
    if (needs_instance(check, shape) && is_plain_constructor(check->constructor)) {
        VEC_PUSH(check->required, shape_functor(shape));
    }
    VEC_EACH (i, shape->parts) {
        bool flips = shape->kind == SHAPE_FUNCTION && i == 0;
        check_shape(check, shape->parts.items[i], is_argument != flips);
    }
}

static AstTypeVec container_requirements(const Deriver *deriver, Applicability applicability) {
    const DataDecl *data = deriver->type->decl->data;
    if (data->params.count == 0 && !data->kind && !data->instance_head &&
        !deriver->type->signature) {
        refuse(deriver, "it has no type parameter");
    }
    ContainerCheck check = {.deriver = deriver, .applicability = applicability};
    VEC_EACH (i, deriver->type->children) {
        check.constructor = deriver->type->children.items[i];
        if (!last_variable(check.constructor) &&
            deriver->class_entity != builtin_type("Foldable")) {
            refuse(deriver, arena_format("constructor `%s` fixes the type's last parameter",
                                         check.constructor->name));
        }
        ShapeVec shapes = field_shapes(check.constructor);
        VEC_EACH (j, shapes) {
            check_shape(&check, shapes.items[j], false);
        }
    }
    return check.required;
}

static void require_plain_constructors(const Deriver *deriver) {
    VEC_EACH (i, deriver->type->children) {
        const Entity *constructor = deriver->type->children.items[i];
        if (!is_plain_constructor(constructor)) {
            refuse(deriver, arena_format("constructor `%s` has a context, or hides or fixes a type",
                                         constructor->name));
        }
        VEC_EACH (j, fields_of(constructor)) {
            if (fields_of(constructor).items[j].type->kind == AST_TYPE_FORALL) {
                refuse(deriver,
                       arena_format("constructor `%s` has a polymorphic field", constructor->name));
            }
        }
    }
}

AstTypeVec derive_requirements(Entity *class_entity, Entity *data_type, Pos pos) {
    Deriver deriver = {.class_entity = class_entity, .type = data_type, .pos = pos};
    Applicability applicability = stock_class(class_entity)->applicability;
    if (data_type->kind != ENTITY_DATA || !data_type->decl) {
        refuse(&deriver, "it is not declared by data or newtype");
    }
    if (applicability == FOR_PLAIN_TYPES || applicability == FOR_PLAIN_CONTAINERS) {
        require_plain_constructors(&deriver);
    }
    if (applicability == FOR_PLAIN_TYPES) {
        return (AstTypeVec){0};
    }
    if (applicability >= FOR_CONTAINERS) {
        return container_requirements(&deriver, applicability);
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

AstType *derive_associated_type(Entity *class_entity, Entity *family, Entity *data_type, Pos pos) {
    if (family->parent != class_entity) {
        INTERNAL_ERROR("%s does not belong to %s", family->name, class_entity->name);
    }
    derive_requirements(class_entity, data_type, pos);
    return derive_generic_type(&(Deriver){class_entity, data_type, pos, NULL});
}

Block *derive_shallow_rnf(Entity *class_entity, Pos pos) {
    Deriver deriver = {class_entity, NULL, pos, NEW(Block)};
    build_equation(&deriver, "rnf", (PatVec){0}, build_named(&deriver, "rwhnf"));
    return deriver.body;
}
