// The message for a typed hole: the type that is wanted there, and the bindings that have it.
#include "compiler/base/buffer.h"
#include "compiler/names/scope.h"
#include "compiler/types/instances.h"

enum {
    MAX_LISTED = 8
};

typedef struct {
    const Checker *checker;
    Type *wanted;
    TypeNames names;
    Map seen;
    int count;
    Buffer text;
} Listing;

// It may, unless its argument is a rigid variable or has no instance at all.
static bool may_hold(const Checker *checker, Type *predicate) {
    Entity *class_entity = type_head(predicate);
    TypeVec args = type_arguments(predicate);
    if (!class_entity || is_builtin_class(class_entity) || args.count == 0 ||
        !type_head(VEC_LAST(args))) {
        return true;
    }
    return candidate_instances(checker->module, predicate).count > 0;
}

static bool fits(const Listing *listing, Type *type) {
    Type *body = type_unquantified(type);
    const Scheme *scheme = type_scheme(type);
    // What has every type, such as `undefined`, is no help.
    if (body->tag == TYPE_BOUND && scheme && scheme->context.count == 0) {
        return false;
    }
    Unifier unifier = {0};
    if (!unifier_unify(&unifier, body, listing->wanted) ||
        !type_equal(unifier_apply(&unifier, body), unifier_apply(&unifier, listing->wanted))) {
        return false;
    }
    for (; scheme; scheme = type_scheme(scheme->body)) {
        VEC_EACH (i, scheme->context) {
            Type *predicate = unifier_apply(&unifier, scheme->context.items[i]);
            if (!may_hold(listing->checker, predicate) ||
                type_mentions_tag(predicate, TYPE_BOUND) ||
                (body->tag == TYPE_BOUND && type_mentions_tag(predicate, TYPE_RIGID))) {
                return false;
            }
        }
    }
    return true;
}

static void consider(Listing *listing, Entity *entity) {
    if (entity_is_type(entity) || entity->kind == ENTITY_PATTERN || entity->is_made_up ||
        map_get(&listing->seen, entity)) {
        return;
    }
    map_put(&listing->seen, entity, entity);
    bool is_declared = entity->module && (entity->signature || entity->kind != ENTITY_VARIABLE);
    Type *type = is_declared ? entity_type(entity) : typed_entity(entity)->type;
    effort_begin(effort_position());
    if (type && fits(listing, type) && ++listing->count <= MAX_LISTED) {
        buffer_format(&listing->text, "\n    %s :: %s", entity->name,
                      type_scheme(type) ? type_show(type) : type_show_with(&listing->names, type));
    }
}

void report_hole(const Checker *checker, const Expr *hole, Type *type) {
    Listing listing = {.checker = checker, .wanted = normalise(NULL, type)};
    const char *wanted = type_show_with(&listing.names, type);
    VEC_EACH (i, hole->hole.visible) {
        consider(&listing, hole->hole.visible.items[i].entity);
    }
    // Every import would fit a type that is wholly unknown.
    const Scope *scope = checker->module->scope;
    for (int i = 0; listing.wanted->tag != TYPE_UNKNOWN && i < scope->views.count; i++) {
        const View *view = &scope->views.items[i];
        bool is_syntax = view->module == wired_list_type()->module;
        for (int j = 0; !view->qualified_only && !is_syntax && j < view->table->entities.count;
             j++) {
            consider(&listing, view->table->entities.items[j]);
        }
    }
    if (listing.count > MAX_LISTED) {
        buffer_format(&listing.text, "\n    and %d more", listing.count - MAX_LISTED);
    }
    diag_report(hole->pos, "the hole `%s` needs a value of type `%s`\n  %s%s", hole->hole.name.text,
                wanted, listing.count > 0 ? "these bindings fit:" : "no binding in scope fits",
                buffer_text(&listing.text));
}
