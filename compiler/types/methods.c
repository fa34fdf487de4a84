// Checks the bodies of instances and the default methods of classes.
#include "compiler/derive/derive.h"
#include "compiler/types/checker.h"

void check_default_method(Checker *checker, void *subject) {
    Binding *binding = subject;
    Entity *method = binding->name.entity;
    const Declared *owner = declared_class(method->parent);
    Type *special = default_method_type(method);
    Type *type = special ? special : method_type(method);
    int first = checker->wanted.count;
    DictionaryVec self = {0};
    Substitution rigid =
        open_scope(checker, owner->vars, types_of(owner->head, NULL), false, &self);
    bind_meanings(meanings_substitute(owner->scope, rigid));
    typed_binding(binding)->self = self.items[0];
    check_function(checker, binding, type_substitute(type, rigid), true);
    solve_wanted(checker, first);
}

// The signature must be at least as general as the class demands. Its variables then name the
// types that they meet, and the method keeps the dictionaries that the class gives it.
static void check_signed_method(Checker *checker, Binding *binding, Type *demanded) {
    Pos pos = binding->signature->pos;
    Implication *outer = checker->scope;
    Type *written = elaborate_signature(checker, binding->signature, NULL);
    Type *expected = skolemise(checker, demanded, false, &typed_binding(binding)->dictionaries);
    for (const Scheme *scheme; (scheme = type_scheme(written));) {
        Substitution unknowns = fresh_substitution(checker, scheme->vars);
        VEC_EACH (i, scheme->vars) {
            if (scheme->vars.items[i]->written) {
                typed_entity(scheme->vars.items[i]->written)->type = unknowns.values[i];
            }
        }
        VEC_EACH (i, scheme->context) {
            want(checker, type_substitute(scheme->context.items[i], unknowns),
                 (Origin){.pos = pos, .phrase = "this signature"});
        }
        written = type_substitute(scheme->body, unknowns);
    }
    int waiting = checker->wanted.count;
    unify(checker, pos, expected, written);
    if (!any_refused(checker, waiting)) {
        check_function(checker, binding, expected, false);
    }
    checker->scope = outer;
}

static Substitution class_arguments(Type *head) {
    return (Substitution){declared_class(type_head(head))->vars, type_all_arguments(head).items};
}

static void check_methods(Checker *checker, Instance *instance, const Block *body, Type *head) {
    Unit *unit = checker->unit;
    VEC_EACH (i, body->groups) {
        Binding *binding = body->groups.items[i]->bindings.items[0];
        Entity *method = binding->name.entity;
        effort_begin(binding->pos);
        Type *type = type_substitute(method_type(method), class_arguments(head));
        instance->methods[method->index] = binding;
        checker->unit = instance->rule->is_derived ? unit : NEW(Unit);
        if (binding->signature) {
            check_signed_method(checker, binding, type);
        } else {
            check_function(checker, binding, type, false);
        }
    }
    checker->unit = unit;
}

// A default with a signature of its own is used like any overloaded function.
static void check_default_uses(Checker *checker, Instance *instance, Type *head) {
    EntityVec methods = instance->class_entity->children;
    VEC_EACH (i, methods) {
        Type *special = instance->methods[i] ? NULL : default_method_type(methods.items[i]);
        if (!special) {
            continue;
        }
        DefaultUse *use = instance->default_uses[i] = NEW(DefaultUse);
        Implication *outer = checker->scope;
        Substitution arguments = class_arguments(head);
        Type *expected =
            skolemise(checker, type_substitute(method_type(methods.items[i]), arguments), false,
                      &use->dictionaries);
        Origin origin = {.pos = instance->pos,
                         .phrase = arena_format("the default for `%s`", methods.items[i]->name)};
        Type *found = instantiate(checker, type_substitute(special, arguments),
                                  (Use){.origin = origin, .evidence = &use->applied});
        unify(checker, instance->pos, expected, found);
        checker->scope = outer;
    }
}

// Wants what the fields need before the generated methods do, for a message in the user's terms.
static void check_stock_instance(Checker *checker, Instance *instance, Type *head, Origin origin) {
    int first = checker->wanted.count;
    TypeVec predicates = derive_field_constraints(checker, instance, head);
    VEC_EACH (i, predicates) {
        if (instance->rule->clause || predicates.items[i]->is_ground) {
            want(checker, predicates.items[i], origin);
        }
    }
    solve_wanted(checker, first);
    if (checker->wanted.count == first) {
        Block *body = derive_methods(instance->class_entity, instance->rule->data, instance->pos);
        check_methods(checker, instance, body, head);
    }
}

// Each borrowed method must have the representation of the one that it stands for. That cannot
// fail to be safe unless some type tells a newtype from what it wraps.
static void check_borrowed(Checker *checker, Instance *instance, Type *head, Type *lender,
                           Origin origin) {
    instance->representation = want(checker, lender, origin);
    if (!known.has_nominal_types || instance->module->is_library) {
        return;
    }
    VEC_EACH (i, instance->class_entity->children) {
        Type *type = method_type(instance->class_entity->children.items[i]);
        want(checker,
             type_poly_app(known.coercible, type_substitute(type, class_arguments(lender)),
                           type_substitute(type, class_arguments(head))),
             origin);
    }
}

void check_instance(Checker *checker, void *subject) {
    Instance *instance = subject;
    effort_begin(instance->pos);
    InstanceRule *rule = instance_rule(instance);
    int first = checker->wanted.count;
    rule->is_checked = true;
    instance->methods = NEW_ARRAY(Binding *, instance->class_entity->children.count);
    instance->default_uses = NEW_ARRAY(DefaultUse *, instance->class_entity->children.count);

    Substitution rigid =
        open_scope(checker, rule->vars, instance_context(instance), false, &instance->context);
    bind_meanings(meanings_substitute(rule->scope, rigid));
    Type *head = type_substitute(rule->head, rigid);
    Origin origin = {.pos = instance->pos, .phrase = "this instance"};
    if (rule->is_derived) {
        origin.phrase = "this derived instance";
    }
    TypeVec superclasses = predicate_superclasses(head);
    VEC_EACH (i, superclasses) {
        VEC_PUSH(instance->superclasses, want(checker, superclasses.items[i], origin));
    }
    if (rule->representation) {
        Type *lender = type_app(head->left, type_substitute(rule->representation, rigid));
        check_borrowed(checker, instance, head, lender, origin);
    } else {
        if (!rule->is_derived) {
            check_methods(checker, instance, rule->decl->body, head);
        } else if (rule->strategy == DERIVE_STOCK) {
            check_stock_instance(checker, instance, head, origin);
        }
        if (has_shallow_default(instance) && !instance->methods[0]) {
            check_methods(checker, instance,
                          derive_shallow_rnf(instance->class_entity, instance->pos), head);
        }
        check_default_uses(checker, instance, head);
    }
    solve_wanted(checker, first);
}
