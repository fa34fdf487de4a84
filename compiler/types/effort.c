#include "compiler/types/effort.h"

#include "compiler/base/diag.h"

enum {
    MAX_STEPS = 1000000
};

static Pos current_pos;
static int steps;

void effort_begin(Pos pos) {
    current_pos = pos;
    steps = 0;
}

void effort_step(void) {
    if (++steps > MAX_STEPS) {
        steps = 0;
        diag_error(current_pos, "a type here is too large: checking it takes over %d steps",
                   MAX_STEPS);
    }
}

Pos effort_position(void) {
    return current_pos;
}
