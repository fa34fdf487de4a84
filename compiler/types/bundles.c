// A pattern synonym may be exported as a child only of the type that it matches.
#include "compiler/names/synonyms.h"
#include "compiler/types/checker.h"

static void check_child(const Entity *type, const Name *child) {
    const Synonym *synonym = child->entity->synonym;
    effort_begin(child->pos);
    Type *matcher = entity_type(synonym->matcher->name.entity);
    const Entity *matched = matcher && type_head(matcher) == wired_function_type()
                                ? type_head(type_arguments(matcher).items[0])
                                : NULL;
    if (matched && matched != type && matched->kind != ENTITY_FAMILY) {
        diag_report(child->pos, "`%s` matches a `%s`, so it cannot be exported as a part of `%s`",
                    synonym->entity->name, matched->name, type->name);
    }
}

void check_bundles(Checker *checker, void *unused) {
    (void)unused;
    ItemVec exports = checker->module->ast->exports;
    VEC_EACH (i, exports) {
        VEC_EACH (j, exports.items[i].children) {
            const Name *child = &exports.items[i].children.items[j];
            if (child->entity && child->entity->synonym) {
                check_child(exports.items[i].name.entity, child);
            }
        }
    }
}
