/* Conversion to UTF-8 from a known encoding: Latin-1, UTF-16 and UTF-32 by our own code, which
 * loads no module, and any other through iconv. Private to the reader. */
#ifndef CROFF_BASE_TRANSCODER_H
#define CROFF_BASE_TRANSCODER_H

#include "base/buffer.h"

#include <stdint.h>

struct transcoder;

/* `encoding` is a standard name. Returns NULL if this system cannot convert it. */
struct transcoder *transcoder_open(const char *encoding);
void transcoder_close(struct transcoder *transcoder);

/* Move what can be converted from `bytes` to `text`. An unfinished character stays behind unless
 * `last`. Whatever the encoding does not allow becomes U+FFFD; the result is the offset in `text`
 * of the first such place, or SIZE_MAX. */
size_t transcoder_convert(struct transcoder *transcoder, struct buffer *bytes, bool last,
                          struct buffer *text);

/* Add a byte of Latin-1, with Windows-1252's characters in place of the C1 controls. */
void transcoder_add_latin1(struct buffer *text, unsigned char byte);

#endif
