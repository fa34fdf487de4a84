// The stack of output frames, and the facts that hold under them. See Note [The simplifier].
#include "compiler/opt/simplifier.h"
#include "compiler/opt/terms.h"

enum {
    CANNOT_SPECULATE = 1000
};

Mark frames_mark(const Simplifier *s) {
    return (Mark){s->frames.count, s->assumptions.count};
}

static long cost_below(const Simplifier *s, int count) {
    return count ? s->frames.items[count - 1].cost : 0;
}

static long speculation_cost(const Core *node) {
    if (node->kind == CORE_LET) {
        return node->binds.items[0].var->is_join ? CANNOT_SPECULATE : 0;
    }
    const CoreAlt *alt = &node->alts.items[0];
    bool reads_fields = node->scrutinee->kind == CORE_VAR && node->scrutinee->var->is_evaluated &&
                        alt->kind == ALT_CON && is_product(alt->con);
    bool computes = alt->kind != ALT_INT && is_speculable(node->scrutinee);
    return reads_fields || computes ? 1 : CANNOT_SPECULATE;
}

void frames_push(Simplifier *s, Core *node) {
    long cost = cost_below(s, s->frames.count) + speculation_cost(node);
    VEC_PUSH(s->frames, ((Frame){node, cost}));
}

long frames_cost(const Simplifier *s, Mark mark) {
    return cost_below(s, s->frames.count) - cost_below(s, mark.frames);
}

Core *frames_wrap(Simplifier *s, Mark mark, Core *body) {
    while (s->frames.count > mark.frames) {
        Core *node = VEC_POP(s->frames).node;
        if (node->kind == CORE_LET) {
            node->body = body;
        } else {
            node->alts.items[0].body = body;
        }
        body = node;
    }
    while (s->assumptions.count > mark.assumptions) {
        Assumption assumption = VEC_POP(s->assumptions);
        *assumption.slot = assumption.old;
    }
    return body;
}

void frames_take_lets(Simplifier *s, Mark mark, CoreBindVec *binds) {
    for (int i = mark.frames; i < s->frames.count; i++) {
        const Core *let = s->frames.items[i].node;
        VEC_EACH (k, let->binds) {
            VEC_PUSH(*binds, let->binds.items[k]);
        }
    }
    s->frames.count = mark.frames;
}

void assume(Simplifier *s, Core **slot, Core *fact) {
    VEC_PUSH(s->assumptions, ((Assumption){slot, *slot}));
    *slot = fact;
}
