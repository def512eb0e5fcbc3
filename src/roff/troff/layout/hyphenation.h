/* Marking the places where a word may break, and breaking it there. */
#ifndef TROFF_LAYOUT_HYPHENATION_H
#define TROFF_LAYOUT_HYPHENATION_H

#include "troff.h"

enum { LIGATURE_LETTERS_MAX = 3 };

/* The bits of .hy. */
enum hyphenation_mode {
    NOT_ON_LAST_LINE = 2,
    NOT_BEFORE_LAST_TWO = 4,
    NOT_AFTER_FIRST_TWO = 8,
    BEFORE_LAST_LETTER = 16,
    AFTER_FIRST_LETTER = 32,
};

/* Mark the breaks in the last word of a line, of which the items before `first` have gone. The
 * word reaches the end of the line if `is_unfinished`, and otherwise a space follows it. */
void hyphenate_last_word(struct troff *troff, struct line *line, size_t first, bool is_unfinished);

/* The soft hyphen in the face of this item, or NULL if there can be none. */
struct sized_glyph *hyphen_after(struct troff *troff, const struct item *item);

/* The width of the item at `index` with a hyphen after it, or after `letters` of its letters. */
distance hyphenated_width(struct troff *troff, const struct item *items, size_t index, int letters);
/* Put that hyphen in, and keep the line's width right. Returns the index of the item after it. The
 * items before `*first` have been output, and the line may grow into their place. */
size_t hyphenation_split(struct troff *troff, struct line *line, size_t *first, size_t index,
                         int letters);

#endif
