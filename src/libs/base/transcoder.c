#include "base/transcoder.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#ifdef HAVE_ICONV
#include <iconv.h>
#endif

enum { REPLACEMENT = 0xFFFD, HIGH_SURROGATES = 0xD800, LOW_SURROGATES = 0xDC00 };

struct transcoder {
    size_t unit_size; /* 0 where iconv does the work */
    bool little_endian;
    size_t first_fault;
#ifdef HAVE_ICONV
    iconv_t state;
#endif
};

void transcoder_add_latin1(struct buffer *text, unsigned char byte)
{
    static const uint16_t windows[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
    };
    utf8_add(text, byte >= 0x80 && byte < 0xA0 ? windows[byte - 0x80] : byte);
}

static void add_fault(struct transcoder *transcoder, struct buffer *text)
{
    if (transcoder->first_fault == SIZE_MAX)
        transcoder->first_fault = text->length;
    utf8_add(text, REPLACEMENT);
}

#ifdef HAVE_ICONV
static bool start_iconv(struct transcoder *transcoder, const char *encoding)
{
    transcoder->state = iconv_open("UTF-8", encoding);
    return (intptr_t)transcoder->state != -1;
}

static size_t convert_by_iconv(struct transcoder *transcoder, struct buffer *bytes,
                               struct buffer *text)
{
    char *from = bytes->data;
    size_t left = bytes->length;
    while (left) {
        buffer_reserve(text, left + 64);
        char *to = text->data + text->length;
        size_t room = text->capacity - text->length;
        /* The second parameter is const on some systems. */
        size_t result = iconv(transcoder->state, (void *)&from, &left, &to, &room);
        text->length = (size_t)(to - text->data);
        if (result != (size_t)-1 || errno == EINVAL)
            break;
        if (errno != E2BIG) {
            add_fault(transcoder, text);
            from++;
            left--;
        }
    }
    return bytes->length - left;
}
#endif

struct transcoder *transcoder_open(const char *encoding)
{
    struct span name = span_of(encoding);
    struct transcoder *transcoder = memory_zeroed(1, sizeof *transcoder);
    transcoder->unit_size = span_equals(name, "ISO-8859-1")    ? 1
                            : span_starts_with(name, "UTF-16") ? 2
                            : span_starts_with(name, "UTF-32") ? 4
                                                               : 0;
    transcoder->little_endian = strstr(encoding, "LE") != NULL;
    if (transcoder->unit_size)
        return transcoder;
#ifdef HAVE_ICONV
    if (start_iconv(transcoder, encoding))
        return transcoder;
#endif
    free(transcoder);
    return NULL;
}

void transcoder_close(struct transcoder *transcoder)
{
#ifdef HAVE_ICONV
    if (transcoder && !transcoder->unit_size)
        iconv_close(transcoder->state);
#endif
    free(transcoder);
}

static uint32_t unit_at(const struct transcoder *transcoder, const char *bytes)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < transcoder->unit_size; i++) {
        size_t place = transcoder->little_endian ? transcoder->unit_size - 1 - i : i;
        unit = unit << 8 | (unsigned char)bytes[place];
    }
    return unit;
}

static bool is_surrogate(uint32_t unit, uint32_t half)
{
    return unit >= half && unit < half + 0x400;
}

static size_t convert_units(struct transcoder *transcoder, const struct buffer *bytes,
                            struct buffer *text)
{
    size_t size = transcoder->unit_size, used = 0;
    for (; bytes->length - used >= size; used += size) {
        uint32_t code = unit_at(transcoder, bytes->data + used);
        if (size == 2 && is_surrogate(code, HIGH_SURROGATES)) {
            if (bytes->length - used < 2 * size)
                break;
            uint32_t low = unit_at(transcoder, bytes->data + used + size);
            if (is_surrogate(low, LOW_SURROGATES)) {
                code = 0x10000 + ((code - HIGH_SURROGATES) << 10) + (low - LOW_SURROGATES);
                used += size;
            }
        }
        if (size == 1)
            transcoder_add_latin1(text, (unsigned char)code);
        else if (code > UNICODE_LAST || is_surrogate(code, HIGH_SURROGATES) ||
                 is_surrogate(code, LOW_SURROGATES))
            add_fault(transcoder, text);
        else
            utf8_add(text, code);
    }
    return used;
}

size_t transcoder_convert(struct transcoder *transcoder, struct buffer *bytes, bool last,
                          struct buffer *text)
{
    transcoder->first_fault = SIZE_MAX;
    size_t used = transcoder->unit_size ? convert_units(transcoder, bytes, text) : 0;
#ifdef HAVE_ICONV
    if (!transcoder->unit_size)
        used = convert_by_iconv(transcoder, bytes, text);
#endif
    bytes->length -= used;
    if (bytes->length && last) {
        add_fault(transcoder, text);
        bytes->length = 0;
    } else if (bytes->length) {
        memmove(bytes->data, bytes->data + used, bytes->length);
    }
    return transcoder->first_fault;
}
