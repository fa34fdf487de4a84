// The types of declared things: synonyms, classes, methods and variables with signatures.
#include "compiler/types/elaborate.h"

enum {
    MAX_CLASS_PARAMETERS = 64 // The bits of a Dependency.
};

TypedEntity *typed_entity_slow(Entity *entity) {
    entity->typed = NEW(TypedEntity);
    return entity->typed;
}

Declared *declared_record(Entity *entity) {
    TypedEntity *typed = typed_entity(entity);
    if (!typed->declared) {
        typed->declared = NEW(Declared);
    }
    return typed->declared;
}

void work_out(Progress *progress, DiagAction *action, void *context) {
    if (*progress == PROGRESS_NONE) {
        *progress = PROGRESS_STARTED;
        *progress = diag_attempt(action, context) ? PROGRESS_DONE : PROGRESS_FAILED;
    }
    if (*progress == PROGRESS_FAILED) {
        diag_abandon();
    }
}

MeaningVec bind_meanings(MeaningVec meanings) {
    MeaningVec saved = {0};
    VEC_EACH (i, meanings) {
        Entity *variable = meanings.items[i].variable;
        VEC_PUSH(saved, ((Meaning){variable, typed_entity(variable)->type}));
    }
    VEC_EACH (i, meanings) {
        meanings.items[i].variable->typed->type = meanings.items[i].type;
    }
    return saved;
}

MeaningVec meanings_substitute(MeaningVec meanings, Substitution substitution) {
    MeaningVec result = {0};
    VEC_EACH (i, meanings) {
        Meaning meaning = meanings.items[i];
        VEC_PUSH(result,
                 ((Meaning){meaning.variable, type_substitute(meaning.type, substitution)}));
    }
    return result;
}

// Indexes

void index_add(Index *index, const Entity *constructor, void *entry) {
    EntryVec *bucket = constructor ? map_get(&index->by_constructor, constructor) : &index->general;
    if (!bucket) {
        bucket = NEW(EntryVec);
        map_put(&index->by_constructor, constructor, bucket);
    }
    VEC_PUSH(*bucket, entry);
    VEC_PUSH(index->all, entry);
}

EntryVec index_find(const Index *index, const Entity *constructor) {
    if (!constructor) {
        return index->all;
    }
    const EntryVec *bucket = map_get(&index->by_constructor, constructor);
    if (!bucket || index->general.count == 0) {
        return bucket ? *bucket : index->general;
    }
    EntryVec found = {bucket->items, bucket->count, 0};
    VEC_EACH (i, index->general) {
        VEC_PUSH(found, index->general.items[i]);
    }
    return found;
}

Entity *written_constructor(const AstType *ast) {
    while (ast->kind == AST_TYPE_APP || ast->kind == AST_TYPE_KIND_APP ||
           ast->kind == AST_TYPE_KINDED) {
        ast = ast->left;
    }
    switch (ast->kind) {
    case AST_TYPE_CON:
        return ast->name.entity;
    case AST_TYPE_FUN:
        return wired_function_type();
    case AST_TYPE_LIST:
        return wired_list_type();
    case AST_TYPE_TUPLE:
        return wired_tuple_type(ast->items.count);
    default:
        return NULL;
    }
}

// Synonyms

static void declare_synonym(void *context) {
    Entity *synonym = context;
    Declared *declared = declared_record(synonym);
    Checker checker = declaration_checker(synonym->module);
    TypeVec unused = {0};
    bind_meanings(declared->scope);
    Type *type = elaborate(&checker, synonym->decl->synonym->type, declared->result_kind);
    solve_kinds(&checker);
    close_unknowns(&checker, types_of(type, NULL), &unused);
    declared->expansion = type_settle(type);
}

const Declared *declared_synonym(Entity *synonym) {
    declared_header(synonym);
    Declared *declared = declared_record(synonym);
    if (declared->progress == PROGRESS_STARTED) {
        diag_error(synonym->pos, "the type synonym `%s` is defined in terms of itself",
                   synonym->name);
    }
    work_out(&declared->progress, declare_synonym, synonym);
    return declared;
}

// Classes

static uint64_t parameter_set(const ClassDecl *decl, NameVec names) {
    uint64_t set = 0;
    VEC_EACH (i, names) {
        VEC_EACH (j, decl->params) {
            if (decl->params.items[j].name.entity == names.items[i].entity) {
                set |= (uint64_t)1 << j;
            }
        }
    }
    return set;
}

