/* Giving the glyphs of an AFM file their names in troff. A name goes to the first to claim it. */
#ifndef CROFF_GROFONT_NAMING_H
#define CROFF_GROFONT_NAMING_H

#include "afm.h"
#include "font/device.h"

/* A line of the file is a PostScript name and a name for that glyph. */
void naming_from_map(struct afm *afm, const char *path);
/* For the maps that groff ships: take the names from the font that each was made for. False if
 * `map` is not one of them. */
bool naming_from_standard_map(struct afm *afm, const struct device *device, const char *map);
/* Name the remaining glyphs by the Unicode meaning of their PostScript names. `list_path` is the
 * Adobe Glyph List, or NULL to read only names such as uni0416. Returns how many glyphs found
 * their names taken, each of which is reported unless `is_quiet`. */
int naming_from_unicode(struct afm *afm, const char *list_path, bool is_quiet);

#endif
