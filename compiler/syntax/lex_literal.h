// Literals. Each function starts at the literal's first character and leaves any '#' after it.
#ifndef KERR_COMPILER_SYNTAX_LEX_LITERAL_H
#define KERR_COMPILER_SYNTAX_LEX_LITERAL_H

#include "compiler/syntax/ast.h"
#include "compiler/syntax/scanner.h"

Literal *lex_number(Scanner *scanner, ExtensionSet extensions);
Literal *lex_character(Scanner *scanner);
Literal *lex_string(Scanner *scanner);

#endif
