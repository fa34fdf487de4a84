// The equations of families. Those of an open family are filed by the constructor of their first
// argument, and each is elaborated only when a search gets that far.
#include "compiler/names/resolve.h"
#include "compiler/types/checker.h"

// Registering

static Equation *add_equation(Module *module, Entity *family, Pos pos, const Entity *constructor) {
    Equation *equation = NEW(Equation);
    *equation = (Equation){.family = family, .module = module, .pos = pos};
    equation->serial = declared_record(family)->index.all.count;
    index_add(&declared_record(family)->index, constructor, equation);
    VEC_PUSH(module_record(module)->equations, equation);
    return equation;
}

// Synonyms hide their constructors, and a tuple may be one of constraints.
static const Entity *first_constructor(const AstType *left) {
    AstTypeVec args = {0};
    applied_name(left, &args);
    const Entity *con = args.count > 0 ? written_constructor(args.items[0]) : NULL;
    bool is_plain = con && (con->kind == ENTITY_CONSTRUCTOR || con->kind == ENTITY_DATA);
    return is_plain && wired_tuple_size(con) < 0 ? con : NULL;
}

static Equation *register_written(Module *module, const Decl *decl) {
    const AstType *left =
        decl->kind == DECL_DATA ? decl->data->instance_head : decl->equation->left;
    Equation *equation =
        add_equation(module, written_constructor(left), decl->pos, first_constructor(left));
    if (decl->kind == DECL_DATA) {
        equation->data = decl->data->name.entity;
        declared_record(equation->data)->equation = equation;
    } else {
        equation->written = decl->equation;
    }
    return equation;
}

void register_equations(Module *module, Decl *decl) {
    if (decl->kind == DECL_EQUATION || (decl->kind == DECL_DATA && decl->data->instance_head)) {
        register_written(module, decl);
    }
    for (int i = 0; decl->kind == DECL_FAMILY && i < decl->family->equations.count; i++) {
        const FamilyEquation *written = decl->family->equations.items[i];
        add_equation(module, decl->family->name.entity, written->pos, NULL)->written = written;
    }
}

static bool starts_with_last_parameter(const Entity *family) {
    TypeBinderVec ours = family->decl->family->params;
    TypeBinderVec theirs = family->parent->decl->class_decl->params;
    return ours.count > 0 && theirs.count > 0 &&
           ours.items[0].name.entity == VEC_LAST(theirs).name.entity;
}

void register_associated(Instance *instance) {
    const InstanceRule *rule = instance->rule;
    Map defined = {0};
    for (int i = 0; rule->decl && i < rule->decl->associated.count; i++) {
        Equation *equation = register_written(instance->module, rule->decl->associated.items[i]);
        equation->instance = instance;
        map_put(&defined, equation->family, equation);
    }
    VEC_EACH (i, instance->class_entity->associated) {
        Entity *family = instance->class_entity->associated.items[i];
        const FamilyDecl *decl = family->decl->family;
        if (!map_get(&defined, family) && !decl->is_data &&
            (decl->default_equation || rule->is_derived)) {
            const Entity *con = starts_with_last_parameter(family) ? instance->type_entity : NULL;
            add_equation(instance->module, family, instance->pos, con)->instance = instance;
        }
    }
}

EntryVec family_equations(Entity *family, TypeVec args) {
    const Declared *declared = declared_record(family);
    if (args.count <= declared->hidden) {
        return declared->index.all;
    }
    const Entity *con = type_head(args.items[declared->hidden]);
    return con ? index_find(&declared->index, con) : declared->index.general;
}

bool is_injective_at(Entity *family, int position) {
    const Declared *declared = declared_header(family);
    NameVec names = family->decl->family->injective;
    VEC_EACH (i, declared->scope) {
        VEC_EACH (j, names) {
            Meaning meaning = declared->scope.items[i];
            if (meaning.variable == names.items[j].entity &&
                type_mentions(meaning.type, declared->vars.items[position])) {
                return true;
            }
        }
    }
    return false;
}

