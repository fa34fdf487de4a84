// What the front end refuses. The limits bound the recursion of every later pass.
#ifndef KERR_COMPILER_SYNTAX_BOUNDS_H
#define KERR_COMPILER_SYNTAX_BOUNDS_H

enum {
    MAX_SOURCE_BYTES = 16 << 20, // Of one file, and again of all the text that CPP handles for it.
    MAX_NESTING = 10000,         // Expressions, patterns and types inside one another.
    MAX_SEQUENCE = 250000,       // Items in one list, block, application or operator chain.
    MAX_EXPONENT = 100000,       // Of a fractional literal.
    MAX_CPP_NESTING = 200,       // Includes, macro expansions and parentheses in #if.
};

#endif
