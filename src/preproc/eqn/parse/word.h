/* Splitting an unquoted word into the characters that are spaced and styled one by one. */
#ifndef CROFF_EQN_WORD_H
#define CROFF_EQN_WORD_H

#include "../tree.h"
#include "base/buffer.h"

#include <stdint.h>

struct piece {
    enum node_kind kind; /* NODE_CHARACTER, NODE_GLYPH or NODE_TEXT */
    const char *text;    /* troff input; one character is always spelled the same way */
    uint32_t code;       /* if it was typed as Unicode or as \[uXXXX]; otherwise 0 */
};

/* `word` must not be empty. */
struct piece word_take_piece(struct arena *arena, struct span *word);

#endif
