/* Fields are troff input. This file reads them as characters, so that an escape sequence is never
 * cut in two and an accented letter is a letter however it is written. */
#ifndef CROFF_REFER_TEXT_H
#define CROFF_REFER_TEXT_H

#include "base/buffer.h"

#include <stdint.h>

enum character_class {
    CLASS_OTHER,
    CLASS_UPPER,
    CLASS_LOWER,
    CLASS_CASELESS, /* a letter with no other case */
    CLASS_DIGIT,
    CLASS_ACCENT, /* belongs to the letter before */
    CLASS_SPACE,
    CLASS_HYPHEN,
    CLASS_RANGE, /* an en dash */
};

struct character {
    struct span spelling;
    enum character_class class;
    uint32_t code; /* 0 for an escape that is no glyph */
};

/* Take the first character off `text`. False if it is empty. */
bool next_character(struct span *text, struct character *character);
bool is_alphanumeric(const struct character *character);
/* Append a letter or digit as it is searched and sorted: in lower case, without its accents. */
void add_folded(struct buffer *buffer, const struct character *character);

struct span span_between(const char *start, const char *end);
const char *span_end(struct span span);
struct span span_trimmed(struct span span);
/* The length of the space, tab or no-break space that starts `text`, or 0. */
size_t blank_length(struct span text);
struct span span_of_buffer(struct buffer *buffer);
void add_span(struct buffer *buffer, struct span span);

/* Trimmed at its start too. */
static inline struct span span_stripped(struct span span)
{
    for (size_t length; (length = blank_length(span));)
        span = span_between(span.data + length, span_end(span));
    return span_trimmed(span);
}

/* These append a changed copy of `text`. */
void add_uppercase(struct buffer *buffer, struct span text);
void add_lowercase(struct buffer *buffer, struct span text);
void add_small_capitals(struct buffer *buffer, struct span text);
/* The first `count` letters and digits, or with a negative count the last. */
void add_letters(struct buffer *buffer, struct span text, long count);

/* The year in a date: the first number of three or four digits, or of two above 31. If there is
 * none, an empty span at the end. */
struct span year_of(struct span date);

#endif
