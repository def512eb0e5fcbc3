/* A displayed equation on a terminal. */
#ifndef CROFF_EQN_TERMINAL_DISPLAY_H
#define CROFF_EQN_TERMINAL_DISPLAY_H

#include "block.h"

struct block terminal_display(struct code *code, const struct node *root);

/* For this folder: any node, and those of table.c. */
struct block display(struct code *code, const struct node *node, struct cell_style style);
struct block display_table(struct code *code, const struct node *node, struct cell_style style);
struct block display_margin(struct code *code, const struct node *node, struct cell_style style);

#endif
