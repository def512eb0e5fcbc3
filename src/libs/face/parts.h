/* What the files behind outline.h ask of each other. */
#ifndef CROFF_FACE_PARTS_H
#define CROFF_FACE_PARTS_H

#include "face/outline.h"

#include <ft2build.h>
#include FT_FREETYPE_H

/* outline.c */
/* NULL, with what is wrong in `*fault`, where outline_open would report it. */
struct outline *outline_open_quietly(const char *path, int index, const char **fault);
void outline_set_name(struct outline *outline, const char *name);
void outline_mark_redrawn(struct outline *outline);
bool face_has_table(FT_Face face, FT_ULong tag);
/* Two bytes of a table; 0 if it does not reach that far. */
unsigned face_table_number(FT_Face face, FT_ULong tag, unsigned offset);

/* colored.c */
bool colored_has_bitmaps(FT_Face face);
bool colored_is_picture(const struct outline *outline, unsigned glyph);
void colored_prepare(struct outline *outline);
/* For a font of bitmaps, which FreeType does not measure. */
void colored_measure(const struct outline *outline, unsigned glyph, int *advance,
                     struct outline_box *box);

/* rights.c */
void rights_read(struct outline *outline);

/* variations.c */
void variations_mend_instance(FT_Face face);

#endif
