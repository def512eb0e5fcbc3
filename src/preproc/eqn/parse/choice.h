/* Choosing the math font and the notation, by command or by option. */
#ifndef CROFF_EQN_CHOICE_H
#define CROFF_EQN_CHOICE_H

#include "lexer.h"

/* `name` is a math font, a text family that has one, or "off". A device that cannot show it is no
 * fault. `place` is NULL for an option. */
void choose_math_font(struct lexer *lexer, const char *name, const struct place *place);
/* Take the math font of this text family, if there is one and none was chosen by name. */
void choose_family(struct lexer *lexer, const char *family);
/* Do that if a line of the document is `.ds FAM name`, which sets the family in ms, or `.fam name`.
 */
void follow_family(struct lexer *lexer, struct span line, bool has_set_equation);
/* Without a math font, TeX notation takes one that suits the standard family, if it can. */
void choose_notation(struct lexer *lexer, bool is_tex);
/* Find the font of the family, which waits until an equation needs it. */
void settle_math_font(struct settings *settings);

#endif
