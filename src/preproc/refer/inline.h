/* Citations by key within a line, such as [@knuth81, p. 5; @plass81], and their styles. */
#ifndef CROFF_REFER_INLINE_H
#define CROFF_REFER_INLINE_H

#include "refer.h"

/* Turn them on, in the style "numeric" or "author-year". False if there is no such style. */
bool inline_choose_style(struct refer *refer, const char *style);
/* Obey `.SOURCES [style] file ...`. False if the line is not that. */
bool inline_read_sources(struct refer *refer, struct span line, const struct location *where);
/* Add a line to the held text, with citations in place of those that it spells out. */
void inline_hold_line(struct refer *refer, struct span line, const struct location *where);

#endif
