/* Instances that lack methods: those that the class's MINIMAL pragma asks for, or else those with
 * no default. The pragma is read as it is judged. Each rule returns what is missing, or NULL. */
#include <string.h>

#include "compiler/base/arena.h"
#include "compiler/names/unused.h"
#include "compiler/syntax/bounds.h"
#include "compiler/syntax/scanner.h"

typedef struct Formula {
    const char *at;
    const InstanceDecl *instance;
    int depth;
} Formula;

static const char *missing_from_any(Formula *formula);

static bool defines(const InstanceDecl *instance, Symbol method) {
    VEC_EACH (i, instance->body->groups) {
        if (instance->body->groups.items[i]->bindings.items[0]->name.text == method) {
            return true;
        }
    }
    return false;
}

static bool accept(Formula *formula, char mark) {
    formula->at += strspn(formula->at, " \t\n");
    bool found = *formula->at == mark;
    formula->at += found;
    return found;
}

/* atom = name | "(" operator ")" | "(" any ")" */
static const char *missing_from_atom(Formula *formula) {
    bool in_brackets = accept(formula, '(');
    const char *missing = NULL;
    bool is_operator = in_brackets && char_at(formula->at).class == CLASS_SYMBOL;
    if (in_brackets && !is_operator && formula->depth++ < MAX_NESTING) {
        missing = missing_from_any(formula);
    } else {
        size_t length = strcspn(formula->at, is_operator ? ")" : " \t\n,|()");
        Symbol name = symbol_from_bytes(formula->at, length);
        formula->at += length;
        if (entity_child(formula->instance->class_name.entity, name) &&
            !defines(formula->instance, name)) {
            missing = arena_format("`%s`", name);
        }
    }
    if (in_brackets) {
        accept(formula, ')');
    }
    return missing;
}

static const char *both(const char *first, const char *second) {
    return first && second ? arena_format("%s and %s", first, second) : first ? first : second;
}

/* all = atom {"," atom} */
static const char *missing_from_all(Formula *formula) {
    const char *missing = missing_from_atom(formula);
    while (accept(formula, ',')) {
        missing = both(missing, missing_from_atom(formula));
    }
    return missing;
}

/* any = all {"|" all} */
static const char *missing_from_any(Formula *formula) {
    const char *missing = missing_from_all(formula);
    bool has_choice = false;
    while (accept(formula, '|')) {
        const char *other = missing_from_all(formula);
        missing = missing && other ? arena_format("%s, or else %s", missing, other) : NULL;
        has_choice = true;
    }
    return missing && has_choice && formula->depth > 0 ? arena_format("(%s)", missing) : missing;
}

void warn_of_missing_methods(const InstanceDecl *instance, Pos pos) {
    const Entity *class_entity = instance->class_name.entity;
    const char *minimal = class_entity->decl ? class_entity->decl->class_decl->minimal : NULL;
    const char *missing = minimal ? missing_from_any(&(Formula){minimal, instance, 0}) : NULL;
    for (int i = 0; !minimal && i < class_entity->children.count; i++) {
        const Entity *method = class_entity->children.items[i];
        if (!method->binding && method->name[0] != '_' && !defines(instance, method->name)) {
            missing = both(missing, arena_format("`%s`", method->name));
        }
    }
    if (missing) {
        diag_warning(WARN_MISSING_METHODS, pos, "this instance of `%s` needs a definition of %s",
                     class_entity->name, missing);
    }
}