static void declare_class(void *context) {
    Entity *class_entity = context;
    const ClassDecl *decl = class_entity->decl->class_decl;
    Declared *declared = declared_record(class_entity);
    if (decl->params.count > MAX_CLASS_PARAMETERS) {
        diag_error(class_entity->pos, "a class may have at most %d parameters",
                   MAX_CLASS_PARAMETERS);
    }
    Checker checker = declaration_checker(class_entity->module);
    TypeVec unused = {0};
    MeaningVec saved = bind_meanings(declared->scope);
    TypeVec superclasses = elaborate_context(&checker, decl->context);
    bind_meanings(saved);
    solve_kinds(&checker);
    close_unknowns(&checker, superclasses, &unused);
    declared->context = types_substitute(superclasses, (Substitution){0});
    VEC_EACH (i, decl->dependencies) {
        const FunctionalDependency *written = &decl->dependencies.items[i];
        Dependency dependency = {parameter_set(decl, written->from),
                                 parameter_set(decl, written->to)};
        VEC_PUSH(declared->dependencies, dependency);
        declared->may_improve = true;
    }
    VEC_EACH (i, superclasses) {
        Entity *superclass =
            type_scheme(superclasses.items[i]) ? NULL : type_head(superclasses.items[i]);
        bool is_plain = superclass && !is_equality_class(superclass) &&
                        !has_extension(&checker, EXT_UNDECIDABLE_SUPERCLASSES);
        declared->may_improve |= !is_plain || declared_class(superclass)->may_improve;
    }
}

const Declared *declared_class(Entity *class_entity) {
    Declared *declared = declared_record(class_entity);
    if (declared->progress == PROGRESS_DONE || class_entity->kind != ENTITY_CLASS ||
        !class_entity->decl) {
        return declared;
    }
    if (declared->progress == PROGRESS_STARTED) {
        diag_error(class_entity->pos, "the class `%s` is its own superclass", class_entity->name);
    }
    declared_header(class_entity);
    work_out(&declared->progress, declare_class, class_entity);
    return declared;
}

int class_superclass_count(Entity *class_entity) {
    return declared_class(class_entity)->context.count;
}

TypeVec predicate_superclasses(Type *predicate) {
    const Declared *declared = declared_class(type_head(predicate));
    TypeVec args = declared->context.count > 0 ? type_all_arguments(predicate) : (TypeVec){0};
    if (args.count != declared->vars.count) {
        return (TypeVec){0};
    }
    return types_substitute(declared->context, (Substitution){declared->vars, args.items});
}

Type *method_type(Entity *method) {
    Type *type = entity_type(method);
    if (method->typed->has_failed) {
        diag_abandon();
    }
    return type->scheme->body;
}

Type *default_method_type(Entity *method) {
    if (!method->binding || method->binding->signature == method->signature) {
        return NULL;
    }
    Declared *declared = declared_record(method);
    if (!declared->expansion) {
        declared->expansion =
            closed_signature(method->module, declared_class(method->parent)->scope,
                             method->binding->signature, NULL);
    }
    return declared->expansion;
}

// Values

void give_up_on(Entity *variable) {
    Type *anything = type_variable(TYPE_BOUND, NULL, known.lifted, 0);
    TypedEntity *typed = typed_entity(variable);
    typed->type = type_forall(types_of(anything, NULL), (TypeVec){0}, anything);
    typed->recursive_uses = NULL;
    typed->has_failed = true;
}

static void declare_value(void *context) {
    Entity *entity = context;
    if (entity->kind != ENTITY_METHOD) {
        // A variable of no module stands for code that has a mistake, and may have any type.
        Module *module = entity->module ? entity->module : known.program->main_module;
        entity->typed->type = closed_signature(module, (MeaningVec){0}, entity->signature, NULL);
        return;
    }
    const Declared *owner = declared_class(entity->parent);
    Type *type = closed_signature(entity->module, owner->scope, entity->signature, NULL);
    entity->typed->type = type_forall(owner->vars, types_of(owner->head, NULL), type);
}

// The result is NULL for an unboxed tuple constructor, and for a field of existential type.
Type *entity_type(Entity *entity) {
    TypedEntity *typed = typed_entity(entity);
    if (typed->type) {
        return typed->type;
    }
    if (entity->kind == ENTITY_CONSTRUCTOR) {
        if (entity->decl) {
            declared_constructor(entity);
        }
    } else if (entity->kind == ENTITY_FIELD) {
        typed->type = selector_type(entity);
    } else if (!entity->signature) {
        if (diag_error_count() == 0) {
            INTERNAL_ERROR("`%s` is used before its type is inferred", entity->name);
        }
        give_up_on(entity);
    } else if (!diag_attempt(declare_value, entity)) {
        give_up_on(entity);
    }
    return typed->type;
}
