#include "compiler/opt/instances.h"

#include "compiler/opt/facts.h"
#include "compiler/opt/terms.h"

// Note [Deep dictionaries]
// Polymorphic recursion builds ever deeper dictionaries, so past some depth they are left to run
// time. But a large type, such as a generic representation, has one deep dictionary that its
// methods only take apart. So what is limited is how often in a row one deep instance leads to a
// deeper one.
enum {
    SHALLOW_DEPTH = 7,
    MAX_DEEPENINGS = 2
};

// The instance whose code is being read. A local one counts only if it is the deeper.
static const Instance *reading;

Meaning *meaning_of(CoreVar *var) {
    return NOTE_OF(Meaning, var);
}

Instance *instance_new(CoreVar *origin, Core *value, InstanceVec *wanted) {
    Instance *instance = NEW(Instance);
    *instance = (Instance){.origin = origin, .rest = value, .wanted = wanted};
    const Source *source = origin->site ? origin->site->pos.source : NULL;
    instance->key = key_mix_text(key_mix_text(0, source ? source->path : NULL), origin->name);
    return instance;
}

const Instance *instance_enter(const Instance *instance) {
    const Instance *outer = reading;
    if (instance->origin->is_global || instance->depth > outer->depth) {
        reading = instance;
    }
    for (; instance->parent; instance = instance->parent) {
        *meaning_of(instance->param) = (Meaning){.instance = instance->dictionary};
    }
    return outer;
}

void instance_leave(const Instance *outer) {
    reading = outer;
}

typedef struct {
    CoreVar *var;
    Meaning meaning;
} Saved;

typedef struct {
    VEC(Saved) meanings;
    const Instance *outer;
} Visit;

static void save(Visit *saved, CoreVar *var) {
    VEC_PUSH(saved->meanings, ((Saved){var, *meaning_of(var)}));
}

// Looks at another instance's code in the middle of copying, so what it rebinds must be put back.
static Visit visit(const Instance *instance) {
    Visit saved = {0};
    for (const Instance *step = instance; step->parent; step = step->parent) {
        save(&saved, step->param);
    }
    saved.outer = instance_enter(instance);
    return saved;
}

static void leave(Visit saved) {
    instance_leave(saved.outer);
    while (saved.meanings.count) {
        Saved entry = VEC_POP(saved.meanings);
        *meaning_of(entry.var) = entry.meaning;
    }
}

static const Core *bind_dictionary_lets(const Core *expr, Visit *saved) {
    while (expr->kind == CORE_LET && !expr->is_recursive &&
           expr->binds.items[0].var->is_dictionary) {
        CoreBind bind = expr->binds.items[0];
        save(saved, bind.var);
        *meaning_of(bind.var) = (Meaning){.instance = instance_of(bind.value)};
        expr = expr->body;
    }
    return expr;
}

static const Core *skip_dictionary_lets(const Core *expr) {
    while (expr->kind == CORE_LET && !expr->is_recursive &&
           expr->binds.items[0].var->is_dictionary) {
        expr = expr->body;
    }
    return expr;
}

// Follows definitions that only name another instance.
static Instance *target_of(Instance *instance) {
    if (!instance->target) {
        instance->target = instance; // Ends a cycle of such definitions.
        Visit saved = visit(instance);
        Instance *named = instance_of(bind_dictionary_lets(instance->rest, &saved));
        leave(saved);
        instance->target = named ? target_of(named) : instance;
    }
    return instance->target;
}

// If the lambda is a method or superclass selector, the index of its field. Otherwise -1.
static int selected_field(const Core *lambda) {
    const Core *body = lambda->body;
    if (lambda->params.count != 1 || body->kind != CORE_CASE || body->alts.count != 1 ||
        !is_var(body->scrutinee, lambda->params.items[0])) {
        return -1;
    }
    const CoreAlt *alt = &body->alts.items[0];
    for (int i = 0; alt->kind == ALT_CON && alt->con->is_dictionary && i < alt->vars.count; i++) {
        if (is_var(alt->body, alt->vars.items[i])) {
            return i;
        }
    }
    return -1;
}

