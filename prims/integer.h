/* Big integers. One is a byte array that holds a KerrBig, so GMP works on it in place. */
#ifndef REDUCER_PRIMS_INTEGER_H
#define REDUCER_PRIMS_INTEGER_H

#include "kerr/worker.h"

#include <gmp.h>
#include <stdbool.h>

_Static_assert(GMP_NUMB_BITS == 64, "a limb must hold the magnitude of any Int");

typedef struct KerrBig {
    int64_t size;      /* the number of limbs, negated for a negative number */
    mp_limb_t limbs[]; /* the magnitude, lowest limb first; the highest is not 0 */
} KerrBig;

/* In the order of BigOp in lib/Kerr/Integer.hs. No divisor is 0, and no shift is negative. */
typedef enum KerrBigOp {
    KERR_BIG_ADD,
    KERR_BIG_SUBTRACT,
    KERR_BIG_MULTIPLY,
    KERR_BIG_QUOT,
    KERR_BIG_REM,
    KERR_BIG_DIV,
    KERR_BIG_MOD,
    KERR_BIG_GCD,
    KERR_BIG_AND,
    KERR_BIG_OR,
    KERR_BIG_XOR,
    KERR_BIG_SHIFT_LEFT,
    KERR_BIG_SHIFT_RIGHT,
    KERR_BIG_TO_DIGITS /* of the first operand; the result is a C string and not a KerrBig */
} KerrBigOp;

typedef struct KerrOperand {
    const KerrBig *big; /* NULL if the operand is `small` */
    int64_t small;
} KerrOperand;

static inline KerrBig *kerr_big(KerrWord bytes) {
    return (KerrBig *)kerr_vector_payload(bytes);
}

static inline size_t kerr_big_limbs(const KerrBig *big) {
    return (size_t)(big->size < 0 ? -big->size : big->size);
}

static inline size_t kerr_big_bytes(size_t limbs) {
    return sizeof(KerrBig) + limbs * sizeof(mp_limb_t);
}

/* How many limbs kerr_big_apply needs, for its result and as scratch space. */
size_t kerr_big_room(KerrBigOp op, KerrOperand a, KerrOperand b);

void kerr_big_apply(KerrBigOp op, KerrOperand a, KerrOperand b, KerrBig *result);

/* How much of its room an operation has filled. */
size_t kerr_big_result_bytes(KerrBigOp op, const KerrBig *result);

/* Whether an operation may take milliseconds, or megabytes of scratch memory. */
bool kerr_big_is_long(KerrBigOp op, KerrOperand a, KerrOperand b);

/* A block's arguments, and what kerr_restart needs to call it again. */
typedef struct KerrBigCall {
    KerrBlock *block;
    unsigned pointers;
    KerrBigOp op;
    KerrWord a;
    KerrWord b;
    size_t room;
} KerrBigCall;

/* Ends a block by doing its operation on another thread. See Note [Long arithmetic]. */
KerrNext kerr_big_start_job(KerrWorker *w, KerrWord *sp, KerrWord *hp, KerrBigCall call);

/* Moves GMP's own result into the heap, and frees it. */
void kerr_big_take(KerrBig *result, mpz_t value);

#endif
