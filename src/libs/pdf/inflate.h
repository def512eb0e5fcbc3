/* Undoing zlib compression (RFC 1950 and 1951). troff needs this to learn the size of a PDF page,
 * and may link nothing but libc. */
#ifndef CROFF_PDF_INFLATE_H
#define CROFF_PDF_INFLATE_H

#include "base/buffer.h"

/* Append to `plain`. False if the data is damaged or would make `plain` longer than `*budget`.
 * Each block of the data lowers `*budget`, since even an empty one takes work. */
bool pdf_inflate(struct span packed, struct buffer *plain, size_t *budget);

#endif
