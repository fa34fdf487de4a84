/* Blocks of bindings: the top level, let and where. All of a block's variables are defined,
 * with their fixities and signatures, before any right-hand side is resolved. */
#include "compiler/base/arena.h"
#include "compiler/names/groups.h"
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"

typedef struct BlockResolver {
    Scope *scope;
    Block *block;
    bool top_level;
    int mark; /* where the block's locals start */
    BindingGraph *graph;
} BlockResolver;

static void define_variable(const BlockResolver *resolver, Binding *binding, Name *name) {
    if (resolver->top_level) {
        scope_define_global(resolver->scope, ENTITY_VARIABLE, name);
    } else {
        scope_define_local(resolver->scope, ENTITY_VARIABLE, name, resolver->mark);
    }
    VEC_PUSH(binding->variables, *name);
}

static void define_binding(const BlockResolver *resolver, Binding *binding) {
    if (binding->kind == BINDING_FUNCTION) {
        define_variable(resolver, binding, &binding->name);
    } else {
        BinderVec binders = {0};
        resolve_pat(resolver->scope, binding->pat, &binders, false);
        VEC_EACH (i, binders) {
            define_variable(resolver, binding, binders.items[i]);
        }
    }
    binding_graph_add(resolver->graph, binding);
}

/* What this very block defines under the name, or NULL. */
static Entity *defined_here(const BlockResolver *resolver, Namespace space, Symbol name) {
    if (resolver->top_level) {
        return table_find(resolver->scope->module->definitions, space, name);
    }
    Entity *local = scope_find_local(resolver->scope, space, name);
    return local && local->depth >= resolver->mark ? local : NULL;
}

static _Noreturn void report_orphan(const BlockResolver *resolver, const Name *name,
                                    const char *declaration) {
    EntityVec variables = {0};
    VEC_EACH (i, resolver->graph->nodes) {
        NameVec names = resolver->graph->nodes.items[i]->binding->variables;
        VEC_EACH (j, names) {
            VEC_PUSH(variables, names.items[j].entity);
        }
    }
    diag_error(name->pos, "the %s for `%s` has no definition beside it%s", declaration,
               name_spelling(name), suggest_among(variables, SPACE_VALUES, name->text));
}

/* Applies the fixity to those of its names that are defined by now. */
static void attach_fixity(const BlockResolver *resolver, Decl *decl, bool last_chance) {
    VEC_EACH (i, decl->fixity.names) {
        Name *name = &decl->fixity.names.items[i];
        if (name->entity) {
            continue;
        }
        Entity *entity = defined_here(resolver, SPACE_VALUES, name->text);
        /* A type and a value with one name share their fixity declaration. */
        Entity *type = resolver->top_level ? defined_here(resolver, SPACE_TYPES, name->text) : NULL;
        if (type && !last_chance) {
            declare_fixity(&(Name){.pos = name->pos, .text = name->text}, type,
                           decl->fixity.fixity);
        }
        if (entity) {
            declare_fixity(name, entity, decl->fixity.fixity);
        } else if (type && last_chance) {
            name->entity = type;
        } else if (last_chance) {
            report_orphan(resolver, name, "fixity declaration");
        }
    }
}

void declare_fixity(Name *name, Entity *entity, Fixity fixity) {
    if (entity->has_fixity) {
        diag_error(name->pos, "`%s` has two fixity declarations", name->text);
    }
    name->entity = entity;
    entity->fixity = fixity;
    entity->has_fixity = true;
}

static void attach_signature(const BlockResolver *resolver, Decl *decl) {
    Name *name = &decl->signature.name;
    Entity *entity = defined_here(resolver, SPACE_VALUES, name->text);
    if (!entity || entity->kind != ENTITY_VARIABLE || name->qualifier) {
        report_orphan(resolver, name, "type signature");
    }
    if (entity->signature) {
        diag_error(name->pos, "`%s` has two type signatures; the other is at line %d", name->text,
                   entity->signature->pos.line);
    }
    resolve_signature(resolver->scope, decl->signature.type);
    name->entity = entity;
    if (decl->signature.type->is_partial && entity->binding->kind == BINDING_FUNCTION) {
        entity->binding->partial = decl->signature.type;
        return;
    }
    entity->signature = decl->signature.type;
    if (entity->binding->kind == BINDING_FUNCTION) {
        entity->binding->signature = entity->signature;
    }
}

void resolve_binding(Scope *scope, Binding *binding) {
    if (binding->kind == BINDING_PATTERN) {
        resolve_rhs(scope, &binding->rhs);
        return;
    }
    int mark = scope_enter(scope);
    if (binding->signature || binding->partial) {
        bind_scoped_variables(scope, binding->signature ? binding->signature : binding->partial);
    }
    resolve_clauses(scope, binding->clauses);
    scope_leave(scope, mark);
}

static void define_block(const BlockResolver *resolver) {
    DeclVec decls = resolver->block->decls;
    VEC_EACH (i, decls) {
        if (decls.items[i]->kind == DECL_BINDING) {
            define_binding(resolver, decls.items[i]->binding);
        }
    }
    VEC_EACH (i, decls) {
        if (decls.items[i]->kind == DECL_FIXITY) {
            attach_fixity(resolver, decls.items[i], true);
        } else if (decls.items[i]->kind == DECL_SIGNATURE) {
            attach_signature(resolver, decls.items[i]);
        }
    }
}

/* Goes in source order, so that the first mistake is the one reported. */
static void resolve_contents(const BlockResolver *resolver) {
    BindingGraph *graph = resolver->graph;
    DeclVec decls = resolver->block->decls;
    int next_node = 0;
    VEC_EACH (i, decls) {
        if (decls.items[i]->kind == DECL_BINDING) {
            graph->current = graph->nodes.items[next_node++];
            resolve_binding(resolver->scope, decls.items[i]->binding);
            graph->current = NULL;
        } else {
            resolve_declaration(resolver->scope, decls.items[i]);
        }
    }
    resolver->block->groups = binding_graph_groups(graph);
}

void resolve_local_block(Scope *scope, Block *block) {
    BlockResolver resolver = {scope, block, false, scope_enter(scope), NEW(BindingGraph)};
    define_block(&resolver);
    resolve_contents(&resolver);
}

void resolve_top_block(Scope *scope, Block *block) {
    BlockResolver resolver = {scope, block, true, 0, NEW(BindingGraph)};
    VEC_EACH (i, block->decls) {
        define_declaration(scope, block->decls.items[i]);
    }
    /* Pattern bindings need the constructors' fixities before they can be defined. */
    VEC_EACH (i, block->decls) {
        if (block->decls.items[i]->kind == DECL_FIXITY) {
            attach_fixity(&resolver, block->decls.items[i], false);
        }
    }
    define_block(&resolver);
    resolve_contents(&resolver);
}
