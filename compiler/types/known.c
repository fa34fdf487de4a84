#include "compiler/types/known.h"

#include "compiler/base/arena.h"
#include "compiler/names/table.h"
#include "compiler/types/declared.h"

Known known;

static Entity *find(const char *module_name, Namespace space, const char *name) {
    Symbol wanted = symbol(module_name);
    VEC_EACH (i, known.program->modules) {
        const Module *module = known.program->modules.items[i];
        if (module->name == wanted && module->is_library) {
            return table_find(module->definitions, space, symbol(name));
        }
    }
    return NULL;
}

Entity *known_type(const char *module, const char *name) {
    return find(module, SPACE_TYPES, name);
}

Entity *known_value(const char *module, const char *name) {
    return find(module, SPACE_VALUES, name);
}

static Entity *required(Namespace space, const char *name) {
    Entity *entity = find("Kerr.Kind", space, name);
    if (!entity) {
        diag_error((Pos){0}, "Kerr's library does not define `%s`, which the compiler needs", name);
    }
    return entity;
}

static bool may_declare_nominal_types(const Module *module) {
    ExtensionSet set = module->ast->extensions;
    return !module->is_library &&
           (extension_on(set, EXT_TYPE_FAMILIES) || extension_on(set, EXT_GADTS) ||
            extension_on(set, EXT_ROLE_ANNOTATIONS) || extension_on(set, EXT_DERIVING_VIA));
}

void known_find(const Program *program) {
    known = (Known){.program = program};
    known.of_representation = type_con(required(SPACE_TYPES, "TYPE"));
    known.lifted_rep = type_con(required(SPACE_VALUES, "LiftedRep"));
    known.lifted = type_app(known.of_representation, known.lifted_rep);
    known.constraint = type_con(required(SPACE_TYPES, "Constraint"));
    known.runtime_rep = type_con(required(SPACE_TYPES, "RuntimeRep"));
    known.nat = type_con(required(SPACE_TYPES, "Nat"));
    known.symbol = type_con(required(SPACE_TYPES, "Symbol"));
    known.tuple_rep = required(SPACE_VALUES, "TupleRep");
    known.heterogeneous_equality = required(SPACE_TYPES, "~~");
    known.coercible = required(SPACE_TYPES, "Coercible");
    known.implicit = required(SPACE_TYPES, "IP");
    known.implicit_parameter = required(SPACE_VALUES, "implicitParameter");
    known.typeable = known_type("Kerr.Typeable", "Typeable");
    known.known_nat = known_type("Kerr.Typeable", "KnownNat");
    known.known_symbol = known_type("Kerr.Typeable", "KnownSymbol");
    known.type_error = known_type("Kerr.TypeLits", "TypeError");
    known.call_stack = known_type("Kerr.Stack", "CallStack");
    known.apply_operator = builtin_find_value("$");
    VEC_EACH (i, program->modules) {
        known.has_nominal_types |= may_declare_nominal_types(program->modules.items[i]);
    }
}

Entity *constraint_tuple(int size) {
    if (!known.constraint_tuples[size]) {
        const Entity *spelling = wired_tuple_type(size);
        Entity *tuple = entity_new(ENTITY_CLASS, spelling->name, (Pos){0});
        tuple->module = spelling->module;
        tuple->index = size;
        Declared *declared = declared_record(tuple);
        declared->progress = PROGRESS_DONE;
        for (int i = 0; i < size; i++) {
            VEC_PUSH(declared->vars, type_variable(TYPE_BOUND, NULL, known.constraint, 0));
        }
        declared->context = declared->vars;
        known.constraint_tuples[size] = tuple;
    }
    return known.constraint_tuples[size];
}

bool is_constraint_tuple(const Entity *entity) {
    return entity && entity->kind == ENTITY_CLASS && !entity->decl && entity != wired_equality();
}

bool is_equality_class(const Entity *entity) {
    return entity == wired_equality() || entity == known.heterogeneous_equality;
}

bool class_is_witnessed(const Entity *entity) {
    return entity == known.implicit || entity == known.typeable || entity == known.known_nat ||
           entity == known.known_symbol;
}

bool is_builtin_class(const Entity *entity) {
    return is_equality_class(entity) || entity == known.coercible || class_is_witnessed(entity) ||
           is_constraint_tuple(entity);
}

static Type *uniform_kind(Type *parameter, int count, Type *result) {
    for (int i = 0; i < count; i++) {
        result = type_function(parameter, result);
    }
    return result;
}

Type *undeclared_kind(const Entity *entity) {
    if (entity == wired_equality()) {
        Type *kind = type_variable(TYPE_BOUND, NULL, known.lifted, 0);
        return type_forall(types_of(kind, NULL), (TypeVec){0},
                           uniform_kind(kind, 2, known.constraint));
    }
    if (is_constraint_tuple(entity)) {
        return uniform_kind(known.constraint, entity->index, known.constraint);
    }
    // With all their arguments, (->) and unboxed tuples have rules of their own in type_kind.
    return uniform_kind(known.lifted, 2, known.lifted);
}
