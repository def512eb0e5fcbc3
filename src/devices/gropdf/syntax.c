#include "syntax.h"

#include <math.h>
#include <string.h>

/* Far beyond any paper, yet a number that every reader accepts. */
#define THOUSANDTHS_MAX 2000000000000LL

void put_thousandths(struct buffer *out, long long value)
{
    char text[INTEGER_TEXT_SIZE + 3], *end = text + sizeof text, *start = end;
    long long rest = value > THOUSANDTHS_MAX || value < -THOUSANDTHS_MAX ? THOUSANDTHS_MAX
                     : value < 0                                         ? -value
                                                                         : value;
    *--start = ' ';
    for (int place = 0; place < 3; place++, rest /= 10)
        if (rest % 10 || start < end - 1)
            *--start = (char)('0' + rest % 10);
    if (start < end - 1)
        *--start = '.';
    if (rest || !value)
        start = integer_text(rest, start);
    if (value < 0)
        *--start = '-';
    buffer_add(out, start, (size_t)(end - start));
}

void put_number(struct buffer *out, double value)
{
    put_thousandths(out, llround(fmax(-THOUSANDTHS_MAX, fmin(THOUSANDTHS_MAX, value * 1000))));
}

void put_numbers(struct buffer *out, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        put_number(out, values[i]);
}

void put_name(struct buffer *out, const char *name)
{
    buffer_add_byte(out, '/');
    for (; *name; name++)
        if (*name > ' ' && *name <= '~' && !strchr("()<>[]{}/%#", *name))
            buffer_add_byte(out, *name);
        else
            buffer_format(out, "#%02X", (unsigned char)*name);
}

void put_string(struct buffer *out, struct span bytes)
{
    buffer_add_byte(out, '(');
    for (size_t i = 0; i < bytes.length; i++) {
        int byte = (unsigned char)bytes.data[i];
        if (byte < ' ' || byte > '~')
            buffer_format(out, "\\%03o", byte);
        else
            put_string_byte(out, byte);
    }
    buffer_add_byte(out, ')');
}

void put_reference(struct buffer *out, const char *key, int object)
{
    buffer_add_string(out, key);
    buffer_add_byte(out, ' ');
    buffer_add_integer(out, object);
    buffer_add_string(out, " 0 R");
}

static bool is_sound(const struct pdf_value *value)
{
    if (value->type == PDF_WORD)
        return pdf_is_word(value, "true") || pdf_is_word(value, "false");
    return value->type != PDF_REFERENCE;
}

void put_value(struct buffer *out, const struct pdf_value *value, value_writer *put_special,
               void *context)
{
    static const char brackets[][2][3] = {
        [PDF_WORD] = {" ", ""},         [PDF_NUMBER] = {" ", ""},      [PDF_NAME] = {"/", " "},
        [PDF_STRING] = {"(", ")"},      [PDF_HEX_STRING] = {"<", ">"}, [PDF_ARRAY] = {"[", "]"},
        [PDF_DICTIONARY] = {"<<", ">>"}};
    if (put_special(context, out, value))
        return;
    if (!is_sound(value)) {
        buffer_add_string(out, " null");
        return;
    }
    buffer_add_string(out, brackets[value->type][0]);
    if (value->text.length)
        buffer_add(out, value->text.data, value->text.length);
    for (const struct pdf_value *element = value->first; element; element = element->next)
        put_value(out, element, put_special, context);
    buffer_add_string(out, brackets[value->type][1]);
}
