// The kinds and parameters of declared types and classes.
//
// A declaration's kind is inferred when it is first needed, together with those that it is
// recursive with, which Tarjan's algorithm finds. That pass only gathers what the bodies say of
// kinds. They are elaborated again, with the final kinds, by whatever needs them. A declaration
// whose header gives its whole kind is recursive with nothing, so it may use itself at any kinds.
#include "compiler/types/instances.h"

typedef struct {
    TypeBinderVec implicit, params;
    AstType *kind; // Of the result, or NULL.
} Header;

static Header header_of(const Entity *entity) {
    const Decl *decl = entity->decl;
    switch (entity->kind) {
    case ENTITY_DATA:
        return (Header){decl->data->implicit, decl->data->params, decl->data->kind};
    case ENTITY_SYNONYM:
        return (Header){decl->synonym->implicit, decl->synonym->params, NULL};
    case ENTITY_FAMILY:
        return (Header){decl->family->implicit, decl->family->params, decl->family->kind};
    default:
        return (Header){decl->class_decl->implicit, decl->class_decl->params, NULL};
    }
}

static bool is_open_family(const Entity *entity) {
    return entity->kind == ENTITY_FAMILY && !entity->decl->family->is_closed;
}

static bool has_complete_header(const Entity *entity) {
    if (entity->kind == ENTITY_SYNONYM) {
        return false;
    }
    if (entity->signature || is_open_family(entity)) {
        return true;
    }
    Header header = header_of(entity);
    VEC_EACH (i, header.params) {
        if (!header.params.items[i].kind) {
            return false;
        }
    }
    return entity->kind != ENTITY_FAMILY || header.kind;
}

// Headers

static Type *unwritten_result_kind(const Checker *checker, const Entity *entity) {
    if (entity->kind == ENTITY_CLASS) {
        return known.constraint;
    }
    return entity->kind == ENTITY_DATA || is_open_family(entity) ? known.lifted
                                                                 : fresh_type(checker);
}

static Type *kind_with_parameters(TypeVec params, Type *result) {
    for (int i = params.count - 1; i >= 0; i--) {
        result = type_dependent_function(params.items[i], result);
    }
    return result;
}

// An associated type shares some parameters with its class, which has bound them already.
static Type *bind_parameter(Checker *checker, const Entity *entity, TypeBinder *binder) {
    Type *shared = entity->parent ? typed_entity(binder->name.entity)->type : NULL;
    TypeVec made = {0};
    if (!shared) {
        elaborate_binders(checker, (TypeBinderVec){binder, 1, 1}, TYPE_BOUND, &made);
        if (!binder->kind && is_open_family(entity) && !entity->signature) {
            made.items[0]->kind = known.lifted;
        }
        return made.items[0];
    }
    if (binder->kind) {
        AstType use = {.kind = AST_TYPE_VAR, .pos = binder->name.pos, .name = binder->name};
        elaborate(checker, &use, elaborate(checker, binder->kind, known.lifted));
    }
    return type_resolve(shared);
}

// Takes the next parameter off a kind, and returns a variable for it, or NULL if there is none.
// The quantifiers that it passes go in `hidden`.
static Type *take_parameter(Type **kind, TypeVec *hidden, bool hidden_only) {
    for (const Scheme *scheme; (scheme = type_scheme(*kind)); *kind = scheme->body) {
        *hidden = types_joined(*hidden, scheme->vars);
    }
    Type *function = type_resolve(normalise(NULL, *kind));
    Type *parameter = NULL;
    if (hidden_only) {
        return NULL;
    }
    if (function->tag == TYPE_FORALL) {
        *kind = function->scheme->body;
        return function->scheme->vars.items[0];
    }
    return type_split_function(function, &parameter, kind)
               ? type_variable(TYPE_BOUND, NULL, parameter, 0)
               : NULL;
}

static void add_hidden(Declared *declared, TypeVec hidden, TypeVec params) {
    declared->hidden = hidden.count;
    declared->vars = types_joined(hidden, params);
}

