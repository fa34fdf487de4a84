// Keys: hashes of where a thing came from. They name it in the generated C.
//
// Note [Keys]
// A key depends on a binding's file and name, and on how the optimiser derived the thing from that
// binding, but on no line number and on no other binding. So an edit leaves most names, and most of
// the C, as they were. That only saves time: equal keys are allowed, and the code generator tells
// them apart.
#ifndef KERR_COMPILER_CORE_KEY_H
#define KERR_COMPILER_CORE_KEY_H

#include <stdint.h>

typedef uint64_t Key;

static inline Key key_mix(Key key, uint64_t word) {
    Key mixed = (key * 0x9E3779B97F4A7C15U + word + 1) * 0xD6E8FEB86659FD93U;
    return mixed ^ mixed >> 32;
}

static inline Key key_mix_text(Key key, const char *text) {
    for (; text && *text; text++) {
        key = key_mix(key, (unsigned char)*text);
    }
    return key_mix(key, 0);
}

#endif
