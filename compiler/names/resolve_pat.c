/* Patterns. */
#include <stdlib.h>

#include "compiler/names/fixity.h"
#include "compiler/names/resolve.h"
#include "compiler/names/synonyms.h"

typedef struct PatResolver {
    Scope *scope;
    /* The pattern of a let only lists its variables and its views, which its block deals with.
     * Any other binds each variable at once, for the views to its right. */
    LetPattern *let;
    int mark;
} PatResolver;

static void resolve_pat(const PatResolver *resolver, Pat *pat);

static void resolve_constructor(Scope *scope, Name *name, int given) {
    const Entity *entity = resolve_name(scope, SPACE_VALUES, name, "constructor");
    if (!entity->constructor && !entity->synonym) {
        diag_error(name->pos, "in a pattern, write an unboxed tuple around its components");
    }
    int arity =
        entity->synonym ? entity->synonym->decl->params.count : entity->constructor->fields.count;
    if (given != arity) {
        diag_error(name->pos, "%s `%s` has %d field%s, but this pattern gives it %d",
                   entity->synonym ? "pattern synonym" : "constructor", name_spelling(name), arity,
                   arity == 1 ? "" : "s", given);
    }
}

static void resolve_constructors(Scope *scope, void *context) {
    Pat *pat = context;
    if (pat->kind == PAT_RECORD) {
        resolve_pattern_fields(scope, pat);
    }
    if (pat->kind == PAT_CON) {
        resolve_constructor(scope, &pat->name, pat->items.count);
    }
    VEC_EACH (i, pat->operators) {
        resolve_constructor(scope, &pat->operators.items[i], 2);
    }
    if (pat->kind == PAT_CHAIN) {
        fixity_resolve_pat(pat);
    }
}

/* After a mistake in a constructor, its parts still bind their variables, at any type. */
static void keep_only_parts(const PatResolver *resolver, Pat *pat) {
    if (pat->wildcard) {
        diag_abandon();
    }
    Pat *parts = pat_new(PAT_TUPLE, pat->pos);
    parts->items = pat->items;
    VEC_EACH (i, pat->fields) {
        VEC_PUSH(parts->items, pat->fields.items[i].pat);
    }
    while (parts->items.count < 2) {
        VEC_PUSH(parts->items, pat_new(PAT_WILDCARD, pat->pos));
    }
    resolve_pat(resolver, parts);
    *pat = *pat_view(placeholder(resolver->scope, pat->pos), parts);
    resolver->scope->lost_patterns++;
}

static void resolve_pattern_signature(const PatResolver *resolver, AstType *signature) {
    resolve_type(resolver->scope, signature, resolver->let ? NULL : &signature->implicit);
    bind_type_binders(resolver->scope, signature->implicit);
}

void resolve_view(Scope *scope, Pat *pat) {
    if (pat->name.entity) {
        resolve_synonym_view(scope, pat);
    } else {
        resolve_expr(scope, pat->view);
    }
}

static void meet_view(const PatResolver *resolver, Pat *pat) {
    if (resolver->let) {
        VEC_PUSH(resolver->let->views, pat);
    } else {
        resolve_view(resolver->scope, pat);
    }
}

static void meet_variable(const PatResolver *resolver, Name *name) {
    if (resolver->let) {
        VEC_PUSH(resolver->let->binders, name);
    } else {
        scope_define_local(resolver->scope, ENTITY_VARIABLE, name, resolver->mark);
    }
}

static void resolve_pat(const PatResolver *resolver, Pat *pat) {
    switch (pat->kind) {
    case PAT_VAR:
    case PAT_AS:
    case PAT_N_PLUS_K:
        meet_variable(resolver, &pat->name);
        break;
    case PAT_CON:
    case PAT_CHAIN:
    case PAT_RECORD:
        if (!scope_attempt(resolver->scope, resolve_constructors, pat)) {
            keep_only_parts(resolver, pat);
            return;
        }
        break;
    case PAT_TUPLE:
    case PAT_UNBOXED_TUPLE:
        check_tuple_size(pat->items.count, pat->pos);
        break;
    case PAT_SIGNATURE:
        resolve_pattern_signature(resolver, pat->signature);
        break;
    case PAT_VIEW:
        meet_view(resolver, pat);
        break;
    default:
        break;
    }
    if (pat->inner) {
        resolve_pat(resolver, pat->inner);
    }
    VEC_EACH (i, pat->items) {
        resolve_pat(resolver, pat->items.items[i]);
    }
    VEC_EACH (i, pat->fields) {
        resolve_pat(resolver, pat->fields.items[i].pat);
    }
    if (pat->kind == PAT_CON && pat->name.entity->synonym) {
        lower_synonym_pat(pat);
        meet_view(resolver, pat);
    } else {
        overload_pat(resolver->scope, pat);
    }
}

LetPattern resolve_let_pattern(Scope *scope, Pat *pat) {
    LetPattern let = {0};
    resolve_pat(&(PatResolver){scope, &let, 0}, pat);
    return let;
}

void bind_patterns(Scope *scope, Pat **pats, int count) {
    PatResolver resolver = {scope, NULL, scope_enter(scope)};
    for (int i = 0; i < count; i++) {
        resolve_pat(&resolver, pats[i]);
    }
}

void collect_pattern_binders(Scope *scope, Pat *pat, BinderVec *binders) {
    if (pat->kind == PAT_RECORD && pat->wildcard) {
        resolve_pattern_fields(scope, pat);
    }
    if (pat->kind == PAT_VAR || pat->kind == PAT_AS || pat->kind == PAT_N_PLUS_K) {
        VEC_PUSH(*binders, &pat->name);
    }
    if (pat->inner) {
        collect_pattern_binders(scope, pat->inner, binders);
    }
    VEC_EACH (i, pat->items) {
        collect_pattern_binders(scope, pat->items.items[i], binders);
    }
    VEC_EACH (i, pat->fields) {
        collect_pattern_binders(scope, pat->fields.items[i].pat, binders);
    }
}

int sum_pattern_index(const Pat *pat) {
    return (int)strtol(pat->items.items[0]->literal->digits, NULL, 10);
}

bool pattern_is_refutable(const Pat *pat) {
    if (pat->kind == PAT_LAZY) {
        return false;
    }
    bool can_fail = pat->kind == PAT_LITERAL || pat->kind == PAT_LIST ||
                    pat->kind == PAT_N_PLUS_K || (pat->inner && pattern_is_refutable(pat->inner)) ||
                    ((pat->kind == PAT_CON || pat->kind == PAT_RECORD) &&
                     pat->name.entity->parent->children.count > 1);
    VEC_EACH (i, pat->items) {
        can_fail = can_fail || pattern_is_refutable(pat->items.items[i]);
    }
    VEC_EACH (i, pat->fields) {
        can_fail = can_fail || pattern_is_refutable(pat->fields.items[i].pat);
    }
    return can_fail;
}