// The header only names the parts of a standalone kind signature.
static void start_signed(Checker *checker, Entity *entity, Header header) {
    Declared *declared = declared_record(entity);
    Type *kind = closed_signature(entity->module, (MeaningVec){0}, entity->signature, known.lifted);
    TypeVec hidden = {0};
    TypeVec params = {0};
    TypeVec implicit = {0};
    elaborate_binders(checker, header.implicit, TYPE_UNKNOWN, &implicit);
    VEC_EACH (i, header.params) {
        const TypeBinder *binder = &header.params.items[i];
        Type *param = take_parameter(&kind, &hidden, false);
        if (!param) {
            diag_error(binder->name.pos, "`%s` has more parameters than its kind signature allows",
                       entity->name);
        }
        param->written = binder->name.entity;
        if (binder->kind) {
            Type *written = elaborate(checker, binder->kind, known.lifted);
            want_equal(checker, (Mismatch){binder->kind->pos, param->kind, written,
                                           .headline = "this kind differs from the signature's"});
        }
        typed_entity(binder->name.entity)->type = param;
        VEC_PUSH(params, param);
    }
    Type *written = header.kind ? elaborate(checker, header.kind, known.lifted) : NULL;
    if (!written || !type_scheme(written)) {
        take_parameter(&kind, &hidden, true);
    }
    if (written || entity->kind == ENTITY_CLASS) {
        want_equal(checker,
                   (Mismatch){entity->pos, kind, written ? written : known.constraint,
                              .headline = "the result's kind differs from the signature's"});
    }
    VEC_EACH (i, implicit) {
        if (!type_is_variable(type_resolve(implicit.items[i]))) {
            diag_error(implicit.items[i]->written->pos,
                       "this variable would have to be `%s`, by the kind signature",
                       type_show(implicit.items[i]));
        }
    }
    add_hidden(declared, hidden, params);
    declared->result_kind = kind;
}

static void start_header(Checker *checker, Entity *entity) {
    effort_begin(entity->pos);
    Header header = header_of(entity);
    Declared *declared = declared_record(entity);
    if (entity->signature) {
        start_signed(checker, entity, header);
    } else {
        TypeVec implicit = {0};
        elaborate_binders(checker, header.implicit, TYPE_BOUND, &implicit);
        VEC_EACH (i, header.params) {
            VEC_PUSH(declared->vars, bind_parameter(checker, entity, &header.params.items[i]));
        }
        declared->result_kind = header.kind ? elaborate(checker, header.kind, known.lifted)
                                            : unwritten_result_kind(checker, entity);
    }
    record_meanings(header.implicit, &declared->scope);
    record_meanings(header.params, &declared->scope);
    TypeVec params = {declared->vars.items + declared->hidden,
                      declared->vars.count - declared->hidden, 0};
    typed_entity(entity)->kind =
        type_forall((TypeVec){declared->vars.items, declared->hidden, declared->hidden},
                    (TypeVec){0}, kind_with_parameters(params, declared->result_kind));
    declared->is_in_group = true;
}

static void infer_from_class(Checker *checker, const Entity *entity) {
    elaborate_context(checker, entity->decl->class_decl->context);
    VEC_EACH (i, entity->children) {
        AstType *signature = entity->children.items[i]->signature;
        TypeVec vars = {0};
        elaborate_binders(checker, signature->implicit, TYPE_BOUND, &vars);
        elaborate_inhabited(checker, signature);
    }
}

static void infer_from_body(Checker *checker, Entity *entity) {
    effort_begin(entity->pos);
    const Decl *decl = entity->decl;
    if (entity->kind == ENTITY_DATA) {
        elaborate_context(checker, decl->data->context);
        infer_from_constructors(checker, decl->data);
    } else if (entity->kind == ENTITY_SYNONYM) {
        elaborate(checker, decl->synonym->type, declared_record(entity)->result_kind);
    } else if (entity->kind == ENTITY_CLASS) {
        infer_from_class(checker, entity);
    } else {
        VEC_EACH (i, decl->family->equations) {
            infer_from_equation(checker, decl->family->equations.items[i]);
        }
    }
}

// The variables that the kind mentions and the header does not bind, the inferred ones first.
static TypeVec hidden_variables(const Declared *declared) {
    TypeVec mentioned = {0};
    type_free_variables(type_app_all(declared->result_kind, declared->vars), &mentioned);
    TypeVec ordered = {0};
    VEC_EACH (i, mentioned) {
        if (mentioned.items[i]->is_inferred) {
            type_free_variables(mentioned.items[i], &ordered);
        }
    }
    VEC_EACH (i, declared->vars) {
        type_free_variables(declared->vars.items[i], &ordered);
    }
    type_free_variables(declared->result_kind, &ordered);
    TypeVec hidden = {0};
    VEC_EACH (i, ordered) {
        int position = types_find(declared->vars, ordered.items[i]);
        if (position < declared->hidden) {
            VEC_PUSH(hidden, ordered.items[i]);
        }
    }
    return hidden;
}

static void finish_header(const Checker *checker, Entity *entity) {
    effort_begin(entity->pos);
    Declared *declared = declared_record(entity);
    TypeVec made = {0};
    close_unknowns(checker, types_joined(declared->vars, types_of(declared->result_kind, NULL)),
                   &made);
    TypeVec hidden = hidden_variables(declared);
    TypeVec params = {declared->vars.items + declared->hidden,
                      declared->vars.count - declared->hidden, 0};
    // A data type has a parameter for each that its kind does, written or not.
    Type *result = type_settle(declared->result_kind);
    bool takes_all = entity->kind == ENTITY_DATA;
    for (Type *param; (param = take_parameter(&result, &hidden, !takes_all));) {
        VEC_PUSH(params, param);
    }
    skip_kind_variables(checker, hidden, params);
    add_hidden(declared, hidden, params);
    VEC_EACH (i, declared->vars) {
        declared->vars.items[i]->kind = type_settle(declared->vars.items[i]->kind);
    }
    declared->result_kind = result;
    declared->head = entity->kind == ENTITY_FAMILY && !entity->decl->family->is_data
                         ? type_named(TYPE_FAMILY, entity, declared->vars)
                         : type_app_all(type_named(TYPE_CON, entity, hidden), params);
    typed_entity(entity)->kind =
        type_forall(hidden, (TypeVec){0}, kind_with_parameters(params, result));
    declared->is_in_group = false;
}

