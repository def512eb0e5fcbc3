/* Text for a reader to show outside the page: titles, notes and addresses. It reaches a driver much
 * as it was typed: UTF-8 or Latin-1, with roff's escape sequences and PostScript's octal ones. */
#ifndef CROFF_FONT_PHRASE_H
#define CROFF_FONT_PHRASE_H

#include "base/buffer.h"

/* Append the plain text in UTF-8. Special characters are spelled, and formatting is dropped. */
void phrase_decode(struct span typed, struct buffer *plain);

#endif
