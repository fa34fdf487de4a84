// Written types: expands synonyms, fills in hidden arguments, and wants the kinds to agree.
#include "compiler/types/elaborate.h"

#include "compiler/syntax/tree.h"

// A type and its kind. The kind is kept beside it because it may not be solved yet.
typedef struct {
    Type *type, *kind;
} Kinded;

// `hint` is the kind that is expected, which tells a tuple of constraints from one of types.
static Kinded infer(Checker *checker, AstType *ast, Type *hint);

static Type *fresh_kind(const Checker *checker) {
    return fresh_type(checker);
}

static const AstType *written_head(const AstType *ast) {
    while (ast->kind == AST_TYPE_APP || ast->kind == AST_TYPE_KIND_APP) {
        ast = ast->left;
    }
    return ast;
}

static void want_kind(Checker *checker, const AstType *ast, Type *expected, Type *found) {
    if (expected != found) {
        const AstType *head = written_head(ast);
        want_equal(checker, (Mismatch){head->pos, expected, found, .written = head});
    }
}

Type *elaborate(Checker *checker, AstType *ast, Type *kind) {
    Kinded found = infer(checker, ast, kind);
    want_kind(checker, ast, kind, found.kind);
    return found.type;
}

// Only a function's parts may have quantifiers, as the arguments of other types have been checked.
bool type_has_quantifier(Type *type) {
    effort_step();
    type = type_resolve(type);
    Type *parameter = NULL;
    Type *result = NULL;
    if (!type->is_ground && type_split_function(type, &parameter, &result)) {
        return type_has_quantifier(parameter) || type_has_quantifier(result);
    }
    return type->tag == TYPE_FORALL;
}

static Type *require_monotype(const AstType *ast, Type *type) {
    if (type_has_quantifier(type)) {
        diag_error(ast->pos, "the polymorphic type `%s` cannot be the argument of a type or class",
                   type_show(type));
    }
    return type;
}

Type *elaborate_monotype(Checker *checker, AstType *ast, Type *kind) {
    return require_monotype(ast, elaborate(checker, ast, kind));
}

static void require_inhabited(Checker *checker, const AstType *ast, Type *kind) {
    if (!kind_representation(kind)) {
        bool may_be_unlifted =
            type_resolve(kind)->tag >= TYPE_BOUND || type_resolve(kind)->tag == TYPE_FAMILY;
        Type *rep = may_be_unlifted ? fresh_of_kind(checker, known.runtime_rep) : known.lifted_rep;
        want_kind(checker, ast, type_app(known.of_representation, rep), kind);
    }
}

Type *elaborate_inhabited(Checker *checker, AstType *ast) {
    Kinded found = infer(checker, ast, known.lifted);
    require_inhabited(checker, ast, found.kind);
    return found.type;
}

void elaborate_binders(Checker *checker, TypeBinderVec binders, TypeTag tag, TypeVec *vars) {
    VEC_EACH (i, binders) {
        const TypeBinder *binder = &binders.items[i];
        Type *kind =
            binder->kind ? elaborate(checker, binder->kind, known.lifted) : fresh_kind(checker);
        Type *variable = type_variable(tag, binder->name.entity, kind, checker->scope->level);
        variable->is_inferred = binder->is_inferred;
        typed_entity(binder->name.entity)->type = variable;
        VEC_PUSH(*vars, variable);
    }
}

void record_meanings(TypeBinderVec binders, MeaningVec *meanings) {
    VEC_EACH (i, binders) {
        Entity *variable = binders.items[i].name.entity;
        VEC_PUSH(*meanings, ((Meaning){variable, typed_entity(variable)->type}));
    }
}

// Constraints

static void add_predicates(Type *type, TypeVec *context) {
    effort_step();
    if (type->tag == TYPE_FORALL || !is_constraint_tuple(type_head(type))) {
        VEC_PUSH(*context, type);
        return;
    }
    TypeVec items = type_arguments(type);
    VEC_EACH (i, items) {
        add_predicates(items.items[i], context);
    }
}

static void check_quantified_constraint(const Checker *checker, const AstType *ast, Type *type) {
    if (ast->kind == AST_TYPE_FORALL && !has_extension(checker, EXT_QUANTIFIED_CONSTRAINTS)) {
        diag_error(ast->pos, "the constraint `%s` needs the QuantifiedConstraints extension",
                   type_show(type));
    }
    if (type_spine(type_unquantified(type))->tag == TYPE_FAMILY ||
        type_head(type) == known.implicit) {
        diag_error(ast->pos, "a quantified constraint must end in a class or a variable");
    }
}

