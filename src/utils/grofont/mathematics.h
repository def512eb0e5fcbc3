/* What the description of a math font has besides that of a text font. */
#ifndef CROFF_GROFONT_MATHEMATICS_H
#define CROFF_GROFONT_MATHEMATICS_H

#include "draft.h"
#include "face/outline.h"

/* If the font has a MATH table, add its lines, and give the glyphs that only the table leads to
 * PostScript names that tell which character they show. The draft's glyphs are in order of id, and
 * those of characters have their names. */
void describe_mathematics(const struct outline *outline, struct draft *draft);

#endif
