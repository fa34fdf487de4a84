/* Writes the user's names into files of other formats, as text and nothing else. Bytes that are
 * not UTF-8 become question marks. */
#ifndef KERR_OBSERVE_TEXT_H
#define KERR_OBSERVE_TEXT_H

#include <stdio.h>

/* The bytes of the first character, or 0 if they are not UTF-8. */
size_t kerr_utf8_length(const char *text);

/* Between the quotes of a JSON string. */
void kerr_print_json_text(FILE *out, const char *text);

/* As one word of a heap profile, or between its quotes. */
void kerr_print_profile_text(FILE *out, const char *text);

#endif