TypeVec elaborate_context(Checker *checker, AstTypeVec context) {
    TypeVec predicates = {0};
    VEC_EACH (i, context) {
        AstType *ast = context.items[i];
        if (ast->kind == AST_TYPE_WILDCARD) {
            diag_error(ast->pos, "a wildcard for more constraints must end a signature's context");
        }
        Type *type = elaborate(checker, ast, known.constraint);
        if (type->tag == TYPE_FORALL) {
            check_quantified_constraint(checker, ast, type);
        }
        add_predicates(type, &predicates);
    }
    return predicates;
}

// Applications

typedef struct {
    AstType *head;
    AstTypeVec args;
    AstTypeVec kind_args;
} Application;

static void split_application(AstType *ast, Application *application) {
    if (ast->kind != AST_TYPE_APP && ast->kind != AST_TYPE_KIND_APP) {
        application->head = ast;
        return;
    }
    split_application(ast->left, application);
    AstTypeVec *args = ast->kind == AST_TYPE_APP ? &application->args : &application->kind_args;
    VEC_PUSH(*args, ast->right);
}

// Chooses the hidden arguments for a kind, and returns the kind under them.
static Type *instantiate_kind(Checker *checker, Type *kind, AstTypeVec written, TypeVec *hidden) {
    const Scheme *scheme = type_scheme(kind);
    int used = 0;
    if (scheme) {
        Substitution chosen = substitution_new(scheme->vars);
        VEC_EACH (i, scheme->vars) {
            Type *unknown = substitution_rename(chosen, i, TYPE_UNKNOWN, checker->scope->level);
            if (used < written.count && !unknown->is_inferred) {
                Wildcards outer = checker->wildcards;
                checker->wildcards = WILDCARDS_ALLOWED;
                chosen.values[i] =
                    elaborate_monotype(checker, written.items[used++], unknown->kind);
                checker->wildcards = outer;
            }
        }
        *hidden = (TypeVec){chosen.values, scheme->vars.count, scheme->vars.count};
        kind = type_substitute(scheme->body, chosen);
    }
    if (used < written.count) {
        diag_error(written.items[used]->pos,
                   "this kind argument has no variable to stand for, in the kind `%s`",
                   type_show(kind));
    }
    return kind;
}

static const char *describe(const AstType *head) {
    bool has_name = head->kind == AST_TYPE_CON || head->kind == AST_TYPE_VAR;
    return has_name ? arena_format("`%s`", head->name.text) : "this type";
}

// Under LiberalTypeSynonyms, a synonym's arguments need only make sense once it is expanded.
static bool is_liberal(const Checker *checker, const AstType *head) {
    return has_extension(checker, EXT_LIBERAL_TYPE_SYNONYMS) && head->kind == AST_TYPE_CON &&
           head->name.entity->kind == ENTITY_SYNONYM;
}

// Elaborates an argument, and changes `kind` from that of the function to that of the result.
static Type *next_argument(Checker *checker, const AstType *head, AstType *arg, Type **kind) {
    TypeVec unused = {0};
    Type *function = type_resolve(instantiate_kind(checker, *kind, (AstTypeVec){0}, &unused));
    if (function->tag == TYPE_FORALL) {
        Type *type = elaborate_monotype(checker, arg, function->scheme->vars.items[0]->kind);
        *kind =
            type_substitute(function->scheme->body, (Substitution){function->scheme->vars, &type});
        return type;
    }
    Type *parameter = NULL;
    if (!type_split_function(function, &parameter, kind)) {
        if (type_head(function)) {
            diag_error(head->pos, "%s is applied to too many arguments", describe(head));
        }
        parameter = fresh_kind(checker);
        *kind = fresh_kind(checker);
        want_kind(checker, head, type_function(parameter, *kind), function);
    }
    return is_liberal(checker, head) ? elaborate(checker, arg, parameter)
                                     : elaborate_monotype(checker, arg, parameter);
}

static Type *expand_synonym(Entity *entity, TypeVec hidden, TypeVec args) {
    const Declared *synonym = declared_synonym(entity);
    Substitution substitution = {synonym->vars, types_joined(hidden, args).items};
    Type *type = type_substitute(synonym->expansion, substitution);
    // Variables and the simplest kinds are told apart by address, so they cannot carry a name.
    if (!type_is_variable(type) && type != known.lifted && type != known.lifted_rep) {
        type = arena_copy(type, sizeof(Type));
        type->synonym = type_app_all(type_con(entity), args);
    }
    return type;
}

