/* Giving one project a font file of its own. */
#ifndef CROFF_GROFONT_INSTALL_H
#define CROFF_GROFONT_INSTALL_H

#include <stdbool.h>

/* Copy the file into the font folder `folder` and describe face `index` of it there: as `name`,
 * or if that is NULL under its PostScript name and as a style of its family. Prints the names.
 * False after a message. */
bool install_font(const char *folder, const char *file, int index, const char *name);

#endif
