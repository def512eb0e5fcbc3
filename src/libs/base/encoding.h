/* What a file's bytes are: the marks, tags and settings that name an encoding, and the signs that
 * a file is not text at all. */
#ifndef CROFF_BASE_ENCODING_H
#define CROFF_BASE_ENCODING_H

#include "base/buffer.h"

/* The name by which iconv knows an encoding, given any of its MIME or Emacs names. For the caller
 * to free. */
RETURNS_NONNULL char *encoding_standard_name(struct span name);
/* Whether `name` means UTF-8 or ASCII, which need no conversion. */
bool encoding_is_utf8(const char *name);
/* The encoding of the user's locale, or NULL if the locale is C or is not installed. */
const char *encoding_of_locale(void);

/* The remaining functions look at the first block of a file. */

/* "UTF-16LE" or the like if a byte-order mark or a pattern of zero bytes shows it, or NULL. */
const char *encoding_of_wide_text(struct span start);
/* The value of `-*- coding: NAME -*-` in a comment on the first `lines` lines; empty if none. */
struct span encoding_tag(struct span start, long lines);
/* If the file is compressed or binary, say what it is and exit. Where the user has named an
 * encoding, only the signature of a known format counts. */
void encoding_require_text(const char *file, struct span start, bool encoding_named);

#endif
