// Reads prepared Core from S-expressions, so that a test says exactly what the generator is given.
//
//   (data (Nil) (Cons head tail))        (def name expression)
//   (fn (x y) body)    (let x value body)    (letrec (x value) ... body)    (join j (fn ...) body)
//   (case scrutinee binder (pattern body) ...), where a pattern is _, 3 or (Cons x xs)
//   (f x)    (Cons x xs)    (%int_add a# b#)    (%raise e)    42    "text"
//
// A name that ends in # is an Int#, and one that starts with ! is evaluated. The last definition is
// main. Every position is in the user's file "T.hs".
#ifndef KERR_TESTS_EMIT_CORE_TEXT_H
#define KERR_TESTS_EMIT_CORE_TEXT_H

#include "compiler/core/core.h"

// Nil, Cons, Pair, Box and I (with an Int#) are predefined.
CoreProgram *read_core(const char *text);

#endif
