/* A displayed equation on a terminal. */
#ifndef CROFF_EQN_TERMINAL_DISPLAY_H
#define CROFF_EQN_TERMINAL_DISPLAY_H

#include "block.h"

struct block terminal_display(struct code *code, const struct node *root);

#endif
