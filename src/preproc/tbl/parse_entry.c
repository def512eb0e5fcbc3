/* What one entry means: a rule, a repeated glyph, or text and the place where it lines up. */
#include "parse.h"

#include <ctype.h>
#include <string.h>

static bool has_at(struct span text, size_t offset, const char *string)
{
    return *string &&
           span_starts_with((struct span){text.data + offset, text.length - offset}, string);
}

/* A number lines up at its first \&, or else at its last decimal point before a digit, or else
 * after its last digit. Equations do not count. False if there is no such place. */
static bool find_units_end(struct span text, const struct table_options *options, size_t *end)
{
    const char *point = options->decimal_point.bytes;
    bool has_point = false, has_digit = false, is_in_equation = false;
    for (size_t i = 0; i < text.length; i++) {
        if (is_in_equation) {
            is_in_equation = !has_at(text, i, options->equation_closer.bytes);
        } else if (has_at(text, i, options->equation_opener.bytes)) {
            is_in_equation = true;
        } else if (has_at(text, i, "\\&")) {
            *end = i;
            return true;
        } else if (has_at(text, i, point) && i + strlen(point) < text.length &&
                   isdigit((unsigned char)text.data[i + strlen(point)])) {
            *end = i;
            has_point = true;
        } else if (!has_point && isdigit((unsigned char)text.data[i])) {
            *end = i + 1;
            has_digit = true;
        }
    }
    return has_point || has_digit;
}

static bool classify_rule(struct cell *cell)
{
    struct span text = cell->text;
    bool is_short = text.length == 2 && *text.data == '\\';
    if (text.length != 1 && !is_short)
        return false;
    char mark = text.data[is_short];
    if (mark != '_' && mark != '=')
        return false;
    cell->content = is_short ? CONTENT_SHORT_RULE : CONTENT_RULE;
    cell->strokes = mark == '_' ? 1 : 2;
    return true;
}

/* Tabs, leaders, motions and marks depend on their place in the row. */
static bool is_long(struct span text)
{
    enum { SHORTEST_PHRASE = 10, SHORTEST_NAME = 22 };
    long length = 0;
    bool is_phrase = false;
    for (size_t i = 0; i < text.length && text.length >= SHORTEST_PHRASE; i++, length++) {
        unsigned char byte = (unsigned char)text.data[i];
        int letter = byte == '\\' && ++i < text.length ? text.data[i] : 0;
        if (byte < ' ' || (letter && strchr("atkhlDZc\"", letter)))
            return false;
        is_phrase |= byte == ' ' || byte > '~' || letter == '[' || letter == '*';
        length -= letter == 'f' ? 2 : 0;
    }
    return length >= (is_phrase ? SHORTEST_PHRASE : SHORTEST_NAME);
}

void classify_entry(struct cell *cell, const struct table_options *options)
{
    enum key key = cell->descriptor->key;
    cell->alignment = key <= KEY_ALPHABETIC ? key : KEY_LEFT;
    if (cell->content == CONTENT_BLOCK) {
        if (key == KEY_NUMERIC)
            cell->alignment = KEY_LEFT;
    } else if (classify_rule(cell)) {
        return;
    } else if (cell->text.length > 2 && span_starts_with(cell->text, "\\R")) {
        cell->content = CONTENT_REPEAT;
        cell->text = (struct span){cell->text.data + 2, cell->text.length - 2};
    } else if (key == KEY_RULE || key == KEY_DOUBLE_RULE) {
        if (cell->text.length)
            report_warning(&cell->location, "entry '%.*s' dropped: the format has a rule there",
                           (int)cell->text.length, cell->text.data);
        cell->content = CONTENT_RULE;
        cell->strokes = key == KEY_RULE ? 1 : 2;
    } else if (cell->text.length) {
        cell->content = CONTENT_TEXT;
        cell->is_long = is_long(cell->text);
        if (key == KEY_NUMERIC && !find_units_end(cell->text, options, &cell->units_end))
            cell->alignment = KEY_CENTRE;
    }
}
