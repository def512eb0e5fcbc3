/* Fonts with glyphs in colour, such as emoji, as PostScript fonts of Type 3. They need level 3. */
#ifndef CROFF_GROPS_TYPE3_H
#define CROFF_GROPS_TYPE3_H

#include "code.h"
#include "face/outline.h"

/* As type1_write. */
bool type3_write(const struct outline *outline, const char *name, const struct glyph *const *glyphs,
                 size_t count, struct code *code);

#endif
