#include "pdf/filter.h"

#include "pdf/inflate.h"

#include <stdint.h>
#include <stdlib.h>

static void add_group(struct buffer *plain, uint32_t group, int count)
{
    for (int i = 0; i < count; i++)
        buffer_add_byte(plain, (int)(group >> (24 - 8 * i) & 255));
}

static void decode_base85(struct span text, struct buffer *plain)
{
    uint32_t group = 0;
    int count = 0;
    for (size_t i = 0; i < text.length && text.data[i] != '~'; i++) {
        char digit = text.data[i];
        if (digit == 'z')
            add_group(plain, 0, 4);
        if (digit < '!' || digit > 'u')
            continue;
        group = group * 85 + (uint32_t)(digit - '!');
        if (++count == 5) {
            add_group(plain, group, 4);
            group = count = 0;
        }
    }
    for (int i = count; i < 5; i++)
        group = group * 85 + 84;
    add_group(plain, group, count - 1);
}

static bool undo(const struct pdf_value *filter, struct span encoded, struct buffer *plain,
                 size_t *budget)
{
    if (pdf_is_name(filter, "FlateDecode"))
        return pdf_inflate(encoded, plain, budget);
    if (pdf_is_name(filter, "ASCII85Decode"))
        decode_base85(encoded, plain);
    else if (pdf_is_name(filter, "ASCIIHexDecode"))
        buffer_add_from_hex(plain, encoded);
    else
        return false;
    return true;
}

static bool spend(size_t *budget, size_t bytes)
{
    bool is_enough = bytes < *budget;
    *budget = is_enough ? *budget - bytes - 1 : 0;
    return is_enough;
}

bool pdf_decode(struct span encoded, const struct pdf_value *filter, struct buffer *plain,
                size_t *budget)
{
    bool is_list = pdf_is(filter, PDF_ARRAY), is_sound = spend(budget, encoded.length);
    struct buffer stage = {0};
    filter = is_list ? filter->first : filter;
    for (; filter && is_sound; filter = is_list ? filter->next : NULL) {
        struct buffer next = {0};
        is_sound = undo(filter, encoded, &next, budget);
        is_sound &= spend(budget, next.length);
        buffer_free(&stage);
        stage = next;
        encoded = (struct span){buffer_string(&stage), stage.length};
    }
    if (is_sound)
        buffer_add(plain, encoded.data, encoded.length);
    buffer_free(&stage);
    return is_sound;
}

bool pdf_can_decode(const struct pdf_value *filter)
{
    bool is_list = pdf_is(filter, PDF_ARRAY);
    for (filter = is_list ? filter->first : filter; filter; filter = is_list ? filter->next : NULL)
        if (!span_is_among(filter->text, "FlateDecode ASCII85Decode ASCIIHexDecode"))
            return false;
    return true;
}

/* Whichever of the three is nearest to their gradient. */
static int paeth(int left, int above, int corner)
{
    int to_left = abs(above - corner), to_above = abs(left - corner);
    int to_corner = abs(left + above - 2 * corner);
    return to_left <= to_above && to_left <= to_corner ? left
           : to_above <= to_corner                     ? above
                                                       : corner;
}

bool pdf_undo_prediction(struct buffer *data, size_t start, size_t size)
{
    unsigned char *first = (unsigned char *)buffer_string(data) + start, *to = first;
    const unsigned char *from = first, *end = first + (data->length - start);
    for (bool is_top = true; from < end; is_top = false) {
        size_t method = *from++;
        for (size_t i = 0; i < size && from < end; i++, to++) {
            int left = i ? to[-1] : 0, above = is_top ? 0 : *(to - size);
            int corner = i && !is_top ? *(to - size - 1) : 0;
            int guesses[] = {0, left, above, (left + above) / 2, paeth(left, above, corner)};
            if (method >= COUNT_OF(guesses))
                return false;
            *to = (unsigned char)(*from++ + guesses[method]);
        }
    }
    data->length = start + (size_t)(to - first);
    return true;
}
