// Reading lines: with editing and history at a terminal, and plainly from anything else.
#ifndef KERR_CLI_LINES_H
#define KERR_CLI_LINES_H

// Returns NULL at the end of the input, and an empty line after Ctrl-C.
const char *line_read(const char *prompt);

#endif
