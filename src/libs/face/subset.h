/* Cutting a font down to the glyphs that a document uses. */
#ifndef CROFF_FACE_SUBSET_H
#define CROFF_FACE_SUBSET_H

#include "face/outline.h"

/* Append a font program in which these glyphs keep their ids, or their CIDs if they have any: a
 * TrueType file for OUTLINE_TRUETYPE, and the bare CFF table for OUTLINE_CFF. A named instance of a
 * variable font comes out as a static font. False, after a message that names the file, on failure.
 */
bool outline_subset(const struct outline *outline, const unsigned *glyphs, size_t count,
                    struct buffer *program);

#endif
