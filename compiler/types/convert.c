// Turns written types into Types: expands synonyms, and finds quantifiers that are out of place.
#include "compiler/base/arena.h"
#include "compiler/types/declared.h"

enum {
    NO_WILDCARDS = -1
};

// `level` is that of the unknowns that wildcards become, or NO_WILDCARDS.
static Type *convert(AstType *ast, int level);

void convert_binders(TypeBinderVec binders, TypeVec *vars) {
    VEC_EACH (i, binders) {
        Entity *entity = binders.items[i].name.entity;
        typed_entity(entity)->type = type_variable(TYPE_BOUND, entity, 0);
        VEC_PUSH(*vars, entity->typed->type);
    }
}

static bool has_quantifier(Type *type) {
    effort_step();
    if (type->is_ground) {
        return false;
    }
    if (type->tag == TYPE_APP) {
        return has_quantifier(type->left) || has_quantifier(type->right);
    }
    return type->tag == TYPE_FORALL;
}

static Type *convert_argument(AstType *ast, int level) {
    Type *type = convert(ast, level);
    if (has_quantifier(type)) {
        diag_error(ast->pos, "the polymorphic type `%s` cannot be the argument of a type or class",
                   type_show(type));
    }
    return type;
}

static Type *apply_written(Type *head, AstTypeVec args, int first, int level) {
    for (int i = first; i < args.count; i++) {
        head = type_app(head, convert_argument(args.items[i], level));
    }
    return head;
}

static Type *expand_synonym(const AstType *head, AstTypeVec args, int level) {
    Entity *entity = head->name.entity;
    const Declared *synonym = declared_synonym(entity);
    if (args.count < synonym->vars.count) {
        diag_error(head->pos, "the type synonym `%s` needs %d argument%s, but has %d", entity->name,
                   synonym->vars.count, synonym->vars.count == 1 ? "" : "s", args.count);
    }
    Substitution substitution = substitution_new(synonym->vars);
    Type *written = type_con(entity);
    VEC_EACH (i, synonym->vars) {
        substitution.values[i] = convert_argument(args.items[i], level);
        written = type_app(written, substitution.values[i]);
    }
    Type *type = type_substitute(synonym->expansion, substitution);
    // Variables are told apart by address, so they cannot be copied to carry a name.
    if (type->tag == TYPE_CON || type->tag == TYPE_APP || type->tag == TYPE_FORALL) {
        type = arena_copy(type, sizeof(Type));
        type->synonym = written;
    }
    return apply_written(type, args, synonym->vars.count, level);
}

static AstType *split_application(AstType *ast, AstTypeVec *args) {
    if (ast->kind != AST_TYPE_APP) {
        return ast;
    }
    AstType *head = split_application(ast->left, args);
    VEC_PUSH(*args, ast->right);
    return head;
}

static Type *convert_application(AstType *ast, int level) {
    AstTypeVec args = {0};
    AstType *head = split_application(ast, &args);
    if (head->kind != AST_TYPE_CON) {
        return apply_written(convert(head, level), args, 0, level);
    }
    if (head->name.entity->kind == ENTITY_SYNONYM) {
        return expand_synonym(head, args, level);
    }
    return apply_written(type_con(head->name.entity), args, 0, level);
}

static Type *convert_forall(AstType *ast, TypeVec vars, int level) {
    convert_binders(ast->binders, &vars);
    TypeVec context = convert_context(ast->context);
    return type_forall(vars, context, convert(ast->left, level));
}

static Type *convert_variable(const AstType *ast) {
    Type *type = typed_entity(ast->name.entity)->type;
    if (!type) {
        diag_error(ast->pos, "the type variable `%s` cannot be used here", ast->name.entity->name);
    }
    return type_resolve(type);
}

static Type *convert(AstType *ast, int level) {
    switch (ast->kind) {
    case AST_TYPE_VAR:
        return convert_variable(ast);
    case AST_TYPE_CON:
    case AST_TYPE_APP:
        return convert_application(ast, level);
    case AST_TYPE_FUN:
        return type_function(convert(ast->left, level), convert(ast->right, level));
    case AST_TYPE_LIST:
        return type_list(convert_argument(ast->left, level));
    case AST_TYPE_TUPLE:
        return apply_written(type_con(wired_tuple_type(ast->items.count)), ast->items, 0, level);
    case AST_TYPE_UNBOXED_TUPLE:
        return apply_written(type_con(wired_unboxed_tuple_type(ast->items.count)), ast->items, 0,
                             level);
    case AST_TYPE_FORALL:
        return convert_forall(ast, (TypeVec){0}, level);
    case AST_TYPE_KINDED:
        return convert(ast->left, level);
    case AST_TYPE_WILDCARD:
        if (level != NO_WILDCARDS) {
            return type_variable(TYPE_UNKNOWN, NULL, level);
        }
        break;
    default:
        break;
    }
    diag_error(ast->pos, "expected a type here");
}

Type *convert_type(AstType *ast) {
    return convert(ast, NO_WILDCARDS);
}

Type *convert_monotype(AstType *ast) {
    return convert_argument(ast, NO_WILDCARDS);
}

// A synonym may stand for a tuple of constraints.
static void add_predicates(Type *type, Pos pos, TypeVec *context) {
    effort_step();
    Entity *head = type_head(type);
    if (head && head->kind == ENTITY_CLASS) {
        VEC_PUSH(*context, type);
        return;
    }
    if (!head || wired_tuple_size(head) < 0) {
        diag_error(pos, "expected a class constraint, but found `%s`", type_show(type));
    }
    TypeVec items = type_arguments(type);
    VEC_EACH (i, items) {
        add_predicates(items.items[i], pos, context);
    }
}

TypeVec convert_context(AstTypeVec context) {
    TypeVec predicates = {0};
    VEC_EACH (i, context) {
        add_predicates(convert_monotype(context.items[i]), context.items[i]->pos, &predicates);
    }
    return predicates;
}

Type *convert_signature(AstType *ast) {
    kind_check_signature(ast);
    TypeVec vars = {0};
    convert_binders(ast->implicit, &vars);
    if (ast->kind == AST_TYPE_FORALL) {
        return convert_forall(ast, vars, NO_WILDCARDS);
    }
    return type_forall(vars, (TypeVec){0}, convert_type(ast));
}

Type *convert_open_type(AstType *ast, int level) {
    VEC_EACH (i, ast->implicit) {
        Entity *entity = ast->implicit.items[i].name.entity;
        typed_entity(entity)->type = type_variable(TYPE_UNKNOWN, entity, level);
    }
    return convert(ast, level);
}
