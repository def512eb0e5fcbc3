/* The TeX that bibliographies are written in, as troff input. */
#ifndef CROFF_REFER_TEX_H
#define CROFF_REFER_TEX_H

#include "base/buffer.h"
#include "base/names.h"

/* Note the \newcommand definitions of a preamble, which must outlive the table. */
void tex_read_macros(struct name_table *macros, const char *preamble);

/* Append the text. An unknown command leaves its argument, or else its name. */
void tex_add_text(struct buffer *roff, struct span tex, const struct name_table *macros);

/* Append an address as it is to be seen: a line may break at its punctuation. */
void add_visible_address(struct buffer *roff, struct span address);

/* Take a group in braces, and return what it holds; or else take one command or character. */
struct span tex_take_argument(struct span *tex);

#endif
