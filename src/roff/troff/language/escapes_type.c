/* The escapes that name characters, and those that choose fonts, sizes and colours. */
#include "base/utf8.h"
#include "font/unicode.h"
#include "input/interpolate.h"
#include "input/read.h"
#include "language/escapes.h"

/* \[base accent ...], after the base has been read. */
static struct character *read_composite(struct troff *troff, struct name *base)
{
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = 0;
    bool has_more = true, is_valid = true;
    for (struct name *part = base; part;) {
        uint32_t part_codes[GLYPH_CODES_MAX];
        size_t added = glyph_name_codes(part->key.text, part->key.length, part_codes);
        if (part->key.length && (added == 0 || count + added > GLYPH_CODES_MAX)) {
            diagnose(troff, MSG_BAD_COMPOSITE, part->key.text);
            is_valid = false;
        }
        for (size_t i = 0; is_valid && i < added; i++, count++)
            codes[count] = count ? composite_mapping(troff, part_codes[i]) : part_codes[i];
        if (!has_more)
            return is_valid ? character_of_codes(troff, codes, count) : NULL;
        has_more = false;
        struct frame *frame = troff->input.top;
        while (frame->next != frame->end && *frame->next == ' ')
            frame->next++;
        part = read_bracketed_name(troff, true, &has_more);
    }
    return NULL;
}

/* \C'name' */
static struct name *read_delimited_name(struct troff *troff)
{
    struct delimiter delimiter = escape_open_text(troff);
    if (token_ends_line(troff)) {
        diagnose(troff, MSG_BAD_DELIMITER, token_description(troff));
        return NULL;
    }
    struct buffer bytes = {0};
    bool is_valid = true;
    while (is_valid && token_next_within(troff, &delimiter)) {
        if (troff->token.code == TOKEN_UNICODE)
            utf8_add(&bytes, troff->token.code_point);
        else if (is_ordinary(troff->token.code))
            buffer_add_byte(&bytes, troff->token.code);
        else
            is_valid = false;
    }
    struct name *name = NULL;
    if (!is_valid)
        diagnose(troff, MSG_BAD_ESCAPE_NAME, token_description(troff));
    else if (bytes.length == 0)
        diagnose(troff, MSG_EMPTY_ESCAPE_NAME);
    else
        name = name_of_text(&troff->dictionary, bytes.data, bytes.length);
    buffer_free(&bytes);
    return name;
}

static struct character *read_special(struct troff *troff, int letter)
{
    struct name *name;
    bool has_accents = false;
    units number;
    switch (letter) {
    case 'N':
        return escape_read_number(troff, NO_UNIT, false, &number)
                   ? character_numbered(troff, number)
                   : NULL;
    case '(':
        name = read_two_character_name(troff);
        break;
    case '[':
        name = read_bracketed_name(troff, false, &has_accents);
        break;
    case 'C':
        name = read_delimited_name(troff);
        break;
    case '-':
        name = name_of_ascii(&troff->dictionary, '-');
        break;
    default:
        name = name_of(&troff->dictionary, letter == '_' ? "ul" : letter == '`' ? "ga" : "aa");
    }
    if (!name)
        return NULL;
    return has_accents ? read_composite(troff, name) : character_named(troff, name);
}

bool escape_character(struct troff *troff, int letter)
{
    struct character *character = read_special(troff, letter);
    troff->token.code = TOKEN_SPECIAL;
    troff->token.character = character;
    return character != NULL;
}

/* \f[font] \F[family] */
bool escape_font(struct troff *troff, int letter)
{
    struct name *name = read_font_escape_name(troff);
    if (!name)
        return false;
    if (letter == 'f')
        environment_set_font(troff, name->key.length ? name : NULL);
    else
        environment_set_family(troff, name->key.length ? name : NULL);
    return escape_changed_setting(troff);
}

/* \m[color] \M[color] */
bool escape_color(struct troff *troff, int letter)
{
    struct name *name = read_escape_name(troff, true);
    if (!name)
        return false;
    color_select(troff, letter == 'm' ? STROKE : FILL, name->key.length ? name : NULL);
    return escape_changed_setting(troff);
}

/* Read a sign unless there has been one. */
static void read_sign(struct troff *troff, int *sign)
{
    int code = troff->token.code;
    if (*sign == 0 && (code == '+' || code == '-')) {
        *sign = code == '+' ? 1 : -1;
        token_next(troff);
    }
}

/* Whole points, starting at the current token. */
static bool read_digits(struct troff *troff, int count, units *size)
{
    int points = 0;
    for (int i = 0; i < count; i++) {
        if (i)
            token_next(troff);
        if (!is_digit(troff->token.code)) {
            diagnose(troff, MSG_EXPECTED, "a digit of the type size", token_description(troff));
            return false;
        }
        points = points * 10 + troff->token.code - '0';
    }
    *size = units_scale(points, troff->device->size_scale, 1);
    return true;
}

static bool read_size(struct troff *troff, int *sign, units *size)
{
    token_next(troff);
    read_sign(troff, sign);
    int code = troff->token.code;
    if (is_digit(code)) {
        bool may_be_long = troff->input.compatible || !troff->edition->has_one_digit_sizes;
        bool is_long = may_be_long && *sign == 0 && code >= '1' && code <= '3';
        return read_digits(troff, is_long ? 2 : 1, size);
    }
    if (code != '(' && !token_can_delimit(troff)) {
        diagnose(troff, MSG_BAD_DELIMITER, token_description(troff));
        return false;
    }
    struct delimiter delimiter = delimiter_here(troff);
    token_next(troff);
    read_sign(troff, sign);
    if (code == '(')
        return read_digits(troff, 2, size);
    if (!read_number(troff, 'z', size))
        return false;
    if (token_matches(troff, &delimiter) || (code == '[' && troff->token.code == ']'))
        return true;
    diagnose(troff, MSG_UNCLOSED_SIZE, token_description(troff));
    return false;
}

/* \s[size] and its older forms */
bool escape_size(struct troff *troff, int letter)
{
    (void)letter;
    int sign = 0;
    units size;
    if (read_size(troff, &sign, &size)) {
        units requested = troff->environment->settings.type.size.requested;
        if (sign || size)
            size = at_least(troff, "the type size",
                            sign ? units_add(requested, (distance)sign * size) : size, 1);
        environment_set_size(troff, size);
    }
    return escape_changed_setting(troff);
}

/* \H'height' */
bool escape_height(struct troff *troff, int letter)
{
    (void)letter;
    struct environment *environment = troff->environment;
    struct type_choice *type = &environment->settings.type;
    units height = type->height && !troff->input.compatible ? type->height : type->size.requested;
    if (escape_read_number(troff, 'z', true, &height) && !environment->line.is_interrupted) {
        type->height = height == type->size.requested || height < 0 ? 0 : height;
        type->face = NULL;
    }
    return escape_changed_setting(troff);
}

/* \S'degrees' */
bool escape_slant(struct troff *troff, int letter)
{
    (void)letter;
    struct environment *environment = troff->environment;
    units slant;
    if (escape_read_number(troff, NO_UNIT, false, &slant) && !environment->line.is_interrupted) {
        environment->settings.type.slant = slant;
        environment->settings.type.face = NULL;
    }
    return escape_changed_setting(troff);
}
