/* A font description in the making, whatever it is made from. Measures are in thousandths of an
 * em. */
#ifndef CROFF_GROFONT_DRAFT_H
#define CROFF_GROFONT_DRAFT_H

#include "base/buffer.h"
#include "base/names.h"

enum correction { CORRECTION_ITALIC, CORRECTION_LEFT, CORRECTION_SUBSCRIPT, CORRECTION_COUNT };

/* One of the names by which documents reach a glyph. */
struct draft_name {
    struct name_key key;
    struct draft_glyph *glyph;
    struct draft_name *next; /* of the same glyph */
};

struct draft_glyph {
    const char *entity; /* its PostScript name */
    int code;
    int width, left, bottom, right, top;
    int corrections[CORRECTION_COUNT];
    bool has_correction[CORRECTION_COUNT]; /* given, and not to be worked out */
    struct draft_name *names;
};

struct draft_pair {
    const struct draft_glyph *left, *right;
    int amount;
};

struct draft {
    const char *name, *internal_name;
    struct buffer directives; /* further lines for the first section */
    double slant;
    int space_width;
    unsigned ligatures; /* of enum ligature */
    bool is_special;

    bool makes_corrections;
    int correction_margin;       /* added to what sticks out on either side */
    bool never_corrects_inwards; /* left corrections are not negative */
    double scale;                /* from thousandths of an em to the device's measures */

    struct draft_glyph **glyphs;
    size_t glyph_count, glyph_capacity;
    struct draft_pair *pairs;
    size_t pair_count, pair_capacity;
    struct name_table names;
    struct arena arena;
};

void draft_start(struct draft *draft);
void draft_free(struct draft *draft);

RETURNS_NONNULL struct draft_glyph *draft_add_glyph(struct draft *draft);
/* False if the name already belongs to another glyph, which keeps it. */
bool draft_name_glyph(struct draft *draft, struct draft_glyph *glyph, const char *name);
/* Likewise, with the name that troff has for these code points. */
bool draft_name_by_codes(struct draft *draft, struct draft_glyph *glyph, const uint32_t *codes,
                         size_t count);
/* NULL if no glyph has the name. */
struct draft_glyph *draft_find(const struct draft *draft, const char *name);
void draft_add_pair(struct draft *draft, const struct draft_glyph *left,
                    const struct draft_glyph *right, int amount);

void draft_write(const struct draft *draft, struct buffer *text);

/* In the order of the bits of enum ligature. */
enum { LIGATURE_COUNT = 5 };
extern const struct ligature_names {
    const char *letters, *glyph_name;
} ligature_names[LIGATURE_COUNT];

#endif
