/* Note [Undecodable bytes]
 *
 * A byte of an argument, a variable or a path that is not UTF-8 becomes the character
 * KERR_ESCAPED_BYTE plus its value. That is a lone surrogate, which real text cannot hold.
 * Encoding turns it back into the byte. */
#ifndef REDUCER_PRIMS_UNICODE_H
#define REDUCER_PRIMS_UNICODE_H

#include <stddef.h>
#include <stdint.h>

#define KERR_ESCAPED_BYTE 0xDC00
#define KERR_MAX_UTF8_BYTES 4

/* Writes one character and gives its length, or 0 if it has no encoding. */
size_t kerr_encode_char(uint32_t code, uint8_t *bytes);

#endif
