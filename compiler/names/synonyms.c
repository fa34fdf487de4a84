/* Note [Pattern synonyms]
 * A synonym becomes ordinary declarations, under names that no program can write:
 *
 *     pattern P :: required => forall b. provided => t1 -> t2 -> T a
 *     pattern P x y = pat
 *
 *     data Result a = Unmatched | forall b. provided => Matched t1 t2
 *     matcher :: required => T a -> Result a
 *     matcher pat = Matched x y
 *     matcher _ = Unmatched
 *     builder :: required => forall b. provided => t1 -> t2 -> T a
 *     builder x y = pat
 *
 * The pattern `P p q` is then `(matcher -> Matched p q)`, and the expression `P` is `builder`. With
 * no signature, Result has a parameter for each field, and the functions have inferred types;
 * types/matchers.c then adds what the pattern hides and provides. */
#include "compiler/names/synonyms.h"

#include <string.h>

#include "compiler/names/resolve.h"

/* Signatures */

typedef struct Shape {
    bool has_forall;
    TypeBinderVec universals, existentials; /* as written */
    AstTypeVec required, provided, fields;
    AstType *result;
} Shape;

static AstType *copy_type(const AstType *type);

static AstTypeVec copy_types(AstTypeVec types) {
    AstTypeVec copies = {0};
    VEC_EACH (i, types) {
        VEC_PUSH(copies, copy_type(types.items[i]));
    }
    return copies;
}

static TypeBinderVec copy_binders(TypeBinderVec binders) {
    TypeBinderVec copies = {0};
    VEC_EACH (i, binders) {
        VEC_PUSH(copies, binders.items[i]);
        VEC_LAST(copies).kind = copy_type(binders.items[i].kind);
    }
    return copies;
}

static AstType *copy_type(const AstType *type) {
    if (!type) {
        return NULL;
    }
    AstType *copy = arena_copy(type, sizeof *type);
    copy->left = copy_type(type->left);
    copy->right = copy_type(type->right);
    copy->items = copy_types(type->items);
    copy->binders = copy_binders(type->binders);
    copy->context = copy_types(type->context);
    return copy;
}

static bool is_bound(TypeBinderVec binders, Symbol name) {
    VEC_EACH (i, binders) {
        if (binders.items[i].name.text == name) {
            return true;
        }
    }
    return false;
}

/* Adds to `found` the variables of an unresolved type that are in neither list. */
static void find_variables(const AstType *type, TypeBinderVec bound, TypeBinderVec *found) {
    if (!type) {
        return;
    }
    if (type->kind == AST_TYPE_VAR && !is_bound(bound, type->name.text) &&
        !is_bound(*found, type->name.text)) {
        VEC_PUSH(*found, (TypeBinder){.name = type->name});
    }
    bound.capacity = 0;
    VEC_EACH (i, type->binders) {
        find_variables(type->binders.items[i].kind, bound, found);
        VEC_PUSH(bound, type->binders.items[i]);
    }
    VEC_EACH (i, type->context) {
        find_variables(type->context.items[i], bound, found);
    }
    VEC_EACH (i, type->items) {
        find_variables(type->items.items[i], bound, found);
    }
    find_variables(type->left, bound, found);
    find_variables(type->right, bound, found);
}

static Shape split_signature(const AstType *signature, const PatternSynonym *decl) {
    AstType *type = copy_type(signature);
    Shape shape = {0};
    if (type->kind == AST_TYPE_FORALL) {
        shape = (Shape){type->explicit_forall, type->binders, .required = type->context};
        type = type->left;
    }
    if (type->kind == AST_TYPE_FORALL) {
        shape.existentials = type->binders;
        shape.provided = type->context;
        type = type->left;
    }
    for (; shape.fields.count < decl->params.count; type = type->right) {
        if (type->kind != AST_TYPE_FUN) {
            diag_error(decl->name.pos, "`%s` has more parameters than its signature has arrows",
                       decl->name.text);
        }
        VEC_PUSH(shape.fields, type->left);
    }
    shape.result = type;
    return shape;
}

static AstType *new_type(AstType type) {
    return arena_copy(&type, sizeof type);
}

static AstType *function_type(AstType *from, AstType *to) {
    return new_type((AstType){.kind = AST_TYPE_FUN, .pos = from->pos, .left = from, .right = to});
}

static AstType *named_type(AstTypeKind kind, Name name) {
    return new_type((AstType){.kind = kind, .pos = name.pos, .name = name});
}

