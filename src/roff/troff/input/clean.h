/* Cleaning the lines of a file: control characters that are invalid as input are removed, and a
 * letter followed by combining marks becomes one character where Unicode has one. The reader has
 * already ensured that the text is well-formed UTF-8 and ends with a newline. */
#ifndef TROFF_INPUT_CLEAN_H
#define TROFF_INPUT_CLEAN_H

#include "base/buffer.h"

struct troff;

/* The length of the start of `text` that needs no cleaning. */
size_t clean_prefix(struct span text);
/* Replace the contents of `cleaned` by the cleaned line. */
void clean_line(struct troff *troff, struct span line, struct buffer *cleaned);

#endif
