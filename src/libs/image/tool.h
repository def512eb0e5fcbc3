/* Running another program as a filter: with no shell, a time limit and a temporary folder of its
 * own. Private to the image library. */
#ifndef CROFF_IMAGE_TOOL_H
#define CROFF_IMAGE_TOOL_H

#include "base/buffer.h"

/* The program's path, for the caller to free, or NULL if it is not on PATH. */
char *tool_find(const char *name);
/* `words` start with that path and end with NULL. On failure, `complaint` gets the rest of a
 * sentence about the program. */
bool tool_run(char *const *words, struct span input, struct buffer *output,
              struct buffer *complaint);

#endif
