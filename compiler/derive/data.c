/* Data. lib/Kerr/Data.hs has the helpers that its code calls. */
#include "compiler/derive/classes.h"
#include "compiler/derive/shape.h"

typedef struct Folders {
    Entity *next, *start;
    PatVec params;
} Folders;

static Folders new_folders(const Deriver *d) {
    Folders folders = {build_local(d), build_local(d), {0}};
    folders.params =
        build_pats(build_binder(d, folders.next), build_binder(d, folders.start), NULL);
    return folders;
}

static Expr *start_with(const Deriver *d, const Folders *folders, Entity *constructor) {
    return build_apply(d, build_use(d, folders->start),
                       build_exprs(build_use(d, constructor), NULL));
}

/* gfoldl next start x = case x of C a b -> next (next (start C) a) b */
static void define_gfoldl(const Deriver *d) {
    Folders folders = new_folders(d);
    ClauseVec alts = {0};
    VEC_EACH (i, d->type->children) {
        Unpacked value = build_unpacked(d, d->type->children.items[i]);
        Expr *body = start_with(d, &folders, value.constructor);
        VEC_EACH (j, value.fields) {
            body = build_apply(d, build_use(d, folders.next),
                               build_exprs(body, build_use(d, value.fields.items[j]), NULL));
        }
        VEC_PUSH(alts, build_clause(d, build_pats(value.pat, NULL), body));
    }
    Entity *x = build_local(d);
    VEC_PUSH(folders.params, build_binder(d, x));
    build_equation(d, "gfoldl", folders.params, build_case(d, build_use(d, x), alts));
}

/* gunfold next start c = case constrIndex c of { 1 -> next (start A); _ -> start B } */
static void define_gunfold(const Deriver *d) {
    Folders folders = new_folders(d);
    EntityVec constructors = d->type->children;
    ClauseVec alts = {0};
    VEC_EACH (i, constructors) {
        Expr *body = start_with(d, &folders, constructors.items[i]);
        VEC_EACH (j, fields_of(constructors.items[i])) {
            body = build_apply(d, build_use(d, folders.next), build_exprs(body, NULL));
        }
        Pat *index = i == constructors.count - 1 ? build_wildcard(d) : build_int_pat(d, i + 1);
        VEC_PUSH(alts, build_clause(d, build_pats(index, NULL), body));
    }
    Entity *c = build_local(d);
    VEC_PUSH(folders.params, build_binder(d, c));
    Expr *index = build_call(d, "constrIndex", build_use(d, c), NULL);
    build_equation(d, "gunfold", folders.params, build_case(d, index, alts));
}

/* ("C", (["label"], Prefix)) */
static Expr *describe_constructor(const Deriver *d, const Entity *constructor) {
    const ConDecl *con = constructor->constructor;
    ExprVec labels = {0};
    for (int i = 0; con->is_record && i < con->fields.count; i++) {
        VEC_PUSH(labels, build_string(d, con->fields.items[i].name.text));
    }
    Expr *fixity = build_named(d, constructor->name[0] == ':' ? "Infix" : "Prefix");
    return build_pair(d, build_string(d, constructor->name),
                      build_pair(d, build_list(d, labels), fixity));
}

static void define_descriptions(const Deriver *d) {
    ExprVec constructors = {0};
    VEC_EACH (i, d->type->children) {
        VEC_PUSH(constructors, describe_constructor(d, d->type->children.items[i]));
    }
    build_equation(d, "dataTypeOf", (PatVec){0},
                   build_call(d, "describeType", build_string(d, d->type->name),
                              build_list(d, constructors), NULL));
    Entity *x = build_local(d);
    Expr *type = build_call(d, "dataTypeOf", build_use(d, x), NULL);
    Expr *tag = d->type->decl->data->is_newtype ? build_int(d, 0) : build_tag(d, x);
    build_equation(d, "toConstr", build_pats(build_binder(d, x), NULL),
                   build_call(d, "constrOfTag", type, tag, NULL));
}

/* Whether a field holds the parameter itself, or a list of it. The context then has Data for it. */
static bool is_stored(const Entity *type, const Entity *parameter) {
    VEC_EACH (i, type->children) {
        ConFieldVec fields = fields_of(type->children.items[i]);
        VEC_EACH (j, fields) {
            const AstType *field = fields.items[j].type;
            field = field->kind == AST_TYPE_LIST ? field->left : field;
            if (field->kind == AST_TYPE_VAR && field->name.entity == parameter) {
                return true;
            }
        }
    }
    return false;
}

/* dataCast1 f = gcast1 f */
static void define_cast(const Deriver *d) {
    const DataDecl *data = d->type->decl->data;
    bool applies = !data->instance_head && (data->params.count == 1 || data->params.count == 2);
    VEC_EACH (i, data->params) {
        applies &= is_stored(d->type, data->params.items[i].name.entity);
    }
    if (applies) {
        bool is_unary = data->params.count == 1;
        Entity *f = build_local(d);
        build_equation(d, is_unary ? "dataCast1" : "dataCast2",
                       build_pats(build_binder(d, f), NULL),
                       build_call(d, is_unary ? "castUnary" : "castBinary", build_use(d, f), NULL));
    }
}

void derive_data(const Deriver *d) {
    define_gfoldl(d);
    define_gunfold(d);
    define_descriptions(d);
    define_cast(d);
}
