/* Text that is more than one glyph after another from the left: what the rest of troff calls.
 *
 * A line holds one item for each character, in logical order, whatever its script. Shaping changes
 * only the glyphs and widths of those items, and order changes only as a line is printed. */
#ifndef TROFF_SCRIPTS_SCRIPTS_H
#define TROFF_SCRIPTS_SCRIPTS_H

#include "type/face.h"

struct finished_line;

struct scripts {
    const struct name *language; /* or NULL */
    const char *han_language;    /* the last guess, or NULL */
    bool is_right_to_left;       /* paragraphs are */
    bool has_outlines;           /* a TrueType or OpenType font is in use */
    bool has_directions;         /* some text may run from right to left */
    bool lacks_library;
    units measure;         /* the full length of the lines that are being mirrored, or 0 */
    struct shaper *shaper; /* NULL until the library is needed */
};

/* The glyphs that some characters make together. The item of the first character shows them all,
 * and each of the others has an empty cluster, as an invisible character has. */
struct cluster {
    units advance;
    bool is_right_to_left;
    size_t code_count, piece_count;
    const uint32_t *codes;
    const struct cluster_piece {
        int32_t id;
        units x, y; /* from the cluster's left end, and down from the baseline */
    } * pieces;
};

static inline bool item_continues_cluster(const struct item *item)
{
    return item->kind == ITEM_GLYPH && item->glyph->cluster && !item->glyph->cluster->piece_count;
}

/* In words.c. The first two return false if the character is left for the caller to add. */
bool scripts_add_invisible(struct troff *troff, struct character *character);
bool scripts_add_glyph(struct troff *troff, struct item item);
/* If a shaped word has begun, take the rest of it from the input, short of the token `stop`. */
void scripts_add_rest(struct troff *troff, int stop);
/* The code point of a glyph that may not show its own character alone, or else 0. */
uint32_t scripts_shaped_code(const struct item *item);

/* In breaks.c. Let a line that has nothing to stretch do so between its words. */
void scripts_loosen(struct item *items, size_t count);

/* In direction.c. Note how these items, which are about to join the line, are to be ordered.
 * `items` is NULL for a title. */
void scripts_mark_direction(struct troff *troff, struct finished_line *line, struct item *items,
                            size_t count, units indent);

/* The `variant` of ITEM_DIRECTION, which governs the items up to the next. If they are mirrored,
 * its `amount` is the distance to their right end. Its points are characters of the same paragraph
 * on other lines: x is a code point, and y is 1 if it comes later. */
enum {
    DIRECTION_IS_RIGHT_TO_LEFT = 1,
    DIRECTION_MIRRORS = 2,   /* motions and tabs go leftwards too */
    DIRECTION_IS_PLACED = 8, /* read back from a diversion, and moved to where it now stays */
    DIRECTION_OVERRULES = 4, /* the line was filled, so later marks are left over from others */
};

#endif
