// The rules that declarations and signatures must keep, beyond having kinds.
#include "compiler/types/checker.h"

// Ambiguity. Instances, constructors and polymorphic arguments are spared in a module with plain
// types, as they were in the first release.

// Whether matching the type against another is sure to decide the variable.
static bool shows_variable(Type *type, Type *variable) {
    effort_step();
    type = type_unquantified(type);
    if (type->tag == TYPE_APP) {
        return shows_variable(type->left, variable) || shows_variable(type->right, variable);
    }
    return type->tag != TYPE_FAMILY && type_mentions(type, variable);
}

static Type *doubtful_variable(Type *type) {
    for (const Scheme *scheme = type_scheme(type); scheme; scheme = type_scheme(scheme->body)) {
        VEC_EACH (i, scheme->vars) {
            Type *variable = scheme->vars.items[i];
            if (!shows_variable(scheme->body, variable) &&
                type_mentions(type_forall((TypeVec){0}, scheme->context, scheme->body), variable)) {
                return variable;
            }
        }
    }
    return NULL;
}

// A type is unambiguous if a value that has it can be used at that very type.
static bool subsumes_itself(const Checker *outer, Pos pos, Type *type) {
    Checker trial = checker_new(outer->module);
    trial.scope = outer->scope;
    DictionaryVec dictionaries = {0};
    EvidenceVec evidence = {0};
    Type *expected = skolemise(&trial, type, false, &dictionaries);
    Use use = {.origin = {.pos = pos, .phrase = "this type"}, .evidence = &evidence};
    unify(&trial, pos, expected, instantiate(&trial, type, use));
    solve_wanted(&trial, 0);
    return trial.wanted.count == 0;
}

void check_unambiguous(Checker *checker, Pos pos, const char *what, Type *type) {
    if (has_extension(checker, EXT_ALLOW_AMBIGUOUS_TYPES)) {
        return;
    }
    effort_begin(pos);
    Type *variable = doubtful_variable(type);
    if (variable && !subsumes_itself(checker, pos, type)) {
        TypeNames names = {0};
        const char *whole = type_show_with(&names, type);
        diag_report(pos,
                    "the type of %s is ambiguous: no use of it would decide `%s`\n  %s\n"
                    "  with AllowAmbiguousTypes, a type application can",
                    what, type_show_with(&names, variable), whole);
        return;
    }
    Type *parameter = NULL;
    for (type = type_unquantified(type); type_split_function(type, &parameter, &type);) {
        if (type_scheme(parameter) && !has_plain_types(checker)) {
            check_unambiguous(checker, pos, arena_format("an argument of %s", what), parameter);
        }
    }
}

// Declarations

static void check_global_context(Pos pos, TypeVec context) {
    VEC_EACH (i, context) {
        if (type_head(context.items[i]) == known.implicit) {
            diag_error(pos, "a class or instance cannot depend on the implicit parameter `%s`",
                       type_show(context.items[i]));
        }
    }
}

static void check_entity(Checker *checker, Entity *entity) {
    Type *type = entity_type(entity);
    if (type) {
        check_unambiguous(checker, entity->pos, arena_format("`%s`", entity->name), type);
    }
}

static void check_data(Checker *checker, const DataDecl *decl) {
    Entity *data = decl->name.entity;
    const Declared *header = declared_header(data);
    bool is_primitive = data->module->is_library && kind_representation(header->result_kind);
    if (!is_primitive && !type_equal(header->result_kind, known.lifted)) {
        diag_error(data->pos, "the kind of a data type must end in `*`, not in `%s`",
                   type_show(header->result_kind));
    }
    bool names_all = data->parent || header->vars.count - header->hidden == decl->params.count;
    if (!names_all && decl->constructors.count > 0 && !decl->constructors.items[0]->result) {
        diag_error(data->pos, "a type with constructors must name all its parameters");
    }
    MeaningVec saved = bind_meanings(header->scope);
    elaborate_context(checker, decl->context);
    bind_meanings(saved);
    solve_kinds(checker);
    VEC_EACH (i, data->children) {
        Entity *constructor = data->children.items[i];
        effort_begin(constructor->pos);
        declared_constructor(constructor);
        if (!has_plain_types(checker)) {
            check_entity(checker, constructor);
        }
    }
    VEC_EACH (i, data->fields) {
        entity_type(data->fields.items[i]);
    }
}

