/* Text for a PDF reader to show outside the page: titles, notes and addresses. It arrives much as
 * it was typed: UTF-8 or Latin-1, with roff's escape sequences and PostScript's octal ones. */
#ifndef CROFF_GROPDF_PHRASE_H
#define CROFF_GROPDF_PHRASE_H

#include "syntax.h"

#include <stdint.h>

/* Append the plain text in UTF-8. Special characters are spelled, and formatting is dropped. */
void phrase_decode(struct span typed, struct buffer *plain);
/* Append it as a PDF text string. */
void put_phrase(struct buffer *out, struct span typed);
/* Append it as a string with a URI, which is ASCII. */
void put_address(struct buffer *out, struct span typed);

/* Append as big-endian UTF-16, in hexadecimal. */
void put_utf16(struct buffer *out, uint32_t code);

#endif
