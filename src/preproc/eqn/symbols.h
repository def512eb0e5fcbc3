/* What Unicode says about the characters of mathematics: their classes and their alphabets. */
#ifndef CROFF_EQN_SYMBOLS_H
#define CROFF_EQN_SYMBOLS_H

#include "settings.h"

#include <stdint.h>

/* In the order of Unicode's mathematical alphanumeric symbols. */
enum alphabet {
    ALPHABET_BOLD,
    ALPHABET_ITALIC,
    ALPHABET_BOLD_ITALIC,
    ALPHABET_SCRIPT,
    ALPHABET_BOLD_SCRIPT,
    ALPHABET_FRAKTUR,
    ALPHABET_BLACKBOARD,
    ALPHABET_BOLD_FRAKTUR,
    ALPHABET_SANS,
    ALPHABET_BOLD_SANS,
    ALPHABET_SANS_ITALIC,
    ALPHABET_BOLD_SANS_ITALIC,
    ALPHABET_MONO,
    ALPHABET_UPRIGHT,
};

enum role symbol_role(uint32_t code);
bool symbol_is_large_operator(uint32_t code);
/* Whether limits go beside it, even in a display. */
bool symbol_is_integral(uint32_t code);
/* Whether it is set in italics unless another font is asked for, as x, α and ∂ are. */
bool symbol_is_variable(uint32_t code);

/* The form of a letter or digit in an alphabet; `code` itself if there is none. */
uint32_t symbol_in_alphabet(uint32_t code, enum alphabet alphabet);

/* A node for one character, with its role. */
struct node *symbol_node(struct arena *arena, uint32_t code);
/* Put the letters and digits below `node` in an alphabet, save those that have a font already. A
 * terminal without Unicode shows them in bold instead. */
struct node *symbols_in_alphabet(struct arena *arena, const struct settings *settings,
                                 struct node *node, enum alphabet alphabet);

#endif