static Type *apply_named(const AstType *head, TypeVec hidden, TypeVec args) {
    Entity *entity = head->name.entity;
    bool is_synonym = entity->kind == ENTITY_SYNONYM;
    if (!is_synonym && (entity->kind != ENTITY_FAMILY || entity->decl->family->is_data)) {
        return type_app_all(type_named(TYPE_CON, entity, hidden), args);
    }
    const Declared *declared = declared_record(entity);
    int arity = declared->vars.count - declared->hidden;
    if (args.count < arity) {
        diag_error(head->pos, "the type %s `%s` needs %d argument%s, but has %d",
                   is_synonym ? "synonym" : "family", entity->name, arity, arity == 1 ? "" : "s",
                   args.count);
    }
    TypeVec own = {args.items, arity, arity};
    // While its own kind is inferred a synonym cannot be expanded, so it is as opaque as a family.
    Type *type = is_synonym && !declared->is_in_group
                     ? expand_synonym(entity, hidden, own)
                     : type_named(TYPE_FAMILY, entity, types_joined(hidden, own));
    for (int i = arity; i < args.count; i++) {
        type = type_app(type, args.items[i]);
    }
    return type;
}

static Kinded infer_head(Checker *checker, AstType *head) {
    if (head->kind == AST_TYPE_CON) {
        const Entity *entity = head->name.entity;
        if (entity->kind == ENTITY_DATA && !entity->decl && entity != wired_function_type()) {
            diag_error(head->pos, "an unboxed tuple type must be written as (# a, b #)");
        }
        if (entity->kind == ENTITY_CONSTRUCTOR && declared_record(entity->parent)->is_in_group) {
            diag_error(head->pos, "`%s` cannot be used in a type that its own type depends on",
                       entity->name);
        }
        return (Kinded){NULL, entity_kind(head->name.entity)};
    }
    if (head->kind != AST_TYPE_VAR) {
        return infer(checker, head, NULL);
    }
    Type *type = typed_entity(head->name.entity)->type;
    if (!type) {
        diag_error(head->pos, "the type variable `%s` cannot be used here", head->name.text);
    }
    return (Kinded){type_resolve(type), type_kind(type)};
}

// Expands the synonyms that lacked arguments when they were passed to another.
static Type *expand_passed(Type *type, void *ast) {
    const Type *head = type_spine(type);
    if (head->tag != TYPE_CON || head->con->kind != ENTITY_SYNONYM) {
        return type_map(type_resolve(type), expand_passed, ast);
    }
    AstType use = {.pos = ((AstType *)ast)->pos, .name = {.entity = head->con}};
    return expand_passed(apply_named(&use, head->args, type_arguments(type)), ast);
}

static Kinded infer_application(Checker *checker, AstType *ast) {
    Application application = {0};
    split_application(ast, &application);
    Kinded head = infer_head(checker, application.head);
    TypeVec hidden = {0};
    TypeVec args = {0};
    Type *kind = instantiate_kind(checker, head.kind, application.kind_args, &hidden);
    bool was_liberal = checker->is_in_liberal_synonym;
    bool is_late = is_liberal(checker, application.head);
    checker->is_in_liberal_synonym |= is_late;
    VEC_EACH (i, application.args) {
        VEC_PUSH(args, next_argument(checker, application.head, application.args.items[i], &kind));
    }
    checker->is_in_liberal_synonym = was_liberal;
    if (head.type) {
        return (Kinded){type_app_all(head.type, args), kind};
    }
    if (is_late && was_liberal) {
        return (Kinded){
            type_app_all(type_named(TYPE_CON, application.head->name.entity, hidden), args), kind};
    }
    Type *type = apply_named(application.head, hidden, args);
    return (Kinded){is_late ? expand_passed(type, ast) : type, kind};
}

Type *apply_class(Checker *checker, Pos pos, Entity *class_entity, Type *argument) {
    TypeVec hidden = {0};
    Type *kind = instantiate_kind(checker, entity_kind(class_entity), (AstTypeVec){0}, &hidden);
    Mismatch mismatch = {pos, kind, type_function(type_kind(argument), known.constraint),
                         .headline = arena_format("`%s` has the wrong kind for `%s`",
                                                  type_show(argument), class_entity->name)};
    want_equal(checker, mismatch);
    return type_app(type_named(TYPE_CON, class_entity, hidden), argument);
}

// Special syntax

static bool is_constraint_kind(Type *kind) {
    return kind && type_equal(kind, known.constraint);
}

