/* Characters on their way into the page. */
#ifndef GROHTML_TEXT_H
#define GROHTML_TEXT_H

#include "base/buffer.h"

#include <stdint.h>

#define HARD_SPACE "\xC2\xA0"

/* Append a character as UTF-8. One that HTML forbids becomes U+FFFD. */
void text_add_code(struct buffer *text, uint32_t code);
/* The character at `*text`, which is stepped past it. A stray byte reads as U+FFFD. */
uint32_t text_next_code(const char **text);
/* Append the text of a device control, where \[name] stands for a character. */
void text_add_decoded(struct buffer *text, struct span source);
/* Append text so that it stays text, in an element or in a quoted attribute. */
void text_add_escaped(struct buffer *markup, struct span text);
size_t text_length(const char *text);

#endif
