/* Types, and the scope of type variables. */
#include <string.h>
#include <utf8proc.h>

#include "compiler/base/arena.h"
#include "compiler/names/fixity.h"
#include "compiler/names/resolve.h"

typedef struct TypeResolver {
    Scope *scope;
    /* Where unknown variables go, and where those in kind annotations go. NULL forbids them. */
    TypeBinderVec *implicit;
    TypeBinderVec *implicit_kinds;
    AstType *root;
} TypeResolver;

static void resolve_part(TypeResolver resolver, AstType *type);

static Entity *find_binder(const TypeBinderVec *binders, Symbol name) {
    for (int i = 0; binders && i < binders->count; i++) {
        if (binders->items[i].name.text == name) {
            return binders->items[i].name.entity;
        }
    }
    return NULL;
}

static void resolve_variable(TypeResolver resolver, Name *name) {
    name->entity = scope_find_local(resolver.scope, SPACE_TYPES, name->text);
    if (!name->entity) {
        name->entity = find_binder(resolver.implicit_kinds, name->text);
    }
    if (name->entity) {
        return;
    }
    TypeBinderVec *implicit = resolver.implicit;
    if (name->text[0] == '_' && scope_has_extension(resolver.scope, EXT_NAMED_WILDCARDS)) {
        resolver.root->is_partial = true;
        implicit = resolver.implicit_kinds;
    }
    if (!implicit) {
        diag_error(name->pos, "type variable `%s` is not in scope", name->text);
    }
    name->entity = entity_new(ENTITY_TYPE_VARIABLE, name->text, name->pos);
    VEC_PUSH(*implicit, (TypeBinder){.name = *name});
}

/* Under DataKinds, a name that no type has may be that of a constructor. */
static void resolve_constructor(Scope *scope, AstType *type) {
    Name *name = &type->name;
    bool may_promote = scope_has_extension(scope, EXT_DATA_KINDS);
    bool is_promoted = type->is_ticked || (may_promote && !scope_find(scope, SPACE_TYPES, name) &&
                                           scope_find(scope, SPACE_VALUES, name));
    if (!is_promoted) {
        resolve_name(scope, SPACE_TYPES, name, "type or class");
        return;
    }
    if (!may_promote) {
        diag_error(type->pos, "a list of types needs the DataKinds extension");
    }
    const Entity *entity = resolve_name(scope, SPACE_VALUES, name, "constructor");
    if (entity->kind != ENTITY_CONSTRUCTOR || !entity->decl || entity->decl->kind != DECL_DATA) {
        diag_error(name->pos, "`%s` is not a constructor, so a type cannot use it", name->text);
    }
}

static void resolve_kind(TypeResolver resolver, AstType *kind) {
    resolver.implicit = resolver.implicit_kinds;
    resolve_part(resolver, kind);
}

static void resolve_parts(TypeResolver resolver, AstTypeVec types) {
    VEC_EACH (i, types) {
        resolve_part(resolver, types.items[i]);
    }
}

static void define_binders(TypeResolver resolver, TypeBinderVec binders) {
    int mark = scope_enter(resolver.scope);
    VEC_EACH (i, binders) {
        if (binders.items[i].kind) {
            resolver.root = resolver.root ? resolver.root : binders.items[i].kind;
            resolve_kind(resolver, binders.items[i].kind);
        }
        scope_define_local(resolver.scope, ENTITY_TYPE_VARIABLE, &binders.items[i].name, mark);
    }
}

static void resolve_forall(TypeResolver resolver, AstType *type) {
    int mark = scope_enter(resolver.scope);
    define_binders(resolver, type->binders);
    resolve_parts(resolver, type->context);
    resolve_part(resolver, type->left);
    scope_leave(resolver.scope, mark);
}

/* See Note [Unboxed sums] in overloaded.c. */
static void add_sum_tag(AstType *sum) {
    AstType *tag = NEW(AstType);
    *tag = (AstType){.kind = AST_TYPE_CON, .pos = sum->pos};
    tag->name = entity_name(builtin_type("Int#"), sum->pos);
    AstTypeVec alternatives = sum->items;
    sum->items = TREE_VEC(AstTypeVec, AstType *, tag);
    VEC_EACH (i, alternatives) {
        VEC_PUSH(sum->items, alternatives.items[i]);
    }
    check_tuple_size(sum->items.count, sum->pos);
}

