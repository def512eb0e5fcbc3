/* TrueType and OpenType glyphs, rewritten as a Type 1 font, which every interpreter can read. */
#ifndef CROFF_GROPS_TYPE1_H
#define CROFF_GROPS_TYPE1_H

#include "code.h"
#include "face/outline.h"

/* Define the font `name`, in which code i shows glyphs[i], or nothing if that is NULL. Each glyph
 * has its id as its code, and an entity. False, after a message, if the outlines are damaged. */
bool type1_write(const struct outline *outline, const char *name, const struct glyph *const *glyphs,
                 size_t count, struct code *code);
/* The part of that which defines /Encoding. */
void type1_write_encoding(const struct glyph *const *glyphs, size_t count, struct code *code);

#endif
