// Literate files, with code after '>' or between \begin{code} and \end{code}.
#ifndef KERR_COMPILER_SYNTAX_LITERATE_H
#define KERR_COMPILER_SYNTAX_LITERATE_H

#include "compiler/base/source.h"

// Blanks the prose, so that the code keeps its lines and columns. With `keep_directives`,
// a line of prose that starts with '#' is left for CPP.
const char *literate_code(const Source *source, bool keep_directives);

#endif
