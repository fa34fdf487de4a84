// Kind inference. A declaration's kind is inferred when it is first needed. Declarations that
// refer to each other are found on the way, as in Tarjan's algorithm, and what is still unknown
// when such a group ends becomes `*`.
#include "compiler/base/arena.h"
#include "compiler/types/declared.h"

#include <limits.h>
#include <string.h>

typedef enum {
    KIND_LIFTED,
    KIND_UNLIFTED,
    KIND_UNBOXED_TUPLE,
    KIND_CONSTRAINT,
    KIND_ARROW,
    KIND_UNKNOWN,
    KIND_ANY, // A kind variable that the user wrote. It fits every kind, afresh each time.
} KindTag;

struct Kind {
    KindTag tag;
    Kind *parameter, *result;
    Kind *solution;
};

typedef struct {
    EntityVec open; // Declarations whose kinds may still change. Entity i has kind_depth i + 1.
    int shallowest; // The least depth that the current declaration has referred to.
} Inference;

static Kind *infer_kind(Inference *inference, AstType *ast);
static Kind *infer_declaration(Inference *inference, Entity *entity);

static Kind *kind_new(KindTag tag) {
    Kind *kind = NEW(Kind);
    kind->tag = tag;
    return kind;
}

static Kind *kind_arrow(Kind *parameter, Kind *result) {
    Kind *kind = kind_new(KIND_ARROW);
    kind->parameter = parameter;
    kind->result = result;
    return kind;
}

static Kind *kind_resolve(Kind *kind) {
    while (kind->solution) {
        kind = kind->solution;
    }
    return kind;
}

static bool kind_is_unlifted(const Kind *kind) {
    return kind->tag == KIND_UNLIFTED || kind->tag == KIND_UNBOXED_TUPLE;
}

static const char *kind_show(Kind *kind) {
    effort_step();
    kind = kind_resolve(kind);
    switch (kind->tag) {
    case KIND_LIFTED:
        return "*";
    case KIND_UNLIFTED:
        return "# (unlifted)";
    case KIND_UNBOXED_TUPLE:
        return "# (unboxed tuple)";
    case KIND_CONSTRAINT:
        return "Constraint";
    case KIND_ARROW:
        if (kind_resolve(kind->parameter)->tag == KIND_ARROW) {
            return arena_format("(%s) -> %s", kind_show(kind->parameter), kind_show(kind->result));
        }
        return arena_format("%s -> %s", kind_show(kind->parameter), kind_show(kind->result));
    default:
        return "k";
    }
}

// An unknown kind is never unlifted, so neither is a type variable.
static bool kind_may_solve(const Kind *unknown, Kind *kind) {
    effort_step();
    kind = kind_resolve(kind);
    if (kind->tag == KIND_ARROW) {
        return kind_may_solve(unknown, kind->parameter) && kind_may_solve(unknown, kind->result);
    }
    return kind != unknown && !kind_is_unlifted(kind);
}

static bool kind_unify(Kind *a, Kind *b) {
    effort_step();
    a = kind_resolve(a);
    b = kind_resolve(b);
    if (a == b || a->tag == KIND_ANY || b->tag == KIND_ANY) {
        return !kind_is_unlifted(a) == !kind_is_unlifted(b);
    }
    if (a->tag == KIND_UNKNOWN) {
        a->solution = kind_may_solve(a, b) ? b : NULL;
        return a->solution != NULL;
    }
    if (b->tag == KIND_UNKNOWN) {
        return kind_unify(b, a);
    }
    if (a->tag == KIND_ARROW && b->tag == KIND_ARROW) {
        return kind_unify(a->parameter, b->parameter) && kind_unify(a->result, b->result);
    }
    return a->tag == b->tag;
}

static void kind_default(Kind *kind) {
    effort_step();
    kind = kind_resolve(kind);
    if (kind->tag == KIND_UNKNOWN) {
        kind->tag = KIND_LIFTED;
    } else if (kind->tag == KIND_ARROW) {
        kind_default(kind->parameter);
        kind_default(kind->result);
    }
}

static int kind_arity(Kind *kind) {
    kind = kind_resolve(kind);
    return kind->tag == KIND_ARROW ? 1 + kind_arity(kind->result) : 0;
}

// Written kinds and types

