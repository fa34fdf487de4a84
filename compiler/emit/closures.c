// Translates bindings: closure conversion, lambda lifting and static objects.
//
// A group of local functions takes the first of these forms that fits:
// - Static, if it uses no local variable from outside.
// - Lifted, with its free variables as extra parameters, if it needs no closure and that pays.
// - Closures, which the functions receive as their first parameter.
// A thunk with no free variables is still allocated, because a CAF would keep its value alive.
#include "compiler/emit/lower.h"

#include "compiler/base/arena.h"

enum {
    MAX_LIFTED_PARAMS = 10
};

static const Site *binding_site(CoreBind bind) {
    return bind.var->site ? bind.var->site : bind.value->site;
}

static void add_unique(LocalVec *locals, Local *local, int stamp) {
    if (local->stamp != stamp)
        VEC_PUSH(*locals, local);
    local->stamp = stamp;
}

// Adds the Locals that a right-hand side needs. A variable that has no atom yet adds none.
static void add_free_locals(LocalVec *locals, const CoreVar *var, int stamp) {
    CoreVarVec free = usage_of(var)->free;
    VEC_EACH (i, free) {
        const Usage *usage = usage_of(free.items[i]);
        if (free.items[i] == var)
            continue;
        if (usage->atom.kind == ATOM_LOCAL)
            add_unique(locals, usage->atom.local, stamp);
        for (int j = 0; usage->function && j < usage->function->lifted.count; j++)
            add_unique(locals, usage->function->lifted.items[j], stamp);
    }
}

// Functions

// Whether an unknown call, which passes a pointer for each parameter, can use the known entry.
static bool has_plain_params(CoreVarVec params) {
    int count = params.count;
    while (count > 0 && params.items[count - 1]->rep == REP_VOID)
        count--;
    for (int i = 0; i < count; i++) {
        if (!rep_is_pointer(params.items[i]->rep))
            return false;
    }
    return true;
}

static Function *declare_function(Lowering *lowering, CoreBind bind) {
    Function *function = NEW(Function);
    function->proc = stg_new_proc(lowering->program, bind.var->name, binding_site(bind));
    function->params = bind.value->params;
    usage_of(bind.var)->function = function;
    return function;
}

// An entry for unknown calls, which unboxes the arguments and calls the known entry.
static Proc *make_unknown_entry(Lowering *lowering, const CoreVar *var) {
    CoreVarVec params = usage_of(var)->function->params;
    Proc *proc = stg_new_proc(lowering->program, var->name, var->site);
    Block *outer = lowering->block;
    lowering->block = proc->entry;
    proc->self = stg_new_local(REP_LAZY);
    VEC_PUSH(proc->entry->params, proc->self);
    AtomVec args = {0};
    VEC_EACH (i, params) {
        Rep rep = params.items[i]->rep;
        Local *arg = stg_new_local(REP_LAZY);
        VEC_PUSH(proc->entry->params, arg);
        if (rep == REP_INT || rep == REP_DOUBLE)
            arg = add_load(lowering, stg_new_local(rep), local_atom(arg), TAG_VALUE, 0);
        VEC_PUSH(args, local_atom(arg));
    }
    call_function(lowering, var, local_atom(proc->self), args, (Exit){0});
    lowering->block = outer;
    return proc;
}

static Info *function_info(Lowering *lowering, const CoreVar *var) {
    const Usage *usage = usage_of(var);
    const Function *function = usage->function;
    Info info = {.kind = INFO_FUNCTION, .name = var->name, .index = usage->arity};
    bool is_plain = function->takes_self && has_plain_params(function->params);
    // The code of a closure that never escapes is not run, but it names the CAFs that are needed.
    info.code = is_plain || !usage->escapes ? function->proc : make_unknown_entry(lowering, var);
    return stg_new_info(lowering->program, info);
}

static void declare_static_function(Lowering *lowering, CoreBind bind) {
    Usage *usage = usage_of(bind.var);
    Function *function = declare_function(lowering, bind);
    if (!usage->escapes)
        return;
    function->takes_self = !usage->is_called && has_plain_params(function->params);
    Info *info = function_info(lowering, bind.var);
    usage->atom = static_atom(stg_new_static(lowering->program, info));
}

// Code

// Fills a Proc whose parameters are set. Its entry block does nothing but load, since a thunk's
// payload is lost at the first safe point.
static void lower_body(Lowering *lowering, Proc *proc, LocalVec captures, const Core *body) {
    Block *outer = lowering->block;
    lowering->block = proc->entry;
    int tag = proc->is_thunk ? 0 : TAG_VALUE;
    VEC_EACH (i, captures) {
        add_load(lowering, captures.items[i], local_atom(proc->self), tag, i);
    }
    lowering->block = stg_new_block(proc->entry->site);
    proc->entry->exit = (Exit){.kind = EXIT_GOTO, .next = lowering->block};
    lower_expr(lowering, body, NULL);
    lowering->block = outer;
}

