/* PostScript files, read whole and as bytes. */
#ifndef CROFF_GROPS_FILE_H
#define CROFF_GROPS_FILE_H

#include "base/whole_file.h"
#include "font/device.h"

/* Like device_find_file, but an absolute name stands for itself. */
char *file_of_device(const struct device *device, const char *name);

/* As file_read, but reduce a binary Type 1 font, or EPS with a preview, to plain PostScript. */
bool file_read_postscript(const char *path, struct buffer *contents);

/* Take the first line, with its CR, LF or both, off `rest`. False if nothing is left. */
bool take_line(struct span *rest, struct span *line);
/* Take the first word off `rest`. It is empty if there is none. */
struct span take_word(struct span *rest);
/* The number that `word` is, or -1. */
long long count_of_word(struct span word);

#endif
