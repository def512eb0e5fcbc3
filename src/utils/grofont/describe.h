/* The description of a TrueType or OpenType font. A glyph's code is its id in the file. */
#ifndef CROFF_GROFONT_DESCRIBE_H
#define CROFF_GROFONT_DESCRIBE_H

#include "face/outline.h"

/* Append the description of the font `name`, in which drivers are told to read `file`. False,
 * after a message, if the font is damaged. */
bool describe_outline(const struct outline *outline, const char *name, const char *file,
                      struct buffer *text);

#endif