// Elaborating

// The family's parameters as an instance has them. Those that its class lacks are NULL.
static Substitution class_arguments(const Equation *equation) {
    Substitution found = substitution_new(declared_header(equation->family)->vars);
    TypeVec params = declared_header(equation->instance->class_entity)->vars;
    TypeVec args = type_all_arguments(instance_rule(equation->instance)->head);
    VEC_EACH (i, found.vars) {
        int position = types_find(params, found.vars.items[i]);
        found.values[i] = position >= 0 ? args.items[position] : NULL;
    }
    return found;
}

static void agree_with_instance(Checker *checker, const Equation *equation, Type *left) {
    Substitution shared = class_arguments(equation);
    TypeVec args = type_all_arguments(left);
    for (int i = 0; i < shared.vars.count && i < args.count; i++) {
        if (shared.values[i]) {
            want_equal(checker, (Mismatch){equation->pos, shared.values[i], args.items[i],
                                           .headline = "an associated type must repeat the "
                                                       "arguments of its instance"});
        }
    }
}

static Type *elaborate_left(Checker *checker, AstType *left, Type *kind) {
    checker->wildcards = WILDCARDS_ALLOWED;
    Type *type = elaborate(checker, left, kind);
    checker->wildcards = WILDCARDS_FORBIDDEN;
    return type;
}

void infer_from_equation(Checker *checker, const FamilyEquation *equation) {
    TypeVec vars = {0};
    elaborate_binders(checker, equation->implicit, TYPE_UNKNOWN, &vars);
    elaborate_binders(checker, equation->binders, TYPE_UNKNOWN, &vars);
    Type *kind = fresh_type(checker);
    elaborate_left(checker, equation->left, kind);
    elaborate(checker, equation->right, kind);
}

// The variables of an equation are those of its left side, once its unknowns are settled.
static void set_sides(const Checker *checker, Equation *equation, Type *left, Type *right) {
    TypeVec made = {0};
    close_unknowns(checker, types_of(left, NULL), &made);
    type_free_variables(left, &equation->vars);
    VEC_EACH (i, equation->vars) {
        equation->vars.items[i]->kind = type_settle(equation->vars.items[i]->kind);
    }
    if (right) {
        close_unknowns(checker, types_of(right, NULL), &made);
        equation->right = type_settle(right);
    }
    equation->left = type_settle(left);
}

static void elaborate_written(Checker *checker, Equation *equation) {
    const FamilyEquation *written = equation->written;
    TypeVec vars = {0};
    elaborate_binders(checker, written->implicit, TYPE_BOUND, &vars);
    elaborate_binders(checker, written->binders, TYPE_BOUND, &vars);
    Type *kind = fresh_type(checker);
    Type *left = elaborate_left(checker, written->left, kind);
    if (left->tag != TYPE_FAMILY) {
        diag_error(written->pos, "an equation must give `%s` just the parameters that it declares",
                   equation->family->name);
    }
    if (equation->instance) {
        agree_with_instance(checker, equation, left);
    }
    Type *right = elaborate(checker, written->right, kind);
    solve_kinds(checker);
    set_sides(checker, equation, left, right);
    VEC_EACH (i, vars) {
        if (!type_mentions(left, vars.items[i])) {
            diag_error(vars.items[i]->written->pos,
                       "`%s` is not bound by the left of this equation",
                       vars.items[i]->written->name);
        }
    }
}

