// Interned strings: two symbols have the same text exactly when they are the same pointer.
#ifndef KERR_COMPILER_BASE_SYMBOL_H
#define KERR_COMPILER_BASE_SYMBOL_H

#include <stddef.h>

typedef const char *Symbol;

Symbol symbol(const char *text);
Symbol symbol_from_bytes(const char *bytes, size_t length);

#endif
