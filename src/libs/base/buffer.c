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
