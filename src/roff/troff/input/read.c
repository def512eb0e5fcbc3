#include "input/read.h"

#include "base/utf8.h"

static bool token_is_typed(const struct troff *troff)
{
    return is_ordinary(troff->token.code) || troff->token.code == TOKEN_UNICODE;
}

static bool ends_word(int byte)
{
    return byte == ' ' || byte == '\n';
}

/* A name that lies whole in the top frame, ending at a space or newline, needs no copying. */
static struct name *scan_word(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    const unsigned char *byte = frame->next;
    if (byte == frame->end || byte[-1] != troff->token.code)
        return NULL;
    const unsigned char *first = byte - 1;
    if (frame->end - byte >= 2 && ends_word(byte[1]) && *byte > ' ' &&
        troff->syntax.literal[*byte]) {
        troff->token.code = byte[1];
        frame->next = byte + 2;
        return name_of_pair(&troff->dictionary, first);
    }
    struct name **recent = name_recently_at(&troff->dictionary, first);
    if (name_begins(*recent, first, frame->end) && ends_word(first[(*recent)->key.length])) {
        byte = first + (*recent)->key.length;
    } else {
        while (byte != frame->end && *byte > ' ' && troff->syntax.literal[*byte])
            byte++;
        if (byte == frame->end || !ends_word(*byte))
            return NULL;
        *recent = name_of_text(&troff->dictionary, (const char *)first, (size_t)(byte - first));
    }
    troff->token.code = *byte;
    frame->next = byte + 1;
    return *recent;
}

static struct name *gather_word(struct troff *troff, size_t longest)
{
    struct buffer *bytes = &troff->input.name_bytes;
    size_t start = bytes->length;
    for (size_t count = 0; count < longest && token_is_typed(troff); count++) {
        char encoded[UTF8_LONGEST];
        if (troff->token.code == TOKEN_UNICODE)
            buffer_add(bytes, encoded, utf8_encode(troff->token.code_point, encoded));
        else
            buffer_add_byte(bytes, troff->token.code);
        /* A name of the greatest length ends as if at a space, and an argument may follow. */
        if (count + 1 == longest)
            troff->token.code = ' ';
        else
            token_next(troff);
    }
    size_t length = bytes->length - start;
    bytes->length = start;
    return name_of_text(&troff->dictionary, bytes->data + start, length);
}

/* `what` is NULL if the argument is optional. */
static struct name *read_up_to(struct troff *troff, size_t longest, const char *what)
{
    skip_spaces(troff);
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
    struct name *name = longest == SIZE_MAX && code != TOKEN_UNICODE ? scan_word(troff) : NULL;
    if (name)
        return name;
    name = gather_word(troff, longest);
    code = troff->token.code;
    if (code > TOKEN_UNICODE && code != TOKEN_END && code != TOKEN_RIGHT_BRACE &&
        code != TOKEN_LEFT_BRACE && longest == SIZE_MAX)
        diagnose(troff, MSG_EXPECTED, "the end of the name", token_description(troff));
    return name;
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
    return read_integer_or(troff, 1) != 0;
}

units at_least(struct troff *troff, const char *what, units value, units least)
{
    if (value >= least)
        return value;
    diagnose(troff, MSG_OUT_OF_RANGE, what, value, least);
    return least;
}
