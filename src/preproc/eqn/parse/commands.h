/* Commands such as `define` and `gsize`. They may stand between any two tokens. */
#ifndef CROFF_EQN_COMMANDS_H
#define CROFF_EQN_COMMANDS_H

#include "lexer.h"

/* Carry out commands until some other token comes, and return that. */
struct token commands_next_token(struct lexer *lexer, struct equation *equation);
/* Run the command whose keyword comes next in the input. */
void commands_run(struct lexer *lexer, struct equation *equation, struct span keyword);

#endif
