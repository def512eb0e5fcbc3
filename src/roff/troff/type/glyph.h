/* Turning a character into an item: from a definition, the current font or a special font. */
#ifndef TROFF_TYPE_GLYPH_H
#define TROFF_TYPE_GLYPH_H

#include "troff.h"

/* Format a character in the current environment, after translation. False, with a warning the
 * first time, if nothing can show it. */
bool character_to_item(struct troff *troff, struct character *character, struct item *item);
bool character_is_available(struct troff *troff, struct character *character);

/* A rule made of a character: the item of \l, \L and leaders. */
struct item rule_item(struct troff *troff, bool is_vertical, units length,
                      struct character *character);

/* Add a glyph to a list, kerned with the one before or joined to it as a ligature. Returns the
 * width gained. */
distance glyphs_add(struct troff *troff, struct items *items, struct item glyph);

/* Format a character's definition. In definition.c. */
struct item definition_item(struct troff *troff, struct character *character);

#endif
