/* The names in escapes, and the escapes that stand for other text: \$ \* \g \n \V. */
#ifndef TROFF_INPUT_INTERPOLATE_H
#define TROFF_INPUT_INTERPOLATE_H

#include <stdbool.h>

struct troff;

/* Read x, (xx or [name]. Returns NULL after an error. [] gives the empty name if `may_be_empty`. */
struct name *read_escape_name(struct troff *troff, bool may_be_empty);
/* The same, for a font or family. Spaces in brackets are dropped. */
struct name *read_font_escape_name(struct troff *troff);
struct name *read_two_character_name(struct troff *troff);
/* Read a name after its '['. If `has_more` is not NULL a space also ends the name, and sets it. */
struct name *read_bracketed_name(struct troff *troff, bool may_be_empty, bool *has_more);

/* Read the rest of the escape that `letter` begins, and push what it stands for. */
void interpolate(struct troff *troff, int letter);

#endif