static void resolve_part(TypeResolver resolver, AstType *type) {
    switch (type->kind) {
    case AST_TYPE_VAR:
        resolve_variable(resolver, &type->name);
        break;
    case AST_TYPE_CON:
        resolve_constructor(resolver.scope, type);
        break;
    case AST_TYPE_APP:
    case AST_TYPE_KIND_APP:
    case AST_TYPE_FUN:
        resolve_part(resolver, type->left);
        resolve_part(resolver, type->right);
        break;
    case AST_TYPE_LIST:
    case AST_TYPE_IMPLICIT:
        resolve_part(resolver, type->left);
        break;
    case AST_TYPE_CHAIN:
        resolve_parts(resolver, type->items);
        fixity_resolve_type(type);
        break;
    case AST_TYPE_TUPLE:
    case AST_TYPE_UNBOXED_TUPLE:
        check_tuple_size(type->items.count, type->pos);
        resolve_parts(resolver, type->items);
        if (type->is_sum) {
            add_sum_tag(type);
        }
        break;
    case AST_TYPE_FORALL:
        resolve_forall(resolver, type);
        break;
    case AST_TYPE_KINDED:
        resolve_part(resolver, type->left);
        resolve_kind(resolver, type->right);
        break;
    case AST_TYPE_WILDCARD:
        resolver.root->is_partial = true;
        break;
    case AST_TYPE_STAR:
    case AST_TYPE_LITERAL:
        break;
    }
}

void resolve_type(Scope *scope, AstType *type, TypeBinderVec *implicit) {
    resolve_part((TypeResolver){scope, implicit, implicit, type}, type);
}

void resolve_closed_type(Scope *scope, AstType *type, TypeBinderVec *implicit) {
    resolve_part((TypeResolver){scope, NULL, implicit, type}, type);
}

void resolve_types(Scope *scope, AstTypeVec types, TypeBinderVec *implicit) {
    VEC_EACH (i, types) {
        resolve_type(scope, types.items[i], implicit);
    }
}

void define_type_binders(Scope *scope, TypeBinderVec binders, TypeBinderVec *implicit) {
    define_binders((TypeResolver){scope, NULL, implicit, NULL}, binders);
}

void bind_type_binders(Scope *scope, TypeBinderVec binders) {
    VEC_EACH (i, binders) {
        scope_bind(scope, binders.items[i].name.entity);
    }
}

static bool starts_with_forall(const AstType *type) {
    return type->kind == AST_TYPE_FORALL && type->explicit_forall && !type->is_visible;
}

void resolve_signature(Scope *scope, AstType *type) {
    if (starts_with_forall(type)) {
        resolve_closed_type(scope, type, &type->implicit);
    } else {
        resolve_type(scope, type, &type->implicit);
    }
}

void bind_scoped_variables(Scope *scope, const AstType *signature) {
    if (starts_with_forall(signature) && scope_has_extension(scope, EXT_SCOPED_TYPE_VARIABLES)) {
        bind_type_binders(scope, signature->binders);
    }
}

const Name *applied_name(const AstType *type, AstTypeVec *args) {
    if (type->kind == AST_TYPE_CON) {
        return &type->name;
    }
    if (type->kind != AST_TYPE_APP && type->kind != AST_TYPE_KIND_APP &&
        type->kind != AST_TYPE_KINDED) {
        return NULL;
    }
    const Name *name = applied_name(type->left, args);
    if (type->kind == AST_TYPE_APP) {
        VEC_PUSH(*args, type->right);
    }
    return name;
}

AstType *string_type(const char *text, Pos pos) {
    Literal *literal = NEW(Literal);
    uint32_t *chars = NEW_ARRAY(uint32_t, strlen(text) + 1);
    *literal = (Literal){.kind = LITERAL_STRING, .chars = chars};
    while (*text) {
        utf8proc_int32_t code = 0;
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)text, -1, &code);
        chars[literal->length++] = (uint32_t)code;
        text += size > 0 ? size : 1;
    }
    AstType *type = NEW(AstType);
    *type = (AstType){.kind = AST_TYPE_LITERAL, .pos = pos, .literal = literal};
    return type;
}
