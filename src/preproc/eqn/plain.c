/* Decoding troff input. */
#include "plain.h"

#include "base/utf8.h"
#include "escape.h"
#include "font/unicode.h"

#include <string.h>

/* Escapes of one letter that print something. */
static const struct {
    char letter;
    const char *text;
} printing_escapes[] = {
    {'-', "−"}, {'e', "\\"}, {'\\', "\\"}, {'_', "_"}, {'.', "."},      {'\'', "´"},
    {'`', "`"}, {' ', " "},  {'~', " "},   {'0', " "}, {'|', "\u2009"}, {'^', "\u200A"},
};

static bool add_glyph(struct buffer *plain, struct span name)
{
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = glyph_name_codes(name.data, name.length, codes);
    for (size_t i = 0; i < count; i++)
        utf8_add(plain, codes[i]);
    return count > 0;
}

/* False if only troff can tell what the escape prints. */
static bool add_escape(struct buffer *plain, struct escape escape)
{
    if (escape_is_glyph(escape) || escape.letter == 'C')
        return add_glyph(plain, escape.argument);
    for (size_t i = 0; i < COUNT_OF(printing_escapes); i++)
        if (printing_escapes[i].letter == escape.letter)
            buffer_add_string(plain, printing_escapes[i].text);
    return !escape.letter || !strchr("*$NVZbgnow", escape.letter);
}

bool plain_text(struct buffer *plain, const char *input)
{
    bool is_exact = true;
    for (struct span rest = span_of(input); rest.length;) {
        const char *start = rest.data;
        if (*start != '\\') {
            buffer_add_byte(plain, *take_bytes(&rest, 1).data);
        } else if (!add_escape(plain, take_escape(&rest))) {
            buffer_add(plain, start, (size_t)(rest.data - start));
            is_exact = false;
        }
    }
    return is_exact;
}

const struct node *plain_node(const struct node *node)
{
    while (node->kind == NODE_FONT || node->kind == NODE_SIZE || node->kind == NODE_FAT ||
           node->kind == NODE_UP || node->kind == NODE_FORWARD || node->kind == NODE_VCENTER ||
           node->kind == NODE_SPECIAL || node->kind == NODE_MARK || node->kind == NODE_LINEUP ||
           node->kind == NODE_GROUP)
        node = node->base;
    return node;
}

const struct node *plain_first(const struct node *node)
{
    for (;;) {
        node = plain_node(node);
        if (node->kind == NODE_SCRIPTS || node->kind == NODE_PRIME)
            node = node->base;
        else if (node->kind == NODE_LIST && node->first)
            node = node->first;
        else
            return node;
    }
}

uint32_t plain_character(const struct node *node)
{
    node = plain_node(node);
    if (!node_is_character(node) && node->kind != NODE_TEXT)
        return 0;
    struct buffer text = {0};
    uint32_t code = 0;
    if (!plain_text(&text, node->text) || !text.length ||
        utf8_decode(text.data, text.length, &code) != text.length)
        code = 0;
    buffer_free(&text);
    return code;
}

uint32_t plain_sign(const struct node *node)
{
    node = plain_node(node);
    if (node->kind != NODE_GLYPH || !span_starts_with(span_of(node->text), "\\["))
        return plain_character(node);
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = glyph_name_codes(node->text + 2, strlen(node->text) - strlen("\\[]"), codes);
    return count > 1 ? unicode_compose(codes, count) : count ? codes[0] : 0;
}

bool is_alphanumeric(uint32_t code)
{
    return is_ascii_digit(code) || unicode_is_letter(code);
}

static bool is_digit(const struct node *item)
{
    return item && item->kind == NODE_CHARACTER && is_ascii_digit(*item->text);
}

static bool is_decimal_point(const struct node *item)
{
    return item && item->kind == NODE_CHARACTER && *item->text == '.' && is_digit(item->next);
}

const struct node *plain_number_end(const struct node *item)
{
    const struct node *last = NULL;
    for (; is_digit(item) || is_decimal_point(item); item = item->next)
        last = item;
    return last;
}

const struct accent *plain_accent(const struct node *node)
{
    static const struct accent overline = {0, true, false, "bar", "\u0304", "_", "_"};
    static const struct accent underline = {0, false, false, "under", "\u0332", "‾", "-"};
    static const struct accent accents[] = {
        {'^', true, false, "hat", "\u0302", "^", "^"},
        {'~', true, false, "tilde", "\u0303", "~", "~"},
        {'~', false, false, "utilde", "\u0330", "~", "~"},
        {'`', true, false, "grave", "\u0300", "`", "`"},
        {0x00A8, true, false, "dotdot", "\u0308", "¨", ".."},
        {0x00B4, true, false, "acute", "\u0301", "´", "'"},
        {0x02C7, true, false, "check", "\u030C", "ˇ", "v"},
        {0x02D8, true, false, "breve", "\u0306", "˘", "u"},
        {0x02D9, true, false, "dot", "\u0307", ".", "."},
        {0x02DA, true, false, "ring", "\u030A", "˚", "o"},
        {0x20DB, true, false, "dddot", "\u20DB", "...", "..."},
        {0x20DC, true, false, "ddddot", "\u20DC", "....", "...."},
        {0x2190, true, false, "leftvec", "\u20D6", "←", "<-"},
        {0x2192, true, false, "vec", "\u20D7", "→", "->"},
        {0x2194, true, false, "dyad", "\u20E1", "↔", "<->"},
        {0x2190, false, false, "uleftvec", "\u20EE", "←", "<-"},
        {0x2192, false, false, "uvec", "\u20EF", "→", "->"},
        {0x2194, false, false, "udyad", "\u034D", "↔", "<->"},
        {0x23B4, true, true, "overbracket", "⎴", "┌,─,┐,─", "+,-,+,-"},
        {0x23B5, false, true, "underbracket", "⎵", "└,─,┘,─", "+,-,+,-"},
        {0x23DC, true, true, "overparen", "⏜", "╭,─,╮,─", "/,-,\\,-"},
        {0x23DD, false, true, "underparen", "⏝", "╰,─,╯,─", "\\,-,/,-"},
        {0x23DE, true, true, "overbrace", "⏞", "╭,┴,╮,─", "/,^,\\,-"},
        {0x23DF, false, true, "underbrace", "⏟", "╰,┬,╯,─", "\\,v,/,-"},
    };
    if (node->kind != NODE_ACCENT)
        return node->kind == NODE_OVERLINE ? &overline : &underline;
    uint32_t code = plain_character(node->upper ? node->upper : node->lower);
    for (size_t i = 0; i < COUNT_OF(accents); i++)
        if (accents[i].code == code && accents[i].is_over == (node->upper != NULL))
            return &accents[i];
    return NULL;
}
