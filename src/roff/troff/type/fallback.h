/* The last resort for a character that no mounted font has: an installed font. Such fonts take no
 * mounting position, so a document cannot tell that they are in use. */
#ifndef TROFF_TYPE_FALLBACK_H
#define TROFF_TYPE_FALLBACK_H

#include "troff.h"

bool fallback_is_enabled(struct troff *troff);
/* Whether the character deserves a glyph from an installed font, or else a box. */
bool fallback_applies(struct troff *troff, const struct character *character);
/* For such a character, in a type like the current one. NULL if no installed font has it. */
struct sized_glyph *fallback_glyph(struct troff *troff, struct character *character);
/* Likewise for any character, as an emoji or else as text. */
struct sized_glyph *fallback_presentation(struct troff *troff, struct character *character,
                                          bool is_picture);

/* The symbol fonts have the Greek letters but none with an accent. Where Greek text meets a
 * fallback letter, set its other letters likewise: `next`, which is about to be added to `items`,
 * and those before it. Returns the width that `items` gained. */
distance fallback_match_greek(struct troff *troff, struct items *items, struct item *next);

/* Warn, once for each script, if the glyph is of one that needs the shaping module, and that is
 * missing. */
void fallback_check_script(struct troff *troff, const struct sized_glyph *glyph);

#endif
