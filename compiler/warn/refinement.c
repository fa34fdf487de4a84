#include "compiler/warn/refinement.h"

#include "compiler/base/arena.h"
#include "compiler/types/declared.h"
#include "compiler/types/solver.h"

static Unifier *extend(Refinement known) {
    Unifier *unifier = NEW(Unifier);
    unifier->frees_rigid = true;
    if (known && known->solutions.capacity > 0) {
        unifier->solutions = known->solutions;
        unifier->solutions.entries =
            arena_copy(known->solutions.entries, known->solutions.capacity * sizeof(MapEntry));
    }
    return unifier;
}

Type *refined_type(Refinement known, Type *type) {
    return normalise(NULL, known ? unifier_apply((Unifier *)known, type) : type);
}

static bool equate(Unifier *unifier, Type *a, Type *b) {
    return unifier_unify(unifier, refined_type(unifier, a), refined_type(unifier, b));
}

bool constructor_refines(Entity *constructor) {
    const Declared *declared = declared_constructor(constructor);
    return declared->equalities.count > 0 || declared->context.count > 0;
}

static bool equate_context(Unifier *unifier, TypeVec context) {
    VEC_EACH (i, context) {
        TypeVec sides = type_arguments(context.items[i]);
        if (type_head(context.items[i]) == wired_equality() &&
            !equate(unifier, sides.items[0], sides.items[1])) {
            return false;
        }
    }
    return true;
}

// A strict field of a type with no constructors can hold nothing.
static bool is_empty(Refinement known, Type *type) {
    const Entity *data = type_data(refined_type(known, type));
    return data && data->children.count == 0 && !type_is_unlifted(type);
}

bool refine_by_constructor(Refinement *known, Entity *constructor, Type *type, TypeVec *fields) {
    effort_begin(constructor->pos);
    Type *signature = entity_type(constructor);
    const Scheme *scheme = type_scheme(signature);
    Substitution fresh = substitution_new(scheme ? scheme->vars : (TypeVec){0});
    VEC_EACH (i, fresh.vars) {
        substitution_rename(fresh, i, TYPE_BOUND, 0);
    }
    Type *result = type_substitute(scheme ? scheme->body : signature, fresh);
    VEC_EACH (i, constructor->constructor->fields) {
        Type *field = NULL;
        type_split_function(result, &field, &result);
        VEC_PUSH(*fields, field);
    }
    Unifier *unifier = extend(*known);
    *known = unifier;
    bool is_possible =
        equate(unifier, result, type_unquantified(type)) &&
        (!scheme || equate_context(unifier, types_substitute(scheme->context, fresh)));
    VEC_EACH (i, *fields) {
        is_possible &= !constructor->constructor->fields.items[i].strict ||
                       !is_empty(unifier, fields->items[i]);
    }
    return is_possible;
}

Refinement refine_by_pattern(Refinement known, const Pat *pat) {
    TypeVec fields = {0};
    if ((pat->kind == PAT_CON || pat->kind == PAT_RECORD) &&
        constructor_refines(pat->name.entity)) {
        refine_by_constructor(&known, pat->name.entity, pat->typed->type, &fields);
    }
    if (pat->inner && pat->kind != PAT_LAZY) {
        known = refine_by_pattern(known, pat->inner);
    }
    for (int i = 0; i < pat->items.count + pat->fields.count; i++) {
        bool is_named = pat->kind == PAT_RECORD;
        const Pat *part = is_named ? pat->fields.items[i].pat : pat->items.items[i];
        if (fields.count > 0) {
            int position = is_named ? entity_field_position(pat->name.entity,
                                                            pat->fields.items[i].field.entity)
                                    : i;
            // This ties the fresh variables to those that the checker made for the pattern.
            equate((Unifier *)known, fields.items[position], part->typed->type);
        }
        known = refine_by_pattern(fields.count > 0 ? extend(known) : known, part);
    }
    return known;
}
