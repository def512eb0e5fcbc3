/* A font program made from traced outlines, for the fonts that HarfBuzz cannot cut down to
 * something that PDF takes. */
#ifndef CROFF_FACE_REDRAW_H
#define CROFF_FACE_REDRAW_H

#include "face/outline.h"

/* Append a CFF font, without hints, whose CIDs are these glyphs' ids. They must be in rising order.
 * False after a message. */
bool outline_redraw(const struct outline *outline, const unsigned *glyphs, size_t count,
                    struct buffer *program);

#endif