static void infer_group(void *context) {
    EntityVec group = *(EntityVec *)context;
    Checker checker = declaration_checker(group.items[0]->module);
    // The result of a pattern synonym's matcher must fit whatever kinds its signature has.
    checker.keeps_kinds_open = group.items[0]->is_made_up;
    VEC_EACH (i, group) {
        start_header(&checker, group.items[i]);
    }
    VEC_EACH (i, group) {
        if (!has_complete_header(group.items[i])) {
            infer_from_body(&checker, group.items[i]);
        }
    }
    solve_kinds(&checker);
    VEC_EACH (i, group) {
        finish_header(&checker, group.items[i]);
    }
}

// Groups

typedef struct {
    EntityVec stack;
    Map depths; // From each entity on the stack to its place there, counting from 1.
} Search;

static intptr_t visit(Search *search, Entity *entity) {
    Declared *declared = declared_record(entity);
    declared->kind_progress = PROGRESS_STARTED;
    VEC_PUSH(search->stack, entity);
    intptr_t depth = search->stack.count;
    intptr_t shallowest = depth;
    map_put(&search->depths, entity, (void *)depth);
    EntityVec needed = kind_dependencies(entity, has_complete_header(entity));
    VEC_EACH (i, needed) {
        Progress progress = declared_record(needed.items[i])->kind_progress;
        intptr_t reached = progress == PROGRESS_NONE ? visit(search, needed.items[i])
                           : progress == PROGRESS_STARTED
                               ? (intptr_t)map_get(&search->depths, needed.items[i])
                               : 0;
        shallowest = reached > 0 && reached < shallowest ? reached : shallowest;
    }
    if (shallowest < depth) {
        return shallowest;
    }
    EntityVec group = {0};
    for (int i = (int)depth - 1; i < search->stack.count; i++) {
        Entity *member = search->stack.items[i];
        VEC_PUSH(group, member);
        for (int j = 0; member->kind == ENTITY_CLASS && j < member->associated.count; j++) {
            VEC_PUSH(group, member->associated.items[j]);
        }
    }
    search->stack.count = (int)depth - 1;
    bool is_sound = diag_attempt(infer_group, &group);
    VEC_EACH (i, group) {
        declared_record(group.items[i])->kind_progress = is_sound ? PROGRESS_DONE : PROGRESS_FAILED;
        declared_record(group.items[i])->is_in_group = false;
    }
    return 0;
}

static bool is_data_instance(const Entity *entity) {
    return entity->kind == ENTITY_DATA && entity->parent;
}

const Declared *declared_header(Entity *entity) {
    Declared *declared = declared_record(entity);
    if (declared->kind_progress == PROGRESS_DONE || declared->is_in_group || !entity->decl) {
        return declared;
    }
    Entity *owner = entity->parent ? entity->parent : entity;
    if (is_data_instance(entity)) {
        declare_data_instance(entity);
    } else if (declared_record(owner)->kind_progress == PROGRESS_NONE) {
        visit(&(Search){0}, owner);
    }
    if (declared->kind_progress == PROGRESS_FAILED) {
        diag_abandon();
    }
    if (declared->kind_progress != PROGRESS_DONE) {
        diag_error(entity->pos, "the kind of `%s` depends on itself", entity->name);
    }
    return declared;
}

static Type *promoted_kind(Entity *constructor) {
    Type *type = entity_type(constructor);
    const Scheme *scheme = type_scheme(type);
    for (int i = 0; scheme && i < scheme->context.count; i++) {
        if (!is_equality_class(type_head(scheme->context.items[i]))) {
            diag_error(constructor->pos, "`%s` has a class constraint, so a type cannot use it",
                       constructor->name);
        }
    }
    return scheme ? type_forall(scheme->vars, (TypeVec){0}, scheme->body) : type;
}

Type *entity_kind(Entity *entity) {
    TypedEntity *typed = typed_entity(entity);
    if (entity->kind != ENTITY_CONSTRUCTOR && entity->decl) {
        declared_header(entity);
    } else if (!typed->kind) {
        typed->kind = entity->decl ? promoted_kind(entity) : undeclared_kind(entity);
    }
    return typed->kind;
}