static Local *self_local(const CoreVar *var) {
    Atom atom = usage_of(var)->atom;
    return atom.kind == ATOM_LOCAL ? atom.local : stg_new_local(REP_LAZY);
}

static void lower_function(Lowering *lowering, CoreBind bind, LocalVec captures) {
    const Function *function = usage_of(bind.var)->function;
    Proc *proc = function->proc;
    LocalVec params = {0};
    if (function->takes_self) {
        proc->self = self_local(bind.var);
        VEC_PUSH(params, proc->self);
    }
    LocalVec own = bind_locals(function->params);
    VEC_EACH (i, own) {
        VEC_PUSH(params, own.items[i]);
    }
    VEC_EACH (i, function->lifted) {
        VEC_PUSH(params, function->lifted.items[i]);
    }
    proc->entry->params = pointers_first(params);
    lower_body(lowering, proc, captures, bind.value->body);
}

static Proc *lower_thunk(Lowering *lowering, CoreBind bind, LocalVec captures) {
    Proc *proc = stg_new_proc(lowering->program, bind.var->name, binding_site(bind));
    proc->is_thunk = true;
    proc->self = self_local(bind.var);
    VEC_PUSH(proc->entry->params, proc->self);
    lower_body(lowering, proc, captures, bind.value);
    return proc;
}

static Info *thunk_info(Lowering *lowering, CoreBind bind) {
    Info info = {.kind = INFO_THUNK, .name = bind.var->name, .site = binding_site(bind)};
    return stg_new_info(lowering->program, info);
}

// For `case record of Only ... x ... -> x`, the pointer field that x is. Otherwise -1.
static int selected_field(Lowering *lowering, const Core *expr, LocalVec free) {
    if (expr->kind != CORE_CASE || expr->scrutinee->kind != CORE_VAR || expr->alts.count != 1)
        return -1;
    const CoreAlt *alt = &expr->alts.items[0];
    if (alt->kind != ALT_CON || alt->con->data->cons.count != 1 || alt->body->kind != CORE_VAR)
        return -1;
    VEC_EACH (i, alt->vars) {
        if (alt->vars.items[i] == alt->body->var && free.count == 1)
            return layout_of(lowering, alt->con)->slots[i];
    }
    return -1;
}

// Selectors of the same field share their code, so it assumes nothing and its frame has no site.
static Proc *selector_code(Lowering *lowering, int field) {
    Symbol name = symbol(arena_format("select %d", field));
    Proc *proc = map_get(&lowering->selectors, name);
    if (proc)
        return proc;
    Owner *owner = stg_change_owner(lowering->program, key_mix_text(0, name), NULL);
    proc = stg_new_proc(lowering->program, name, NULL);
    lowering->program->owner = owner;
    map_put(&lowering->selectors, name, proc);
    proc->is_thunk = true;
    proc->self = stg_new_local(REP_LAZY);
    VEC_PUSH(proc->entry->params, proc->self);

    Block *outer = lowering->block;
    lowering->block = proc->entry;
    Local *record = add_load(lowering, stg_new_local(REP_LAZY), local_atom(proc->self), 0, 0);
    lowering->block = stg_new_block(NULL);
    proc->entry->exit = (Exit){.kind = EXIT_EVAL, .next = lowering->block};
    VEC_PUSH(proc->entry->exit.args, local_atom(record));
    Local *value =
        add_load(lowering, stg_new_local(REP_LAZY), local_atom(record), TAG_VALUE, field);
    lowering->block->exit.kind = EXIT_ENTER;
    VEC_PUSH(lowering->block->exit.args, local_atom(value));
    lowering->block = outer;
    return proc;
}

// Objects

static Object lower_closure(Lowering *lowering, CoreBind bind) {
    Local *target = usage_of(bind.var)->atom.local;
    LocalVec free = {0};
    add_free_locals(&free, bind.var, stg_new_stamp(lowering->program));
    LocalVec captures = pointers_first(free);
    Info *info;
    if (bind.value->kind == CORE_LAMBDA) {
        info = function_info(lowering, bind.var);
        lower_function(lowering, bind, captures);
    } else {
        info = thunk_info(lowering, bind);
        int field = selected_field(lowering, bind.value, free);
        if (field >= 0) {
            info->kind = INFO_SELECTOR;
            info->index = field;
        }
        info->code =
            field >= 0 ? selector_code(lowering, field) : lower_thunk(lowering, bind, captures);
    }
    info->pointers = count_pointers(captures);
    info->others = captures.count - info->pointers;
    return (Object){target, info, atoms_of_locals(captures)};
}

