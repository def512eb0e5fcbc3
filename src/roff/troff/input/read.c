#include "input/read.h"

#include "base/utf8.h"
#include "input/scan.h"

#include <string.h>

static bool token_is_typed(const struct troff *troff)
{
    return is_ordinary(troff->token.code) || troff->token.code == TOKEN_UNICODE;
}

/* Text pasted from the web has these in place of spaces, so one ends a name. */
static bool token_is_no_break_space(const struct troff *troff)
{
    const struct token *token = &troff->token;
    return (token->code == TOKEN_UNICODE || token->code == TOKEN_SPECIAL) &&
           token->character->name && strcmp(token->character->name, "u00A0") == 0;
}

static struct name *gather_word(struct troff *troff, size_t longest)
{
    struct buffer *bytes = &troff->input.name_bytes;
    size_t start = bytes->length;
    for (size_t count = 0; count < longest && token_is_typed(troff); count++) {
        if (token_is_no_break_space(troff))
            break;
        if (troff->token.code == TOKEN_UNICODE)
            utf8_add(bytes, troff->token.code_point);
        else
            buffer_add_byte(bytes, troff->token.code);
        if (longest == SIZE_MAX)
            scan_part_of_name(troff);
        /* A name of the greatest length ends as if at a space, and an argument may follow. */
        if (count + 1 == longest)
            troff->token.code = ' ';
        else
            token_next(troff);
    }
    if (token_is_no_break_space(troff))
        troff->token.code = ' ';
    size_t length = bytes->length - start;
    bytes->length = start;
    return name_of_text(&troff->dictionary, bytes->data + start, length);
}

static NEVER_INLINE struct name *read_slowly(struct troff *troff, size_t longest, const char *what)
{
    for (skip_spaces(troff); token_is_no_break_space(troff); skip_spaces(troff))
        token_next(troff);
    int code = troff->token.code;
    if (!token_is_typed(troff)) {
        if (token_ends_line(troff) || code == TOKEN_RIGHT_BRACE || code == '\t') {
            if (what)
                diagnose(troff, MSG_MISSING, what);
        } else {
            diagnose(troff, MSG_EXPECTED, "a name", token_description(troff));
        }
        return NULL;
    }
    struct name *name = longest == SIZE_MAX && token_is_last_byte(troff)
                            ? scan_word(troff, troff->input.top->next - 1)
                            : NULL;
    if (name)
        return name;
    name = gather_word(troff, longest);
    code = troff->token.code;
    if (code > TOKEN_UNICODE && code != TOKEN_END && code != TOKEN_RIGHT_BRACE &&
        code != TOKEN_LEFT_BRACE && longest == SIZE_MAX)
        diagnose(troff, MSG_EXPECTED, "the end of the name", token_description(troff));
    return name;
}

/* `what` is NULL if the argument is optional. */
static struct name *read_up_to(struct troff *troff, size_t longest, const char *what)
{
    if (troff->token.code == '\n' && !what)
        return NULL;
    struct name *name = longest == SIZE_MAX && troff->token.code == ' '
                            ? scan_word(troff, troff->input.top->next)
                            : NULL;
    return name ? name : read_slowly(troff, longest, what);
}

struct name *read_name(struct troff *troff)
{
    return read_up_to(troff, troff->input.compatible ? 2 : SIZE_MAX, "name");
}

struct name *read_optional_name(struct troff *troff)
{
    return read_up_to(troff, troff->input.compatible ? 2 : SIZE_MAX, NULL);
}

struct name *read_word(struct troff *troff, const char *what)
{
    return read_up_to(troff, SIZE_MAX, what);
}

struct name *read_optional_word(struct troff *troff)
{
    return read_up_to(troff, SIZE_MAX, NULL);
}

struct character *read_optional_character(struct troff *troff)
{
    if (!has_argument(troff))
        return NULL;
    struct character *character = token_character(troff);
    if (character)
        token_next(troff);
    else if (troff->token.code != TOKEN_RIGHT_BRACE && troff->token.code != '\t')
        diagnose(troff, MSG_EXPECTED, "a character", token_description(troff));
    return character;
}

struct character *read_character(struct troff *troff)
{
    if (!has_argument(troff))
        diagnose(troff, MSG_MISSING, "character");
    return read_optional_character(troff);
}

struct character *read_marker(struct troff *troff)
{
    struct character *character = read_optional_character(troff);
    if (character) {
        character->is_marker = true;
        character_changed(troff, character);
    }
    return character;
}

int read_integer_or(struct troff *troff, int otherwise)
{
    units value;
    return has_argument(troff) && read_number(troff, NO_UNIT, &value) ? value : otherwise;
}

bool read_switch(struct troff *troff)
{
    int value = read_integer_or(troff, 1);
    return troff->edition->negative_switch_is_off ? value > 0 : value != 0;
}

units at_least(struct troff *troff, const char *what, units value, units least)
{
    if (value >= least)
        return value;
    diagnose(troff, MSG_OUT_OF_RANGE, what, value, least);
    return least;
}
