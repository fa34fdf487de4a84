/* Blocks of bindings: the top level, let and where. All of a block's variables are defined,
 * with their fixities and signatures, before any right-hand side is resolved. */
#include "compiler/names/groups.h"
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"

static void define_variable(const BlockResolver *resolver, Binding *binding, Name *name) {
    if (resolver->top_level) {
        scope_define_global(resolver->scope, ENTITY_VARIABLE, name);
    } else {
        scope_define_local(resolver->scope, ENTITY_VARIABLE, name, resolver->mark);
    }
    VEC_PUSH(binding->variables, *name);
}

static void define_binding(const BlockResolver *resolver, Binding *binding) {
    LetPattern let = {0};
    if (binding->kind == BINDING_FUNCTION) {
        define_variable(resolver, binding, &binding->name);
    } else {
        let = resolve_let_pattern(resolver->scope, binding->pat);
    }
    VEC_EACH (i, let.binders) {
        define_variable(resolver, binding, let.binders.items[i]);
    }
    binding_graph_add(resolver->graph, binding);
    BindingNode *node = VEC_LAST(resolver->graph->nodes);
    node->views = let.views;
    if (resolver->top_level && binding->kind == BINDING_FUNCTION &&
        scope_doubts(resolver->scope, binding->name.text)) {
        node->is_lost = binding->name.entity->is_broken = true;
    }
}

static void define_bindings(const BlockResolver *resolver, BindingKind kind) {
    VEC_EACH (i, resolver->block->decls) {
        Decl *decl = resolver->block->decls.items[i];
        if (decl->kind == DECL_BINDING && decl->binding->kind == kind) {
            define_binding(resolver, decl->binding);
        }
    }
}

/* What this very block defines under the name, or NULL. */
static Entity *defined_here(const BlockResolver *resolver, Namespace space, Symbol name) {
    if (resolver->top_level) {
        return table_find(resolver->scope->module->definitions, space, name);
    }
    Entity *local = scope_find_local(resolver->scope, space, name);
    return local && local->depth >= resolver->mark ? local : NULL;
}

static void report_orphan(const BlockResolver *resolver, const Name *name,
                          const char *declaration) {
    if (scope_doubts(resolver->scope, name->text)) {
        return;
    }
    EntityVec variables = {0};
    VEC_EACH (i, resolver->graph->nodes) {
        NameVec names = resolver->graph->nodes.items[i]->binding->variables;
        VEC_EACH (j, names) {
            VEC_PUSH(variables, names.items[j].entity);
        }
    }
    diag_report(name->pos, "the %s for `%s` has no definition beside it%s", declaration,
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
        diag_report(name->pos, "`%s` has two fixity declarations", name->text);
    }
    name->entity = entity;
    entity->fixity = fixity;
    entity->has_fixity = true;
}

/* A binding whose type is in doubt is given every type. */
static void blank_binding(const Scope *scope, Binding *binding) {
    if (binding->kind == BINDING_PATTERN) {
        binding->rhs = placeholder_rhs(scope, binding->pos);
    } else {
        Clause *clause = clause_new(binding->pos, (PatVec){0}, placeholder(scope, binding->pos));
        binding->clauses = TREE_VEC(ClauseVec, Clause *, clause);
    }
}

static void resolve_declared_type(Scope *scope, void *type) {
    resolve_signature(scope, type);
}

