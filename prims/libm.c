/* The inexact functions of libm, out of the C compiler's sight; see Note [The same bits]. */
#include <math.h>

#include "kerr/prims/reals.h"

#define DEFINE_BOTH_WIDTHS(name)                                                                   \
    double kerr_prim_double_##name(double a) {                                                     \
        return name(a);                                                                            \
    }                                                                                              \
    double kerr_prim_float_##name(double a) {                                                      \
        return name##f((float)a);                                                                  \
    }

KERR_LIBM_FUNCTIONS(DEFINE_BOTH_WIDTHS)

double kerr_prim_double_pow(double a, double b) {
    return pow(a, b);
}

double kerr_prim_float_pow(double a, double b) {
    return powf((float)a, (float)b);
}
