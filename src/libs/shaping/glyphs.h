/* The part of the module that HarfBuzz does. shaping.h describes the functions. */
#ifndef CROFF_SHAPING_GLYPHS_H
#define CROFF_SHAPING_GLYPHS_H

#include "shaping/shaping.h"

struct shaping_font *glyphs_open_font(const char *path, int index, const char *variations);
bool glyphs_has_feature(const struct shaping_font *font, const char tag[4]);
const struct shaped_glyph *glyphs_shape(struct shaping_font *font, const struct shaping_run *run,
                                        size_t *count);

#endif
