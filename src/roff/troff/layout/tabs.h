/* Tabs, leaders and fields. */
#ifndef TROFF_LAYOUT_TABS_H
#define TROFF_LAYOUT_TABS_H

#include "troff.h"

/* Left-aligning stops at equal intervals, with one reference. */
struct tab_stops *tab_stops_every(units interval);
void tab_stops_release(struct tab_stops *tabs);
/* The environment's stops, as .ta would take them. */
void tab_stops_spell(struct troff *troff, struct buffer *text);

void line_add_tab(struct troff *troff, bool is_leader);
/* Place the text that follows a right-aligning or centring tab, if there is one. */
void line_finish_tab(struct troff *troff);

/* The field delimiter: begin a field, or end it and share out its padding. */
void line_toggle_field(struct troff *troff);
void line_add_padding(struct troff *troff);

#endif
