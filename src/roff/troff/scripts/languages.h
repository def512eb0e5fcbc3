/* What troff knows of scripts without the shaping library: enough to tell when that is needed, and
 * which language's fonts should show a character. */
#ifndef TROFF_SCRIPTS_LANGUAGES_H
#define TROFF_SCRIPTS_LANGUAGES_H

#include "troff.h"

/* Fontconfig's name for the language of emoji. */
#define EMOJI_LANGUAGE "und-zsye"

bool code_is_invisible(uint32_t code);
bool code_guides_direction(uint32_t code);
/* Fill in what a character's `is_sorted` stands for. */
void character_sort(const struct troff *troff, struct character *character);

/* The document's language if that is written in the character's script, or else the likeliest that
 * is. NULL for symbols, and for most Latin, Greek and Cyrillic, whose fonts go by likeness alone.
 */
const char *language_of(struct troff *troff, struct character *character);

#endif
