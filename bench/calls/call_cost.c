/* Prints the nanoseconds that one call takes under the scheme that this file is compiled for; see
 * kerr/calls.h. With -DPLAIN_CALLS it times ordinary C calls, each with its return, instead. Four
 * functions take turns, and each passes the same six arguments to the next. */
#include "kerr/codegen.h"

#include <stdio.h>
#include <time.h>

#define CALLS 400000000
#define STEPS 4

/* As if each were in a file of its own. */
#ifdef __clang__
#define SEPARATE __attribute__((noinline))
#else
#define SEPARATE __attribute__((noipa))
#endif

#ifdef PLAIN_CALLS

#define STEP(name)                                                                                 \
    SEPARATE KERR_BLOCK(name) {                                                                    \
        __asm__ volatile("" : : "r"(w), "r"(sp), "r"(hp), "r"(r0), "r"(r1), "r"(r2));              \
        return (KerrNext){NULL};                                                                   \
    }

STEP(first)
STEP(second)
STEP(third)
STEP(fourth)

static void make_calls(KerrWorker *w) {
    for (KerrWord left = CALLS; left > 0; left -= STEPS) {
        first(w, NULL, NULL, left, 0, 0);
        second(w, NULL, NULL, left, 0, 0);
        third(w, NULL, NULL, left, 0, 0);
        fourth(w, NULL, NULL, left, 0, 0);
    }
}

#else

#define STEP(name, next)                                                                           \
    SEPARATE KERR_BLOCK(name) {                                                                    \
        if (r0 == 0)                                                                               \
            return (KerrNext){NULL};                                                               \
        KERR_GO(next, r0 - 1, r1, r2);                                                             \
    }

KerrBlock first;
STEP(fourth, first)
STEP(third, fourth)
STEP(second, third)
STEP(first, second)

static void make_calls(KerrWorker *w) {
    const KerrCalls *calls = KERR_SCHEME;
    w->r[0] = CALLS;
    (calls ? calls : &kerr_calls_trampoline)->run(w, (KerrNext){first});
}

#endif

int main(void) {
    static KerrWorker worker;
    clock_t start = clock();
    make_calls(&worker);
    printf("%f\n", (double)(clock() - start) / CLOCKS_PER_SEC * 1e9 / CALLS);
    return 0;
}