// A default signature may only have other constraints than the method's own.
static void check_default_signature(Entity *method) {
    Type *special = default_method_type(method);
    if (!special) {
        return;
    }
    Type *general = method_type(method);
    TypeVec ours = type_scheme(special) ? special->scheme->vars : (TypeVec){0};
    TypeVec theirs = type_scheme(general) ? general->scheme->vars : (TypeVec){0};
    Type *a = type_unquantified(special);
    Type *b = type_unquantified(general);
    if (!type_match(a, b, substitution_new(ours)) || !type_match(b, a, substitution_new(theirs))) {
        diag_error(method->binding->signature->pos,
                   "the default signature of `%s` must differ from `%s` only in its constraints",
                   method->name, type_show(general));
    }
}

static void check_associated(Entity *family) {
    TypeVec owned = declared_header(family->parent)->vars;
    bool mentions_class = owned.count == 0;
    VEC_EACH (i, owned) {
        mentions_class |= types_find(declared_header(family)->vars, owned.items[i]) >= 0;
    }
    if (!mentions_class) {
        diag_error(family->pos, "`%s` must mention a parameter of its class", family->name);
    }
    check_default_equation(family);
}

static void check_class(Checker *checker, Entity *class_entity) {
    check_global_context(class_entity->pos, declared_class(class_entity)->context);
    VEC_EACH (i, class_entity->associated) {
        check_associated(class_entity->associated.items[i]);
    }
    VEC_EACH (i, class_entity->children) {
        check_entity(checker, class_entity->children.items[i]);
    }
    VEC_EACH (i, class_entity->children) {
        check_default_signature(class_entity->children.items[i]);
    }
}

static void check_family(Entity *family) {
    Type *kind = declared_header(family)->result_kind;
    Type *parameter = NULL;
    while (type_split_function(kind, &parameter, &kind)) {
    }
    kind = type_unquantified(kind);
    if (family->decl->family->is_data && !kind_representation(kind) && !type_is_variable(kind)) {
        diag_error(family->pos, "the kind of a data family must end in `*`, not in `%s`",
                   type_show(kind));
    }
}

void check_declaration(Module *module, Decl *decl) {
    effort_begin(decl->pos);
    Checker checker = checker_new(module);
    switch (decl->kind) {
    case DECL_DATA:
        check_data(&checker, decl->data);
        break;
    case DECL_SYNONYM:
        declared_synonym(decl->synonym->name.entity);
        break;
    case DECL_FAMILY:
        check_family(decl->family->name.entity);
        break;
    case DECL_CLASS:
        check_class(&checker, decl->class_decl->name.entity);
        break;
    case DECL_INSTANCE:
        VEC_EACH (i, decl->instance->associated) {
            check_declaration(module, decl->instance->associated.items[i]);
        }
        break;
    case DECL_ROLES:
        check_role_annotation(decl);
        break;
    case DECL_FOREIGN:
        entity_type(decl->foreign->name.entity);
        break;
    default:
        break;
    }
}

void check_instance_head(Instance *instance) {
    effort_begin(instance->pos);
    const InstanceRule *rule = instance_rule(instance);
    TypeVec args = type_arguments(rule->head);
    VEC_EACH (i, args) {
        if (type_mentions_tag(args.items[i], TYPE_FAMILY)) {
            diag_error(instance->pos,
                       "a type family cannot be in the head of an instance, as in `%s`",
                       type_show(args.items[i]));
        }
    }
    check_instance_is_new(instance);
    if (rule->decl) {
        check_global_context(instance->pos, rule->context);
        Checker checker = checker_new(instance->module);
        if (!has_plain_types(&checker)) {
            check_unambiguous(&checker, instance->pos, "this instance",
                              type_forall(rule->vars, rule->context, rule->head));
        }
    }
}
