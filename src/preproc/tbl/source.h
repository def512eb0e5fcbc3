/* The lines between .TS and .TE, each with its place in the user's file. */
#ifndef CROFF_TBL_SOURCE_H
#define CROFF_TBL_SOURCE_H

#include "base/diagnostic.h"
#include "base/memory.h"

struct source_line {
    struct span text; /* without the newline, and followed by a NUL */
    struct location location;
};

/* A zeroed struct is empty. Parsers read the line at `next` from `offset` onwards. */
struct source {
    struct source_line *lines;
    size_t count;
    size_t capacity;
    size_t next;
    size_t offset;
    struct location end; /* of the line after the last */
    struct arena arena;
};

void source_add(struct source *source, struct span text, struct location location);
void source_free(struct source *source);

static inline bool source_has_line(const struct source *source)
{
    return source->next < source->count;
}

/* What is unread of the current line; "" if there is no line. */
const char *source_rest(const struct source *source);
void source_next_line(struct source *source);
struct location source_location(const struct source *source);
void source_skip_blanks(struct source *source);

/* Report a fault at the reading position. source_error returns false, for its caller to return. */
bool source_error(const struct source *source, const char *format, ...) PRINTF_LIKE(2, 3);
void source_warning(const struct source *source, const char *format, ...) PRINTF_LIKE(2, 3);

/* Whether `line` is `request` (".TS"), alone or followed by a blank. */
bool line_calls(struct span line, const char *request);
/* The length in bytes of the character that starts `text`; 0 at its NUL. */
size_t character_length(const char *text);
/* The length of the space, tab or no-break space that `text` starts with, or 0. */
size_t blank_length(const char *text);

#endif
