/* The C half of own_c.hs. */
#include "HsFFI.h"

#include <pthread.h>
#include <stdio.h>

double weigh(int8_t a, float b, uint16_t c, double d, int32_t e, uint8_t f, int64_t g, float h,
             HsBool i, HsChar j);
int32_t triangle(int32_t n);

int32_t own_counter = 41;

int8_t own_narrow(int64_t n) {
    return (int8_t)n;
}

double own_mixed(int8_t a, float b, uint16_t c, double d, int32_t e, uint8_t f, int64_t g, float h,
                 HsBool i, HsChar j) {
    return weigh(a, b, c, d, e, f, g, h, i, j) + 0.5;
}

/* It and `triangle` call each other. */
int32_t own_descend(int32_t n) {
    return n == 0 ? 0 : triangle(n);
}

float own_apply(float (*f)(int8_t, float, uint16_t)) {
    return f(-3, 1.5F, 65535);
}

static void *run_action(void *action) {
    ((void (*)(void))action)();
    return NULL;
}

void own_on_new_thread(void *action) {
    pthread_t thread;
    pthread_create(&thread, NULL, run_action, action);
    pthread_join(thread, NULL);
}

int64_t own_sum(const int64_t *items, int64_t count) {
    int64_t sum = 0;
    for (int64_t i = 0; i < count; i++)
        sum += items[i];
    return sum;
}

void own_note(int32_t *log, const int32_t *value) {
    *log = *log * 10 + *value;
}

void own_farewell(const char *text) {
    puts(text);
    fflush(stdout);
}
