/* Tiles as troff input. It is in ems, so it suits whatever size the text has where it is used. */
#ifndef CROFF_EQN_PRINT_H
#define CROFF_EQN_PRINT_H

#include "tile.h"

/* Note the font and size for the string 0leave, and go to the size of the equation. */
void print_begin(struct code *code, struct buffer *text);
/* The items of a group from `first` up to `end`, which is NULL for the rest, as text that advances
 * by `width`. It leaves the size as it was, but not the font. */
void print_items(struct code *code, struct buffer *text, const struct tile *first,
                 const struct tile *end, struct length width);
/* Likewise one tile, with its measures. */
struct box print_tile(struct code *code, const struct tile *tile);

/* A troff expression for a length, at the size of the equation. */
const char *print_length(struct code *code, struct length length);
/* Define the strings that printed text relies on. */
void print_prepare(struct code *code);

#endif
