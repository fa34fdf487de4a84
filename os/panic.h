/* Stopping for a broken invariant. A user's mistake, or a lack of memory, never comes here. */
#ifndef KERR_OS_PANIC_H
#define KERR_OS_PANIC_H

/* Prints the message after the function's name, and aborts. */
_Noreturn void kerr_panic(const char *function, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* The unit tests and the sanitizers' builds define KERR_ASSERTIONS, as does --enable-assertions. */
#ifdef KERR_ASSERTIONS
#define KERR_ASSERTIONS_ON 1
#else
#define KERR_ASSERTIONS_ON 0
#endif

/* States an invariant; `message` is a literal that says what must hold. Without assertions the
 * condition is still compiled, but never evaluated. */
#define KERR_ASSERT(condition, message)                                                            \
    (KERR_ASSERTIONS_ON && !(condition) ? kerr_panic(__func__, "%s:%d: expected that %s (%s)",     \
                                                     __FILE__, __LINE__, message, #condition)      \
                                        : (void)0)

#endif
