/* From the text of an equation to its tree. */
#ifndef CROFF_EQN_PARSER_H
#define CROFF_EQN_PARSER_H

#include "lexer.h"

/* Parse one equation, which lasts until the next call. After a syntax error the tree holds all
 * that could be made out. False, with an empty tree, if a limit was reached. */
bool parse_equation(struct lexer *lexer, const struct source *source, struct equation *equation);

#endif