static bool names_library_type(const AstType *ast, const char *name) {
    return ast->kind == AST_TYPE_CON && ast->name.entity->module &&
           ast->name.entity->module->is_library && strcmp(ast->name.entity->name, name) == 0;
}

static Kind *written_kind(const AstType *ast) {
    if (ast->kind == AST_TYPE_STAR || names_library_type(ast, "Type")) {
        return kind_new(KIND_LIFTED);
    }
    if (names_library_type(ast, "Constraint")) {
        return kind_new(KIND_CONSTRAINT);
    }
    if (ast->kind == AST_TYPE_FUN) {
        return kind_arrow(written_kind(ast->left), written_kind(ast->right));
    }
    if (ast->kind == AST_TYPE_VAR) {
        return kind_new(KIND_ANY);
    }
    diag_error(ast->pos, "expected a kind, such as `*` or `* -> *`, but found a type");
}

static Kind *variable_kind(Entity *variable) {
    TypedEntity *typed = typed_entity(variable);
    if (!typed->kind) {
        typed->kind = kind_new(KIND_UNKNOWN);
    }
    return typed->kind;
}

static void bind_kinds(TypeBinderVec binders) {
    VEC_EACH (i, binders) {
        if (binders.items[i].kind) {
            typed_entity(binders.items[i].name.entity)->kind = written_kind(binders.items[i].kind);
        }
    }
}

static const AstType *written_head(const AstType *ast) {
    while (ast->kind == AST_TYPE_APP) {
        ast = ast->left;
    }
    return ast;
}

static const char *describe(const AstType *ast) {
    const AstType *head = written_head(ast);
    if (head->kind != AST_TYPE_CON && head->kind != AST_TYPE_VAR) {
        return "this type";
    }
    return arena_format("`%s`", head->name.entity->name);
}

static _Noreturn void kind_mismatch(const AstType *ast, Kind *expected, Kind *found) {
    int missing = kind_arity(found) - kind_arity(expected);
    KindTag wanted = kind_resolve(expected)->tag;
    const char *problem = "has the wrong kind";
    if (missing > 0 && wanted != KIND_UNKNOWN) {
        problem = arena_format("needs %d more argument%s", missing, missing == 1 ? "" : "s");
    } else if (kind_resolve(found)->tag == KIND_CONSTRAINT) {
        problem = "is a class, but a type is expected";
    } else if (wanted == KIND_CONSTRAINT) {
        problem = "is a type, but a class constraint is expected";
    }
    diag_error(written_head(ast)->pos, "%s %s\n  expected kind: %s\n     found kind: %s",
               describe(ast), problem, kind_show(expected), kind_show(found));
}

static void check_kind(Inference *inference, AstType *ast, Kind *expected) {
    bool is_unit = ast->kind == AST_TYPE_CON && ast->name.entity == wired_tuple_type(0);
    if (is_unit && kind_resolve(expected)->tag == KIND_CONSTRAINT) {
        return;
    }
    Kind *found = infer_kind(inference, ast);
    if (!kind_unify(expected, found)) {
        kind_mismatch(ast, expected, found);
    }
}

static void check_kinds(Inference *inference, AstTypeVec types, KindTag expected) {
    VEC_EACH (i, types) {
        check_kind(inference, types.items[i], kind_new(expected));
    }
}

// Checks that values of the type exist, and that the type is within `sort`.
static Kind *check_inhabited(Inference *inference, AstType *ast, Sort sort) {
    Kind *kind = kind_resolve(infer_kind(inference, ast));
    if (kind->tag == KIND_UNBOXED_TUPLE && sort != SORT_RESULT) {
        diag_error(ast->pos, "an unboxed tuple can only be the result of a function");
    }
    bool is_allowed = kind_is_unlifted(kind) && sort != SORT_LIFTED;
    if (!is_allowed && !kind_unify(kind_new(KIND_LIFTED), kind)) {
        kind_mismatch(ast, kind_new(KIND_LIFTED), kind);
    }
    return kind;
}

static Kind *apply_kind(Inference *inference, Kind *function, const AstType *head, AstType *arg) {
    function = kind_resolve(function);
    if (function->tag == KIND_UNKNOWN) {
        function->solution = kind_arrow(kind_new(KIND_UNKNOWN), kind_new(KIND_UNKNOWN));
        function = function->solution;
    }
    if (function->tag == KIND_ANY) {
        check_kind(inference, arg, function);
        return function;
    }
    if (function->tag != KIND_ARROW) {
        diag_error(written_head(head)->pos, "%s is applied to too many arguments", describe(head));
    }
    check_kind(inference, arg, function->parameter);
    return function->result;
}

