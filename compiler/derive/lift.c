/* Lift, of Template Haskell. */
#include "compiler/base/arena.h"
#include "compiler/derive/classes.h"

/* lift (C a b) = liftConstructor "M.C" [lift a, lift b] */
void derive_lift(const Deriver *d) {
    VEC_EACH (i, d->type->children) {
        Entity *constructor = d->type->children.items[i];
        Unpacked unpacked = build_unpacked(d, constructor);
        ExprVec fields = {0};
        VEC_EACH (j, unpacked.fields) {
            VEC_PUSH(fields, build_call(d, "lift", build_field(d, &unpacked, j), NULL));
        }
        Expr *name =
            build_string(d, arena_format("%s.%s", constructor->module->name, constructor->name));
        build_equation(d, "lift", build_pats(unpacked.pat, NULL),
                       build_call(d, "liftConstructor", name, build_list(d, fields), NULL));
    }
    if (d->type->children.count == 0) {
        Entity *value = build_local(d);
        build_equation(d, "lift", build_pats(build_binder(d, value), NULL),
                       build_case(d, build_use(d, value), (ClauseVec){0}));
    }
}
