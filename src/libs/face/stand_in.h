/* Which installed fonts stand in for one that lacks characters. */
#ifndef CROFF_FACE_STAND_IN_H
#define CROFF_FACE_STAND_IN_H

#include "face/catalog.h"

/* Call `receive` for each font, from the most to the least like the font of this PostScript name,
 * with each run of characters that it is the first to have. If `language` is not NULL, the family
 * that suits it best comes first. */
typedef void coverage_receiver(void *context, const struct catalog_font *font, uint32_t first,
                               uint32_t last);
void stand_in_cover(const struct catalog *catalog, const char *postscript_name,
                    const char *language, coverage_receiver *receive, void *context);

#endif