// A tuple of constraints is a constraint, which a synonym can name.
static Kind *infer_tuple_kind(Inference *inference, AstTypeVec items) {
    Kind *first = kind_resolve(infer_kind(inference, items.items[0]));
    Kind *kind = kind_new(first->tag == KIND_CONSTRAINT ? KIND_CONSTRAINT : KIND_LIFTED);
    if (!kind_unify(kind, first)) {
        kind_mismatch(items.items[0], kind, first);
    }
    for (int i = 1; i < items.count; i++) {
        check_kind(inference, items.items[i], kind);
    }
    return kind;
}

static Kind *infer_kind(Inference *inference, AstType *ast) {
    Kind *kind = NULL;
    switch (ast->kind) {
    case AST_TYPE_VAR:
        return variable_kind(ast->name.entity);
    case AST_TYPE_CON:
        return infer_declaration(inference, ast->name.entity);
    case AST_TYPE_APP:
        return apply_kind(inference, infer_kind(inference, ast->left), ast, ast->right);
    case AST_TYPE_FUN:
        check_inhabited(inference, ast->left, SORT_VALUE);
        check_inhabited(inference, ast->right, SORT_RESULT);
        return kind_new(KIND_LIFTED);
    case AST_TYPE_LIST:
        return check_inhabited(inference, ast->left, SORT_LIFTED);
    case AST_TYPE_TUPLE:
        return infer_tuple_kind(inference, ast->items);
    case AST_TYPE_UNBOXED_TUPLE:
        VEC_EACH (i, ast->items) {
            check_inhabited(inference, ast->items.items[i], SORT_VALUE);
        }
        return kind_new(KIND_UNBOXED_TUPLE);
    case AST_TYPE_FORALL:
        bind_kinds(ast->binders);
        kind = check_inhabited(inference, ast->left, SORT_RESULT);
        check_kinds(inference, ast->context, KIND_CONSTRAINT);
        return kind;
    case AST_TYPE_KINDED:
        kind = written_kind(ast->right);
        check_kind(inference, ast->left, kind);
        return kind;
    case AST_TYPE_WILDCARD:
        return kind_new(KIND_UNKNOWN);
    default:
        break;
    }
    diag_error(ast->pos, "expected a type, but found the kind `*`");
}

// Declarations

static Kind *kind_with_parameters(TypeBinderVec params, Kind *result) {
    bind_kinds(params);
    for (int i = params.count - 1; i >= 0; i--) {
        result = kind_arrow(variable_kind(params.items[i].name.entity), result);
    }
    return result;
}

static void infer_data(Inference *inference, TypedEntity *typed, const DataDecl *data) {
    Kind *result = kind_new(typed->sort == SORT_LIFTED ? KIND_LIFTED : KIND_UNLIFTED);
    if (data->kind) {
        result = written_kind(data->kind);
        if (data->constructors.count > 0 && result->tag != KIND_LIFTED) {
            diag_error(data->kind->pos, "a type with constructors must name all its parameters");
        }
    }
    typed->kind = kind_with_parameters(data->params, result);
    check_kinds(inference, data->context, KIND_CONSTRAINT);
    VEC_EACH (i, data->constructors) {
        const ConDecl *constructor = data->constructors.items[i];
        bind_kinds(constructor->existentials);
        check_kinds(inference, constructor->context, KIND_CONSTRAINT);
        VEC_EACH (j, constructor->fields) {
            check_inhabited(inference, constructor->fields.items[j].type,
                            data->is_newtype ? SORT_LIFTED : SORT_VALUE);
        }
    }
}

static void infer_synonym(Inference *inference, TypedEntity *typed, const SynonymDecl *synonym) {
    Kind *result = kind_new(KIND_UNKNOWN);
    typed->kind = kind_with_parameters(synonym->params, result);
    Kind *found = kind_resolve(infer_kind(inference, synonym->type));
    // Unlike a variable, a synonym may be unlifted.
    if (kind_is_unlifted(found) && !result->solution) {
        result->solution = found;
    } else if (!kind_unify(result, found)) {
        kind_mismatch(synonym->type, result, found);
    }
}

