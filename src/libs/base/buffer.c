#include "base/buffer.h"

#include "base/lanes.h"
#include "base/memory.h"

#include <ctype.h>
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

const char *span_search(struct span text, const char *word)
{
    size_t length = strlen(word);
    while (text.length >= length) {
        const char *found = memchr(text.data, word[0], text.length - length + 1);
        if (!found || memcmp(found, word, length) == 0)
            return found;
        text.length -= (size_t)(found + 1 - text.data);
        text.data = found + 1;
    }
    return NULL;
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

/* The eight digits of a number below 100,000,000, one to a lane. Each step splits every part in
 * two, dividing by way of a product and a shift. */
static lanes eight_digits(uint32_t number)
{
    lanes fours = number / 10000 | (lanes)(number % 10000) << 32;
    lanes high = fours * 10486 >> 20 & UINT64_C(0x0000007F0000007F);
    lanes twos = high | (fours - 100 * high) << 16;
    high = twos * 103 >> 10 & UINT64_C(0x000F000F000F000F);
    return high | (twos - 10 * high) << 8;
}

static RARELY_CALLED char *put_long_integer(char *start, long long value)
{
    char text[INTEGER_TEXT_SIZE];
    const char *first = integer_text(value, text + sizeof text);
    size_t length = (size_t)(text + sizeof text - first);
    return (char *)memcpy(start, first, length) + length;
}

/* The lengths of numbers cannot be foreseen, so this has no branch on them. */
char *integer_put(char *start, long long value)
{
    if (value <= -100000000 || value >= 100000000)
        return put_long_integer(start, value);
    *start = '-';
    start += value < 0;
    lanes digits = eight_digits((uint32_t)(value < 0 ? -value : value));
    size_t zeros = lanes_first(digits | (lanes)1 << 56);
    lanes_store(start, (digits + lanes_all('0')) >> 8 * zeros);
    return start + LANE_COUNT - zeros;
}

void buffer_add_from_hex(struct buffer *buffer, struct span text)
{
    bool is_second = false;
    for (size_t i = 0; i < text.length; i++) {
        int digit = (unsigned char)text.data[i];
        if (!isxdigit(digit))
            continue;
        int value = isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
        if (is_second)
            buffer->data[buffer->length - 1] |= (char)value;
        else
            buffer_add_byte(buffer, value << 4);
        is_second = !is_second;
    }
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