static void elaborate_data(Checker *checker, Equation *equation) {
    const DataDecl *decl = equation->data->decl->data;
    Declared *declared = declared_record(equation->data);
    TypeVec vars = {0};
    elaborate_binders(checker, decl->implicit, TYPE_BOUND, &vars);
    elaborate_binders(checker, decl->params, TYPE_BOUND, &vars);
    Type *kind = decl->kind ? elaborate(checker, decl->kind, known.lifted) : fresh_type(checker);
    Type *left = elaborate_left(checker, decl->instance_head, kind);
    if (equation->instance) {
        agree_with_instance(checker, equation, left);
        declared->scope = instance_rule(equation->instance)->scope;
        declared->scope.capacity = 0;
    }
    record_meanings(decl->implicit, &declared->scope);
    record_meanings(decl->params, &declared->scope);
    for (Type *parameter; type_split_function(kind, &parameter, &kind);) {
        left = type_app(left, type_variable(TYPE_BOUND, NULL, parameter, 0));
    }
    want_equal(checker,
               (Mismatch){equation->pos, known.lifted, kind, .written = decl->instance_head});
    if (decl->constructors.count > 0 && !decl->constructors.items[0]->result) {
        infer_from_constructors(checker, decl);
    }
    solve_kinds(checker);
    set_sides(checker, equation, left, NULL);
    declared->vars = equation->vars;
    declared->head = equation->left;
    declared->result_kind = known.lifted;
    declared->kind_progress = PROGRESS_DONE;
}

const Equation *default_equation(Entity *family) {
    Declared *declared = declared_record(family);
    const FamilyEquation *written = family->decl->family->default_equation;
    if (!declared->equation && written) {
        declared->equation = NEW(Equation);
        *declared->equation = (Equation){family, family->module, written->pos, .written = written};
    }
    return written ? family_equation(declared->equation) : NULL;
}

// What an associated type is in an instance that does not say; or NULL.
static Type *unwritten_right(Checker *checker, const Equation *equation, Type *left) {
    const InstanceRule *rule = instance_rule(equation->instance);
    if (rule->is_derived && rule->strategy == DERIVE_STOCK) {
        return derive_stock_equation(checker, equation->instance, equation->family,
                                     type_kind(left));
    }
    if (rule->representation) {
        TypeVec params = declared_header(equation->family)->vars;
        TypeVec args = types_joined(left->args, (TypeVec){0});
        int position =
            types_find(params, VEC_LAST(declared_header(equation->family->parent)->vars));
        if (position < 0) {
            diag_error(equation->pos, "cannot derive `%s`: `%s` lacks the class's last parameter",
                       equation->family->parent->name, equation->family->name);
        }
        args.items[position] = rule->representation;
        return type_named(TYPE_FAMILY, equation->family, args);
    }
    const Equation *fallback = default_equation(equation->family);
    Substitution found = substitution_new(fallback ? fallback->vars : (TypeVec){0});
    bool applies = fallback && types_match(fallback->left->args, left->args, found);
    return applies ? type_substitute(fallback->right, found) : NULL;
}

static void elaborate_unwritten(Checker *checker, Equation *equation) {
    Substitution arguments = class_arguments(equation);
    VEC_EACH (i, arguments.vars) {
        if (!arguments.values[i]) {
            substitution_rename(arguments, i, TYPE_BOUND, 0);
        }
    }
    Type *left = type_substitute(declared_header(equation->family)->head, arguments);
    Type *right = unwritten_right(checker, equation, left);
    solve_kinds(checker);
    if (right) {
        set_sides(checker, equation, left, right);
    }
}

static void elaborate_equation(void *context) {
    Equation *equation = context;
    Checker checker = declaration_checker(equation->module);
    declared_header(equation->family);
    MeaningVec saved = bind_meanings(equation->instance ? instance_rule(equation->instance)->scope
                                                        : (MeaningVec){0});
    if (equation->data) {
        elaborate_data(&checker, equation);
    } else if (equation->written) {
        elaborate_written(&checker, equation);
    } else {
        elaborate_unwritten(&checker, equation);
    }
    bind_meanings(saved);
}

const Equation *family_equation(Equation *equation) {
    work_out(&equation->progress, elaborate_equation, equation);
    return equation;
}

void declare_data_instance(Entity *data) {
    Equation *equation = declared_record(data)->equation;
    if (!equation) {
        diag_abandon(); // Its instance was dropped, for a mistake.
    }
    family_equation(equation);
}
