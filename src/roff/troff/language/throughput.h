/* Input that bypasses formatting: it goes into the current diversion, or else straight out. */
#ifndef TROFF_LANGUAGE_THROUGHPUT_H
#define TROFF_LANGUAGE_THROUGHPUT_H

struct item;
struct troff;

/* The rest of a line that begins with \!. */
void throughput_line(struct troff *troff);
/* Pass on an ITEM_COPIED_FILE. */
void throughput_copy_file(struct troff *troff, const struct item *item);

#endif
