// Checks the bodies of instances and the default methods of classes.
#include "compiler/derive/derive.h"
#include "compiler/types/checker.h"

void check_default_method(Checker *checker, Binding *binding) {
    Entity *method = binding->name.entity;
    const Scheme *scheme = entity_type(method)->scheme;
    Scope outer = checker->scope;
    DictionaryVec self = {0};
    Substitution rigid = open_scope(checker, scheme->vars, scheme->context, true, &self);
    typed_binding(binding)->self = self.items[0];
    check_function(checker, binding, type_substitute(scheme->body, rigid), true);
    checker->scope = outer;
}

// The signature must be at least as general as the class demands. Its variables then name the
// types that they meet, and the method keeps the dictionaries that the class gives it.
static void check_signed_method(Checker *checker, Binding *binding, Type *demanded) {
    Pos pos = binding->signature->pos;
    Scope outer = checker->scope;
    Type *expected = skolemise(checker, demanded, false, &typed_binding(binding)->dictionaries);
    Type *written = convert_signature(binding->signature);
    while (written->tag == TYPE_FORALL) {
        const Scheme *scheme = written->scheme;
        Substitution unknowns = substitution_new(scheme->vars);
        VEC_EACH (i, scheme->vars) {
            Entity *variable = scheme->vars.items[i]->written;
            unknowns.values[i] = type_variable(TYPE_UNKNOWN, variable, checker->scope.level);
            typed_entity(variable)->type = unknowns.values[i];
        }
        VEC_EACH (i, scheme->context) {
            want(checker, type_substitute(scheme->context.items[i], unknowns),
                 (Origin){.pos = pos, .phrase = "this signature"});
        }
        written = type_substitute(scheme->body, unknowns);
    }
    unify(pos, expected, written);
    check_function(checker, binding, expected, false);
    checker->scope = outer;
}

static void check_methods(Checker *checker, Instance *instance, const Block *body, Type *head) {
    Substitution arguments = {declared_class(instance->class_entity)->vars,
                              type_arguments(head).items};
    VEC_EACH (i, body->groups) {
        Binding *binding = body->groups.items[i]->bindings.items[0];
        Entity *method = binding->name.entity;
        Type *type = type_substitute(method_type(method), arguments);
        instance->methods[method->index] = binding;
        if (binding->signature) {
            check_signed_method(checker, binding, type);
        } else {
            check_function(checker, binding, type, false);
        }
    }
}

// Wants what the fields need before the generated methods do, for a message in the user's terms.
static void check_stock_instance(Checker *checker, Instance *instance, Type *head, Origin origin) {
    Entity *data = instance->rule->data;
    TypeVec types = derive_field_types(instance);
    VEC_EACH (i, types) {
        if (types.items[i]->is_ground) {
            want(checker, type_app(head->left, types.items[i]), origin);
        }
    }
    check_methods(checker, instance, derive_methods(instance->class_entity, data, instance->pos),
                  head);
}

void check_instance(Instance *instance) {
    effort_begin(instance->pos);
    InstanceRule *rule = instance_rule(instance);
    Checker *checker = rule->checker;
    Scope outer = checker->scope;
    int first = checker->wanted.count;
    rule->is_checked = true;
    instance->methods = NEW_ARRAY(Binding *, instance->class_entity->children.count);

    Substitution rigid = open_scope(checker, rule->vars, instance_context(instance), !rule->data,
                                    &instance->context);
    Type *head = type_substitute(rule->head, rigid);
    Origin origin = {instance->pos, NULL, rule->data ? "this derived instance" : "this instance"};
    TypeVec superclasses = predicate_superclasses(head);
    VEC_EACH (i, superclasses) {
        VEC_PUSH(instance->superclasses, want(checker, superclasses.items[i], origin));
    }
    if (!rule->data) {
        check_methods(checker, instance, rule->decl->body, head);
    } else if (rule->strategy == DERIVE_STOCK) {
        check_stock_instance(checker, instance, head, origin);
    } else if (rule->strategy == DERIVE_NEWTYPE) {
        instance->representation =
            want(checker, type_substitute(derive_representation(rule), rigid), origin);
    }
    solve_wanted(checker, first);
    checker->scope = outer;
}
