/* groff's glyph names, and the Unicode facts that typesetting needs. */
#ifndef CROFF_FONT_UNICODE_H
#define CROFF_FONT_UNICODE_H

#include "base/buffer.h"

#include <stdint.h>

CROFF_BEGIN_DECLARATIONS

/* No character or glyph name stands for more code points than this. */
enum { GLYPH_CODES_MAX = 8 };

/* The code points that a glyph name stands for: "a", "em", "'e" (U+00E9), "u0041_0301".
 * Returns how many, or 0 if the name has no Unicode meaning. */
size_t glyph_name_codes(const char *name, size_t length, uint32_t codes[GLYPH_CODES_MAX]);

/* The same for the PostScript name of a variant, such as a larger bracket: uni0028.12 or u1D465.12.
 * `entity` may be NULL. */
size_t glyph_variant_codes(const char *entity, uint32_t codes[GLYPH_CODES_MAX]);

/* Append the name by which troff and font descriptions know these code points: groff's own name
 * where it has one ("'e" for U+00E9 and for U+0065 U+0301, "dq" for U+0022, "a" for U+0061),
 * or else the decomposed form ("u0418_0306" for U+0419, "u4E00"). */
void glyph_name_of_codes(const uint32_t *codes, size_t count, struct buffer *name);
/* groff's special character names in turn, from 0; NULL after the last. */
const char *glyph_name_at(size_t index);

/* The full canonical decomposition of `code`, which is the code itself if it has none. Hangul
 * syllables stay whole. Returns the number of parts. */
enum { UNICODE_PARTS_MAX = 4 };
size_t unicode_decompose(uint32_t code, uint32_t parts[UNICODE_PARTS_MAX]);
/* The character whose full decomposition is these two or more parts, or 0. Of several it is the
 * last in Unicode, as groff has it: alpha with acute is U+1F71, not U+03AC. */
uint32_t unicode_compose(const uint32_t *parts, size_t count);
/* Replace parts by their character, if they have one: of several, the one that keyboards give.
 * Returns how many code points are left. */
size_t unicode_normalize(uint32_t *codes, size_t count);
/* Order sequences of code points as strcmp orders strings. */
int unicode_compare(const uint32_t *a, size_t a_count, const uint32_t *b, size_t b_count);

/* Cells on a terminal: 0, 1 or 2. */
int unicode_width(uint32_t code);
bool unicode_is_letter(uint32_t code);
uint32_t unicode_lowercase(uint32_t code);
uint32_t unicode_uppercase(uint32_t code);

CROFF_END_DECLARATIONS

#endif
