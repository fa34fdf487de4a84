/* The C half of own_c.hs. */
#pragma once

#include <stdint.h>

#define OWN_LIMIT (-7)
#define OWN_TWICE(x) ((x)*2)

/* A macro with the name of a variable in generated code. */
#define sp 1

static inline float own_half(float x) {
    return x / 2;
}
