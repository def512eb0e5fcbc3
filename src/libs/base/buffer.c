#include "base/buffer.h"

#include "base/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct span span_of(const char *string)
{
    return (struct span){string, strlen(string)};
}

bool span_starts_with(struct span span, const char *prefix)
{
    size_t length = strlen(prefix);
    return length == 0 || (span.length >= length && memcmp(span.data, prefix, length) == 0);
}

bool span_equals(struct span span, const char *string)
{
    return span.length == strlen(string) && span_starts_with(span, string);
}

bool span_is_among(struct span span, const char *words)
{
    while (*(words += strspn(words, " "))) {
        size_t length = strcspn(words, " ");
        if (length == span.length && memcmp(words, span.data, length) == 0)
            return true;
        words += length;
    }
    return false;
}

void buffer_reserve(struct buffer *buffer, size_t extra)
{
    if (buffer->data && buffer->capacity - buffer->length >= extra)
        return;
    size_t wanted = buffer->capacity < 16 ? 32 : buffer->capacity * 2;
    if (wanted < buffer->length + extra)
        wanted = buffer->length + extra;
    buffer->data = memory_resize(buffer->data, wanted, 1);
    buffer->capacity = wanted;
}

void buffer_add(struct buffer *buffer, const char *bytes, size_t length)
{
    if (length == 0)
        return;
    buffer_reserve(buffer, length);
    memcpy(buffer->data + buffer->length, bytes, length);
    buffer->length += length;
}

void buffer_add_string(struct buffer *buffer, const char *string)
{
    buffer_add(buffer, string, strlen(string));
}

char *integer_text(long long value, char *end)
{
    unsigned long long magnitude = (unsigned long long)value;
    if (value < 0)
        magnitude = -magnitude;
    do {
        *--end = (char)('0' + magnitude % 10);
        magnitude /= 10;
    } while (magnitude);
    if (value < 0)
        *--end = '-';
    return end;
}

static char *put_pair(char *next, unsigned value)
{
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    memcpy(next, pairs + 2 * value, 2);
    return next + 2;
}

/* One or two digits. */
static char *put_leading(char *next, unsigned value)
{
    *next = (char)('0' + value / 10);
    next += value >= 10;
    *next = (char)('0' + value % 10);
    return next + 1;
}

/* Most numbers are positions on a page, of up to six digits. */
char *integer_put(char *start, long long value)
{
    if (value < 0 || value >= 1000000) {
        char text[INTEGER_TEXT_SIZE];
        const char *first = integer_text(value, text + sizeof text);
        size_t length = (size_t)(text + sizeof text - first);
        return (char *)memcpy(start, first, length) + length;
    }
    unsigned number = (unsigned)value;
    if (number < 100)
        return put_leading(start, number);
    if (number < 10000)
        return put_pair(put_leading(start, number / 100), number % 100);
    return put_pair(put_pair(put_leading(start, number / 10000), number / 100 % 100), number % 100);
}

void buffer_add_integer(struct buffer *buffer, long long value)
{
    char digits[INTEGER_TEXT_SIZE];
    char *end = digits + sizeof digits;
    char *start = integer_text(value, end);
    buffer_add(buffer, start, (size_t)(end - start));
}

void buffer_vformat(struct buffer *buffer, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    buffer_reserve(buffer, 64);
    size_t room = buffer->capacity - buffer->length;
    int length = vsnprintf(buffer->data + buffer->length, room, format, arguments);
    if (length >= 0 && (size_t)length >= room) {
        buffer_reserve(buffer, (size_t)length + 1);
        length = vsnprintf(buffer->data + buffer->length, (size_t)length + 1, format, again);
    }
    va_end(again);
    if (length > 0)
        buffer->length += (size_t)length;
}

void buffer_format(struct buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

char *buffer_string(struct buffer *buffer)
{
    buffer_reserve(buffer, 1);
    buffer->data[buffer->length] = '\0';
    return buffer->data;
}

char *buffer_take(struct buffer *buffer)
{
    char *string = buffer_string(buffer);
    *buffer = (struct buffer){0};
    return string;
}

void buffer_free(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}
