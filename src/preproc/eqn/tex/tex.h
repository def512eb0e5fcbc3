/* LaTeX's notation for mathematics, read into the same tree as eqn's. */
#ifndef CROFF_EQN_TEX_H
#define CROFF_EQN_TEX_H

#include "../parse/lexer.h"

/* Parse to the end of the equation, or to `notation eqn`. */
struct node *tex_parse(struct lexer *lexer, struct equation *equation);
/* Whether TeX notation has a command of this name, which is given without its backslash. */
bool tex_has_command(struct lexer *lexer, struct span name);
/* The name of the command for a character, without its backslash; its length is 0 if none. */
struct span tex_symbol_name(uint32_t code);

#endif
