/* UTF-8, one character at a time. */
#ifndef CROFF_BASE_UTF8_H
#define CROFF_BASE_UTF8_H

#include "base/buffer.h"

#include <stddef.h>
#include <stdint.h>

enum { UTF8_LONGEST = 4, UNICODE_LAST = 0x10FFFF };

/* Decode the character at `text`. Returns its length in bytes, or 0 if the bytes there are not
 * well-formed UTF-8 or `length` ends inside it. */
size_t utf8_decode(const char *text, size_t length, uint32_t *code);

/* Returns the number of bytes written. */
size_t utf8_encode(uint32_t code, char bytes[UTF8_LONGEST]);
void utf8_add(struct buffer *text, uint32_t code);

/* The length of the no-break space at the start of `text`, typed or as preconv writes it, or 0.
 * Text that was pasted from elsewhere has them in place of spaces. */
size_t no_break_space_length(struct span text);

#endif