static void attach_signature(const BlockResolver *resolver, Decl *decl) {
    Name *name = &decl->signature.name;
    Entity *entity = defined_here(resolver, SPACE_VALUES, name->text);
    if (!entity || !entity->node || name->qualifier) {
        report_orphan(resolver, name, "type signature");
        return;
    }
    if (entity->signature) {
        diag_report(name->pos, "`%s` has two type signatures; the other is at line %d", name->text,
                    entity->signature->pos.line);
        return;
    }
    if (!scope_attempt(resolver->scope, resolve_declared_type, decl->signature.type)) {
        entity->is_broken = entity->node->is_in_doubt = true;
        /* Its type variables may have been meant to be in scope. */
        entity->node->is_lost |= decl->signature.type->explicit_forall;
        return;
    }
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

static void resolve_equations(Scope *scope, void *context) {
    Binding *binding = context;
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

void resolve_binding(Scope *scope, Binding *binding) {
    if (!scope_attempt(scope, resolve_equations, binding)) {
        blank_binding(scope, binding);
    }
}

static void resolve_node(const BlockResolver *resolver, BindingNode *node) {
    Scope *scope = resolver->scope;
    Binding *binding = node->binding;
    int knots_before = scope->module->knots.count;
    resolver->graph->current = node;
    VEC_EACH (i, node->views) {
        resolve_view(scope, node->views.items[i]);
    }
    if (!node->is_lost) {
        resolve_binding(scope, binding);
    }
    resolver->graph->current = NULL;
    if (node->is_lost || node->is_in_doubt) {
        blank_binding(scope, binding);
    }
    if (resolver->top_level && scope->module->knots.count > knots_before &&
        binding->variables.count > 0) {
        VEC_PUSH(scope->module->knot_holders, binding->variables.items[0].entity);
    }
}

static void note_knots(const BlockResolver *resolver, const Binding *binding) {
    Module *module = resolver->scope->module;
    if (!warning_on(binding->pos.source->warnings, WARN_SELF_DEPENDENCE) ||
        (binding->kind == BINDING_FUNCTION && binding->clauses.items[0]->pats.count > 0)) {
        return;
    }
    VEC_EACH (i, binding->variables) {
        Entity *variable = binding->variables.items[i].entity;
        VEC_PUSH(module->knots, variable);
        if (resolver->top_level) {
            VEC_PUSH(module->knot_holders, variable);
        } else if (!variable->shadowed) {
            Name name = {.text = variable->name};
            variable->shadowed = scope_peek_global(resolver->scope, SPACE_VALUES, &name);
        }
    }
}

static void attach_fixities(const BlockResolver *resolver, bool last_chance) {
    VEC_EACH (i, resolver->block->decls) {
        if (resolver->block->decls.items[i]->kind == DECL_FIXITY) {
            attach_fixity(resolver, resolver->block->decls.items[i], last_chance);
        }
    }
}

void finish_block(const BlockResolver *resolver) {
    Block *block = resolver->block;
    DeclVec decls = block->decls;
    block->decls.count = 0;
    VEC_EACH (i, decls) {
        Decl *decl = decls.items[i];
        if (decl->kind == DECL_SIGNATURE) {
            attach_signature(resolver, decl);
        }
        if (decl->kind != DECL_SIGNATURE || decl->signature.name.entity) {
            decls.items[block->decls.count++] = decl;
        }
    }
    VEC_EACH (i, resolver->graph->nodes) {
        resolve_node(resolver, resolver->graph->nodes.items[i]);
    }
    block->groups = binding_graph_groups(resolver->graph);
    VEC_EACH (i, block->groups) {
        const BindingGroup *group = block->groups.items[i];
        for (int j = 0; group->recursive && j < group->bindings.count; j++) {
            note_knots(resolver, group->bindings.items[j]);
        }
    }
}

void resolve_local_block(Scope *scope, Block *block) {
    BlockResolver resolver = {scope, block, false, scope_enter(scope), NEW(BindingGraph)};
    VEC_EACH (i, block->decls) {
        if (block->decls.items[i]->kind == DECL_BINDING) {
            define_binding(&resolver, block->decls.items[i]->binding);
        }
    }
    attach_fixities(&resolver, true);
    finish_block(&resolver);
}

BlockResolver start_top_block(Scope *scope, Block *block) {
    BlockResolver resolver = {scope, block, true, 0, NEW(BindingGraph)};
    define_bindings(&resolver, BINDING_FUNCTION);
    /* Pattern bindings need the constructors' fixities before they can be defined. */
    attach_fixities(&resolver, false);
    return resolver;
}

void define_top_patterns(const BlockResolver *resolver) {
    define_bindings(resolver, BINDING_PATTERN);
    attach_fixities(resolver, true);
}

void collect_block_binders(Scope *scope, const Block *block, BinderVec *binders) {
    VEC_EACH (i, block->decls) {
        const Decl *decl = block->decls.items[i];
        if (decl->kind == DECL_BINDING && decl->binding->kind == BINDING_PATTERN) {
            collect_pattern_binders(scope, decl->binding->pat, binders);
        } else if (decl->kind == DECL_BINDING) {
            VEC_PUSH(*binders, &decl->binding->name);
        }
    }
}