/* forall universals. required => result -> `to` */
static AstType *type_from_result(Shape shape, AstType *to) {
    AstType *type = function_type(shape.result, to);
    if (shape.has_forall || shape.required.count > 0) {
        type = new_type((AstType){.kind = AST_TYPE_FORALL,
                                  .pos = type->pos,
                                  .explicit_forall = shape.has_forall,
                                  .binders = shape.universals,
                                  .context = shape.required,
                                  .left = type});
    }
    return copy_type(type);
}

/* The declarations */

static Name hidden_name(const char *role, const PatternSynonym *decl) {
    Name name = special_name(decl->name.pos, arena_format("%s %s", role, decl->name.text));
    name.is_made_up = true;
    return name;
}

static Decl *add_decl(const Scope *scope, DeclKind kind, Pos pos) {
    Decl *decl = NEW(Decl);
    decl->kind = kind;
    decl->pos = pos;
    VEC_PUSH(scope->module->ast->body->decls, decl);
    return decl;
}

static Binding *add_function(const Scope *scope, Name name, ClauseVec clauses, AstType *type) {
    Binding *binding = NEW(Binding);
    *binding = (Binding){.kind = BINDING_FUNCTION, .pos = name.pos, .name = name};
    binding->clauses = clauses;
    add_decl(scope, DECL_BINDING, name.pos)->binding = binding;
    if (type) {
        Decl *decl = add_decl(scope, DECL_SIGNATURE, name.pos);
        decl->signature.name = name;
        decl->signature.type = type;
    }
    return binding;
}

/* A variable of the fields is a parameter of Result if it is universal, and else existential. */
static void describe_result(DataDecl *data, ConDecl *matched, Shape shape) {
    TypeBinderVec universals = copy_binders(shape.universals);
    find_variables(type_from_result(shape, NULL), (TypeBinderVec){0}, &universals);
    AstType inside = {.kind = AST_TYPE_FORALL,
                      .binders = shape.existentials,
                      .context = shape.provided,
                      .items = shape.fields};
    TypeBinderVec free = {0};
    find_variables(&inside, (TypeBinderVec){0}, &free);
    VEC_EACH (i, free) {
        bool is_universal = shape.has_forall || is_bound(universals, free.items[i].name.text);
        VEC_PUSH(*(is_universal ? &data->params : &matched->existentials), free.items[i]);
    }
    VEC_EACH (i, shape.existentials) {
        VEC_PUSH(matched->existentials, shape.existentials.items[i]);
    }
    matched->context = shape.provided;
    VEC_EACH (i, shape.fields) {
        VEC_PUSH(matched->fields, (ConField){.type = copy_type(shape.fields.items[i])});
    }
}

/* Returns Result applied to its parameters. */
static AstType *add_result_type(const Scope *scope, Synonym *synonym, const Shape *shape) {
    const PatternSynonym *decl = synonym->decl;
    DataDecl *data = add_decl(scope, DECL_DATA, decl->name.pos)->data = NEW(DataDecl);
    data->name = hidden_name("result of", decl);
    ConDecl *unmatched = NEW(ConDecl);
    unmatched->name = hidden_name("unmatched", decl);
    synonym->matched = NEW(ConDecl);
    synonym->matched->name = hidden_name("matched", decl);
    data->constructors = TREE_VEC(ConDeclVec, ConDecl *, unmatched, synonym->matched);
    if (shape) {
        describe_result(data, synonym->matched, *shape);
    }
    for (int i = 0; !shape && i < decl->params.count; i++) {
        Name variable = special_name(decl->name.pos, arena_format("t%d", i + 1));
        VEC_PUSH(data->params, (TypeBinder){.name = variable});
        VEC_PUSH(synonym->matched->fields, (ConField){.type = named_type(AST_TYPE_VAR, variable)});
    }
    AstType *type = named_type(AST_TYPE_CON, data->name);
    VEC_EACH (i, data->params) {
        AstType *argument = named_type(AST_TYPE_VAR, data->params.items[i].name);
        type = new_type(
            (AstType){.kind = AST_TYPE_APP, .pos = type->pos, .left = type, .right = argument});
    }
    return type;
}

static void add_matcher(const Scope *scope, Synonym *synonym, AstType *type) {
    const PatternSynonym *decl = synonym->decl;
    Pos pos = decl->pat->pos;
    VEC_EACH (i, decl->params) {
        VEC_PUSH(synonym->results, expr_named(EXPR_VAR, decl->params.items[i]));
    }
    Expr *matched = expr_call(expr_named(EXPR_CON, synonym->matched->name), synonym->results);
    Expr *unmatched = expr_named(EXPR_CON, hidden_name("unmatched", decl));
    ClauseVec clauses = TREE_VEC(ClauseVec, Clause *, clause_new(pos, PATS(decl->pat), matched),
                                 clause_new(pos, PATS(pat_new(PAT_WILDCARD, pos)), unmatched));
    synonym->matcher = add_function(scope, hidden_name("pattern", decl), clauses, type);
}