// Code that a GADT makes unreachable may select from a dictionary of another class.
static Instance *select_field(const Instance *dictionary, const Core *selector, int field) {
    const Core *value = skip_dictionary_lets(dictionary->rest);
    if (value->kind != CORE_CON || value->con != selector->body->alts.items[0].con) {
        return NULL;
    }
    Visit saved = visit(dictionary);
    const Core *con = bind_dictionary_lets(dictionary->rest, &saved);
    Instance *selected = instance_of(con->args.items[field]);
    leave(saved);
    return selected;
}

static int deepenings_for(const Instance *dictionary) {
    if (dictionary->depth <= SHALLOW_DEPTH) {
        return 0;
    }
    return reading->deepenings + (dictionary->depth >= reading->depth);
}

static Instance *bind_dictionary(Instance *function, Instance *dictionary) {
    const Core *lambda = function->rest;
    CoreVarVec later = core_vars(lambda->params.items + 1, lambda->params.count - 1);
    Core *rest = core_lambda(lambda->site, later, lambda->body);
    Instance *applied = instance_new(function->origin, rest, function->wanted);
    applied->key = key_mix(function->key, dictionary->key);
    applied->parent = function;
    applied->param = lambda->params.items[0];
    applied->dictionary = dictionary;
    applied->depth = dictionary->depth < function->depth ? function->depth : dictionary->depth + 1;
    int deepenings = deepenings_for(dictionary);
    applied->deepenings = deepenings > function->deepenings ? deepenings : function->deepenings;
    return applied;
}

static Instance *apply_once(Instance *function, const Core *arg) {
    function = target_of(function);
    const Core *lambda = function->rest;
    if (lambda->kind != CORE_LAMBDA) {
        return NULL;
    }
    int field = selected_field(lambda);
    Instance *named =
        field >= 0 || lambda->params.items[0]->is_dictionary ? instance_of(arg) : NULL;
    Instance *dictionary = named ? target_of(named) : NULL;
    if (!dictionary || !dictionary->origin->is_global ||
        deepenings_for(dictionary) > MAX_DEEPENINGS) {
        return NULL;
    }
    Instance *applied = map_get(&function->applications, dictionary);
    if (!applied) {
        applied = field >= 0 ? select_field(dictionary, lambda, field) : NULL;
        applied = applied ? applied : bind_dictionary(function, dictionary);
        map_put(&function->applications, dictionary, applied);
    }
    return applied;
}

Instance *instance_apply(Instance *instance, CoreVec args, int *used) {
    for (*used = 0; *used < args.count; ++*used) {
        Instance *applied = apply_once(instance, args.items[*used]);
        if (!applied) {
            break;
        }
        instance = applied;
    }
    return instance;
}

Instance *instance_of(const Core *expr) {
    if (expr->kind == CORE_VAR) {
        return meaning_of(expr->var)->instance;
    }
    Instance *function = expr->kind == CORE_APP ? instance_of(expr->function) : NULL;
    if (!function) {
        return NULL;
    }
    int used = 0;
    Instance *applied = instance_apply(function, expr->args, &used);
    return used == expr->args.count ? applied : NULL;
}

// The dictionary that `head` has in the place where the call has this parameter, or NULL.
static Instance *dictionary_for(const CoreVar *param, const Core *call, const Instance *head) {
    int position = -1;
    for (const Instance *step = head; step->parent; step = step->parent) {
        position++;
    }
    for (; head->parent; head = head->parent, position--) {
        if (position < call->args.count && is_var(call->args.items[position], param)) {
            return head->dictionary;
        }
    }
    return NULL;
}

Instance *instance_of_rule(Instance *rule, Instance *head) {
    CoreVarVec params = rule->rest->params;
    const Core *inner = skip_dictionary_lets(rule->rest->body);
    const Core *sides = inner->kind == CORE_LAMBDA ? skip_dictionary_lets(inner->body) : inner;
    const Core *call = sides->kind == CORE_CON ? sides->args.items[0] : sides;
    while (call->kind == CORE_APP && call->function->kind == CORE_APP) {
        call = call->function;
    }
    VEC_EACH (i, params) {
        Instance *dictionary =
            call->kind == CORE_APP ? dictionary_for(params.items[i], call, head) : NULL;
        if (!dictionary) {
            return NULL;
        }
        rule = bind_dictionary(rule, dictionary);
    }
    Visit saved = visit(rule);
    Instance *function = instance_of(call->function);
    int used = 0;
    bool fits = function && instance_apply(function, call->args, &used) == head;
    leave(saved);
    return fits ? rule : NULL;
}
