/* Writing the text that font/phrase.h decodes. */
#ifndef CROFF_GROPDF_PHRASE_H
#define CROFF_GROPDF_PHRASE_H

#include "font/phrase.h"
#include "syntax.h"

#include <stdint.h>

/* Append it as a PDF text string. */
void put_phrase(struct buffer *out, struct span typed);
/* Append it as a string with a URI, which is ASCII. */
void put_address(struct buffer *out, struct span typed);

/* Append as big-endian UTF-16, in hexadecimal. */
void put_utf16(struct buffer *out, uint32_t code);

#endif