static void infer_class(Inference *inference, Entity *entity, const ClassDecl *decl) {
    typed_entity(entity)->kind = kind_with_parameters(decl->params, kind_new(KIND_CONSTRAINT));
    check_kinds(inference, decl->context, KIND_CONSTRAINT);
    VEC_EACH (i, entity->children) {
        check_inhabited(inference, entity->children.items[i]->signature, SORT_LIFTED);
    }
}

static Kind *wired_kind(const Entity *entity) {
    Kind *lifted = kind_new(KIND_LIFTED);
    if (entity != wired_function_type()) {
        diag_error(entity->pos, "an unboxed tuple type must be written as (# a, b #)");
    }
    return kind_arrow(lifted, kind_arrow(lifted, lifted));
}

static void close_group(Inference *inference, int depth) {
    while (inference->open.count >= depth) {
        TypedEntity *member = typed_entity(VEC_POP(inference->open));
        kind_default(member->kind);
        member->kind_depth = 0;
    }
}

static Kind *infer_declaration(Inference *inference, Entity *entity) {
    TypedEntity *typed = typed_entity(entity);
    if (typed->kind) {
        if (typed->kind_depth > 0 && typed->kind_depth < inference->shallowest) {
            inference->shallowest = typed->kind_depth;
        }
        return typed->kind;
    }
    if (!entity->decl) {
        typed->kind = wired_kind(entity);
        return typed->kind;
    }

    int outer_shallowest = inference->shallowest;
    VEC_PUSH(inference->open, entity);
    typed->kind_depth = inference->open.count;
    inference->shallowest = INT_MAX;
    if (entity->kind == ENTITY_DATA) {
        infer_data(inference, typed, entity->decl->data);
    } else if (entity->kind == ENTITY_SYNONYM) {
        infer_synonym(inference, typed, entity->decl->synonym);
    } else {
        infer_class(inference, entity, entity->decl->class_decl);
    }
    if (inference->shallowest >= typed->kind_depth) {
        close_group(inference, typed->kind_depth);
    }
    if (outer_shallowest < inference->shallowest) {
        inference->shallowest = outer_shallowest;
    }
    return typed->kind;
}

Kind *declaration_kind(Entity *entity) {
    return infer_declaration(&(Inference){0}, entity);
}

void kind_check_signature(AstType *ast) {
    check_inhabited(&(Inference){0}, ast, SORT_RESULT);
}

void kind_check_lifted(AstType *ast) {
    check_inhabited(&(Inference){0}, ast, SORT_LIFTED);
}

void kind_check_instance(const InstanceDecl *instance) {
    Inference inference = {0};
    AstType head = {
        .kind = AST_TYPE_CON, .pos = instance->class_name.pos, .name = instance->class_name};
    bind_kinds(instance->binders);
    Kind *kind = declaration_kind(head.name.entity);
    kind = kind ? infer_kind(&inference, instance->head) : kind;
    if (kind_resolve(kind)->tag != KIND_CONSTRAINT) {
        kind_mismatch(&head, kind_new(KIND_CONSTRAINT), kind);
    }
    check_kinds(&inference, instance->context, KIND_CONSTRAINT);
}

void kind_check_argument(AstType *ast, Entity *variable) {
    // A variable whose signature leaves its kind open may be used at several.
    Kind *kind = kind_resolve(variable_kind(variable));
    check_kind(&(Inference){0}, ast, kind->tag == KIND_UNKNOWN ? kind_new(KIND_ANY) : kind);
}

int kind_check_deriving(AstType *class_type, Entity *data) {
    Kind *kind = kind_resolve(infer_kind(&(Inference){0}, class_type));
    if (kind_arity(kind) != 1) {
        diag_error(class_type->pos, "cannot derive %s: all its arguments but the last are needed",
                   describe(class_type));
    }
    int dropped = kind_arity(kind->parameter);
    Kind *found = declaration_kind(data);
    for (int i = dropped; i < data->decl->data->params.count; i++) {
        found = kind_resolve(found)->result;
    }
    if (!kind_unify(kind->parameter, found)) {
        diag_error(class_type->pos,
                   "cannot derive %s for `%s`\n  expected kind: %s\n     found kind: %s",
                   describe(class_type), data->name, kind_show(kind->parameter), kind_show(found));
    }
    return dropped;
}