static void allocate_group(Lowering *lowering, const Core *let) {
    VEC_EACH (i, let->binds) {
        CoreBind bind = let->binds.items[i];
        bool is_function = bind.value->kind == CORE_LAMBDA;
        bind_local(bind.var).local->is_tagged = is_function || bind.value->kind == CORE_CON;
        if (is_function)
            declare_function(lowering, bind)->takes_self = true;
    }
    ObjectVec objects = {0};
    VEC_EACH (i, let->binds) {
        CoreBind bind = let->binds.items[i];
        if (bind.value->kind != CORE_CON) {
            VEC_PUSH(objects, lower_closure(lowering, bind));
            continue;
        }
        Object object = {usage_of(bind.var)->atom.local, layout_of(lowering, bind.value->con)->info,
                         constructor_atoms(lowering, bind.value)};
        VEC_PUSH(objects, object);
    }
    add_allocation(lowering, objects, binding_site(let->binds.items[0]));
}

// Groups of functions

static bool are_functions(CoreBindVec binds) {
    VEC_EACH (i, binds) {
        if (binds.items[i].value->kind != CORE_LAMBDA)
            return false;
    }
    return true;
}

// Lifting saves a closure, but whatever captured the function must capture its free variables.
static bool lifting_pays(CoreBindVec binds, LocalVec free) {
    VEC_EACH (i, binds) {
        const Usage *usage = usage_of(binds.items[i].var);
        if (usage->escapes || (usage->is_captured && free.count > 1))
            return false;
        if (usage->arity + free.count > MAX_LIFTED_PARAMS)
            return false;
    }
    return true;
}

// Lowers a group of functions without closures, if it can be.
static bool lift_group(Lowering *lowering, CoreBindVec binds) {
    LocalVec free = {0};
    int stamp = stg_new_stamp(lowering->program);
    VEC_EACH (i, binds) {
        add_free_locals(&free, binds.items[i].var, stamp);
    }
    if (free.count > 0 && !lifting_pays(binds, free))
        return false;
    VEC_EACH (i, binds) {
        declare_static_function(lowering, binds.items[i]);
        usage_of(binds.items[i].var)->function->lifted = free;
    }
    VEC_EACH (i, binds) {
        lower_function(lowering, binds.items[i], (LocalVec){0});
    }
    return true;
}

void lower_bindings(Lowering *lowering, const Core *let) {
    CoreBind first = let->binds.items[0];
    if (!let->is_recursive && first.value->kind == CORE_CON) {
        Info *info = layout_of(lowering, first.value->con)->info;
        AtomVec fields = constructor_atoms(lowering, first.value);
        usage_of(first.var)->atom = build_value(lowering, info, fields, first.value->site);
    } else if (!are_functions(let->binds) || !lift_group(lowering, let->binds)) {
        allocate_group(lowering, let);
    }
}

// Globals

static void declare_global(Lowering *lowering, CoreBind bind) {
    if (bind.value->kind == CORE_LAMBDA) {
        declare_static_function(lowering, bind);
        return;
    }
    Info *info = bind.value->kind == CORE_CON ? layout_of(lowering, bind.value->con)->info
                                              : thunk_info(lowering, bind);
    usage_of(bind.var)->atom = static_atom(stg_new_static(lowering->program, info));
}

static void define_global(Lowering *lowering, CoreBind bind) {
    Atom atom = usage_of(bind.var)->atom;
    if (bind.value->kind == CORE_LAMBDA)
        lower_function(lowering, bind, (LocalVec){0});
    else if (bind.value->kind == CORE_CON)
        atom.object->fields = constructor_atoms(lowering, bind.value);
    else
        atom.object->info->code = lower_thunk(lowering, bind, (LocalVec){0});
}

void lower_globals(Lowering *lowering, CoreVarVec globals) {
    Owner **owners = NEW_ARRAY(Owner *, globals.count);
    VEC_EACH (i, globals) {
        CoreVar *global = globals.items[i];
        stg_change_owner(lowering->program, global->key, global->site);
        owners[i] = lowering->program->owner;
        declare_global(lowering, (CoreBind){global, global->value});
    }
    VEC_EACH (i, globals) {
        lowering->program->owner = owners[i];
        define_global(lowering, (CoreBind){globals.items[i], globals.items[i]->value});
    }
}
