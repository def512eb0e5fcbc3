/* What a font's layout tables do to text, found by having HarfBuzz set samples. */
#ifndef CROFF_FACE_SHAPER_H
#define CROFF_FACE_SHAPER_H

#include "face/outline.h"

/* The shaper borrows `outline`. */
RETURNS_NONNULL struct shaper *shaper_open(const struct outline *outline);
void shaper_close(struct shaper *shaper);

/* The one glyph that these Latin letters become, or 0. */
unsigned shaper_ligature(struct shaper *shaper, const char *letters);

/* Whether the font changes the glyphs of these ASCII characters when they stand together. */
bool shaper_substitutes(struct shaper *shaper, const char *letters);
/* Whether the font has a rule that applies by default and may replace the character. */
bool shaper_may_replace(struct shaper *shaper, char letter);

/* Call `receive` for each kerned pair of `glyph` and one of `partners`, in either order. `script`
 * is a code of ISO 15924, such as "Latn". Amounts are in thousandths of an em. */
typedef void pair_receiver(void *context, unsigned left, unsigned right, int amount);
void shaper_kern(struct shaper *shaper, const char *script, unsigned glyph,
                 const unsigned *partners, size_t count, pair_receiver *receive, void *context);

#endif