static bool looks_unlifted(const AstType *type) {
    return type->kind == AST_TYPE_UNBOXED_TUPLE ||
           (type->kind == AST_TYPE_CON && strchr(type->name.text, '#')) ||
           (type->left && type->kind != AST_TYPE_FUN && looks_unlifted(type->left));
}

static void add_builder(const Scope *scope, Synonym *synonym, AstType *type) {
    const PatternSynonym *decl = synonym->decl;
    Pos pos = decl->name.pos;
    ClauseVec clauses = decl->clauses;
    if (decl->is_reversible) {
        PatVec params = {0};
        VEC_EACH (i, decl->params) {
            VEC_PUSH(params, pat_named(PAT_VAR, decl->params.items[i]));
            VEC_LAST(params)->name.is_made_up = true;
        }
        VEC_PUSH(clauses, clause_new(pos, params, pattern_as_expr(decl->pat, decl)));
    }
    synonym->builder_takes_unit = clauses.items[0]->pats.count == 0 && decl->params.count == 0 &&
                                  (!type || looks_unlifted(type));
    if (synonym->builder_takes_unit) {
        VEC_EACH (i, clauses) {
            clauses.items[i]->pats = PATS(pat_new(PAT_WILDCARD, pos));
        }
        type = type ? function_type(named_type(AST_TYPE_CON, special_name(pos, "()")), type) : NULL;
    }
    synonym->builder = add_function(scope, hidden_name("builder of", decl), clauses, type);
}

static void add_selector(const Scope *scope, Synonym *synonym, int index, const Shape *shape) {
    const PatternSynonym *decl = synonym->decl;
    Name field = decl->params.items[index];
    Name value = hidden_name("field of", decl);
    Pat *pat = pat_named(PAT_CON, entity_name(synonym->entity, field.pos));
    VEC_EACH (i, decl->params) {
        VEC_PUSH(pat->items,
                 i == index ? pat_named(PAT_VAR, value) : pat_new(PAT_WILDCARD, field.pos));
    }
    Clause *clause = clause_new(field.pos, PATS(pat), expr_named(EXPR_VAR, value));
    AstType *type = shape ? type_from_result(*shape, shape->fields.items[index]) : NULL;
    VEC_PUSH(synonym->selectors,
             add_function(scope, field, TREE_VEC(ClauseVec, Clause *, clause), type));
}

static void expand_synonym(Scope *scope, void *context) {
    Synonym *synonym = context;
    const PatternSynonym *decl = synonym->decl;
    const AstType *signature = synonym->entity->signature;
    Shape parts = signature ? split_signature(signature, decl) : (Shape){0};
    const Shape *shape = signature ? &parts : NULL;
    if (decl->is_reversible || decl->clauses.count > 0) {
        add_builder(scope, synonym, copy_type(signature));
    }
    AstType *result = add_result_type(scope, synonym, shape);
    add_matcher(scope, synonym, shape ? type_from_result(*shape, result) : NULL);
    for (int i = 0; decl->is_record && i < decl->params.count; i++) {
        add_selector(scope, synonym, i, shape);
    }
}

static void attach_signature(const Scope *scope, SynonymSignature signature) {
    Name name = signature.name;
    Entity *entity = table_find(scope->module->definitions, SPACE_VALUES, name.text);
    if (entity && !entity->signature) {
        entity->signature = signature.type;
    } else if (entity) {
        diag_report(name.pos, "`%s` has two signatures", name.text);
    } else if (!scope_doubts(scope, name.text)) {
        diag_report(name.pos, "the signature for `%s` has no pattern synonym beside it", name.text);
    }
}

void define_synonyms(Scope *scope) {
    const AstModule *ast = scope->module->ast;
    VEC_EACH (i, ast->synonyms) {
        Entity *entity = scope_define_global(scope, ENTITY_PATTERN, &ast->synonyms.items[i]->name);
        entity->synonym = NEW(Synonym);
        *entity->synonym = (Synonym){.decl = ast->synonyms.items[i], .entity = entity};
    }
    VEC_EACH (i, ast->synonym_signatures) {
        attach_signature(scope, ast->synonym_signatures.items[i]);
    }
    VEC_EACH (i, ast->synonyms) {
        Entity *entity = ast->synonyms.items[i]->name.entity;
        entity->is_broken =
            entity->is_broken || !scope_attempt(scope, expand_synonym, entity->synonym);
    }
}
