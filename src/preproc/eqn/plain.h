/* What troff input says, as Unicode, for writers that must know their characters. */
#ifndef CROFF_EQN_PLAIN_H
#define CROFF_EQN_PLAIN_H

#include "base/buffer.h"
#include "tree.h"

#include <stdint.h>

enum { MINUS_SIGN = 0x2212, PRIME_SIGN = 0x2032 };

/* Append `input` as UTF-8. Changes of font, size and position are dropped. Strings, registers
 * and unknown glyphs stay as they were typed, and make the result false. */
bool plain_text(struct buffer *plain, const char *input);

/* The node that is left when changes of font, size and position are taken off. */
const struct node *plain_node(const struct node *node);
/* The one character that a node shows, or 0. */
uint32_t plain_character(const struct node *node);
/* Whether a character is a letter or digit of any script. */
bool is_alphanumeric(uint32_t code);
/* The last item of the number that starts at `item`, such as 3.14; NULL if none starts there. */
const struct node *plain_number_end(const struct node *item);

#endif
