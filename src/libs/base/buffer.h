/* Runs of bytes: borrowed (span) and owned (buffer). */
#ifndef CROFF_BASE_BUFFER_H
#define CROFF_BASE_BUFFER_H

#include "base/compiler.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

CROFF_BEGIN_DECLARATIONS

struct span {
    const char *data;
    size_t length;
};

struct span span_of(const char *string);
bool span_equals(struct span span, const char *string);
bool span_starts_with(struct span span, const char *prefix);
/* Whether it is one of the `words`, which spaces separate. */
bool span_is_among(struct span span, const char *words);
/* Where `word` first occurs in `text`, or NULL. */
const char *span_search(struct span text, const char *word);

/* A zeroed struct is an empty buffer. Set `length` lower to drop the tail. */
struct buffer {
    char *data;
    size_t length;
    size_t capacity;
};

/* Make room for `extra` more bytes. */
void buffer_reserve(struct buffer *buffer, size_t extra);

static inline void buffer_add_byte(struct buffer *buffer, int byte)
{
    if (buffer->length >= buffer->capacity || !buffer->data)
        buffer_reserve(buffer, 1);
    buffer->data[buffer->length++] = (char)byte;
}

void buffer_add(struct buffer *buffer, const char *bytes, size_t length);
void buffer_add_string(struct buffer *buffer, const char *string);
/* Add the bytes that the hexadecimal digits in `text` spell, passing over all else. */
void buffer_add_from_hex(struct buffer *buffer, struct span text);
void buffer_add_integer(struct buffer *buffer, long long value);
void buffer_format(struct buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vformat(struct buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* The contents as a C string, valid until the buffer next changes. */
RETURNS_NONNULL char *buffer_string(struct buffer *buffer);
/* The contents as a C string for the caller to free. The buffer is left empty. */
RETURNS_NONNULL char *buffer_take(struct buffer *buffer);
void buffer_free(struct buffer *buffer);

static inline struct span span_in(struct buffer *buffer)
{
    struct span span = {buffer_string(buffer), buffer->length};
    return span;
}

/* Write `value` in decimal so that it ends just before `end`; return where it starts. */
enum { INTEGER_TEXT_SIZE = 21 };
char *integer_text(long long value, char *end);
/* Write it so that it starts at `start`, where there is as much room; return where it ends. */
char *integer_put(char *start, long long value);

CROFF_END_DECLARATIONS

#endif
