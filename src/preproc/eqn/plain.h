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
/* The same, also where troff spells the character as a sign and a combining mark. */
uint32_t plain_sign(const struct node *node);
/* Whether a character is a letter or digit of any script. */
bool is_alphanumeric(uint32_t code);
/* The last item of the number that starts at `item`, such as 3.14; NULL if none starts there. */
const struct node *plain_number_end(const struct node *item);
/* The node that is leftmost on the baseline of `node`, scripts and lists aside. */
const struct node *plain_first(const struct node *node);

/* An accent that math fonts have, and a terminal has ways to show. The strings are UTF-8. */
struct accent {
    uint32_t code;
    bool is_over;
    bool is_brace; /* it spans its base, and takes a label as an operator takes limits */
    const char *name;
    const char *combining;
    const char *sign,
        *ascii; /* for a row of its own; a brace has its left, middle, right and filler */
};

/* The accent of a NODE_ACCENT, NODE_OVERLINE or NODE_UNDERLINE; NULL if it is none of those known.
 */
const struct accent *plain_accent(const struct node *node);

#endif