static Kinded infer_tuple(Checker *checker, AstTypeVec items, Type *hint) {
    bool is_decided = hint && type_resolve(hint)->tag != TYPE_UNKNOWN;
    bool of_constraints = is_constraint_kind(hint);
    Kinded *found = NEW_ARRAY(Kinded, items.count);
    VEC_EACH (i, items) {
        found[i] = infer(checker, items.items[i], is_decided ? hint : NULL);
        of_constraints |= !is_decided && is_constraint_kind(found[i].kind);
    }
    Type *kind = of_constraints ? known.constraint : known.lifted;
    Type *type =
        type_con(of_constraints ? constraint_tuple(items.count) : wired_tuple_type(items.count));
    VEC_EACH (i, items) {
        want_kind(checker, items.items[i], kind, found[i].kind);
        bool is_quantified = of_constraints && has_extension(checker, EXT_QUANTIFIED_CONSTRAINTS);
        type = type_app(type, is_quantified ? found[i].type
                                            : require_monotype(items.items[i], found[i].type));
    }
    return (Kinded){type, kind};
}

static Kinded infer_unboxed_tuple(Checker *checker, AstTypeVec items) {
    Type *type = type_con(wired_unboxed_tuple_type(items.count));
    VEC_EACH (i, items) {
        AstType *item = items.items[i];
        type = type_app(type, require_monotype(item, elaborate_inhabited(checker, item)));
    }
    return (Kinded){type, type_kind(type)};
}

static Kinded infer_forall(Checker *checker, AstType *ast, Type *hint) {
    TypeVec vars = {0};
    elaborate_binders(checker, ast->binders, TYPE_BOUND, &vars);
    TypeVec context = elaborate_context(checker, ast->context);
    Kinded body = infer(checker, ast->left, hint);
    if (is_constraint_kind(hint) || is_constraint_kind(body.kind)) {
        want_kind(checker, ast->left, known.constraint, body.kind);
    } else {
        require_inhabited(checker, ast->left, body.kind);
        body.kind = context.count > 0 ? known.lifted : body.kind;
    }
    const Scheme *inner = ast->left->kind == AST_TYPE_FORALL ? type_scheme(body.type) : NULL;
    if (inner && !ast->is_visible && context.count == 0) {
        return (Kinded){type_forall(types_joined(vars, inner->vars), inner->context, inner->body),
                        body.kind};
    }
    if (!ast->is_visible) {
        return (Kinded){type_forall(vars, context, body.type), body.kind};
    }
    for (int i = vars.count - 1; i >= 0; i--) {
        body.type = type_forall(types_of(vars.items[i], NULL), (TypeVec){0}, body.type);
        body.type->scheme->is_visible = true;
    }
    return body;
}

static Symbol literal_text(const Literal *literal) {
    if (literal->kind != LITERAL_STRING) {
        const char *digits = literal->digits;
        while (digits[0] == '0' && digits[1]) {
            digits++;
        }
        return symbol(digits);
    }
    return symbol(literal_utf8(literal));
}

static Kinded infer_wildcard(const Checker *checker, const AstType *ast) {
    if (checker->wildcards == WILDCARDS_FORBIDDEN) {
        diag_error(ast->pos, "expected a type here, but found a wildcard");
    }
    Type *type = fresh_of_kind(checker, fresh_kind(checker));
    type->is_wildcard = true;
    return (Kinded){type, type->kind};
}

static Kinded infer(Checker *checker, AstType *ast, Type *hint) {
    Type *type = NULL;
    switch (ast->kind) {
    case AST_TYPE_FUN:
        type = elaborate_inhabited(checker, ast->left);
        return (Kinded){type_function(type, elaborate_inhabited(checker, ast->right)),
                        known.lifted};
    case AST_TYPE_LIST:
        return (Kinded){type_list(elaborate_monotype(checker, ast->left, known.lifted)),
                        known.lifted};
    case AST_TYPE_TUPLE:
        return infer_tuple(checker, ast->items, hint);
    case AST_TYPE_UNBOXED_TUPLE:
        return infer_unboxed_tuple(checker, ast->items);
    case AST_TYPE_FORALL:
        return infer_forall(checker, ast, hint);
    case AST_TYPE_KINDED:
        type = elaborate(checker, ast->right, known.lifted);
        return (Kinded){elaborate(checker, ast->left, type), type};
    case AST_TYPE_STAR:
        return (Kinded){known.lifted, known.lifted};
    case AST_TYPE_WILDCARD:
        return infer_wildcard(checker, ast);
    case AST_TYPE_LITERAL:
        type = type_literal(literal_text(ast->literal), ast->literal->kind == LITERAL_STRING);
        return (Kinded){type, type_kind(type)};
    case AST_TYPE_IMPLICIT:
        type = elaborate_monotype(checker, ast->left, known.lifted);
        return (Kinded){implicit_predicate(ast->name.text, type), known.constraint};
    default:
        if (ast->kind == AST_TYPE_CON && ast->name.entity == wired_tuple_type(0)) {
            return infer_tuple(checker, (AstTypeVec){0}, hint);
        }
        return infer_application(checker, ast);
    }
}
